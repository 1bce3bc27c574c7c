//! `localStorage` and `sessionStorage`.

use std::io;

use pc1211_app::TextStore;
use wasm_bindgen::JsValue;
use web_sys::Storage;

use crate::dom;

pub enum BrowserStore {
    /// Shared by all tabs, and lasting.
    Local,
    /// This tab's own.
    Session,
}

impl BrowserStore {
    fn with<T>(&self, call: impl FnOnce(&Storage) -> Result<T, JsValue>) -> io::Result<T> {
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
        self.with(|storage| storage.set_item(key, text))
    }
}
