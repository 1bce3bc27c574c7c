//! A scanner's slips.

use super::*;

fn mended(text: &str) -> Listing {
    load_with(text, &options(|options| options.repair = true))
}

#[test]
fn slips_are_mended() {
    for (text, expected) in [
        ("10 G0T0 1O0", "10 GOTO 100"),
        ("10 PRlNT A", "10 PRINT A"),
        ("10 1F A G0SUB l0", "10 IF A GOSUB 10"),
        ("10 FOR 1=l T0 N-l", "10 FOR I=1 TO N-1"),
        ("10 NEXT 1", "10 NEXT I"),
        ("10 RETUBN", "10 RETURN"),
        ("10 PRNT A", "10 PRINT A"),
        ("10 a=1\n\n20 prnt a", "10 A=1|20 PRINT A"),
        ("10 INPUTT A", "10 INPUT A"),
        ("10 NFXTI", "10 NEXT I"),
        ("10 A=I5+2O5", "10 A=15+205"),
        ("10 INPUT \"N=\":N", "10 INPUT \"N=\";N"),
        ("10 PRINT \"T0 l\":A:G0TO 10", "10 PRINT \"T0 l\";A:GOTO 10"),
        ("10 A=SlN X:BFEP 1", "10 A=SIN X:BEEP 1"),
        ("lO A=1\n2O B=2\nI00 END", "10 A=1|20 B=2|100 END"),
        ("10 DlM B(9)\n20 PRINT B(1):", "10 DIM B(9)|20 PRINT B(1);"),
    ] {
        assert_eq!(lines(&mended(text)), expected.to_uppercase());
    }
}

#[test]
fn every_change_is_listed() {
    let listing = mended("10 A=0\n2O FOR K=l T0 9");
    assert_eq!(
        messages(&listing, NoteKind::Repair),
        [
            "line 20: changed the number `2O` to `20`",
            "line 20: changed `l` to `1`",
            "line 20: changed `T0` to `TO`",
        ]
    );
    assert_eq!(pointed(listing.notes[2].place.as_ref().unwrap()), (2, "T0"));
}

#[test]
fn a_line_that_parses_or_cannot_be_mended_is_left_alone() {
    for text in [
        "10 A=1O+I",
        "10 PRINT A:B=1",
        "10 PRINT A:",
        "10 A=(1+",
        "10 REM T0 l:",
    ] {
        let listing = mended(text);
        assert_eq!(
            (lines(&listing), listing.notes.len()),
            (text.to_uppercase(), 0)
        );
    }
}

#[test]
fn without_the_option_damage_suggests_it() {
    let error = refusal("10 A=1\nl5 B=2\n20 END");
    assert_eq!(error.message, "`l5` is not a line number");
    assert!(error.help.unwrap().contains("--repair"));

    let listing = load("10 G0TO 10");
    assert_eq!(lines(&listing), "10 G0 TO 10");
    assert_eq!(
        listing.notes[0].help.as_deref(),
        Some("`--repair` changes `G0TO` to `GOTO`")
    );
}

#[test]
fn a_small_l_that_parses_is_pointed_out() {
    check(1, &[("10 A=B-l", "10 A=B-L")]);
    check(0, &[("10 a=b-l\n20 l=2", "10 A=B-L|20 L=2")]);
}

#[test]
fn a_row_with_slips_in_number_and_keyword_is_not_lost() {
    for (scanned, meant) in [
        ("l0 1NPUT N\n20 PRINT N", "10 INPUT N\n20 PRINT N"),
        ("10 A=1\n\n2O PR1NT A", "10 A=1\n20 PRINT A"),
        ("100 END\nl2O G0TO 1O0", "100 END\n120 GOTO 100"),
        ("10 FOR I=1 TO 2\n\n2O NFXT I", "10 FOR I=1 TO 2\n20 NEXT I"),
    ] {
        assert_eq!(mended(scanned).program, load(meant).program, "{scanned}");
        assert!(refusal(scanned).help.unwrap().contains("--repair"));
    }
}

#[test]
fn no_real_word_is_made_into_another() {
    for (model, text) in [
        ("dartmouth", "10 IF A<0 OR A>9 THEN 10"),
        ("dartmouth", "10 IF A<0OR A>9 THEN 10"),
        ("dartmouth", "10 XOR I=1 TO 2"),
        ("pc1211", "10 READ A"),
        ("pc1211", "10 LPRINT A"),
        ("pc1211", "10 WEND"),
        ("pc1211", "10 PRINT TAB(3)"),
        ("pc1211", "10 A=LEN(B)"),
        ("pc1211", "10 A=ATAN(B)"),
        ("pc1211", "10 A=SINH(B)"),
        ("pc1211", "10 GET A=1"),
    ] {
        let given = options(|options| {
            (options.model, options.repair) = (pc1211_basic::Model::named(model), true)
        });
        assert_eq!(load_with(text, &given).notes, [], "{text}");
    }
}
