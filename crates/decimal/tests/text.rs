//! Typed numbers, display forms and masks.

mod common;

use common::{any_number, config, number};
use pc1211_decimal::{Decimal, Mask, MaskError, ParseError};
use proptest::prelude::*;

#[test]
fn typed_numbers() {
    for (text, value) in [
        ("1.5E-3", ".0015"),
        ("E21", "1e21"),
        ("-E-9", "-1e-9"),
        ("1.E 21", "1e21"),
        ("+2E+2", "200"),
        ("7E", "7"),
        (".5", ".5"),
        ("5.", "5"),
        (".", "0"),
        ("-0", "0"),
        ("123456789999", "123456789900"),
        ("000.000123456789999", ".0001234567899"),
        ("1E123", "1e23"),
        (".1E-99", "0"),
    ] {
        assert_eq!(text.parse(), Ok(number(value)), "{text}");
    }
}

#[test]
fn faulty_numbers() {
    for text in [
        "", "-", "--1", "1..", "1E1.5", "1EE", "1E -1", " 1", "1e5", "π", "１",
    ] {
        assert_eq!(
            text.parse::<Decimal>(),
            Err(ParseError::Malformed),
            "{text}"
        );
    }
    assert_eq!("10E99".parse::<Decimal>(), Err(ParseError::Overflow));
}

#[test]
fn numbers_of_any_length() {
    let zeros = "0".repeat(1_000_000);
    assert_eq!(
        format!("1{zeros}").parse::<Decimal>(),
        Err(ParseError::Overflow)
    );
    assert_eq!(format!(".{zeros}1").parse(), Ok(Decimal::ZERO));
    assert_eq!(
        format!("{zeros}1.{zeros}E9{zeros}").parse(),
        Ok(Decimal::ONE)
    );
}

#[test]
fn display_forms() {
    for (value, whole_display, half, teletype) in [
        ("0", "0.", "0.", " 0 "),
        ("60", "60.", "60.", " 60 "),
        ("-3", "-3.", "-3.", "-3 "),
        (".165", "0.165", "0.165", " .165 "),
        ("-10.05", "-10.05", "-10.05", "-10.05 "),
        ("1.99999999995", "2.", "2.", " 2 "),
        ("9999999999", "9999999999.", "9999999999.", " 9999999999 "),
        ("9999999999.5", "1.E 10", "1.E 10", " 1.E+10 "),
        ("1e-9", "0.000000001", "0.000000001", " .000000001 "),
        ("1e-10", "1.E-10", "1.E-10", " .0000000001 "),
        ("-1.5e-10", "-1.5E-10", "-1.5E-10", "-1.5E-10 "),
        (
            ".555555555555",
            "5.555555556E-01",
            "5.55555E-01",
            " .5555555556 ",
        ),
        (
            "-.01339745962",
            "-1.339745962E-02",
            "-1.33974E-02",
            "-1.339745962E-2 ",
        ),
        (
            "9.99999999999e99",
            "9.999999999E 99",
            "9.99999E 99",
            " 9.999999999E+99 ",
        ),
    ] {
        let value = number(value);
        assert_eq!(value.to_string(), whole_display);
        assert_eq!(value.half_display(), half);
        assert_eq!(value.teletype(), teletype);
    }
    assert_eq!(format!("{:>13}", Decimal::PI), "  3.141592654");
}

fn masked(mask: &str, value: &str) -> Result<String, MaskError> {
    mask.parse::<Mask>()?.apply(number(value))
}

#[test]
fn masks_cut_and_pad() {
    for (mask, value, field) in [
        ("####", "123.4567891", " 123"),
        ("####.", "123.4567891", " 123."),
        ("######.#", "123.4567891", "   123.4"),
        ("####.##", "-123.456", "-123.45"),
        ("##.#######", ".664", " 0.6640000"),
        ("##.##", "-.5", "-0.50"),
        ("##.##", "-.001", "-0.00"),
        ("#.##", "-.5", "-.50"),
        ("###", "0", "  0"),
        ("###", "1.99999999999", "  2"),
        ("#############", "1e11", " 100000000000"),
        ("##.###^", "123.4567891", " 1.234E 02"),
        (".#########^", "123.4567891", " 1.234567891E 02"),
        ("#.####^", "-.05", "-5.0000E-02"),
        ("####.#^", "0", " 0.0E 00"),
        ("###^", "-7e12", "-7E 12"),
        ("##.###########^", "2", " 2.000000000E 00"),
        ("##.##############", "1.5", " 1.500000000000"),
        ("##############", "-70", "        -70"),
        ("##############", "-1e11", "-100000000000"),
    ] {
        assert_eq!(masked(mask, value).as_deref(), Ok(field), "{mask} {value}");
    }
}

#[test]
fn a_half_display_leaves_a_mask_fewer_decimals() {
    for (mask, half) in [
        ("######.####", "######.####"),
        ("########.######", "########.###"),
        ("############.#", "############."),
        ("#########.#######^", "#########.#####^"),
    ] {
        let cut = mask.parse::<Mask>().unwrap().for_half_display();
        assert_eq!(cut.to_string(), half);
    }
}

#[test]
fn faulty_masks() {
    for (mask, value) in [
        ("###", "123"),
        ("##", "9.99999999999"),
        ("#", "0"),
        (".#", ".5"),
    ] {
        assert_eq!(masked(mask, value), Err(MaskError::TooNarrow), "{mask}");
    }
    for mask in [
        "",
        ".",
        "^",
        "#.#.#",
        "#^#",
        "#^^",
        "# #",
        "#√",
        &"#".repeat(256),
    ] {
        assert_eq!(masked(mask, "1"), Err(MaskError::Malformed), "{mask}");
    }
}

proptest! {
    #![proptest_config(config(3000))]

    #[test]
    fn what_is_shown_reads_back_as_what_is_stored(value in any_number()) {
        assert!(value.half_display().len() <= 12);
        if let Ok(stored) = value.round() {
            assert_eq!(value.to_string().parse(), Ok(stored));
            assert_eq!(value.teletype().trim().parse(), Ok(stored));
        }
    }

    #[test]
    fn a_field_is_as_wide_as_its_mask(text in "#{2,11}(\\.#{0,12})?|##(\\.#{0,9})?\\^", value in any_number()) {
        let mask: Mask = text.parse()?;
        assert_eq!(mask.to_string(), text);
        if let Ok(field) = mask.apply(value) {
            assert_eq!(field.len(), text.replace('^', "E 00").len());
        }
    }
}
