use std::fmt::DebugStruct;

use crate::text::Text;
use crate::tree::view_handle;

view_handle! {
    /// Shows text. A newline breaks the line, and a long line wraps.
    TextView(State)
}

#[derive(Default)]
struct State {
    text: Text,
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

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("text", &self.text());
    }
}
