//! Sharp's function routines, in whole expressions and programs.

use std::fs;

use pc1211_basic::{Decimal, Dialect, Interpreter, Stop, tokens};
use pc1211_roms::models::PC1211;

use crate::support::{Sandbox, repository};

/// Reads all 12 digits of a text such as `-1.50000000000E+03`.
fn twelve_digits(text: &str) -> Decimal {
    let (significand, exponent) = text.split_once('E').unwrap();
    let mantissa = significand.replace('.', "").parse().unwrap();
    Decimal::new(mantissa, exponent.parse::<i32>().unwrap() - 11).unwrap()
}

/// The value of the last calculation in a line, or `None` for error 1.
fn calculate(basic: &mut Interpreter, line: &str) -> Option<Decimal> {
    match basic.calculate(&tokens(line, Dialect::Pocket).unwrap()) {
        Stop::Print(output) => Some(output.numbers().next().unwrap()),
        Stop::Error(fault) if fault.code() == 1 => None,
        other => panic!("{line}: {other:?}"),
    }
}

/// The other rows are tested in the decimal crate.
#[test]
fn the_sister_machines_expressions_agree_in_all_twelve_digits() {
    let path = repository().join("crates/decimal/tests/cases/functions.tsv");
    let vectors = fs::read_to_string(path).unwrap();
    let rows: Vec<_> = vectors
        .lines()
        .filter(|row| row.starts_with("EXPR"))
        .collect();
    assert_eq!(rows.len(), 300);
    for row in rows {
        let columns: Vec<&str> = row.split('\t').collect();
        let (expression, result) = (columns[2], columns[3]);
        let unit = match columns[1] {
            "RAD" => "RADIAN",
            "GRAD" => "GRAD",
            _ => "DEGREE",
        };
        let mut basic = Interpreter::new(PC1211);
        basic.calculate(&tokens(unit, Dialect::Pocket).unwrap());
        if result == "ERR" {
            assert_eq!(calculate(&mut basic, expression), None, "{row}");
            continue;
        }
        // Only 10 digits are shown or typed, so the last two come out as a difference.
        let expected = twelve_digits(result);
        let (significand, exponent) = result.split_once('E').unwrap();
        let head = &significand[..significand.len() - 2];
        let rest = expected.try_sub(twelve_digits(&format!("{head}00E{exponent}")));
        let difference = format!("({expression})-({head}[E]{})", exponent.replace('+', ""));
        assert_eq!(
            calculate(&mut basic, expression),
            expected.round().ok(),
            "{row}"
        );
        assert_eq!(calculate(&mut basic, &difference), rest.ok(), "{row}");
    }
}

/// What the display shows after each line is typed.
fn shown(lines: &[&str], functions: &str) -> Vec<String> {
    let script: String = lines
        .iter()
        .map(|line| format!("{{CL}}{line}{{ENTER}}{{SHOW}}"))
        .collect();
    let out = Sandbox::new()
        .run(&["keys", &script, "--functions", functions])
        .out;
    let displays = out.lines().take(lines.len());
    displays
        .map(|line| line.trim_matches(['|', ' ']).to_owned())
        .collect()
}

/// From pages 8, 15 and 39 of Sharp's "Beginner's Textbook" for the PC-1211.
#[test]
fn the_textbooks_results_hold() {
    let (lines, results): (Vec<_>, Vec<_>) = [
        ("SIN 30+COS 60*TAN 45", "1."),
        ("√(3^2+4^2)", "5."),
        ("SIN 30^2", "0.25"),
        ("LOG 5+LN 5", "2.308407917"),
        ("DEG 30.30", "30.5"),
        ("DMS 30.5", "30.3"),
        ("SIN 30+COS 30", "1.366025404"),
        ("SIN (30+45)", "9.659258263E-01"),
        ("SIN 30^2+COS 30^2", "1."),
        ("RADIAN{ENTER}TAN (π/4)", "1."),
    ]
    .into_iter()
    .unzip();
    assert_eq!(shown(&lines, "sharp"), results);
    assert_eq!(shown(&lines, "exact"), results);
}

#[test]
fn the_forensic_figure_and_the_owners_tests_tell_the_two_kinds_apart() {
    let cases = [
        ("ASN ACS ATN TAN COS SIN 9", "8.999981534", "9.000007164"),
        ("3^2-9", "-9.E-11", "0."),
        ("15^5", "759374.9999", "759375."),
        ("SIN 30-.5", "1.E-12", "0."),
        ("TAN (269/3)", "171.8853992", "171.8853992"),
        ("DMS (1/3)", "1.959999999E-01", "0.196"),
        ("0^0", "1.......................", "1."),
        ("RADIAN{ENTER}TAN (355/226)", "-7497484.888", "-7497651.171"),
    ];
    let lines = cases.map(|case| case.0);
    assert_eq!(shown(&lines, "sharp"), cases.map(|case| case.1));
    assert_eq!(shown(&lines, "exact"), cases.map(|case| case.2));
}

#[test]
fn the_bundled_programs_give_the_same_results_with_either_kind() {
    let folder = repository().join("programs").display().to_string();
    for functions in ["sharp", "exact"] {
        Sandbox::new()
            .run(&["test", &folder, "--functions", functions])
            .exits(0)
            .prints(" 0 failed");
    }
}
