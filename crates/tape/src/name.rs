//! The name of a file on tape.

const MAX_TOKENS: usize = 7;
/// The byte that follows a name on tape, and marks a cell as text.
pub const TEXT_MARK: u8 = 0x5F;

/// Up to 7 token bytes. The default is the empty name.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Name(Vec<u8>);

impl Name {
    /// Keeps the first 7 tokens, as the machine does. `00` is no token and is left out.
    pub fn new(tokens: &[u8]) -> Self {
        let tokens = tokens.iter().copied().filter(|&token| token != 0);
        Self(tokens.take(MAX_TOKENS).collect())
    }

    /// The tokens in reading order.
    pub fn tokens(&self) -> &[u8] {
        &self.0
    }

    /// On tape a name runs backwards, nibble by nibble.
    pub(crate) fn to_tape(&self) -> [u8; 8] {
        let mut bytes = [0, 0, 0, 0, 0, 0, 0, TEXT_MARK];
        for (byte, token) in bytes[..MAX_TOKENS].iter_mut().rev().zip(&self.0) {
            *byte = token.rotate_left(4);
        }
        bytes
    }

    pub(crate) fn from_tape(bytes: &[u8]) -> Self {
        let backwards = bytes.iter().take(MAX_TOKENS).rev();
        Self::new(
            &backwards
                .map(|byte| byte.rotate_left(4))
                .collect::<Vec<_>>(),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_stored_backwards() {
        let hello = Name::new(&[0x58, 0x55, 0x5C, 0x5C, 0x5F]);
        assert_eq!(hello.to_tape(), [0, 0, 0xF5, 0xC5, 0xC5, 0x55, 0x85, 0x5F]);
        assert_eq!(Name::from_tape(&hello.to_tape()), hello);
    }

    #[test]
    fn seven_tokens_count() {
        assert_eq!(
            Name::new(&[1, 0, 2, 3, 4, 5, 6, 7, 8]).tokens(),
            [1, 2, 3, 4, 5, 6, 7]
        );
    }
}
