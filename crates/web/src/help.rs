//! The Help dialog, and the cards in it.

use pc1211_roms::cards::{self, Card};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlInputElement};

use crate::{dialog, dom, page};

pub fn listen() {
    dom::on(&search_field(), "input", |_: Event| draw_cards());
}

/// While the display shows an error, Help opens at its card.
pub fn show() {
    let code = page::with(|page| Some(page.app.machine().fault()?.code())).flatten();
    search_field().set_value(&code.map_or_else(String::new, |code| format!("error {code}")));
    draw_cards();
    _ = dialog::by_id("help").show_modal();
    if code.is_some() {
        search_field().scroll_into_view();
    }
}

/// All of them in their groups, or those that the search finds, with the best one open.
fn draw_cards() {
    let (list, wanted) = (dom::by_id("cards"), search_field().value());
    list.set_text_content(None);
    if wanted.trim().is_empty() {
        for group in cards::all().chunk_by(|a, b| a.group == b.group) {
            let details = dom::append(&list, "details", "group", "");
            dom::append(&details, "summary", "", group[0].group);
            group.iter().for_each(|card| draw_card(&details, card));
        }
        return;
    }
    for card in cards::search(&wanted) {
        draw_card(&list, card);
    }
    match list.first_element_child() {
        Some(best) => dom::set_attribute(&best, "open", ""),
        None => _ = dom::append(&list, "p", "", "No card mentions that."),
    }
}

fn draw_card(parent: &Element, card: &Card) {
    let details = dom::append(parent, "details", "card", "");
    let summary = dom::append(&details, "summary", "", "");
    dom::append(&summary, "strong", "", card.name);
    dom::append(&summary, "span", "", &format!(": {}", card.summary));
    let fields = dom::append(&details, "dl", "", "");
    for field in &card.fields {
        dom::append(&fields, "dt", "", field.label);
        match field.is_code() {
            true => dom::append(&fields, "dd", "code", &field.rows.join("\n")),
            false => dom::append(&fields, "dd", "", &field.rows.join(" ")),
        };
    }
}

fn search_field() -> HtmlInputElement {
    dom::by_id("card-search").unchecked_into()
}
