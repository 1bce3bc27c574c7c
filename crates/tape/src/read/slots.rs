//! Puts each burst of a body in its place. After a dropout, the time that passed says roughly how
//! many frames were lost, and the sums that follow say exactly.

use std::ops::Range;

use super::layout::{GROUP_SLOTS, Layout, MAX_SLOTS};
use crate::format::{AFTER_NAME, CYCLES_PER_BIT};
use crate::signal::{Burst, Frame};

/// Cycles from frame to frame, until the tape shows otherwise.
const USUAL_SPACING: f64 = 10.0 * CYCLES_PER_BIT as f64;
/// A gap of this many cycles is a pause or a dropout, not uneven spacing.
const LONG_GAP: u64 = 60 * CYCLES_PER_BIT as u64;

/// A body's frames in their places.
pub struct Slots {
    pub layout: Layout,
    /// `None` where a frame was lost.
    pub frames: Vec<Option<Frame>>,
    /// The slot of the closing byte, if the body has one.
    pub closing: Option<usize>,
    /// The last frame before the next burst; `None` if the body's start was not heard.
    pub last: Option<Frame>,
    /// The cycles between blocks.
    pause: f64,
    /// The cycles that were measured from frame to frame, and over how many frames.
    measured: (f64, f64),
}

impl Slots {
    /// Takes from `bursts` those of one body, which comes after the frame `last`.
    /// `None` if it is too long, and then all are taken.
    pub fn take(bursts: &mut &[Burst], layout: Layout, last: Option<Frame>) -> Option<Self> {
        let mut slots = Self {
            layout,
            frames: Vec::new(),
            closing: None,
            last,
            pause: layout.pause().into(),
            measured: (USUAL_SPACING, 1.0),
        };
        while slots.closing.is_none()
            && let Some(burst) = bursts.split_off_first()
        {
            let end = burst[burst.len() - 1].clock;
            slots.add(
                burst,
                bursts
                    .first()
                    .is_none_or(|next| next[0].clock - end > LONG_GAP),
            );
            if slots.frames.len() > MAX_SLOTS {
                *bursts = &[];
                return None;
            }
        }
        Some(slots)
    }

    fn add(&mut self, burst: &[Frame], gap_follows: bool) {
        let last = burst[burst.len() - 1];
        self.measured.0 += (last.clock - burst[0].clock) as f64;
        self.measured.1 += (burst.len() - 1) as f64;
        let first = self.place(burst);
        self.closing = self
            .layout
            .closing_slot(burst, first)
            .filter(|_| gap_follows);
        let block = self.layout.block_slots();
        let in_pause = first.is_multiple_of(block) && gap_follows && self.closing.is_none();
        if in_pause && burst.len() < 4 {
            return; // Noise. If it was data, the next burst is placed by its time.
        }
        self.frames.resize(first, None);
        self.frames.extend(burst.iter().copied().map(Some));
        if gap_follows && self.frames.len() % block == 1 {
            self.frames.pop(); // Hiss made a frame of the start of a pause.
        }
        self.last = Some(last);
    }

    /// The slot at which `burst` starts.
    fn place(&mut self, burst: &[Frame]) -> usize {
        let (next, block) = (self.frames.len(), self.layout.block_slots());
        let Some(last) = self.last else {
            return self.best_of(burst, 0..block, 0);
        };
        let spacing = self.measured.0 / self.measured.1;
        let gap = (burst[0].clock - last.clock) as f64 - spacing;
        let unheard = (burst[0].unheard - last.unheard) as f64 / spacing;
        let boundary = next.next_multiple_of(block);
        if next == boundary && unheard < 0.3 {
            self.pause = if next > 0 { gap } else { self.pause };
            return next;
        }

        let lost = (gap / spacing).round().max(0.0) as usize;
        if next + lost < boundary {
            let tolerance = 2 + lost / 8;
            let near = next + lost.saturating_sub(tolerance)..next + lost + tolerance + 1;
            return self.best_of(burst, near, next + lost);
        }
        // The gap reaches into a pause, and may hide whole blocks, whose loss no sum shows.
        let pause = if next == 0 {
            AFTER_NAME.into()
        } else {
            self.pause
        };
        let beyond = (gap - (boundary - next) as f64 * spacing - pause).max(0.0);
        let period = block as f64 * spacing + self.pause;
        let hidden_blocks = ((beyond + self.pause / 2.0) / period).floor();
        let offset = ((beyond - hidden_blocks * period).max(0.0) / spacing).round() as usize;
        let start = boundary + hidden_blocks as usize * block;
        let slot = self.best_of(burst, start..start + block, start + offset.min(block - 1));
        // With pauses shorter than was thought, a block can hide in what seemed one pause.
        let room_for_block = unheard > 0.9 * block as f64 && gap > pause + 4.0 * spacing;
        if slot == next && room_for_block {
            slot + block
        } else {
            slot
        }
    }

    /// Of the slots in `range`, the one that makes most sense of `burst`, nearest to `expected`.
    fn best_of(&self, burst: &[Frame], range: Range<usize>, expected: usize) -> usize {
        let block = self.layout.block_slots();
        let score = |&first: &usize| {
            let ends_block =
                burst.len() > GROUP_SLOTS && (first + burst.len()).is_multiple_of(block);
            let closes = self.layout.closing_slot(burst, first).is_some();
            let sums = self.layout.sums_holding(burst, first);
            (
                sums,
                ends_block || closes,
                std::cmp::Reverse(first.abs_diff(expected)),
            )
        };
        range.max_by_key(score).unwrap_or(expected)
    }
}
