//! A file as sound, timed like a real machine's.

use std::f32::consts::TAU;
use std::iter::repeat_n;
use std::time::Duration;

use crate::format::*;
use crate::{Content, File};

// Idle stretches in cycles of the 1 tone, as in recordings of a real machine.
const LEAD: u32 = 16_440;
const TAIL: u32 = 400;
const IN_NAME: u32 = 38;
const IN_BYTE: u32 = 37;
const BETWEEN_BYTES: u32 = 46;
const BEFORE_SUM: u32 = 41;

/// The samples of `file`, from -1 to 1, at `sample_rate` a second.
///
/// This plays whatever it is given; [`write_wav`](crate::write_wav) also checks that the file
/// can be loaded again.
pub fn sound(file: &File, sample_rate: u32) -> impl Iterator<Item = f32> + Send + 'static + use<> {
    let rate = u64::from(sample_rate);
    let mut cycles_done = 0;
    ToneSequence::of(file).0.into_iter().flat_map(move |tone| {
        // Time counts in units that make both a sample and a cycle whole, so it never drifts.
        let start = cycles_done * rate;
        cycles_done += u64::from(tone.cycles);
        let step = u64::from(MARK_HZ);
        let period = if tone.high { rate } else { 2 * rate };
        // The machine's wave is square. Edges two samples long keep it from aliasing.
        let gain = (period as f32 / (TAU * step as f32)).max(1.0);
        (start.div_ceil(step)..(cycles_done * rate).div_ceil(step)).map(move |sample| {
            let phase = ((sample * step - start) % period) as f32 / period as f32;
            (gain * (TAU * phase).sin()).clamp(-1.0, 1.0)
        })
    })
}

impl File {
    /// How long the file's [`sound`] lasts.
    pub fn duration(&self) -> Duration {
        let cycles: u64 = ToneSequence::of(self)
            .0
            .iter()
            .map(|tone| u64::from(tone.cycles))
            .sum();
        Duration::from_micros(cycles * u64::from(1_000_000 / MARK_HZ))
    }
}

struct Tone {
    high: bool,
    /// The length, in cycles of the high tone.
    cycles: u32,
}

struct ToneSequence(Vec<Tone>);

impl ToneSequence {
    fn of(file: &File) -> Self {
        let mut tones = Self(Vec::new());
        let mut body = file.content.body();
        body.push(END);
        // Assumed: where `F0` is the eighth of a group a sum follows. A machine that expects none
        // has stopped listening by then.
        let (kind, groups, pause) = match file.content {
            Content::Data(_) => (DATA_KIND, 1, CELL_PAUSE),
            _ => (PROGRAM_KIND, BLOCK_GROUPS, BLOCK_PAUSE),
        };

        tones.byte(LEAD, kind, IN_BYTE);
        let name = file.name.to_tape();
        let gaps = [BETWEEN_BYTES]
            .into_iter()
            .chain(repeat_n(IN_NAME, name.len()));
        for (gap, byte) in gaps.zip(name.into_iter().chain([add_to_sum(0, &name)])) {
            tones.byte(gap, byte, IN_NAME);
        }
        for (index, block) in body.chunks(groups * GROUP_BYTES).enumerate() {
            tones.block(if index == 0 { AFTER_NAME } else { pause }, block);
        }
        tones.idle(TAIL);
        tones
    }

    fn block(&mut self, mut gap: u32, block: &[u8]) {
        let mut sum = 0;
        for group in block.chunks(GROUP_BYTES) {
            for &byte in group {
                self.byte(gap, byte, IN_BYTE);
                gap = BETWEEN_BYTES;
            }
            if group.len() == GROUP_BYTES {
                sum = add_to_sum(sum, group);
                self.byte(BEFORE_SUM, sum, IN_BYTE);
            }
        }
    }

    fn byte(&mut self, gap_before: u32, byte: u8, gap_within: u32) {
        for (gap, nibble) in [(gap_before, byte >> 4), (gap_within, byte & 0xF)] {
            self.idle(gap);
            self.0.extend((0..FRAME_BITS).map(|bit| Tone {
                high: frame_bit(nibble, bit),
                cycles: CYCLES_PER_BIT as u32,
            }));
        }
    }

    fn idle(&mut self, cycles: u32) {
        self.0.push(Tone { high: true, cycles });
    }
}
