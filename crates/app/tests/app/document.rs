//! The program as it was written: its file, undo, merging and kept versions.

use pc1211_app::HostKey::*;
use pc1211_app::{Command, Settings, Storage};
use pc1211_listing::Encoding;
use pc1211_machine::Machine;

use super::Bench;

const GAME: &str = "' My game\n10 A=21  ' half\n20 PRINT 2A\n";

impl Bench {
    pub fn text(&mut self) -> String {
        self.app.draft().text.clone()
    }

    /// Another start, with the same files and the memory that was saved.
    fn restart(&mut self) -> &mut Bench {
        self.app.save_memory().unwrap();
        let mut settings = Settings::default();
        settings.machine = Machine::restore(&self.saved.memory.lock().unwrap()).ok();
        self.app = Bench::start(&self.files, &self.saved, settings);
        self
    }

    fn kept_names(&self) -> Vec<String> {
        let paths = self.files.list("/programs".as_ref()).unwrap();
        Vec::from_iter(
            paths
                .iter()
                .map(|it| it.file_name().unwrap().display().to_string()),
        )
    }
}

fn with_tape(program: &str) -> Bench {
    let mut settings = Settings::default();
    settings.tape = Some("t.wav".into());
    Bench::with(program, settings)
}

#[test]
fn a_file_that_has_changed_is_named_and_enter_does_not_replace_it() {
    let mut bench = Bench::new(GAME);
    let newer = format!("{GAME}30 GOSUB 500\n");
    bench.files.insert("program.bas", &newer);
    assert!(bench.wait(0.5).message().contains("not loaded again"));
    for _ in 0..2 {
        let question = bench.press(&[Ctrl('w'), Enter]).dialog();
        assert_eq!(
            question,
            "program.bas has changed since it was read|Keep both|Replace"
        );
        bench.press(&[Escape]).restart();
    }
    bench.press(&[Ctrl('w'), Enter, Down]);
    // It changes again while the question is open.
    let newest = format!("{newer}40 END\n");
    bench.files.insert("program.bas", &newest);
    assert!(bench.press(&[Enter]).dialog().contains("has changed"));
    bench.press(&[Down, Enter]);
    assert_eq!(bench.file("program.bas"), GAME);
    assert_eq!(bench.kept(), [newest]);
}

#[test]
fn a_program_from_tape_does_not_go_into_the_old_one_s_file() {
    let mut bench = with_tape("10 PRINT 1");
    bench
        .keys("csave\"other\"\n")
        .files
        .insert("game.bas", GAME);
    bench.command(Command::Open("game.bas".into()));
    bench.keys("cload\"other\"\n").press(&[Ctrl('w'), Enter]);
    assert_eq!(bench.file("game.bas"), GAME);
    assert_eq!(bench.file("programs/OTHER.bas"), "10 PRINT 1\n");
}

#[test]
fn new_says_how_to_take_it_back_and_undo_brings_the_variables_too() {
    let mut bench = Bench::new(GAME);
    assert!(bench.keys("b=7\nnew\n").message().contains("Ctrl+Z"));
    assert_eq!(bench.keys("b\n").display(), "0.");
    assert!(
        bench
            .press(&[Ctrl('z')])
            .message()
            .starts_with("Undone: NEW")
    );
    assert_eq!(
        (bench.text(), bench.keys("b\n").display()),
        (GAME.into(), "7.".into())
    );
    assert_eq!(bench.press(&[Ctrl('u')]).listing(), "");
}

#[test]
fn undo_goes_back_past_a_save_and_the_file_is_still_the_program_s_own() {
    let mut bench = Bench::new(GAME);
    bench.press(&[F(5)]).keys("10a=4\n");
    assert_eq!(bench.text(), GAME.replace("21", "4"));
    bench.press(&[Ctrl('w'), Enter, Enter, Ctrl('z'), Ctrl('w'), Enter]);
    assert_eq!(bench.dialog(), "program.bas exists|Replace|Keep both");
    assert_eq!(bench.press(&[Enter]).file("program.bas"), GAME);
}

#[test]
fn a_reload_leaves_what_is_half_typed() {
    let mut bench = Bench::new(GAME);
    bench.press(&[F(5)]).keys("30 pri");
    bench.files.insert("program.bas", "10 A=1\n");
    bench.wait(0.5).keys("nt a\n");
    assert_eq!(bench.listing(), "10 A=1\n30 PRINT A\n");
}

#[test]
fn a_file_is_still_followed_after_a_restart() {
    let mut bench = Bench::new(GAME);
    assert_eq!(bench.restart().text(), GAME);
    bench.files.insert("program.bas", "' Newer\n10 END\n");
    assert_eq!(bench.wait(0.5).text(), "' Newer\n10 END\n");
    assert_eq!(bench.kept_names(), [""; 0]);
}

#[test]
fn a_file_in_another_encoding_is_saved_any_number_of_times() {
    let mut settings = Settings::default();
    settings.options.reader.encoding = Some(Encoding::ShiftJis);
    let mut bench = Bench::with("", settings);
    bench.files.insert("j.bas", b"' \x8a\x4b\x8f\xe6\n10 A=1\n");
    for line in ["20b=2\n", "30c=3\n"] {
        bench.command(Command::Open("j.bas".into()));
        bench
            .press(&[F(5)])
            .keys(line)
            .press(&[Ctrl('w'), Enter, Enter]);
    }
    assert_eq!(
        bench.file("j.bas"),
        "\u{FEFF}' 階乗\n10 A=1\n20 B=2\n30 C=3\n"
    );
}

#[test]
fn a_wrapped_listing_keeps_its_form_in_its_file() {
    let wrapped = "10:A=1\n20:PRINT A+\n   2\n";
    let mut bench = Bench::new(wrapped);
    bench
        .press(&[F(5)])
        .keys("10a=5\n")
        .press(&[Ctrl('w'), Enter, Enter]);
    assert_eq!(bench.file("program.bas"), wrapped.replace("A=1", "A=5"));
}

#[test]
fn a_merge_keeps_the_comments_of_both() {
    let mut bench = Bench::new(GAME);
    bench
        .paste("Please try this one:\n\n' Round it\n15 A=INT A\n")
        .press(&[Enter]);
    let merged = "' My game\n10 A=21  ' half\n' Round it\n15 A=INT A\n20 PRINT 2A\n";
    assert_eq!(bench.text(), merged);
}

#[test]
fn corrections_for_a_dartmouth_program_are_asked_about() {
    let mut bench = Bench::new("10 DIM F(3)\n20 LET A=1\n30 PRINT A\n40 END\n");
    let question = bench.paste("20 LET A=2\n30 PRINT A+1\n").dialog();
    assert!(question.ends_with("|Merge|Replace"), "{question}");
    let merged = "10 DIM F(3)\n20 LET A=2\n30 PRINT A+1\n40 END\n";
    assert_eq!(bench.press(&[Enter]).listing(), merged);
}

#[test]
fn corrections_go_into_the_part_that_they_are_for() {
    let parts = "10 \"A\" INPUT N\n20 PRINT N*2\n30 END\n10 \"B\" BEEP 1\n20 STOP\n30 END\n";
    let mut bench = Bench::new(parts);
    let question = bench.paste("10 \"A\" INPUT M\n20 PRINT M*2\n").dialog();
    assert!(
        question.ends_with("|Into part 1|Into part 2|Replace"),
        "{question}"
    );
    let merged = parts.replace("INPUT N", "INPUT M").replace("N*2", "M*2");
    assert_eq!(bench.press(&[Enter]).listing(), merged);
}

#[test]
fn one_of_several_pasted_listings_is_picked() {
    let post = "The first program:\n\n10 PRINT 1\n20 END\n\nAnd here is the second of them:\n\n10 PRINT 2\n20 END\n";
    let mut bench = Bench::new("");
    assert!(bench.paste(post).dialog().ends_with("|Number 1|Number 2"));
    assert_eq!(
        bench.press(&[Down, Enter]).listing(),
        "10 PRINT 2\n20 END\n"
    );
}

#[test]
fn kept_versions_have_the_name_come_newest_first_and_can_be_deleted() {
    let mut bench = Bench::new(GAME);
    bench
        .press(&[F(5)])
        .keys("10a=1\nnew\n")
        .press(&[Ctrl('z')])
        .keys("10a=2\nnew\n");
    let picker = bench.press(&[F(2)]).keys("kept").scene().overlay.unwrap();
    let rows = picker.picker().unwrap().choices.iter();
    let rows = Vec::from_iter(rows.map(|it| format!("{} {}", it.name, it.description)));
    assert_eq!(
        rows,
        [
            "program Kept: 10 A=2  ' half",
            "program Kept: 10 A=1  ' half"
        ]
    );
    assert_eq!(
        bench.press(&[Delete]).dialog(),
        "Delete program-kept-2.bas?|Delete|Keep it"
    );
    assert_eq!(bench.press(&[Enter]).kept_names(), ["program-kept-1.bas"]);
    assert_eq!(bench.keys("kept\n").text(), GAME.replace("21", "1"));
    assert!(!bench.press(&[F(2)]).app.can_delete_choice(1));
}

#[test]
fn a_kept_version_opens_with_its_model_and_memory() {
    let large = String::from_iter((1..=400).map(|it| format!("{it} A=A+1\n")));
    let mut bench = Bench::new("");
    assert!(bench.paste(&large).dialog().ends_with("|More memory"));
    let model = *bench.press(&[Enter]).app.machine().basic().model();
    bench.command(Command::Open("ttyfact".into())).restart();
    bench.press(&[F(2)]).keys("kept\n");
    assert_eq!(
        (bench.listing(), *bench.app.machine().basic().model()),
        (large, model)
    );
}

#[test]
fn chain_in_a_loop_keeps_one_version_and_is_one_change() {
    let mut bench = with_tape("10 N=N+1:CHAIN \"B\"");
    bench.keys("csave\"a\"\n").press(&[F(5)]);
    bench
        .keys("10if n<4chain\"a\"\ncsave\"b\"\n")
        .press(&[ShiftF(5)]);
    let text = bench.text();
    assert_eq!(bench.keys("run\n").wait(1.0).keys("n\n").display(), "4.");
    assert_eq!(bench.kept_names(), ["program-kept-1.bas"]);
    bench
        .press(&[F(5)])
        .keys("new\n")
        .press(&[Ctrl('z'), Ctrl('z'), Ctrl('z')]);
    assert_eq!(
        (bench.text(), text.contains("N<4")),
        ("10 N=N+1:CHAIN \"B\"".into(), true)
    );
}

#[test]
fn a_tape_of_a_text_with_unreadable_rows_is_made_only_after_a_warning() {
    let mut bench = with_tape("");
    let text = "10 A=1\n20 B={2\n30 PRINT A\n";
    bench.paste(text).press(&[Ctrl('w')]).keys("p.wav\n");
    assert_eq!(
        bench.dialog(),
        "Row 2 cannot be read, and will be missing|Not now|Go on"
    );
    assert_eq!(bench.files.get("programs/p.wav"), None);
    assert!(
        bench
            .press(&[Down, Enter])
            .files
            .get("programs/p.wav")
            .is_some()
    );
    assert!(
        bench
            .keys("csave\"p\"\n")
            .paper()
            .contains("missing from the tape")
    );

    bench.press(&[Ctrl('w')]).keys("p.bas\nnew\n");
    assert_eq!(bench.file("programs/p.bas"), text);
    assert!(
        bench
            .command(Command::Open("programs/p.bas".into()))
            .dialog()
            .ends_with("|Open the rest")
    );
    assert_eq!(bench.press(&[End, Enter]).text(), text);
}

#[test]
fn renumbering_keeps_comments_and_breakpoints_and_is_undone() {
    let text = "' Count\n1 a=a+1  ' on\n7 if a<3 goto 1\n";
    let mut bench = Bench::new(text);
    bench.press(&[Ctrl('g'), Down, Char(' '), Escape, Ctrl('n'), Enter]);
    assert_eq!(bench.text(), "' Count\n10 a=a+1  ' on\n20 if a<3 goto 10\n");
    assert_eq!(bench.keys("run\n").display(), "BREAK AT 20");
    assert_eq!(bench.press(&[Ctrl('z')]).text(), text);
    assert!(
        Bench::new("10 GOTO 5A")
            .press(&[Ctrl('n')])
            .message()
            .contains("line 10")
    );
}
