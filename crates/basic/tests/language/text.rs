//! Text, tokens and bytes.

use pc1211_basic::{Dialect, Line, Model, Program, Token, show, tokenize};
use pc1211_roms::models::{DARTMOUTH, PC1211};
use pc1211_roms::tokens::KEYWORDS;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::program;

#[test]
fn a_line_is_stored_as_the_real_bytes() {
    let image = program(&PC1211, "10 PRINT \"HI\"\n987:A=[SQR]2[E]3>=[PI]")
        .to_image()
        .unwrap();
    let second = [
        0xE9, 0x87, 0x51, 0x34, 0x1A, 0x42, 0x4B, 0x43, 0x82, 0x19, 0x00,
    ];
    assert_eq!(
        image,
        [
            &[0xE0, 0x10, 0xC1, 0x12, 0x58, 0x59, 0x12, 0x00][..],
            &second
        ]
        .concat()
    );
    assert!(program(&DARTMOUTH, "10 DIM A(2)").to_image().is_err());
    assert!(program(&DARTMOUTH, "1000 END").to_image().is_err());
}

#[test]
fn keywords_need_no_blanks_and_the_longest_wins() {
    for (typed, stored) in [
        ("ifx=0return", "IF X=0RETURN "),
        ("DEGREE:DEG.:DEG.5:SIN.5", "DEGREE :DEGREE :DEG .5:SIN .5"),
        ("P.\"P. A\":REM P. A", "PRINT \"P. A\":REM P. A"),
    ] {
        assert_eq!(
            show(
                Line::parse(&format!("1 {typed}"), &PC1211)
                    .unwrap()
                    .tokens()
            ),
            stored
        );
    }
}

#[test]
fn every_abbreviation_names_its_keyword() {
    for keyword in KEYWORDS {
        for letters in keyword.shortest.unwrap_or(usize::MAX)..keyword.name.len() {
            let short = format!("{}.", &keyword.name[..letters]);
            let lexemes = tokenize(&short, Dialect::Pocket).unwrap();
            assert_eq!(
                (lexemes.len(), lexemes[0].token),
                (1, keyword.token),
                "{short}"
            );
        }
    }
}

#[test]
fn limits_are_named() {
    let refusal = |text: &str| Line::parse(text, &PC1211).unwrap_err().to_string();
    assert_eq!(
        refusal("1000 END"),
        "a line starts with a number from 1 to 999"
    );
    assert_eq!(
        refusal(&format!("1 A{}", "+".repeat(77))),
        "the line takes 81 steps, and the limit is 80"
    );
    assert_eq!(
        refusal("1 \u{1b}"),
        "the machine has no character `\\u{1b}`"
    );
}

/// Text made of the model's own tokens, rich in letters that could fuse into keywords.
fn typed(model: Model) -> impl Strategy<Value = String> {
    let tokens = (0..=255).filter_map(Token::from_byte);
    let tokens = tokens.filter(|token| token.is_pocket() || model.dialect == Dialect::Teletype);
    let any = prop::sample::select(tokens.map(|token| token.to_string()).collect::<Vec<_>>());
    prop::collection::vec(prop_oneof![any, "[ETOINGSFR .1<=\"]"], 0..12)
        .prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 4000, rng_seed: RngSeed::Fixed(1211), failure_persistence: None, ..Default::default() })]

    #[test]
    fn pocket_text_survives_listing_and_imaging(text in typed(PC1211)) {
        let stored = program(&PC1211, &format!("10 {text}"));
        prop_assert_eq!(&program(&PC1211, &stored.to_text(Dialect::Pocket)), &stored);
        prop_assert_eq!(Program::from_image(&stored.to_image().unwrap()).unwrap(), stored);
    }

    #[test]
    fn teletype_text_survives_listing(text in typed(DARTMOUTH)) {
        let stored = program(&DARTMOUTH, &format!("10 {text}"));
        prop_assert_eq!(program(&DARTMOUTH, &stored.to_text(Dialect::Teletype)), stored);
    }

    #[test]
    fn bytes_are_read_whole_or_refused(body in prop::collection::vec(any::<u8>(), 0..4), head in any::<[u8; 2]>()) {
        let image = [&[head[0] | 0xE0, head[1]], &body[..], &[0]].concat();
        if let Ok(read) = Program::from_image(&image) {
            prop_assert_eq!(read.to_image().unwrap(), image);
        }
    }
}
