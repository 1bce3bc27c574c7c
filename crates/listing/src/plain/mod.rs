//! Rows that are lines, to a program.

pub(crate) mod assemble;
pub(crate) mod line;
pub(crate) mod marks;
pub(crate) mod model;
pub(crate) mod order;
pub(crate) mod remark;
pub(crate) mod row;
pub(crate) mod size_limit;
pub(crate) mod wording;
