//! The list as plain text, with nothing cut off.

use std::error::Error;
use std::io::Write;

use crate::memory::Memory;
use crate::models::{Line, Settings, lines_of, or_unknown, title_of};
use crate::{Places, strings};

/// Writes the whole list to `output`, and changes no file.
///
/// # Errors
///
/// If the list cannot be read, or `output` written. Lesser troubles go to `warn`.
pub fn print(
    places: &Places,
    system_locale: &str,
    output: &mut dyn Write,
    warn: impl Fn(&str),
) -> Result<(), Box<dyn Error>> {
    let recalled = Memory::new(places).recall().inspect_err(|error| warn(&error.to_string()));
    let settings =
        recalled.map_or_else(|_| Settings::default(), |(settings, _)| settings).into_model();
    settings.language.get().apply(system_locale);
    let list = places.list.open()?;
    if list.file.document.is_windows_1252() {
        warn(&strings::read_as_windows());
    }

    writeln!(output, "{}", printable(&title_of(&list.file.document)))?;
    writeln!(output, "{}", strings::book_count(list.books.len()))?;
    for line in lines_of(&list.books) {
        match line {
            Line::Header(letter) => writeln!(output, "\n{letter}")?,
            Line::Book(book) => {
                let (title, year) = (or_unknown(&book.title), or_unknown(&book.year));
                let line = format!("  {title} — {} ({year})", settings.author_of(&book));
                writeln!(output, "{}", printable(&line))?;
            }
        }
    }
    Ok(output.flush()?)
}

/// `text` on one line, with nothing that a terminal would take for a command.
pub fn printable(text: &str) -> String {
    let replace = |c: char| match c {
        _ if !c.is_control() => c,
        _ if c.is_whitespace() => ' ',
        _ => char::REPLACEMENT_CHARACTER,
    };
    text.chars().map(replace).collect()
}
