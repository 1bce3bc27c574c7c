//! What the demodulator gives.

use std::time::Duration;

/// About how long a frame lasts with the gap after it.
const FRAME_TIME: Duration = Duration::from_millis(20);

/// One nibble, as it was heard.
#[derive(Clone, Copy)]
pub struct Frame {
    /// The best guess.
    pub nibble: u8,
    /// For each value, the logarithm of the odds against it, which is 0 for the best guess.
    pub costs: [f32; 16],
    /// From 0 to 1, how far the costs hold. A click or a fade lowers it.
    pub trust: f32,
    /// Whether it came straight after another frame.
    pub follows: bool,
    pub at: Duration,
    /// Cycles since the tape's start.
    pub clock: u64,
    /// How many of those were neither idle tone nor frames.
    pub unheard: u64,
    /// The cycles of unbroken idle tone just before it.
    pub idle_before: u64,
}

impl Frame {
    pub fn end(self) -> Duration {
        self.at + FRAME_TIME
    }
}

/// Frames that came straight after one another.
pub type Burst = Vec<Frame>;
