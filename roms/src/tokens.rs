//! The bytes that programs are made of, in memory and on tape.

use std::fmt;

/// The character that stands for the `Exp` key, which is not the letter E.
pub const EXPONENT_MARK: char = 'ᴇ';

/// One step of a program: a character or a keyword.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Token(u8);

/// A token that is spelled with several characters.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Keyword {
    /// The byte it is stored as.
    pub token: Token,
    /// Its full spelling.
    pub name: &'static str,
    /// How many letters must stand before an abbreviating dot, if it has a short form.
    pub shortest: Option<usize>,
}

macro_rules! signs {
    ($($byte:literal $name:ident $sign:expr;)*) => {
        impl Token {
            $(#[doc = concat!("The sign ", stringify!($sign), ".")]
            pub const $name: Token = Token($byte);)*
        }
        const SIGNS: &[(Token, char)] = &[$((Token::$name, $sign)),*];
    };
}

macro_rules! keywords {
    ($($byte:literal $name:ident $($shortest:literal)? $(= $spelling:literal)?;)*) => {
        impl Token {
            $(#[doc = concat!("The keyword `", stringify!($name), "`.")]
            pub const $name: Token = Token($byte);)*
        }
        /// Every keyword of every model.
        pub const KEYWORDS: &[Keyword] = &[$(Keyword {
            token: Token::$name,
            name: [$($spelling,)? stringify!($name)][0],
            shortest: [$(Some($shortest.len() - 1),)? None][0],
        }),*];
    };
}

signs! {
    0x11 SPACE ' ';     0x12 QUOTE '"';      0x13 QUESTION '?';  0x14 EXCLAMATION '!';
    0x15 HASH '#';      0x16 PERCENT '%';    0x17 YEN '¥';       0x18 DOLLAR '$';
    0x19 PI 'π';        0x1A ROOT '√';       0x1B COMMA ',';     0x1C SEMICOLON ';';
    0x1D COLON ':';
    0x30 OPEN '(';      0x31 CLOSE ')';      0x32 GREATER '>';   0x33 LESS '<';
    0x34 EQUALS '=';    0x35 PLUS '+';       0x36 MINUS '-';     0x37 TIMES '*';
    0x38 DIVIDE '/';    0x39 POWER '^';
    0x4A POINT '.';     0x4B EXPONENT EXPONENT_MARK;

    // Only the teletype has these. The real machine leaves their bytes unused.
    0x20 APOSTROPHE '\'';  0x21 AMPERSAND '&';     0x22 UNDERSCORE '_';
    0x23 AT '@';           0x24 OPEN_SQUARE '[';   0x25 CLOSE_SQUARE ']';
}

const ZERO: u8 = 0x40;
const LETTER_A: u8 = 0x51;

keywords! {
    0x82 AT_LEAST = ">=";  0x83 AT_MOST = "<=";  0x84 UNEQUAL = "<>";
    0x90 TO;           0x91 STEP "STE.";  0x92 THEN "T.";
    0xA0 SIN "SI.";    0xA1 COS;          0xA2 TAN "TA.";    0xA3 ASN "AS.";
    0xA4 ACS "AC.";    0xA5 ATN "AT.";    0xA6 EXP "EX.";    0xA7 LN;
    0xA8 LOG "LO.";    0xA9 INT;          0xAA ABS "AB.";    0xAB SGN "SG.";
    0xAC DEG;          0xAD DMS "DM.";
    0xB0 RUN "R.";     0xB1 NEW;          0xB2 MEM "M.";     0xB3 LIST "L.";
    0xB4 CONT "C.";    0xB5 DEBUG "D.";   0xB6 CSAVE "CS.";  0xB7 CLOAD "CLO.";
    0xC0 GRAD "GR.";   0xC1 PRINT "P.";   0xC2 INPUT "I.";   0xC3 RADIAN "RA.";
    0xC4 DEGREE "DEG.";  0xC5 CLEAR "CL.";
    0xD0 IF;           0xD1 FOR "F.";     0xD2 LET "LE.";    0xD3 REM;
    0xD4 END "E.";     0xD5 NEXT "N.";    0xD6 STOP "S.";    0xD7 GOTO "G.";
    0xD8 GOSUB "GOS."; 0xD9 CHAIN "CH.";  0xDA PAUSE "PA.";  0xDB BEEP "B.";
    0xDC AREAD "A.";   0xDD USING "U.";   0xDE RETURN "RE.";

    // Only the teletype has these.
    0x70 DIM;  0x71 READ;  0x72 DATA;  0x73 RESTORE;  0x74 DEF;  0x75 FN;  0x76 ON;
    0x77 RND;  0x78 TAB;   0x79 SQR;   0x7A RANDOMIZE;  0x7B OPTION;  0x7C BASE;
}

impl Token {
    /// The token stored as this byte, if any model has one.
    pub fn from_byte(byte: u8) -> Option<Token> {
        let token = Token(byte);
        (token.character().is_some() || token.keyword().is_some()).then_some(token)
    }

    /// The token for a character. Lower case counts as upper case.
    pub fn from_character(character: char) -> Option<Token> {
        match character.to_ascii_uppercase() {
            digit @ '0'..='9' => Some(Token(ZERO + (digit as u8 - b'0'))),
            letter @ 'A'..='Z' => Some(Token(LETTER_A + (letter as u8 - b'A'))),
            other => SIGNS.iter().find(|sign| sign.1 == other).map(|sign| sign.0),
        }
    }

    /// The byte it is stored as.
    pub const fn byte(self) -> u8 {
        self.0
    }

    /// A digit's value.
    pub fn digit(self) -> Option<u8> {
        self.0.checked_sub(ZERO).filter(|&digit| digit < 10)
    }

    /// A letter's place in the alphabet, from 0.
    pub fn letter(self) -> Option<u8> {
        self.0.checked_sub(LETTER_A).filter(|&letter| letter < 26)
    }

    /// The character it stands for, unless it is a keyword.
    pub fn character(self) -> Option<char> {
        let digit = self.digit().map(|digit| char::from(b'0' + digit));
        let letter = self.letter().map(|letter| char::from(b'A' + letter));
        let sign = || SIGNS.iter().find(|sign| sign.0 == self).map(|sign| sign.1);
        digit.or(letter).or_else(sign)
    }

    /// The keyword it stands for, unless it is a character.
    pub fn keyword(self) -> Option<&'static Keyword> {
        KEYWORDS.iter().find(|keyword| keyword.token == self)
    }

    /// Whether it is a keyword made of letters, which a blank follows in a listing.
    #[doc(hidden)]
    pub fn is_word(self) -> bool {
        self.0 >= Token::TO.0 || (Token::DIM.0..=Token::BASE.0).contains(&self.0)
    }

    /// Whether it starts one of the real machine's statements, which have the highest bytes.
    #[doc(hidden)]
    pub fn is_pocket_statement(self) -> bool {
        self.0 >= Token::GRAD.0
    }

    /// Whether the real machine has it.
    pub fn is_pocket(self) -> bool {
        !matches!(self.0 >> 4, 0x2 | 0x7)
    }
}

impl fmt::Display for Token {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.character() {
            Some(character) => character.fmt(f),
            None => f.pad(self.keyword().map_or("", |keyword| keyword.name)),
        }
    }
}

impl fmt::Debug for Token {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "`{self}`")
    }
}
