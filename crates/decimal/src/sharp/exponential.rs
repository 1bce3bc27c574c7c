//! `LOG`, `LN`, `EXP` and `^`.

use super::{PACKED_ONE, mantissa_and_exponent, over, stages, times};
use crate::digits::{MANTISSA_END, MANTISSA_MIN, power_of_ten};
use crate::scientific::{DECIMALS, Scientific, cut, out_of_range};
use crate::{Decimal, MathError};

const LOG_E: Decimal = Scientific::positive(434_294_481_903, -1).pack();

/// `LOG`: the logarithm to base 10.
///
/// # Errors
/// [`MathError::Domain`] at 0 and below.
pub fn log(x: Decimal) -> Result<Decimal, MathError> {
    if !x.is_positive() {
        return Err(MathError::Domain);
    }
    let (mantissa, exponent) = mantissa_and_exponent(x);
    if exponent < 0 {
        return Ok(-log(PACKED_ONE.try_div(x)?)?);
    }
    if mantissa == MANTISSA_MIN {
        return Ok(exponent.into());
    }
    let excess = Scientific::from_integer(mantissa - MANTISSA_MIN);
    let first = DECIMALS - excess.exponent;
    let fraction = cut(
        stages::logarithm(excess.mantissa, first as u32),
        -12 - first,
    )?;
    match exponent {
        0 => Ok(fraction),
        _ => Decimal::from(exponent).try_add(fraction),
    }
}

/// `LN`: the natural logarithm.
///
/// # Errors
/// [`MathError::Domain`] at 0 and below.
pub fn ln(x: Decimal) -> Result<Decimal, MathError> {
    over(log(x)?, LOG_E)
}

/// `EXP`: e to the power `x`.
///
/// # Errors
/// [`MathError::Overflow`].
pub fn exp(x: Decimal) -> Result<Decimal, MathError> {
    ten_to(times(x, LOG_E)?)
}

/// `^`: `x` to the power `y`, by way of the logarithm even where `y` is whole.
///
/// # Errors
/// [`MathError::Domain`] for 0^0 and for a negative number to a power that is not whole,
/// [`MathError::DivisionByZero`] for 0 to a negative power, or [`MathError::Overflow`].
pub fn power(x: Decimal, y: Decimal) -> Result<Decimal, MathError> {
    if x.is_positive() {
        ten_to(log(x)?.try_mul(y)?)
    } else if x.is_zero() && y.is_positive() {
        Ok(Decimal::ZERO)
    } else if x.is_zero() && y.is_negative() {
        Err(MathError::DivisionByZero)
    } else if x.is_zero() || y.floor() != y {
        Err(MathError::Domain)
    } else {
        // An exponent of 12 digits or more counts as even.
        let odd = |y: i64| y % 2 != 0 && y.unsigned_abs() < MANTISSA_MIN;
        Ok(power(-x, y)?.negated_if(y.to_integer().is_some_and(odd)))
    }
}

fn ten_to(x: Decimal) -> Result<Decimal, MathError> {
    let (mantissa, exponent) = mantissa_and_exponent(x);
    let (whole, fraction, first) = match exponent {
        ..0 => (0, mantissa, -exponent - 1),
        0 | 1 => {
            let size = mantissa * power_of_ten(exponent as u32 + 1);
            (size / MANTISSA_END, size % MANTISSA_END, 0)
        }
        _ => return out_of_range(x.is_positive()),
    };
    let digits = stages::antilogarithm(fraction, first as u32);
    let power = cut(digits, whole as i32 - 12)?;
    if x.is_negative() {
        over(PACKED_ONE, power)
    } else {
        Ok(power)
    }
}
