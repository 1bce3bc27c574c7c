//! Taking the terminal over, and giving it back on every way out.

use std::sync::atomic::{AtomicBool, Ordering};
use std::{io, panic};

use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{
    self, DisableLineWrap, EnableLineWrap, EnterAlternateScreen, LeaveAlternateScreen,
};
use crossterm::{cursor, execute};

static IS_TAKEN: AtomicBool = AtomicBool::new(false);

/// The terminal is ours while this lives.
pub struct Takeover;

impl Takeover {
    pub fn begin() -> io::Result<Takeover> {
        // A panic's message must come after the terminal is back, or it could not be read.
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            give_back();
            report(panic);
        }));
        terminal::enable_raw_mode()?;
        IS_TAKEN.store(true, Ordering::Relaxed);
        let takeover = Takeover;
        execute!(io::stdout(), EnterAlternateScreen, DisableLineWrap)?;
        // Old Windows consoles lack this, and then pasted text is simply typed.
        _ = execute!(io::stdout(), EnableBracketedPaste);
        Ok(takeover)
    }

    /// False once another thread's panic has given the terminal back.
    pub fn lasts(&self) -> bool {
        IS_TAKEN.load(Ordering::Relaxed)
    }
}

impl Drop for Takeover {
    fn drop(&mut self) {
        give_back();
    }
}

fn give_back() {
    if IS_TAKEN.swap(false, Ordering::Relaxed) {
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
