//! The host's keyboard and clipboard. Tab and the browser's own shortcuts are left to it.

use std::cell::Cell;

use pc1211_app::{Command, HostKey};
use web_sys::{ClipboardEvent, Event, KeyboardEvent};

use crate::{dom, machine, page};

/// Where keys and pasted text are not the machine's.
const TAKES_TEXT: &str = "textarea, dialog";
const CONTROLS: &str = "button, input, a, summary";

thread_local! {
    /// Whether Shift is down, and nothing else has been pressed since.
    static IS_SHIFT_ALONE: Cell<bool> = const { Cell::new(false) };
}

pub fn listen() {
    let document = dom::document();
    dom::on(&document, "keydown", |event: KeyboardEvent| {
        let is_ours = dom::closest(&event, TAKES_TEXT).is_none() && !is_shortcut(&event);
        if !event.repeat() {
            IS_SHIFT_ALONE.set(is_ours && event.key() == "Shift");
        }
        if let Some(key) = host_key(&event).filter(|_| is_ours) {
            event.prevent_default();
            press(key);
        }
    });
    dom::on(&document, "keyup", |event: KeyboardEvent| {
        if IS_SHIFT_ALONE.replace(false) && event.key() == "Shift" {
            page::command(Command::Key(HostKey::Tab));
        }
    });
    dom::on(&document, "pointerdown", |_: Event| {
        IS_SHIFT_ALONE.set(false)
    });
    dom::on(&document, "paste", |event: ClipboardEvent| {
        let text = event
            .clipboard_data()
            .and_then(|it| it.get_data("text").ok());
        if let Some(text) = text.filter(|_| dom::closest(&event, TAKES_TEXT).is_none()) {
            event.prevent_default();
            machine::focus();
            page::command(Command::Paste(text));
        }
    });
}

/// The machine takes the focus, so that Enter goes where the characters went.
fn press(key: HostKey) {
    machine::focus();
    page::command(Command::Key(key));
}

/// AltGr, and Option on a Mac, give signs.
fn is_shortcut(event: &KeyboardEvent) -> bool {
    let is_plain = event.key().chars().all(|it| it.is_ascii_alphanumeric());
    let is_chord = event.ctrl_key() && !event.alt_key() || event.alt_key() && is_plain;
    event.meta_key() || is_chord && !event.get_modifier_state("AltGraph")
}

fn host_key(event: &KeyboardEvent) -> Option<HostKey> {
    let name = event.key();
    let is_on_control = dom::closest(event, CONTROLS).is_some();
    let is_in_pane = dom::closest(event, ".pane").is_some();
    Some(match name.as_str() {
        "Enter" | " " if is_on_control => return None,
        "Enter" => HostKey::Enter,
        "Escape" | "Pause" => HostKey::Escape,
        "Backspace" => HostKey::Backspace,
        "Delete" => HostKey::Delete,
        "Insert" => HostKey::Insert,
        "F2" | "F3" | "F4" | "F5" | "F6" | "F7" | "F8" | "F9" => {
            let number = name[1..].parse().ok()?;
            match event.shift_key() {
                true => HostKey::ShiftF(number),
                false => HostKey::F(number),
            }
        }
        // A pane scrolls with the other named keys.
        _ if is_in_pane => HostKey::Char(name.parse().ok()?),
        "ArrowUp" => HostKey::Up,
        "ArrowDown" => HostKey::Down,
        "ArrowLeft" => HostKey::Left,
        "ArrowRight" => HostKey::Right,
        "Home" => HostKey::Home,
        "End" => HostKey::End,
        _ => HostKey::Char(name.parse().ok()?),
    })
}
