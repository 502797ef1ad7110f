use std::cell::Cell;
use std::fmt::DebugStruct;
use std::rc::Rc;

use binding::Subscription;
use binding::toolkit::{Listeners, TwoWay};

use super::edit_listeners::EditListeners;
use super::label::text_attribute;
use crate::text::Text;
use crate::tree::view_handle;

view_handle! {
    /// A labelled box that is checked or not.
    CheckBox(State)
}

#[derive(Default)]
struct State {
    text: Text,
    checked: Cell<bool>,
    edits: EditListeners<bool>,
    clicks: Listeners<dyn Fn()>,
}

impl CheckBox {
    text_attribute!();

    /// Whether the box is checked.
    pub fn checked(&self) -> bool {
        self.0.state.checked.get()
    }

    /// Checks or clears the box. No listener hears of it.
    pub fn set_checked(&self, checked: bool) {
        self.0.state.checked.set(checked);
    }

    /// The way back for `checked<=>{..}`.
    pub fn two_way_checked(&self) -> TwoWay<bool> {
        let (read, watched) = (self.clone(), self.clone());
        TwoWay::new(move || read.checked(), move |changed| watched.0.state.edits.watch(changed))
    }

    /// Calls `listener` with the new state each time the user changes it, after any two-way
    /// binding has written its model.
    pub fn on_edit(&self, listener: impl Fn(bool) + 'static) -> Subscription {
        self.0.state.edits.listen(move |checked| listener(*checked))
    }

    /// Calls `listener` each time the user presses the box, after the edit listeners.
    pub fn on_click(&self, listener: impl Fn() + 'static) -> Subscription {
        self.0.state.clicks.add(Rc::new(listener))
    }

    /// Presses the box as a user, which toggles it. A disabled or hidden box ignores it.
    pub fn perform_click(&self) {
        self.perform_edit(!self.checked());
    }

    /// Presses the box as a user, unless it is already as `checked` says. A disabled or hidden box
    /// ignores it.
    pub fn perform_edit(&self, checked: bool) {
        if self.0.common.accepts_input() && checked != self.checked() {
            self.set_checked(checked);
            self.0.state.edits.notify(&checked);
            self.0.state.clicks.for_each(|listener| listener());
        }
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("text", &self.text()).field("checked", &self.checked());
    }
}
