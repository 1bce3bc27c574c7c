//! A second, plain writer that puts any bytes on tape, timed as other tools time them.

use crate::track::Track;

/// `HELLO` as a name on tape, with its sum.
pub const HELLO: [u8; 9] = [0, 0, 0xF5, 0xC5, 0xC5, 0x55, 0x85, 0x5F, 0x61];

#[derive(Clone, Default)]
pub struct Script(Vec<bool>);

impl Script {
    /// Half a second of lead, the kind, the name `HELLO` and a gap.
    pub fn header(kind: u8) -> Self {
        Self::default()
            .idle(250)
            .bytes(&[kind])
            .bytes(&HELLO)
            .idle(150)
    }

    pub fn idle(mut self, bits: usize) -> Self {
        self.0.resize(self.0.len() + bits, true);
        self
    }

    pub fn bytes(self, bytes: &[u8]) -> Self {
        self.bytes_with_stops(bytes, [4, 5])
    }

    pub fn bytes_with_stops(mut self, bytes: &[u8], stops: [usize; 2]) -> Self {
        for byte in bytes {
            for (nibble, stop) in [byte >> 4, byte & 0xF].into_iter().zip(stops) {
                self.0.push(false);
                self.0.extend((0..4).map(|bit| nibble >> bit & 1 == 1));
                self = self.idle(stop);
            }
        }
        self
    }

    /// A square wave at 16 kHz.
    pub fn track(&self) -> Track {
        self.track_at(16_000)
    }

    /// The same samples at another rate, which shifts the tones.
    pub fn track_at(&self, rate: u32) -> Track {
        let bit = |&one: &bool| {
            let half_cycle = if one { 2 } else { 4 };
            (0..32).map(move |sample| {
                if sample / half_cycle % 2 == 0 {
                    0.5
                } else {
                    -0.5
                }
            })
        };
        Track {
            rate,
            samples: self.0.iter().flat_map(bit).collect(),
        }
    }

    pub fn wav(&self) -> Vec<u8> {
        self.track().wav()
    }
}
