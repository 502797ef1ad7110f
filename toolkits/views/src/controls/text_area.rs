use std::fmt::DebugStruct;

use super::editable::{Editable, editable_methods};
use crate::tree::view_handle;

view_handle! {
    /// A field for several lines of text, which wraps and scrolls. It asks for 20 by 4 cells, and takes spare room.
    ///
    /// ```
    /// use binding::prelude::*;
    /// use binding_views::TextArea;
    /// use binding_views::prelude::*;
    ///
    /// bind! {
    ///     struct Note(body: String = String::new());
    ///     <TextArea hint="Note" text<=>{body} />
    /// }
    ///
    /// let note = Note::inflate();
    /// note.root().perform_edit("Milk\nEggs");
    /// assert_eq!(note.body().lines().count(), 2);
    /// ```
    TextArea(State)
}

#[derive(Default)]
struct State {
    editable: Editable,
}

impl TextArea {
    editable_methods!();

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("text", &self.text()).field("hint", &self.hint());
    }
}
