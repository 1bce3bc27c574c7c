//! Pictures of the machine.

mod animation;
mod gif_film;

use std::path::Path;
use std::time::Duration;

use pc1211_face::{Face, Parts, Scene};
use pc1211_lcd::{Blink, Screen};

use crate::disk;
use crate::failure::{Failure, Result};
pub use gif_film::GifFilm;

pub fn write_png(path: &Path, screen: &Screen) -> Result<()> {
    let (width, height) = Parts::Machine.natural_size();
    let mut face = Face::new(width, height, Parts::Machine);
    let mut scene = Scene::default();
    scene.dots = screen.dots(Blink::On);
    face.draw(&scene, Duration::MAX);

    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width as u32, height as u32);
    encoder.set_color(png::ColorType::Rgb);
    let written = encoder
        .write_header()
        .and_then(|mut writer| writer.write_image_data(&rgb(face.pixels())));
    written.map_err(|error| Failure::at(path, error))?;
    Ok(disk::write(path, &bytes)?)
}

fn rgb(pixels: &[u32]) -> Vec<u8> {
    pixels
        .iter()
        .flat_map(|pixel| pixel.to_be_bytes().into_iter().skip(1))
        .collect()
}
