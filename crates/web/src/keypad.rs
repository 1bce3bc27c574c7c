//! A button for each of the machine's keys.

use std::cell::Cell;

use pc1211_app::Command;
use pc1211_machine::Key;
use pc1211_view::Hit;
use web_sys::{Event, HtmlElement, KeyboardEvent, MouseEvent};

use crate::{dom, machine, page};

/// A click this soon after the pointer went down or up is that pointer's.
const CLICK_MS: f64 = 1000.0;

thread_local!(static POINTER_AT: Cell<f64> = const { Cell::new(f64::MIN) });

/// An upright screen shows the buttons themselves, in a grid, in place of the picture's keys.
pub fn button(index: usize) -> HtmlElement {
    let (key, place) = (Key::ALL[index], Key::ALL[index].place());
    let block = dom::by_id(&format!("{:?}", place.block).to_lowercase());
    let button = dom::append(&block, "button", "", key.legend());
    button.set_id(&format!("key-{index}"));
    dom::set_attribute(&button, "data-key", index);
    button.set_tab_index(if index == 0 { 0 } else { -1 });
    dom::set_attribute(&button, "aria-label", key.legend());
    if let Some(legend) = key.shifted_legend() {
        dom::set_attribute(&button, "data-shifted", legend);
        dom::set_attribute(&button, "aria-description", format!("after SHFT, {legend}"));
    }
    let (row, column) = (place.row + 1, place.column + 1);
    let area = format!("{row} / {column} / auto / span {}", place.width);
    dom::set_style(&button, "grid-area", area);
    button
}

/// A key acts as a pointer goes down, since taps that are quick or overlap give no click.
pub fn listen() {
    let keys = dom::by_id("keys");
    dom::on(&keys, "pointerdown", |event: MouseEvent| {
        POINTER_AT.set(dom::now());
        if event.button() == 0 {
            machine::focus();
            press(&event);
        }
    });
    dom::on(&keys, "pointerup", |_: Event| POINTER_AT.set(dom::now()));
    // The keyboard and screen readers click with no pointer.
    dom::on(&keys, "click", |event: MouseEvent| {
        if event.detail() == 0 || dom::now() - POINTER_AT.get() > CLICK_MS {
            press(&event);
        }
    });
    dom::on(&keys, "keydown", |event: KeyboardEvent| {
        _ = move_focus(&event)
    });
    // These would take the focus, zoom at a double tap, and open a menu at a long one.
    for kind in ["mousedown", "touchend", "contextmenu"] {
        dom::on(&keys, kind, |event: Event| {
            if event.cancelable() {
                event.prevent_default();
            }
        });
    }
}

fn press(event: &Event) {
    if let Some(&key) = dom::index(event, "data-key").and_then(|index| Key::ALL.get(index)) {
        press_key(key);
    }
}

pub fn press_key(key: Key) {
    page::command(Command::Click(Some(Hit::Key(key))));
}

/// The keypad is one Tab stop, within which the arrows, Home and End move.
fn move_focus(event: &KeyboardEvent) -> Option<()> {
    let from = dom::index(event, "data-key").filter(|_| !event.alt_key() && !event.meta_key())?;
    let last = Key::ALL.len() - 1;
    let to = match event.key().as_str() {
        "ArrowLeft" => from.saturating_sub(1),
        "ArrowRight" => last.min(from + 1),
        "ArrowUp" => nearest(from, -1.0),
        "ArrowDown" => nearest(from, 1.0),
        "Home" => 0,
        "End" => last,
        _ => return None,
    };
    event.prevent_default();
    event.stop_propagation();
    by_index(from).set_tab_index(-1);
    by_index(to).set_tab_index(0);
    by_index(to).focus().ok()
}

/// The closest key in a row below this one, or above it if `down` is negative.
fn nearest(from: usize, down: f64) -> usize {
    let place = |index| by_index(index).get_bounding_client_rect();
    let start = place(from);
    let distance = |index| {
        let other = place(index);
        let (across, ahead) = (other.x() - start.x(), (other.y() - start.y()) * down);
        (ahead > start.height() / 2.0).then(|| (across.hypot(ahead) as u32, index))
    };
    let closest = (0..Key::ALL.len()).filter_map(distance).min();
    closest.map_or(from, |(_, index)| index)
}

fn by_index(index: usize) -> HtmlElement {
    dom::by_id(&format!("key-{index}"))
}
