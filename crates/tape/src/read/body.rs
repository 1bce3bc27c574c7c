//! Reads a body from its frames, group by group, and notes what cannot be trusted.

use std::time::Duration;

use super::layout::{BYTE_SLOTS, GROUP_SLOTS, Layout};
use super::reading::Reading;
use super::slots::Slots;
use super::{Cause, Damage};
use crate::format::{END, GROUP_BYTES, add_to_sum};
use crate::signal::Frame;

/// What stands for a byte of which nothing was heard. It is no token.
const LOST: u8 = 0xFF;

pub struct Body {
    pub bytes: Vec<u8>,
    pub damage: Vec<Damage>,
    /// What the running sum may be. After a failed sum, either it or its bytes may be right.
    sums: Vec<u8>,
    /// Whether frames were lost since the last sum that held. What follows may then be out of place.
    may_be_misaligned: bool,
    /// The last frame that was heard.
    last: Frame,
}

impl Body {
    /// `before` is the header's last frame, or the first of the file if it has no header.
    pub fn read(slots: &Slots, before: Frame) -> Self {
        let mut body = Self {
            bytes: Vec::new(),
            damage: Vec::new(),
            sums: Vec::new(),
            may_be_misaligned: false,
            last: before,
        };
        let end = match slots.closing {
            Some(slot) if slot % GROUP_SLOTS == BYTE_SLOTS - 2 => slots.frames.len().min(slot + 4),
            Some(slot) => slot + 2,
            None => slots.frames.len(),
        };
        let frames = &slots.frames[..end - end % 2];
        for block in frames.chunks(slots.layout.block_slots()) {
            body.sums = vec![0];
            block
                .chunks(GROUP_SLOTS)
                .for_each(|group| body.add_group(group));
        }
        // A sum may have shown that what looked like the closing byte is another.
        if slots.closing.is_some() && body.bytes.last() == Some(&END) {
            body.bytes.pop();
            body.end_damage_at(body.bytes.len());
        } else {
            body.cut_off(frames.len() / GROUP_SLOTS * GROUP_BYTES, slots.layout);
        }
        body
    }

    fn add_group(&mut self, slots: &[Option<Frame>]) {
        let before = self.last;
        self.last = slots.iter().rev().find_map(|slot| *slot).unwrap_or(before);
        let Reading {
            bytes: group,
            fault,
        } = self.reading(slots);
        let (bytes, sum) = group.split_at(group.len().min(GROUP_BYTES));

        let all_heard = |slots: &[Option<Frame>]| slots.iter().all(Option::is_some);
        let (byte_slots, sum_slots) = slots.split_at(2 * bytes.len());
        let as_heard = sum.first().copied().filter(|_| all_heard(sum_slots));
        let start = self
            .sums
            .first()
            .filter(|_| fault.is_some() && all_heard(byte_slots));
        let as_added = start.map(|&start| add_to_sum(start, bytes));
        self.sums = as_heard.into_iter().chain(as_added).collect();
        let has_gap = !all_heard(slots) || self.last.unheard > before.unheard;
        self.may_be_misaligned = fault.is_some() && (self.may_be_misaligned || has_gap);

        let from = self.bytes.len();
        self.bytes.extend(bytes);
        if let Some(cause) = fault {
            self.note(slots[0].map_or(before.end(), |frame| frame.at), from, cause);
        }
    }

    fn reading(&self, slots: &[Option<Frame>]) -> Reading {
        let has_sum = slots.len() == GROUP_SLOTS;
        let can_tell = if has_sum {
            !self.sums.is_empty()
        } else {
            !self.may_be_misaligned
        };
        let adds_up = |group: &[u8]| {
            let holds = |&sum| add_to_sum(sum, &group[..GROUP_BYTES]) == group[GROUP_BYTES];
            !has_sum || self.sums.iter().any(holds)
        };
        match slots.iter().copied().collect::<Option<Vec<Frame>>>() {
            Some(frames) if can_tell => Reading::of(&frames, adds_up),
            _ => {
                let nibble = |slot: Option<Frame>| slot.map_or(LOST & 0xF, |frame| frame.nibble);
                let bytes = slots
                    .chunks(2)
                    .map(|pair| nibble(pair[0]) << 4 | nibble(pair[1]));
                Reading {
                    bytes: bytes.collect(),
                    fault: Some(Cause::Dropout),
                }
            }
        }
    }

    /// Notes that the body has no closing byte. Its last sum comes after `summed` bytes.
    fn cut_off(&mut self, summed: usize, layout: Layout) {
        if layout == Layout::Data {
            self.bytes
                .resize(self.bytes.len().next_multiple_of(GROUP_BYTES), LOST);
        }
        self.end_damage_at(summed);
        self.damage.retain(|damage| !damage.bytes.is_empty());
        self.note(self.last.end(), summed, Cause::CutOff);
    }

    fn end_damage_at(&mut self, end: usize) {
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
