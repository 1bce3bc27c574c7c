//! Shows how far the reading of a file has come, and lets the page live meanwhile.

use std::cell::Cell;

use pc1211_app::Command;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::MessageChannel;
use web_sys::js_sys::Promise;

use crate::{dom, page};

const SLICE_MS: f64 = 25.0;

thread_local! {
    /// Counts the files picked. The newest takes the place of one that is still being read.
    static NEWEST: Cell<u32> = const { Cell::new(0) };
}

pub struct Progress {
    number: u32,
    name: String,
    /// From 0 to 1.
    share: f64,
    shown_at: f64,
}

impl Progress {
    pub fn start(name: &str) -> Progress {
        NEWEST.set(NEWEST.get() + 1);
        let bar = dom::by_id("progress");
        // With no value the bar only shows that work goes on.
        _ = bar.remove_attribute("value");
        dom::show(&bar, true);
        page::command(Command::Notify(format!("Reading {name}")));
        Progress {
            number: NEWEST.get(),
            name: name.to_owned(),
            share: 0.0,
            shown_at: dom::now(),
        }
    }

    pub fn share(&self) -> f64 {
        self.share
    }

    pub fn is_wanted(&self) -> bool {
        self.number == NEWEST.get()
    }

    /// Gives keys and frames their turn when it is due. None if the file is no longer wanted.
    pub async fn reach(&mut self, share: f64) -> Option<()> {
        self.share = share;
        if self.is_wanted() && dom::now() - self.shown_at >= SLICE_MS {
            dom::set_attribute(&dom::by_id("progress"), "value", share);
            // In tens, since a screen reader speaks each change.
            let message = format!("Reading {}: {}%", self.name, (share * 10.0) as u8 * 10);
            page::with(|page| page.app.command(Command::Notify(message)));
            next_task().await;
            self.shown_at = dom::now();
        }
        self.is_wanted().then_some(())
    }

    /// Says whether the file is still wanted.
    pub fn finish(self) -> bool {
        if self.is_wanted() {
            dom::show(&dom::by_id("progress"), false);
        }
        self.is_wanted()
    }
}

/// By a message, since a hidden tab's timers come only once a second.
async fn next_task() {
    let channel = MessageChannel::new().expect("a channel");
    let message = Promise::new(&mut |resolve, _| channel.port1().set_onmessage(Some(&resolve)));
    _ = channel.port2().post_message(&JsValue::NULL);
    _ = JsFuture::from(message).await;
    channel.port1().close();
}
