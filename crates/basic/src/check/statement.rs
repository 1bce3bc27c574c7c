//! Traces statements.

use std::mem;

use super::sisters;
use super::trace::{Cells, Flow, Trace};
use crate::arrays::{self, nearest};
use crate::fault::{Cause, Span};
use crate::output::{Field, Layout};
use crate::syntax::*;
use crate::variables::fits_variable;
use crate::{Decimal, Value, show};

impl Trace<'_> {
    /// Traces the current statement.
    pub fn statement(&mut self) -> Flow {
        let Spanned { node, span } = match &self.outline.statements[self.at].parsed {
            Ok(statement) => statement,
            Err(fault) => return self.syntax_fault(&fault.span, &fault.cause),
        };
        match node {
            Statement::Let(assignments) => assignments.iter().for_each(|each| self.assign(each)),
            Statement::AssignedResult(assignment) => self.assign(assignment),
            Statement::Clear => self.known.cells = Cells::all(Some(Value::ZERO)),
            Statement::Using(mask) => self.using(mask.as_ref()),
            Statement::Print { items, layout, .. } => self.print(items, *layout),
            Statement::Type(items) => self.print(items, Layout::Typed),
            Statement::Beep(count) => _ = self.number(count),
            Statement::Read(targets) => targets.iter().for_each(|target| self.read_datum(target)),
            Statement::Restore => self.known.next_datum = Some(0),
            Statement::Dim(arrays) => {
                for Spanned { node, span } in arrays {
                    let bounds = self.subscripts(node);
                    self.checked(span, arrays::shape(bounds, None));
                }
            }
            Statement::Define(.., body) => {
                // The body runs later, with other values.
                let cells = mem::take(&mut self.known.cells);
                self.number(body);
                self.known.cells = cells;
            }
            Statement::Aread(target) => self.receive([target]),
            Statement::Input(questions) => {
                self.receive(questions.iter().flat_map(|question| &question.targets));
                // ENTER alone skips the rest of the line.
                if self.is_pocket() && self.at + 1 != self.next_line() {
                    return Flow::Unknown;
                }
            }
            Statement::Remark
            | Statement::Data(_)
            | Statement::Base(_)
            | Statement::Angle(_)
            | Statement::Randomize
            | Statement::Result(_) => {}

            Statement::If(condition) => return self.condition(condition).unwrap_or(Flow::Unknown),
            Statement::Goto(target) => {
                return self.target(target).map_or(Flow::Unknown, Flow::Jump);
            }
            Statement::Gosub(target) => return self.call(target).unwrap_or(Flow::Unknown),
            Statement::Return => return self.return_from_call(span).unwrap_or(Flow::Unknown),
            Statement::On(selector, lines) => {
                return self.choice(selector, lines).unwrap_or(Flow::Unknown);
            }
            Statement::For(head) if self.is_pocket() => return self.pocket_for(head, span),
            Statement::For(head) => return self.teletype_for(head).unwrap_or(Flow::Unknown),
            Statement::Next(counter) => return self.next(counter).unwrap_or(Flow::Unknown),
            Statement::Cells(_, _, first) => {
                self.cell(first);
                return Flow::Unknown;
            }
            // At a STOP the variables can be changed by hand.
            Statement::Stop | Statement::End | Statement::Chain(..) => return Flow::Unknown,
        }
        Flow::Next
    }

    /// It may be the misspelt `NEXT` of the innermost loop, which is then worth tracing to its end.
    fn syntax_fault(&mut self, span: &Span, cause: &Cause) -> Flow {
        self.report(span, cause.clone());
        match self
            .known
            .loops
            .innermost()
            .and_then(|open| self.advance_loop(open))
        {
            Some(repeat @ Flow::Repeat(_)) => repeat,
            _ => Flow::Unknown,
        }
    }

    pub fn next_line(&self) -> usize {
        self.outline.line_starts[self.line() + 1]
    }

    fn using(&mut self, mask: Option<&Spanned<TextOperand>>) {
        self.known.mask = mask.and_then(|Spanned { node, span }| {
            let text = match node {
                TextOperand::Literal(tokens) => show(tokens),
                variable => self.text(variable)?.to_string(),
            };
            let mask = self.checked(span, Some(text).filter(|text| !text.is_empty())?.parse())?;
            if let Some(refused) = sisters::refusal_of(mask) {
                self.report(span, Cause::Refused(refused));
            }
            Some(mask)
        });
    }

    fn print(&mut self, items: &[Item], layout: Layout) {
        let mut items: Vec<_> = items.iter().collect();
        if layout == Layout::Halves {
            // The last mask applies to both halves.
            items.sort_by_key(|item| !matches!(item, Item::Using(_)));
        }
        for item in items {
            match item {
                Item::Using(mask) => self.using(mask.as_ref()),
                Item::Value(Operand::Text(text)) => _ = self.text(&text.node),
                Item::Value(Operand::Number(expression)) => {
                    let number = self.number(expression);
                    if let (Some(number), mask @ Some(_)) =
                        (self.rounded(&expression.span, number), self.known.mask)
                    {
                        self.checked(&expression.span, Field::number(number, mask, layout));
                    }
                }
                Item::Tab(expression) => {
                    let column = self.number(expression);
                    if let Some(column) =
                        column.filter(|&column| nearest(column).is_some_and(|whole| whole < 1))
                    {
                        self.report(&expression.span, Cause::TabBelowOne(column));
                    }
                }
                Item::NextZone | Item::NewLine => {}
            }
        }
    }

    /// `INPUT` and `AREAD`.
    fn receive<'t>(&mut self, targets: impl IntoIterator<Item = &'t Target>) {
        // The pocket computer may store nothing, so only a subscript that is always wrong counts.
        if self.is_pocket() {
            self.known.cells = Cells::default();
        }
        targets
            .into_iter()
            .for_each(|target| self.store_target(target, None));
    }

    fn read_datum(&mut self, target: &Target) {
        let outline = self.outline;
        let has_no_data = outline.data.is_empty() && !outline.has_syntax_fault;
        let index = self.known.next_datum.or(has_no_data.then_some(0));
        self.known.next_datum = index.map(|index| index + 1);
        let datum = index.and_then(|index| match outline.data.get(index) {
            None if outline.has_syntax_fault => None,
            datum => self.checked(target.span(), datum.ok_or(Cause::OutOfData)),
        });
        let number = datum.and_then(|datum| match target {
            Target::Number(place) => self.checked(&place.span, datum.number()),
            Target::Text(variable) => {
                self.checked(&variable.span, fits_variable(&datum.text, outline.model));
                None
            }
        });
        self.store_target(target, number.map(|numeral| numeral.value));
    }

    fn store_target(&mut self, target: &Target, number: Option<Decimal>) {
        match target {
            Target::Number(place) => self.store(place, number),
            Target::Text(variable) => self.store_text(&variable.node, None),
        }
    }
}
