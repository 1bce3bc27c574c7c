//! The rule and keyboard cases, whose displays are model-computed from the documented behaviour,
//! and the sisters' cases, whose displays are the PC-1251's, run from its ROM in emulation.

use serde::Deserialize;

use crate::support::Sandbox;

#[derive(Deserialize)]
struct Rule {
    name: String,
    program: Vec<String>,
    inputs: Vec<String>,
    displays: Vec<String>,
    error: Option<Error>,
}

#[derive(Deserialize)]
struct Error {
    code: u8,
    line: u16,
}

#[derive(Deserialize)]
struct Keys {
    #[serde(alias = "rule")]
    name: String,
    keys: String,
    displays: Vec<String>,
}

#[test]
fn rules() {
    for rule in serde_json::from_str::<Vec<Rule>>(include_str!("cases/rules.json")).unwrap() {
        let mut args = vec!["run", "p.bas"];
        args.extend(rule.inputs.iter().flat_map(|input| ["--input", input]));
        let ran = Sandbox::with(&rule.program.join("\n")).run(&args);
        assert_eq!(
            ran.out.lines().collect::<Vec<_>>(),
            rule.displays,
            "{}",
            rule.name
        );
        match rule.error {
            Some(Error { code, line }) => {
                ran.exits(1).says(&format!("error {code} in line {line}"))
            }
            None => ran.exits(0),
        };
    }
}

#[test]
fn keyboard() {
    for case in serde_json::from_str::<Vec<Keys>>(include_str!("cases/keyboard.json")).unwrap() {
        let expected: String = case
            .displays
            .iter()
            .map(|display| format!("|{display}|\n"))
            .collect();
        assert_eq!(
            Sandbox::new().run(&["keys", &case.keys]).ok(),
            expected,
            "{}",
            case.name
        );
    }
}

#[test]
fn sisters() {
    let sandbox = Sandbox::new();
    for case in serde_json::from_str::<Vec<Keys>>(include_str!("cases/sisters.json")).unwrap() {
        let out = sandbox.run(&["keys", &case.keys]).ok();
        // A case may give only the first displays.
        let rows = out.lines().take(case.displays.len());
        let shown: Vec<_> = rows.map(|row| row.trim_matches('|')).collect();
        assert_eq!(shown, case.displays, "{}: {}", case.name, case.keys);
    }
}
