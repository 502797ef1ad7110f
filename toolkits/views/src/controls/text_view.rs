use std::fmt::DebugStruct;
use std::rc::Rc;

use binding::Subscription;
use binding::toolkit::Listeners;

use crate::text::Text;
use crate::tree::view_handle;

view_handle! {
    /// Shows text. A newline breaks the line, and a long line wraps.
    TextView(State)
}

#[derive(Default)]
struct State {
    text: Text,
    clicks: Listeners<dyn Fn()>,
}

impl TextView {
    /// The text.
    pub fn text(&self) -> String {
        self.0.state.text.get()
    }

    /// Sets the text.
    pub fn set_text(&self, text: &str) {
        self.0.state.text.set(text);
    }

    /// Calls `listener` each time the user clicks the text. No key does that, so give the keyboard
    /// another way.
    pub fn on_click(&self, listener: impl Fn() + 'static) -> Subscription {
        self.0.state.clicks.add(Rc::new(listener))
    }

    /// Whether anything listens for clicks.
    pub fn is_clickable(&self) -> bool {
        !self.0.state.clicks.is_empty()
    }

    /// Clicks the text as a user. A disabled or hidden view ignores it.
    pub fn perform_click(&self) {
        if self.0.common.accepts_input() {
            self.0.state.clicks.for_each(|listener| listener());
        }
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("text", &self.text());
    }
}
