//! Version 1 of saved memory. These types are the format: a change to them is a new version.

use std::collections::BTreeMap;

use pc1211_basic::{self as basic, Decimal, Line, Model, Text, Token};
use serde::{Deserialize, Serialize};

use super::{RestoreError, damaged};
use crate::{Machine, Reserve};

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Saved {
    model: String,
    steps: usize,
    mode: Mode,
    angle: Angle,
    mask: Option<String>,
    lines: Vec<(u16, Bytes)>,
    /// By subscript; those that hold zero are left out.
    cells: BTreeMap<usize, Value>,
    strings: BTreeMap<char, Bytes>,
    arrays: BTreeMap<char, Array>,
    reserve: Bytes,
}

#[derive(Serialize, Deserialize)]
enum Mode {
    Def,
    Run,
    Pro,
    Reserve,
}

#[derive(Serialize, Deserialize)]
enum Angle {
    Degree,
    Radian,
    Grad,
}

/// Tokens, in hexadecimal.
#[derive(Serialize, Deserialize)]
struct Bytes(#[serde(with = "hex")] Vec<u8>);

/// A mantissa and a power of ten.
type Number = (i64, i32);

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Value {
    Number(Number),
    Text(Bytes),
}

#[derive(Serialize, Deserialize)]
struct Array {
    columns: Option<usize>,
    elements: Vec<Number>,
}

impl Bytes {
    fn of(tokens: &[Token]) -> Bytes {
        Bytes(tokens.iter().map(|token| token.byte()).collect())
    }

    fn tokens(self) -> Result<Vec<Token>, RestoreError> {
        let token = |byte| {
            Token::from_byte(byte).ok_or_else(|| damaged(format!("{byte:02X} is not a token")))
        };
        self.0.into_iter().map(token).collect()
    }
}

fn decimal((mantissa, power): Number) -> Result<Decimal, RestoreError> {
    Decimal::new(mantissa, power)
        .and_then(Decimal::round)
        .map_err(damaged)
}

impl Saved {
    pub fn of(machine: &Machine) -> Saved {
        let (basic, variables) = (&machine.basic, machine.basic.variables());
        let cells = (1..)
            .zip(variables.cells)
            .filter(|cell| cell.1 != basic::Value::ZERO);
        let cells = cells.map(|(subscript, value)| match value {
            basic::Value::Number(number) => (subscript, Value::Number(number.parts())),
            basic::Value::Text(text) => (subscript, Value::Text(Bytes::of(text.tokens()))),
        });
        let arrays =
            variables
                .arrays
                .into_iter()
                .map(|(name, basic::Array { columns, elements })| {
                    (
                        name,
                        Array {
                            columns,
                            elements: elements.into_iter().map(Decimal::parts).collect(),
                        },
                    )
                });
        Saved {
            model: basic.model().name.to_owned(),
            steps: basic.model().steps,
            mode: match machine.mode {
                crate::Mode::Def => Mode::Def,
                crate::Mode::Run => Mode::Run,
                crate::Mode::Pro => Mode::Pro,
                crate::Mode::Reserve => Mode::Reserve,
            },
            angle: match basic.angle() {
                basic::Angle::Degree => Angle::Degree,
                basic::Angle::Radian => Angle::Radian,
                basic::Angle::Grad => Angle::Grad,
            },
            mask: basic.mask().map(|mask| mask.to_string()),
            lines: basic
                .program()
                .lines()
                .iter()
                .map(|line| (line.number(), Bytes::of(line.tokens())))
                .collect(),
            cells: cells.collect(),
            strings: variables
                .strings
                .iter()
                .map(|(name, string)| (*name, Bytes::of(string)))
                .collect(),
            arrays: arrays.collect(),
            reserve: Bytes(machine.reserve.to_image()),
        }
    }

    pub fn into_machine(self) -> Result<Machine, RestoreError> {
        let model = Model::named(&self.model).and_then(|model| model.with_steps(self.steps));
        let model = model.ok_or_else(|| damaged("there is no such model"))?;
        let mut machine = Machine::new(model);

        let line = |(number, bytes): (u16, Bytes)| {
            Line::lenient(number, bytes.tokens()?, &model).map_err(damaged)
        };
        machine
            .load(self.lines.into_iter().map(line).collect::<Result<_, _>>()?)
            .map_err(damaged)?;

        let mut variables = machine.basic.variables();
        for (subscript, value) in self.cells {
            let cell = subscript
                .checked_sub(1)
                .and_then(|index| variables.cells.get_mut(index));
            *cell.ok_or_else(|| damaged(format!("there is no cell {subscript}")))? = match value {
                Value::Number(number) => basic::Value::Number(decimal(number)?),
                Value::Text(bytes) => basic::Value::Text(Text::new(&bytes.tokens()?)),
            };
        }
        for (name, bytes) in self.strings {
            variables.strings.insert(name, bytes.tokens()?);
        }
        for (name, Array { columns, elements }) in self.arrays {
            let elements = elements
                .into_iter()
                .map(decimal)
                .collect::<Result<_, _>>()?;
            variables
                .arrays
                .insert(name, basic::Array { columns, elements });
        }
        machine.basic.set_variables(variables).map_err(damaged)?;

        machine.reserve = Reserve::from_image(&self.reserve.0).map_err(damaged)?;
        machine.basic.set_mask(
            self.mask
                .map(|mask| mask.parse())
                .transpose()
                .map_err(damaged)?,
        );
        machine.basic.set_angle(match self.angle {
            Angle::Degree => basic::Angle::Degree,
            Angle::Radian => basic::Angle::Radian,
            Angle::Grad => basic::Angle::Grad,
        });
        machine.mode = match self.mode {
            Mode::Def => crate::Mode::Def,
            Mode::Run => crate::Mode::Run,
            Mode::Pro => crate::Mode::Pro,
            Mode::Reserve => crate::Mode::Reserve,
        };
        Ok(machine)
    }
}
