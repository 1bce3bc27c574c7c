//! The app's lists and questions, and the dialog that gives a link.

use pc1211_app::{App, Command};
use pc1211_view::{Hit, Overlay};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Event, HtmlDialogElement, HtmlInputElement};

use crate::{dom, page, viewport};

#[derive(Default)]
pub struct Dialog {
    shown: Option<Overlay>,
}

impl Dialog {
    pub fn draw(&mut self, overlay: Option<&Overlay>, app: &App) {
        if self.shown.as_ref() == overlay {
            return;
        }
        self.shown = overlay.cloned();
        let (dialog, list) = (by_id("dialog"), dom::by_id("choices"));
        dialog.close();
        let Some((overlay, picker)) = overlay.and_then(|it| Some((it, it.picker()?))) else {
            return;
        };
        dom::set_text(&dom::by_id("dialog-title"), &overlay.title);
        list.set_text_content(None);
        for (index, choice) in picker.choices.iter().enumerate() {
            let row = dom::append(&list, "div", "", "");
            let button = dom::append(&row, "button", "", "");
            dom::set_attribute(&button, "data-choice", index);
            _ = button.set_autofocus(index == picker.selected);
            dom::append(&button, "strong", "", &choice.name);
            dom::append(&button, "span", "", &choice.description);
            dom::append(&button, "small", "", &choice.start);
            if app.can_delete_choice(index) {
                let delete = dom::append(&row, "button", "", "Delete");
                dom::set_attribute(&delete, "data-delete", index);
                dom::set_attribute(&delete, "aria-label", format!("Delete {}", choice.name));
            }
        }
        _ = dialog.show_modal();
    }
}

pub fn listen() {
    dom::on(&dom::by_id("choices"), "click", |event: Event| {
        if let Some(index) = dom::index(&event, "data-choice") {
            page::command(Command::Click(Some(Hit::Choice(index))));
            viewport::show_machine();
        } else if let Some(index) = dom::index(&event, "data-delete") {
            page::command(Command::DeleteChoice(index));
        }
    });
    // The event comes late, when another dialog may have opened.
    dom::on(&by_id("dialog"), "close", |_: Event| {
        if !by_id("dialog").open() {
            page::command(Command::Click(None));
        }
    });
    for id in ["dialog", "link-dialog", "help"] {
        dom::on(&by_id(id), "click", move |event: Event| {
            let is_outside = event.target().is_some_and(|it| it == by_id(id).into());
            if is_outside || dom::closest(&event, ".close").is_some() {
                by_id(id).close();
            }
        });
    }
}

/// Shows a link, and copies it where the browser allows that.
pub fn show_link(link: &str) {
    let (field, note) = (dom::by_id("link"), dom::by_id("link-note"));
    let field: HtmlInputElement = field.unchecked_into();
    field.set_value(link);
    dom::set_text(&note, "Copy it from here.");
    _ = by_id("link-dialog").show_modal();
    field.select();
    let clipboard = dom::window().navigator().clipboard();
    if !clipboard.is_undefined() {
        let copied = JsFuture::from(clipboard.write_text(link));
        spawn_local(async move {
            if copied.await.is_ok() {
                dom::set_text(&note, "It is on the clipboard.");
            }
        });
    }
}

pub fn by_id(id: &str) -> HtmlDialogElement {
    dom::by_id(id).unchecked_into()
}
