//! `DEG` and `DMS`: decimal degrees from and to D.MMSS.

use super::mantissa_and_exponent;
use crate::digits::{STORED_DIGITS, WORKING_DIGITS, power_of_ten};
use crate::scientific::{DECIMALS, Scientific, cut};
use crate::{Decimal, MathError};

const SIX_TENTHS: Decimal = Scientific::positive(600_000_000_000, -1).pack();

/// `DEG`: D.MMSS as decimal degrees.
///
/// # Errors
/// None: the result is less than 2 larger than the argument.
pub fn deg(x: Decimal) -> Result<Decimal, MathError> {
    let (degrees, fraction) = part(x.abs(), 0)?;
    let (minutes, seconds) = part(fraction, 2)?;
    let minutes = minutes.try_add(seconds.try_div(SIX_TENTHS)?)?;
    let size = degrees.try_add(minutes.try_div(SIX_TENTHS)?)?;
    Ok(size.negated_if(x.is_negative()))
}

/// `DMS`: decimal degrees as D.MMSS, cut to 10 digits.
///
/// # Errors
/// None: the result is never larger than the argument.
pub fn dms(x: Decimal) -> Result<Decimal, MathError> {
    let (degrees, fraction) = part(x.abs(), 0)?;
    let (head, rest) = part(degrees.try_add(fraction.try_mul(SIX_TENTHS)?)?, 2)?;
    let (mantissa, exponent) = mantissa_and_exponent(head.try_add(rest.try_mul(SIX_TENTHS)?)?);
    // Assumed: the cut comes at once, as on the PC-1500. The PC-1251 cuts the whole expression.
    let guard = mantissa % power_of_ten(WORKING_DIGITS - STORED_DIGITS);
    Ok(cut(mantissa - guard, exponent - DECIMALS)?.negated_if(x.is_negative()))
}

/// Parts a `size`, exactly, into its digits down to so many `decimals`, and the rest.
fn part(size: Decimal, decimals: i32) -> Result<(Decimal, Decimal), MathError> {
    let (mantissa, exponent) = mantissa_and_exponent(size);
    let last_place = exponent - DECIMALS;
    let places = (-decimals - last_place).clamp(0, WORKING_DIGITS as i32);
    let rest = mantissa % power_of_ten(places as u32);
    Ok((cut(mantissa - rest, last_place)?, cut(rest, last_place)?))
}
