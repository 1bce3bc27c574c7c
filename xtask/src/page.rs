//! Puts the markup, the style, the script, the module and the notices in one file.

use std::fs;
use std::io::Write;
use std::num::NonZeroU64;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::Compression;
use flate2::write::GzEncoder;
use sha2::{Digest, Sha256};

use crate::wasm::Module;

pub fn assemble(folder: &Path, module: &Module, notices: &str) -> Result<String> {
    let read = |name| {
        let text = fs::read_to_string(folder.join(name));
        // A browser hashes the text after it has made the line ends plain.
        text.map(|text| text.replace("\r\n", "\n"))
            .with_context(|| format!("cannot read {name}"))
    };
    let style = read("page.css")? + &read("dialogs.css")? + &read("machine.css")?;
    let script = format!("{}\n{}", module.bindings, read("start.js")?);
    // Only this style and this script may run, and only the files for the Home Screen be fetched.
    let policy = format!(
        "default-src 'none'; script-src {} 'wasm-unsafe-eval'; style-src {}; \
         img-src 'self' data:; manifest-src 'self'; worker-src 'self'; base-uri 'none'; form-action 'none'",
        hash(&script),
        hash(&style)
    );
    let wasm = BASE64_STANDARD.encode(gzip_tightly(&module.wasm)?);

    let parts = [
        (
            "policy",
            format!(r#"<meta http-equiv="Content-Security-Policy" content="{policy}">"#),
        ),
        (
            "notices",
            notices.replace('&', "&amp;").replace('<', "&lt;"),
        ),
        ("style", format!("<style>{style}</style>")),
        (
            "module",
            format!(r#"<script id="module" type="text/plain">{wasm}</script>"#),
        ),
        ("script", format!("<script>{script}</script>")),
    ];
    let mut html = read("index.html")?;
    for (name, part) in parts {
        let mark = format!("<!-- {name} -->");
        ensure!(html.contains(&mark), "index.html has no {mark}");
        html = html.replacen(&mark, &part, 1);
    }
    Ok(html)
}

fn hash(source: &str) -> String {
    let digest = BASE64_STANDARD.encode(Sha256::digest(source));
    format!("'sha256-{digest}'")
}

/// Zopfli takes some seconds, and packs the module a few per cent smaller than gzip does.
fn gzip_tightly(bytes: &[u8]) -> Result<Vec<u8>> {
    let options = zopfli::Options {
        iteration_count: NonZeroU64::new(2).expect("not zero"),
        maximum_block_splits: 100,
        ..Default::default()
    };
    let mut packed = Vec::new();
    zopfli::compress(options, zopfli::Format::Gzip, bytes, &mut packed)?;
    Ok(packed)
}

/// As a host would.
pub fn gzip(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::best());
    encoder.write_all(bytes)?;
    Ok(encoder.finish()?)
}
