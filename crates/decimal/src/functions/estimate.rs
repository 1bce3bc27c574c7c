//! Values in binary floating point, and the digits they are sure of.
//!
//! Errors are relative, and counted in roundings: one is 2⁻⁵³.

use crate::Decimal;
use crate::digits::{MANTISSA_END, MANTISSA_MIN, table};
use crate::scientific::{DECIMALS, Scientific};

pub const ROUNDING: f64 = f64::EPSILON / 2.0;
/// The most error from scaling by a power of ten. It is 1 for powers up to 22.
pub const CONVERSION: f64 = 3.0;
/// The error allowed to a function of `libm`: two units in the last place, where it claims one.
pub const LIBRARY: f64 = 4.0;

/// A value from 10⁻¹²⁰ to 10¹²⁰ in size, or zero, and a bound on its error.
#[derive(Clone, Copy)]
pub struct Estimate {
    pub value: f64,
    pub error: f64,
}

impl Estimate {
    pub fn new(value: f64, error: f64) -> Self {
        Self { value, error }
    }

    /// The product with a constant that was itself rounded.
    pub fn times(self, constant: f64) -> Self {
        Self::new(self.value * constant, self.error + 2.0)
    }

    /// The first 12 digits, if every value within the bound has the same ones.
    #[inline(always)]
    pub fn cut(self) -> Option<Scientific> {
        let size = self.value.abs();
        if !size.is_normal() {
            return None;
        }
        // 1233 / 4096 is just under log₁₀ 2.
        let binary_exponent = (size.to_bits() >> 52) as i32 - 1023;
        let mut exponent = (binary_exponent * 1233) >> 12;
        let mut scaled = times_ten_to(size, DECIMALS - exponent);
        if scaled >= MANTISSA_END as f64 {
            exponent += 1;
            scaled = times_ten_to(size, DECIMALS - exponent);
        }
        // From 2⁵² on, the last bit of a double counts units, so adding that rounds.
        const UNITS: f64 = (1u64 << 52) as f64;
        let nearest = scaled + UNITS;
        let offset = scaled - (nearest - UNITS);
        let mantissa = nearest.to_bits() - UNITS.to_bits() - u64::from(offset < 0.0);
        let sure = offset.abs() > scaled * (self.error + CONVERSION) * ROUNDING
            && (MANTISSA_MIN..MANTISSA_END).contains(&mantissa);
        sure.then(|| Scientific::positive(mantissa, exponent).negated_if(self.value < 0.0))
    }
}

impl Decimal {
    /// The value, within [`CONVERSION`].
    #[inline]
    pub(super) fn to_f64(self) -> f64 {
        self.scientific().map_or(0.0, |number| {
            times_ten_to(number.signed(number.mantissa) as f64, number.last_place())
        })
    }

    /// The value less 1, within one rounding, if the value is from 0.1 to under 10.
    pub(super) fn excess_over_one(self) -> Option<f64> {
        let number = self.scientific()?;
        let one = match number.exponent {
            0 => MANTISSA_MIN as f64,
            -1 => MANTISSA_END as f64,
            _ => return None,
        };
        Some((number.signed(number.mantissa) as f64 - one) / one)
    }
}

#[inline]
fn times_ten_to(value: f64, exponent: i32) -> f64 {
    /// The powers that a double holds exactly.
    const FINE: [f64; 22] = table!(22, |n| 10u128.pow(n) as f64);
    const COARSE: [f64; 7] = [1.0, 1e22, 1e44, 1e66, 1e88, 1e110, 1e132];
    let places = exponent.unsigned_abs() as usize;
    let power = match FINE.get(places) {
        Some(&exact) => exact,
        None => COARSE[places / FINE.len()] * FINE[places % FINE.len()],
    };
    if exponent < 0 {
        value / power
    } else {
        value * power
    }
}
