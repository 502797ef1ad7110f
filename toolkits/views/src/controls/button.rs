use std::fmt::DebugStruct;
use std::rc::Rc;

use binding::Subscription;
use binding::toolkit::Listeners;

use crate::text::Text;
use crate::tree::view_handle;

view_handle! {
    /// A label that can be pressed.
    Button(State)
}

#[derive(Default)]
struct State {
    text: Text,
    clicks: Listeners<dyn Fn()>,
}

impl Button {
    /// The label.
    pub fn text(&self) -> String {
        self.0.state.text.get()
    }

    /// Sets the label.
    pub fn set_text(&self, text: &str) {
        self.0.state.text.set(text);
    }

    /// Calls `listener` each time the user presses the button.
    pub fn on_click(&self, listener: impl Fn() + 'static) -> Subscription {
        self.0.state.clicks.add(Rc::new(listener))
    }

    /// Presses the button as a user. A disabled or hidden button ignores it.
    pub fn perform_click(&self) {
        if self.0.common.accepts_input() {
            self.0.state.clicks.for_each(|listener| listener());
        }
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("text", &self.text());
    }
}
