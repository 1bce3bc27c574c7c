//! `cargo xtask web` writes the web page to `target/web`. `cargo xtask notices TARGET` prints the
//! licence notices that go with the desktop program.

mod notices;
mod order;
mod page;
mod wasm;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

/// The most that the page may take when it is sent gzipped.
const MAX_GZIPPED_BYTES: usize = 850_000;

fn main() -> ExitCode {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent();
    let root = root.expect("xtask is in a workspace");
    let arguments = Vec::from_iter(env::args().skip(1));
    let done = match arguments.as_slice() {
        [task] if task == "web" => web(root),
        [task, target] if task == "notices" => {
            notices::collect(root, "pc1211", target).map(|text| print!("{text}"))
        }
        _ => {
            eprintln!("usage: cargo xtask web\n       cargo xtask notices TARGET");
            return ExitCode::from(2);
        }
    };
    match done {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn web(root: &Path) -> Result<()> {
    let target = root.join(env::var_os("CARGO_TARGET_DIR").map_or("target".into(), PathBuf::from));
    let (sources, site) = (root.join("crates/web"), target.join("web"));

    let module = wasm::build(root, &target.join("wasm"))?;
    let notices = notices::collect(root, "pc1211-web", wasm::TARGET)?;
    let html = page::assemble(&sources.join("page"), &module, &notices)?;
    let path = site.join("index.html");
    copy_files(&sources.join("hosted"), &site)
        .and_then(|()| fs::write(&path, &html))
        .with_context(|| format!("cannot write to {}", site.display()))?;

    let size = page::gzip(html.as_bytes())?.len();
    println!("{}: {} kB gzipped", path.display(), size.div_ceil(1000));
    ensure!(
        size < MAX_GZIPPED_BYTES,
        "the page is over its limit of {} kB",
        MAX_GZIPPED_BYTES / 1000
    );
    Ok(())
}

fn copy_files(from: &Path, to: &Path) -> std::io::Result<()> {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let entry = entry?;
        fs::copy(entry.path(), to.join(entry.file_name()))?;
    }
    Ok(())
}
