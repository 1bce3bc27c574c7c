//! Saving, opening, following a file, and merging pasted lines.

use pc1211_app::HostKey::*;
use pc1211_app::{Command, HostRequest};

use super::Bench;

const COMMENTED: &str = "' Doubles A\n10 A=21\n' Now show it\n20 PRINT 2A\n";

#[test]
fn a_program_is_saved_as_a_listing_or_a_tape_and_opened_again() {
    let mut bench = Bench::new("");
    bench.press(&[F(5)]).keys("10 print 6*7\n");
    bench.press(&[Ctrl('w')]).keys("Ωμέγα\n");
    assert_eq!(bench.file("programs/Ωμέγα.bas"), "10 PRINT 6*7\n");
    bench.press(&[Ctrl('w')]).keys("/tapes/side a.wav\nnew\n");

    bench.press(&[F(2), Home, Enter]).keys("tap\n");
    assert_eq!(bench.dialog(), "Open /tapes|../|side a.wav");
    assert_eq!(bench.keys("side\nrun\n").display(), "42.");
}

#[test]
fn nothing_is_overwritten_unasked() {
    let mut bench = Bench::new("10 END");
    bench.files.insert("other.bas", "20 END");
    bench.press(&[Ctrl('w')]).keys("other\n");
    assert_eq!(bench.dialog(), "other.bas exists|Keep both|Replace");
    bench.press(&[Enter]);
    assert_eq!(
        [bench.file("other.bas"), bench.file("other-1.bas")],
        ["20 END", "10 END"]
    );
}

#[test]
fn saving_and_copying_keep_the_comments() {
    let mut bench = Bench::new(COMMENTED);
    let edited = COMMENTED.replace("A=21", "A=4");
    bench
        .press(&[F(5)])
        .keys("10 a=4\n")
        .press(&[Ctrl('s'), Enter, Enter]);
    assert_eq!(bench.file("program.bas"), edited);
    assert_eq!(bench.wait(1.0).dialog(), "");
    let requests = bench.press(&[Ctrl('a')]).app.take_requests();
    assert_eq!(requests, [HostRequest::Copy(edited)]);
}

#[test]
fn a_file_whose_text_cannot_be_kept_is_saved_beside() {
    let article = "The first program:\n\n10 PRINT 1\n20 END\n\nAnd here is the second of them:\n\n10 PRINT 2\n20 END\n";
    let mut bench = Bench::new("");
    bench.files.insert("article.txt", article);
    bench.command(Command::Open("article.txt".into()));
    assert!(bench.dialog().ends_with("|Number 1|Number 2"));
    bench.press(&[Down, Enter, Ctrl('w'), Enter, Enter]);
    assert_eq!(bench.file("article.txt"), article);
    let saved = bench.file("article-1.txt");
    assert!(saved.contains("' 10 PRINT 1") && saved.ends_with("\n10 PRINT 2\n20 END\n"));
}

#[test]
fn a_changed_file_is_loaded_within_a_second_and_the_variables_stay() {
    let mut bench = Bench::new("10 PRINT B");
    bench
        .keys("b=6\n")
        .files
        .insert("program.bas", "10 PRINT 7B");
    assert_eq!(bench.wait(0.5).keys("run\n").display(), "42.");
}

#[test]
fn a_half_written_or_faulty_file_leaves_the_old_program() {
    let mut bench = Bench::new("10 PRINT 1");
    for (text, reason) in [
        ("", "empty"),
        ("10 PRINT 2+", "line 10"),
        ("10 GOTO 50", "no line 50"),
    ] {
        bench.files.insert("program.bas", text);
        let message = bench.wait(0.5).message();
        assert!(
            message.contains("not loaded again") && message.contains(reason),
            "{message}"
        );
        assert_eq!(bench.listing(), "10 PRINT 1\n");
    }
}

#[test]
fn a_program_that_is_edited_or_running_is_not_replaced_unasked() {
    for keys in [
        &[F(5), Char('5'), Char('E'), Char('.'), Enter][..],
        &[Char('r'), Char('.'), Enter],
    ] {
        let mut bench = Bench::new("10 GOTO 10");
        let before = bench.press(keys).listing();
        bench.files.insert("program.bas", "10 PRINT 2");
        assert_eq!(
            bench.wait(0.5).dialog(),
            "program.bas has changed|Load it|Not now"
        );
        assert_eq!(bench.listing(), before);
        assert_eq!(bench.press(&[Enter]).listing(), "10 PRINT 2\n");
        assert_eq!(bench.paper().contains("kept as"), before.contains("END"));
    }
}

#[test]
fn pasted_lines_are_merged_if_the_user_agrees() {
    let mut bench = Bench::new("10 A=1\n20 B=2\n30 C=3\n40 PRINT A");
    bench.paste("20 B=5\n25 D=4\n30\n");
    assert!(bench.dialog().ends_with("|Merge|Replace"));
    assert_eq!(
        bench.press(&[Enter]).listing(),
        "10 A=1\n20 B=5\n25 D=4\n40 PRINT A\n"
    );
    assert!(
        bench
            .paste("40 PRINT B")
            .dialog()
            .ends_with("|Merge|Type it")
    );
    assert_eq!(bench.keys("\nrun\n").display(), "5.");
    bench.paste("1 A=7\n2 PRINT A\n").press(&[Down, Enter]);
    assert_eq!(bench.listing(), "1 A=7\n2 PRINT A\n");
}
