//! The functions against plain Taylor series in decimal big integers, on seeded arguments.

mod common;

use common::{PLACES, config, exact, kept, sized, ten_to, unit};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use pc1211_decimal::{Angle, Decimal};
use proptest::prelude::*;

/// The terms xⁿ/n! of the exponential series, summed apart for each n modulo 4.
fn quarters(x: &BigInt) -> [BigInt; 4] {
    let one = ten_to(PLACES);
    let (mut sums, mut term, mut n) = (<[BigInt; 4]>::default(), one.clone(), 0);
    while !term.is_zero() {
        sums[n % 4] += &term;
        n += 1;
        term = term * x / &one / n;
    }
    sums
}

fn exp(x: &BigInt) -> BigInt {
    quarters(x).into_iter().sum()
}

fn sin(x: &BigInt) -> BigInt {
    let [_, first, _, third] = quarters(x);
    first - third
}

fn cos(x: &BigInt) -> BigInt {
    let [zeroth, _, second, _] = quarters(x);
    zeroth - second
}

fn tan(x: &BigInt) -> BigInt {
    sin(x) * ten_to(PLACES) / cos(x)
}

/// Checks that `result` is where the monotonic `forward` reaches `argument`, cut to 12 digits.
fn check_inverse(argument: Decimal, result: Decimal, forward: fn(&BigInt) -> BigInt) {
    let inner = exact(result);
    let outer = &inner + inner.signum() * unit(&inner, 12);
    let mut ends = [forward(&inner), forward(&outer)];
    ends.sort();
    assert!(ends[0] <= exact(argument) && exact(argument) <= ends[1]);
}

proptest! {
    #![proptest_config(config(2000))]

    #[test]
    fn direct_functions(x in sized(-14..=1)) {
        assert_eq!(x.exp().map(exact), kept(exp(&exact(x))));
        assert_eq!(x.sin(Angle::Radian).map(exact), kept(sin(&exact(x))));
        assert_eq!(x.cos(Angle::Radian).map(exact), kept(cos(&exact(x))));
        assert_eq!(x.tan(Angle::Radian).map(exact), kept(tan(&exact(x))));
    }

    #[test]
    fn inverse_functions(ratio in sized(-8..=-1), x in sized(-9..=9)) {
        check_inverse(ratio, ratio.asin(Angle::Radian)?, sin);
        check_inverse(ratio, ratio.acos(Angle::Radian)?, cos);
        check_inverse(x, x.atan(Angle::Radian)?, tan);
        check_inverse(x.abs(), x.abs().ln()?, exp);
    }

    #[test]
    fn whole_powers(base in sized(-4..=4), count in 1..30u32) {
        let (power, one) = (exact(base).pow(count), ten_to(PLACES));
        let exponent = Decimal::from(count as i32);
        assert_eq!(base.pow(exponent).map(exact), kept(&power / one.pow(count - 1)));
        assert_eq!(base.pow(-exponent).map(exact), kept(one.pow(count + 1) / power));
    }

    #[test]
    fn powers_in_quarters(base in sized(-20..=20), count in 1..5u32) {
        let base = base.abs();
        let fourth_power = exact(base).pow(count) * ten_to(PLACES * (4 - count));
        let exponent = Decimal::new((25 * count).into(), -2)?;
        assert_eq!(base.pow(exponent).map(exact), kept(fourth_power.nth_root(4)));
    }
}
