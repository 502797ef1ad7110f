use std::cell::Cell;
use std::fmt::DebugStruct;

use super::children::container;
use super::linear::spacing_attribute;
use crate::text::Text;
use crate::tree::{click_methods, view_handle};
use crate::{AsView, View};

view_handle! {
    /// Draws a border round its children, which it lays out from top to bottom. Its padding is
    /// inside the border.
    Frame(State)
}
container!(Frame);

#[derive(Default)]
struct State {
    title: Text,
    spacing: Cell<u16>,
}

impl Frame {
    spacing_attribute!();
    click_methods!();

    /// The title, which is empty if there is none.
    pub fn title(&self) -> String {
        self.0.state.title.get()
    }

    /// Sets the text in the top border. Empty text is no title.
    pub fn set_title(&self, title: &str) {
        self.0.state.title.set(title);
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("title", &self.title());
        fields.field("spacing", &self.spacing()).field("children", &self.children());
    }
}
