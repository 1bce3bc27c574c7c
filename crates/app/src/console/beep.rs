//! The sound of `BEEP`.

use std::f32::consts::TAU;
use std::time::Duration;

use pc1211_machine::BEEP_LENGTH;

// Assumed: no measurement of the buzzer is known.
const HERTZ: u32 = 4000;
const TONE: Duration = Duration::from_millis(180);

/// A tone swells and dies over this long, so that it does not click.
const EDGE: Duration = Duration::from_millis(2);

/// One beep and the silence up to the next, at so many samples a second.
pub fn beep(rate: u32) -> impl Iterator<Item = f32> + Send {
    let samples = move |time: Duration| (time.as_secs_f32() * rate as f32).round();
    (0..samples(BEEP_LENGTH) as u32).map(move |index| {
        let from_edge = (index as f32).min(samples(TONE) - index as f32);
        let phase = (index * HERTZ % rate) as f32 / rate as f32;
        (phase * TAU).sin() * (from_edge / samples(EDGE)).clamp(0.0, 1.0)
    })
}
