//! Raw mode and the alternate screen, undone on every way out.

use std::sync::atomic::{AtomicBool, Ordering};
use std::{io, panic};

use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{
    self, DisableLineWrap, EnableLineWrap, EnterAlternateScreen, LeaveAlternateScreen,
};
use crossterm::{cursor, execute};

static IS_RAW: AtomicBool = AtomicBool::new(false);

/// The terminal is in raw mode while this lives.
pub struct RawMode;

impl RawMode {
    pub fn begin() -> io::Result<RawMode> {
        // A panic's message must come after the terminal is restored, or it could not be read.
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            restore();
            report(panic);
        }));
        terminal::enable_raw_mode()?;
        IS_RAW.store(true, Ordering::Relaxed);
        let raw_mode = RawMode;
        execute!(io::stdout(), EnterAlternateScreen, DisableLineWrap)?;
        // Old Windows consoles lack this, and then pasted text is simply typed.
        _ = execute!(io::stdout(), EnableBracketedPaste);
        Ok(raw_mode)
    }

    /// False once another thread's panic has restored the terminal.
    pub fn is_on(&self) -> bool {
        IS_RAW.load(Ordering::Relaxed)
    }
}

impl Drop for RawMode {
    fn drop(&mut self) {
        restore();
    }
}

fn restore() {
    if IS_RAW.swap(false, Ordering::Relaxed) {
        // These fail only if the terminal is gone.
        _ = execute!(io::stdout(), DisableBracketedPaste);
        _ = execute!(
            io::stdout(),
            EnableLineWrap,
            cursor::Show,
            LeaveAlternateScreen
        );
        _ = terminal::disable_raw_mode();
    }
}
