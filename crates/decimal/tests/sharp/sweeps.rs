//! The routines against the step-by-step reference, on seeded numbers. `PROPTEST_CASES` asks for more.

use pc1211_decimal::{Angle, Decimal, sharp};
use proptest::prelude::*;

use crate::common::{any_number, config, sized};
use crate::reference::{self, A, L, cut, entry};

fn unit() -> impl Strategy<Value = Angle> {
    prop::sample::select(&[Angle::Degree, Angle::Radian, Angle::Grad][..])
}

fn argument() -> impl Strategy<Value = Decimal> {
    prop_oneof![3 => sized(-2..=2), 1 => sized(-16..=10), 1 => any_number()]
}

/// Sums of a few of a table's entries. Near these a count changes, and a shortcut is least sure.
fn boundary(table: &'static [u128], last_place: i32) -> impl Strategy<Value = Decimal> {
    (0..9, prop::collection::vec(0..10u128, 1..10)).prop_map(move |(first, counts)| {
        let terms = (first..).zip(counts);
        let sum: u128 = terms
            .map(|(j, count)| count * entry(table, j) * 1000 / 10u128.pow((j - first) as u32))
            .sum();
        cut(sum, last_place - first - 3).unwrap()
    })
}

/// Moves a number by so many units of its 12th digit.
fn nudged(x: Decimal, units: i64) -> Decimal {
    let (digits, last_place) = x.parts();
    let zeros = 11 - digits.abs().checked_ilog10().unwrap_or(0);
    Decimal::new(digits * 10i64.pow(zeros) + units, last_place - zeros as i32).unwrap()
}

fn check_logarithm(x: Decimal) {
    assert_eq!(sharp::log(x).ok(), reference::log(x), "LOG {x:?}");
}

fn check_antilogarithm(x: Decimal) {
    assert_eq!(
        sharp::power(10.into(), x).ok(),
        reference::ten(x),
        "10^{x:?}"
    );
}

fn check_circular(x: Decimal, unit: Angle) {
    let results = [sharp::sin, sharp::cos, sharp::tan].map(|function| function(x, unit).ok());
    assert_eq!(
        results,
        reference::circular(x, unit).unwrap_or_default(),
        "{x:?}"
    );
}

fn check_inverse_circular(x: Decimal, unit: Angle) {
    assert_eq!(
        sharp::atn(x, unit).ok(),
        reference::atn(x, unit),
        "ATN {x:?}"
    );
    let results = [sharp::asn, sharp::acs].map(|function| function(x, unit).ok());
    let expected = reference::asn_and_acs(x, unit).map(|both| both.map(Some));
    assert_eq!(results, expected.unwrap_or_default(), "{x:?}");
}

#[test]
fn an_angle_may_round_up_to_a_power_of_ten_degrees() {
    for exponent in [-13, -11, -10, -9, -2, -1] {
        let grads = Decimal::new(111_111_111_111, exponent).unwrap();
        check_circular(grads, Angle::Grad);
    }
}

proptest! {
    #![proptest_config(config(30_000))]

    #[test]
    fn logarithms_and_powers_agree(x in argument()) {
        check_logarithm(x);
        check_antilogarithm(x);
        if let Ok(near_one) = x.try_add(Decimal::ONE) {
            check_logarithm(near_one);
        }
    }

    #[test]
    fn logarithms_and_powers_agree_where_a_count_changes(x in boundary(L, -12), units in -4..=4i64) {
        check_antilogarithm(nudged(x, units));
        check_logarithm(nudged(Decimal::from(10).pow(x)?, units));
    }

    #[test]
    fn angles_agree(x in argument(), unit in unit()) {
        check_circular(x, unit);
        check_inverse_circular(x, unit);
    }

    #[test]
    fn angles_agree_where_a_count_changes(x in boundary(A, -10), units in -4..=4i64) {
        check_circular(nudged(x, units), Angle::Degree);
        if let Ok(tangent) = x.tan(Angle::Degree) {
            check_inverse_circular(nudged(tangent, units), Angle::Degree);
        }
    }
}
