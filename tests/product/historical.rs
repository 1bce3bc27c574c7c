//! Albillo's MULTIFA and Koetke's listings, unmodified.

use std::fs;

use crate::support::{Ran, Sandbox, finish, shared};

fn sh(args: &str) -> Ran {
    finish(
        Sandbox::new()
            .command(&args.split(' ').collect::<Vec<_>>())
            .env("PC1211_PATH", shared("listings")),
        "",
    )
}

/// The keys that enter a listing in PRO mode, blanks and all.
fn typed(name: &str) -> String {
    let listing = fs::read_to_string(shared(&format!("listings/{name}"))).unwrap();
    let lines = listing.lines().filter(|line| !line.starts_with('\''));
    format!(
        "{{MODE}}{}",
        lines
            .map(|line| format!("{line}{{ENTER}}"))
            .collect::<String>()
    )
}

#[test]
fn a_missing_copy_says_where_to_put_it() {
    Sandbox::new()
        .sh("run multifa")
        .exits(2)
        .says("Albillo")
        .says("multifa.bas")
        .says("PC1211_PATH");
    let sandbox = Sandbox::new();
    sandbox.write("programs/MULTIFA.BAS", "10 PRINT \"MINE\"");
    assert_eq!(sandbox.sh("run multifa").ok(), "MINE\n");
}

#[test]
#[ignore = "needs ../shared"]
fn multifa_typed_key_by_key() {
    let script = typed("multifa.bas")
        + "MEM{ENTER}{SHOW}{MODE}{MODE}{SHFT}A{SHOW}20{ENTER}{SHOW}{ENTER}{SHOW}{ENTER}{SHOW}{ENTER}";
    let shown = Sandbox::new().run(&["keys", &script]).ok();
    let shown: Vec<&str> = shown
        .lines()
        .map(|line| line.trim_matches(['|', ' ']))
        .collect();
    assert_eq!(
        shown,
        [
            "1216STEPS 152MEMORIES",
            "N=",
            "0.0024329",
            "0.0200817",
            "0.6640000",
            ">"
        ]
    );
}

#[test]
#[ignore = "needs ../shared"]
fn koetke_typed_key_by_key() {
    let script = typed("koetke.bas") + "{MODE}{MODE}{MODE}RUN{ENTER}5{ENTER}{SHOW}F(3){ENTER}";
    let shown = Sandbox::new()
        .run(&["keys", &script, "--model", "dartmouth"])
        .ok();
    assert_eq!(
        shown,
        "| 2  0                   |\n|                      1.|\n"
    );
}

#[test]
#[ignore = "needs ../shared"]
fn outputs() {
    for (program, n) in [
        ("multifa", 20),
        ("multifa", 69),
        ("multifa", 123),
        ("koetke", 5),
        ("koetke", 40),
    ] {
        insta::assert_snapshot!(
            format!("{program}_{n}"),
            sh(&format!("run {program} --input {n}")).ok()
        );
    }
    assert_eq!(sh("run koetke-short --input 5").ok().trim(), "120.");
    assert_eq!(
        sh("run koetke-short --input 5 --model dartmouth").ok(),
        " 120\n"
    );
}

#[test]
#[ignore = "needs ../shared"]
fn verify_passes_them_where_they_are_right() {
    sh("verify multifa 2..463")
        .exits(0)
        .prints("462 of 462 are right");
    sh("verify multifa 999 --memory 4000")
        .exits(0)
        .prints("2565 digits");
    sh("verify koetke.bas 0..40")
        .exits(0)
        .prints("41 of 41 are right")
        .says("dartmouth");
}

#[test]
#[ignore = "needs ../shared"]
fn verify_catches_their_faults() {
    sh("verify multifa 0").exits(3).prints("0! is wrong");
    sh("verify multifa 1").exits(3).prints("1! is wrong");
    sh("verify multifa 464").exits(1).says("error 4 in line 30");
    sh("verify koetke 41").exits(3).prints("41! is wrong");
    sh("verify koetke-short 20")
        .exits(3)
        .prints("10 of 19 digits");
}

#[test]
#[ignore = "needs ../shared"]
fn they_run_straight_from_their_articles() {
    assert_eq!(
        sh("run multifa-paper.txt --input 20")
            .ok()
            .split_whitespace()
            .collect::<Vec<_>>(),
        ["0.00243", "0.02008", "0.66400"]
    );
    sh("verify multifa-paper.txt 20")
        .exits(0)
        .prints("mask hides");
    sh("run koetke-article.txt")
        .exits(2)
        .says("2 listings")
        .says("--listing");
    sh("verify koetke-article.txt 40 --listing 2 --repair")
        .exits(0)
        .says("`NFXT` to `NEXT`");
}

#[test]
#[ignore = "needs ../shared"]
fn bigfact_takes_fewer_statements_than_multifa_and_goes_further() {
    let statements = |program: &str| {
        let events = sh(&format!("run {program} --input 123 --json")).ok();
        serde_json::from_str::<serde_json::Value>(events.lines().last().unwrap()).unwrap()["statements"].as_u64().unwrap()
    };
    assert!(statements("bigfact") < statements("multifa"));
    sh("verify bigfact 464").exits(0);
}
