//! The BASIC of the SHARP PC-1211: tokens, program memory, compiler and interpreter.
//!
//! The [`Interpreter`] never blocks. It returns why it stopped, and the caller owns the waiting.
//!
//! ```
//! use pc1211_basic::{Interpreter, Line, Model, Start, Stop};
//!
//! let model = Model::default();
//! let line = Line::parse("10 A=3,B=4:PRINT [SQR](AA+BB)", &model)?;
//! let mut basic = Interpreter::new(model);
//! basic.load([line].into_iter().collect())?;
//! basic.start(Start::Run(None))?;
//!
//! let Stop::Print(output) = basic.run(100) else { panic!("nothing was printed") };
//! assert_eq!(output.to_string().trim(), "5.");
//! assert_eq!(basic.run(100), Stop::End);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod arrays;
mod check;
mod compile;
mod fault;
mod image;
mod interpreter;
mod jumps;
mod line;
mod line_index;
mod lister;
mod operators;
mod output;
mod program;
mod stop;
mod syntax;
mod teletype;
mod tokenizer;
mod value;
mod variables;
mod words;

pub use pc1211_decimal::{Angle, Decimal, Mask};
pub use pc1211_roms::models::{Dialect, Functions, Model};
pub use pc1211_roms::tokens::Token;

pub use arrays::Array;
pub use check::{check, load_warnings, syntax_faults, warnings};
pub use fault::Fault;
pub use image::ImageError;
pub use interpreter::{Interpreter, Meter, Shown, Start};
#[doc(hidden)]
pub use jumps::{Jump, JumpTarget, jumps};
pub use line::{Line, LineError, LineNumber};
pub use lister::{show, spell};
pub use output::Output;
pub use program::Program;
pub use stop::{Prompt, Stop, TapeCommand};
pub use tokenizer::{Lexeme, UnknownCharacter, characters, tokenize, tokens};
pub use value::{Text, Value};
pub use variables::{Variables, cell_name, highest_cell};
#[doc(hidden)]
pub use words::LATER_WORDS;
