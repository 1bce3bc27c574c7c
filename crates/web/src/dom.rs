//! Short forms of the browser's calls. Those that panic fail only if `page/index.html` is wrong.

use wasm_bindgen::prelude::*;
use web_sys::{Document, DomException, Element, Event, EventTarget, HtmlElement, Window};

pub fn window() -> Window {
    web_sys::window().expect("a window")
}

pub fn document() -> Document {
    window().document().expect("a document")
}

pub fn by_id(id: &str) -> HtmlElement {
    let element = document().get_element_by_id(id);
    element.expect(id).unchecked_into()
}

/// A new element with this class and text, as the last child of `parent`.
pub fn append(parent: &Element, tag: &str, class: &str, text: &str) -> HtmlElement {
    let element = create(tag);
    element.set_class_name(class);
    element.set_text_content(Some(text));
    _ = parent.append_child(&element);
    element
}

pub fn create(tag: &str) -> HtmlElement {
    document().create_element(tag).expect(tag).unchecked_into()
}

/// Leaves equal text alone, which a screen reader would otherwise speak again.
pub fn set_text(element: &Element, text: &str) {
    if element.text_content().as_deref() != Some(text) {
        element.set_text_content(Some(text));
    }
}

pub fn set_attribute(element: &Element, name: &str, value: impl ToString) {
    let value = value.to_string();
    if element.get_attribute(name).as_ref() != Some(&value) {
        _ = element.set_attribute(name, &value);
    }
}

pub fn show(element: &Element, is_shown: bool) {
    _ = element.toggle_attribute_with_force("hidden", !is_shown);
}

pub fn set_style(element: &HtmlElement, name: &str, value: impl ToString) {
    _ = element.style().set_property(name, &value.to_string());
}

/// Calls `handle` at each such event, for as long as the page lasts.
pub fn on<E: JsCast>(target: &EventTarget, kind: &str, handle: impl Fn(E) + 'static) {
    let handle = Closure::<dyn Fn(Event)>::new(move |event: Event| handle(event.unchecked_into()));
    _ = target.add_event_listener_with_callback(kind, handle.into_js_value().unchecked_ref());
}

/// The event's target, or the nearest element round it, that matches a selector.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    let target: Element = event.target()?.dyn_into().ok()?;
    target.closest(selector).ok()?
}

/// The number in an attribute of the event's target, or of an element round it.
pub fn index(event: &Event, attribute: &str) -> Option<usize> {
    let element = closest(event, &format!("[{attribute}]"))?;
    element.get_attribute(attribute)?.parse().ok()
}

/// In milliseconds since the page began to load.
pub fn now() -> f64 {
    thread_local!(static CLOCK: web_sys::Performance = window().performance().expect("a clock"));
    CLOCK.with(web_sys::Performance::now)
}

/// The name of what a call has thrown, such as `QuotaExceededError`.
pub fn error_name(error: &JsValue) -> String {
    let exception = error.dyn_ref::<DomException>();
    exception.map_or_else(|| "Error".to_owned(), DomException::name)
}
