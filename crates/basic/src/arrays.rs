//! The teletype's arrays.

use crate::Decimal;
use crate::fault::Cause;
use crate::syntax::{Letter, Statement};

const MAX_ELEMENTS: usize = 1_000_000;
const DEFAULT_BOUND: usize = 10;

/// An array of the `dartmouth` model. Subscripts count from 0, row by row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Array {
    /// The length of a row, if it has two dimensions.
    pub columns: Option<usize>,
    /// Every element.
    pub elements: Vec<Decimal>,
}

/// One or two subscripts, or the bounds of a `DIM`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Subscripts<T> {
    pub row: T,
    pub column: Option<T>,
}

impl<T> Subscripts<T> {
    pub fn try_map<U, E>(self, f: impl Fn(T) -> Result<U, E>) -> Result<Subscripts<U>, E> {
        Ok(Subscripts {
            row: f(self.row)?,
            column: self.column.map(f).transpose()?,
        })
    }
}

/// What the program's text says of its arrays, whether or not those lines run.
#[derive(Clone, Default)]
pub(crate) struct Declarations {
    pub bounds: [Option<Subscripts<Decimal>>; 26],
    pub lowest: usize,
}

#[derive(Clone, Default)]
pub(crate) struct Arrays {
    pub by_letter: [Option<Array>; 26],
    pub declared: Declarations,
}

/// The teletype rounds a subscript to the nearest whole number.
pub(crate) fn nearest(number: Decimal) -> Option<i64> {
    let whole = match number.floor() {
        floor if floor == number => floor,
        _ => number.try_add(Decimal::new(5, -1).ok()?).ok()?.floor(),
    };
    whole.to_integer()
}

/// The array that these bounds describe, if it has at most `room` elements.
pub(crate) fn shape(
    bounds: Subscripts<Decimal>,
    room: Option<usize>,
) -> Result<(Option<usize>, usize), Cause> {
    let lengths = bounds.try_map(|bound| match nearest(bound) {
        _ if bound < Decimal::ZERO => Err(Cause::Subscript(bound, 0, MAX_ELEMENTS - 1)),
        whole => Ok(whole
            .and_then(|whole| usize::try_from(whole + 1).ok())
            .unwrap_or(usize::MAX)),
    })?;
    match lengths.row.saturating_mul(lengths.column.unwrap_or(1)) {
        count if count <= room.unwrap_or(MAX_ELEMENTS) => Ok((lengths.column, count)),
        _ => Err(Cause::ArraysTooLarge(MAX_ELEMENTS)),
    }
}

impl Declarations {
    pub fn note(&mut self, statement: &Statement) {
        match statement {
            Statement::Base(lowest) => self.lowest = *lowest,
            Statement::Dim(arrays) => {
                for array in arrays {
                    let known = &mut self.bounds[array.node.array.index()];
                    *known = known.or(array.node.constant());
                }
            }
            _ => {}
        }
    }

    /// The bounds of an array that no `DIM` has yet made, used with these subscripts.
    pub fn bounds_of<T>(&self, name: Letter, used: &Subscripts<T>) -> Subscripts<Decimal> {
        let ten = Decimal::from(DEFAULT_BOUND as i32);
        self.bounds[name.index()].unwrap_or(Subscripts {
            row: ten,
            column: used.column.as_ref().map(|_| ten),
        })
    }

    /// Where an element lies in an array of this shape.
    pub fn offset(
        &self,
        name: Letter,
        (columns, count): (Option<usize>, usize),
        at: Subscripts<Decimal>,
    ) -> Result<usize, Cause> {
        let within = |subscript, length: usize| {
            let index = nearest(subscript).and_then(|index| usize::try_from(index).ok());
            let index = index.filter(|index| (self.lowest..length).contains(index));
            index.ok_or_else(|| Cause::Subscript(subscript, self.lowest, length.saturating_sub(1)))
        };
        match (columns, at.column) {
            (None, None) => within(at.row, count),
            (Some(columns @ 1..), Some(column)) => {
                Ok(within(at.row, count / columns)? * columns + within(column, columns)?)
            }
            _ => Err(Cause::Dimensions(name.name())),
        }
    }
}

impl Arrays {
    /// `DIM`. An array that already has these bounds keeps its values.
    pub fn dimension(
        &mut self,
        name: Letter,
        bounds: Subscripts<Decimal>,
    ) -> Result<&mut Array, Cause> {
        let others = self
            .by_letter
            .iter()
            .enumerate()
            .filter(|(letter, _)| *letter != name.index());
        let used: usize = others
            .filter_map(|(_, array)| Some(array.as_ref()?.elements.len()))
            .sum();
        let (columns, count) = shape(bounds, Some(MAX_ELEMENTS.saturating_sub(used)))?;
        let slot = &mut self.by_letter[name.index()];
        slot.take_if(|array| (array.columns, array.elements.len()) != (columns, count));
        Ok(slot.get_or_insert_with(|| Array {
            columns,
            elements: vec![Decimal::ZERO; count],
        }))
    }

    pub fn element(
        &mut self,
        name: Letter,
        at: Subscripts<Decimal>,
    ) -> Result<&mut Decimal, Cause> {
        if self.by_letter[name.index()].is_none() {
            self.dimension(name, self.declared.bounds_of(name, &at))?;
        }
        let array = self.by_letter[name.index()]
            .as_mut()
            .ok_or(Cause::Dimensions(name.name()))?;
        let offset = self
            .declared
            .offset(name, (array.columns, array.elements.len()), at)?;
        Ok(&mut array.elements[offset])
    }
}
