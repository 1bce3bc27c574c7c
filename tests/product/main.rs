//! Whole-product tests: the `pc1211` command, run as a user runs it.

mod cases;
mod checking;
mod collection;
mod explaining;
mod factorials;
mod functions;
mod fuzzing;
mod historical;
mod keeping;
mod limits;
mod listings;
mod memory;
mod renumbering;
mod running;
mod snapshots;
mod standard;
mod support;
mod tapes;
