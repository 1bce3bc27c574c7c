//! The stroke font, read from `fonts/strokes.txt`.

use std::collections::HashMap;
use std::sync::LazyLock;

/// The y of the baseline, where a capital's top is 0.
pub(super) const BASELINE: f32 = 10.0;
/// The y of the top of an `x`.
pub(super) const X_TOP: f32 = 3.0;

/// The centre line of one character.
#[derive(Clone, Copy)]
pub(super) struct Outline {
    /// The first of the characters that share this shape.
    pub name: char,
    pub width: f32,
    pub path: &'static str,
}

const BLANK: Outline = Outline {
    name: ' ',
    width: 1.2,
    path: "",
};

static FONT: LazyLock<HashMap<char, Outline>> = LazyLock::new(|| {
    let rows = include_str!("../../fonts/strokes.txt").lines();
    rows.filter(|row| !row.is_empty() && !row.starts_with("//"))
        .map(|row| read(row).expect("a row has characters, a width and a path"))
        .flat_map(|(characters, outline)| characters.chars().map(move |c| (c, outline)))
        .collect()
});

fn read(row: &'static str) -> Option<(&'static str, Outline)> {
    let (characters, rest) = row.split_once(' ')?;
    let (width, path) = rest.split_once(' ')?;
    let (name, width) = (characters.chars().next()?, width.parse().ok()?);
    Some((characters, Outline { name, width, path }))
}

/// The outline of any character: an empty box if the font lacks it.
pub(super) fn outline(character: char) -> Outline {
    if character.is_whitespace() {
        return BLANK;
    }
    let known = FONT.get(&character);
    *known.unwrap_or_else(|| &FONT[&char::REPLACEMENT_CHARACTER])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ascii_and_the_machines_signs_have_shapes_of_their_own() {
        for character in ('!'..='~').chain("π√¥ᴇ↑↓←→◀▶".chars()) {
            assert_eq!(outline(character).name, character);
        }
    }

    #[test]
    fn every_path_parses() {
        for Outline { name, path, .. } in FONT.values() {
            assert_eq!(zeno::validate_svg(path), Ok(()), "{name}");
        }
    }

    #[test]
    fn other_characters_fall_back() {
        let names = ['é', '\t', '語', '\x1b'].map(|character| outline(character).name);
        assert_eq!(names, ['e', ' ', '\u{FFFD}', '\u{FFFD}']);
    }
}
