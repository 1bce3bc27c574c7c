//! A program as the bytes that the real machine stores.

use pc1211_roms::models::PC1211;

use crate::{Line, LineError, LineNumber, Program, Token};

const LINE_START: u8 = 0xE0;
const LINE_END: u8 = 0x00;

/// Why bytes are not a program, or a program has no bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ImageError {
    /// No line number stands where a line must start.
    #[error("no line starts at byte {0}")]
    NoLine(usize),
    /// A line holds a byte that is not one of the machine's tokens.
    #[error("line {0} holds the byte {1:02X}, which is not a PC-1211 token")]
    NoToken(LineNumber, u8),
    /// The bytes stop in the middle of a line.
    #[error("line {0} is cut off")]
    CutOff(LineNumber),
    /// A line is beyond the real machine's limits.
    #[error("line {0}: {1}")]
    Line(LineNumber, LineError),
}

impl Line {
    /// Reads the line that starts at `offset` in an image. It takes up [`Line::steps`] bytes.
    #[doc(hidden)]
    pub fn from_image(image: &[u8], offset: usize) -> Result<Line, ImageError> {
        let (number, rest) = match image.get(offset..) {
            Some(&[high @ LINE_START..=0xE9, low, ref rest @ ..])
                if low >> 4 < 10 && low & 15 < 10 =>
            {
                let digits = [high & 15, low >> 4, low & 15];
                (
                    digits
                        .iter()
                        .fold(0, |number, &digit| number * 10 + u16::from(digit)),
                    rest,
                )
            }
            _ => return Err(ImageError::NoLine(offset)),
        };
        let end = rest
            .iter()
            .position(|&byte| byte == LINE_END)
            .ok_or(ImageError::CutOff(number))?;
        pocket_line(number, &rest[..end])
    }
}

fn pocket_line(number: LineNumber, bytes: &[u8]) -> Result<Line, ImageError> {
    let token = |&byte| {
        let token = Token::from_byte(byte).filter(|token| token.is_pocket());
        token.ok_or(ImageError::NoToken(number, byte))
    };
    let tokens = bytes.iter().map(token).collect::<Result<_, _>>()?;
    Line::new(number, tokens, &PC1211).map_err(|error| ImageError::Line(number, error))
}

impl Program {
    /// Reads the bytes of a `.img` file or a tape's body.
    pub fn from_image(image: &[u8]) -> Result<Program, ImageError> {
        let mut lines = Vec::new();
        let mut offset = 0;
        while offset < image.len() {
            let line = Line::from_image(image, offset)?;
            offset += line.steps();
            lines.push(line);
        }
        Ok(lines.into_iter().collect())
    }

    /// The bytes of a `.img` file or a tape's body. Fails for what only `dartmouth` can hold.
    pub fn to_image(&self) -> Result<Vec<u8>, ImageError> {
        let mut image = Vec::new();
        for line in self.lines() {
            let bytes: Vec<u8> = line.tokens().iter().map(|token| token.byte()).collect();
            pocket_line(line.number(), &bytes)?;
            let [hundreds, tens, ones] =
                [100, 10, 1].map(|place| (line.number() / place % 10) as u8);
            image.extend([LINE_START | hundreds, tens << 4 | ones]);
            image.extend(bytes);
            image.push(LINE_END);
        }
        Ok(image)
    }
}
