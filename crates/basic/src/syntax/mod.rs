//! Tokens to a syntax tree. The compiler and the checker both read the tree.

mod expression;
mod input_output;
mod operand;
mod parser;
mod statement;
mod teletype;
mod tree;
mod visit;

pub(crate) use operand::numeral;
pub(crate) use parser::{parse_answer, parse_keyboard, parse_line};
pub(crate) use statement::ends_like_assignment;
pub(crate) use teletype::split_items;
pub(crate) use tree::*;
pub(crate) use visit::Part;
