//! `SIN`, `COS` and `TAN`, all from the tangent of at most 45°.

use super::{degrees_in, mantissa_and_exponent, stages};
use crate::digits::power_of_ten;
use crate::scientific::{DECIMALS, cut};
use crate::{Angle, Decimal, MathError};

/// `SIN`: the sine.
///
/// # Errors
/// [`MathError::Domain`] from 10¹⁰ degrees up.
pub fn sin(x: Decimal, unit: Angle) -> Result<Decimal, MathError> {
    let angle = Reduced::new(x, unit)?;
    let size = angle.opposite.try_div(angle.hypotenuse()?)?;
    Ok(size.negated_if(x.is_negative() != (angle.quadrant >= 2)))
}

/// `COS`: the cosine.
///
/// # Errors
/// [`MathError::Domain`] from 10¹⁰ degrees up.
pub fn cos(x: Decimal, unit: Angle) -> Result<Decimal, MathError> {
    let angle = Reduced::new(x, unit)?;
    let size = angle.adjacent.try_div(angle.hypotenuse()?)?;
    Ok(size.negated_if(matches!(angle.quadrant, 1 | 2)))
}

/// `TAN`: the tangent.
///
/// # Errors
/// [`MathError::Domain`] at an odd number of right angles, and from 10¹⁰ degrees up.
pub fn tan(x: Decimal, unit: Angle) -> Result<Decimal, MathError> {
    let angle = Reduced::new(x, unit)?;
    if angle.adjacent.is_zero() {
        return Err(MathError::Domain);
    }
    let size = angle.opposite.try_div(angle.adjacent)?;
    Ok(size.negated_if(x.is_negative() != (angle.quadrant % 2 == 1)))
}

/// The size of an angle, as its quadrant and a right triangle whose longer leg is 1.
struct Reduced {
    /// From 0 to 3.
    quadrant: u64,
    opposite: Decimal,
    adjacent: Decimal,
    /// Whichever of the two legs is the shorter.
    tangent: Decimal,
}

impl Reduced {
    #[inline]
    fn new(x: Decimal, unit: Angle) -> Result<Self, MathError> {
        let degrees = to_degrees(x.abs(), unit)?;
        let (octant, rest) = match mantissa_and_exponent(degrees) {
            (_, ..1) => (0, degrees),
            (_, 10..) => return Err(MathError::Domain),
            (mantissa, exponent) => {
                let eighth = 45 * power_of_ten((DECIMALS - exponent) as u32);
                let (octant, past) = (mantissa / eighth % 8, mantissa % eighth);
                let rest = if octant % 2 == 0 { past } else { eighth - past };
                (octant, cut(rest, exponent - DECIMALS)?)
            }
        };
        let (mantissa, exponent) = mantissa_and_exponent(rest);
        let first = 1 - exponent;
        let tangent = cut(stages::tangent(mantissa, first as u32), -12 - first)?;
        let (opposite, adjacent) = match octant {
            0 | 3 | 4 | 7 => (tangent, Decimal::ONE),
            _ => (Decimal::ONE, tangent),
        };
        Ok(Self {
            quadrant: octant / 2,
            opposite,
            adjacent,
            tangent,
        })
    }

    #[inline]
    fn hypotenuse(&self) -> Result<Decimal, MathError> {
        let square = self.tangent.try_mul(self.tangent)?;
        square.try_add(Decimal::ONE)?.sqrt()
    }
}

#[inline]
fn to_degrees(size: Decimal, unit: Angle) -> Result<Decimal, MathError> {
    let Some(factor) = degrees_in(unit) else {
        return Ok(size);
    };
    let degrees = size.try_mul(factor).or(Err(MathError::Domain))?;
    let (mantissa, exponent) = mantissa_and_exponent(degrees);
    // Rounded to 11 digits, where even a 4 goes up.
    cut((mantissa + 6) / 10 * 10, exponent - DECIMALS).or(Err(MathError::Domain))
}
