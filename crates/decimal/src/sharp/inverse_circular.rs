//! `ASN`, `ACS` and `ATN`, all from the arctangent of at most 1.

use super::{PACKED_ONE, degrees_in, mantissa_and_exponent, over, stages};
use crate::scientific::cut;
use crate::{Angle, Decimal, MathError};

const RIGHT_ANGLE: Decimal = Decimal { word: 90 };
const STRAIGHT_ANGLE: Decimal = Decimal { word: 180 };

/// `ATN`: the arctangent.
///
/// # Errors
/// None: every number has an arctangent.
pub fn atn(x: Decimal, unit: Angle) -> Result<Decimal, MathError> {
    from_degrees(arc(x.abs())?.negated_if(x.is_negative()), unit)
}

/// `ASN`: the arcsine.
///
/// # Errors
/// [`MathError::Domain`] beyond 1 in size.
pub fn asn(x: Decimal, unit: Angle) -> Result<Decimal, MathError> {
    let size = angle_between(x.abs(), other_leg(x)?)?;
    from_degrees(size.negated_if(x.is_negative()), unit)
}

/// `ACS`: the arccosine.
///
/// # Errors
/// [`MathError::Domain`] beyond 1 in size.
pub fn acs(x: Decimal, unit: Angle) -> Result<Decimal, MathError> {
    let acute = angle_between(other_leg(x)?, x.abs())?;
    if x.is_negative() {
        from_degrees(STRAIGHT_ANGLE.try_sub(acute)?, unit)
    } else {
        from_degrees(acute, unit)
    }
}

/// √(1 − x²).
fn other_leg(x: Decimal) -> Result<Decimal, MathError> {
    let square = x.try_mul(x).or(Err(MathError::Domain))?;
    Decimal::ONE.try_sub(square)?.sqrt()
}

fn angle_between(opposite: Decimal, adjacent: Decimal) -> Result<Decimal, MathError> {
    if adjacent.is_zero() {
        Ok(RIGHT_ANGLE)
    } else {
        arc(opposite.try_div(adjacent)?)
    }
}

/// The degrees of a `tangent` that is not negative.
fn arc(tangent: Decimal) -> Result<Decimal, MathError> {
    if tangent < PACKED_ONE {
        small_arc(tangent)
    } else {
        RIGHT_ANGLE.try_sub(small_arc(over(PACKED_ONE, tangent)?)?)
    }
}

fn small_arc(tangent: Decimal) -> Result<Decimal, MathError> {
    let (mantissa, exponent) = mantissa_and_exponent(tangent);
    let first = -exponent;
    cut(stages::arctangent(mantissa, first as u32), -10 - first)
}

fn from_degrees(degrees: Decimal, unit: Angle) -> Result<Decimal, MathError> {
    degrees_in(unit).map_or(Ok(degrees), |factor| over(degrees, factor))
}
