//! The host's keyboard and clipboard. Tab and most of the browser's shortcuts are left to it.

use std::cell::Cell;

use pc1211_app::{Command, HostKey};
use pc1211_machine::{Activity, Key, Machine, Mode};
use web_sys::js_sys::JsString;
use web_sys::{ClipboardEvent, Event, KeyboardEvent};

use crate::{controls, dom, help, keypad, machine, page};

/// Where characters and pasted text are not the machine's.
const TAKES_TEXT: &str = "textarea, dialog";
const CONTROLS: &str = "button, input, a, summary";
const MODIFIERS: [&str; 6] = ["Shift", "Control", "Alt", "AltGraph", "Meta", "CapsLock"];

thread_local! {
    /// Whether Shift is down, and nothing else has been pressed since.
    static IS_SHIFT_ALONE: Cell<bool> = const { Cell::new(false) };
    /// The sign typed for a dead key, which the system may yet join to the next key.
    static DEAD_SIGN: Cell<Option<char>> = const { Cell::new(None) };
}

pub fn listen() {
    let document = dom::document();
    dom::on(&document, "keydown", |event: KeyboardEvent| {
        let types = dom::closest(&event, TAKES_TEXT).is_none() && !is_chord(&event);
        if !event.repeat() {
            IS_SHIFT_ALONE.set(types && event.key() == "Shift");
        }
        if shortcut(&event).is_some() || types && type_key(&event).is_some() {
            event.prevent_default();
        }
    });
    dom::on(&document, "keyup", |event: KeyboardEvent| {
        if IS_SHIFT_ALONE.replace(false) && event.key() == "Shift" {
            keypad::press_key(Key::Shift);
        }
    });
    dom::on(&document, "pointerdown", |_: Event| {
        IS_SHIFT_ALONE.set(false);
        DEAD_SIGN.set(None);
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

/// AltGr, and Option on a Mac, give signs.
fn is_chord(event: &KeyboardEvent) -> bool {
    let key = event.key();
    let is_plain = key != "Dead" && key.chars().all(|it| it.is_ascii_alphanumeric());
    let is_held = event.ctrl_key() && !event.alt_key() || event.alt_key() && is_plain;
    event.meta_key() || is_held && !event.get_modifier_state("AltGraph")
}

/// Acts on a key that means the same in the listing as outside it. None for any other.
fn shortcut(event: &KeyboardEvent) -> Option<()> {
    let is_within = |selector| dom::closest(event, selector).is_some();
    let has_control = (event.ctrl_key() || event.meta_key()) && !event.alt_key();
    let name = event.key().to_lowercase();
    let function = name.strip_prefix('f').and_then(|it| it.parse().ok());
    let function = function.filter(|it| (1..=9).contains(it) && !is_chord(event));
    match (function, name.as_str()) {
        // In a dialog it does nothing, where the browser would reload the page at F5.
        (Some(_), _) if is_within("dialog") => {}
        _ if is_within("dialog") || event.is_composing() => return None,
        (Some(1), _) => help::show(),
        (Some(number), _) => {
            if !is_within("textarea") {
                machine::focus();
            }
            page::command(Command::Key(match event.shift_key() {
                true => HostKey::ShiftF(number),
                false => HostKey::F(number),
            }));
        }
        (_, "escape") if is_within("textarea") => keypad::press_key(Key::On),
        (_, "enter") if has_control => controls::run(),
        (_, "z") if has_control && !event.shift_key() => page::command(Command::Undo),
        (_, "z") if has_control => page::command(Command::Redo),
        (_, "y") if has_control && event.ctrl_key() => page::command(Command::Redo),
        _ => return None,
    }
    Some(())
}

/// Gives the machine a key. None if it has no use for it.
fn type_key(event: &KeyboardEvent) -> Option<()> {
    let mut name = event.key();
    if MODIFIERS.contains(&name.as_str()) {
        return None;
    }
    match DEAD_SIGN.take() {
        Some(sign) => name = without_accent(&name, sign),
        None if name == "Dead" => {
            let sign = dead_sign(event);
            DEAD_SIGN.set(Some(sign));
            name = sign.into();
        }
        None => {}
    }
    if name.is_empty() {
        return Some(());
    }
    let key = host_key(&name, event)?;
    // The machine takes the focus, so that Enter goes where the characters went.
    machine::focus();
    let is_letter = matches!(key, HostKey::Char(sign) if sign.is_ascii_alphabetic());
    if is_letter && event.shift_key() && page::with(|it| wants_shift(it.app.machine()))? {
        keypad::press_key(Key::Shift);
    }
    page::command(Command::Key(key));
    Some(())
}

/// A browser does not say which accent a dead key bears, and layouts put `^` on many keys. The
/// machine's only other sign that can be dead is the US International layout's `"`.
fn dead_sign(event: &KeyboardEvent) -> char {
    match event.code() == "Quote" && event.shift_key() {
        true => '"',
        false => '^',
    }
}

/// The name of the key after a dead one, which may come as `⁵` or `^5`. It is empty where the key
/// only completes the dead one, as a space or a second press does.
fn without_accent(name: &str, sign: char) -> String {
    let parts = String::from(JsString::from(name).normalize("NFKD"));
    let parts = parts.replace('−', "-").replace("Dead", "");
    let is_own = |part: &char| part.is_ascii_graphic() && *part != sign;
    parts.chars().filter(is_own).collect()
}

/// Whether Shift held with a letter is to press SHFT first. An answer's capitals stay letters.
fn wants_shift(machine: &Machine) -> bool {
    let is_shifted = machine.screen().lit.iter_names().any(|it| it.0 == "SHFT");
    machine.mode() == Mode::Def && machine.activity() != Activity::Asking && !is_shifted
}

fn host_key(name: &str, event: &KeyboardEvent) -> Option<HostKey> {
    let is_on_control = dom::closest(event, CONTROLS).is_some();
    let is_in_pane = dom::closest(event, ".pane").is_some();
    Some(match name {
        "Enter" | " " if is_on_control => return None,
        "Enter" => HostKey::Enter,
        "Escape" | "Pause" => HostKey::Escape,
        "Backspace" => HostKey::Backspace,
        "Delete" => HostKey::Delete,
        "Insert" => HostKey::Insert,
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
