//! Nothing that was written is lost, whatever is done and whatever fails.
//!
//! Each line and comment that is written here bears a mark of its own, such as `Q17Q`. The marks
//! are then looked for as bytes, so the test leans on no reader.

use std::collections::BTreeSet;
use std::sync::Arc;
use std::time::Duration;

use pc1211_app::HostKey::{self, *};
use pc1211_app::{App, Command, Export, HostRequest, Storage};
use pc1211_machine::Mode;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::paper_room;
use crate::tabs::Store;
use crate::world::World;

const FILE: &str = "/game.bas";

/// The marks in a text, be they letters or, in saved memory, a line's tokens in hexadecimal.
fn marks(text: &str) -> BTreeSet<u32> {
    let letters = text.split('Q').filter_map(|it| it.parse().ok());
    let digits = |hex: &str| {
        String::from_iter(hex.chars().skip(1).step_by(2))
            .parse()
            .ok()
    };
    let tokens = text
        .split("1261")
        .filter_map(|it| digits(it.split_once("6112")?.0));
    letters.chain(tokens).collect()
}

#[derive(Clone, Debug)]
enum Step {
    StoreLine(u16),
    DeleteLine(u16),
    New,
    Record,
    /// `CLOAD`, or `CLOAD 1`.
    Load(bool),
    /// With or without an unreadable row, and the choice to take if there is a question.
    Paste(u16, bool, usize),
    /// A line, a comment or an unreadable row, in a text editor.
    TypeRow(usize),
    TypeOver,
    EditFile {
        has_fault: bool,
        answer: usize,
    },
    OpenFile,
    OpenKept(usize),
    OpenBundled,
    Save(usize),
    OpenOwnLink,
    Renumber,
    UseModel(&'static str),
    Undo,
    Redo,
    Restart,
    NewTab,
    SetFull(bool),
}

fn any_step() -> impl Strategy<Value = Step> {
    use Step::*;
    let number = || (1..6u16).prop_map(|it| it * 10);
    let simple = vec![
        New,
        Record,
        Load(false),
        Load(true),
        TypeOver,
        OpenFile,
        OpenFile,
        OpenBundled,
        OpenOwnLink,
        Renumber,
        UseModel("pc1210"),
        UseModel("dartmouth"),
        UseModel("pc1211"),
        Undo,
        Undo,
        Undo,
        Redo,
        Restart,
        Restart,
        NewTab,
        SetFull(true),
        SetFull(false),
    ];
    prop_oneof![
        10 => prop::sample::select(simple),
        3 => number().prop_map(StoreLine),
        1 => number().prop_map(DeleteLine),
        2 => (number(), any::<bool>(), 0..3usize).prop_map(|(a, b, c)| Paste(a, b, c)),
        2 => (0..3usize).prop_map(TypeRow),
        2 => (any::<bool>(), 0..2usize).prop_map(|(has_fault, answer)| EditFile { has_fault, answer }),
        1 => (0..3usize).prop_map(OpenKept),
        2 => (0..2usize).prop_map(Save),
    ]
}

struct Author {
    world: World,
    app: App,
    storage: Arc<dyn Storage>,
    last_mark: u32,
    /// The marks that must be found.
    written: BTreeSet<u32>,
    /// Those that are on the tape, which holds them as sound.
    recorded: BTreeSet<u32>,
    is_full: bool,
}

impl Author {
    fn new(world: World) -> Author {
        let (app, storage) = world.start();
        Author {
            world,
            app,
            storage,
            last_mark: 0,
            written: BTreeSet::new(),
            recorded: BTreeSet::new(),
            is_full: false,
        }
    }

    fn mark(&mut self) -> String {
        self.last_mark += 1;
        format!("Q{}Q", self.last_mark)
    }

    fn line(&mut self, number: u16) -> String {
        format!("{number} PRINT \"{}\"", self.mark())
    }

    fn listing(&mut self, first: u16) -> String {
        let (above, beside) = (self.mark(), self.mark());
        let (one, two) = (self.line(first), self.line(first + 10));
        format!("' {above}\n{one}  ' {beside}\n{two}\n")
    }

    fn text(&mut self) -> String {
        self.app.draft().text.clone()
    }

    fn program(&self) -> String {
        let basic = self.app.machine().basic();
        basic.program().to_text(basic.model().dialect)
    }

    fn press(&mut self, keys: &[HostKey]) {
        keys.iter()
            .for_each(|&it| self.app.command(Command::Key(it)));
    }

    fn enter(&mut self, entry: &str) {
        self.press(&[Escape]);
        while self.app.machine().mode() != Mode::Pro {
            self.press(&[F(5)]);
        }
        self.press(&Vec::from_iter(entry.chars().map(Char).chain([Enter])));
        self.wait();
    }

    fn wait(&mut self) {
        for _ in 0..12 {
            self.app.advance(Duration::from_millis(200), || false);
        }
    }

    /// Takes the choice so far down, if there is a question.
    fn answer(&mut self, choice: usize) {
        if self.app.view(paper_room(0)).overlay.is_some() {
            self.press(&[vec![Down; choice], vec![Enter]].concat());
        }
    }

    /// The marks that the step is meant to take away.
    fn take(&mut self, step: &Step) -> BTreeSet<u32> {
        let (text, program) = (self.text(), self.program());
        match *step {
            Step::StoreLine(number) => {
                let line = self.line(number);
                self.enter(&line);
                return &marks(&program) - &marks(&self.program());
            }
            Step::DeleteLine(number) => {
                self.enter(&number.to_string());
                return &marks(&program) - &marks(&self.program());
            }
            Step::New => self.enter("NEW"),
            Step::Record => {
                self.enter("CSAVE\"P\"");
                if self.app.machine().fault().is_none() {
                    self.recorded.extend(marks(&program));
                }
            }
            Step::Load(appends) => self.enter(if appends { "CLOAD1\"P\"" } else { "CLOAD\"P\"" }),
            Step::Paste(first, has_bad_row, choice) => {
                let mut pasted = self.listing(first);
                if has_bad_row {
                    pasted += &format!("{} A={{{}\n", first + 15, self.mark());
                }
                self.app.command(Command::Paste(pasted.clone()));
                self.answer(choice);
                let now = self.text();
                assert!(
                    now == text || marks(&pasted).is_subset(&marks(&now)),
                    "{now}"
                );
            }
            Step::TypeRow(kind) => {
                let mark = self.mark();
                let line = format!("{} PRINT \"{mark}\"", 100 + self.last_mark);
                let row = [line, format!("' {mark}"), format!("{{{mark}")];
                let typed = format!("{text}\n{}\n", row[kind]);
                self.app.command(Command::Edit(typed.clone()));
                assert_eq!(self.text(), typed);
            }
            Step::TypeOver => {
                let typed = self.listing(10);
                self.app.command(Command::Edit(typed));
                // One row is too little to tell typing over it from editing it.
                if text.trim().lines().count() == 1 {
                    return marks(&text);
                }
            }
            Step::EditFile { has_fault, answer } => {
                let World::Desktop(disk) = self.world.clone() else {
                    return BTreeSet::new();
                };
                let old = disk.files.get(FILE).unwrap_or_default();
                let jump = if has_fault { ":GOSUB 999" } else { "" };
                let row = format!(
                    "{}{jump}  ' {}",
                    self.line(100 + self.last_mark as u16),
                    self.mark()
                );
                disk.files
                    .insert(FILE, [&old, &b"\n"[..], row.as_bytes(), b"\n"].concat());
                self.written.extend(marks(&row));
                self.wait();
                self.answer(answer);
            }
            Step::OpenFile => self.app.command(Command::Open(FILE.into())),
            Step::OpenKept(index) => {
                let kept = self.storage.list("/programs".as_ref()).unwrap();
                if let Some(path) = kept.get(index) {
                    self.app.command(Command::Open(path.clone()));
                }
            }
            Step::OpenBundled => self.app.command(Command::Open("tour".into())),
            Step::Save(choice) => {
                self.press(&[Ctrl('w')]);
                let name = match self.world {
                    World::Desktop(_) => FILE,
                    World::Page(_) => "/programs/game.bas",
                };
                self.app.command(Command::Paste(name.into()));
                self.press(&[Enter]);
                self.answer(choice);
            }
            Step::OpenOwnLink => {
                self.app.command(Command::Export(Export::Link));
                if let Some(HostRequest::Link(link)) = self.app.take_requests().pop() {
                    let (mut visitor, _) = World::Page(Default::default()).start();
                    visitor.command(Command::OpenLink(link));
                    assert_eq!(visitor.draft().text, text);
                    let (theirs, ours) = (visitor.machine().basic(), self.app.machine().basic());
                    assert_eq!(
                        (theirs.program(), theirs.model()),
                        (ours.program(), ours.model())
                    );
                }
            }
            Step::Renumber => self.press(&[Ctrl('n'), Enter]),
            Step::UseModel(name) => {
                self.press(&[Ctrl('k')]);
                self.app.command(Command::Paste(name.into()));
                self.press(&[Enter]);
            }
            Step::Undo | Step::Redo => {
                self.press(&[Ctrl(if matches!(step, Step::Undo) { 'z' } else { 'u' })]);
                return &marks(&text) - &marks(&self.text());
            }
            // What a restart would find now is checked after every step.
            Step::Restart | Step::NewTab if self.is_full => {}
            Step::Restart | Step::NewTab => {
                self.app.save_memory().unwrap();
                if let (World::Page(stores), Step::NewTab) = (&mut self.world, step) {
                    stores[1] = Store::default();
                }
                (self.app, self.storage) = self.world.start();
                assert_eq!((self.text(), self.program()), (text, program));
            }
            Step::SetFull(is_full) => {
                self.is_full = is_full;
                self.world.set_full(is_full);
            }
        }
        BTreeSet::new()
    }

    fn play(&mut self, step: &Step) {
        let (before, was_stored) = (self.text(), marks(&self.world.stored()));
        let edited = self.take(step);
        if self.app.view(paper_room(0)).overlay.is_some() {
            self.press(&[Escape]);
        }
        let after = self.text();
        self.written = &(&self.written - &edited) | &marks(&after);
        assert!(marks(&self.program()).is_subset(&marks(&after)));

        let is_change = !matches!(step, Step::Undo | Step::Redo) && after != before;
        if is_change && !self.is_full {
            self.press(&[Ctrl('z')]);
            assert_eq!(self.text(), before, "undo");
            self.press(&[Ctrl('u')]);
            assert_eq!(self.text(), after, "redo");
        }

        // All is stored, or else the user is told so, and all that was stored still is.
        let must_be_found = match self.app.save_memory() {
            Ok(()) if !self.is_full => self.written.clone(),
            _ => &self.written & &was_stored,
        };
        let found = &marks(&self.world.stored()) | &self.recorded;
        assert_eq!(
            &must_be_found - &found,
            BTreeSet::new(),
            "lost after {step:?}"
        );
    }
}

#[test]
fn what_new_clears_while_the_disk_is_full_is_kept_once_there_is_room() {
    use Step::*;
    for world in [
        World::Desktop(Arc::default()),
        World::Page(Default::default()),
    ] {
        let mut author = Author::new(world);
        let steps = [TypeOver, SetFull(true), New, SetFull(false), Restart];
        steps.iter().for_each(|step| author.play(step));
    }
}

#[test]
fn comments_are_merged_into_a_part_that_a_row_has_to_mark() {
    use Step::*;
    let mut author = Author::new(World::Desktop(Arc::default()));
    let steps = [
        StoreLine(10),
        Record,
        OpenBundled,
        Load(true),
        Paste(10, true, 1),
    ];
    steps.iter().for_each(|step| author.play(step));
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 48,
        rng_seed: RngSeed::Fixed(1211),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn on_the_desktop(steps in prop::collection::vec(any_step(), 1..30)) {
        let mut author = Author::new(World::Desktop(Arc::default()));
        steps.iter().for_each(|step| author.play(step));
    }

    #[test]
    fn on_the_page(steps in prop::collection::vec(any_step(), 1..30)) {
        let mut author = Author::new(World::Page(Default::default()));
        steps.iter().for_each(|step| author.play(step));
    }
}
