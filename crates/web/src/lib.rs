//! The pc1211 application in a web page, which `cargo xtask web` builds.
//!
//! The markup and style are in `page/`. Text reaches them only as `textContent`, so nothing from a
//! file or a link can become markup.

#![cfg(feature = "page")]

mod controls;
mod dialog;
mod dom;
mod editor;
mod files;
mod help;
mod keyboard;
mod keypad;
mod machine;
mod page;
mod panes;
mod progress;
mod recording;
mod schedule;
mod speaker;
mod store;
mod tape_choice;
mod viewport;

use wasm_bindgen::prelude::wasm_bindgen;

/// Starts the app in the page that has loaded this module.
#[wasm_bindgen(start)]
pub fn start() {
    std::panic::set_hook(Box::new(|panic| {
        let message = format!("pc1211 has failed. Reload the page to go on. {panic}");
        dom::set_text(&dom::by_id("problem"), &message);
    }));
    page::start();
    keypad::listen();
    keyboard::listen();
    controls::listen();
    dialog::listen();
    editor::listen();
    files::listen();
    help::listen();
    viewport::listen();
    schedule::start();
}
