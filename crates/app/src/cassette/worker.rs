//! Works the recorder as a task, so that ON still breaks, and lets the tape take its time.

use std::path::{Path, PathBuf};
use std::time::Duration;

use pc1211_machine::{Machine, Pace, TapeRequest};

use crate::cassette::recorder::{Recorder, Reply};
use crate::command::{HostRequest, Sound};
use crate::front_end::FrontEnd;
use crate::host::{Spawn, Task};

/// A page has no threads, so it takes no key during a job. It rests this long after each one. A frame
/// counts for a tenth of that at most, so that the rest always lasts several frames.
const PAGE_REST: Duration = Duration::from_millis(200);
/// A recording that failed less than this before the end may never have been seen to fail.
const TIME_TO_NOTICE: Duration = Duration::from_secs(1);

type Job = Task<(Recorder, Reply)>;

pub struct TapeWorker {
    spawn: Spawn,
    front_end: FrontEnd,
    recorder: Recorder,
    job: Option<Job>,
    is_recording: bool,
    /// A recording that ON broke off. It is completed before the tape is touched again.
    interrupted: Option<Job>,
    /// The job's reply, and how long the tape still runs at real speed.
    playing: Option<(Reply, Duration)>,
    /// Why a recording has just failed, and how long ago.
    recent_failure: Option<(String, Duration)>,
}

impl TapeWorker {
    pub fn new(recorder: Recorder, spawn: Spawn, front_end: FrontEnd) -> TapeWorker {
        TapeWorker {
            spawn,
            front_end,
            recorder,
            job: None,
            is_recording: false,
            interrupted: None,
            playing: None,
            recent_failure: None,
        }
    }

    pub fn tape(&self) -> Option<&Path> {
        self.recorder.tape()
    }

    pub fn insert(&mut self, tape: PathBuf) {
        self.stop();
        self.recorder.insert(tape);
    }

    /// Works on what the machine is waiting for, and says whether that is done.
    pub fn work(
        &mut self,
        machine: &mut Machine,
        time: Duration,
        requests: &mut Vec<HostRequest>,
    ) -> bool {
        let Some(request) = machine
            .tape_request()
            .filter(|_| self.interrupted.is_none())
        else {
            return false;
        };
        if self.job.is_none() && self.playing.is_none() {
            self.start(request.clone());
        }
        if let Some((recorder, reply)) = Task::poll(&mut self.job) {
            let heard = match (request, &reply) {
                (TapeRequest::Save(file), Ok(_)) => Some(file.clone()),
                _ => reply.clone().ok().flatten(),
            };
            if let (TapeRequest::Save(_), Err(cause)) = (request, &reply) {
                self.recent_failure = Some((cause.clone(), Duration::ZERO));
            }
            let length = heard
                .as_ref()
                .map(|file| file.duration())
                .unwrap_or_default();
            let heard = heard.filter(|_| machine.pace() == Pace::REAL);
            requests.extend(heard.map(|file| HostRequest::Play(Sound::Tape(file))));
            (self.recorder, self.playing) = (recorder, Some((reply, length)));
        }
        if let Some((_, left)) = &mut self.playing {
            *left = match machine.pace() {
                Pace::Times(factor) => left.saturating_sub(time.mul_f64(factor)),
                Pace::Full if self.front_end == FrontEnd::Page => PAGE_REST
                    .min(*left)
                    .saturating_sub(time.min(PAGE_REST / 10)),
                Pace::Full => Duration::ZERO,
            };
        }
        let done = self.playing.take_if(|(_, left)| left.is_zero());
        done.map(|(reply, _)| machine.finish_tape(reply)).is_some()
    }

    fn start(&mut self, request: TapeRequest) {
        let mut recorder = self.recorder.clone();
        self.is_recording = matches!(request, TapeRequest::Save(_));
        self.job = Some(Task::start(self.spawn, move || {
            let reply = recorder.serve(&request);
            (recorder, reply)
        }));
    }

    pub fn progress(&self, machine: &Machine) -> String {
        let (on, hurry) = (self.front_end.on(), self.front_end.says("F4", "Full speed"));
        let doing = match machine.tape_request() {
            Some(TapeRequest::Find(wanted)) => format!("Playing the tape for {wanted}"),
            _ => "Recording".to_owned(),
        };
        match (&self.playing, machine.pace()) {
            (Some((_, left)), Pace::Times(factor)) => {
                let seconds = (left.as_secs_f64() / factor).ceil();
                format!("{doing}: {seconds} s to go. {hurry} hurries, {on} breaks")
            }
            _ => format!("{doing}. {on} breaks"),
        }
    }

    pub fn stop(&mut self) {
        self.playing = None;
        if let Some(job) = self.job.take().filter(|_| self.is_recording) {
            self.interrupted = Some(job);
        }
    }

    /// Lets time pass. Gives why a recording that was broken off has failed, once that is known.
    pub fn advance(&mut self, elapsed: Duration) -> Option<String> {
        self.recent_failure.take_if(|(_, age)| {
            *age = age.saturating_add(elapsed);
            *age >= TIME_TO_NOTICE
        });
        let cause = Task::poll(&mut self.interrupted)?.1.err()?;
        self.recent_failure = Some((cause.clone(), Duration::ZERO));
        Some(cause)
    }

    /// Completes every recording that has been asked for, and gives the cause if one fails or has
    /// just failed.
    pub fn finish(&mut self, machine: &mut Machine) -> Option<String> {
        let earlier = self.interrupted.take().and_then(Task::wait);
        let reply = match (self.job.take(), self.playing.take(), machine.tape_request()) {
            (Some(job), _, Some(TapeRequest::Save(_))) => job.wait().map(|(_, reply)| reply),
            (_, Some((reply, _)), _) => Some(reply),
            (_, _, Some(save @ TapeRequest::Save(_))) => Some(self.recorder.serve(save)),
            _ => None,
        };
        let error = reply.clone().and_then(Result::err);
        reply
            .into_iter()
            .for_each(|reply| machine.finish_tape(reply));
        let recent = self.recent_failure.take().map(|(cause, _)| cause);
        earlier
            .and_then(|(_, reply)| reply.err())
            .or(error)
            .or(recent)
    }
}
