//! Which variables a program has a `FOR` or a `NEXT` for.

use std::collections::HashSet;

use super::{ParsedLine, Place, Statement};

#[derive(Default)]
pub(crate) struct LoopEnds {
    opened: HashSet<usize>,
    closed: HashSet<usize>,
    /// A statement that does not parse, or a counter `A(I)`, may be any loop's other end.
    has_unknown: bool,
}

impl LoopEnds {
    pub fn new(lines: &[ParsedLine]) -> LoopEnds {
        let mut ends = LoopEnds::default();
        for statement in lines.iter().flatten() {
            let (cells, counter) = match statement.as_ref().map(|statement| &statement.node) {
                Ok(Statement::For(head)) => (&mut ends.opened, &head.counter.node),
                Ok(Statement::Next(counter)) => (&mut ends.closed, &counter.node),
                Ok(_) => continue,
                Err(_) => {
                    ends.has_unknown = true;
                    continue;
                }
            };
            match counter {
                Place::Variable(cell) => _ = cells.insert(*cell),
                _ => ends.has_unknown = true,
            }
        }
        ends
    }

    /// Whether some `FOR` may have this counter.
    pub fn may_open(&self, counter: &Place) -> bool {
        self.may_hold(&self.opened, counter)
    }

    /// Whether some `NEXT` may have this counter.
    pub fn may_close(&self, counter: &Place) -> bool {
        self.may_hold(&self.closed, counter)
    }

    fn may_hold(&self, cells: &HashSet<usize>, counter: &Place) -> bool {
        self.has_unknown || matches!(counter, Place::Variable(cell) if cells.contains(cell))
    }
}
