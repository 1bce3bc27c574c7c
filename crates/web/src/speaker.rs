//! Beeps and tapes, through Web Audio.

use pc1211_app::Sound;
use pc1211_machine::BEEP_LENGTH;
use wasm_bindgen::JsValue;
use web_sys::js_sys::Reflect;
use web_sys::{AudioBufferSourceNode, AudioContext, AudioScheduledSourceNode};

use crate::dom;

const BEEP_VOLUME: f32 = 0.2;
/// A real machine needs a strong signal.
const TAPE_VOLUME: f32 = 0.9;

#[derive(Default)]
pub struct Speaker {
    context: Option<AudioContext>,
    playing: Option<AudioScheduledSourceNode>,
    /// By the context's clock.
    tape_ends_at: f64,
}

impl Speaker {
    /// Call it in a user's gesture, which browsers demand before any sound.
    pub fn wake(&mut self) -> Result<AudioContext, JsValue> {
        let context = self.context.take().map_or_else(AudioContext::new, Ok)?;
        _ = context.resume();
        Ok(self.context.insert(context).clone())
    }

    /// Plays a sound in place of any before it.
    pub fn play(&mut self, sound: &Sound) -> Result<(), JsValue> {
        self.tape_ends_at = 0.0;
        if let Some(source) = self.playing.take() {
            source.stop()?;
        }
        match sound {
            Sound::Beeps(count) => {
                let context = self.wake()?;
                let beep = pc1211_app::beep(context.sample_rate() as u32);
                let source = self.start(&context, beep, BEEP_VOLUME)?;
                source.set_loop(true);
                let length = BEEP_LENGTH.as_secs_f64() * f64::from(*count);
                AudioScheduledSourceNode::from(source)
                    .stop_with_when(context.current_time() + length)
            }
            Sound::Tape(file) => {
                ignore_silent_switch();
                let context = self.wake()?;
                let sound = pc1211_tape::sound(file, context.sample_rate() as u32);
                self.start(&context, sound, TAPE_VOLUME)?;
                self.tape_ends_at = context.current_time() + file.duration().as_secs_f64();
                Ok(())
            }
            _ => Ok(()),
        }
    }

    pub fn plays_tape(&self) -> bool {
        (self.context.as_ref()).is_some_and(|it| it.current_time() < self.tape_ends_at)
    }

    fn start(
        &mut self,
        context: &AudioContext,
        samples: impl Iterator<Item = f32>,
        volume: f32,
    ) -> Result<AudioBufferSourceNode, JsValue> {
        let samples = Vec::from_iter(samples.map(|sample| sample * volume));
        let buffer = context.create_buffer(1, samples.len() as u32, context.sample_rate())?;
        buffer.copy_to_channel(&samples, 0)?;
        let source = context.create_buffer_source()?;
        source.set_buffer(Some(&buffer));
        source.connect_with_audio_node(&context.destination())?;
        self.playing.insert(source.clone().into()).start()?;
        Ok(source)
    }
}

/// An iPhone mutes Web Audio while its switch is on silent, unless the sound counts as playback.
fn ignore_silent_switch() {
    let session = Reflect::get(&dom::window().navigator(), &"audioSession".into());
    if let Some(session) = session.ok().filter(JsValue::is_object) {
        _ = Reflect::set(&session, &"type".into(), &"playback".into());
    }
}
