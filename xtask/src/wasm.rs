//! Compiles `crates/web` to WebAssembly with whichever toolchain can.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};
use wasm_bindgen_cli_support::Bindgen;

use crate::order;

pub const TARGET: &str = "wasm32-unknown-unknown";

/// What Debian's toolchain needs to build the standard library for another target, and to link.
const DEBIAN_FILES: [&str; 4] = [
    "/usr/bin/cargo",
    "/usr/bin/rustc",
    "/usr/bin/rust-lld",
    "/usr/lib/rustlib/src/rust/library",
];

/// The compiled front end.
pub struct Module {
    pub wasm: Vec<u8>,
    /// The generated script that defines `wasm_bindgen`, which starts it.
    pub bindings: String,
}

pub fn build(root: &Path, target_dir: &Path) -> Result<Module> {
    let status = cargo_rustc()?
        .current_dir(root)
        .args(["--locked", "--package", "pc1211-web", "--features", "page"])
        .args(["--crate-type", "cdylib", "--profile", "web"])
        .args(["--target", TARGET, "--target-dir"])
        .arg(target_dir)
        .status()
        .context("cannot run cargo")?;
    ensure!(status.success(), "crates/web did not compile");

    let mut output = Bindgen::new()
        .input_path(target_dir.join(TARGET).join("web/pc1211_web.wasm"))
        .no_modules(true)?
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate_output()?;
    Ok(Module {
        bindings: output.js().to_owned(),
        wasm: order::sort_functions(&output.wasm_mut().emit_wasm())?,
    })
}

fn cargo_rustc() -> Result<Command> {
    if has_target() {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.arg("rustc");
        return Ok(cargo);
    }
    if !DEBIAN_FILES.iter().all(|file| Path::new(file).exists()) {
        bail!(
            "no Rust toolchain here builds for {TARGET}. Install one:\n\
             \x20 with rustup:   rustup target add {TARGET}\n\
             \x20 on Debian 12:  apt-get install --no-install-recommends \
             rustc-web cargo-web rust-web-src rust-web-llvm lld-22"
        );
    }
    let mut cargo = Command::new(DEBIAN_FILES[0]);
    cargo.args(["rustc", "-Zbuild-std=std,panic_abort"]);
    cargo.env("RUSTC", DEBIAN_FILES[1]);
    cargo.env("RUSTC_BOOTSTRAP", "1");
    Ok(cargo)
}

/// Whether the usual toolchain has the target's standard library.
fn has_target() -> bool {
    let printed = Command::new("rustc")
        .args(["--print", "target-libdir", "--target", TARGET])
        .output();
    printed.is_ok_and(|it| Path::new(String::from_utf8_lossy(&it.stdout).trim()).is_dir())
}
