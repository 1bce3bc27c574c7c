//! The machine: its picture on a canvas, a button over each key, and its display as text.

use std::cell::Cell;
use std::time::Duration;

use pc1211_app::{Command, Scene};
use pc1211_face::{Area, Face, Hit, Parts};
use pc1211_machine::Key;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{
    CanvasRenderingContext2d, Event, FocusOptions, HtmlCanvasElement, HtmlElement, ImageData,
    MouseEvent,
};

use crate::{dom, page};

/// In device pixels. A wider machine is stretched.
const MAX_WIDTH: f64 = 4096.0;
/// The width of a picture of [`Parts::Machine`], for each pixel of the case in it.
const PICTURE_PER_CASE: f64 = 980.0 / 936.0;
/// A click this soon after the pointer went down or up is that pointer's.
const CLICK_MS: f64 = 1000.0;

thread_local!(static POINTER_AT: Cell<f64> = const { Cell::new(f64::MIN) });

pub struct MachineView {
    canvas: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
    /// In the order of [`Key::ALL`].
    buttons: [HtmlElement; Key::ALL.len()],
    /// The picture, and the width in device pixels and the pixel ratio that it was made for.
    face: Option<(Face, (f64, f64))>,
    pressed: Vec<Key>,
}

impl MachineView {
    pub fn new() -> MachineView {
        let canvas: HtmlCanvasElement = dom::by_id("picture").unchecked_into();
        let context = canvas.get_context("2d").ok().flatten();
        MachineView {
            context: context.expect("a canvas").unchecked_into(),
            canvas,
            buttons: std::array::from_fn(button),
            face: None,
            pressed: Vec::new(),
        }
    }

    /// Says whether the picture is still changing.
    pub fn draw(&mut self, scene: &Scene, elapsed: Duration) -> bool {
        describe(scene);
        let ratio = dom::window().device_pixel_ratio();
        let size = (
            (f64::from(dom::by_id("machine").client_width()) * ratio).round(),
            ratio,
        );
        let old = self.face.take().filter(|(_, made_for)| *made_for == size);
        let is_new = old.is_none();
        let mut face = old.map_or_else(|| self.lay_out(size), |(face, _)| face);

        // The face would draw a dialog too, which here is an element.
        let mut shown = Scene::default();
        (shown.dots, shown.is_scrolling) = (scene.dots.clone(), scene.is_scrolling);
        shown.pressed.clone_from(&scene.pressed);
        let drawn = face.draw(&shown, elapsed);
        if is_new {
            self.show(&face, face.case_area());
        } else if drawn.changed {
            self.show(&face, face.display_area());
        }
        for (key, button) in Key::ALL.iter().zip(&self.buttons) {
            let is_down = scene.pressed.contains(key);
            if is_down != self.pressed.contains(key) {
                self.show(&face, face.key_reach(*key));
                dom::set_attribute(button, "data-down", is_down);
            }
        }
        (self.face, self.pressed) = (Some((face, size)), shown.pressed);
        drawn.fading || !self.pressed.is_empty()
    }

    /// A face with a pixel for each of the screen's, and the buttons in place over it.
    fn lay_out(&self, (width, ratio): (f64, f64)) -> Face {
        let picture = (width.min(MAX_WIDTH) * PICTURE_PER_CASE).round();
        let face = Face::new(picture as usize, picture as usize / 2, Parts::Machine);
        let case = face.case_area();
        let (across, down) = (case.right - case.left, case.bottom - case.top);
        self.canvas.set_width(across as u32);
        self.canvas.set_height(down as u32);
        let scale = (width / MAX_WIDTH).max(1.0) / ratio;
        let place = |element: &HtmlElement, area: Area| {
            let lengths = [
                ("--left", area.left.saturating_sub(case.left)),
                ("--top", area.top.saturating_sub(case.top)),
                ("--width", area.right - area.left),
                ("--height", area.bottom - area.top),
            ];
            for (name, pixels) in lengths {
                dom::set_style(element, name, format!("{}px", pixels as f64 * scale));
            }
        };
        place(&self.canvas, case);
        place(&dom::by_id("display"), face.display_area());
        for (key, button) in Key::ALL.into_iter().zip(&self.buttons) {
            place(button, face.key_reach(key));
        }
        face
    }

    /// Copies a part of the picture to the canvas.
    fn show(&self, face: &Face, area: Area) {
        let (case, width) = (face.case_area(), area.right - area.left);
        let mut rgba = Vec::with_capacity(width * (area.bottom - area.top));
        for row in face
            .pixels()
            .chunks(face.size().0)
            .take(area.bottom)
            .skip(area.top)
        {
            let pixels = row.get(area.left..area.right).unwrap_or_default();
            rgba.extend(pixels.iter().map(|rgb| (rgb << 8 | 0xFF).to_be_bytes()));
        }
        let image =
            ImageData::new_with_u8_clamped_array(Clamped(rgba.as_flattened()), width as u32);
        let [x, y] = [(area.left, case.left), (area.top, case.top)]
            .map(|(at, edge)| at as f64 - edge as f64);
        _ = image.and_then(|image| self.context.put_image_data(&image, x, y));
    }
}

/// An upright screen shows the buttons themselves, in a grid, in place of the picture's keys.
fn button(index: usize) -> HtmlElement {
    let (key, place) = (Key::ALL[index], Key::ALL[index].place());
    let block = dom::by_id(&format!("{:?}", place.block).to_lowercase());
    let button = dom::append(&block, "button", "", key.legend());
    dom::set_attribute(&button, "data-key", index);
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

/// The display for a screen reader. Moving text cannot be spoken, so the paper is then.
fn describe(scene: &Scene) {
    let display = dom::by_id("display");
    dom::set_attribute(&display, "aria-busy", scene.is_scrolling);
    dom::set_text(&display, &scene.screen.text());
    let live = if scene.is_scrolling { "polite" } else { "off" };
    dom::set_attribute(&dom::by_id("paper"), "aria-live", live);
    let lit = Vec::from_iter(scene.screen.lit.iter_names().map(|(name, _)| name));
    dom::set_text(&dom::by_id("indicators"), &lit.join(" "));
}

/// Gives the keyboard to the machine.
pub fn focus() {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    _ = dom::by_id("machine").focus_with_options(&options);
}

/// A key acts as a pointer goes down, since taps that are quick or overlap give no click.
pub fn listen() {
    let keys = dom::by_id("keys");
    dom::on(&keys, "pointerdown", |event: MouseEvent| {
        POINTER_AT.set(dom::now());
        if event.button() == 0 {
            focus();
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
        page::command(Command::Click(Some(Hit::Key(key))));
    }
}
