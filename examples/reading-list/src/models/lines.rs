//! Books as the lines of a list.

use crate::book::Book;
use crate::strings;

#[derive(Clone, PartialEq)]
pub enum Line {
    Header(char),
    Book(Book),
}

/// The books, with a header before each section.
pub fn lines_of<'a>(books: impl IntoIterator<Item = &'a Book>) -> Vec<Line> {
    let (mut lines, mut section) = (Vec::new(), None);
    for book in books {
        if section.replace(book.section()) != Some(book.section()) {
            lines.push(Line::Header(book.section()));
        }
        lines.push(Line::Book(book.clone()));
    }
    lines
}

pub fn or_unknown(value: &str) -> String {
    if value.is_empty() { strings::unknown() } else { value.to_owned() }
}
