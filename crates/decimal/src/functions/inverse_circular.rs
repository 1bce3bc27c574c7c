//! `ASN`, `ACS` and `ATN`.

use std::f64::consts::FRAC_PI_2;

use super::estimate::{CONVERSION, Estimate, LIBRARY};
use super::fixed::Fixed;
use super::precise;
use crate::{Angle, Decimal, MathError};

/// The error of an angle found from a sine and a cosine, one of them from [`other_leg`].
const FROM_LEGS: f64 = CONVERSION + 5.0 + 1.0 + LIBRARY;

impl Decimal {
    /// `ASN`: the angle with this sine, within a right angle of 0.
    ///
    /// # Errors
    /// [`MathError::Domain`] outside −1 to 1.
    pub fn asin(self, unit: Angle) -> Result<Self, MathError> {
        let radians = libm::atan2(self.to_f64(), other_leg(self)?);
        let estimate = Estimate::new(radians, FROM_LEGS);
        angle(estimate, unit, self.is_multiple_of_half(), |bits| {
            let sine = Fixed::from_decimal(self, bits);
            sine.atan2(&sine.other_leg())
        })
    }

    /// `ACS`: the angle with this cosine, from 0 to two right angles.
    ///
    /// # Errors
    /// [`MathError::Domain`] outside −1 to 1.
    pub fn acos(self, unit: Angle) -> Result<Self, MathError> {
        let radians = libm::atan2(other_leg(self)?, self.to_f64());
        let estimate = Estimate::new(radians, FROM_LEGS);
        angle(estimate, unit, self.is_multiple_of_half(), |bits| {
            let cosine = Fixed::from_decimal(self, bits);
            cosine.other_leg().atan2(&cosine)
        })
    }

    /// `ATN`: the angle with this tangent, within a right angle of 0.
    ///
    /// # Errors
    /// None: every number is a tangent.
    pub fn atan(self, unit: Angle) -> Result<Self, MathError> {
        let tangent = self.to_f64();
        let estimate = Estimate::new(libm::atan(tangent), CONVERSION + LIBRARY);
        angle(estimate, unit, tangent.abs() == 1.0, |bits| {
            Fixed::from_decimal(self, bits).atan2(&Fixed::from_integer(1, bits))
        })
    }

    /// For a sine or a cosine: whether it is 0, ±½ or ±1.
    fn is_multiple_of_half(self) -> bool {
        [0.0, 0.5, 1.0].contains(&self.to_f64().abs())
    }
}

/// √(1 − `leg`²), within 5 roundings even near ±1.
fn other_leg(leg: Decimal) -> Result<f64, MathError> {
    if leg.abs() > Decimal::ONE {
        return Err(MathError::Domain);
    }
    let size = leg.abs().to_f64();
    let excess = leg.abs().excess_over_one().unwrap_or(size - 1.0);
    Ok((excess.abs() * (1.0 + size)).sqrt())
}

/// An angle in `unit`, given an estimate of its radians and a way to work them out. `whole_degrees`
/// says that it is known to be a multiple of 15°.
#[inline]
fn angle(
    radians: Estimate,
    unit: Angle,
    whole_degrees: bool,
    precise_radians: impl Fn(u32) -> Fixed,
) -> Result<Decimal, MathError> {
    if radians.value == 0.0 {
        return Ok(Decimal::ZERO);
    }
    let estimate = match unit.right_angle() {
        None => radians,
        Some(right_angle) if whole_degrees => {
            let degrees = radians.value.to_degrees().round() as i32;
            return Decimal::from(degrees * right_angle as i32).try_div(90.into());
        }
        // The quotient is rounded twice.
        Some(right_angle) => Estimate::new(radians.value, radians.error + 1.0)
            .times(f64::from(right_angle) / FRAC_PI_2),
    };
    precise::unless_sure(estimate, |bits| {
        precise::in_unit(precise_radians(bits), unit)
    })
}
