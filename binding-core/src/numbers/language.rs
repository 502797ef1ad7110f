//! Finds a language's digits and marks, and remembers them: a layout asks on each edit.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::hash::{DefaultHasher, Hash, Hasher};

use binding_numerals::Numerals;

use crate::locale::{self, Locale};

/// How many names a thread remembers.
const REMEMBERED: usize = 16;

thread_local! {
    static RECENT: RefCell<VecDeque<(String, Language)>> = const { RefCell::new(VecDeque::new()) };
}

/// How one language writes numbers.
#[derive(Clone, Copy, Debug)]
pub(super) struct Language {
    pub own: Numerals,
    /// What it writes with the digits 0 to 9. Many keyboards lack the Arabic marks, and type these.
    pub latin: Numerals,
    /// A hash of the name by which it was asked for.
    pub id: u64,
}

impl Language {
    pub fn named(name: &str) -> Self {
        let remembered = RECENT.try_with(|recent| {
            let mut recent = recent.borrow_mut();
            if let Some((_, language)) = recent.iter().find(|(known, _)| known == name) {
                return *language;
            }
            let language = Self::look_up(name);
            recent.truncate(REMEMBERED - 1);
            recent.push_front((name.to_owned(), language));
            language
        });
        // A thread that is ending has dropped what it remembered.
        remembered.unwrap_or_else(|_| Self::look_up(name))
    }

    fn look_up(name: &str) -> Self {
        let found = locale::find_in(name, numerals);
        let (own, latin) = found.unwrap_or((Numerals::NEUTRAL, Numerals::NEUTRAL));
        let mut hasher = DefaultHasher::new();
        name.hash(&mut hasher);
        Self { own, latin, id: hasher.finish() }
    }
}

/// The locale's own numerals and its Latin ones, if the language `code` is known.
fn numerals(locale: &Locale<'_>, code: &str) -> Option<(Numerals, Numerals)> {
    let subtags: Vec<_> =
        [Some(code), locale.script, locale.region].into_iter().flatten().collect();
    let tag = subtags.join("-");
    Numerals::of(&tag, locale.numbering_system()).zip(Numerals::of(&tag, Some("latn")))
}
