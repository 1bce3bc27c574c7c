//! Scrolling between the machine and the panes, on a screen too small for both.

use web_sys::Event;

use crate::{dom, machine};

/// With less room than this over an on-screen keyboard, the text gets all of it.
const LEAST_HEIGHT_FOR_DOCK: f64 = 260.0;

pub fn listen() {
    for id in ["back", "display", "band"] {
        dom::on(&dom::by_id(id), "click", |_: Event| show_machine());
    }
    dom::on(&dom::by_id("more"), "click", |_: Event| {
        dom::by_id("title").scroll_into_view();
    });
    dom::on(&dom::window(), "scroll", |_: Event| {
        let is_scrolled = dom::window().scroll_y().is_ok_and(|y| y >= 1.0);
        dom::set_attribute(&dom::by_id("hint"), "data-scrolled", is_scrolled);
    });
    if let Some(viewport) = dom::window().visual_viewport() {
        for kind in ["scroll", "resize"] {
            dom::on(&viewport, kind, |_: Event| _ = follow_keyboard());
        }
    }
}

/// Brings the whole machine into view, and gives it the keyboard.
pub fn show_machine() {
    machine::focus();
    dom::window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// An on-screen keyboard pushes the page up, with all that sticks to its top.
fn follow_keyboard() -> Option<()> {
    let viewport = dom::window().visual_viewport()?;
    let is_zoomed = viewport.scale() > 1.01;
    let follows = !is_zoomed && viewport.height() >= LEAST_HEIGHT_FOR_DOCK;
    let pushed = if follows { viewport.offset_top() } else { 0.0 };
    dom::set_style(&dom::document().body()?, "--pushed", format!("{pushed}px"));
    Some(())
}
