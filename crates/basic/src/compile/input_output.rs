//! Compiles the statements that show values and receive them.

use super::Compiler;
use super::link::{Destination, UNLINKED};
use super::op::{Effect, Inbox, Op, TextPlace};
use crate::Prompt;
use crate::output::Layout;
use crate::syntax::{Item, Spanned, Target, TextOperand};

impl Compiler<'_> {
    pub(super) fn input(&mut self, questions: &[(Prompt, Target)]) {
        for (index, (prompt, target)) in questions.iter().enumerate() {
            let inbox = self.inbox(target);
            self.effect(Effect::Input {
                prompt: prompt.clone(),
                inbox,
                later: questions.len() - 1 - index,
            });
            // ENTER alone leaves the variable as it is and skips the rest of the line.
            self.emit_linked(Op::Jump(UNLINKED), Destination::NextLine);
            self.deliver(inbox, target);
        }
    }

    pub(super) fn aread(&mut self, target: &Target) {
        let inbox = self.inbox(target);
        self.effect(Effect::Aread(inbox));
        self.jump_over(|compiler| compiler.deliver(inbox, target));
    }

    pub(super) fn read(&mut self, targets: &[Target]) {
        for target in targets {
            let inbox = self.inbox(target);
            self.effect(Effect::Read(inbox));
            self.deliver(inbox, target);
        }
    }

    fn inbox(&mut self, target: &Target) -> Inbox {
        match target {
            Target::Number(place) => Inbox::Number(self.blame(&place.span).temporary()),
            Target::Text(variable) => {
                self.blame(&variable.span);
                Inbox::Text
            }
        }
    }

    fn deliver(&mut self, inbox: Inbox, target: &Target) {
        if let (Inbox::Number(from), Target::Number(place)) = (inbox, target) {
            self.store(place, from);
        } else if let Target::Text(variable) = target {
            let to = self.text(&variable.node);
            self.blame(&variable.span).effect(Effect::AssignText {
                to,
                from: TextPlace::Inbox,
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
