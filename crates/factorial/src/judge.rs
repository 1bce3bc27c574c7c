//! Whether a program printed N!.
//!
//! Lines lose their labels (`label`) and become blocks (`answer`), blocks at some width become
//! digits (`block`), and those are laid beside the true digits (`comparison`) for the report
//! (`verdict`).

mod answer;
mod block;
mod comparison;
mod label;
mod shown;
mod text;
mod verdict;

use std::cmp::Reverse;
use std::num::NonZeroUsize;

use crate::{Error, factorial};
use answer::Answer;
use comparison::Comparison;
pub use verdict::{Outcome, Verdict};

/// The digits that the machine stores of a number.
const STORED_DIGITS: usize = 10;

/// The widest block that can be asked for.
const MAX_WIDTH: usize = 100;

/// One display or teletype line.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Printed {
    /// What was shown.
    pub text: String,
    /// The numbers on the line, in order, each exactly as a mantissa and a power of ten.
    pub values: Vec<(i64, i32)>,
}

/// Compares N! with the number that a program printed, from the top, in blocks or digits.
///
/// A block is a whole number (`200817.`), a fraction (`0.0200817`) or a string of digits, and a
/// line may hold several. Lines with words are passed over, but for an answer that follows
/// `20! =`, or a label such as `F=` where there is no other answer. N itself may come first,
/// as in `PRINT N,F`. Text that changes a number, such as a sign, a point or an exponent, makes
/// it wrong.
///
/// `width` is the number of digits in a block, at most 100; without it, the width that fits best
/// is taken. A width only decides how many zeros fill out each block: it never adds or drops a
/// block or any other digit.
///
/// # Errors
///
/// [`Error::TooWide`], or any error of [`factorial`].
pub fn judge(n: u64, output: &[Printed], width: Option<NonZeroUsize>) -> Result<Verdict, Error> {
    let width = width.map(NonZeroUsize::get);
    if let Some(width) = width.filter(|&width| width > MAX_WIDTH) {
        return Err(Error::TooWide {
            width,
            limit: MAX_WIDTH,
        });
    }
    let expected = factorial(n)?.to_string();
    let verdict_on = |answer: &Answer| {
        let width = width.unwrap_or_else(|| likeliest_width(answer, &expected));
        let comparison = Comparison::new(expected.clone(), block::join(&answer.blocks, width));
        Verdict::new(n, answer, width, comparison)
    };
    let mut answer = Answer::find(n, output);
    let verdict = verdict_on(&answer);
    let echoes = answer.blocks.first() == Some(&block::Block::from_digits(&n.to_string(), 0));
    if verdict.outcome() == Outcome::Different && echoes {
        answer.blocks.remove(0);
        let without_echo = verdict_on(&answer);
        if without_echo.outcome() != Outcome::Different {
            return Ok(without_echo);
        }
    }
    Ok(verdict)
}

/// The narrowest of the widths at which most digits are right.
fn likeliest_width(answer: &Answer, expected: &str) -> usize {
    if let Some(width) = answer.masked_width {
        return width.min(MAX_WIDTH);
    }
    let needed = answer.blocks.iter().map(block::Block::min_width).max();
    let narrowest = needed.unwrap_or(1).clamp(1, MAX_WIDTH);
    let fit = |&width: &usize| {
        let printed = block::join(&answer.blocks, width);
        let (top, bottom) = comparison::shared_ends(expected, &printed);
        Reverse((printed == expected, top + bottom))
    };
    (narrowest..=STORED_DIGITS)
        .min_by_key(fit)
        .unwrap_or(narrowest)
}
