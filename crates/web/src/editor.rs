//! The listing as a text area. A copy of its text lies behind it, and carries the marks.

use std::ops::Range;

use pc1211_app::{App, Command, Draft, TextStore};
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlTextAreaElement};

use crate::store::BrowserStore;
use crate::{dom, page};

/// Memory holds neither comments nor text that cannot be read, so this takes them over a reload.
const SESSION_KEY: &str = "pc1211:draft";

#[derive(Default)]
pub struct Editor {
    shown: Option<Draft>,
}

impl Editor {
    pub fn draw(&mut self, draft: &Draft) {
        if self.shown.as_ref() == Some(draft) {
            return;
        }
        self.shown = Some(draft.clone());
        let area = text_area();
        if area.value() != draft.text {
            area.set_value(&draft.text);
        }
        let has_error = draft.remarks.iter().any(|it| it.is_error);
        dom::set_attribute(&area, "aria-invalid", has_error);
        draw_marks(draft);
        draw_remarks(draft);
    }
}

fn draw_marks(draft: &Draft) {
    let (marks, mut done) = (dom::by_id("marks"), 0);
    marks.set_text_content(None);
    for remark in &draft.remarks {
        if let Some(span) = remark.span.clone().filter(|span| span.start >= done) {
            dom::append(&marks, "span", "", &draft.text[done..span.start]);
            dom::append(
                &marks,
                "mark",
                class(remark.is_error),
                &draft.text[span.clone()],
            );
            done = span.end;
        }
    }
    // The blank gives an empty last row its height.
    dom::append(&marks, "span", "", &format!("{} ", &draft.text[done..]));
}

fn draw_remarks(draft: &Draft) {
    let list = dom::by_id("remarks");
    list.set_text_content(None);
    for (index, remark) in draft.remarks.iter().enumerate() {
        let button = dom::append(&list, "button", class(remark.is_error), &remark.message);
        dom::set_attribute(&button, "data-remark", index);
    }
    if draft.is_refused {
        dom::append(
            &list,
            "p",
            "",
            "Memory keeps the last listing that could be read.",
        );
    }
}

fn class(is_error: bool) -> &'static str {
    if is_error { "error" } else { "warning" }
}

pub fn listen() {
    dom::on(&text_area(), "input", |_: Event| {
        page::command(Command::Edit(text_area().value()));
        page::with(|page| keep(&mut page.app));
    });
    dom::on(&dom::by_id("remarks"), "click", |event: Event| {
        let index = dom::index(&event, "data-remark");
        let span = page::with(|page| page.app.draft().remarks.get(index?)?.span.clone());
        span.flatten().into_iter().for_each(select);
    });
}

fn select(bytes: Range<usize>) {
    let (area, text) = (text_area(), text_area().value());
    let units = |end| text.get(..end).unwrap_or_default().encode_utf16().count() as u32;
    _ = area.focus();
    _ = area.set_selection_range(units(bytes.start), units(bytes.end));
}

/// Stores the text after the listing of the program that it belongs to.
fn keep(app: &mut App) {
    let kept = program_text(app) + &app.draft().text;
    _ = BrowserStore::Session.set(SESSION_KEY, &kept);
}

/// Brings back what was typed before a reload, if memory still holds the same program.
pub fn restore(app: &mut App) {
    let kept = BrowserStore::Session.get(SESSION_KEY).ok().flatten();
    if let Some(text) = kept
        .as_ref()
        .and_then(|it| it.strip_prefix(&program_text(app)))
    {
        app.command(Command::Edit(text.to_owned()));
    }
}

fn program_text(app: &App) -> String {
    let basic = app.machine().basic();
    basic.program().to_text(basic.model().dialect) + "\u{C}"
}

fn text_area() -> HtmlTextAreaElement {
    dom::by_id("listing").unchecked_into()
}
