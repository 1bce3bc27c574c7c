//! The entries.

use crate::Entry;

const PLAIN: Entry = Entry {
    name: "",
    description: "",
    start: "",
    model: "pc1211",
    listing: None,
    credit: None,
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
        name: "multifa",
        description: "MULTIFA: N! in blocks of 7",
        start: "SHFT A, then N and ENTER; ENTER shows each next block",
        credit: Some("Valentín Albillo, 1980; for non-profit use only"),
        factorials: Some((2, 463)),
        ..PLAIN
    },
    Entry {
        name: "koetke",
        description: "Computing Factorials Accurately: N! to 50 digits",
        start: "RUN and ENTER, then N and ENTER",
        model: "dartmouth",
        credit: Some("Walter Koetke, The Best of Creative Computing 1, 1976"),
        factorials: Some((0, 40)),
        ..PLAIN
    },
];
