//! `SIN`, `COS` and `TAN`, of an angle of any size.

use std::f64::consts::FRAC_PI_2;

use super::angle::{reduce_exactly, reduce_radians};
use super::estimate::{CONVERSION, Estimate, LIBRARY};
use super::precise;
use crate::{Angle, Decimal, MathError};

/// What a function of any angle comes down to once right angles are taken off it.
#[derive(Clone, Copy)]
pub enum Ratio {
    Sine,
    Cosine,
    Tangent,
    Cotangent,
}

impl Decimal {
    /// `SIN`: the sine.
    ///
    /// # Errors
    /// None: every angle has a sine.
    pub fn sin(self, unit: Angle) -> Result<Self, MathError> {
        let sine = Ratio::Sine.of(self.abs(), unit)?;
        Ok(sine.negated_if(self.is_negative()))
    }

    /// `COS`: the cosine.
    ///
    /// # Errors
    /// None: every angle has a cosine.
    pub fn cos(self, unit: Angle) -> Result<Self, MathError> {
        Ratio::Cosine.of(self.abs(), unit)
    }

    /// `TAN`: the tangent.
    ///
    /// # Errors
    /// [`MathError::Domain`] at an odd number of right angles.
    pub fn tan(self, unit: Angle) -> Result<Self, MathError> {
        let tangent = Ratio::Tangent.of(self.abs(), unit)?;
        Ok(tangent.negated_if(self.is_negative()))
    }
}

impl Ratio {
    /// The ratio that equals this one `count` right angles further on, and whether it is negated.
    pub fn turned(self, count: u64) -> (Self, bool) {
        match (self, count % 4) {
            (_, 0) => (self, false),
            (Self::Sine | Self::Cosine, 2) => (self, true),
            (_, 2) => (self, false),
            (Self::Sine, count) => (Self::Cosine, count == 3),
            (Self::Cosine, count) => (Self::Sine, count == 1),
            (Self::Tangent, _) => (Self::Cotangent, true),
            (Self::Cotangent, _) => (Self::Tangent, true),
        }
    }

    #[inline]
    fn of(self, size: Decimal, unit: Angle) -> Result<Decimal, MathError> {
        let Some(right_angle) = unit.right_angle() else {
            return self.of_radians(size);
        };
        let (count, rest) = reduce_exactly(size, right_angle)?;
        let (ratio, negate) = self.turned(count);
        let value = ratio.exactly(rest, right_angle).unwrap_or_else(|| {
            let radians =
                Estimate::new(rest.to_f64(), CONVERSION).times(FRAC_PI_2 / f64::from(right_angle));
            precise::unless_sure(ratio.estimate(radians), |bits| {
                precise::ratio(ratio, rest, unit, bits)
            })
        });
        Ok(value?.negated_if(negate))
    }

    #[inline]
    fn of_radians(self, size: Decimal) -> Result<Decimal, MathError> {
        if size.is_zero() {
            return self.of_zero();
        }
        let sure = reduce_radians(size).and_then(|(count, rest)| {
            let (ratio, negate) = self.turned(count);
            Some(ratio.estimate(rest).cut()?.negated_if(negate))
        });
        match sure {
            Some(value) => value.finish(),
            None => precise::cut(&|bits| precise::ratio(self, size, Angle::Radian, bits)),
        }
    }

    fn of_zero(self) -> Result<Decimal, MathError> {
        match self {
            Self::Sine | Self::Tangent => Ok(Decimal::ZERO),
            Self::Cosine => Ok(Decimal::ONE),
            Self::Cotangent => Err(MathError::Domain),
        }
    }

    /// The value at 0°, 30° or 45°, where it is rational; it is at no other `rest`.
    fn exactly(self, rest: Decimal, right_angle: u32) -> Option<Result<Decimal, MathError>> {
        let is_part = |parts: u64| {
            rest.is_plain() && rest.word.unsigned_abs() * parts == u64::from(right_angle)
        };
        match self {
            _ if rest.is_zero() => Some(self.of_zero()),
            Self::Sine if is_part(3) => Some(Decimal::new(5 * rest.word.signum(), -1)),
            Self::Tangent | Self::Cotangent if is_part(2) => Some(Ok(rest.signum())),
            _ => None,
        }
    }

    /// The value at up to π/4 either way, where no ratio magnifies an error by more than π/2.
    #[inline]
    fn estimate(self, radians: Estimate) -> Estimate {
        let Estimate { value, error } = radians;
        match self {
            Self::Sine => Estimate::new(libm::sin(value), error + LIBRARY),
            Self::Cosine => Estimate::new(libm::cos(value), error * value * value * 2.0 + LIBRARY),
            Self::Tangent => Estimate::new(libm::tan(value), error * 2.0 + LIBRARY),
            Self::Cotangent => Estimate::new(1.0 / libm::tan(value), error * 2.0 + LIBRARY + 1.0),
        }
    }
}
