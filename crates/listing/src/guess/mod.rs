//! Finds the lines in a text that cannot be read as it stands.

pub(crate) mod choose;
pub(crate) mod doubt;
pub(crate) mod find;
pub(crate) mod layout;
pub(crate) mod markup;
pub(crate) mod repair;
pub(crate) mod wrapping;
