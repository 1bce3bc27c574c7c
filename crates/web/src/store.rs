//! `localStorage` and `sessionStorage`.

use std::io;
use std::sync::Once;
use std::time::Duration;

use pc1211_app::TextStore;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Storage;
use web_sys::js_sys::{Date, Reflect};

use crate::dom;

pub enum BrowserStore {
    /// Shared by all tabs, and lasting.
    Local,
    /// This tab's own.
    Session,
}

impl BrowserStore {
    pub fn with<T>(&self, call: impl FnOnce(&Storage) -> Result<T, JsValue>) -> io::Result<T> {
        let storage = match self {
            BrowserStore::Local => dom::window().local_storage(),
            BrowserStore::Session => dom::window().session_storage(),
        };
        let called = storage.and_then(|storage| call(&storage.ok_or(JsValue::NULL)?));
        called.map_err(|error| {
            io::Error::other(match dom::error_name(&error).as_str() {
                "QuotaExceededError" => "the browser's storage is full",
                _ => "the browser refuses this page its storage",
            })
        })
    }
}

impl TextStore for BrowserStore {
    fn keys(&self) -> io::Result<Vec<String>> {
        self.with(|storage| {
            let keys = (0..storage.length()?).map(|index| storage.key(index).transpose());
            keys.flatten().collect()
        })
    }

    fn get(&self, key: &str) -> io::Result<Option<String>> {
        self.with(|storage| storage.get_item(key))
    }

    fn set(&self, key: &str, text: &str) -> io::Result<()> {
        if let BrowserStore::Local = self {
            static ASKED: Once = Once::new();
            ASKED.call_once(ask_to_keep);
        }
        self.with(|storage| storage.set_item(key, text))
    }

    fn remove(&self, key: &str) -> io::Result<()> {
        self.with(|storage| storage.remove_item(key))
    }

    fn now(&self) -> Option<Duration> {
        Some(Duration::from_millis(Date::now() as u64))
    }
}

/// A browser may otherwise erase the storage to make room. Firefox puts the question to the user,
/// so it waits until there is something to keep.
fn ask_to_keep() {
    // Only a secure page has the manager.
    let manager = dom::window().navigator().storage();
    if Reflect::has(&manager, &"persist".into()) == Ok(true)
        && let Ok(answer) = manager.persist()
    {
        spawn_local(async { _ = JsFuture::from(answer).await });
    }
}
