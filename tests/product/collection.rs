//! John Clark Craig's "119 Practical Programs for the TRS-80 Pocket Computer", from the folder
//! that `PC1211_COLLECTION` names. Every test that needs the folder belongs here, since `.ci/run`
//! skips this module without it.

use std::collections::BTreeSet;
use std::{env, fs};

use serde::Deserialize;

use crate::support::{Ran, Sandbox, shared};

fn file(name: &str) -> String {
    format!(
        "{}/{name}",
        env::var("PC1211_COLLECTION").expect("PC1211_COLLECTION names the folder")
    )
}

#[derive(Deserialize)]
struct Case {
    files: Vec<String>,
    label: String,
    inputs: Vec<String>,
    /// Whether the run uses no `^` and no library function.
    exact: bool,
    displays: Vec<String>,
}

impl Case {
    fn run(&self, sandbox: &Sandbox, files: &[String], functions: &str) -> Ran {
        let count = self.displays.len().to_string();
        let mut args = vec!["run", "--label", &self.label, "--max-prints", &count];
        args.extend(["--functions", functions]);
        args.extend(files.iter().map(String::as_str));
        args.extend(self.inputs.iter().flat_map(|input| ["--input", input]));
        sandbox.run(&args)
    }
}

fn cases() -> Vec<Case> {
    serde_json::from_slice(&fs::read(shared("cases/collection.json")).unwrap()).unwrap()
}

#[test]
#[ignore = "needs PC1211_COLLECTION"]
fn every_program_has_its_published_size_and_parses() {
    let readme = fs::read_to_string(file("README.md")).unwrap();
    let rows: Vec<Vec<&str>> = readme
        .lines()
        .filter(|row| row.contains(".bas)"))
        .map(|row| row.split('|').map(str::trim).collect())
        .collect();
    assert_eq!(rows.len(), 119);
    for row in rows {
        let name = row[3].trim_start_matches('[').split(']').next().unwrap();
        let ran = Sandbox::new().run(&["check", &file(name)]);
        assert!(
            ran.out.starts_with(&format!("{} steps", row[4])),
            "{name}: {}",
            ran.out
        );
        // Alone, a program misses only the lines of the driver and of the shared subroutines.
        let mut headings = ran
            .err
            .lines()
            .filter(|line| line.starts_with("error") || line.starts_with("warning"));
        assert!(
            headings.all(|heading| heading.starts_with("error 2")),
            "{name}: {}",
            ran.err
        );
    }
}

#[test]
#[ignore = "needs PC1211_COLLECTION and ../shared"]
fn runs_give_the_known_results() {
    check_runs("sharp", |_, shown, expected| shown == expected);
}

#[test]
#[ignore = "needs PC1211_COLLECTION and ../shared"]
fn runs_with_exact_functions_come_close() {
    check_runs("exact", |case, shown, expected| {
        shown == expected || !case.exact && nearly(shown, expected)
    });
}

#[test]
#[ignore = "needs PC1211_COLLECTION and ../shared"]
fn renumbered_programs_give_the_known_results_behind_the_unchanged_driver() {
    let (sandbox, mut refused) = (Sandbox::new(), BTreeSet::new());
    for case in cases() {
        for name in &case.files {
            let ran = sandbox.run(&["renumber", &file(name), "--start", "3", "--step", "2"]);
            if ran.status != 0 {
                refused.insert(name.clone());
            }
            match name == "=.bas" || ran.status != 0 {
                true => sandbox.write(name, fs::read(file(name)).unwrap()),
                false => sandbox.write(name, ran.out),
            }
        }
        let out = case.run(&sandbox, &case.files, "sharp").out;
        assert_eq!(Vec::from_iter(out.lines()), case.displays, "{}", case.label);
    }
    assert_eq!(Vec::from_iter(refused), ["PRI.bas"]);
}

fn check_runs(functions: &str, agrees: fn(&Case, &str, &str) -> bool) {
    for case in cases() {
        let files = Vec::from_iter(case.files.iter().map(|name| file(name)));
        let ran = case.run(&Sandbox::new(), &files, functions);
        assert_eq!(
            ran.out.lines().count(),
            case.displays.len(),
            "{}: {}",
            case.label,
            ran.err
        );
        for (shown, expected) in ran.out.lines().zip(&case.displays) {
            assert!(
                agrees(&case, shown, expected),
                "{}: `{shown}` for `{expected}`",
                case.label
            );
        }
    }
}

/// The same words, and numbers within 1 part in 10⁵.
fn nearly(shown: &str, expected: &str) -> bool {
    let [shown, expected] = [shown, expected].map(|line| {
        line.split([' ', '='])
            .filter(|word| !word.is_empty())
            .collect::<Vec<_>>()
    });
    let close = |(a, b): (&&str, &&str)| match (a.parse::<f64>(), b.parse::<f64>()) {
        (Ok(a), Ok(b)) => (a - b).abs() <= 1e-5 * b.abs(),
        _ => a == b,
    };
    shown.len() == expected.len() && shown.iter().zip(&expected).all(close)
}
