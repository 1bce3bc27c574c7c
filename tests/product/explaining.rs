//! The cards, and `pc1211 explain`.

use pc1211_basic::LATER_WORDS;
use pc1211_roms::cards::{self, Card};
use pc1211_roms::tokens::KEYWORDS;

use crate::support::Sandbox;

fn rows(card: &Card, label: &str) -> Vec<&'static str> {
    let fields = card.fields.iter().filter(|field| field.label == label);
    fields.flat_map(|field| field.rows.clone()).collect()
}

/// An example as a key script, by the rules at the top of `cards.txt`, and what it must show.
fn script(example: &[&'static str]) -> (String, Vec<&'static str>) {
    let key = |word: &str| match word {
        "SHFT" | "MODE" | "ENTER" => Some(format!("{{{word}}}")),
        "↓" => Some("{DOWN}".to_owned()),
        _ => None,
    };
    let (mut script, mut displays) = (String::new(), Vec::new());
    for row in example {
        let (typed, shown) = row.split_once('→').unwrap_or((row, ""));
        let words = typed.split_whitespace();
        if shown.is_empty() && row.starts_with(char::is_numeric) {
            script += &format!("{{MODE}}{typed}\n{{MODE}}{{MODE}}{{MODE}}");
        } else if words.clone().next().and_then(key).is_some() {
            script.extend(words.map(|word| key(word).unwrap_or(word.to_owned())));
        } else {
            script += &format!("{}\n", typed.trim());
        }
        if !shown.is_empty() {
            script += "{SHOW}";
            displays.push(shown.trim());
        }
    }
    (script, displays)
}

/// An error's dots go on to the last column, and a card has only four.
fn as_on_a_card(display: &str) -> &str {
    let display = display.trim_matches(['|', ' ']);
    display
        .find("....")
        .map_or(display, |at| &display[..at + 4])
}

#[test]
fn every_example_shows_what_its_card_says() {
    let mut wrong = Vec::new();
    for card in cards::all() {
        let (script, expected) = script(&rows(card, "Example"));
        assert!(!expected.is_empty(), "{} shows nothing", card.name);
        let is_teletype = card.group.contains("dartmouth");
        let model = if is_teletype { "dartmouth" } else { "pc1211" };
        let ran = Sandbox::new().run(&["keys", &script, "--model", model, "--tape", "t.wav"]);
        let shown: Vec<_> = ran.out.lines().map(as_on_a_card).collect();
        if !shown.starts_with(&expected) || ran.err.contains("warning") {
            wrong.push(format!("{}: {shown:?} {}", card.name, ran.err));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn every_keyword_has_a_card_with_its_shortest_form() {
    for keyword in KEYWORDS {
        let found = cards::find(keyword.name);
        let card = found.iter().find(|card| card.name == keyword.name);
        let card = card.or(found.first()).expect(keyword.name);
        let short = keyword
            .shortest
            .map(|it| format!("{}.", &keyword.name[..it]));
        assert_eq!(rows(card, "Short"), short.as_slice(), "{}", keyword.name);
        assert!(short.is_none_or(|short| cards::find(&short) == [*card]));
        for label in ["Form", "Does", "Beware"] {
            assert!(!rows(card, label).is_empty(), "{label} of {}", card.name);
        }
    }
}

#[test]
fn every_mode_error_and_later_word_has_a_card() {
    let modes = ["DEF", "RUN", "PRO", "RESERVE"].map(|mode| format!("{mode} mode"));
    let errors = (1..=6).map(|code| format!("error {code}"));
    let later = LATER_WORDS.iter().map(ToString::to_string);
    let mut words: Vec<String> = errors.chain(modes).chain(later).collect();
    words.retain(|word| cards::find(word).is_empty());
    assert!(words.is_empty(), "roms/cards.txt lacks {words:?}");
}

#[test]
fn every_card_fits_a_small_terminal() {
    for card in cards::all() {
        let text = card.to_string();
        assert!(text.lines().count() <= 2 + 17, "{text}");
        assert!(text.lines().all(|row| row.chars().count() <= 78), "{text}");
    }
}

#[test]
fn a_word_is_found_however_it_is_written() {
    for (word, heading) in [
        ("print", "PRINT: "),
        ("pri.", "PRINT: "),
        ("PRINT #", "PRINT#: "),
        ("go to", "GOTO: "),
        ("deg", "DEG: "),
        ("deg.", "DEGREE: "),
        ("4", "error 4: "),
        ("Error 4", "error 4: "),
        ("reserve", "RESERVE mode: "),
        ("[PI]", "π: "),
        (">=", "comparisons: "),
        ("left", "MID$: "),
    ] {
        let out = Sandbox::new().sh(&format!("explain {word}")).ok();
        assert!(out.starts_with(heading), "{word}: {out}");
    }
    let both = Sandbox::new().sh("explain run").exits(0);
    both.prints("RUN: starts").prints("RUN mode: ");
    let later = Sandbox::new().sh("explain mod").exits(0);
    later.prints("A-B*INT (A/B)");
}

#[test]
fn with_no_word_the_cards_are_listed() {
    let out = Sandbox::new().sh("explain").ok();
    assert!(cards::all().iter().all(|card| out.contains(card.summary)));
}

#[test]
fn an_unknown_word_gets_suggestions() {
    let explain = |word| Sandbox::new().run(&["explain", word]).exits(2);
    explain("gosbu").says("see GOSUB");
    explain("random number").says("RND");
    explain("7").says("there is no card for `7`");
    assert!(!explain("\x1b[2J").err.contains('\x1b'));
}

#[test]
fn an_error_points_to_its_card() {
    let sandbox = Sandbox::with("10 GOTO 45");
    for command in ["run p.bas", "check p.bas"] {
        sandbox.sh(command).exits(1).says("`pc1211 explain 2`");
    }
}
