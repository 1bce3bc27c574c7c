//! The app in a terminal.

mod keyboard;
mod paste;
mod raw_mode;
mod render;

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use crossterm::clipboard::CopyToClipboard;
use crossterm::event::Event;
use crossterm::{cursor, execute, queue, style, terminal};
use pc1211_app::Command;

use crate::failure::{Failure, Result};
use crate::frame_loop::{Clipboard, FrameLoop};
use crate::input::Input;
use crate::window::SystemClipboard;
use keyboard::Keyboard;
use raw_mode::RawMode;
use render::Page;

/// With nothing under way, the app is looked at this often, for signals and saving.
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
    let (sender, events) = mpsc::sync_channel(1024);
    thread::spawn(move || {
        while let Ok(events) = paste::read_events() {
            events.into_iter().try_for_each(|it| sender.send(it)).ok()?;
        }
        Some(())
    });

    let (mut keyboard, mut clipboard) = (Keyboard::default(), TerminalClipboard::default());
    let mut shown = Page::default();
    while !frames.is_ending() && raw_mode.is_on() && io::stdin().is_terminal() {
        let page = Page::of(&mut frames.app, size());
        draw(&page, &shown)?;
        shown = page;

        let timeout = if frames.app.is_animated() {
            frames.rest()
        } else {
            IDLE_FRAME
        };
        let first = match events.recv_timeout(timeout) {
            Err(RecvTimeoutError::Disconnected) => break,
            received => received.ok(),
        };
        let events: Vec<Event> = first
            .into_iter()
            .chain(events.try_iter().take(1024))
            .collect();
        let is_resized = events.iter().any(|it| matches!(it, Event::Resize(..)));
        let inputs = events.into_iter().flat_map(|event| match event {
            Event::Paste(text) => vec![Input::Command(Command::Paste(text))],
            Event::Key(key) => keyboard.press(key),
            _ => Vec::new(),
        });
        frames.frame(inputs, &mut clipboard);
        if raw_mode.follow_job_control()? || is_resized {
            shown = Page::default();
        }
    }
    Ok(())
}

/// Columns and rows. A terminal that has not been told its size says 0.
fn size() -> (usize, usize) {
    match terminal::window_size() {
        Ok(size) if size.columns > 0 && size.rows > 0 => (size.columns.into(), size.rows.into()),
        _ => terminal::size()
            .ok()
            .filter(|_| cfg!(windows))
            .map_or((80, 24), |(columns, rows)| (columns.into(), rows.into())),
    }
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
