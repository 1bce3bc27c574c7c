//! A program as the bytes of a file.

use std::io::Cursor;
use std::path::Path;

use pc1211_basic::{Dialect, Line, Model, Program, Token};
use pc1211_listing::Encoding;
use pc1211_tape::{Content, File, Name, write_wav};

use crate::diagnostic::{Diagnostic, Result};

/// The most characters in the name of a file on tape.
const NAME_LENGTH: usize = 7;

/// A warning for each line that holds bytes that no typing gives, such as a keyword in a string.
pub fn text_warnings(program: &Program, model: &Model) -> Vec<Diagnostic> {
    let changes = |line: &&Line| {
        let read_back = Line::parse(&line.to_text(model.dialect), model);
        line.fits(model).is_ok() && read_back.as_ref() != Ok(line)
    };
    let warning = |line: &Line| {
        let number = line.number();
        Diagnostic::warning(format!(
            "line {number} has bytes that text cannot keep, so it will read back changed"
        ))
        .help("a .img file keeps every byte")
    };
    program
        .lines()
        .iter()
        .filter(changes)
        .map(warning)
        .collect()
}

/// The program as an image or a tape holds it. An error names `path`.
pub fn program_content(program: &Program, model: &Model, path: &Path) -> Result<Content> {
    if model.dialect != Dialect::Pocket {
        let cause =
            "this is a dartmouth program, and only the pocket computer has images and tapes";
        return Err(Diagnostic::in_file(path, cause).into());
    }
    let image = program.to_image();
    Ok(Content::Program(
        image.map_err(|error| Diagnostic::in_file(path, error))?,
    ))
}

/// A listing as UTF-8. Where an encoding has been asked for, a byte-order mark overrules it, so
/// that the file reads back under the same option.
pub fn text_bytes(text: &str, asked: Option<Encoding>) -> Vec<u8> {
    let needs_mark = asked.is_some() && !text.is_ascii();
    let mark = if needs_mark { "\u{FEFF}" } else { "" };
    [mark, text].concat().into_bytes()
}

/// As much of a name as a tape can hold.
pub fn tape_name(name: &str) -> Name {
    Name::new(&name.chars().filter_map(name_byte).collect::<Vec<_>>())
}

pub fn is_tape_name(name: &str) -> bool {
    name.chars().count() <= NAME_LENGTH && name.chars().all(|it| name_byte(it).is_some())
}

fn name_byte(character: char) -> Option<u8> {
    let token = Token::from_character(character)?;
    (token.is_pocket() && token != Token::QUOTE).then(|| token.byte())
}

/// A tape with one file on it. An error names `path`.
pub fn wav(file: &File, path: &Path) -> Result<Vec<u8>> {
    let mut wav = Cursor::new(Vec::new());
    write_wav(&mut wav, file).map_err(|error| Diagnostic::in_file(path, error))?;
    Ok(wav.into_inner())
}
