//! The app in a terminal.

#[cfg(unix)]
mod decoder;
mod event;
mod keyboard;
mod raw_mode;
mod render;
#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use crossterm::clipboard::CopyToClipboard;
use crossterm::{cursor, execute, queue, style, terminal};
use terminal_size::{Height, Width, terminal_size};

use crate::failure::{Failure, Result};
use crate::frame_loop::{Clipboard, FrameLoop};
use crate::window::SystemClipboard;
use keyboard::Keyboard;
use raw_mode::RawMode;
use render::Page;
#[cfg(unix)]
use unix::Reader;
#[cfg(windows)]
use windows::Reader;

/// With nothing under way, the app is looked at this often, for signals, resizing and saving.
const IDLE_FRAME: Duration = Duration::from_millis(100);

pub fn show(frames: &mut FrameLoop) -> Result<()> {
    match run(frames) {
        // A terminal that has been closed is no fault.
        Err(error) if io::stdout().is_terminal() => {
            Err(Failure::new(format!("cannot use the terminal: {error}")))
        }
        _ => Ok(()),
    }
}

fn run(frames: &mut FrameLoop) -> io::Result<()> {
    let raw_mode = RawMode::begin()?;
    // A read can block for ever on a terminal that is gone, so it has a thread of its own.
    let (sender, batches) = mpsc::sync_channel(1);
    thread::spawn(move || {
        let mut reader = Reader::default();
        while reader.read().is_ok_and(|batch| sender.send(batch).is_ok()) {}
    });

    let (mut keyboard, mut clipboard) = (Keyboard::default(), TerminalClipboard::default());
    let (mut shown, mut shown_size) = (Page::default(), size());
    while !frames.is_ending() && raw_mode.is_on() && io::stdin().is_terminal() {
        let size = size();
        if size != std::mem::replace(&mut shown_size, size) {
            shown = Page::default();
        }
        let page = Page::of(&mut frames.app, size);
        draw(&page, &shown)?;
        shown = page;

        let timeout = if frames.app.is_animated() {
            frames.rest()
        } else {
            IDLE_FRAME
        };
        let events = match batches.recv_timeout(timeout) {
            Err(RecvTimeoutError::Disconnected) => break,
            received => received.unwrap_or_default(),
        };
        let inputs = events.into_iter().filter_map(|it| keyboard.input(it));
        frames.frame(inputs, &mut clipboard);
        if raw_mode.follow_job_control()? {
            shown = Page::default();
        }
    }
    Ok(())
}

/// Columns and rows of the terminal that is written to, which need not be the controlling one.
fn size() -> (usize, usize) {
    let (Width(columns), Height(rows)) = terminal_size().unwrap_or((Width(80), Height(24)));
    (columns.into(), rows.into())
}

/// The terminal's own, which also works from afar. Windows' consoles lack one, and use the system's.
#[derive(Default)]
struct TerminalClipboard(SystemClipboard);

impl Clipboard for TerminalClipboard {
    fn copy(&mut self, text: String) -> std::result::Result<(), String> {
        if cfg!(windows) {
            return self.0.copy(text);
        }
        // If the terminal is gone, the next frame finds out.
        _ = execute!(io::stdout(), CopyToClipboard::to_clipboard_from(text));
        Ok(())
    }

    fn paste(&mut self) -> std::result::Result<String, String> {
        match cfg!(windows) {
            true => self.0.paste(),
            false => Err("Use your terminal's own paste, often Ctrl+Shift+V".to_owned()),
        }
    }
}

/// Writes the rows that differ from those shown.
fn draw(page: &Page, shown: &Page) -> io::Result<()> {
    if page == shown {
        return Ok(());
    }
    let mut out = Vec::new();
    queue!(out, cursor::Hide)?;
    for (index, row) in page.rows.iter().enumerate() {
        if shown.rows.get(index) != Some(row) {
            let clear = terminal::Clear(terminal::ClearType::CurrentLine);
            queue!(out, cursor::MoveTo(0, index as u16), clear)?;
            for span in row {
                queue!(out, style::PrintStyledContent(span.clone()))?;
            }
        }
    }
    if let Some((column, row)) = page.cursor {
        queue!(out, cursor::MoveTo(column, row), cursor::Show)?;
    }
    io::stdout().write_all(&out)?;
    io::stdout().flush()
}
