//! Comparing text as a reader does, whatever its case and accents.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// Words that must all occur, in any order.
pub struct Query(Vec<String>);

impl Query {
    pub fn new(text: &str) -> Self {
        let mut folded = String::new();
        fold(text, &mut folded);
        // A comma parts words too, so that "Austen, Jane" finds what the list shows that way.
        let words = folded.split(|c: char| c.is_whitespace() || c == ',');
        Self(words.filter(|word| !word.is_empty()).map(String::from).collect())
    }

    pub fn is_in(&self, folded: &str) -> bool {
        self.0.iter().all(|word| folded.contains(word.as_str()))
    }
}

/// Appends `text` in lower case and without accents.
pub fn fold(text: &str, folded: &mut String) {
    if text.is_ascii() {
        let start = folded.len();
        folded.push_str(text);
        return folded[start..].make_ascii_lowercase();
    }
    for c in text.nfkd().filter(|c| !is_combining_mark(*c)).flat_map(char::to_lowercase) {
        match c {
            'ß' => folded.push_str("ss"),
            'ς' => folded.push('σ'),
            '’' => folded.push('\''),
            c => folded.push(c),
        }
    }
}
