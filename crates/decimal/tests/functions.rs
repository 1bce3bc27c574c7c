//! The functions at chosen points. The inexact values were worked out with mpmath.

mod common;

use common::number;
use pc1211_decimal::{Angle, Decimal, MathError};

fn evaluate(call: &str) -> Result<Decimal, MathError> {
    let words: Vec<_> = call.split(' ').collect();
    if let [base, "^", exponent] = words[..] {
        return number(base).pow(number(exponent));
    }
    let x = number(words[1]);
    let unit = match words.get(2) {
        Some(&"radians") => Angle::Radian,
        Some(&"grads") => Angle::Grad,
        _ => Angle::Degree,
    };
    match words[0] {
        "SIN" => x.sin(unit),
        "COS" => x.cos(unit),
        "TAN" => x.tan(unit),
        "ASN" => x.asin(unit),
        "ACS" => x.acos(unit),
        "ATN" => x.atan(unit),
        "EXP" => x.exp(),
        "LN" => x.ln(),
        "LOG" => x.log10(),
        "DMS" => x.to_dms(),
        "DEG" => x.dms_to_degrees(),
        other => panic!("no function {other}"),
    }
}

fn check(cases: &[(&str, &str)]) {
    for &(call, expected) in cases {
        match evaluate(call) {
            Ok(value) => assert_eq!(value, number(expected), "{call}"),
            Err(error) => assert_eq!(format!("{error:?}"), expected, "{call}"),
        }
    }
}

#[test]
fn powers_of_zero() {
    check(&[
        ("0 ^ 0", "1"),
        ("0 ^ 2.5", "0"),
        ("0 ^ -1", "DivisionByZero"),
    ]);
}

#[test]
fn degrees_minutes_and_seconds() {
    check(&[
        ("DMS 15.4125", "15.2445"),
        ("DMS -.5", "-.3"),
        ("DMS .0175", ".0103"),
        ("DMS .333333333333", ".195999999999"),
        ("DMS 1e-50", "3.6e-51"),
        ("DMS 9e99", "9e99"),
        ("DMS 0", "0"),
        ("DEG 15.2445", "15.4125"),
        ("DEG -1.2", "-1.33333333333"),
        ("DEG .999999999999", "1.67777777777"),
        ("DEG .0001", ".000277777777777"),
        ("DEG 9.99999999999e-50", "2.77777777777e-49"),
        ("DEG 99999999999.9", "100000000000"),
    ]);
}

#[test]
fn exact_points_are_exact() {
    check(&[
        ("SIN 30 degrees", "0.5"),
        ("SIN -210 degrees", "0.5"),
        ("SIN 180 degrees", "0"),
        ("SIN 0 degrees", "0"),
        ("COS 60 degrees", "0.5"),
        ("COS 90 degrees", "0"),
        ("COS 36000120 degrees", "-0.5"),
        ("COS 0 radians", "1"),
        ("TAN 45 degrees", "1"),
        ("TAN 135 degrees", "-1"),
        ("TAN 50 grads", "1"),
        ("SIN 100 grads", "1"),
        ("COS 200 grads", "-1"),
        ("ASN .5 degrees", "30"),
        ("ASN -1 degrees", "-90"),
        ("ASN 1 grads", "100"),
        ("ASN .5 grads", "33.3333333333"),
        ("ACS -1 degrees", "180"),
        ("ACS -.5 degrees", "120"),
        ("ACS 0 grads", "100"),
        ("ACS 1 radians", "0"),
        ("ATN 1 degrees", "45"),
        ("ATN -1 grads", "-50"),
        ("ATN 0 radians", "0"),
        ("LOG 1000", "3"),
        ("LOG 1e-99", "-99"),
        ("LOG 1", "0"),
        ("LN 1", "0"),
        ("EXP 0", "1"),
        ("2 ^ 10", "1024"),
        ("10 ^ -3", "0.001"),
        ("10 ^ 99", "1e99"),
        ("4 ^ .5", "2"),
        ("8 ^ -1", "0.125"),
        ("-2 ^ 3", "-8"),
        ("-2 ^ -2", "0.25"),
        ("16 ^ .25", "2"),
        ("100 ^ 1.5", "1000"),
        ("5 ^ -30", "1.073741824e-21"),
        ("-1 ^ 1e50", "1"),
        ("-1 ^ 999999", "-1"),
        ("1 ^ 1e99", "1"),
    ]);
}

#[test]
fn huge_angles_are_reduced_exactly() {
    check(&[
        ("SIN 1e99 degrees", "-0.984807753012"),
        ("COS 123456789012e9 degrees", "-0.5"),
        ("TAN 1e99 grads", "0"),
        ("SIN 1.23456789012e13 grads", "0"),
        ("SIN 1e22 radians", "-0.852200849767"),
        ("COS 9.99999999999e99 radians", "-0.97849558523"),
        ("TAN 999999999999 radians", "11.4880074441"),
        ("SIN 355 radians", "-3.01443533594e-5"),
    ]);
}

#[test]
fn sensitive_arguments_keep_all_their_digits() {
    check(&[
        ("SIN 3.14159265359 radians", "-2.06761537356e-13"),
        ("TAN 1.57079632679 radians", "2.04222536562e11"),
        ("TAN 89.9999999999 degrees", "5.7295779513e11"),
        ("COS 90.0000000001 degrees", "-1.74532925199e-12"),
        ("SIN 1e-98 radians", "9.99999999999e-99"),
        ("COS 1e-99 grads", "0.999999999999"),
        ("ASN 1e-99 radians", "1e-99"),
        ("ASN .999999999999 degrees", "89.9999189715"),
        ("ACS .999999999999 radians", "1.41421356237e-6"),
        ("ACS -.999999999999 grads", "199.999909968"),
        ("ATN 1e99 degrees", "89.9999999999"),
        ("ATN .3 grads", "18.5547158155"),
        ("LN 1.00000000001", "9.99999999995e-12"),
        ("LN .999999999999", "-1e-12"),
        ("LOG 999999999999", "11.9999999999"),
        ("LOG 2", "0.301029995663"),
        ("EXP -1e-99", "0.999999999999"),
        ("EXP 230.258509299", "9.99999999595e99"),
        ("EXP -227.9", "1.05751752764e-99"),
        ("1.00000000001 ^ 1e13", "2.68811714047e43"),
        (".5 ^ 1e-99", "0.999999999999"),
    ]);
}

#[test]
fn range_and_domain_are_kept() {
    check(&[
        ("EXP 230.2585093", "Overflow"),
        ("EXP 1e99", "Overflow"),
        ("EXP -228", "0"),
        ("EXP -1e99", "0"),
        ("10 ^ 100", "Overflow"),
        ("10 ^ -100", "0"),
        ("2 ^ 1e99", "Overflow"),
        ("2 ^ -1e99", "0"),
        ("TAN 90 degrees", "Domain"),
        ("TAN -270 degrees", "Domain"),
        ("TAN 300 grads", "Domain"),
        ("TAN 1000000000170 degrees", "Domain"),
        ("ASN 1.00000000001 degrees", "Domain"),
        ("ACS -2 radians", "Domain"),
        ("LN 0", "Domain"),
        ("LOG -1", "Domain"),
        ("-8 ^ .333333333333", "Domain"),
        ("-4 ^ .5", "Domain"),
    ]);
}
