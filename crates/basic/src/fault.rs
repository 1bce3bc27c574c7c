//! The machine's six errors, each with its cause and place.

use std::fmt;
use std::ops::Range;

use pc1211_decimal::{MaskError, MathError};

use crate::{Decimal, Dialect, LineError, LineNumber, Text, Token, UnknownCharacter};

/// A range of tokens within a line.
pub(crate) type Span = Range<usize>;

/// An error, as the machine reports it and as a person needs it explained.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub(crate) cause: Cause,
    pub(crate) line: Option<(usize, LineNumber)>,
    pub(crate) span: Span,
}

impl Fault {
    /// The machine's error code: 1 syntax, arithmetic or type; 2 no such line or label;
    /// 3 nesting; 4 memory; 5 tape; 6 mask.
    pub fn code(&self) -> u8 {
        self.cause.code()
    }

    /// The number of the program line at fault; none for what was typed at the keyboard.
    pub fn line_number(&self) -> Option<LineNumber> {
        self.line.map(|line| line.1)
    }

    /// That line's index in [`Program::lines`](crate::Program::lines).
    pub fn line_index(&self) -> Option<usize> {
        self.line.map(|line| line.0)
    }

    /// The tokens at fault. It is empty, and may lie at the line's end, where something is missing.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// What to try, worded for the command line: it may name a flag.
    pub fn help(&self) -> Option<&'static str> {
        self.cause.advice_with_flags().or(self.cause.advice())
    }

    /// What to try, worded for any front end.
    pub fn advice(&self) -> Option<String> {
        self.cause.advice().map(str::to_owned)
    }

    /// Whether this is one of the [`warnings`](crate::warnings) that a host should show whenever it
    /// loads the program, and not only when asked to check it.
    pub fn warns_on_load(&self) -> bool {
        false
    }

    /// Whether this is the teletype's refusal of an answer, which is no error of the program. The
    /// host shows it as a warning, and asks the same question again.
    pub fn asks_again(&self) -> bool {
        matches!(self.cause, Cause::Answer(.., Dialect::Teletype))
    }

    /// Error 1, for a command that cannot be obeyed.
    pub fn refusal(reason: impl Into<String>) -> Fault {
        Cause::Other(1, reason.into()).into()
    }

    /// Error 4, for something that does not fit.
    pub fn no_room(reason: impl Into<String>) -> Fault {
        Cause::Other(4, reason.into()).into()
    }

    /// Error 5, for a tape that failed.
    pub fn tape(reason: impl Into<String>) -> Fault {
        Cause::Other(5, reason.into()).into()
    }
}

/// The cause, such as "there is no line 45".
impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.cause.fmt(f)
    }
}

impl std::error::Error for Fault {}

impl From<Cause> for Fault {
    fn from(cause: Cause) -> Fault {
        cause.at(0..0)
    }
}

impl From<LineError> for Fault {
    fn from(error: LineError) -> Fault {
        match error {
            LineError::TooLong { .. } => Fault::no_room(error.to_string()),
            _ => Fault::refusal(error.to_string()),
        }
    }
}

impl From<UnknownCharacter> for Fault {
    fn from(error: UnknownCharacter) -> Fault {
        Cause::from(error).into()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Cause {
    #[error("expected {0}")]
    Expected(&'static str),
    #[error("unexpected `{}`", crate::spell(&[*.0], Dialect::Pocket).0)]
    Unexpected(Token),
    #[error("`{0}` is a keyboard command, not a statement")]
    Command(Token),
    #[error("`{0}` works only in a program")]
    NotAtKeyboard(Token),
    #[error("an assignment after IF needs LET")]
    MissingLet,
    #[error("THEN means GOTO here, and takes a line number or label")]
    StatementAfterThen,
    #[error("a product with a bracket or a function needs `*`")]
    MissingTimes,
    #[error("a digit cannot follow a variable")]
    DigitAfterLetter,
    #[error("PRINT takes two items with `,` or any number with `;`")]
    MixedSeparators,
    #[error("the pocket computer has no {0}")]
    TeletypeOnly(String),
    #[error("the dartmouth model has no {0}")]
    PocketOnly(String),
    #[error("more than {0} {1} at once")]
    TooComplex(usize, &'static str),
    #[error(transparent)]
    Character(#[from] UnknownCharacter),
    #[error(transparent)]
    Math(#[from] MathError),
    #[error("a string stands where a number is needed")]
    NotNumber,
    #[error("a number stands where a string is needed")]
    NotText,
    #[error("a FOR limit or step must lie within ±999, and this is {}", plain(.0))]
    LoopBound(Decimal),
    #[error("the step's whole part is 0")]
    ZeroStep,
    #[error("`{0}` is not a number")]
    NotNumeral(String),
    #[error("there are more items than INPUT has variables")]
    SurplusItems,
    #[error("in the answer `{0}`: {1}")]
    Answer(String, Box<Cause>, Dialect),
    #[error("INPUT needs {1} items, and this has {0}")]
    MissingItems(usize, usize),
    #[error("the answer is empty")]
    EmptyAnswer,
    #[error(
        "a string needs quotes round it and none inside, unless it is letters, digits, blanks, `+`, `-` and `.`"
    )]
    NeedsQuotes,
    #[error("the string has {0} characters, and a variable holds {1}")]
    StringTooLong(usize, usize),
    #[error("{0}; going on with {value}", value = plain(.1))]
    Replaced(MathError, Decimal),
    #[error("the number is below 1E-99 in size; going on with 0")]
    Underflow,
    #[error("TAB({}) is left of the first column; going on with TAB(1)", plain(.0))]
    TabBelowOne(Decimal),
    #[error("there are no arrays of strings")]
    StringArray,
    #[error("READ has used up all the DATA")]
    OutOfData,
    #[error("ON has {} to choose from {} lines", plain(.0), .1)]
    NoChoice(Decimal, usize),
    #[error("no program is waiting to go on")]
    NothingToContinue,
    #[error("there is no line {}", plain(.0))]
    NoLine(Decimal),
    #[error("there is no label {0:?}")]
    NoLabel(Text),
    #[error("there is no DEF FN{0}")]
    NoFunction(char),
    #[error("FN{0} is defined with another number of arguments")]
    Arguments(char),
    #[error("FOR nests only {0} deep")]
    LoopsTooDeep(usize),
    #[error("calls nest only {0} deep")]
    CallsTooDeep(usize),
    #[error("NEXT has no FOR on this variable")]
    NextWithoutFor,
    #[error("FOR has no NEXT on this variable")]
    ForWithoutNext,
    #[error("RETURN has no GOSUB")]
    ReturnWithoutGosub,
    #[error("there is no A({}): the cells run from A(1) to A({})", plain(.0), .1)]
    NoCell(Decimal, usize),
    #[error("the subscript {} is outside {} to {}", plain(.0), .1, .2)]
    Subscript(Decimal, usize, usize),
    #[error("array {0} has another number of subscripts")]
    Dimensions(char),
    #[error("all arrays together hold at most {0} elements")]
    ArraysTooLarge(usize),
    #[error("the program takes {0} steps, and memory holds {1}")]
    ProgramTooLarge(usize, usize),
    #[error(transparent)]
    Mask(#[from] MaskError),
    #[error("{1}")]
    Other(u8, String),
}

fn plain(number: &Decimal) -> String {
    number.teletype().trim().to_owned()
}

impl Cause {
    pub fn at(self, span: Span) -> Fault {
        Fault {
            cause: self,
            line: None,
            span,
        }
    }

    fn code(&self) -> u8 {
        use Cause::*;
        match self {
            NoLine(_) | NoLabel(_) | NoFunction(_) | NoChoice(..) => 2,
            LoopsTooDeep(_) | CallsTooDeep(_) | NextWithoutFor | ForWithoutNext
            | ReturnWithoutGosub => 3,
            NoCell(..) | Subscript(..) | ArraysTooLarge(_) | ProgramTooLarge(..) => 4,
            Mask(_) => 6,
            Answer(_, cause, _) => cause.code(),
            Other(code, _) => *code,
            _ => 1,
        }
    }

    /// The only wording in this crate that names command-line flags.
    fn advice_with_flags(&self) -> Option<&'static str> {
        use Cause::*;
        Some(match self {
            TeletypeOnly(what) if what == "DIM" => {
                "the one array, A(), needs none; or use `--model dartmouth`"
            }
            TeletypeOnly(_) => "`--model dartmouth` has it",
            PocketOnly(_) => "`--model pc1211` has it",
            NoCell(subscript, _) if *subscript >= Decimal::ONE => {
                "cells past A(26) share program memory, 8 steps each; `--memory` adds steps"
            }
            ProgramTooLarge(..) => "`--memory` adds steps",
            _ => return None,
        })
    }

    fn advice(&self) -> Option<&'static str> {
        use Cause::*;
        Some(match self {
            Expected(_) | Unexpected(_) => {
                "compare the line with its source; `:` separates statements"
            }
            Command(_) => "take it out of the program and type it at the keyboard",
            MissingLet => "write it as `IF condition LET variable=value`",
            StatementAfterThen => "leave THEN out: `IF condition statement`",
            MissingTimes => "write `2*(A+B)` and `2*SIN X`; only variables and π multiply unaided",
            DigitAfterLetter => {
                "variables are single letters, and keywords such as ELSE do not exist; an exponent takes the Exp key, in a file `[E]`"
            }
            MixedSeparators => "join the items with `;`, or use two PRINT statements",
            TeletypeOnly(what) if what == "DIM" => {
                "the one array, A(), needs none; or use the dartmouth model"
            }
            TeletypeOnly(_) => "the dartmouth model has it",
            PocketOnly(_) => "the pocket models have it",
            TooComplex(..) => "work out a part in a variable first",
            Math(MathError::DivisionByZero) | Replaced(MathError::DivisionByZero, _) => {
                "test the divisor with IF first"
            }
            Math(MathError::Overflow) | Replaced(..) => {
                "numbers stay below 1E100; try working with logarithms"
            }
            Math(_) => "test the operand with IF first, and check the angle mode",
            NotNumber | NotText => {
                "strings take `$`; on the pocket computer A and A$ are one cell, of one type at a time"
            }
            LoopBound(_) => "count with an assignment and IF instead",
            ZeroStep => "loop over whole numbers and scale them: `FOR I=0 TO 10:X=I/10`",
            NotNumeral(_) => "READ a word into a string variable such as A$",
            Answer(.., Dialect::Pocket) => "answer with a number, with no commas in it",
            Answer(..) => {
                "answer again, with one item for each variable and commas only between them"
            }
            EmptyAnswer => "answer again; an empty string is written `\"\"`",
            StringTooLong(..) => "split it among several variables",
            TabBelowOne(_) => "columns count from 1",
            OutOfData => "add DATA, or RESTORE to read it again",
            NoChoice(..) => "the value must round to a place in the list, from 1",
            NoLine(_) | NoLabel(_) => "correct the target, or also load the program that holds it",
            NoFunction(_) | Arguments(_) => "define it as in `DEF FNA(X)=X*X`",
            LoopsTooDeep(_) => {
                "a loop left by GOTO stays open; reuse its variable or let it finish"
            }
            CallsTooDeep(_) => {
                "a subroutine left by GOTO stays open, and so does one that calls itself"
            }
            NextWithoutFor | ForWithoutNext => "FOR and NEXT must name the same variable",
            ReturnWithoutGosub => "put END or GOTO before the subroutine",
            NoCell(subscript, _) if *subscript < Decimal::ONE => {
                "subscripts start at 1, and A(1) to A(26) are A to Z"
            }
            NoCell(..) => {
                "cells past A(26) share program memory, 8 steps each; a shorter program leaves more"
            }
            Subscript(..) | Dimensions(_) => {
                "give the array its bounds with DIM; without one they are 10"
            }
            ArraysTooLarge(_) => "use smaller bounds",
            ProgramTooLarge(..) => "shorten the program, or give the machine more memory",
            Mask(MaskError::TooNarrow) => "add `#` before the point; one of them is for the sign",
            Mask(_) => "a mask is `#` signs with an optional `.` and a closing `^`",
            _ => return None,
        })
    }
}
