//! The machine: its picture on a canvas, the places of its keys, and its display as text.

use std::time::Duration;

use pc1211_app::Scene;
use pc1211_face::{Area, Face, Parts};
use pc1211_machine::Key;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, FocusOptions, HtmlCanvasElement, HtmlElement, ImageData};

use crate::{dom, keypad};

/// In device pixels. A wider machine is stretched.
const MAX_WIDTH: f64 = 4096.0;
/// The width of a picture of [`Parts::Machine`], for each pixel of the case in it.
const PICTURE_PER_CASE: f64 = 980.0 / 936.0;

pub struct MachineView {
    /// The whole case, and the band with the display that stays in sight on a small screen.
    canvases: [(HtmlCanvasElement, CanvasRenderingContext2d); 2],
    /// In the order of [`Key::ALL`].
    buttons: [HtmlElement; Key::ALL.len()],
    /// The picture, and the width in device pixels and the pixel ratio that it was made for.
    face: Option<(Face, (f64, f64))>,
    pressed: Vec<Key>,
}

impl MachineView {
    pub fn new() -> MachineView {
        let canvas = |id| {
            let canvas: HtmlCanvasElement = dom::by_id(id).unchecked_into();
            let context = canvas.get_context("2d").ok().flatten();
            (canvas, context.expect("a canvas").unchecked_into())
        };
        MachineView {
            canvases: ["picture", "band-picture"].map(canvas),
            buttons: std::array::from_fn(keypad::button),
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
        let mut band = case;
        band.bottom = case.top + (case.bottom - case.top) / 2;
        for ((canvas, _), area) in self.canvases.iter().zip([case, band]) {
            canvas.set_width((area.right - area.left) as u32);
            canvas.set_height((area.bottom - area.top) as u32);
            place(canvas, area);
        }
        place(&dom::by_id("display"), face.display_area());
        for (key, button) in Key::ALL.into_iter().zip(&self.buttons) {
            place(button, face.key_reach(key));
        }
        face
    }

    /// Copies a part of the picture to the canvases.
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
        let Ok(image) = image else { return };
        for (_, context) in &self.canvases {
            _ = context.put_image_data(&image, x, y);
        }
    }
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
