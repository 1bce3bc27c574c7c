//! What a web page uses: the draft, links, downloads and its own wording.

use std::io::Cursor;
use std::time::Duration;

use pc1211_app::{
    Command, Draft, Export, FrontEnd, HostKey, HostRequest, Settings, Sound, Storage,
};
use pc1211_machine::Machine;
use pc1211_tape::{Content, Reader};
use pc1211_view::Hit;

use crate::Bench;

const THREE_LINES: &str = "10 A=1\n20 B=2\n30 PRINT A+B\n";

fn page(program: &str) -> Bench {
    let mut settings = Settings::default();
    (settings.front_end, settings.tape) = (FrontEnd::Page, Some("tape.wav".into()));
    Bench::with(program, settings)
}

impl Bench {
    fn edit(&mut self, text: &str) -> Draft {
        self.command(Command::Edit(text.into())).app.draft().clone()
    }

    fn export(&mut self, what: Export) -> Option<HostRequest> {
        self.command(Command::Export(what))
            .app
            .take_requests()
            .pop()
    }

    fn download(&mut self, what: Export) -> (String, Vec<u8>) {
        match self.export(what) {
            Some(HostRequest::Download { name, bytes }) => (name, bytes),
            _ => panic!("{}", self.message()),
        }
    }

    fn link(&mut self) -> String {
        match self.export(Export::Link) {
            Some(HostRequest::Link(fragment)) => fragment,
            _ => panic!("{}", self.message()),
        }
    }

    pub fn kept(&self) -> Vec<String> {
        let paths = self.files.list("/programs".as_ref()).unwrap();
        paths
            .iter()
            .map(|it| self.file(it.to_str().unwrap()))
            .collect()
    }
}

#[test]
fn edited_text_is_the_program_and_stays_as_typed() {
    let mut bench = page("");
    assert_eq!(bench.app.draft().text, "");
    let text = "' the answer\n10 print 6*7";
    assert_eq!(bench.edit(text).remarks, []);
    assert_eq!(bench.keys("RUN\n").display(), "42.");
    assert_eq!(bench.app.draft().text, text);

    bench.keys("\n").press(&[HostKey::F(5)]).keys("20END\n");
    let lines = Vec::from_iter(bench.app.draft().text.lines());
    assert_eq!(lines, ["' the answer", "10 print 6*7", "20 END"]);
    bench.edit(" \n");
    assert_eq!(bench.listing(), "");
}

#[test]
fn a_fault_has_its_place_in_the_text() {
    let text = "' ½ π\n10 PRINT \"π\":GOTO 99\n20 A=1+*2\n";
    let draft = page("").edit(text);
    let place = |index: usize| &text[draft.remarks[index].span.clone().unwrap()];
    assert_eq!((place(0), place(1)), ("99", "*"));
    assert!(draft.remarks[0].message.starts_with("error 2 in line 10"));
    assert!(draft.remarks[1].is_error && !draft.is_refused);
}

#[test]
fn a_row_that_cannot_be_read_costs_no_other_and_is_in_all_that_is_taken_away() {
    let mut bench = page("");
    let text = "10 PRINT \"IT'S\"\n' Then\n20 B=2\n";
    let draft = bench.edit(text);
    assert!(draft.is_refused);
    assert_eq!(&text[draft.remarks[0].span.clone().unwrap()], "'");
    assert_eq!(bench.listing(), "20 B=2\n");
    assert_eq!(bench.download(Export::Listing).1, text.as_bytes());
    assert_eq!(
        page("").command(Command::OpenLink(bench.link())).text(),
        text
    );
    assert_eq!(bench.export(Export::Tape), None);
    assert!(bench.dialog().starts_with("Row 1 cannot be read"));
    assert_eq!(bench.command(Command::Open("e".into())).kept(), [text]);
}

#[test]
fn typing_never_changes_the_model_and_is_undone_a_row_at_a_time() {
    let (mut bench, text) = (page(""), "10 INPUT N\n20 PRINT N*N\n30 DIM A1(2)");
    bench.keys("A=7\n");
    for end in 1..=text.len() {
        bench.edit(&text[..end]);
        assert_eq!(bench.app.machine().basic().model().name, "pc1211");
    }
    assert_eq!(bench.keys("A\n").display(), "7.");
    assert_eq!(
        bench.command(Command::Undo).text(),
        "10 INPUT N\n20 PRINT N*N\n"
    );
}

#[test]
fn typing_keeps_no_file_and_replacing_keeps_one() {
    let mut bench = page("");
    for end in 0..=THREE_LINES.len() {
        bench.edit(&THREE_LINES[..end]);
    }
    assert_eq!(bench.kept(), [""; 0]);
    bench.edit("10 BEEP 1");
    assert_eq!(bench.kept(), [THREE_LINES]);
}

#[test]
fn a_link_carries_any_bundled_program_and_keeps_the_visitors() {
    for entry in pc1211_programs::CATALOGUE
        .iter()
        .filter(|it| it.listing.is_some())
    {
        let (mut author, mut visitor) = (page(entry.name), page(THREE_LINES));
        let link = author.link();
        assert!(link.len() < 2500 && link.ends_with('A'), "{link}");
        visitor.command(Command::OpenLink(link + ")."));
        assert_eq!(visitor.listing(), author.listing());
        assert_eq!(visitor.kept(), [THREE_LINES]);
    }
}

#[test]
fn a_link_that_is_cut_anywhere_changes_nothing() {
    let link = page("10 PRINT \"HELLO\"").link();
    // The last two characters are spare.
    for end in 2..link.len() - 2 {
        let mut bench = page(THREE_LINES);
        bench.command(Command::OpenLink(link[..end].into()));
        assert!(bench.message().contains("cut short"), "{end}");
        assert_eq!(bench.listing(), THREE_LINES);
    }
}

#[test]
fn a_link_that_is_too_long_or_unpacks_too_far_is_refused() {
    use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
    let swollen = miniz_oxide::deflate::compress_to_vec_zlib(&vec![b' '; 2 << 20], 1);
    for code in ["A".repeat(64_001), BASE64_URL_SAFE_NO_PAD.encode(swollen)] {
        let mut bench = page("");
        bench.command(Command::OpenLink(format!("#p={code}")));
        assert!(bench.message().contains("too large"));
    }
}

#[test]
fn downloads_read_back() {
    let mut bench = page(THREE_LINES);
    bench.keys("RUN\n\nCSAVE\"X\"\n").wait(0.1);
    let image = Content::Program(bench.app.machine().basic().program().to_image().unwrap());
    for (what, file) in [
        (Export::Tape, "program.wav"),
        (Export::Recording, "tape.wav"),
    ] {
        let (name, wav) = bench.download(what);
        let found = Reader::new(Cursor::new(wav)).unwrap().next().unwrap();
        assert_eq!((&*name, &found.unwrap().file.content), (file, &image));
    }
    assert_eq!(bench.download(Export::Listing).1, THREE_LINES.as_bytes());
    assert!(bench.download(Export::Paper).1.ends_with(b" 3.\n"));
    let restored = Machine::restore(&bench.download(Export::Memory).1).unwrap();
    assert_eq!(restored.save(), bench.app.machine().save());

    let played = bench.export(Export::Sound);
    assert!(matches!(played, Some(HostRequest::Play(Sound::Tape(file))) if file.content == image));
    assert!(bench.message().contains("CLOAD \"PROGRAM\""));
}

#[test]
fn a_program_that_records_forever_rests_between_recordings() {
    let mut bench = page("10 N=N+1:PRINT#\"X\";Z:GOTO 10");
    bench.keys("RUN\n");
    bench.app.advance(Duration::from_secs(60), || true);
    assert_eq!(bench.wait(0.3).keys("\x1bN\n").display(), "2.");
}

#[test]
fn nothing_to_take_away_is_said() {
    let mut bench = page("");
    for what in [Export::Listing, Export::Tape, Export::Link, Export::Sound] {
        assert_eq!(bench.export(what), None);
        assert!(bench.message().contains("no program"));
    }
    assert_eq!(bench.export(Export::Recording), None);
    assert!(bench.message().contains("blank"));
}

#[test]
fn no_hint_names_a_key_that_a_phone_lacks() {
    let mut said = page("").message();
    let mut bench = page("10 \"A\"INPUT N:PRINT N:STOP\n20 PRINT 1/0\n30 GOTO 30");
    for keys in [
        "", "\tA", "1\n", "\n", "CONT\n", "\x1b[", "RUN30\n", "1", "\x1b",
    ] {
        said += &bench.keys(keys).message();
    }
    for key in [[HostKey::F(5)]; 4].iter().chain(&[[HostKey::Ctrl('o')]]) {
        said += &bench.press(key).message();
    }
    said += &bench
        .keys("\x1b")
        .press(&[HostKey::F(3)])
        .keys("\tA1\n")
        .message();
    said += &bench
        .keys("\x1b")
        .press(&[HostKey::F(4)])
        .keys("CSAVE\"X\"\n")
        .wait(0.1)
        .message();
    said += &format!(
        "{:?}",
        bench
            .press(&[HostKey::F(2)])
            .scene()
            .overlay
            .unwrap()
            .content
    );
    for word in [
        "F2", "F3", "F4", "F5", "F9", "Esc", "Tab", "Ctrl", "--", "folder",
    ] {
        assert!(!said.contains(word), "{word} in {said}");
    }
    assert!(
        said.contains("CL clears it") && said.contains("Full speed hurries"),
        "{said}"
    );
    bench.command(Command::Click(Some(Hit::Choice(0))));
    assert!(bench.message().starts_with("bigfact: press Run, or SHFT A"));
}
