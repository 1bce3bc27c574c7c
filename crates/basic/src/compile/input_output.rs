//! Compiles the statements that show values and receive them.

use super::Compiler;
use super::link::{Destination, UNLINKED};
use super::op::{Effect, InputPlace, Op, TextPlace};
use crate::output::Layout;
use crate::syntax::{Item, Question, Spanned, Target, TextOperand};

impl Compiler<'_> {
    pub(super) fn input(&mut self, questions: &[Question]) {
        for Question { prompt, targets } in questions {
            let places: Vec<_> = targets.iter().map(|each| self.input_place(each)).collect();
            self.blame(targets[0].span()).effect(Effect::Input {
                prompt: prompt.clone(),
                places: places.clone(),
            });
            // ENTER alone leaves the variable as it is and skips the rest of the line.
            self.emit_linked(Op::Jump(UNLINKED), Destination::NextLine);
            for (place, target) in places.into_iter().zip(targets) {
                self.deliver(place, target);
            }
        }
    }

    pub(super) fn aread(&mut self, target: &Target) {
        let place = self.input_place(target);
        self.effect(Effect::Aread(place));
        self.jump_over(|compiler| compiler.deliver(place, target));
    }

    pub(super) fn read(&mut self, targets: &[Target]) {
        for target in targets {
            let place = self.input_place(target);
            self.effect(Effect::Read(place));
            self.deliver(place, target);
        }
    }

    fn input_place(&mut self, target: &Target) -> InputPlace {
        self.blame(target.span());
        match target {
            Target::Number(_) => InputPlace::Number(self.temporary()),
            Target::Text(_) => InputPlace::Text,
        }
    }

    /// Moves a value that has been received into its variable.
    fn deliver(&mut self, received: InputPlace, target: &Target) {
        if let (InputPlace::Number(from), Target::Number(place)) = (received, target) {
            self.store(place, from, &place.span);
        } else if let Target::Text(variable) = target {
            let to = self.text(&variable.node);
            self.blame(&variable.span).effect(Effect::AssignText {
                to,
                from: TextPlace::Received,
            });
        }
    }

    pub(super) fn print(&mut self, items: &[Item], layout: Layout, waits: bool) {
        if layout == Layout::Halves {
            // The last mask applies to both halves, so the masks go first.
            let (masks, values): (Vec<_>, Vec<_>) = items
                .iter()
                .partition(|item| matches!(item, Item::Using(_)));
            masks
                .into_iter()
                .chain(values)
                .for_each(|item| self.item(item, layout));
        } else {
            items.iter().for_each(|item| self.item(item, layout));
        }
        self.effect(Effect::Show { layout, waits });
    }

    pub(super) fn type_out(&mut self, items: &[Item]) {
        self.emit(Op::Nothing);
        items.iter().for_each(|item| self.item(item, Layout::Typed));
    }

    fn item(&mut self, item: &Item, layout: Layout) {
        let effect = match item {
            Item::Value(operand) => Effect::Put(self.source(operand), layout),
            Item::Using(mask) => return self.using(mask.as_ref()),
            Item::Tab(column) => Effect::Tab(self.value(column)),
            Item::NextZone => Effect::NextZone,
            Item::NewLine => Effect::NewLine,
        };
        self.effect(effect);
    }

    pub(super) fn using(&mut self, mask: Option<&Spanned<TextOperand>>) {
        let mask = mask.map(|mask| {
            let text = self.text(&mask.node);
            self.blame(&mask.span);
            text
        });
        self.effect(Effect::Using(mask));
    }
}
