//! `DMS` and `DEG`: decimal degrees to and from D.MMSS.

use crate::digits::power_of_ten;
use crate::{Decimal, MathError};

impl Decimal {
    /// `DMS`: decimal degrees as D.MMSS, so 15.4125 gives 15.2445.
    ///
    /// # Errors
    /// None: the result is never larger than the argument.
    pub fn to_dms(self) -> Result<Self, MathError> {
        self.regroup(60, |degrees, minutes, rest| {
            degrees * 10_000 + minutes * 100 + rest * 60
        })
    }

    /// `DEG`: D.MMSS as decimal degrees, so 15.2445 gives 15.4125.
    ///
    /// # Errors
    /// None: the result is less than 2 larger than the argument.
    pub fn dms_to_degrees(self) -> Result<Self, MathError> {
        self.regroup(100, |degrees, minutes, rest| {
            let seconds = degrees * 3600 + minutes * 60 + rest * 100;
            seconds * 100 / 36
        })
    }

    /// Splits the number into whole degrees, whole minutes at `minutes_per_degree`, and the rest of
    /// a minute, all scaled alike. `join` makes 10,000 times the result from them.
    fn regroup(
        self,
        minutes_per_degree: u64,
        join: fn(u64, u64, u64) -> u64,
    ) -> Result<Self, MathError> {
        let Some(number) = self.scientific().filter(|number| number.last_place() < 0) else {
            return Ok(self);
        };
        // With 14 decimals or more there is neither a degree nor a minute.
        let one = power_of_ten(number.last_place().unsigned_abs().min(14));
        let fraction = number.mantissa % one;
        let minutes = fraction * minutes_per_degree;
        let rest = minutes % one;
        let joined = join(number.mantissa - fraction, minutes - rest, rest);
        Self::new(number.signed(joined), number.last_place() - 4)
    }
}
