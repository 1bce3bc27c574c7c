//! The arithmetic against exact big integers.

mod common;

use std::hash::{BuildHasher, RandomState};

use common::{PLACES, any_number, config, exact, integer_part, kept, number, sized, ten_to, unit};
use num_bigint::BigInt;
use num_traits::Signed;
use pc1211_decimal::{Decimal, MathError};
use proptest::prelude::*;

fn aligned_sum(left: BigInt, right: BigInt) -> Result<BigInt, MathError> {
    let unit = unit(&left.abs().max(right.abs()), 12);
    kept((left / &unit + right / &unit) * unit)
}

fn check_product(left: Decimal, right: Decimal) {
    let product = kept(exact(left) * exact(right) / ten_to(PLACES));
    assert_eq!(left.try_mul(right).map(exact), product);
}

fn check_quotient(left: Decimal, right: Decimal) {
    let quotient = (exact(left) * ten_to(PLACES)).checked_div(&exact(right));
    let expected = quotient.ok_or(MathError::DivisionByZero).and_then(kept);
    assert_eq!(left.try_div(right).map(exact), expected);
    assert_eq!(
        left.try_div_floor(right),
        left.try_div(right).map(Decimal::floor)
    );
}

fn check_root(square: Decimal) {
    let root = kept((exact(square) * ten_to(PLACES)).sqrt());
    assert_eq!(square.sqrt().map(exact), root);
}

proptest! {
    #![proptest_config(config(10_000))]

    #[test]
    fn sums_align_to_the_larger_operand(left in any_number(), right in any_number()) {
        assert_eq!(left.try_add(right).map(exact), aligned_sum(exact(left), exact(right)));
        assert_eq!(left.try_sub(right).map(exact), aligned_sum(exact(left), -exact(right)));
    }

    #[test]
    fn products_quotients_and_roots_are_cut(left in any_number(), right in any_number()) {
        check_product(left, right);
        check_quotient(left, right);
        check_root(left.abs());
    }

    #[test]
    fn quick_operations_agree_or_decline(left in any_number(), right in any_number()) {
        for (left, right) in [(left, right), (left.abs(), right.abs())] {
            let pairs = [
                (left.quick_add(right), left.try_add(right)),
                (left.quick_sub(right), left.try_sub(right)),
                (left.quick_mul(right), left.try_mul(right)),
                (left.quick_div(right), left.try_div(right)),
                (left.quick_round(), left.round()),
                (left.small_integer().map(Decimal::from), Ok(left)),
            ];
            for (quick, full) in pairs {
                assert!(quick.is_none_or(|quick| Ok(exact(quick)) == full.map(exact)));
            }
        }
    }

    #[test]
    fn results_next_to_a_short_number_are_cut(short in 1..100_000, other in sized(-3..=3)) {
        let short = Decimal::from(short);
        check_product(short.try_div(other)?, other);
        check_quotient(short.try_mul(other)?, other);
        check_root(other.try_mul(other)?);
    }

    #[test]
    fn storing_rounds_half_away_from_zero(value in any_number()) {
        let unit = unit(&exact(value), 10);
        let nudged: BigInt = exact(value) + exact(value).signum() * &unit / 2;
        assert_eq!(value.round().map(exact), kept(nudged / &unit * unit));
    }

    #[test]
    fn integer_parts_go_down_or_toward_zero(value in any_number()) {
        let one = ten_to(PLACES);
        let fraction = (exact(value) % &one + &one) % one;
        assert_eq!(exact(value.floor()), exact(value) - fraction);
        assert_eq!(value.to_integer(), integer_part(&exact(value)));
    }

    #[test]
    fn signs_and_order_follow_the_value(left in any_number(), right in any_number()) {
        assert_eq!(left.cmp(&right), exact(left).cmp(&exact(right)));
        assert_eq!(left == right, exact(left) == exact(right));
        assert_eq!(exact(left.abs()), exact(left).abs());
        assert_eq!(exact(left.signum()), exact(left).signum() * ten_to(PLACES));
        assert_eq!(left.is_positive(), exact(left).is_positive());
        assert_eq!(left.is_zero(), exact(left) == BigInt::ZERO);
    }

    #[test]
    fn parts_make_the_same_number(value in any_number()) {
        let (mantissa, exponent) = value.parts();
        let again = Decimal::new(mantissa, exponent)?;
        let hasher = RandomState::new();
        assert_eq!(again, value);
        assert_eq!(hasher.hash_one(again), hasher.hash_one(value));
        assert!(mantissa % 10 != 0 || (mantissa, exponent) == (0, 0));
    }

    #[test]
    fn long_mantissas_are_cut(mantissa: i64, places in 0..230u32) {
        let value = Decimal::new(mantissa, places as i32 - PLACES as i32);
        assert_eq!(value.map(exact), kept(mantissa * ten_to(places)));
    }
}

#[test]
fn extremes_are_safe() {
    assert_eq!(Decimal::new(i64::MIN, 0), Ok(number("-922337203685e7")));
    assert_eq!(Decimal::new(i64::MAX, i32::MAX), Err(MathError::Overflow));
    assert_eq!(Decimal::new(1, i32::MIN), Ok(Decimal::ZERO));
    assert_eq!(Decimal::new(0, i32::MAX), Ok(Decimal::default()));
    assert_eq!(Decimal::from(i32::MIN).parts(), (-2_147_483_648, 0));
    assert_eq!(number("9.9999999995e99").round(), Err(MathError::Overflow));
    assert_eq!(number("-1e-99").sqrt(), Err(MathError::Domain));
}
