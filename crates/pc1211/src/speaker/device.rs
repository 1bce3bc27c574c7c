//! From sounds to samples, and on to rodio.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::Duration;

use pc1211_app::{Sound, beep};
use rodio::mixer::Mixer;
use rodio::{ChannelCount, DeviceSinkBuilder, MixerDeviceSink, Player, SampleRate, Source, cpal};

const RATE: SampleRate = SampleRate::new(48_000).unwrap();
const VOLUME: f32 = 0.2;

/// An open device keeps the processor busy, so it is closed after this much silence.
const MAX_SILENCE: Duration = Duration::from_secs(3);

/// Plays sounds until there are no more. Any sound opens the device if it is closed or has gone.
pub fn serve(sounds: &Receiver<Sound>, report_failure: impl Fn()) {
    // ALSA complains on standard error unless it is given somewhere else.
    #[cfg(target_os = "linux")]
    let _complaints = alsa::Output::local_error_handler();
    let mut device: Option<Device> = None;
    let mut was_heard = true;
    loop {
        let sound = match sounds.recv_timeout(MAX_SILENCE) {
            Ok(sound) => sound,
            Err(RecvTimeoutError::Disconnected) => return,
            Err(RecvTimeoutError::Timeout) => {
                device.take_if(|it| it.has_failed() || it.is_silent());
                continue;
            }
        };
        device.take_if(|it| it.has_failed());
        if device.is_none() && sound != Sound::Silence {
            device = Device::open();
            if std::mem::replace(&mut was_heard, device.is_some()) && device.is_none() {
                report_failure();
            }
        }
        if let Some(device) = &mut device {
            device.player = play(sound, device.sink.mixer());
        }
    }
}

struct Device {
    player: Option<Player>,
    sink: MixerDeviceSink,
    /// Set when the device goes away, or on Windows when another becomes the default.
    has_failed: Arc<AtomicBool>,
}

impl Device {
    fn open() -> Option<Device> {
        let has_failed = Arc::new(AtomicBool::new(false));
        let flag = has_failed.clone();
        let on_error = move |error: cpal::Error| {
            use cpal::ErrorKind::{DeviceChanged, RealtimeDenied, Xrun};
            let plays_on = matches!(error.kind(), Xrun | DeviceChanged | RealtimeDenied);
            flag.fetch_or(!plays_on, Ordering::Relaxed);
        };
        let builder = DeviceSinkBuilder::from_default_device().ok()?;
        let builder = builder.with_error_callback(on_error);
        let mut sink = builder.open_sink_or_fallback().ok()?;
        sink.log_on_drop(false);
        Some(Device {
            player: None,
            sink,
            has_failed,
        })
    }

    fn has_failed(&self) -> bool {
        self.has_failed.load(Ordering::Relaxed)
    }

    fn is_silent(&self) -> bool {
        self.player.as_ref().is_none_or(Player::empty)
    }
}

/// The sound stops when its player is dropped.
fn play(sound: Sound, mixer: &Mixer) -> Option<Player> {
    let samples: Box<dyn Iterator<Item = f32> + Send> = match sound {
        Sound::Beeps(count) => Box::new((0..count).flat_map(|_| beep(RATE.get()))),
        Sound::Tape(file) => Box::new(pc1211_tape::sound(&file, RATE.get())),
        _ => return None,
    };
    let player = Player::connect_new(mixer);
    player.append(Mono(samples));
    Some(player)
}

struct Mono(Box<dyn Iterator<Item = f32> + Send>);

impl Iterator for Mono {
    type Item = f32;

    fn next(&mut self) -> Option<f32> {
        self.0.next().map(|sample| sample * VOLUME)
    }
}

impl Source for Mono {
    fn current_span_len(&self) -> Option<usize> {
        None
    }

    fn channels(&self) -> ChannelCount {
        ChannelCount::MIN
    }

    fn sample_rate(&self) -> SampleRate {
        RATE
    }

    fn total_duration(&self) -> Option<Duration> {
        None
    }
}

#[cfg(test)]
mod tests {
    use pc1211_tape::{Content, File, Name};

    use super::*;

    const TEN_MS: usize = 480;

    /// The pitch of each 10 ms that reaches the sink, in hertz; 0 for silence.
    fn pitches(sink: impl Iterator<Item = f32>, count: usize) -> Vec<usize> {
        let samples: Vec<f32> = sink.take(count * TEN_MS).collect();
        assert!(samples.iter().all(|sample| sample.abs() <= 1.1 * VOLUME));
        let rises = |part: &[f32]| {
            part.windows(2)
                .filter(|it| it[0] < 0.01 && it[1] >= 0.01)
                .count()
        };
        samples
            .chunks(TEN_MS)
            .map(|part| rises(part) * 100)
            .collect()
    }

    #[test]
    fn three_beeps_reach_the_sink_at_four_kilohertz() {
        let (mixer, sink) = rodio::mixer::mixer(ChannelCount::MIN, RATE);
        let _player = play(Sound::Beeps(3), &mixer);
        let pitches = pitches(sink, 120);
        let tones = pitches
            .split(|&pitch| pitch == 0)
            .filter(|it| !it.is_empty());
        let tones: Vec<_> = tones.collect();
        assert_eq!(tones.len(), 3, "{pitches:?}");
        for tone in tones {
            assert!((18..=19).contains(&tone.len()), "{tone:?}");
            assert!(
                tone[1..17].iter().all(|it| it.abs_diff(4000) <= 100),
                "{tone:?}"
            );
        }
    }

    #[test]
    fn a_tape_is_heard_until_it_is_stopped() {
        let (mixer, mut sink) = rodio::mixer::mixer(ChannelCount::MIN, RATE);
        let file = File {
            name: Name::new(&[0x51]),
            content: Content::Program(vec![0xE0, 0x10, 0xD4, 0x00]),
        };
        let player = play(Sound::Tape(file), &mixer);
        assert!(pitches(&mut sink, 100)[99].abs_diff(4000) <= 100);
        drop(player);
        assert!(
            pitches(&mut sink, 10)
                .iter()
                .skip(2)
                .all(|&pitch| pitch == 0)
        );
    }
}
