//! Where sums, pauses and the closing byte fall among a body's frames. A slot is a frame's place
//! in the body, counted from 0.

use super::reading::{full_cost, guess};
use crate::format::*;
use crate::signal::Frame;

/// The slots of a group's bytes, and of those with their sum.
pub const BYTE_SLOTS: usize = 2 * GROUP_BYTES;
pub const GROUP_SLOTS: usize = BYTE_SLOTS + 2;
/// The slots of the longest body, with room for its closing byte.
pub const MAX_SLOTS: usize = (MAX_BODY_BYTES / GROUP_BYTES + 1) * GROUP_SLOTS;
/// The most that it may cost to read a burst's last byte as the closing one.
const CLOSING_COST: f32 = 3.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    Program,
    Data,
}

impl Layout {
    pub fn of(kind: u8) -> Self {
        if kind == DATA_KIND {
            Self::Data
        } else {
            Self::Program
        }
    }

    /// The slots from one restart of the sum to the next.
    pub fn block_slots(self) -> usize {
        match self {
            Self::Program => BLOCK_GROUPS * GROUP_SLOTS,
            Self::Data => GROUP_SLOTS,
        }
    }

    /// The cycles between blocks, until the tape shows otherwise.
    pub fn pause(self) -> u32 {
        match self {
            Self::Program => BLOCK_PAUSE,
            Self::Data => CELL_PAUSE,
        }
    }

    /// The slot of the closing byte, if `burst` ends with it when it starts at slot `first`.
    /// A sum can be `F0` too, so the place matters.
    pub fn closing_slot(self, burst: &[Frame], first: usize) -> Option<usize> {
        // After it there may be a sum, if it is a group's eighth, and a frame made by hiss.
        (0..=3).find_map(|after| {
            let index = burst.len().checked_sub(2 + after)?;
            let in_group = (first + index) % GROUP_SLOTS;
            let fits = match self {
                Self::Data => in_group == 0 && after < 2,
                Self::Program if in_group == BYTE_SLOTS - 2 => true,
                Self::Program => in_group < BYTE_SLOTS && in_group.is_multiple_of(2) && after < 2,
            };
            (fits && full_cost(&burst[index..], &[END]) <= CLOSING_COST).then_some(first + index)
        })
    }

    /// How many of the first sums in `burst` hold when it starts at slot `first`.
    pub fn sums_holding(self, burst: &[Frame], first: usize) -> usize {
        let holds = |&start: &usize| {
            let before = match start {
                _ if (first + start).is_multiple_of(self.block_slots()) => 0,
                0 | 1 => return false,
                _ => guess(&burst[start - 2..start])[0],
            };
            let group = guess(&burst[start..][..GROUP_SLOTS]);
            add_to_sum(before, &group[..GROUP_BYTES]) == group[GROUP_BYTES]
        };
        let starts = first.next_multiple_of(GROUP_SLOTS) - first
            ..(burst.len() + 1).saturating_sub(GROUP_SLOTS);
        starts
            .step_by(GROUP_SLOTS)
            .take(BLOCK_GROUPS)
            .filter(holds)
            .count()
    }
}
