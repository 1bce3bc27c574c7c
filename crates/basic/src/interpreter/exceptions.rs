//! What a run goes on after, with a warning. The kernel only fails, so that it stays the same for
//! both dialects.
//!
//! The pocket computer goes on after a fifth open loop. The teletype goes on with the largest
//! number after overflow or division by zero, which are ECMA-55's nonfatal exceptions.

use pc1211_decimal::MathError;

use super::Interpreter;
use crate::compile::Code;
use crate::compile::op::{Binary, Op, Register};
use crate::fault::Cause;
use crate::operators::{Operator, infinity};
use crate::{Decimal, Dialect, Stop, Value};

impl Interpreter {
    /// Makes up for the instruction that has just failed, if the model goes on after that cause.
    pub(super) fn recover(&mut self, code: &Code, cause: Cause) -> Result<Stop, Cause> {
        if let Cause::Refused(_) = cause {
            return Ok(self.warning(code, cause));
        }
        if self.model.dialect == Dialect::Teletype
            && let Cause::Math(error @ (MathError::Overflow | MathError::DivisionByZero)) = cause
            && let Some(value) = self.supply_infinity(code.instructions[self.run.at as usize].op)
        {
            return Ok(self.warning(code, Cause::Replaced(error, value)));
        }
        Err(cause)
    }

    pub(super) fn warning(&self, code: &Code, cause: Cause) -> Stop {
        Stop::Warning(self.fault(code, cause))
    }

    /// Gives the value that was supplied.
    fn supply_infinity(&mut self, op: Op) -> Option<Decimal> {
        let (operator, Binary { to, left, right }) = match op {
            Op::Add(operands) | Op::StoreSum(operands) => (Operator::Add, operands),
            Op::Subtract(operands) | Op::StoreDifference(operands) => {
                (Operator::Subtract, operands)
            }
            Op::Multiply(operands) | Op::StoreProduct(operands) => (Operator::Multiply, operands),
            Op::Divide(operands) | Op::StoreQuotient(operands) | Op::FloorQuotient(operands) => {
                (Operator::Divide, operands)
            }
            Op::Power(operands) => (Operator::Power(self.model.functions), operands),
            // Of the functions only EXP can overflow.
            Op::Apply { to, .. } => return Some(self.supply(to, infinity(false))),
            // A counter that overflows has passed any limit.
            Op::TeletypeNext { cell } => {
                let negative = self.processor.number(cell).ok()? < Decimal::ZERO;
                self.processor.loops.close();
                return Some(self.supply(cell, infinity(negative)));
            }
            _ => return self.retry_rounding(),
        };
        let [left, right] = [left, right].map(|side| self.processor.number(side).ok());
        Some(self.supply(to, operator.infinite_result(left?, right?)))
    }

    /// Any other instruction overflows only in rounding a 12-digit result up to 1E100. This lowers
    /// such results, and has the instruction run again.
    fn retry_rounding(&mut self) -> Option<Decimal> {
        let mut supplied = None;
        for register in &mut self.processor.registers {
            if let Value::Number(number) = register
                && number.round().is_err()
            {
                *number = infinity(*number < Decimal::ZERO);
                supplied = Some(*number);
            }
        }
        supplied.inspect(|_| self.processor.next = self.run.at)
    }

    fn supply(&mut self, to: Register, value: Decimal) -> Decimal {
        self.processor.registers[to as usize] = Value::Number(value);
        value
    }
}
