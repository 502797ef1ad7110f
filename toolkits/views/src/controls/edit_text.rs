use std::cell::Cell;
use std::fmt::DebugStruct;
use std::rc::Rc;

use binding::Subscription;
use binding::toolkit::Listeners;

use super::editable::{Editable, editable_methods};
use crate::tree::view_handle;

view_handle! {
    /// A field for one line of text.
    EditText(State)
}

#[derive(Default)]
struct State {
    editable: Editable,
    secret: Cell<bool>,
    submits: Listeners<dyn Fn()>,
}

impl EditText {
    editable_methods!();

    /// Whether the text is masked.
    pub fn secret(&self) -> bool {
        self.0.state.secret.get()
    }

    /// Masks the text on screen and leaves it out of `Debug` output, as for a password.
    pub fn set_secret(&self, secret: bool) {
        if self.0.state.secret.replace(secret) != secret {
            self.editable().start_afresh();
        }
    }

    /// Calls `listener` each time the user presses Enter in the field, after the edit has committed.
    pub fn on_submit(&self, listener: impl Fn() + 'static) -> Subscription {
        self.0.state.submits.add(Rc::new(listener))
    }

    /// Presses Enter as a user. A disabled or hidden field ignores it.
    pub fn perform_submit(&self) {
        if self.0.common.accepts_input() {
            self.submit();
        }
    }

    /// Acts on Enter, and says whether anything listens. If not, the key is still there for a shortcut.
    pub(crate) fn submit(&self) -> bool {
        let is_heard = !self.0.state.submits.is_empty();
        self.editable().edits.commit();
        self.0.state.submits.for_each(|listener| listener());
        is_heard
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        if !self.secret() {
            fields.field("text", &self.text());
        }
        fields.field("hint", &self.hint()).field("secret", &self.secret());
    }
}
