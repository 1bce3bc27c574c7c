//! The system's clipboard.

use crate::frame_loop::Clipboard;

/// It is opened at its first use, and kept: on X11 copied text lasts only as long as it does.
#[derive(Default)]
pub struct SystemClipboard(Option<arboard::Clipboard>);

impl SystemClipboard {
    fn opened(&mut self) -> Result<&mut arboard::Clipboard, arboard::Error> {
        let clipboard = self.0.take().map_or_else(arboard::Clipboard::new, Ok)?;
        Ok(self.0.insert(clipboard))
    }
}

impl Clipboard for SystemClipboard {
    fn copy(&mut self, text: String) -> Result<(), String> {
        self.opened()
            .and_then(|it| it.set_text(text))
            .map_err(describe)
    }

    fn paste(&mut self) -> Result<String, String> {
        match self.opened().and_then(arboard::Clipboard::get_text) {
            Err(arboard::Error::ContentNotAvailable) => Ok(String::new()),
            other => other.map_err(describe),
        }
    }
}

fn describe(error: arboard::Error) -> String {
    format!("The clipboard cannot be used: {error}")
}
