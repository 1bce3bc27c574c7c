//! The variables in use, with the last change marked.

use std::collections::BTreeMap;

use pc1211_basic::{Decimal, Dialect, Value, Variables, cell_name, show};
use pc1211_machine::Machine;
use pc1211_view::{Variable, VariablesView};

/// Beyond this many, variables are not listed.
const MAX_LISTED: usize = 5000;

/// Where a variable is kept, in the order of the list.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Slot {
    Cell(usize),
    String(char),
    Element(char, usize),
}

#[derive(Default)]
pub struct VariablesPanel {
    /// A variable stays listed when it goes back to zero, so that the rows do not jump.
    listed: BTreeMap<Slot, Variable>,
    made_from: Variables,
    top: usize,
}

impl VariablesPanel {
    pub fn scroll(&mut self, back: isize) {
        self.top = self.top.saturating_add_signed(-back);
    }

    pub fn refresh(&mut self, machine: &Machine) {
        let now = machine.basic().variables();
        if now == self.made_from {
            return;
        }
        let mut listed = self.list(&now, machine.basic().model().dialect);
        for (slot, variable) in &mut listed {
            variable.is_changed = self
                .listed
                .get(slot)
                .is_none_or(|old| old.value != variable.value);
        }
        // A longer program leaves fewer cells, which is no change to those in use.
        if listed.len() != self.listed.len() || listed.values().any(|it| it.is_changed) {
            self.listed = listed;
        }
        self.made_from = now;
    }

    fn list(&self, now: &Variables, dialect: Dialect) -> BTreeMap<Slot, Variable> {
        let is_cleared = now.cells.iter().all(|&cell| cell == Value::ZERO) && now.arrays.is_empty();
        let is_used =
            |slot, is_zero: bool| !is_zero || !is_cleared && self.listed.contains_key(&slot);
        let cells = now.cells.iter().enumerate();
        let cells =
            cells.filter(|&(index, &value)| is_used(Slot::Cell(index), value == Value::ZERO));
        let cells = cells.map(|(index, value)| match value {
            Value::Number(number) => (
                Slot::Cell(index),
                cell_name(index, "", dialect),
                number.to_string(),
            ),
            Value::Text(text) => (
                Slot::Cell(index),
                cell_name(index, "$", dialect),
                format!("{text:?}"),
            ),
        });
        let strings = (now.strings.iter()).map(|(&name, text)| {
            (
                Slot::String(name),
                format!("{name}$"),
                format!("\"{}\"", show(text)),
            )
        });
        let elements = now.arrays.iter().flat_map(|(&name, array)| {
            let all = array.elements.iter().enumerate();
            let used = all.filter(move |&(index, &it)| {
                is_used(Slot::Element(name, index), it == Decimal::ZERO)
            });
            used.map(move |(index, number)| {
                (
                    Slot::Element(name, index),
                    array.element_name(name, index),
                    number.to_string(),
                )
            })
        });
        let variable = |(slot, name, value)| {
            let mut variable = Variable::default();
            (variable.name, variable.value) = (name, value);
            (slot, variable)
        };
        cells
            .chain(strings)
            .chain(elements)
            .take(MAX_LISTED)
            .map(variable)
            .collect()
    }

    pub fn view(&mut self, room: usize) -> VariablesView {
        self.top = self.top.min(self.listed.len().saturating_sub(room));
        let mut view = VariablesView::default();
        view.variables = self
            .listed
            .values()
            .skip(self.top)
            .take(room)
            .cloned()
            .collect();
        (view.above, view.below) = (
            self.top,
            self.listed.len() - self.top - view.variables.len(),
        );
        view
    }
}
