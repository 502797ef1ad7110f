use std::cell::{Cell, RefCell};
use std::fmt::DebugStruct;
use std::rc::Rc;

use binding::Subscription;
use binding::toolkit::TwoWay;

use super::edit_listeners::EditListeners;
use crate::text::Text;
use crate::tree::view_handle;

view_handle! {
    /// Lets the user choose one entry from a list that pops up.
    Dropdown(State)
}

#[derive(Default)]
struct State {
    entries: RefCell<Rc<[String]>>,
    selected: Cell<Option<usize>>,
    hint: Text,
    edits: EditListeners<Option<usize>>,
}

impl Dropdown {
    /// What there is to choose from.
    pub fn entries(&self) -> Rc<[String]> {
        self.0.state.entries.borrow().clone()
    }

    /// Sets what there is to choose from. The selected index does not change.
    pub fn set_entries(&self, entries: &[String]) {
        if *self.entries() != *entries {
            self.0.state.entries.replace(entries.into());
        }
    }

    /// The index of the chosen entry, as it was set: there may be no such entry.
    pub fn selected(&self) -> Option<usize> {
        self.0.state.selected.get()
    }

    /// Chooses an entry. No listener hears of it. An index with no entry is kept, and shows as no
    /// choice until there is one.
    pub fn set_selected(&self, selected: Option<usize>) {
        self.0.state.selected.set(selected);
    }

    /// What is shown while no entry is chosen.
    pub fn hint(&self) -> String {
        self.0.state.hint.get()
    }

    /// Sets what is shown while no entry is chosen.
    pub fn set_hint(&self, hint: &str) {
        self.0.state.hint.set(hint);
    }

    /// The way back for `selected<=>{..}`.
    pub fn two_way_selected(&self) -> TwoWay<Option<usize>> {
        let (read, watched) = (self.clone(), self.clone());
        TwoWay::new(move || read.selected(), move |changed| watched.0.state.edits.watch(changed))
    }

    /// Calls `listener` with the new selection each time the user changes it, after any two-way
    /// binding has written its model.
    pub fn on_edit(&self, listener: impl Fn(Option<usize>) + 'static) -> Subscription {
        self.0.state.edits.listen(move |selected| listener(*selected))
    }

    /// Chooses an entry, or none, as a user. An index with no entry is ignored, and a disabled or
    /// hidden dropdown ignores any.
    pub fn perform_edit(&self, selected: Option<usize>) {
        let exists = selected.is_none_or(|index| index < self.entries().len());
        if exists && self.0.common.accepts_input() && selected != self.selected() {
            self.set_selected(selected);
            self.0.state.edits.notify(&selected);
        }
    }

    /// Moves the choice as a user's arrow keys do: by `count` entries, back if it is negative. With
    /// none chosen, it starts from beyond the ends.
    pub fn perform_steps(&self, count: isize) {
        let Some(last) = self.entries().len().checked_sub(1).filter(|_| count != 0) else { return };
        let target = match self.selected().filter(|index| *index <= last) {
            Some(index) => index.saturating_add_signed(count),
            None if count > 0 => count.unsigned_abs() - 1,
            None => (last + 1).saturating_add_signed(count),
        };
        self.perform_edit(Some(target.min(last)));
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("entries", &self.entries()).field("selected", &self.selected());
    }
}
