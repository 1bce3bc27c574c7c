//! The instructions that programs are compiled to.

use crate::arrays::Subscripts;
use crate::operators::{Function, Relation};
use crate::output::Layout;
use crate::syntax::{Letter, Transfer};
use crate::{Angle, Prompt, Token, fault::Cause};

/// An index into the register file: first the cells, by subscript, then constants and
/// intermediate results. So an operand needs no decoding, whatever its kind.
pub(crate) type Register = u32;

/// An index into the instructions.
pub(crate) type Address = u32;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Binary {
    pub to: Register,
    pub left: Register,
    pub right: Register,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Branch {
    pub left: Register,
    pub right: Register,
    pub to: Address,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Bounds {
    pub limit: Register,
    pub step: Register,
}

/// What the kernel does by itself.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Op {
    Nothing,
    Add(Binary),
    Subtract(Binary),
    Multiply(Binary),
    Divide(Binary),
    Power(Binary),
    // The same four where a `Store` would follow, which is most statements.
    StoreSum(Binary),
    StoreDifference(Binary),
    StoreProduct(Binary),
    StoreQuotient(Binary),
    /// `INT (A/B)`, which needs no fraction.
    FloorQuotient(Binary),
    Compare(Relation, Binary),
    /// `INT`, apart from the other functions because it is in every inner loop.
    Floor {
        to: Register,
        from: Register,
    },
    Apply {
        function: Function,
        to: Register,
        from: Register,
    },
    Copy {
        to: Register,
        from: Register,
    },
    /// Rounds to the ten stored digits.
    Store {
        to: Register,
        from: Register,
    },
    LoadCell {
        to: Register,
        subscript: Register,
    },
    StoreCell {
        subscript: Register,
        from: Register,
    },
    LoadElement {
        array: Letter,
        to: Register,
        at: Subscripts<Register>,
    },
    StoreElement {
        array: Letter,
        from: Register,
        at: Subscripts<Register>,
    },
    /// `IF … GOTO`.
    JumpIf(Relation, Branch),
    /// Passes over the rest of a line.
    SkipIf(Relation, Branch),
    Jump(Address),
    Call(Address),
    Return,
    For {
        subscript: Register,
        bounds: Bounds,
    },
    Next {
        cell: Register,
    },
    NextCell {
        subscript: Register,
    },
    TeletypeFor {
        cell: Register,
        bounds: Bounds,
        exit: Address,
    },
    TeletypeNext {
        cell: Register,
    },
    /// Hands over to the interpreter, with an index into the effects.
    Effect(u32),
}

/// Where a string comes from or goes to.
#[derive(Clone, Debug)]
pub(crate) enum TextPlace {
    Literal(Vec<Token>),
    /// The cell whose subscript is in this register.
    Cell(Register),
    Variable(Letter),
    /// What `INPUT`, `AREAD` or `READ` has just received, and no variable has yet taken.
    Received,
}

/// Where a number or a string comes from.
#[derive(Clone, Debug)]
pub(crate) enum ValuePlace {
    Number(Register),
    Text(TextPlace),
}

/// Where a value from outside lands, for the next instructions to store.
#[derive(Clone, Copy, Debug)]
pub(crate) enum InputPlace {
    Number(Register),
    Text,
}

/// What is too rare or too slow to be worth inlining in the kernel.
#[derive(Clone, Debug)]
pub(crate) enum Effect {
    Fail(Cause),
    Warn(Cause),
    /// Stands in for the first instruction of a line that has a breakpoint.
    Breakpoint,
    End,
    Stop,
    Clear,
    Angle(Angle),
    Beep(Register),
    ComputedJump {
        target: ValuePlace,
        calls: bool,
    },
    /// `ON`: goes to one of the `count` jumps that follow.
    Choose {
        selector: Register,
        count: usize,
    },
    AssignText {
        to: TextPlace,
        from: TextPlace,
    },
    SameText {
        to: Register,
        left: TextPlace,
        right: TextPlace,
    },
    HasText {
        to: Register,
        text: TextPlace,
    },
    Using(Option<TextPlace>),
    Put(ValuePlace, Layout),
    Show {
        layout: Layout,
        waits: bool,
    },
    Tab(Register),
    NextZone,
    NewLine,
    /// The jump that follows is taken when nothing is typed.
    Input {
        prompt: Prompt,
        /// One for each item of the reply. The pocket computer takes one at a time.
        places: Vec<InputPlace>,
    },
    /// The jump that follows is taken when the statement is skipped.
    Aread(InputPlace),
    Read(InputPlace),
    Restore,
    Dim(Letter, Subscripts<Register>),
    Random(Register),
    Randomize,
    Chain(TextPlace, Option<ValuePlace>),
    Cells(Transfer, TextPlace, Register),
    /// A value typed at the keyboard.
    Result(ValuePlace),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Instruction {
    pub op: Op,
    /// What the real machine would take for it.
    pub millis: u16,
    /// 1 on the first instruction of a statement, otherwise 0.
    pub statements: u8,
}
