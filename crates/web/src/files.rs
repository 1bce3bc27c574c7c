//! Files that are picked or dropped, and files that are downloaded.

use std::io::Cursor;
use std::path::PathBuf;

use hound::{SampleFormat, WavSpec, WavWriter};
use pc1211_app::Command;
use pc1211_tape::SoundFormat;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::js_sys::{Array, ArrayBuffer, Uint8Array};
use web_sys::{
    AudioBuffer, Blob, DragEvent, Event, File, FileList, HtmlInputElement, OfflineAudioContext, Url,
};

use crate::{dom, machine, page};

/// A file is held in memory whole, and compressed sound takes many times its size once decoded.
const MAX_MIB: usize = 512;
const MAX_COMPRESSED_MIB: usize = 64;
/// What compressed sound is decoded to. The tape's tones are at 2 and 4 kHz.
const DECODED_RATE: u32 = 22_050;
/// How long the browser may take to begin a download.
const DOWNLOAD_MS: i32 = 60_000;

pub fn listen() {
    let input: HtmlInputElement = dom::by_id("file").unchecked_into();
    dom::on(&input.clone(), "change", move |_: Event| {
        open_first(input.files());
        // The same file can then be picked again.
        input.set_value("");
    });
    for kind in ["dragover", "drop"] {
        dom::on(&dom::document(), kind, move |event: DragEvent| {
            let has_files =
                |data: &web_sys::DataTransfer| data.types().includes(&"Files".into(), 0);
            if let Some(data) = event.data_transfer().filter(has_files) {
                event.prevent_default();
                if kind == "drop" {
                    open_first(data.files());
                }
            }
        });
    }
}

fn open_first(files: Option<FileList>) {
    let Some(file) = files.and_then(|files| files.get(0)) else {
        return;
    };
    machine::focus();
    page::command(Command::Notify(format!("Reading {}", file.name())));
    spawn_local(async move {
        page::command(match read(&file).await {
            Ok((path, bytes)) => {
                page::with(|page| {
                    let (files, tape) = (&page.storage.temporary, page.app.tape());
                    files.retain(|old| tape.is_some_and(|tape| old.ends_with(tape)));
                    files.insert(&path, bytes);
                });
                Command::Open(path)
            }
            Err(cause) => Command::Notify(format!("{} is not opened: {cause}", file.name())),
        });
    });
}

/// The name and bytes to give the app, which reads no sound but WAV.
async fn read(file: &File) -> Result<(PathBuf, Vec<u8>), String> {
    let within = |limit: usize| match file.size() > (limit << 20) as f64 {
        true => Err(format!("it is larger than the limit of {limit} MiB")),
        false => Ok(()),
    };
    within(MAX_MIB)?;
    let buffer = JsFuture::from(file.array_buffer()).await;
    let buffer: ArrayBuffer = buffer
        .map_err(|_| "the browser cannot read it")?
        .unchecked_into();
    let (path, bytes) = (PathBuf::from(file.name()), Uint8Array::new(&buffer));
    let head = bytes.subarray(0, SoundFormat::HEAD as u32).to_vec();
    let Some(format) = SoundFormat::of(&head).filter(|&it| it != SoundFormat::Wav) else {
        return Ok((path, bytes.to_vec()));
    };
    within(MAX_COMPRESSED_MIB)?;
    let sound = decode(&buffer).await.ok().and_then(|sound| wav(&sound));
    let cause = || format!("this browser cannot decode this {format} sound; convert it to WAV");
    Ok((path.with_extension("wav"), sound.ok_or_else(cause)?))
}

async fn decode(compressed: &ArrayBuffer) -> Result<AudioBuffer, JsValue> {
    let context = OfflineAudioContext::new_with_number_of_channels_and_length_and_sample_rate(
        1,
        1,
        DECODED_RATE as f32,
    )?;
    let sound = JsFuture::from(context.decode_audio_data(compressed)?).await?;
    Ok(sound.unchecked_into())
}

/// Two channels stay apart, since one may be silent or the other's opposite.
fn wav(sound: &AudioBuffer) -> Option<Vec<u8>> {
    let channels = (0..sound.number_of_channels().min(2)).map(|it| sound.get_channel_data(it).ok());
    let channels: Vec<Vec<f32>> = channels.collect::<Option<_>>()?;
    let spec = WavSpec {
        channels: channels.len() as u16,
        sample_rate: DECODED_RATE,
        bits_per_sample: 16,
        sample_format: SampleFormat::Int,
    };
    let mut bytes = Cursor::new(Vec::new());
    let mut writer = WavWriter::new(&mut bytes, spec).ok()?;
    for index in 0..sound.length() as usize {
        for channel in &channels {
            writer
                .write_sample((channel[index] * f32::from(i16::MAX)) as i16)
                .ok()?;
        }
    }
    writer.finalize().ok()?;
    Some(bytes.into_inner())
}

pub fn download(name: &str, bytes: &[u8]) -> Result<(), JsValue> {
    // With no type, a browser may guess one and add its extension to the name.
    let kind = web_sys::BlobPropertyBag::new();
    kind.set_type("application/octet-stream");
    let parts = Array::of1(&Uint8Array::from(bytes));
    let blob = Blob::new_with_u8_array_sequence_and_options(&parts, &kind)?;
    let (link, url) = (dom::create("a"), Url::create_object_url_with_blob(&blob)?);
    link.set_attribute("href", &url)?;
    link.set_attribute("download", name)?;
    link.click();
    let free = Closure::once_into_js(move || _ = Url::revoke_object_url(&url));
    let window = dom::window();
    window
        .set_timeout_with_callback_and_timeout_and_arguments_0(free.unchecked_ref(), DOWNLOAD_MS)?;
    Ok(())
}
