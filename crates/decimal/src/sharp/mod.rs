//! Sharp's own routines for the library functions and `^`, digit for digit.
//!
//! They work in 12 digits throughout, so their last two or three are seldom the true ones, which
//! [`Decimal`]'s methods give. The arithmetic and `√` are the same for both.
//!
//! ```
//! use pc1211_decimal::{Decimal, sharp};
//!
//! let (three, two) = (Decimal::from(3), Decimal::from(2));
//! assert_eq!(sharp::power(three, two)?, Decimal::new(899_999_999_991, -11)?);
//! assert_eq!(three.pow(two)?, Decimal::from(9));
//! # Ok::<(), pc1211_decimal::MathError>(())
//! ```

// Assumed: the PC-1211 has the routines of its sister machine, the PC-1251. Only its trigonometry
// in degrees is known to agree.

mod circular;
mod exponential;
mod inverse_circular;
mod sexagesimal;
mod shortcuts;
mod stages;
mod tables;

pub use circular::{cos, sin, tan};
pub use exponential::{exp, ln, log, power};
pub use inverse_circular::{acs, asn, atn};
pub use sexagesimal::{deg, dms};

use crate::digits::MANTISSA_MIN;
use crate::multiplication::{divide_positive, multiply_positive};
use crate::scientific::Scientific;
use crate::{Angle, Decimal, MathError};

/// In the form that the routines' other numbers have, so that it is never converted.
const PACKED_ONE: Decimal = Scientific::positive(MANTISSA_MIN, 0).pack();

/// `x` times a positive `factor`. Inlined, so that a constant is taken apart while compiling.
#[inline(always)]
fn times(x: Decimal, factor: Decimal) -> Result<Decimal, MathError> {
    if x.is_zero() {
        return Ok(x);
    }
    Ok(multiply_positive(x.abs(), factor)?.negated_if(x.is_negative()))
}

/// The same for a positive `divisor`.
#[inline(always)]
fn over(x: Decimal, divisor: Decimal) -> Result<Decimal, MathError> {
    if x.is_zero() {
        return Ok(x);
    }
    Ok(divide_positive(x.abs(), divisor)?.negated_if(x.is_negative()))
}

/// The mantissa and exponent of a number's size. Both are 0 for zero.
#[inline]
fn mantissa_and_exponent(x: Decimal) -> (u64, i32) {
    x.scientific().map_or((0, 0), |x| (x.mantissa, x.exponent))
}

/// How many degrees a radian or a grad is. The routines themselves work in degrees.
#[inline]
fn degrees_in(unit: Angle) -> Option<Decimal> {
    match unit {
        Angle::Degree => None,
        Angle::Radian => Some(Scientific::positive(572_957_795_131, 1).pack()),
        Angle::Grad => Some(Scientific::positive(900_000_000_000, -1).pack()),
    }
}
