use std::fmt::DebugStruct;

use super::label::text_attribute;
use crate::text::Text;
use crate::tree::{click_methods, view_handle};

view_handle! {
    /// A label that can be pressed.
    Button(State)
}

#[derive(Default)]
struct State {
    text: Text,
}

impl Button {
    text_attribute!();
    click_methods!();

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("text", &self.text());
    }
}
