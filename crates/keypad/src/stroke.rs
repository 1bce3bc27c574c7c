//! From a character to the keys that type it.

use crate::Key;

/// A key, with or without SHFT before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Stroke {
    /// Whether SHFT is pressed first.
    pub shift: bool,
    /// The key itself.
    pub key: Key,
}

impl Stroke {
    /// The stroke that types a character, if the machine has it. Lower case types the capital.
    pub fn for_char(character: char) -> Option<Stroke> {
        let wanted = Some(character.to_ascii_uppercase());
        Key::ALL.into_iter().find_map(|key| {
            let shift = key.shifted_sign() == wanted;
            (shift || key.sign() == wanted).then_some(Stroke { shift, key })
        })
    }

    /// The one or two presses, in order.
    pub fn keys(self) -> impl Iterator<Item = Key> {
        self.shift
            .then_some(Key::Shift)
            .into_iter()
            .chain([self.key])
    }
}
