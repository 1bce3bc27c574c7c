//! What the kernel hands over: strings, output, computed jumps and the like.

use std::mem;

use super::Interpreter;
use crate::arrays::nearest;
use crate::compile::Code;
use crate::compile::op::{Address, Effect, Register, TextPlace, ValuePlace};
use crate::fault::Cause;
use crate::output::{Field, Layout};
use crate::syntax::Transfer;
use crate::variables::fits_variable;
use crate::{Decimal, Dialect, Output, Stop, TapeCommand, Text, Token, Value, show};

impl Interpreter {
    pub(super) fn perform(
        &mut self,
        code: &mut Code,
        effect: &Effect,
    ) -> Result<Option<Stop>, Cause> {
        let line = code.origins[self.run.at as usize].line;
        match effect {
            Effect::Fail(cause) => return Err(cause.clone()),
            Effect::Warn(cause) => return Ok(Some(self.warning(code, cause.clone()))),
            // The run loop looks for a breakpoint before each instruction that it starts from.
            Effect::Breakpoint => self.processor.next -= 1,
            Effect::End => {
                self.run.alive = false;
                return Ok(Some(Stop::End));
            }
            Effect::Stop => return Ok(Some(Stop::Break(self.program.lines()[line].number()))),
            Effect::Clear => self.clear(),
            Effect::Angle(angle) => self.processor.angle = *angle,
            Effect::Beep(count) => return Ok(beeps(self.processor.number(*count)?)),
            Effect::ComputedJump { target, calls } => {
                let to = code.line_starts[code.line_index.find(
                    &self.program,
                    self.value(target)?,
                    line,
                )?];
                if *calls {
                    self.processor.call(to, &self.model)?;
                }
                self.processor.next = to;
            }
            Effect::Choose { selector, count } => {
                let selector = self.processor.number(*selector)?;
                let choice =
                    nearest(selector).filter(|choice| (1..=*count as i64).contains(choice));
                self.processor.next +=
                    choice.ok_or(Cause::NoChoice(selector, *count))? as Address - 1;
            }
            Effect::AssignText { to, from } => self.assign_text(to, from)?,
            Effect::SameText { to, left, right } => {
                self.set_truth(*to, self.compared(left)? == self.compared(right)?)
            }
            Effect::HasText { to, text } => self.set_truth(*to, !self.text(text)?.is_empty()),
            Effect::Using(None) => self.mask = None,
            Effect::Using(Some(mask)) => {
                let mask = show(self.text(mask)?);
                self.mask = (!mask.is_empty()).then(|| mask.parse()).transpose()?;
            }
            Effect::Put(source, layout) => self.put(source, *layout)?,
            Effect::Show { layout, waits } => {
                let output = Output {
                    layout: *layout,
                    fields: mem::take(&mut self.run.fields),
                };
                return Ok(Some(if *waits {
                    Stop::Print(output)
                } else {
                    Stop::Pause(output)
                }));
            }
            Effect::Tab(column) => {
                let column = self.processor.number(*column)?;
                let whole = nearest(column).unwrap_or(column.is_positive().into());
                self.run.teletype.tab(whole);
                return Ok((whole < 1).then(|| self.warning(code, Cause::TabBelowOne(column))));
            }
            Effect::NextZone => self.run.teletype.next_zone(),
            Effect::NewLine => self.run.teletype.new_line(),
            Effect::Input { prompt, places } => self.ask(prompt, places),
            Effect::Aread(place) => self.aread(code, *place)?,
            Effect::Read(place) => {
                let warning = self.read(code, *place)?;
                return Ok(warning.map(|cause| self.warning(code, cause)));
            }
            Effect::Restore => self.run.next_datum = 0,
            Effect::Dim(array, bounds) => {
                let bounds = bounds.try_map(|bound| self.processor.number(bound))?;
                self.processor.arrays.dimension(*array, bounds)?;
            }
            Effect::Random(to) => {
                self.processor.registers[*to as usize] = Value::Number(self.random()?)
            }
            Effect::Randomize => self.run.random ^= self.entropy.wrapping_add(self.meter().millis),
            Effect::Chain(name, start) => {
                let start = start.as_ref().map(|start| self.value(start)).transpose()?;
                return Ok(Some(Stop::Tape(TapeCommand::Chain(
                    Text::new(self.text(name)?),
                    start,
                ))));
            }
            Effect::Cells(transfer, name, first) => {
                let command = match transfer {
                    Transfer::Save => TapeCommand::SaveCells,
                    Transfer::Load => TapeCommand::LoadCells,
                };
                let (name, first) = (Text::new(self.text(name)?), self.processor.cell(*first)?);
                return Ok(Some(Stop::Tape(command(name, first as usize))));
            }
            Effect::Result(source) => {
                let field = self.field(source, Layout::Alone, None)?;
                return Ok(Some(Stop::Print(Output {
                    layout: Layout::Alone,
                    fields: vec![field],
                })));
            }
        }
        Ok(None)
    }

    fn text<'a>(&'a self, place: &'a TextPlace) -> Result<&'a [Token], Cause> {
        match place {
            TextPlace::Literal(tokens) => Ok(tokens),
            TextPlace::Variable(name) => Ok(&self.strings[name.index()]),
            TextPlace::Received => Ok(self.run.received.front().map_or(&[], Vec::as_slice)),
            TextPlace::Cell(subscript) => {
                match &self.processor.registers[self.processor.cell(*subscript)? as usize] {
                    Value::Text(text) => Ok(text.tokens()),
                    Value::Number(number) if number.is_zero() => Ok(&[]),
                    Value::Number(_) => Err(Cause::NotText),
                }
            }
        }
    }

    /// As much of a string as a comparison sees: on the pocket computer, what a variable keeps.
    fn compared<'a>(&'a self, place: &'a TextPlace) -> Result<&'a [Token], Cause> {
        let text = self.text(place)?;
        Ok(match self.model.dialect {
            Dialect::Pocket => &text[..text.len().min(self.model.string_length)],
            Dialect::Teletype => text,
        })
    }

    fn value(&self, source: &ValuePlace) -> Result<Value, Cause> {
        match source {
            ValuePlace::Number(register) => self.processor.number(*register).map(Value::Number),
            ValuePlace::Text(place) => self.text(place).map(Text::new).map(Value::Text),
        }
    }

    fn assign_text(&mut self, to: &TextPlace, from: &TextPlace) -> Result<(), Cause> {
        if let TextPlace::Cell(subscript) = to {
            let (cell, text) = (
                self.processor.cell(*subscript)?,
                Text::new(self.text(from)?),
            );
            self.processor.registers[cell as usize] = Value::Text(text).stored();
        } else if let TextPlace::Variable(name) = to {
            let text = self.text(from)?;
            fits_variable(text, &self.model)?;
            self.strings[name.index()] = text.to_vec();
        }
        if let TextPlace::Received = from {
            self.run.received.pop_front();
        }
        Ok(())
    }

    fn set_truth(&mut self, register: Register, truth: bool) {
        self.processor.registers[register as usize] =
            Value::Number(Decimal::from(i32::from(truth)));
    }

    fn field(
        &self,
        source: &ValuePlace,
        layout: Layout,
        mask: Option<crate::Mask>,
    ) -> Result<Field, Cause> {
        Ok(match source {
            ValuePlace::Number(register) => {
                Field::number(self.processor.number(*register)?.round()?, mask, layout)?
            }
            ValuePlace::Text(place) => Field {
                text: show(self.text(place)?),
                value: self.value(source)?,
            },
        })
    }

    fn put(&mut self, source: &ValuePlace, layout: Layout) -> Result<(), Cause> {
        let field = self.field(source, layout, self.mask)?;
        match layout {
            Layout::Typed => self.run.teletype.put(field),
            _ => self.run.fields.push(field),
        }
        Ok(())
    }

    /// SplitMix64, written out so that a program's `RND` stays the same in every release.
    fn random(&mut self) -> Result<Decimal, Cause> {
        self.run.random = self.run.random.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mut bits = self.run.random;
        bits = (bits ^ bits >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        bits = (bits ^ bits >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        Ok(Decimal::new(
            ((bits ^ bits >> 31) % 10_000_000_000) as i64,
            -10,
        )?)
    }
}

fn beeps(count: Decimal) -> Option<Stop> {
    let whole = count
        .to_integer()
        .and_then(|whole| u32::try_from(whole).ok());
    (count >= Decimal::ONE).then_some(Stop::Beep(whole.unwrap_or(u32::MAX)))
}
