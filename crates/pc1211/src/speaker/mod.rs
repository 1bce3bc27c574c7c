//! Sound, on a thread of its own that starts at the first one.

#[cfg(feature = "sound")]
mod device;

use std::sync::mpsc::{self, Receiver, Sender};

use pc1211_app::Sound;

pub struct Speaker {
    is_mute: bool,
    /// The way to the device's thread, and the way back for the news that there is no device.
    device: Option<(Sender<Sound>, Receiver<()>)>,
}

impl Speaker {
    pub fn new(mute: bool) -> Speaker {
        Speaker {
            is_mute: mute,
            device: None,
        }
    }

    pub fn play(&mut self, sound: Sound) {
        if self.is_mute || self.device.is_none() && sound == Sound::Silence {
            return;
        }
        let (sounds, _) = self.device.get_or_insert_with(|| {
            let ((sounds, to_play), (fail, failed)) = (mpsc::channel(), mpsc::channel());
            std::thread::spawn(move || serve(&to_play, || _ = fail.send(())));
            (sounds, failed)
        });
        _ = sounds.send(sound);
    }

    /// True once each time that sound stops being heard.
    pub fn has_just_failed(&self) -> bool {
        let device = self.device.as_ref();
        device.is_some_and(|(_, failed)| failed.try_recv().is_ok())
    }
}

#[cfg(feature = "sound")]
use device::serve;

#[cfg(not(feature = "sound"))]
fn serve(_: &Receiver<Sound>, report_failure: impl Fn()) {
    report_failure();
}
