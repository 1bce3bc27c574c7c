//! Tests of the whole crate, on sound that is made here unless they say otherwise.

mod cells;
mod damage;
mod encoded;
mod foreign;
mod properties;
mod real;
mod script;
mod stored;
mod support;
mod track;
mod wav;
mod worn;
