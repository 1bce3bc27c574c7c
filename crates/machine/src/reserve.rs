//! The shorthands that SHFT and one of 18 keys types.

use pc1211_basic::Token;

use crate::Key;

const STEPS: usize = 48;

/// Reserve memory: 48 steps, one of them for each key in use.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Reserve {
    entries: Vec<(Key, Vec<Token>)>,
}

/// Why something cannot be reserve memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ReserveError {
    /// It takes too many steps.
    #[error("the reserve keys would take {0} steps, and the limit is {STEPS}")]
    Full(usize),
    /// The key is not one of the 18.
    #[error("the key {} cannot hold a shorthand", .0.legend())]
    Key(Key),
    /// A byte is neither a key code nor a token after one.
    #[error("reserve memory cannot hold the byte {0:02X}")]
    Byte(u8),
}

/// The byte that starts a key's entry.
fn code(key: Key) -> Option<u8> {
    match key {
        Key::Space => Some(0xF1),
        Key::Equals => Some(0xF4),
        _ if key.is_reservable() => Some(Token::from_character(key.sign()?)?.byte() + 0x90),
        _ => None,
    }
}

impl Reserve {
    /// The keys in use and their shorthands, in the order they were stored.
    pub fn entries(&self) -> impl Iterator<Item = (Key, &[Token])> {
        self.entries
            .iter()
            .map(|(key, tokens)| (*key, tokens.as_slice()))
    }

    /// A key's shorthand; empty if it has none.
    pub fn get(&self, key: Key) -> &[Token] {
        self.entries()
            .find(|entry| entry.0 == key)
            .map_or(&[], |entry| entry.1)
    }

    /// Stores a shorthand, or with no tokens frees the key. A refusal changes nothing.
    pub fn set(&mut self, key: Key, tokens: Vec<Token>) -> Result<(), ReserveError> {
        code(key).ok_or(ReserveError::Key(key))?;
        let mut entries = self.entries.clone();
        entries.retain(|entry| entry.0 != key);
        entries.extend((!tokens.is_empty()).then_some((key, tokens)));
        let steps = entries.iter().map(|entry| 1 + entry.1.len()).sum();
        if steps > STEPS {
            return Err(ReserveError::Full(steps));
        }
        self.entries = entries;
        Ok(())
    }

    /// The 48 bytes of a tape's body.
    pub fn to_image(&self) -> Vec<u8> {
        let mut image = Vec::new();
        for (key, tokens) in self.entries() {
            image.extend(code(key));
            image.extend(tokens.iter().map(|token| token.byte()));
        }
        image.resize(STEPS, 0);
        image
    }

    /// Reads the bytes of a tape's body.
    pub fn from_image(image: &[u8]) -> Result<Reserve, ReserveError> {
        let used = image
            .iter()
            .rposition(|&byte| byte != 0)
            .map_or(0, |last| last + 1);
        if used > STEPS {
            return Err(ReserveError::Full(used));
        }
        let key = |byte| Key::ALL.into_iter().find(|&key| code(key) == Some(byte));
        let mut reserve = Reserve::default();
        for entry in image[..used].chunk_by(|_, &next| key(next).is_none()) {
            let tokens = entry[1..]
                .iter()
                .map(|&byte| Token::from_byte(byte).ok_or(ReserveError::Byte(byte)));
            reserve.set(
                key(entry[0]).ok_or(ReserveError::Byte(entry[0]))?,
                tokens.collect::<Result<_, _>>()?,
            )?;
        }
        Ok(reserve)
    }
}
