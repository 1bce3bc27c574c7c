//! The keys, what is written on them, and what they type.

use pc1211_roms::tokens::EXPONENT_MARK;

/// Declares each key with its legend and, if it has one, the legend above it.
macro_rules! keys {
    ($($key:ident $legend:literal $($shifted:literal)?,)*) => {
        /// One of the 57 keys.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Key {
            $(#[doc = concat!("The `", $legend, "` key.")] $key,)*
        }

        impl Key {
            /// Every key: the letter block row by row, then the number pad.
            pub const ALL: [Key; 57] = [$(Key::$key),*];

            fn legends(self) -> &'static [&'static str] {
                match self {
                    $(Key::$key => &[$legend $(, $shifted)?],)*
                }
            }
        }
    };
}

keys! {
    Off "OFF",
    On "ON" "CA/BREAK",
    Down "↓",
    Up "↑" "π",
    Root "√" "^",
    OpenBracket "(" "<",
    CloseBracket ")" ">",
    Shift "SHFT",
    Q "Q" "!",
    W "W" "\"",
    E "E" "#",
    R "R" "$",
    T "T" "%",
    Y "Y" "¥",
    U "U" "?",
    I "I" ":",
    O "O" ",",
    P "P" ";",
    A "A",
    S "S",
    D "D",
    F "F",
    G "G",
    H "H",
    J "J",
    K "K",
    L "L",
    Equals "=",
    Z "Z",
    X "X",
    C "C",
    V "V",
    B "B",
    N "N",
    M "M",
    Space "SPC",
    Enter "ENTER",
    Digit7 "7",
    Digit8 "8",
    Digit9 "9",
    Divide "/",
    Clear "CL",
    Digit4 "4",
    Digit5 "5",
    Digit6 "6",
    Multiply "*",
    Mode "MODE",
    Digit1 "1",
    Digit2 "2",
    Digit3 "3",
    Minus "-",
    Left "◀" "DEL",
    Digit0 "0",
    Point ".",
    Exp "Exp",
    Plus "+",
    Right "▶" "INS",
}

impl Key {
    /// What is written on the key.
    pub fn legend(self) -> &'static str {
        self.legends()[0]
    }

    /// What is written on the case above the key.
    pub fn shifted_legend(self) -> Option<&'static str> {
        self.legends().get(1).copied()
    }

    /// The character the key types, if it types one.
    pub fn sign(self) -> Option<char> {
        match self {
            Key::Space => Some(' '),
            Key::Exp => Some(EXPONENT_MARK),
            Key::Down | Key::Up | Key::Left | Key::Right => None,
            _ => self.legend().parse().ok(),
        }
    }

    /// The character the key types after SHFT, if it has a second one.
    pub fn shifted_sign(self) -> Option<char> {
        self.shifted_legend()?.parse().ok()
    }

    /// Whether this is one of the 18 keys that hold a shorthand or start a labelled line.
    pub fn is_reservable(self) -> bool {
        self.sign()
            .is_some_and(|sign| "ASDFGHJKL=ZXCVBNM ".contains(sign))
    }
}
