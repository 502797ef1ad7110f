//! One book, as the list holds it.

use std::cmp::Ordering;
use std::ops::Deref;
use std::sync::Arc;

use binding::Bindable;
use serde::{Deserialize, Serialize};

use crate::search::{Query, fold};
use crate::strings;

/// What the app knows of a book. A value that is missing is empty.
#[derive(Bindable, Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[bindable(draft)]
pub struct Details {
    #[bindable(validate = is_title)]
    pub title: String,
    pub first_name: String,
    pub last_name: String,
    /// Text, since lists hold years such as `c. 1600`.
    #[bindable(validate = is_year)]
    pub year: String,
    pub cover: String,
}

impl Details {
    pub fn trimmed(&self) -> Self {
        let Self { title, first_name, last_name, year, cover } = self;
        let [title, first_name, last_name, year, cover] =
            [title, first_name, last_name, year, cover].map(|text| text.trim().to_owned());
        Self { title, first_name, last_name, year, cover }
    }
}

fn is_title(title: &str) -> Result<(), String> {
    if title.trim().is_empty() { Err(strings::title_missing()) } else { Ok(()) }
}

fn is_year(year: &str) -> Result<(), String> {
    let digits = year.trim().strip_prefix('-').unwrap_or(year.trim());
    let is_number = (1..=4).contains(&digits.len()) && digits.bytes().all(|b| b.is_ascii_digit());
    if is_number || year.trim().is_empty() { Ok(()) } else { Err(strings::year_invalid()) }
}

/// A book that never changes, so that a thread can save it while the user goes on. An edit makes a
/// new one. Clones are the same book, and are equal by identity.
#[derive(Clone, Debug)]
pub struct Book(Arc<Record>);

#[derive(Debug)]
struct Record {
    details: Details,
    position: usize,
    json: Box<str>,
    section: char,
    /// The folded title, which ends at `title_len`, and then the author and the year.
    folded: String,
    title_len: usize,
}

/// The section of titles that start with no letter of an alphabet.
const OTHER: char = '#';

impl Book {
    pub fn new(details: Details, position: usize, json: &str) -> Self {
        let Details { title, first_name, last_name, year, .. } = &details;
        let mut folded = String::with_capacity(json.len() / 2);
        fold(title, &mut folded);
        let title_len = folded.len();
        let initial = folded.chars().find(|c| c.is_alphanumeric()).filter(|c| c.is_lowercase());
        let section = initial.and_then(|letter| letter.to_uppercase().next()).unwrap_or(OTHER);
        for part in [first_name, last_name, year] {
            folded.push(' ');
            fold(part, &mut folded);
        }
        Self(Arc::new(Record { details, position, json: json.into(), section, folded, title_len }))
    }

    pub fn details(&self) -> &Details {
        &self.0.details
    }

    /// Its rank in the file, which stays the same through edits and may have gaps.
    pub fn position(&self) -> usize {
        self.0.position
    }

    /// Its text in the file, with all that the app does not know and the white space before it.
    pub fn json(&self) -> &str {
        &self.0.json
    }

    /// The letter that it is listed under.
    pub fn section(&self) -> char {
        self.0.section
    }

    pub fn matches(&self, query: &Query) -> bool {
        query.is_in(&self.0.folded)
    }

    /// The order on screen: by section and title, whatever the case and the accents.
    pub fn shelf_order(&self, other: &Self) -> Ordering {
        self.sort_key().cmp(&other.sort_key())
    }

    fn sort_key(&self) -> (char, &str, usize) {
        let title =
            self.0.folded[..self.0.title_len].trim_start_matches(|c: char| !c.is_alphanumeric());
        (self.0.section, title, self.0.position)
    }
}

impl Deref for Book {
    type Target = Details;

    fn deref(&self) -> &Details {
        self.details()
    }
}

impl PartialEq for Book {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}
