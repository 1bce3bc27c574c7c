//! What a person sees of the machine's output: the paper, and the scrolling display.

use pc1211_basic::Dialect;
use pc1211_lcd::Blink;
use pc1211_machine::{Event, Machine};
use pc1211_view::{Ink, Roll, Scene};

use crate::console::factorial_watch::FactorialWatch;
use crate::console::paper::PaperRoll;
use crate::console::ticker::Ticker;
use crate::diagnostic::Diagnostic;

#[derive(Default)]
pub struct Transcript {
    pub paper: PaperRoll,
    pub ticker: Ticker,
    factorials: FactorialWatch,
}

impl Transcript {
    /// `prints_factorials` says that the program is known to, so that a wrong one is judged too.
    /// Gives the summary of the verdict, if the event brings one.
    pub fn observe(
        &mut self,
        event: &Event,
        machine: &Machine,
        prints_factorials: bool,
    ) -> Option<String> {
        let paper = &mut self.paper;
        match event {
            Event::Print(output) | Event::Pause(output) => {
                paper.write(Ink::Display, &output.glyphs())
            }
            Event::Typed(output) => paper.write(Ink::Teletype, &output.glyphs()),
            Event::Paper(line) => paper.write(Ink::Printer, line),
            Event::Replied(text) => paper.write(Ink::Display, text),
            Event::Answered { prompt, answer } => {
                paper.write(Ink::Display, &format!("{prompt}{answer}"));
            }
            Event::Calculated { entry, result } => {
                paper.write(Ink::Display, entry);
                paper.write(Ink::Display, &result.glyphs());
            }
            Event::Break(line) => paper.write(Ink::Display, &format!("BREAK AT {line}")),
            Event::Failed(fault) => {
                paper.write(Ink::Fail, &Diagnostic::of_fault(fault).to_string())
            }
            Event::Warning(fault) => {
                paper.write(Ink::Note, &Diagnostic::of_warning(fault).to_string())
            }
            _ => {}
        }
        let mut verdict = self.factorials.observe(event, machine, prints_factorials);
        for (ink, line) in &verdict {
            paper.write(*ink, line);
        }
        verdict.pop().map(|(_, summary)| summary)
    }

    /// The user has broken the program, so what it has printed is not judged.
    pub fn interrupt(&mut self) {
        self.ticker.clear();
        self.factorials.reset();
    }

    /// The display and the paper.
    pub fn scene(&mut self, machine: &Machine, blink: Blink, paper_rows: usize) -> Scene {
        let mut scene = Scene::default();
        scene.screen = machine.screen();
        scene.is_scrolling = self.ticker.covers(machine.activity());
        if scene.is_scrolling {
            scene.screen = self.ticker.screen(scene.screen.lit);
        }
        scene.dots = scene.screen.dots(blink);
        scene.paper = self.paper.view(paper_rows);
        scene.roll = roll(machine);
        scene
    }
}

pub fn roll(machine: &Machine) -> Roll {
    match machine.basic().model().dialect {
        Dialect::Pocket => Roll::Narrow,
        Dialect::Teletype => Roll::Wide,
    }
}
