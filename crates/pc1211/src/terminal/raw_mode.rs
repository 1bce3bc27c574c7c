//! Raw mode and the alternate screen, undone on every way out.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::style::Print;
use crossterm::terminal::{
    self, DisableLineWrap, EnableLineWrap, EnterAlternateScreen, LeaveAlternateScreen,
};
use crossterm::{cursor, execute};
#[cfg(unix)]
use signal_hook::consts::{SIGCONT, SIGTSTP};
#[cfg(unix)]
use signal_hook::{flag, low_level};

use crate::signals;

const MARK_PASTES: &str = "\x1b[?2004h";
const STOP_MARKING_PASTES: &str = "\x1b[?2004l";

static IS_RAW: AtomicBool = AtomicBool::new(false);

/// The terminal is in raw mode while this lives.
#[derive(Default)]
pub struct RawMode {
    is_asked_to_stop: Arc<AtomicBool>,
    is_continued: Arc<AtomicBool>,
}

impl RawMode {
    pub fn begin() -> io::Result<RawMode> {
        // A panic's message must come after the terminal is restored, or it could not be read.
        crate::report::on_panic(restore);
        let raw_mode = RawMode::default();
        #[cfg(unix)]
        {
            flag::register(SIGTSTP, raw_mode.is_asked_to_stop.clone())?;
            flag::register(SIGCONT, raw_mode.is_continued.clone())?;
        }
        enter()?;
        Ok(raw_mode)
    }

    /// Gives the terminal back to the shell while the process is stopped, and takes it again after.
    /// True if it has, so that all must be drawn again.
    pub fn follow_job_control(&self) -> io::Result<bool> {
        if self.is_asked_to_stop.swap(false, Ordering::Relaxed) {
            restore();
            #[cfg(unix)]
            low_level::emulate_default_handler(SIGTSTP)?;
            self.is_continued.store(true, Ordering::Relaxed);
        }
        // `kill %1` continues a job only to end it, and the terminal is then not ours to take.
        if !self.is_continued.swap(false, Ordering::Relaxed) || signals::has_arrived() {
            return Ok(false);
        }
        // SIGSTOP gives no warning, so crossterm still takes the terminal for raw.
        terminal::disable_raw_mode()?;
        enter()?;
        Ok(true)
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

fn enter() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    IS_RAW.store(true, Ordering::Relaxed);
    execute!(
        io::stdout(),
        EnterAlternateScreen,
        DisableLineWrap,
        Print(MARK_PASTES)
    )
}

fn restore() {
    if IS_RAW.swap(false, Ordering::Relaxed) {
        // These fail only if the terminal is gone.
        _ = execute!(
            io::stdout(),
            Print(STOP_MARKING_PASTES),
            EnableLineWrap,
            cursor::Show,
            LeaveAlternateScreen
        );
        _ = terminal::disable_raw_mode();
    }
}
