//! `SIN`, `COS` and `TAN`, all from the tangent of at most 45°.

use super::{PACKED_ONE, degrees_in, mantissa_and_exponent, over, stages, times};
use crate::addition::add_unsigned;
use crate::digits::{MANTISSA_END, MANTISSA_MIN, power_of_ten};
use crate::scientific::{DECIMALS, Scientific, cut};
use crate::{Angle, Decimal, MathError};

/// `SIN`: the sine.
///
/// # Errors
/// [`MathError::Domain`] from 10¹⁰ degrees up.
pub fn sin(x: Decimal, unit: Angle) -> Result<Decimal, MathError> {
    let angle = Reduced::new(x, unit)?;
    let size = over(angle.opposite, angle.hypotenuse()?)?;
    Ok(size.negated_if(x.is_negative() != (angle.quadrant >= 2)))
}

/// `COS`: the cosine.
///
/// # Errors
/// [`MathError::Domain`] from 10¹⁰ degrees up.
pub fn cos(x: Decimal, unit: Angle) -> Result<Decimal, MathError> {
    let angle = Reduced::new(x, unit)?;
    let size = over(angle.adjacent, angle.hypotenuse()?)?;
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
    #[inline(always)]
    fn new(x: Decimal, unit: Angle) -> Result<Self, MathError> {
        let (octant, tangent) = octant_and_tangent(x, unit)?;
        let (opposite, adjacent) = match octant {
            0 | 3 | 4 | 7 => (tangent, PACKED_ONE),
            _ => (PACKED_ONE, tangent),
        };
        Ok(Self {
            quadrant: octant / 2,
            opposite,
            adjacent,
            tangent,
        })
    }

    #[inline(always)]
    fn hypotenuse(&self) -> Result<Decimal, MathError> {
        add_unsigned(times(self.tangent, self.tangent)?, PACKED_ONE)?.sqrt()
    }
}

/// Which eighth of a turn the angle's size ends in, and the tangent of its distance from the
/// nearest right angle.
#[inline(always)]
fn octant_and_tangent(x: Decimal, unit: Angle) -> Result<(u64, Decimal), MathError> {
    let (mantissa, exponent) = to_degrees(x.abs(), unit)?;
    let (octant, rest) = match exponent {
        ..1 => (0, mantissa),
        10.. => return Err(MathError::Domain),
        _ => {
            let eighth = 45 * power_of_ten((DECIMALS - exponent) as u32);
            let (octant, past) = (mantissa / eighth % 8, mantissa % eighth);
            (octant, if octant % 2 == 0 { past } else { eighth - past })
        }
    };
    if rest == 0 {
        return Ok((octant, Decimal::ZERO));
    }
    let rest = Scientific::from_integer(rest).times_ten_to(exponent - DECIMALS);
    let first = 1 - rest.exponent;
    let digits = stages::tangent(rest.mantissa, first as u32);
    Ok((octant, cut(digits, -12 - first)?))
}

/// The mantissa and exponent of a size in degrees.
#[inline(always)]
fn to_degrees(size: Decimal, unit: Angle) -> Result<(u64, i32), MathError> {
    let Some(factor) = degrees_in(unit) else {
        return Ok(mantissa_and_exponent(size));
    };
    let degrees = times(size, factor).or(Err(MathError::Domain))?;
    let (mantissa, exponent) = mantissa_and_exponent(degrees);
    // Rounded to 11 digits, where even a 4 goes up.
    Ok(match (mantissa + 6) / 10 * 10 {
        MANTISSA_END => (MANTISSA_MIN, exponent + 1),
        rounded => (rounded, exponent),
    })
}
