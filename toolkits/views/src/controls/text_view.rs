use std::cell::Cell;
use std::fmt::DebugStruct;

use super::label::text_attribute;
use crate::text::Text;
use crate::tree::{click_methods, view_handle};

view_handle! {
    /// Shows text. A newline breaks the line, and a long line wraps.
    ///
    /// Only the mouse can press it, so give the keyboard another way to what `on_click` does.
    TextView(State)
}

#[derive(Default)]
struct State {
    text: Text,
    max_lines: Cell<Option<u16>>,
}

impl TextView {
    text_attribute!();
    click_methods!();

    /// The most lines that it shows.
    pub fn max_lines(&self) -> Option<u16> {
        self.0.state.max_lines.get()
    }

    /// Limits the lines, wrapped ones too. Where text is left out, the last ends in `…`. A limit of
    /// 0 counts as 1, and at first there is none.
    pub fn set_max_lines(&self, lines: Option<u16>) {
        self.0.state.max_lines.set(lines.map(|lines| lines.max(1)));
    }

    /// Whether anything listens for clicks.
    pub fn is_clickable(&self) -> bool {
        !self.0.common.clicks.is_empty()
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("text", &self.text());
    }
}
