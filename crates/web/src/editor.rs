//! The listing as a text area. A copy of its text lies behind it, and carries the marks.

use std::iter::zip;
use std::ops::Range;

use pc1211_app::{App, Command, Draft, TextStore};
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlTextAreaElement, InputEvent};

use crate::store::BrowserStore;
use crate::{dom, page};

/// Where version 0.1.0 kept the text over a reload, after the listing of its program.
const OLD_SESSION_KEY: &str = "pc1211:draft";
/// A longer text has no marks, and is read at a pause in typing. That is ten times a full PC-1211.
const LONG_TEXT: usize = 50_000;
/// Reading holds up the keys, so a longer text waits for a longer pause.
const PAUSE_MS_PER_CHARACTER: f64 = 0.005;

#[derive(Default)]
pub struct Editor {
    shown: Option<Draft>,
    /// When the app is to be given the text, if that has changed.
    due_at: Option<f64>,
}

impl Editor {
    pub fn draw(&mut self, draft: &Draft) {
        if self.due_at.is_some() || self.shown.as_ref() == Some(draft) {
            return;
        }
        self.shown = Some(draft.clone());
        set_text(&draft.text);
        let has_error = draft.remarks.iter().any(|it| it.is_error);
        dom::set_attribute(&text_area(), "aria-invalid", has_error);
        draw_marks(draft);
        draw_remarks(draft);
    }

    /// Whether typing has paused, with a change that the app lacks.
    pub fn is_due(&self) -> bool {
        self.due_at.is_some_and(|at| dom::now() >= at)
    }

    /// Gives the app any change that it lacks.
    pub fn send(&mut self, app: &mut App) {
        if self.due_at.take().is_some() {
            self.shown = None;
            app.command(Command::Edit(text_area().value()));
        }
    }
}

/// Leaves the caret at the end of what differs, which is where an undo has acted.
fn set_text(new: &str) {
    let (area, old) = (text_area(), text_area().value());
    if old == new {
        return;
    }
    area.set_value(new);
    if dom::document().active_element().as_ref() == Some(&area) {
        let [old, new] = [old.as_str(), new].map(|it| Vec::from_iter(it.encode_utf16()));
        let same_start = zip(&old, &new).take_while(|(a, b)| a == b).count();
        let rests = zip(
            old[same_start..].iter().rev(),
            new[same_start..].iter().rev(),
        );
        let caret = (new.len() - rests.take_while(|(a, b)| a == b).count()) as u32;
        _ = area.set_selection_range(caret, caret);
    }
}

fn draw_marks(draft: &Draft) {
    let (marks, mut done) = (dom::by_id("marks"), 0);
    marks.set_text_content(None);
    if draft.text.len() > LONG_TEXT {
        return;
    }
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
        dom::append(&list, "p", "", "Memory lacks the rows that cannot be read.");
    }
}

fn class(is_error: bool) -> &'static str {
    if is_error { "error" } else { "warning" }
}

pub fn listen() {
    dom::on(&text_area(), "input", |_: Event| note_change());
    // Chromium inserts text a row at a time, which takes many seconds for a long one.
    dom::on(&text_area(), "beforeinput", |event: InputEvent| {
        if let Some(text) = event.data().filter(|it| it.len() > LONG_TEXT / 10) {
            event.prevent_default();
            replace_selection(&text.replace("\r\n", "\n"));
            note_change();
        }
    });
    dom::on(&dom::by_id("remarks"), "click", |event: Event| {
        let index = dom::index(&event, "data-remark");
        let span = page::with(|page| page.app.draft().remarks.get(index?)?.span.clone());
        span.flatten().into_iter().for_each(select);
    });
}

fn note_change() {
    let length = text_area().text_length();
    page::act(|page| {
        page.editor.due_at = Some(dom::now() + f64::from(length) * PAUSE_MS_PER_CHARACTER);
        if length as usize <= LONG_TEXT {
            page.editor.send(&mut page.app);
        }
    });
}

fn replace_selection(text: &str) {
    let area = text_area();
    let ends = [area.selection_start(), area.selection_end()];
    let [start, end] = ends.map(|it| it.ok().flatten().unwrap_or_default());
    _ = area.set_range_text_with_start_and_end_and_mode(text, start, end, "end");
}

fn select(bytes: Range<usize>) {
    let (area, text) = (text_area(), text_area().value());
    let units = |end| text.get(..end).unwrap_or_default().encode_utf16().count() as u32;
    _ = area.focus();
    _ = area.set_selection_range(units(bytes.start), units(bytes.end));
}

/// Brings back what was typed in a tab of version 0.1.0, if memory still holds the same program.
pub fn restore(app: &mut App) {
    let Ok(Some(kept)) = BrowserStore::Session.get(OLD_SESSION_KEY) else {
        return;
    };
    let basic = app.machine().basic();
    let program = basic.program().to_text(basic.model().dialect) + "\u{C}";
    if let Some(text) = kept.strip_prefix(&program) {
        app.command(Command::Edit(text.to_owned()));
    }
    if app.save_memory().is_ok() {
        _ = BrowserStore::Session.remove(OLD_SESSION_KEY);
    }
}

fn text_area() -> HtmlTextAreaElement {
    dom::by_id("listing").unchecked_into()
}
