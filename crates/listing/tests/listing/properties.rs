//! What holds for any program and any text.

use pc1211_basic::{Dialect, Line, Model, Program, Token, tokenize};
use pc1211_listing::{read_corrections, read_entry, rewrite, write};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::*;

const PIECES: &[&str] = &[
    "PI", "SQR", "2E-3", "1E5", "E", "A=", "B(", "1", "0", "10", "l", "O", "T0", "REM", "PRINT",
    "DIM", "IF", "DATA", "ENTER", "\"", ":", ";", "+", " ", "π",
];
const ODD_PIECES: &[&str] = &[
    "\n",
    "\n10 ",
    "\n20:",
    "\n5",
    "\n\n",
    "\r",
    "'",
    "≤",
    "é",
    "\x1b",
    "\u{202e}",
    "\u{feff}",
    "|E",
    "```",
    "some words",
    "    ",
    "\t",
    "   30 A=1",
    "\n> ",
    "<br>",
    "<p>",
    "&lt;",
    "[code]",
    "[/b]",
    "\\",
];

fn models() -> impl Strategy<Value = Model> {
    select(vec!["pc1211", "dartmouth"]).prop_map(|name| Model::named(name).unwrap())
}

fn programs(model: Model) -> impl Strategy<Value = Program> {
    let exists = move |token: &Token| model.dialect == Dialect::Teletype || token.is_pocket();
    let all: Vec<Token> = (0..=255)
        .filter_map(Token::from_byte)
        .filter(exists)
        .collect();
    let phrase = select(PIECES).prop_map(move |piece| {
        tokenize(piece, model.dialect)
            .unwrap()
            .iter()
            .map(|lexeme| lexeme.token)
            .collect()
    });
    let tokens = vec(
        prop_oneof![select(all).prop_map(|token| vec![token]), phrase],
        0..8,
    );
    // Blanks are stored only in strings and remarks, which reading the line once sees to.
    let line = (1..=model.last_line, tokens).prop_map(move |(number, tokens)| {
        let line = Line::new(number, tokens.concat(), &model).unwrap();
        Line::parse(&line.to_text(model.dialect), &model).unwrap()
    });
    vec(line, 0..6).prop_map(Program::from_iter)
}

fn is_safe(text: &str) -> bool {
    !text.contains(|character: char| {
        character != '\n' && character.is_control() || character == '\u{202e}'
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1211),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn what_is_written_reads_back((model, program) in models().prop_flat_map(|model| (Just(model), programs(model)))) {
        let text = write(&program, &model);
        for given in [None, Some(model)] {
            let listing = load_with(&text, &options(|options| options.model = given));
            prop_assert_eq!((&listing.program, listing.model), (&program, model), "{}", text);
            prop_assert_eq!(messages(&listing, NoteKind::Warning), [""; 0]);
        }
    }

    #[test]
    fn any_text_gets_an_answer_that_is_safe_to_show(
        pieces in vec(prop_oneof![2 => select(PIECES), 1 => select(ODD_PIECES)], 0..30),
        repair: bool,
    ) {
        let text = pieces.concat();
        let listed = read(format!("10 {text}").as_bytes(), &options(|options| options.repair = repair));
        if let Ok(listing) = &listed {
            for (index, line) in listing.program.lines().iter().enumerate() {
                for start in 0..=line.tokens().len() {
                    prop_assert!(is_safe(pointed(&listing.place(index, start..start + 2)).1));
                }
            }
        }
        if let Ok(listing) = &listed {
            let mut program = listing.program.clone();
            program.edit(Line::parse("15 END", &listing.model).unwrap());
            if let Some(new) = rewrite(&format!("10 {text}"), &program, &listing.model) {
                prop_assert_eq!(load(new).program, program);
            }
        }
        let merged = read_corrections(&text, &Options::default()).map(|listing| listing.notes);
        let typed = read_entry(&text, &Model::default()).map(|(_, notes)| notes);
        for outcome in [listed.map(|listing| listing.notes), merged, typed] {
            let reports: Vec<_> = match outcome {
                Ok(notes) => notes.into_iter().map(|note| (note.message, note.help, note.place)).collect(),
                Err(error) => vec![(error.message, error.help, error.place)],
            };
            for (message, help, place) in reports {
                prop_assert!(is_safe(&message) && is_safe(&help.unwrap_or_default()));
                prop_assert!(place.is_none_or(|place| is_safe(&place.text) && place.text.get(place.span).is_some()));
            }
        }
    }
}

#[test]
fn only_a_program_in_doubt_gets_a_heading() {
    let model = Model::default();
    let written = |line| {
        write(
            &Program::from_iter([Line::parse(line, &model).unwrap()]),
            &model,
        )
    };
    assert_eq!(written("10 A=2π"), "10 A=2[PI]\n");
    assert_eq!(
        written("10 A=2PI"),
        "' Exact pc1211 listing: the keys are [E] [PI] [SQR]\n10 A=2PI\n"
    );
}
