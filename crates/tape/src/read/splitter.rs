//! Splits the stream of frames into recordings: an intact header starts one, and a long gap ends it.

use std::collections::VecDeque;
use std::ops::Range;
use std::time::Duration;

use super::Found;
use super::header::{Header, later_kind};
use super::layout::MAX_SLOTS;
use super::recording::take_file;
use crate::Error;
use crate::signal::{Burst, Frame};

/// No file is without frames for this long.
const MAX_GAP: Duration = Duration::from_secs(12);
/// The frames of the longest file, and some to spare for noise.
const MAX_FRAMES: usize = MAX_SLOTS + 1000;

#[derive(Default)]
pub struct Splitter {
    /// What was made of the recordings that are over.
    pub ready: VecDeque<Result<Found, Error>>,
    /// The burst that is being heard.
    burst: Burst,
    /// The bursts before it in this recording, and how many frames they have.
    recording: Vec<Burst>,
    frames: usize,
    /// Signals that gave no frames, each with its start.
    foreign_signals: Vec<(Duration, Error)>,
}

impl Splitter {
    pub fn add(&mut self, frame: Frame) -> Result<(), Error> {
        if !frame.follows {
            self.end_burst();
        }
        self.burst.push(frame);
        if self.frames + self.burst.len() > MAX_FRAMES {
            let at = self.recording.first().unwrap_or(&self.burst)[0].at;
            return Err(Error::Endless { at });
        }
        Ok(())
    }

    pub fn add_foreign_signals(
        &mut self,
        foreign_signals: impl Iterator<Item = (Duration, Error)>,
    ) {
        self.foreign_signals.extend(foreign_signals);
    }

    /// Notes that there are no more frames before `now`.
    pub fn advance_to(&mut self, now: Duration) {
        let last = self
            .burst
            .last()
            .or(self.recording.last().and_then(|burst| burst.last()));
        if last.is_none_or(|frame| now > frame.at + MAX_GAP) {
            self.finish();
        }
    }

    pub fn finish(&mut self) {
        self.end_burst();
        self.end_recording(Duration::MAX);
    }

    fn end_burst(&mut self) {
        let burst = std::mem::take(&mut self.burst);
        // Nothing on tape is shorter than a byte: a lone frame is noise, or of no use.
        if burst.len() < 2 {
            return;
        }
        if Header::read(&burst).is_some() || later_kind(&burst).is_some() {
            self.end_recording(burst[0].at);
        }
        self.frames += burst.len();
        self.recording.push(burst);
    }

    fn end_recording(&mut self, end: Duration) {
        let mut items: Vec<(Range<Duration>, Result<Found, Error>)> = Vec::new();
        let mut bursts = &self.recording[..];
        while let Some(first) = bursts.first() {
            let item = take_file(&mut bursts);
            let taken = &self.recording[..self.recording.len() - bursts.len()];
            let last = taken.iter().flatten().next_back().unwrap_or(&first[0]);
            items.extend(item.map(|item| (first[0].at..last.end(), item)));
        }
        // A foreign signal inside a file, or beside an error that explains it, is not reported again.
        for (at, error) in self.foreign_signals.extract_if(.., |(at, _)| *at < end) {
            let is_known = |(span, item): &(Range<Duration>, Result<Found, Error>)| {
                span.contains(&at) || item.is_err() && matches!(error, Error::Unreadable { .. })
            };
            if !items.iter().any(is_known) {
                items.push((at..at, Err(error)));
            }
        }
        items.sort_by_key(|(span, _)| span.start);
        self.ready.extend(items.into_iter().map(|(_, item)| item));
        self.recording.clear();
        self.frames = 0;
    }
}
