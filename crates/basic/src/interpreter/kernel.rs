//! The inner loop: arithmetic, jumps and loops. It allocates nothing unless it fails.

use pc1211_decimal::MathError;

use super::Meter;
use super::loops::{Loop, Loops, pocket_bound, pocket_step};
use crate::arrays::{Arrays, Subscripts};
use crate::compile::cost;
use crate::compile::op::{Address, Binary, Bounds, Branch, Instruction, Op, Register};
use crate::fault::Cause;
use crate::operators::{Operator, Relation};
use crate::{Angle, Decimal, Model, Value};

/// The state that instructions work on.
#[derive(Clone)]
pub(super) struct Processor {
    /// The cells by subscript (0 is unused), then the code's constants and intermediate results.
    pub registers: Vec<Value>,
    pub highest_cell: usize,
    pub arrays: Arrays,
    pub angle: Angle,
    pub next: Address,
    pub loops: Loops,
    pub calls: Vec<Address>,
    pub meter: Meter,
}

impl Processor {
    /// Runs until an effect, whose index it gives, or until the meter has `deadline` statements on
    /// it. Only jumps look at that, since straight code ends by itself. With `ONE`, a single
    /// instruction is run. After an effect or an error, that instruction is the one before `next`.
    // Not inlined, so that its caller's variables take none of the host's registers.
    #[inline(never)]
    pub fn execute<const ONE: bool>(
        &mut self,
        code: &[Instruction],
        model: &Model,
        deadline: u64,
    ) -> Result<Option<u32>, Cause> {
        let mut kernel = self.kernel(model, deadline);
        let exit = loop {
            let instruction = &code[kernel.next];
            kernel.next += 1;
            kernel.meter.statements += u64::from(instruction.statements);
            kernel.meter.millis += u64::from(instruction.millis);
            match kernel.step(&instruction.op) {
                Ok(()) if !ONE => {}
                Ok(()) | Err(Exit::Deadline) => break Ok(None),
                Err(Exit::Effect(effect)) => break Ok(Some(effect)),
                Err(Exit::Failed(cause)) => break Err(*cause),
            }
        };
        self.next = kernel.next as Address;
        exit
    }

    #[inline(always)]
    fn kernel<'a>(&'a mut self, model: &'a Model, deadline: u64) -> Kernel<'a> {
        Kernel {
            registers: &mut self.registers,
            highest_cell: self.highest_cell,
            arrays: &mut self.arrays,
            angle: self.angle,
            next: self.next as usize,
            loops: &mut self.loops,
            calls: &mut self.calls,
            meter: &mut self.meter,
            model,
            deadline,
        }
    }

    pub fn number(&self, register: Register) -> Result<Decimal, Cause> {
        number(&self.registers, register)
    }

    /// The cell whose subscript is in this register.
    pub fn cell(&self, subscript: Register) -> Result<Register, Cause> {
        cell(self.number(subscript)?, self.highest_cell)
    }

    pub fn call(&mut self, to: Address, model: &Model) -> Result<(), Cause> {
        if let Err(Exit::Failed(cause)) = self.kernel(model, u64::MAX).call(to) {
            return Err(*cause);
        }
        self.next = to;
        Ok(())
    }
}

#[inline(always)]
fn number(registers: &[Value], register: Register) -> Result<Decimal, Cause> {
    match registers[register as usize] {
        Value::Number(number) => Ok(number),
        Value::Text(_) => Err(Cause::NotNumber),
    }
}

/// A subscript uses its integer part.
#[inline(always)]
pub(crate) fn cell(subscript: Decimal, highest: usize) -> Result<Register, Cause> {
    match subscript.to_integer() {
        Some(cell @ 1..) if cell <= highest as i64 => Ok(cell as Register),
        _ => Err(Cause::NoCell(subscript, highest)),
    }
}

/// The pocket computer's counter for the next pass, if there is one.
#[inline(always)]
fn next_count(counter: Decimal, current: &Loop) -> Result<Option<Decimal>, MathError> {
    let whole = [counter, current.limit, current.step].map(Decimal::small_integer);
    if let [Some(counter), Some(limit), Some(step)] = whole {
        // The limit and the step have three digits, so neither this product nor the sum overflows.
        let goes_on = (i64::from(limit) - i64::from(counter)) * i64::from(step) > 0;
        return Ok(goes_on.then(|| Decimal::from(counter + step)));
    }
    if current.progress(counter).is_ge() {
        return Ok(None);
    }
    counter.try_add(current.step)?.round().map(Some)
}

/// Why the kernel stops.
enum Exit {
    Deadline,
    Effect(u32),
    /// Boxed out of line, so that the cause's fields take none of the host's registers.
    Failed(Box<Cause>),
}

impl<T: Into<Cause>> From<T> for Exit {
    #[inline(always)]
    fn from(cause: T) -> Self {
        #[cold]
        #[inline(never)]
        fn boxed(cause: impl Into<Cause>) -> Box<Cause> {
            Box::new(cause.into())
        }
        Self::Failed(boxed(cause))
    }
}

/// The result, if it is one of the usual cases that need no call.
#[inline(always)]
fn quick(operator: Operator, left: Decimal, right: Decimal) -> Option<Decimal> {
    match operator {
        Operator::Add => left.quick_add(right),
        Operator::Subtract => left.quick_sub(right),
        Operator::Multiply => left.quick_mul(right),
        Operator::Divide => left.quick_div(right),
        Operator::Power(_) => None,
    }
}

/// Tells the compiler to lay a branch out of the way.
#[cold]
#[inline]
fn seldom() {}

/// A [`Processor`] taken apart, so that its busiest fields can live in the host's registers.
/// That holds only while every method here is inlined.
struct Kernel<'a> {
    registers: &'a mut [Value],
    highest_cell: usize,
    arrays: &'a mut Arrays,
    angle: Angle,
    next: usize,
    loops: &'a mut Loops,
    calls: &'a mut Vec<Address>,
    meter: &'a mut Meter,
    model: &'a Model,
    deadline: u64,
}

impl Kernel<'_> {
    #[inline(always)]
    fn step(&mut self, op: &Op) -> Result<(), Exit> {
        match *op {
            Op::Nothing => {}
            Op::Add(operands) => self.arithmetic(Operator::Add, operands)?,
            Op::Subtract(operands) => self.arithmetic(Operator::Subtract, operands)?,
            Op::Multiply(operands) => self.arithmetic(Operator::Multiply, operands)?,
            Op::Divide(operands) => self.arithmetic(Operator::Divide, operands)?,
            Op::Power(operands) => {
                self.arithmetic(Operator::Power(self.model.functions), operands)?
            }
            Op::StoreSum(operands) => self.store(Operator::Add, operands)?,
            Op::StoreDifference(operands) => self.store(Operator::Subtract, operands)?,
            Op::StoreProduct(operands) => self.store(Operator::Multiply, operands)?,
            Op::StoreQuotient(operands) => self.store(Operator::Divide, operands)?,
            Op::FloorQuotient(Binary { to, left, right }) => {
                self.set(to, self.get(left)?.try_div_floor(self.get(right)?)?)
            }
            Op::Compare(relation, Binary { to, left, right }) => {
                let holds = relation.holds(self.get(left)?, self.get(right)?);
                self.set(to, Decimal::from(i32::from(holds)));
            }
            Op::Floor { to, from } => self.set(to, self.get(from)?.floor()),
            Op::Apply { function, to, from } => self.set(
                to,
                function.apply(self.get(from)?, self.angle, self.model.functions)?,
            ),
            Op::Copy { to, from } => self.set(to, self.get(from)?),
            Op::Store { to, from } => self.set_rounded(to, self.get(from)?)?,
            Op::LoadCell { to, subscript } => self.set(to, self.get(self.cell(subscript)?)?),
            Op::StoreCell { subscript, from } => {
                self.set_rounded(self.cell(subscript)?, self.get(from)?)?
            }
            Op::LoadElement { array, to, at } => {
                let element = *self.arrays.element(array, self.subscripts(at)?)?;
                self.set(to, element);
            }
            Op::StoreElement { array, from, at } => {
                *self.arrays.element(array, self.subscripts(at)?)? = self.get(from)?.round()?;
            }
            Op::JumpIf(relation, branch) => return self.branch(relation, branch, cost::JUMP),
            Op::SkipIf(relation, branch) => return self.branch(relation, branch, 0),
            Op::Jump(to) => return self.jump(to),
            Op::Call(to) => return self.call(to),
            Op::Return => {
                let Some(back) = self.calls.pop() else {
                    return Err(Cause::ReturnWithoutGosub.into());
                };
                return self.jump(back);
            }
            Op::For { subscript, bounds } => {
                let (limit, step) = (
                    pocket_bound(self.get(bounds.limit)?)?,
                    pocket_step(self.get(bounds.step)?)?,
                );
                let opened = Loop {
                    cell: self.cell(subscript)?,
                    limit,
                    step,
                    body: self.next as Address,
                    call_depth: 0,
                };
                self.loops.open(opened, self.model)?;
            }
            Op::Next { cell } => return self.pocket_next(cell),
            Op::NextCell { subscript } => return self.pocket_next(self.cell(subscript)?),
            Op::TeletypeFor { cell, bounds, exit } => return self.teletype_for(cell, bounds, exit),
            Op::TeletypeNext { cell } => return self.teletype_next(cell),
            Op::Effect(effect) => return Err(Exit::Effect(effect)),
        }
        Ok(())
    }

    #[inline(always)]
    fn get(&self, register: Register) -> Result<Decimal, Exit> {
        Ok(number(self.registers, register)?)
    }

    #[inline(always)]
    fn set(&mut self, register: Register, number: Decimal) {
        self.registers[register as usize] = Value::Number(number);
    }

    #[inline(always)]
    fn cell(&self, subscript: Register) -> Result<Register, Exit> {
        let subscript = self.get(subscript)?;
        match subscript.quick_subscript(self.highest_cell as Register) {
            Some(cell) => Ok(cell),
            None => {
                seldom();
                Ok(cell(subscript, self.highest_cell)?)
            }
        }
    }

    #[inline(always)]
    fn subscripts(&self, at: Subscripts<Register>) -> Result<Subscripts<Decimal>, Exit> {
        let registers = &*self.registers;
        Ok(at.try_map(move |register| number(registers, register))?)
    }

    #[inline(always)]
    fn arithmetic(
        &mut self,
        operator: Operator,
        Binary { to, left, right }: Binary,
    ) -> Result<(), Exit> {
        let (left, right) = (self.get(left)?, self.get(right)?);
        match quick(operator, left, right) {
            Some(result) => self.set(to, result),
            None => {
                seldom();
                self.set(to, operator.apply(left, right)?)
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn store(
        &mut self,
        operator: Operator,
        Binary { to, left, right }: Binary,
    ) -> Result<(), Exit> {
        let (left, right) = (self.get(left)?, self.get(right)?);
        match quick(operator, left, right) {
            Some(result) => self.set_rounded(to, result),
            None => {
                seldom();
                self.set(to, operator.apply(left, right)?.round()?);
                Ok(())
            }
        }
    }

    #[inline(always)]
    fn set_rounded(&mut self, to: Register, number: Decimal) -> Result<(), Exit> {
        match number.quick_round() {
            Some(rounded) => self.set(to, rounded),
            None => {
                seldom();
                self.set(to, number.round()?)
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn jump(&mut self, to: Address) -> Result<(), Exit> {
        self.next = to as usize;
        if self.meter.statements >= self.deadline {
            seldom();
            return Err(Exit::Deadline);
        }
        Ok(())
    }

    #[inline(always)]
    fn branch(&mut self, relation: Relation, branch: Branch, millis: u16) -> Result<(), Exit> {
        if !relation.holds(self.get(branch.left)?, self.get(branch.right)?) {
            return Ok(());
        }
        self.meter.millis += u64::from(millis);
        self.jump(branch.to)
    }

    #[inline(always)]
    fn call(&mut self, to: Address) -> Result<(), Exit> {
        if self.calls.len() >= self.model.nested_calls {
            return Err(Cause::CallsTooDeep(self.model.nested_calls).into());
        }
        self.calls.push(self.next as Address);
        self.jump(to)
    }

    // NEXT tests before it adds, so 1 TO 10 STEP 4 runs four times.
    #[inline(always)]
    fn pocket_next(&mut self, cell: Register) -> Result<(), Exit> {
        let Some(current) = self.loops.resume(cell) else {
            return Err(Cause::NextWithoutFor.into());
        };
        let body = current.body;
        let Some(counter) = next_count(number(self.registers, cell)?, current)? else {
            self.loops.close();
            return Ok(());
        };
        self.set(cell, counter);
        self.jump(body)
    }

    #[inline(always)]
    fn teletype_for(&mut self, cell: Register, bounds: Bounds, exit: Address) -> Result<(), Exit> {
        let opened = Loop {
            cell,
            limit: self.get(bounds.limit)?.round()?,
            step: self.get(bounds.step)?.round()?,
            body: self.next as Address,
            call_depth: self.calls.len() as u32,
        };
        self.loops.open_in_subroutine(opened, self.model)?;
        if opened.progress(self.get(cell)?).is_le() {
            return Ok(());
        }
        self.loops.close();
        self.jump(exit)
    }

    #[inline(always)]
    fn teletype_next(&mut self, cell: Register) -> Result<(), Exit> {
        self.loops.leave_subroutines(self.calls.len() as u32);
        let current = *self.loops.resume(cell).ok_or(Cause::NextWithoutFor)?;
        let counter = self.get(cell)?.try_add(current.step)?.round()?;
        self.set(cell, counter);
        if current.progress(counter).is_le() {
            return self.jump(current.body);
        }
        self.loops.close();
        Ok(())
    }
}
