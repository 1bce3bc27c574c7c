//! `factorial` and `verify`.

use pc1211_programs::CATALOGUE;

use crate::support::Sandbox;

#[test]
fn the_four_methods_agree() {
    let sandbox = Sandbox::new();
    for method in ["fast", "digits", "blocks", "longmult"] {
        let digits = |n| sandbox.sh(&format!("factorial {n} --method {method}")).ok();
        assert_eq!([digits(0), digits(13)], ["1\n", "6227020800\n"]);
        assert_eq!([digits(34).len(), digits(100).len()], [40, 159]);
        assert_eq!(digits(2000), sandbox.sh("factorial 2000 --threads 3").ok());
    }
}

#[test]
fn bigfact_shows_its_blocks() {
    for n in [0, 20, 69] {
        insta::assert_snapshot!(
            format!("bigfact_{n}"),
            Sandbox::new().sh(&format!("run bigfact --input {n}")).ok()
        );
    }
}

#[test]
fn every_bundled_factorial_is_right_over_the_range_it_claims() {
    let bundled = CATALOGUE.iter().filter(|entry| entry.listing.is_some());
    let ranges: Vec<_> = bundled
        .filter_map(|entry| Some((entry.name, entry.factorials?)))
        .collect();
    assert_eq!(ranges.len(), 3);
    for (name, (lowest, highest)) in ranges {
        let count = highest - lowest + 1;
        Sandbox::new()
            .sh(&format!("verify {name} {lowest}..{highest}"))
            .exits(0)
            .prints(&format!("{count} of {count} are right"));
    }
}

#[test]
fn verify_points_at_the_first_wrong_digit() {
    let sandbox =
        Sandbox::with("10 PRINT \"HELLO 1\":INPUT N:PRINT 62:PRINT 2702:PRINT 801:GOTO 10");
    insta::assert_snapshot!(sandbox.sh("verify p.bas 13").exits(3).out);
    let sandbox = Sandbox::with("10 INPUT N:PRINT 62:PRINT 2702:PRINT 800:GOTO 10");
    sandbox.sh("verify p.bas 13").exits(0).prints("blocks of 4");
    sandbox.sh("verify p.bas 13 --width 5").exits(3);
}

#[test]
fn verify_reports_a_program_that_does_not_answer() {
    Sandbox::with("10 INPUT N:GOTO 20")
        .sh("verify p.bas 3")
        .exits(1)
        .says("error 2 in line 10")
        .says("N = 3");
    Sandbox::with("10 INPUT N\n20 GOTO 20")
        .sh("verify p.bas 3 --max-steps 99")
        .exits(4);
    Sandbox::with("10 INPUT N,M").sh("verify p.bas 3").exits(4);
    Sandbox::with("10 INPUT N").sh("verify p.bas 3").exits(3);
    Sandbox::new().sh("verify bigfact 5..2").exits(2);
}
