//! `cargo xtask web` writes the whole web page to `target/web/index.html`.

mod page;
mod wasm;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

/// The most that the page may take when it is sent gzipped.
const MAX_GZIPPED_BYTES: usize = 800_000;

fn main() -> ExitCode {
    if !env::args_os().skip(1).eq(["web"]) {
        eprintln!("usage: cargo xtask web");
        return ExitCode::from(2);
    }
    match web() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn web() -> Result<()> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent();
    let root = root.context("xtask is not in a workspace")?;
    let target = root.join(env::var_os("CARGO_TARGET_DIR").map_or("target".into(), PathBuf::from));

    let module = wasm::build(root, &target.join("wasm"))?;
    let html = page::assemble(&root.join("crates/web/page"), &module)?;
    let path = target.join("web/index.html");
    fs::create_dir_all(target.join("web"))
        .and_then(|()| fs::write(&path, &html))
        .with_context(|| format!("cannot write {}", path.display()))?;

    let size = page::gzip(html.as_bytes())?.len();
    println!("{}: {} kB gzipped", path.display(), size.div_ceil(1000));
    ensure!(
        size < MAX_GZIPPED_BYTES,
        "the page is over its limit of {} kB",
        MAX_GZIPPED_BYTES / 1000
    );
    Ok(())
}
