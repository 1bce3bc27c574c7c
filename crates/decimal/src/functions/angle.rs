//! Units of angle, and taking whole right angles off an angle.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use super::estimate::{CONVERSION, Estimate, ROUNDING};
use crate::digits::{WORKING_DIGITS, power_of_ten, table};
use crate::{Decimal, MathError};

/// The unit of angles, as set by `DEGREE`, `RADIAN` and `GRAD`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Angle {
    /// 360 to the turn. A new machine uses these.
    #[default]
    Degree,
    /// 2π to the turn.
    Radian,
    /// 400 to the turn.
    Grad,
}

impl Angle {
    /// The units in a right angle, where that is a whole number.
    pub(super) fn right_angle(self) -> Option<u32> {
        match self {
            Self::Degree => Some(90),
            Self::Radian => None,
            Self::Grad => Some(100),
        }
    }
}

/// Splits a `size` in degrees or grads, exactly, into right angles and a rest of at most half of one
/// either way. Whole turns may be left out.
pub fn reduce_exactly(size: Decimal, right_angle: u32) -> Result<(u64, Decimal), MathError> {
    let Some(number) = size.scientific().filter(|number| number.exponent > 0) else {
        return Ok((0, size));
    };
    // All powers of ten from 10⁴ up leave the same rest of a turn, be it 360 or 400.
    let scaled = number.mantissa * power_of_ten(number.last_place().clamp(0, 4) as u32);
    let last_place = number.last_place().min(0);
    let right_angle = u64::from(right_angle) * power_of_ten(last_place.unsigned_abs());
    let count = (scaled + right_angle / 2) / right_angle;
    let rest = scaled as i64 - (count * right_angle) as i64;
    Ok((count, Decimal::new(rest, last_place)?))
}

/// Likewise for a `size` in radians, if it is below 10¹².
pub fn reduce_radians(size: Decimal) -> Option<(u64, Estimate)> {
    /// 2¹²⁸ / 2π: one radian, where a turn is what wraps a `u128` round.
    const RADIAN: u128 = 0x28be_60db_9391_054a_7f09_d5f4_7d4d_3770;
    const PLACES: usize = WORKING_DIGITS as usize + 1;
    const RADIAN_BY_PLACE: [u128; PLACES] = table!(PLACES, |n| RADIAN / 10u128.pow(n as u32));
    /// The radians that the last bit of the rest counts.
    const STEP: f64 = FRAC_PI_2 / (1u128 << 64) as f64;

    let radians = size.to_f64();
    if radians < FRAC_PI_4 {
        return Some((0, Estimate::new(radians, CONVERSION)));
    }
    let number = size.scientific()?;
    let last_digit = RADIAN_BY_PLACE.get(usize::try_from(-number.last_place()).ok()?)?;
    let phase = last_digit.wrapping_mul(number.mantissa.into());
    let count = (phase.wrapping_add(1 << 125) >> 126) as u64;
    let steps = (phase >> 62) as i64 as f64;
    // The phase is less than 2 steps out.
    let error = 1.0 + 2.0 / ROUNDING / steps.abs();
    Some((count, Estimate::new(steps, error).times(STEP)))
}
