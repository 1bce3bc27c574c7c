//! Reads a recording a slice at a time, since a long one takes many seconds.

use std::cell::Cell;
use std::io::{self, Cursor, Read};

use hound::{SampleFormat, WavSpec, WavWriter};
use pc1211_app::tape::Contents;
use pc1211_tape::Reader;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::js_sys::ArrayBuffer;
use web_sys::{AudioBuffer, OfflineAudioContext};

use crate::progress::Progress;

/// What compressed sound is decoded to. The tape's tones are at 2 and 4 kHz.
const DECODED_RATE: u32 = 22_050;
const BATCH_SAMPLES: u32 = 1 << 15;
/// The part of the whole work that making a WAV file is.
const CONVERTING_SHARE: f64 = 0.2;

/// Two channels stay apart, since one may be silent or the other's opposite.
pub async fn to_wav(compressed: &ArrayBuffer, progress: &mut Progress) -> Option<Vec<u8>> {
    let sound = decode(compressed).await.ok()?;
    let (length, channels) = (sound.length(), sound.number_of_channels().min(2));
    let spec = WavSpec {
        channels: channels as u16,
        sample_rate: DECODED_RATE,
        bits_per_sample: 16,
        sample_format: SampleFormat::Int,
    };
    let mut bytes = Cursor::new(Vec::new());
    let mut writer = WavWriter::new(&mut bytes, spec).ok()?;
    for start in (0..length).step_by(BATCH_SAMPLES as usize) {
        let count = BATCH_SAMPLES.min(length - start);
        let mut batch = vec![vec![0.0; count as usize]; channels as usize];
        for (index, samples) in (0..).zip(&mut batch) {
            let copied = sound.copy_from_channel_with_start_in_channel(samples, index, start);
            copied.ok()?;
        }
        let mut output = writer.get_i16_writer(count * channels);
        for index in 0..count as usize {
            for samples in &batch {
                output.write_sample((samples[index] * f32::from(i16::MAX)) as i16);
            }
        }
        output.flush().ok()?;
        progress
            .reach(CONVERTING_SHARE * f64::from(start) / f64::from(length))
            .await?;
    }
    writer.finalize().ok()?;
    Some(bytes.into_inner())
}

/// The browser does this on a thread of its own.
async fn decode(compressed: &ArrayBuffer) -> Result<AudioBuffer, JsValue> {
    let context = OfflineAudioContext::new_with_number_of_channels_and_length_and_sample_rate(
        1,
        1,
        DECODED_RATE as f32,
    )?;
    let sound = JsFuture::from(context.decode_audio_data(compressed)?).await?;
    Ok(sound.unchecked_into())
}

/// What is on a tape. None for any file but a sound WAV file, which is left to the app.
pub async fn listen(wav: &[u8], progress: &mut Progress) -> Option<Contents> {
    let (unread, before) = (Cell::new(wav), progress.share());
    let mut reader = Reader::new(Unread(&unread)).ok()?;
    while reader.read_ahead() {
        let left = unread.get().len() as f64 / wav.len() as f64;
        progress.reach(1.0 - left * (1.0 - before)).await?;
    }
    Some(Contents::of(reader))
}

/// Lets the bytes that a reader has yet to take be seen from outside it.
struct Unread<'a>(&'a Cell<&'a [u8]>);

impl Read for Unread<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut bytes = self.0.get();
        let count = bytes.read(buffer);
        self.0.set(bytes);
        count
    }
}
