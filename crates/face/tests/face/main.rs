//! The face, seen through its pixels and its hit-testing.

mod display;
mod hits;
mod panel;
mod paper;
mod redrawing;

use std::time::Duration;

use pc1211_face::{Choice, Content, Face, Overlay, Parts, Picker, Roll, Scene};
use pc1211_lcd::{Blink, Screen};

const WINDOW: Parts = Parts::Window(Roll::Narrow);
const FRAME: Duration = Duration::from_millis(16);

fn drawn(scene: &Scene, (width, height): (usize, usize), parts: Parts) -> Face {
    let mut face = Face::new(width, height, parts);
    face.draw(scene, FRAME);
    face
}

fn window(scene: &Scene) -> Face {
    drawn(scene, WINDOW.natural_size(), WINDOW)
}

fn showing(text: &str) -> Scene {
    let mut scene = Scene::default();
    scene.dots = Screen::from_text(text).dots(Blink::On);
    scene
}

fn picker(text: &str, count: usize, selected: usize) -> Option<Overlay> {
    let choice = Choice {
        name: text.into(),
        description: text.into(),
        start: text.into(),
    };
    let choices = vec![choice; count];
    Some(Overlay::new(
        text,
        text,
        Content::Picker(Picker { choices, selected }),
    ))
}

/// The green of a pixel, which is most of how bright it looks.
fn brightness(face: &Face, (x, y): (usize, usize)) -> u8 {
    face.pixels()[y * face.size().0 + x].to_be_bytes()[2]
}

/// The places at which two pictures of one size differ.
fn differences(a: &Face, b: &Face) -> Vec<(usize, usize)> {
    let width = a.size().0;
    let differing = (0..a.pixels().len()).filter(|&at| a.pixels()[at] != b.pixels()[at]);
    differing.map(|at| (at % width, at / width)).collect()
}
