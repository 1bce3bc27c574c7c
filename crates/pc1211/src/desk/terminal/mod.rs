//! The desk in a terminal.

mod keyboard;
mod page;
mod takeover;

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use crossterm::clipboard::CopyToClipboard;
use crossterm::event::{self, Event};
use crossterm::{cursor, execute, queue, style, terminal};

use super::controls::Errand;
use super::live::Live;
use crate::failure::{Failure, Result};
use page::Page;
use takeover::Takeover;

/// With nothing under way, the desk is looked at this often, for signals and saving.
const IDLE_FRAME: Duration = Duration::from_millis(100);

pub fn show(live: &mut Live) -> Result<()> {
    match converse(live) {
        // A terminal that has been closed is no fault.
        Err(error) if io::stdout().is_terminal() => {
            Err(Failure::new(format!("cannot use the terminal: {error}")))
        }
        _ => Ok(()),
    }
}

fn converse(live: &mut Live) -> io::Result<()> {
    let takeover = Takeover::begin()?;
    // A read can block for ever on a terminal that is gone, so it has a thread of its own.
    let (sender, events) = mpsc::sync_channel(1024);
    thread::spawn(move || while event::read().is_ok_and(|event| sender.send(event).is_ok()) {});

    let mut shown = Page::default();
    while !live.is_ending() && takeover.lasts() && io::stdin().is_terminal() {
        let page = Page::of(&mut live.desk, size());
        draw(&page, &shown)?;
        shown = page;

        let patience = if live.desk.is_animated() {
            live.rest()
        } else {
            IDLE_FRAME
        };
        let first = match events.recv_timeout(patience) {
            Err(RecvTimeoutError::Disconnected) => break,
            received => received.ok(),
        };
        live.frame(|live| {
            for event in first.into_iter().chain(events.try_iter().take(1024)) {
                if let Event::Resize(..) = event {
                    shown = Page::default();
                }
                obey(event, live);
            }
        });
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

fn obey(event: Event, live: &mut Live) {
    let keys = match event {
        Event::Paste(text) => return live.desk.paste(text),
        Event::Key(key) => keyboard::host_keys(key),
        _ => return,
    };
    for key in keys {
        match live.desk.key(key) {
            Some(Errand::Quit) => live.end(),
            // If the terminal is gone, the next frame finds out.
            Some(Errand::Copy(text)) => {
                _ = execute!(io::stdout(), CopyToClipboard::to_clipboard_from(text));
            }
            Some(Errand::Paste) => {
                live.desk
                    .tell("Use your terminal's own paste, often Ctrl+Shift+V");
            }
            None => {}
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
