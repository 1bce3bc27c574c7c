//! Binary fixed point of any precision, with the power series of the functions.

use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::LazyLock;

use num_bigint::BigInt;
use num_traits::{FromPrimitive, Signed, ToPrimitive, Zero};

use crate::Decimal;

/// The most bits that the constants are asked for.
pub const MAX_BITS: u32 = 1664;

/// `scaled` / 2^`bits`. Both operands of an operation have the same `bits`.
#[derive(Clone)]
pub struct Fixed {
    pub scaled: BigInt,
    pub bits: u32,
}

/// The signs of a series' terms.
#[derive(Clone, Copy, PartialEq)]
enum Signs {
    Same,
    Alternate,
}

/// `integer` × 10^`exponent`, toward zero.
pub fn times_ten_to(integer: BigInt, exponent: i32) -> BigInt {
    let power = BigInt::from(10).pow(exponent.unsigned_abs());
    if exponent < 0 {
        integer / power
    } else {
        integer * power
    }
}

impl Fixed {
    pub fn from_integer(integer: impl Into<BigInt>, bits: u32) -> Self {
        let scaled = integer.into() << bits;
        Self { scaled, bits }
    }

    pub fn from_decimal(number: Decimal, bits: u32) -> Self {
        let (mantissa, exponent) = number.parts();
        let scaled = times_ten_to(BigInt::from(mantissa) << bits, exponent);
        Self { scaled, bits }
    }

    pub fn half_pi(bits: u32) -> Self {
        // Machin's formula.
        static HALF_PI: LazyLock<Fixed> = LazyLock::new(|| {
            let atan = |n| Fixed::arc_of_reciprocal(n, Signs::Alternate);
            &atan(5).times(8) - &atan(239).times(2)
        });
        HALF_PI.shortened(bits)
    }

    pub fn ln_10(bits: u32) -> Self {
        // 10 is 2³ × 5/4.
        static LN_10: LazyLock<Fixed> = LazyLock::new(|| {
            let atanh = |n| Fixed::arc_of_reciprocal(n, Signs::Same);
            &atanh(3).times(6) + &atanh(9).times(2)
        });
        LN_10.shortened(bits)
    }

    pub fn shortened(&self, bits: u32) -> Self {
        let scaled = &self.scaled >> (self.bits - bits);
        Self { scaled, bits }
    }

    pub fn times(&self, integer: impl Into<BigInt>) -> Self {
        self.with(&self.scaled * integer.into())
    }

    pub fn over(&self, integer: u32) -> Self {
        self.with(&self.scaled / integer)
    }

    /// The nearest whole count of `unit`, and the rest.
    pub fn reduce(&self, unit: &Self) -> (BigInt, Self) {
        let half = unit.over(2).times(self.scaled.signum());
        let count = (self + &half).scaled / &unit.scaled;
        let rest = self - &unit.times(count.clone());
        (count, rest)
    }

    /// √(1 − x²).
    pub fn other_leg(&self) -> Self {
        let square = (BigInt::from(1) << (2 * self.bits)) - self.scaled.pow(2);
        self.with(square.sqrt())
    }

    /// For a size up to about 3, as are `sin` and `cos`.
    pub fn exp(&self) -> Self {
        self.one().series(self, |n| n)
    }

    pub fn sin(&self) -> Self {
        self.series(&-(self * self), |n| 2 * n * (2 * n + 1))
    }

    pub fn cos(&self) -> Self {
        self.one().series(&-(self * self), |n| 2 * n * (2 * n - 1))
    }

    /// For a value from 1 to 10. A double gives the first digits, and a series the rest.
    pub fn ln(&self) -> Self {
        let guess = self.near(libm::log(self.to_f64()));
        let power = guess.exp();
        let miss = &(self - &power) / &(self + &power);
        &guess + &miss.arc(Signs::Same).times(2)
    }

    /// The angle of the point (`x`, `self`), found as in `ln`.
    pub fn atan2(&self, x: &Self) -> Self {
        let guess = self.near(libm::atan2(self.to_f64(), x.to_f64()));
        let (sin, cos) = (guess.sin(), guess.cos());
        let miss = &(&(self * &cos) - &(x * &sin)) / &(&(x * &cos) + &(self * &sin));
        &guess + &miss.arc(Signs::Alternate)
    }

    /// The sum of terms that start with this one, each the last times `factor` over `divisor(n)`.
    fn series(&self, factor: &Self, divisor: impl Fn(u32) -> u32) -> Self {
        let (mut sum, mut term) = (self.scaled.clone(), self.scaled.clone());
        let mut n = 0;
        while !term.is_zero() {
            n += 1;
            term = ((term * &factor.scaled) >> self.bits) / divisor(n);
            sum += &term;
        }
        self.with(sum)
    }

    /// x ± x³/3 + x⁵/5 ± …, which is atanh x or atan x, for a small x.
    fn arc(&self, signs: Signs) -> Self {
        let square = self * self;
        self.odd_powers(signs, |power| (power * &square.scaled) >> self.bits)
    }

    /// `arc` of 1/`n`, at the most bits.
    fn arc_of_reciprocal(n: u32, signs: Signs) -> Self {
        let reciprocal = Self::from_integer(1, MAX_BITS).over(n);
        reciprocal.odd_powers(signs, |power| power / (n * n))
    }

    fn odd_powers(&self, signs: Signs, times_square: impl Fn(BigInt) -> BigInt) -> Self {
        let (mut sum, mut power) = (BigInt::ZERO, self.scaled.clone());
        let mut degree = 1u32;
        // A shift rounds down, so a negative power may end at −1.
        while power.bits() > 1 {
            sum += &power / degree;
            degree += 2;
            power = times_square(power);
            if signs == Signs::Alternate {
                power = -power;
            }
        }
        self.with(sum)
    }

    fn to_f64(&self) -> f64 {
        libm::ldexp(self.shortened(64).scaled.to_f64().unwrap_or(0.0), -64)
    }

    fn near(&self, value: f64) -> Self {
        let short = BigInt::from_f64(libm::ldexp(value, 64)).unwrap_or_default();
        self.with(short << (self.bits - 64))
    }

    fn one(&self) -> Self {
        Self::from_integer(1, self.bits)
    }

    fn with(&self, scaled: BigInt) -> Self {
        Self { scaled, ..*self }
    }
}

impl Neg for Fixed {
    type Output = Self;

    fn neg(self) -> Self {
        let scaled = -self.scaled;
        Self { scaled, ..self }
    }
}

impl Add for &Fixed {
    type Output = Fixed;

    fn add(self, rhs: Self) -> Fixed {
        self.with(&self.scaled + &rhs.scaled)
    }
}

impl Sub for &Fixed {
    type Output = Fixed;

    fn sub(self, rhs: Self) -> Fixed {
        self.with(&self.scaled - &rhs.scaled)
    }
}

impl Mul for &Fixed {
    type Output = Fixed;

    fn mul(self, rhs: Self) -> Fixed {
        self.with((&self.scaled * &rhs.scaled) >> self.bits)
    }
}

impl Div for &Fixed {
    type Output = Fixed;

    fn div(self, rhs: Self) -> Fixed {
        self.with((&self.scaled << self.bits) / &rhs.scaled)
    }
}
