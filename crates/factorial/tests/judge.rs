//! Verdicts on the ways in which programs print a factorial, rightly and wrongly.

use std::num::NonZeroUsize;

use pc1211_factorial::Outcome::{Different, Exact, Masked, Rounded};
use pc1211_factorial::{Error, Outcome, Printed, Verdict, factorial, judge};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn value(number: &str) -> (i64, i32) {
    let (mantissa, exponent) = number.split_once('E').unwrap_or((number, "0"));
    let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let exponent = exponent.parse::<i32>().unwrap() - decimals.len() as i32;
    ([whole, decimals].concat().parse().unwrap(), exponent)
}

/// Lines parted by `|`. Each is its text, then `@` and its values unless those are just the text.
fn output(lines: &str) -> Vec<Printed> {
    let line = |line: &str| {
        let (text, values) = line.split_once('@').unwrap_or((line, line));
        Printed {
            text: format!("{text:>24}"),
            values: values.split_whitespace().map(value).collect(),
        }
    };
    lines.split('|').map(line).collect()
}

fn verdict(n: u64, lines: &str) -> Verdict {
    judge(n, &output(lines), None).unwrap()
}

#[track_caller]
fn check(n: u64, lines: &str, outcome: Outcome) {
    let verdict = verdict(n, lines);
    assert_eq!(verdict.outcome(), outcome, "{lines}\n{verdict}");
}

/// The digits of N! in blocks, the first filled out with zeros.
fn blocks(n: u64, width: usize) -> Vec<String> {
    let digits = factorial(n).unwrap().to_string();
    let digits = "0".repeat(digits.len().next_multiple_of(width) - digits.len()) + &digits;
    (0..digits.len())
        .step_by(width)
        .map(|start| digits[start..][..width].to_owned())
        .collect()
}

/// The last 49 digits of N! after a zero, in teletype rows.
fn teletype(n: u64) -> String {
    let digits = blocks(n, 49).pop().unwrap();
    let cells: Vec<_> = format!("0{digits}")
        .chars()
        .map(|digit| format!(" {digit} "))
        .collect();
    cells
        .chunks(24)
        .map(<[_]>::concat)
        .collect::<Vec<_>>()
        .join("|")
}

#[test]
fn blocks_pass_in_every_form() {
    for lines in [
        "0.0024329|0.0200817|0.6640000",
        "0.0024329|0.0200817|0.664",
        "2.4329E-03|2.00817E-02|0.664",
        "24329.|200817.|6640000.",
        "0.|24329.|200817.|6640000.",
        "24329.|0.0200817|0.664",
        "24329.   200817.|6640000.",
        "24329.200817.6640000.@24329 200817 6640000",
        "0.00243290.02008170.664@.0024329 .0200817 .664",
        "2.4329E-032.00817E-02@.0024329 .0200817|0.664",
        "0024329@|0200817@|6640000@",
        "24329.|0200817.@200817|6640000.",
        "2,432,902,008,176,640,000@",
        "2.|432.|902.|8.|176.|640.|0.",
        "20.! =@20|24329.|200817.|6640000.|DIGITS: 19.@19",
        "20! =@|-----@|24329.|200817.|6640000.|DONE@",
        "20.!=24329.@20 24329|200817.|6640000.",
        "N=20.@20|B3.:24329.@3 24329|B2.:200817.@2 200817|B1.:6640000.@1 6640000",
    ] {
        check(20, lines, Exact);
    }
}

#[test]
fn teletype_rows_pass_until_a_digit_is_lost() {
    for n in 0..=40 {
        check(n, &teletype(n), Exact);
    }
    assert_eq!(
        verdict(41, &teletype(41)).to_string(),
        "41! is wrong: digit 1 should be 3 and is missing (49 digits printed, 50 expected)
  printed   3452 52661 31638 07108 17006 20534 40751 66515 20000 00000
  expected 33452 52661 31638 07108 17006 20534 40751 66515 20000 00000
           ^"
    );
}

#[test]
fn a_mask_that_hides_digits_is_a_warning() {
    let verdict = verdict(20, "0.00243@.0024329|0.02008@.0200817|0.66400");
    assert_eq!(verdict.outcome(), Masked);
    assert_eq!(verdict.groups(), ["24329", "0200817", "6640000"]);
    assert!(verdict.to_string().contains(
        "warning: the values are right, but the display hides digits, first in `0.00243`"
    ));
    check(2, "0.00000@.0000002", Masked);
    check(5, "0.00001@.000012", Masked);
    check(20, "0.00243@.0024328|0.02008@.0200817|0.66400", Different);
}

#[test]
fn a_single_number_is_exact_or_rounded_or_wrong() {
    check(13, "6227020800.", Exact);
    check(15, "1.307674368E 12@1307674368E3", Exact);
    check(5, "N= 5.@5|F= 120.@120|DIGITS: 3.@3", Exact);
    check(20, "20.!=2.432902008E 18@20 2432902008E9", Rounded);
    check(69, "1.711224522E98", Rounded);
    check(13, "6227020801.", Different);
    check(20, "2.432902108E18", Different);
    check(20, "2.432902008E17", Different);
    check(20, "2.432902008E19", Different);
    assert_eq!(
        verdict(20, "2.432902008E18").summary(),
        "20! is rounded: 10 of 19 digits"
    );
}

#[test]
fn no_width_excuses_a_fault() {
    check(0, "0.0000002", Different);
    check(1, "0.0000002", Different);
    check(1, "N= 1.@1", Different);
    check(5, "0.0001200", Different);
    check(5, "12.", Different);
    check(5, "-120.", Different);
    check(5, "120.5", Different);
    check(5, "120.|0.", Different);
    check(5, "9120.@120", Different);
    check(5, "1E2000000000", Different);
    check(20, "24329.|200817.", Different);
    check(20, "24329.|200817.|664.", Different);
    check(20, "1.|24329.|200817.|6640000.", Different);
    check(20, "6640000.|200817.|24329.", Different);
    check(20, "24329@|200817@|6640000@", Different);
    assert_eq!(
        verdict(5, "HELLO@").to_string(),
        "5! is wrong: the program printed no answer"
    );
}

#[test]
fn a_given_width_is_kept_to() {
    let at = |width| {
        judge(
            20,
            &output("24329.|200817.|6640000."),
            NonZeroUsize::new(width),
        )
    };
    assert_eq!(at(7).unwrap().outcome(), Exact);
    assert_eq!(at(8).unwrap().outcome(), Different);
    assert_eq!(at(6).unwrap().groups(), ["24329", "200817", "??????"]);
    assert!(matches!(at(usize::MAX), Err(Error::TooWide { .. })));
}

#[test]
fn the_report_points_at_the_first_difference() {
    assert_eq!(
        verdict(20, "24329.|200917.|6640000.").to_string(),
        "20! is wrong: digit 10 of 19 is 9 and should be 8
  printed    24329 0200917 6640000
  expected   24329 0200817 6640000
                       ^"
    );
}

#[test]
fn a_long_report_is_abridged_round_the_difference() {
    let mut blocks = blocks(3_000, 7);
    blocks[600] = "1234567".to_owned();
    let report = verdict(3_000, &blocks.join("|")).to_string();
    assert!(report.contains("\n  printed  1234567 "), "{report}");
    assert_eq!(
        (report.lines().count(), report.matches("...").count()),
        (12, 2),
        "{report}"
    );
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1211),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn right_blocks_pass_and_any_slip_fails(
        n in 20..200_u64,
        width in 1..=10_usize,
        as_fractions: bool,
        place: prop::sample::Index,
        step in 1..10_u8,
    ) {
        let outcome = |blocks: &[String]| {
            let line = |block: &String| match as_fractions {
                true => format!("0.{}", block.trim_end_matches('0')),
                false => format!("{}.", block.parse::<u64>().unwrap()),
            };
            verdict(n, &blocks.iter().map(line).collect::<Vec<_>>().join("|")).outcome()
        };
        let mut blocks = blocks(n, width);
        prop_assert_eq!(outcome(&blocks), Exact);

        let place = place.index(blocks.len());
        let mut block = blocks.remove(place);
        prop_assert_eq!(outcome(&blocks), Different);

        let last = block.pop().unwrap() as u8 - b'0';
        blocks.insert(place, format!("{block}{}", (last + step) % 10));
        prop_assert_eq!(outcome(&blocks), Different);
    }

    #[test]
    fn any_output_gets_a_verdict(
        n in 0..30_u64,
        width in 0..12_usize,
        lines in prop::collection::vec(
            ("[0-9 .E=!N√\x1b-]{0,24}", prop::collection::vec((any::<i64>(), -30..30), 0..3)),
            0..5,
        ),
    ) {
        let output: Vec<_> = lines.into_iter().map(|(text, values)| Printed { text, values }).collect();
        let verdict = judge(n, &output, NonZeroUsize::new(width)).unwrap();
        let report = verdict.to_string();
        prop_assert!(report.starts_with(&verdict.summary()) && !report.contains('\x1b'));
    }
}

#[test]
fn n_may_be_echoed_before_the_answer() {
    check(10, "10. 3628800.", Exact);
    check(10, "10. 3628801.", Different);
    check(10, "11. 3628800.", Different);
    check(1, "1.", Exact);
}

#[test]
fn text_that_changes_the_number_fails() {
    let before = [
        "-", "- ", "-0", ".", ". ", "0.", "0.0", "1", "1E", "1/", "2 * ", "10^", "√",
    ];
    let after = [
        "E5", "E 05", "E-1", "5", " 0", "-", " -", "%", "K", "!", "*10", "/2",
    ];
    // As the pocket computer and as the teletype show the number.
    for number in ["120.", " 120 "] {
        let before = before.map(|text| format!("{text}{number}"));
        let after = after.map(|text| format!("{number}{text}"));
        for text in before.iter().chain(&after) {
            check(5, &format!("{text}@120"), Different);
            check(5, &format!("5.!={text}@5 120"), Different);
            check(5, &format!("F={text}@120"), Different);
        }
    }
    check(5, "--120.@120", Different);
    check(5, "- 120@", Different);
    check(5, "ANSWER -120.@120", Different);
    check(1, "1.E5@1", Different);
    check(20, "24329.|-200817.@200817|6640000.", Different);
    check(20, "24329.-200817.@24329 200817|6640000.", Different);
    check(20, "-2.432902008E 18@2432902008E9", Different);
    assert!(
        verdict(5, "-120.@120")
            .to_string()
            .ends_with("\nnote: a sign, a point or other text changes the number in `-120.`")
    );
}

#[test]
fn text_that_leaves_the_number_alone_passes() {
    for lines in [
        "00120.@120",
        "120.00@120",
        "+120.@120",
        "120 .@120",
        "1.20E 02@120",
        "--- 120. ---@120",
        "*** 120.@120",
        "ANS.120.@120",
        "F....120.@120",
        "F=...120.@120",
        "ANSWER - 120.@120",
        "ANSWER --> 120.@120",
        "FACTORIAL 5. 120.@5 120",
        "5.EQUALS 120.@5 120",
        "5.! IS 120@5",
        "1 20.@20",
        "N,F= 5. 120.@5 120",
    ] {
        check(5, lines, Exact);
    }
    check(20, "F=2,432,902,008,176,640,000@", Exact);
    check(20, "2.4329E+18@2432902008E9", Rounded);
    check(12, "4.79002E+08@479001600", Masked);
}

#[test]
fn the_edge_of_the_display_hides_digits() {
    check(20, "24329.    200817.    664@24329 200817 6640000", Masked);
    check(20, "24329.           200817.@24329 200817 6640000", Masked);
    check(15, "FACTORIAL=1.307674368E 1@1307674368E3", Masked);
    check(15, "THE FACTORIAL IS 1.30767@1307674368E3", Masked);
}

#[test]
fn numbers_that_are_passed_over_are_named() {
    let passed_over = |lines: &str| verdict(5, lines).passed_over();
    let sentence = |number: &str, line: &str| {
        format!("{number} in `{line}` is passed over: it is not read as part of the answer")
    };
    check(5, "120.|ANSWER 121.@121", Exact);
    assert_eq!(
        passed_over("120.|ANSWER 121.@121"),
        [sentence("121", "ANSWER 121.")]
    );
    assert_eq!(
        passed_over("G=-7. H=0.5@-7 0.5|F=120.@120"),
        [
            sentence("-7", "G=-7. H=0.5"),
            sentence("0.5", "G=-7. H=0.5")
        ]
    );
    assert_eq!(passed_over("6.!=120.@6 120"), [sentence("6", "6.!=120.")]);
    assert_eq!(passed_over("\x1b9 X@|120."), [sentence("9", "?9 X")]);
    for lines in [
        "120.",
        "F=120.@120",
        "5.! =@5|120.",
        "N= 5.@5|120.",
        "5. 120.",
    ] {
        assert_eq!(passed_over(lines), [""; 0], "{lines}");
    }
    let many = passed_over(&("STEP 1.@1|".repeat(1000) + "120."));
    assert_eq!(many.len(), 11);
    assert_eq!(many[10], "990 more numbers are passed over");
}
