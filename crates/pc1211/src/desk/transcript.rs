//! What goes on the paper as the machine works.

use pc1211_face::Ink;
use pc1211_machine::{Activity, Event, Machine};

use super::examiner::Examiner;
use super::paper::Paper;
use crate::diagnostic::Diagnostic;

/// The paper, with all that was shown and the verdict on each factorial.
#[derive(Default)]
pub struct Transcript {
    pub paper: Paper,
    examiner: Examiner,
}

impl Transcript {
    pub fn see(&mut self, event: &Event, machine: &Machine) {
        let paper = &mut self.paper;
        match event {
            Event::Print(output) | Event::Pause(output) => {
                paper.write(Ink::Display, &output.glyphs());
            }
            Event::Typed(output) => paper.write(Ink::Teletype, &output.glyphs()),
            Event::Paper(line) => paper.write(Ink::Printer, line),
            Event::Answered { prompt, answer } => {
                paper.write(Ink::Display, &format!("{prompt}{answer}"));
            }
            Event::Calculated { entry, result } => {
                paper.write(Ink::Display, entry);
                paper.write(Ink::Display, &result.glyphs());
            }
            Event::Break(line) => paper.write(Ink::Display, &format!("BREAK AT {line}")),
            Event::Failed(fault) => {
                paper.write(Ink::Fail, &Diagnostic::of_fault(fault).to_string());
            }
            _ => {}
        }
        self.examiner.see(event, machine, paper);
    }

    /// A program that has gone round to its next question has finished its answer.
    pub fn look(&mut self, machine: &Machine) {
        if machine.activity() == Activity::Asking {
            self.examiner.conclude(machine, &mut self.paper);
        }
    }

    /// The user has broken the program, so what it has printed is not judged.
    pub fn abandon(&mut self) {
        self.examiner.abandon();
    }
}
