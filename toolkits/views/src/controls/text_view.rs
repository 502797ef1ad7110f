use std::fmt::DebugStruct;

use binding::toolkit::Listeners;

use super::label::{click_methods, text_attribute};
use crate::text::Text;
use crate::tree::view_handle;

view_handle! {
    /// Shows text. A newline breaks the line, and a long line wraps.
    ///
    /// Only the mouse can press it, so give the keyboard another way to what `on_click` does.
    TextView(State)
}

#[derive(Default)]
struct State {
    text: Text,
    clicks: Listeners<dyn Fn()>,
}

impl TextView {
    text_attribute!();
    click_methods!();

    /// Whether anything listens for clicks.
    pub fn is_clickable(&self) -> bool {
        !self.0.state.clicks.is_empty()
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("text", &self.text());
    }
}
