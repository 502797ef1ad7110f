use std::fmt::DebugStruct;

use super::range::{Range, range_attributes};
use crate::tree::view_handle;

view_handle! {
    /// Shows how far a value has come from one limit to another.
    ProgressBar(State)
}

#[derive(Default)]
struct State {
    range: Range,
}

impl ProgressBar {
    range_attributes!();

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("value", &self.value()).field("min", &self.min()).field("max", &self.max());
    }
}
