//! Reads a body from its frames, group by group, and notes what cannot be trusted.

use std::time::Duration;

use super::layout::{BYTE_SLOTS, GROUP_SLOTS};
use super::reading::sure_reading;
use super::slots::Slots;
use super::{Cause, Damage};
use crate::format::{END, GROUP_BYTES, add_to_sum};
use crate::signal::Frame;

/// About how long a frame lasts with the gap after it.
const FRAME_TIME: Duration = Duration::from_millis(20);

pub struct Body {
    pub bytes: Vec<u8>,
    pub damage: Vec<Damage>,
    /// What the running sum may be. After a failed sum, either it or its bytes may be right.
    sums: Vec<u8>,
    /// The end of the last frame that was heard.
    now: Duration,
}

impl Body {
    /// `start` is the time before the body's first frame.
    pub fn read(slots: &Slots, start: Duration) -> Self {
        let mut body = Self {
            bytes: Vec::new(),
            damage: Vec::new(),
            sums: Vec::new(),
            now: start,
        };
        let end = match slots.closing {
            Some(slot)
                if slot % GROUP_SLOTS == BYTE_SLOTS - 2 && slots.frames.len() >= slot + 4 =>
            {
                slot + 4
            }
            Some(slot) => slot + 2,
            None => slots.frames.len() / 2 * 2,
        };
        for (index, group) in slots.frames[..end].chunks(GROUP_SLOTS).enumerate() {
            if (index * GROUP_SLOTS).is_multiple_of(slots.layout.block_slots()) {
                body.sums = vec![0];
            }
            body.add_group(group);
        }
        body.close(slots.closing.is_some(), end % GROUP_SLOTS / 2);
        body
    }

    /// How many bytes are sound.
    pub fn sound_bytes(&self) -> usize {
        self.bytes.len()
            - self
                .damage
                .iter()
                .map(|damage| damage.bytes.len())
                .sum::<usize>()
    }

    fn add_group(&mut self, slots: &[Option<Frame>]) {
        let heard: Vec<Frame> = slots.iter().flatten().copied().collect();
        let at = slots[0].map_or(self.now, |frame| frame.at);
        self.now = heard.last().map_or(self.now, |frame| frame.at + FRAME_TIME);

        let has_sum = slots.len() == GROUP_SLOTS;
        let adds_up = |group: &[u8]| {
            let holds = |&sum| add_to_sum(sum, &group[..GROUP_BYTES]) == group[GROUP_BYTES];
            !has_sum || self.sums.iter().any(holds)
        };
        let reading = if heard.len() < slots.len() || has_sum && self.sums.is_empty() {
            Err(Cause::Dropout)
        } else {
            sure_reading(&heard, adds_up)
        };

        let nibble = |slot: Option<Frame>| slot.map_or(0xF, |frame| frame.nibble);
        let guess = || {
            slots
                .chunks(2)
                .map(|pair| nibble(pair[0]) << 4 | nibble(pair[1]))
                .collect()
        };
        let group: Vec<u8> = reading.clone().unwrap_or_else(|_| guess());
        let (bytes, sum) = group.split_at(group.len().min(GROUP_BYTES));
        let all_heard = |slots: &[Option<Frame>]| slots.iter().all(Option::is_some);
        let (byte_slots, sum_slots) = slots.split_at(2 * bytes.len());
        let by_bytes = self
            .sums
            .first()
            .filter(|_| reading.is_err() && all_heard(byte_slots));
        let by_bytes = by_bytes.map(|&before| add_to_sum(before, bytes));
        self.sums = sum
            .iter()
            .copied()
            .filter(|_| all_heard(sum_slots))
            .chain(by_bytes)
            .collect();

        let from = self.bytes.len();
        self.bytes.extend(bytes);
        if let Err(cause) = reading {
            self.note(at, from, cause);
        }
    }

    /// Takes off the closing byte. `unsummed` bytes come after the last sum.
    fn close(&mut self, has_closing: bool, unsummed: usize) {
        let is_sound = self
            .damage
            .last()
            .is_none_or(|last| last.bytes.end < self.bytes.len());
        // A sum may have shown that what looked like the closing byte is another.
        if has_closing && (self.bytes.last() == Some(&END) || !is_sound) {
            self.bytes.pop();
            self.trim_damage(self.bytes.len());
        } else {
            let from = self.bytes.len() - unsummed;
            self.trim_damage(from);
            self.damage.retain(|damage| !damage.bytes.is_empty());
            self.note(self.now, from, Cause::CutOff);
        }
    }

    fn trim_damage(&mut self, end: usize) {
        if let Some(last) = self.damage.last_mut() {
            last.bytes.end = last.bytes.end.min(end);
        }
    }

    /// Notes damage to the bytes from `from` on.
    fn note(&mut self, at: Duration, from: usize, cause: Cause) {
        let end = self.bytes.len();
        match self.damage.last_mut() {
            Some(last) if last.cause == cause && last.bytes.end == from => last.bytes.end = end,
            _ => self.damage.push(Damage {
                at,
                bytes: from..end,
                cause,
            }),
        }
    }
}
