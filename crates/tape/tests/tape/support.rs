//! Files to test with, and ways to read them back.

use std::io::Cursor;

use pc1211_tape::{Cell, Content, Error, File, Found, Name, Reader, write_wav};

/// A well-formed program of `size` bytes, at least 3, with tokens chosen by `seed`.
pub fn program(size: usize, seed: u64) -> File {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut bytes: Vec<u8> = (0..size).map(|_| random.u8(0x11..0xDF)).collect();
    for (number, start) in (0..size - 2).step_by(30).enumerate() {
        bytes[start.max(1) - 1] = 0;
        bytes[start] = 0xE0 + (number / 10 % 10) as u8;
        bytes[start + 1] = 0x10 * (number % 10) as u8 + 1;
    }
    bytes[size - 1] = 0;
    file(Content::Program(bytes))
}

/// A data file of `count` different numbers.
pub fn data(count: i64) -> File {
    let cell = |index| Cell::from_number(1_234_567 * (index - 2), -3).unwrap();
    file(Content::Data((0..count).map(cell).collect()))
}

pub fn file(content: Content) -> File {
    File {
        name: Name::new(&letters("TEST")),
        content,
    }
}

/// The tokens of capital letters and digits.
pub fn letters(text: &str) -> Vec<u8> {
    text.bytes().map(|letter| letter + 0x10).collect()
}

pub fn wav_of(file: &File) -> Vec<u8> {
    let mut wav = Cursor::new(Vec::new());
    write_wav(&mut wav, file).unwrap();
    wav.into_inner()
}

pub fn read(wav: &[u8]) -> Vec<Result<Found, Error>> {
    Reader::new(wav).unwrap().collect()
}

/// The only thing on the tape, which must be a file.
#[track_caller]
pub fn read_one(wav: &[u8]) -> Found {
    let [found] = read(wav).try_into().expect("one item");
    found.unwrap()
}

/// The message for the only thing on the tape, which must be an error.
#[track_caller]
pub fn read_error(wav: &[u8]) -> String {
    let [found] = read(wav).try_into().expect("one item");
    found.unwrap_err().to_string()
}

/// The files on the tape, which must all be sound.
#[track_caller]
pub fn read_sound(wav: &[u8]) -> Vec<File> {
    let found: Vec<Found> = read(wav).into_iter().map(Result::unwrap).collect();
    assert_eq!(found.iter().flat_map(|found| &found.damage).next(), None);
    found.into_iter().map(|found| found.file).collect()
}

/// Whether every byte outside the damage is right and in its place.
pub fn rest_is_right(found: &Found, original: &File) -> bool {
    let (body, original) = (found.file.content.body(), original.content.body());
    let is_damaged = |index| {
        found
            .damage
            .iter()
            .any(|damage| damage.bytes.contains(&index))
    };
    (0..body.len()).all(|index| is_damaged(index) || original.get(index) == Some(&body[index]))
}
