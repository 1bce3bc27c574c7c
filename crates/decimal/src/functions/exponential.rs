//! `EXP`, `LN`, `LOG` and `^`.

use std::f64::consts::LOG10_E;

use super::estimate::{CONVERSION, Estimate, LIBRARY};
use super::fixed::Fixed;
use super::precise;
use crate::digits::{MANTISSA_END, MANTISSA_MIN};
use crate::scientific::out_of_range;
use crate::{Decimal, MathError};

/// Safely above the size of the natural logarithm of any number in range.
const LOGARITHM_END: f64 = 240.0;

impl Decimal {
    /// `EXP`: e to this power.
    ///
    /// # Errors
    /// [`MathError::Overflow`].
    pub fn exp(self) -> Result<Self, MathError> {
        if self.is_zero() {
            return Ok(Self::ONE);
        }
        exponential(Estimate::new(self.to_f64(), CONVERSION), |bits| {
            Fixed::from_decimal(self, bits)
        })
    }

    /// `LN`: the natural logarithm.
    ///
    /// # Errors
    /// [`MathError::Domain`] at 0 and below.
    pub fn ln(self) -> Result<Self, MathError> {
        let estimate = self.estimate_ln()?;
        if estimate.value == 0.0 {
            return Ok(Self::ZERO);
        }
        precise::unless_sure(estimate, |bits| precise::ln(self, bits).into())
    }

    /// `LOG`: the logarithm to base 10.
    ///
    /// # Errors
    /// [`MathError::Domain`] at 0 and below.
    pub fn log10(self) -> Result<Self, MathError> {
        let estimate = self.estimate_ln()?.times(LOG10_E);
        match self.scientific() {
            Some(number) if number.mantissa == MANTISSA_MIN => Ok(number.exponent.into()),
            _ => precise::unless_sure(estimate, |bits| {
                (&precise::ln(self, bits) / &Fixed::ln_10(bits)).into()
            }),
        }
    }

    /// `^`: this number to the power `exponent`. 0^0 is 1.
    ///
    /// # Errors
    /// [`MathError::Domain`] for a negative number to a power that is not whole,
    /// [`MathError::DivisionByZero`] for 0 to a negative power, or [`MathError::Overflow`].
    pub fn pow(self, exponent: Self) -> Result<Self, MathError> {
        let (digits, last_place) = exponent.parts();
        match (digits, last_place) {
            (0, _) => return Ok(Self::ONE),
            (2, 0) => return self.try_mul(self),
            (5, -1) => return self.sqrt(),
            (..0, _) if self.is_zero() => return Err(MathError::DivisionByZero),
            _ if self.is_zero() => return Ok(Self::ZERO),
            (_, ..0) if self.is_negative() => return Err(MathError::Domain),
            _ => {}
        }
        let base = self.abs();
        let size = base
            .short_power(exponent)
            .unwrap_or_else(|| base.any_power(exponent))?;
        let odd = last_place == 0 && digits % 2 != 0;
        Ok(size.negated_if(self.is_negative() && odd))
    }

    /// A whole power of a positive number, if it or its reciprocal has at most 12 digits.
    fn short_power(self, exponent: Self) -> Option<Result<Self, MathError>> {
        let count = exponent
            .to_integer()
            .filter(|_| exponent.floor() == exponent)?;
        let count = i16::try_from(count).ok()?;
        let (digits, last_place) = self.parts();
        let word = digits
            .checked_pow(count.unsigned_abs().into())
            .filter(|&power| power < MANTISSA_END as i64)?;
        let power = if count < 0 {
            Self::ONE.try_div(Self { word }).ok()?
        } else {
            Self { word }
        };
        let scaled = power
            .scientific()?
            .times_ten_to(last_place * i32::from(count));
        Some(scaled.finish().map(Self::plain_if_whole))
    }

    fn any_power(self, exponent: Self) -> Result<Self, MathError> {
        let ln = self.estimate_ln()?;
        if ln.value == 0.0 {
            return Ok(Self::ONE);
        }
        let product = Estimate::new(ln.value * exponent.to_f64(), ln.error + CONVERSION + 1.0);
        exponential(product, |bits| {
            &precise::ln(self, bits) * &Fixed::from_decimal(exponent, bits)
        })
    }

    #[inline(always)]
    fn estimate_ln(self) -> Result<Estimate, MathError> {
        if !self.is_positive() {
            return Err(MathError::Domain);
        }
        // Near 1, rounding the argument would swamp the result. Either way the argument's error
        // counts for less than 4 roundings.
        let value = match self.excess_over_one() {
            Some(excess) => libm::log1p(excess),
            None => libm::log(self.to_f64()),
        };
        Ok(Estimate::new(value, 4.0 + LIBRARY))
    }
}

/// e to a power, given an estimate of the power and a way to work it out.
#[inline]
fn exponential(
    power: Estimate,
    precise_power: impl Fn(u32) -> Fixed,
) -> Result<Decimal, MathError> {
    let size = power.value.abs();
    if size > LOGARITHM_END {
        return out_of_range(power.value > 0.0);
    }
    let estimate = Estimate::new(libm::exp(power.value), power.error * size + LIBRARY);
    precise::unless_sure(estimate, |bits| precise::exp(&precise_power(bits)))
}
