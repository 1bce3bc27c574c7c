//! Files that are picked or dropped, and files that are downloaded.

use std::path::PathBuf;

use pc1211_app::Command;
use pc1211_tape::SoundFormat;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::js_sys::{Array, ArrayBuffer, Uint8Array};
use web_sys::{Blob, DragEvent, Event, File, FileList, HtmlInputElement, Url};

use crate::progress::Progress;
use crate::{dom, page, recording, viewport};

/// A file is held in memory whole, and compressed sound takes many times its size once decoded.
const MAX_MIB: usize = 512;
const MAX_COMPRESSED_MIB: usize = 64;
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
    viewport::show_machine();
    let mut progress = Progress::start(&file.name());
    spawn_local(async move {
        let stored = store(&file, &mut progress).await;
        if progress.finish() {
            let refusal = |cause| format!("{} is not opened: {cause}", file.name());
            page::command(stored.map_or_else(|it| Command::Notify(refusal(it)), Command::Open));
        }
    });
}

/// Puts a file where the app can open it at once. The app reads no sound but WAV.
async fn store(file: &File, progress: &mut Progress) -> Result<PathBuf, String> {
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
    let (path, bytes) = match SoundFormat::of(&head).filter(|&it| it != SoundFormat::Wav) {
        None => (path, bytes.to_vec()),
        Some(format) => {
            within(MAX_COMPRESSED_MIB)?;
            let wav = recording::to_wav(&buffer, progress).await.ok_or_else(|| {
                format!("this browser cannot decode this {format} sound; convert it to WAV")
            })?;
            (path.with_extension("wav"), wav)
        }
    };
    let contents = recording::listen(&bytes, progress).await;
    if progress.is_wanted() {
        page::with(|page| {
            let (files, tape) = (&page.storage.temporary, page.app.tape());
            files.retain(|old| tape.is_some_and(|tape| old.ends_with(tape)));
            files.insert(&path, bytes);
            if let Some(contents) = contents {
                files.set_tape_contents(&path, contents);
            }
        });
    }
    Ok(path)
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
