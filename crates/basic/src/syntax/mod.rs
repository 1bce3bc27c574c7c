//! Tokens to a syntax tree. The compiler and the checker both read the tree.

mod cursor;
mod datum;
mod diagnosis;
mod expression;
mod input_output;
mod loop_ends;
mod operand;
mod other_model;
mod parser;
mod statement;
mod teletype;
mod tree;
mod visit;

pub(crate) use datum::{Datum, Numeral};
pub(crate) use loop_ends::LoopEnds;
pub(crate) use parser::{
    ParsedLine, Unexplained, line_faults, parse_answer, parse_keyboard, parse_program,
};
pub(crate) use statement::ends_like_assignment;
pub(crate) use tree::*;
pub(crate) use visit::Part;
