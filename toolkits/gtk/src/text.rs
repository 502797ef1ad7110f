use gtk::prelude::*;

/// The part of `text` that GTK can hold. gtk4-rs panics on a NUL, and a text buffer refuses it.
pub(crate) fn until_nul(text: &str) -> &str {
    text.split_once('\0').map_or(text, |(before, _)| before)
}

/// All of a buffer's text, hidden parts too.
pub(crate) fn buffer_text(buffer: &gtk::TextBuffer) -> gtk::glib::GString {
    buffer.text(&buffer.start_iter(), &buffer.end_iter(), true)
}
