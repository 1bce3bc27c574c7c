//! The functions in big integers, for when an estimate leaves a digit in doubt.

use std::f64::consts::LOG10_2;

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::circular::Ratio;
use super::estimate::Estimate;
use super::fixed::{Fixed, MAX_BITS, times_ten_to};
use crate::{Angle, Decimal, MathError};

/// The last bits of a result, which errors may have reached. A series spoils about 10, and the
/// exponent of a power magnifies that by up to 2⁴⁸.
const GUARD_BITS: u32 = 72;
/// The bits that whole turns take from an angle of up to 10¹⁰⁰ radians, and some to spare.
const TURN_BITS: u32 = 384;
/// The last precision tells sin 10⁻⁹⁹ from 10⁻⁹⁹ with 60 digits to spare. A value that is still in
/// doubt there is taken to be exact, as 16^.25 is.
const PRECISIONS: [u32; 3] = [160, 448, MAX_BITS - TURN_BITS];

/// `value` × 10^`exponent`, where `value` is right but for its last `doubtful_bits`.
pub struct Precise {
    value: Fixed,
    exponent: i32,
    doubtful_bits: u32,
}

impl From<Fixed> for Precise {
    fn from(value: Fixed) -> Self {
        Self {
            value,
            exponent: 0,
            doubtful_bits: GUARD_BITS,
        }
    }
}

impl Precise {
    /// The value moved away from zero by `direction` times its doubt, and cut to 12 digits.
    fn bound(&self, direction: i32) -> Result<Decimal, MathError> {
        let Fixed { scaled, bits } = &self.value;
        let size = scaled.abs() + (BigInt::from(direction) << self.doubtful_bits);
        // Brings 15 to 17 digits before the point.
        let places = 16 - ((size.bits() as f64 - f64::from(*bits)) * LOG10_2).ceil() as i32;
        let digits = (times_ten_to(size, places) >> bits).to_i64();
        let size = Decimal::new(digits.ok_or(MathError::Overflow)?, self.exponent - places)?;
        Ok(size.negated_if(scaled.is_negative()))
    }
}

/// The estimate's digits if it is sure of them, or else those that `evaluate` gives.
#[inline]
pub fn unless_sure(
    estimate: Estimate,
    evaluate: impl Fn(u32) -> Precise,
) -> Result<Decimal, MathError> {
    match estimate.cut() {
        Some(value) => value.finish(),
        None => cut(&evaluate),
    }
}

/// Evaluates with more and more bits until the first 12 digits are sure.
#[cold]
pub fn cut(evaluate: &dyn Fn(u32) -> Precise) -> Result<Decimal, MathError> {
    let mut outer = Ok(Decimal::ZERO);
    for bits in PRECISIONS {
        let result = evaluate(bits);
        outer = result.bound(1);
        if outer == result.bound(-1) {
            break;
        }
    }
    outer
}

/// For a positive number.
pub fn ln(number: Decimal, bits: u32) -> Fixed {
    let (mantissa, last_place) = number.parts();
    let decimals = mantissa.ilog10() as i32;
    let scaled = times_ten_to(BigInt::from(mantissa) << bits, -decimals);
    &Fixed { scaled, bits }.ln() + &Fixed::ln_10(bits).times(last_place + decimals)
}

/// For a power whose result is near the range of numbers.
pub fn exp(power: &Fixed) -> Precise {
    let (tens, rest) = power.reduce(&Fixed::ln_10(power.bits));
    Precise {
        exponent: tens.to_i32().unwrap_or_default(),
        ..rest.exp().into()
    }
}

/// For an angle of any size that is not at a pole.
pub fn ratio(ratio: Ratio, angle: Decimal, unit: Angle, bits: u32) -> Precise {
    let long = bits + TURN_BITS;
    let (angle, half_pi) = (Fixed::from_decimal(angle, long), Fixed::half_pi(long));
    let radians = match unit.right_angle() {
        Some(right_angle) => (&angle * &half_pi).over(right_angle),
        None => angle,
    };
    let (count, rest) = radians.reduce(&half_pi);
    let (ratio, negate) = ratio.turned((count & BigInt::from(3)).to_u64().unwrap_or_default());
    let rest = rest.shortened(bits);
    let mut result = Precise::from(match ratio {
        Ratio::Sine => rest.sin(),
        Ratio::Cosine => rest.cos(),
        Ratio::Tangent => &rest.sin() / &rest.cos(),
        Ratio::Cotangent => &rest.cos() / &rest.sin(),
    });
    // Near a pole, an error in the angle is magnified by the square of the value.
    result.doubtful_bits += 2 * (result.value.scaled.bits() as u32).saturating_sub(bits);
    if negate {
        result.value = -result.value;
    }
    result
}

/// An angle in `unit`.
pub fn in_unit(radians: Fixed, unit: Angle) -> Precise {
    Precise::from(match unit.right_angle() {
        Some(right_angle) => &radians.times(right_angle) / &Fixed::half_pi(radians.bits),
        None => radians,
    })
}
