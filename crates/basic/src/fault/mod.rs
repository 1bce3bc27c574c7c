//! The machine's six errors, each with its cause and place.

mod advice;

use std::fmt;
use std::ops::Range;

use pc1211_decimal::{MaskError, MathError};

use crate::syntax::Unexplained;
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

    /// Whether another model, or more memory, would get past it.
    pub fn needs_other_model(&self) -> bool {
        self.cause.advice_with_flags().is_some()
    }

    /// Whether this is one of the [`warnings`](crate::warnings) that a host should show whenever it
    /// loads the program, and not only when asked to check it.
    pub fn warns_on_load(&self) -> bool {
        matches!(self.cause, Cause::WordAsProduct(_))
    }

    /// Whether this is the teletype's refusal of an answer, which is no error of the program. The
    /// host shows it as a warning, and asks the same question again.
    pub fn asks_again(&self) -> bool {
        matches!(self.cause, Cause::Answer(.., Dialect::Teletype))
    }

    /// Whether it lies in what a person gave to `INPUT` or `AREAD`. The display then shows no line.
    #[doc(hidden)]
    pub fn is_in_reply(&self) -> bool {
        matches!(self.cause, Cause::Answer(..) | Cause::Display(_))
    }

    /// Error 1, for a command that cannot be obeyed.
    #[doc(hidden)]
    pub fn refusal(reason: impl Into<String>) -> Fault {
        Cause::Other(1, reason.into()).into()
    }

    /// Error 4, for something that does not fit.
    #[doc(hidden)]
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
    #[error("{}", .0.cause())]
    Unexplained(Box<Unexplained>),
    #[error("{0}")]
    Lacks(Box<Lack>),
    #[error("{0}: its letters are read as variables, and multiplied")]
    WordAsProduct(Box<Lack>),
    #[error("{}", misspelling(.0, *.1))]
    Misspelt(String, Token),
    #[error("`{0}` is too long for a variable's name")]
    LongName(String),
    #[error("a power can fall just short of a whole number, and {0}: `3^2` is 8.99999999991")]
    InexactPower(&'static str),
    #[error("THEN means GOTO here, so this jumps to line 1 or 0 and assigns nothing")]
    JumpToComparison,
    #[error(transparent)]
    Refused(Refused),
    #[error("a plain RUN meets error {} here: {}", .0.code(), .0)]
    OnlyAfterRun(Box<Cause>),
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
    Answer(String, Box<Fault>, Dialect),
    #[error("in the display that AREAD takes: {0}")]
    Display(Box<Fault>),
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

/// What the PC-1211's sisters refuse. It runs here, since the PC-1211 may differ from them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Refused {
    #[error("this is never reached, and may make the {0} before it error 1 on the real machine")]
    StatementAfter(Token),
    #[error("π straight after `)` may be error 1 on the real machine")]
    PiAfterBracket,
    #[error("a mask with fewer than two `#` before its point may be error 6 on the real machine")]
    NarrowMask,
    #[error(
        "this mask has room for a number of 11 whole digits, which may be error 6 on the real machine"
    )]
    WideMask,
    #[error(
        "a fifth open FOR may be error 3 on the real machine; here a loop that was begun again is dropped"
    )]
    FifthLoop,
}

/// Something that a dialect does not have.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Lack {
    dialect: Dialect,
    pub what: String,
    /// Whether the whole program parses on the model of the other dialect.
    pub other_model_helps: bool,
}

impl Lack {
    pub fn new(dialect: Dialect, what: impl Into<String>) -> Lack {
        Lack {
            dialect,
            what: what.into(),
            other_model_helps: false,
        }
    }
}

impl fmt::Display for Lack {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.dialect {
            Dialect::Pocket => write!(f, "the pocket computer has no {}", self.what),
            Dialect::Teletype => write!(f, "the dartmouth model has no {}", self.what),
        }
    }
}

fn misspelling(written: &str, keyword: Token) -> String {
    match written == keyword.to_string() {
        true => "a keyword cannot have a blank in it".to_owned(),
        false => format!("`{written}` is not a keyword"),
    }
}

fn plain(number: &Decimal) -> String {
    number.teletype().trim().to_owned()
}

impl Cause {
    pub fn lacks(dialect: Dialect, what: impl Into<String>) -> Cause {
        Cause::Lacks(Lack::new(dialect, what).into())
    }

    /// Whether a run goes on after it.
    pub fn is_warning(&self) -> bool {
        use Cause::*;
        matches!(
            self,
            Replaced(..)
                | Underflow
                | TabBelowOne(_)
                | JumpToComparison
                | Refused(_)
                | OnlyAfterRun(_)
        )
    }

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
            Answer(_, fault, _) | Display(fault) => fault.code(),
            OnlyAfterRun(cause) => cause.code(),
            Other(code, _) => *code,
            _ => 1,
        }
    }
}
