//! When the machine works and when the page is drawn.
//!
//! A program at full speed runs in short slices, each a task of its own, so that keys and frames
//! come between them. Frames are asked for only while something moves, to spare a battery.

use std::cell::Cell;

use wasm_bindgen::prelude::*;
use web_sys::js_sys::Function;
use web_sys::{MessageChannel, ResizeObserver};

use crate::{dom, page};

const SLICE_MS: f64 = 8.0;
/// Often enough for the cursor's blink, a running program's variables, and saving.
const IDLE_MS: i32 = 100;

thread_local! {
    static FRAME: Function = callback(frame);
    static IS_FRAME_DUE: Cell<bool> = const { Cell::new(false) };
    /// A message starts a task at once, where a timer would wait 4 ms.
    static SLICES: MessageChannel = MessageChannel::new().expect("a channel");
    static IS_SLICE_DUE: Cell<bool> = const { Cell::new(false) };
}

pub fn start() {
    SLICES.with(|channel| channel.port1().set_onmessage(Some(&callback(slice))));
    _ = dom::window()
        .set_interval_with_callback_and_timeout_and_arguments_0(&callback(idle), IDLE_MS);
    if let Ok(observer) = ResizeObserver::new(&callback(wake)) {
        observer.observe(&dom::by_id("machine"));
    }
    frame();
    dom::set_attribute(
        &dom::by_id("machine"),
        "data-first-frame",
        dom::now().round(),
    );
}

/// Asks for a frame, and for a slice if a program can use one.
pub fn wake() {
    if !IS_FRAME_DUE.replace(true) {
        _ = FRAME.with(|frame| dom::window().request_animation_frame(frame));
    }
    ask_for_slice();
}

/// Says whether a program can use one.
fn ask_for_slice() -> bool {
    let is_working = page::with(|page| page.app.is_working()) == Some(true);
    if is_working && !IS_SLICE_DUE.replace(true) {
        _ = SLICES.with(|channel| channel.port2().post_message(&JsValue::NULL));
    }
    is_working
}

fn frame() {
    IS_FRAME_DUE.set(false);
    let is_moving = page::with(|page| {
        page.advance(if IS_SLICE_DUE.get() { 0.0 } else { SLICE_MS });
        page.draw()
    });
    if is_moving == Some(true) {
        wake();
    } else {
        ask_for_slice();
    }
}

fn slice() {
    IS_SLICE_DUE.set(false);
    page::with(|page| page.advance(SLICE_MS));
    if !ask_for_slice() {
        wake();
    }
}

fn idle() {
    page::with(|page| page.advance(0.0));
    wake();
}

fn callback(call: fn()) -> Function {
    let closure = Closure::<dyn Fn()>::new(call);
    closure.into_js_value().unchecked_into()
}
