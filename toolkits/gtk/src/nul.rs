//! Text with a NUL in it, which GLib's strings cannot hold.
//!
//! gtk4-rs panics on one in a debug build, and that aborts inside the main loop. In shown text U+FFFD
//! goes in its place, because cutting the text there could leave markup with an open tag.

use std::borrow::Cow;

use castaway::cast;

/// The part of `text` that GTK can hold. It is for names, and for text that the user edits.
pub(crate) fn until_nul(text: &str) -> &str {
    text.split_once('\0').map_or(text, |(before, _)| before)
}

/// `text` with U+FFFD in place of each NUL.
pub(crate) fn replace_nul(text: &str) -> Cow<'_, str> {
    if text.contains('\0') { text.replace('\0', "\u{FFFD}").into() } else { text.into() }
}

/// Replaces each NUL if `value` is a `String`, or an `Option` or a `Vec` of them. Other types pass.
pub(crate) fn replace_any_nul<T>(mut value: T) -> T {
    let replace = |text: &mut String| {
        if let Cow::Owned(replaced) = replace_nul(text) {
            *text = replaced;
        }
    };
    // `Any` would not do, since a layout may give a property a value that borrows.
    if let Ok(text) = cast!(&mut value, &mut String) {
        replace(text);
    } else if let Ok(text) = cast!(&mut value, &mut Option<String>) {
        text.iter_mut().for_each(replace);
    } else if let Ok(texts) = cast!(&mut value, &mut Vec<String>) {
        texts.iter_mut().for_each(replace);
    }
    value
}
