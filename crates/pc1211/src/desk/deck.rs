//! The recorder, worked on a thread so that ON still breaks, and heard at real speed.

use std::fs;
use std::path::{Path, PathBuf};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use pc1211_machine::{Machine, Pace, TapeRequest};
use pc1211_tape::File;

use super::speaker::Sound;
use crate::catalogue;
use crate::tape::Recorder;

/// A request that the recorder has served.
struct Served {
    recorder: Recorder,
    reply: Result<Option<File>, String>,
    /// What passed the tape head.
    heard: Option<File>,
    /// How long that still takes at real speed.
    left: Duration,
}

struct Job {
    thread: JoinHandle<Served>,
    records: bool,
}

#[derive(Default)]
pub struct Deck {
    tape: Option<PathBuf>,
    recorder: Recorder,
    job: Option<Job>,
    /// A recording that ON broke off. It is completed before the tape is touched again.
    leftover: Option<Job>,
    playing: Option<Served>,
}

impl Deck {
    pub fn holding(tape: Option<PathBuf>) -> Deck {
        Deck {
            recorder: Recorder::new(tape.clone()),
            tape,
            ..Deck::default()
        }
    }

    pub fn tape(&self) -> Option<&Path> {
        self.tape.as_deref()
    }

    pub fn insert(&mut self, tape: PathBuf) {
        // A blank tape goes in the programs folder. If that cannot be made, CSAVE will say so.
        if let Some(folder) = catalogue::programs_folder()
            .ok()
            .filter(|it| tape.starts_with(it))
        {
            _ = fs::create_dir_all(folder);
        }
        self.stop();
        self.recorder = Recorder::new(Some(tape.clone()));
        self.tape = Some(tape);
    }

    /// Works on what the machine is waiting for, and says whether that is done.
    pub fn work(&mut self, machine: &mut Machine, time: Duration, sounds: &mut Vec<Sound>) -> bool {
        if self.tape.is_none() {
            machine.finish_tape(Err("there is no tape in the recorder; F7 picks one".into()));
            return true;
        }
        if let Some(job) = self.job.take_if(|job| job.thread.is_finished()) {
            self.playing = job.thread.join().ok();
            let heard = self.playing.as_mut().and_then(|it| it.heard.take());
            sounds.extend(
                heard
                    .filter(|_| machine.pace() == Pace::REAL)
                    .map(Sound::Tape),
            );
        } else if let Some(playing) = &mut self.playing {
            playing.left = match machine.pace() {
                Pace::Times(factor) => playing.left.saturating_sub(time.mul_f64(factor)),
                Pace::Full => Duration::ZERO,
            };
        } else if let (None, Some(request)) = (&self.job, machine.tape_request()) {
            self.begin(request.clone());
        }
        let Some(served) = self.playing.take_if(|playing| playing.left.is_zero()) else {
            return false;
        };
        self.recorder = served.recorder;
        machine.finish_tape(served.reply);
        true
    }

    fn begin(&mut self, request: TapeRequest) {
        let (mut recorder, leftover) = (self.recorder.clone(), self.leftover.take());
        let records = leftover.is_some() || matches!(request, TapeRequest::Save(_));
        let thread = thread::spawn(move || {
            _ = leftover.map(|job| job.thread.join());
            let reply = recorder.serve(&request);
            let heard = match (request, &reply) {
                (TapeRequest::Save(file), Ok(_)) => Some(file),
                (_, reply) => reply.clone().ok().flatten(),
            };
            Served {
                left: heard.as_ref().map(File::duration).unwrap_or_default(),
                recorder,
                reply,
                heard,
            }
        });
        self.job = Some(Job { thread, records });
    }

    pub fn progress(&self, machine: &Machine) -> String {
        let doing = match machine.tape_request() {
            Some(TapeRequest::Find(wanted)) => format!("Playing the tape for {wanted}"),
            _ => "Recording".to_owned(),
        };
        match (&self.playing, machine.pace()) {
            (Some(playing), Pace::Times(factor)) => {
                let seconds = (playing.left.as_secs_f64() / factor).ceil();
                format!("{doing}: {seconds} s to go. F4 hurries, Esc breaks")
            }
            _ => format!("{doing}. Esc breaks"),
        }
    }

    pub fn stop(&mut self) {
        self.playing = None;
        if let Some(job) = self.job.take().filter(|job| job.records) {
            self.leftover = Some(job);
        }
    }

    pub fn finish_recording(&mut self) {
        self.stop();
        _ = self.leftover.take().map(|job| job.thread.join());
    }
}
