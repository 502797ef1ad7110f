//! What a field takes of pasted text.

/// The characters after which Unicode demands a new line.
const LINE_BREAKS: [char; 7] = ['\n', '\u{b}', '\u{c}', '\r', '\u{85}', '\u{2028}', '\u{2029}'];

/// For back ends: the text to insert into an [`EditText`](crate::EditText) when `pasted` is pasted.
///
/// Line breaks at either end are dropped, and each run of them within the text becomes one space.
/// A tab becomes a space, and any other control character is dropped.
///
/// ```
/// assert_eq!(binding_views::pasted_line("open\r\nsesame\n"), "open sesame");
/// ```
pub fn pasted_line(pasted: &str) -> String {
    let printable = |line: &str| line.replace('\t', " ").replace(char::is_control, "");
    let lines = pasted.split(LINE_BREAKS).map(printable).filter(|line| !line.is_empty());
    lines.collect::<Vec<_>>().join(" ")
}

/// The text to insert into a text area. Terminals send a pasted line break as `\r`.
pub(crate) fn pasted_lines(pasted: &str) -> String {
    let lines = pasted.replace("\r\n", "\n").replace(LINE_BREAKS, "\n");
    lines.replace(|c: char| c.is_control() && !matches!(c, '\n' | '\t'), "")
}
