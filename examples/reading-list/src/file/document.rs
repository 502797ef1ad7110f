//! The whole file: its books, and the text around them.

use serde::de::IgnoredAny;

use super::encoding::{Encoding, unmarked};
use super::error::Flaw;
use super::json::{self, Object, span};
use super::record;
use crate::book::{Book, Details};

/// All of a file but its books.
#[derive(Debug)]
pub struct Document {
    title: String,
    encoding: Encoding,
    /// The text up to the first book, and from the end of the last.
    head: String,
    tail: String,
    /// The white space before a new book.
    indent: String,
}

impl Document {
    /// Gives the books in the file's order.
    pub(super) fn parse(bytes: &[u8]) -> Result<(Self, Vec<Book>), Flaw> {
        let (encoding, marked) = Encoding::decode(bytes)?;
        let text = unmarked(&marked);
        let mark = &marked[..marked.len() - text.len()];
        let (mut document, books) =
            Self::of_text(if text.trim().is_empty() { "{}\n" } else { text }, encoding)?;
        document.head.insert_str(0, mark);
        Ok((document, books))
    }

    fn of_text(text: &str, encoding: Encoding) -> Result<(Self, Vec<Book>), Flaw> {
        serde_json::from_str::<IgnoredAny>(text).map_err(|error| Flaw::of_syntax(text, &error))?;
        let flaw = |part: &str, cause: &str| Flaw::after(&text[..span(text, part).start], cause);
        let root = Object::parse(text).ok_or_else(|| {
            flaw(text.trim_start(), r#"expected an object, such as {"title": "..", "books": []}"#)
        })?;
        let Some(array) = root.get("books").filter(|books| *books != "null") else {
            return Self::of_text(&root.with("books", "[]"), encoding);
        };
        let elements = json::elements(array)
            .ok_or_else(|| flaw(array, r#"expected "books" to be an array, in [ ]"#))?;

        let start = span(text, array).start + 1;
        let newline = if text.contains("\r\n") { "\r\n" } else { "\n" };
        let (mut books, mut end, mut indent) = (Vec::with_capacity(elements.len()), start, None);
        for (position, element) in elements.into_iter().enumerate() {
            let details = record::read(element).ok_or_else(|| {
                flaw(element, &format!("expected book {} to be an object, in {{ }}", position + 1))
            })?;
            let place = span(text, element);
            let lead = text[..place.start].trim_end().len();
            books.push(Book::new(details, position, &text[lead..place.end]));
            (end, indent) = (place.end, Some(&text[lead..place.start]));
        }
        let (indent, tail) = match indent {
            Some(indent) => (indent.to_owned(), text[end..].to_owned()),
            None => (format!("{newline}    "), format!("{newline}  {}", text[end..].trim_start())),
        };
        let (title, head) = (record::text(&root, "title"), text[..start].to_owned());
        Ok((Self { title, encoding, head, tail, indent }, books))
    }

    /// The list's own title, which may be empty.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// Whether its encoding is a guess, since the file is not Unicode.
    pub fn is_windows_1252(&self) -> bool {
        self.encoding == Encoding::Windows1252
    }

    pub fn new_book(&self, details: Details, position: usize) -> Book {
        let blank = format!("{}{}", self.indent, record::BLANK);
        Self::revise(&Book::new(Details::default(), position, &blank), details)
    }

    pub fn revise(book: &Book, details: Details) -> Book {
        let json = record::patch(book.json(), book.details(), &details);
        Book::new(details, book.position(), &json)
    }

    /// The file with these books, which may come in any order.
    pub(super) fn to_bytes(&self, books: &[Book]) -> Vec<u8> {
        let mut texts: Vec<_> = books.iter().map(|book| (book.position(), book.json())).collect();
        texts.sort_unstable_by_key(|(position, _)| *position);
        let texts: Vec<_> = texts.into_iter().map(|(_, json)| json).collect();
        self.encoding.encode([&*self.head, &texts.join(","), &self.tail].concat())
    }
}
