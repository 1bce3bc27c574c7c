//! Which model a listing gets.

use pc1211_basic::Model;

use super::*;

#[test]
fn what_only_the_teletype_has_chooses_it() {
    for (text, reason) in [
        ("10 DIM A(5)", "line 10 has `DIM`"),
        ("10 LET B(1)=2", "the array `B()`"),
        ("10 A(1,2)=2", "two dimensions"),
        (
            "10 PRINT \"A\";\n20 PRINT SQR(2)",
            "`;` at the end of PRINT",
        ),
        ("10 PRINT A,B,C", "PRINT zones"),
        ("10 READ A\n20 DATA 1", "`READ`"),
        ("10 DEF FNA(X)=X*X", "`DEF`"),
        ("10 ON A GOTO 10,10", "`ON`"),
        ("10 A=1\n1000 END", "line 1000 has a number over 999"),
        ("10 INPUT A,B1", "the variable `B1`"),
        ("10 E1=2\n20 PRINT E1", "the variable `E1`"),
        ("10 PRINT INT(6*RND)", "`RND`"),
        ("10 REM IT'S HERE\n20 PRINT TAB(3);\"IT'S\"", "`TAB`"),
    ] {
        let listing = load(text);
        assert_eq!(
            (listing.model.name, listing.notes.len()),
            ("dartmouth", 1),
            "{text}"
        );
        assert!(
            messages(&listing, NoteKind::Model)[0].contains(reason),
            "{:?}",
            listing.notes
        );
    }
}

#[test]
fn a_slip_leaves_a_pocket_program_on_the_pocket_computer() {
    for text in [
        "10 INPUT N\n20 LET F=N*2\n30 PRINT F\n40 END",
        "10 IF A>1 B=2",
        "10 IF A>1 THEN PRINT A",
        "10 A=B(C+1)",
        "10 A=B2",
        "10 PRINT \"A\"B",
        "10 A=SQR(2)",
        "10 \"A\" INPUT N\n20 PRINT N;",
        "10 BEEP 1\n20 B(1)=2",
        "10 R=2\n20 A=RND",
    ] {
        assert_eq!(load(text).model.name, "pc1211", "{text}");
    }
}

#[test]
fn a_given_model_and_memory_are_kept() {
    let given =
        options(|options| (options.model, options.memory) = (Model::named("pc1210"), Some(500)));
    let listing = load_with("10 DIM A(5)", &given);
    assert_eq!((listing.model.name, listing.model.steps), ("pc1210", 500));

    let listing = load_with(
        "10 DIM A(5)",
        &options(|options| options.memory = Some(70_000)),
    );
    assert_eq!(
        (listing.model.name, listing.model.steps),
        ("dartmouth", 70_000)
    );
}

#[test]
fn go_to_in_two_words_is_the_teletypes() {
    assert_eq!(load("10 GO TO 20\n20 END").model.name, "dartmouth");
}
