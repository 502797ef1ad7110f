use std::fmt::DebugStruct;

use binding::toolkit::Listeners;

use super::label::{click_methods, text_attribute};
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
    text_attribute!();
    click_methods!();

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("text", &self.text());
    }
}
