//! Setting a field's text, so that the cursor stays with what the user has typed.
//!
//! GTK's own setters move the cursor to one end, and a model's formatting rule would then scatter
//! the keys that follow.

use std::cell::RefCell;

use binding::binding_adapter;
use binding::toolkit::carry_cursor;
use gtk::glib::{self, WeakRef};
use gtk::prelude::*;

use crate::nul::until_nul;

thread_local! {
    /// The field or buffer that was last edited, and where its cursor was before, in bytes. The user
    /// types in one at a time.
    static LAST_EDIT: RefCell<Option<(WeakRef<glib::Object>, usize)>> = const { RefCell::new(None) };
}

/// The text. The cursor stays between the same letters and digits.
#[binding_adapter(toolkit, attribute = text)]
pub fn set_editable_text(editable: &impl IsA<gtk::Editable>, text: &str) {
    let (old, text) = (editable.text(), until_nul(text));
    if old != text {
        let cursor = carried(innermost(editable).upcast_ref(), &old, editable.position(), text);
        editable.set_text(text);
        forget_history(editable);
        cursor.into_iter().for_each(|cursor| editable.set_position(cursor));
        LAST_EDIT.take();
    }
}

/// The whole text of the view's buffer. The cursor stays between the same letters and digits.
#[binding_adapter(toolkit, attribute = text)]
pub fn set_text_view_text(view: &impl IsA<gtk::TextView>, text: &str) {
    let buffer = view.buffer();
    let (old, text) = (buffer_text(&buffer), until_nul(text));
    if old != text {
        let cursor = carried(buffer.upcast_ref(), &old, buffer.cursor_position(), text);
        buffer.set_text(text);
        cursor.into_iter().for_each(|cursor| buffer.place_cursor(&buffer.iter_at_offset(cursor)));
        LAST_EDIT.take();
    }
}

/// GTK 4.8 lets the user undo a `set_text`. That would put one model's text into the next as an edit.
fn forget_history(editable: &impl IsA<gtk::Editable>) {
    if editable.enables_undo() {
        editable.set_enable_undo(false);
        editable.set_enable_undo(true);
    }
}

/// The widget that holds an editable's text. It alone reports an edit before that happens.
pub(super) fn innermost(editable: &impl IsA<gtk::Editable>) -> gtk::Editable {
    editable.delegate().map_or_else(|| editable.as_ref().clone(), |inner| innermost(&inner))
}

/// To be called when `holder` is about to change its `text`.
pub(super) fn note_edit(holder: &glib::Object, text: &str, cursor: i32) {
    LAST_EDIT.set(Some((holder.downgrade(), byte_offset(text, cursor))));
}

/// The cursor's place in `new`, in characters as GTK counts. `None` leaves it to GTK.
fn carried(holder: &glib::Object, old: &str, cursor: i32, new: &str) -> Option<i32> {
    let edit = LAST_EDIT.take().filter(|(of, _)| of.upgrade().as_ref() == Some(holder));
    // Nobody is typing in an empty field that gets a text, which should show from its start.
    if old.is_empty() && edit.is_none() {
        return None;
    }
    let before_edit = edit.map(|(_, cursor)| cursor);
    match carry_cursor(old, byte_offset(old, cursor), new, before_edit) {
        Some(carried) => i32::try_from(new[..carried].chars().count()).ok(),
        None => Some(cursor),
    }
}

fn byte_offset(text: &str, characters: i32) -> usize {
    let at = usize::try_from(characters).ok().and_then(|at| text.char_indices().nth(at));
    at.map_or(text.len(), |(offset, _)| offset)
}

/// All of a buffer's text, hidden parts too.
pub(super) fn buffer_text(buffer: &gtk::TextBuffer) -> gtk::glib::GString {
    buffer.text(&buffer.start_iter(), &buffer.end_iter(), true)
}
