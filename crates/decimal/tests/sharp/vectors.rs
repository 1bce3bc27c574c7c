//! Results of the PC-1251's own routines, from its ROM in emulation.

use pc1211_decimal::{Angle, Decimal, MathError, sharp};

use crate::common::number;

/// The columns are the function, the unit, the arguments, the result or `ERR`, and the PC-1500's
/// result where that differs.
const VECTORS: &str = include_str!("../cases/functions.tsv");

fn read(text: &str) -> Decimal {
    number(&text.to_lowercase())
}

fn apply(function: &str, unit: Angle, arguments: &[Decimal]) -> Result<Decimal, MathError> {
    match (function, arguments) {
        ("+", &[x, y]) => x.try_add(y),
        ("-", &[x, y]) => x.try_sub(y),
        ("*", &[x, y]) => x.try_mul(y),
        ("/", &[x, y]) => x.try_div(y),
        ("^", &[x, y]) => sharp::power(x, y),
        ("TEN", &[x]) => sharp::power(10.into(), x),
        ("SQR", &[x]) => x.sqrt(),
        ("INT", &[x]) => Ok(x.floor()),
        ("STORE", &[x]) => x.round(),
        ("SIN", &[x]) => sharp::sin(x, unit),
        ("COS", &[x]) => sharp::cos(x, unit),
        ("TAN", &[x]) => sharp::tan(x, unit),
        ("ASN", &[x]) => sharp::asn(x, unit),
        ("ACS", &[x]) => sharp::acs(x, unit),
        ("ATN", &[x]) => sharp::atn(x, unit),
        ("EXP", &[x]) => sharp::exp(x),
        ("LN", &[x]) => sharp::ln(x),
        ("LOG", &[x]) => sharp::log(x),
        ("DEG", &[x]) => sharp::deg(x),
        ("DMS", &[x]) => sharp::dms(x),
        _ => panic!("no function {function} of {arguments:?}"),
    }
}

/// `EXPR` rows need the interpreter, and are among the product's tests.
#[test]
fn every_row_agrees_in_all_twelve_digits() {
    let rows = VECTORS.lines().skip(1);
    let mut count = 0;
    for row in rows.filter(|row| !row.starts_with("EXPR")) {
        let columns: Vec<&str> = row.split('\t').collect();
        let unit = match columns[1] {
            "RAD" => Angle::Radian,
            "GRAD" => Angle::Grad,
            _ => Angle::Degree,
        };
        let arguments: Vec<Decimal> = columns[2].split(' ').map(read).collect();
        let expected = (columns[3] != "ERR").then(|| read(columns[3]));
        assert_eq!(apply(columns[0], unit, &arguments).ok(), expected, "{row}");
        count += 1;
    }
    assert_eq!(count, 9600);
}

#[test]
fn the_forensic_figure_is_the_real_machines() -> Result<(), MathError> {
    use sharp::{acs, asn, atn, cos, sin, tan};
    let mut x = Decimal::from(9);
    for function in [sin, cos, tan, atn, acs, asn] {
        x = function(x, Angle::Degree)?;
    }
    assert_eq!(x, number("8.99998153428"));
    Ok(())
}
