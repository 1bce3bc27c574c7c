//! Listings as people post and save them.

use serde::Deserialize;

use crate::support::Sandbox;

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{FEFF}{text}")
        .encode_utf16()
        .flat_map(bytes)
        .collect()
}

/// Changes each numbered row.
fn rows(text: &str, change: impl Fn(&str) -> String) -> String {
    text.lines().map(|row| if row.starts_with('\'') { row.to_owned() } else { change(row) } + "\n").collect()
}

fn forms(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let marks = |[e, pi, root]: [&str; 3]| {
        text.replace("[E]", e)
            .replace("[PI]", pi)
            .replace("[SQR]", root)
    };
    let curly = rows(text, |row| {
        row.split('"')
            .zip(["“", "”"].iter().cycle())
            .map(|(part, quote)| format!("{part}{quote}"))
            .collect::<String>()
            .trim_end_matches('“')
            .to_owned()
    });
    let latin = curly.chars().map(|character| match character {
        '“' => 0x93,
        '”' => 0x94,
        other => u8::try_from(other).unwrap_or(b'?'),
    });
    vec![
        ("mark", format!("\u{FEFF}{text}").into()),
        ("UTF-16LE", utf16(text, u16::to_le_bytes)),
        ("UTF-16BE", utf16(text, u16::to_be_bytes)),
        ("Windows-1252", latin.collect()),
        (
            "CRLF and Ctrl-Z",
            (text.replace('\n', "\r\n") + "\u{1a}").into(),
        ),
        ("CR", text.replace('\n', "\r").into()),
        ("lower case", text.to_lowercase().into()),
        ("curly quotes", curly.clone().into()),
        (
            "no-break spaces and minus",
            text.replace(' ', "\u{A0}").replace('-', "−").into(),
        ),
        (
            "colons",
            rows(text, |row| row.replacen(' ', ": ", 1)).into(),
        ),
        (
            "indents and blank rows",
            rows(text, |row| format!("\t  {row}\n")).into(),
        ),
        ("title", format!("My program\n\n{text}").into()),
        ("name", format!("PROGRAM \"MINE\"\n{text}").into()),
        ("signs", marks(["€", "π", "√"]).into()),
        ("escapes", marks(["|E", "\\PI", "\\SQR"]).into()),
        ("capital pi", marks(["[E]", "Π", "√"]).into()),
    ]
}

#[test]
fn every_form_gives_the_same_program() {
    let sandbox = Sandbox::new();
    let text_of = |name: &str| sandbox.run(&["convert", name, "-"]);
    for entry in pc1211_programs::CATALOGUE {
        let Some(listing) = entry.listing else {
            continue;
        };
        let expected = text_of(entry.name).ok();
        for (form, bytes) in forms(listing) {
            sandbox.write("saved.bas", bytes);
            let ran = text_of("saved.bas");
            assert_eq!(ran.out, expected, "{} as {form}: {}", entry.name, ran.err);
        }
    }
}

#[test]
fn a_double_reading_is_told_and_can_be_turned() {
    let sandbox = Sandbox::with("10 P=2,I=3:PRINT PI");
    assert_eq!(sandbox.sh("run p.bas --marks letters").ok().trim(), "6.");
    assert_eq!(
        sandbox.sh("run p.bas --marks keys").ok().trim(),
        "3.141592654"
    );
    Sandbox::with("10 PRINT 2E-3")
        .sh("run p.bas")
        .exits(0)
        .says("warning")
        .says("2E-3");
}

#[test]
fn no_control_sequence_reaches_the_terminal() {
    let sandbox = Sandbox::with("10 PRINT \"\u{1b}[2J\u{9b}\"\n20 END\n30 END");
    // Windows allows no escape in a file's name, but it does allow this form of `ESC [`.
    sandbox.write("programs/\u{9b}2J.bas", "10 END");
    #[cfg(unix)]
    sandbox.write("programs/\u{1b}[2J.bas", "10 END");
    for args in [
        &["run", "p.bas"][..],
        &["list"],
        &["run", "\u{1b}[2J.img"],
        &["run", "bigfact", "--input", "\u{1b}[2J"],
        &["keys", "\u{1b}"],
    ] {
        let ran = sandbox.run(args);
        assert!(
            !(ran.out + &ran.err).contains(['\u{1b}', '\u{9b}']),
            "{args:?}"
        );
    }
}

#[derive(Deserialize)]
struct Case {
    name: String,
    text: String,
    encoding: Option<String>,
    #[serde(default)]
    flags: Vec<String>,
    #[serde(default)]
    status: i32,
    displays: Vec<String>,
    says: Option<String>,
    #[serde(default)]
    silent: bool,
}

/// Encodes by searching the decoder, whose tables the listing crate's own tests check.
fn encoded(text: &str, name: &str) -> Vec<u8> {
    let encoding = pc1211_listing::Encoding::named(name);
    let singles = (0..=u8::MAX).map(|byte| vec![byte]);
    let codes = singles.chain((0x8140..=0x9ffc).map(|pair: u16| pair.to_be_bytes().into()));
    let code = |character: char| {
        let gives_it = |code: &Vec<u8>| {
            pc1211_listing::decode_as(&[b"x", &code[..]].concat(), encoding)
                .is_ok_and(|text| text == format!("x{character}"))
        };
        codes.clone().find(gives_it).unwrap()
    };
    text.chars().flat_map(code).collect()
}

/// Whether a row has the pieces of a pattern, which `.*` parts, in order.
fn says(rows: &str, pattern: &str) -> bool {
    let plain = pattern.replace("\\b", "").replace('\\', "");
    rows.lines().any(|row| {
        let row = format!("^{row}");
        plain
            .split(".*")
            .try_fold(&*row, |rest, piece| Some(rest.split_once(piece)?.1))
            .is_some()
    })
}

#[test]
fn the_cases_hold() {
    let cases: Vec<Case> = serde_json::from_str(include_str!("cases/listings.json")).unwrap();
    let wrong = cases.iter().filter_map(|case| {
        let sandbox = Sandbox::with(&case.text);
        if let Some(name) = &case.encoding {
            sandbox.write("p.bas", encoded(&case.text, name));
        }
        let mut args = vec!["run", "p.bas"];
        args.extend(case.flags.iter().map(String::as_str));
        let ran = sandbox.run(&args);
        let holds = ran.status == case.status
            && ran.out.lines().eq(&case.displays)
            && (!case.silent || ran.err.is_empty())
            && case
                .says
                .as_ref()
                .is_none_or(|pattern| says(&ran.err, pattern));
        (!holds).then(|| format!("{}:\n{}{}", case.name, ran.out, ran.err))
    });
    let wrong: String = wrong.collect();
    assert!(wrong.is_empty(), "{wrong}");
}

#[test]
fn an_answer_with_a_long_exponent_is_named() {
    Sandbox::with("10 INPUT A:PRINT A")
        .sh("run p.bas --input 1E100")
        .exits(0)
        .says("the exponent `100` is cut");
}
