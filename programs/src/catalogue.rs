//! The entries.

use crate::Entry;

const PLAIN: Entry = Entry {
    name: "",
    description: "",
    start: "",
    model: "pc1211",
    listing: None,
    credit: None,
    published: None,
    flags_for_article: &[],
    factorials: None,
};

macro_rules! bundled {
    ($name:literal) => {
        Entry {
            name: $name,
            listing: Some(include_str!(concat!("../", $name, ".bas"))),
            ..PLAIN
        }
    };
}

/// The bundled programs, and the historical ones that are known by name.
pub const CATALOGUE: &[Entry] = &[
    Entry {
        description: "Every digit of N!, in blocks of 7",
        start: "SHFT A, then N and ENTER; ENTER shows each next block",
        factorials: Some((0, 543)),
        ..bundled!("bigfact")
    },
    Entry {
        description: "N! as on paper, one digit to a cell",
        start: "SHFT A, then N and ENTER; ENTER shows each next 10 digits",
        factorials: Some((0, 100)),
        ..bundled!("digitfact")
    },
    Entry {
        description: "N! on the teletype, with no leading zeros",
        start: "RUN and ENTER, then N and ENTER",
        model: "dartmouth",
        factorials: Some((0, 1000)),
        ..bundled!("ttyfact")
    },
    Entry {
        description: "Long multiplication of two numbers of up to 150 digits",
        start: "SHFT A, then each number in groups of 5 digits, ended by ENTER alone",
        ..bundled!("longmul")
    },
    Entry {
        description: "Up to 600 decimals of π",
        start: "SHFT A, then how many and ENTER; ENTER shows each next block",
        ..bundled!("pi")
    },
    Entry {
        description: "Up to 250 decimals of e",
        start: "SHFT A, then how many and ENTER; ENTER shows each next block",
        ..bundled!("e")
    },
    Entry {
        description: "The prime factors of a number of up to 10 digits",
        start: "SHFT A, then the number and ENTER; ENTER shows each next factor",
        ..bundled!("factors")
    },
    Entry {
        description: "Any month from 1583 to 9999, a week to a line",
        start: "SHFT A, then the year and the month; ENTER shows each next week",
        ..bundled!("calendar")
    },
    Entry {
        description: "A 24-hour clock that keeps time at real speed",
        start: "At real speed: SHFT A, then hour, minute and second; ON stops it",
        ..bundled!("clock")
    },
    Entry {
        description: "Game: find 4 secret digits in 8 guesses",
        start: "SHFT A, a game number, then guesses; ENTER alone repeats the clues",
        ..bundled!("bulls")
    },
    Entry {
        description: "Game: fence with cards against the machine",
        start: "SHFT A, a game number; ENTER, then a card (negative to step back)",
        ..bundled!("fence")
    },
    Entry {
        description: "A short tour of this BASIC",
        start: "SHFT A; ENTER shows each next sight",
        ..bundled!("tour")
    },
    Entry {
        name: "multifa",
        description: "MULTIFA: N! in blocks of 7",
        start: "SHFT A, then N and ENTER; ENTER shows each next block",
        credit: Some("Valentín Albillo, 1980; for non-profit use only"),
        published: Some("Albillo's paper \"MULTIFA – Multiprecision factorial\""),
        factorials: Some((2, 463)),
        ..PLAIN
    },
    Entry {
        name: "koetke",
        description: "Computing Factorials Accurately: N! to 50 digits",
        start: "RUN and ENTER, then N and ENTER",
        model: "dartmouth",
        credit: Some("Walter Koetke, The Best of Creative Computing 1, 1976"),
        published: Some(
            "the article \"Computing Factorials Accurately\", on page 172 of that book",
        ),
        flags_for_article: &["--listing", "2", "--repair"],
        factorials: Some((0, 40)),
        ..PLAIN
    },
];
