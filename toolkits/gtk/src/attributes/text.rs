/// The part of `text` that GTK can hold. gtk4-rs panics on a NUL, and a text buffer refuses it.
pub(super) fn until_nul(text: &str) -> &str {
    text.split_once('\0').map_or(text, |(before, _)| before)
}
