//! The run-time half of `resources!`: choosing a language, and formatting its messages.
//!
//! The macro has parsed and checked the messages, and has written them down as [`tables`].

mod arguments;
mod format;
mod negotiation;
mod number;
pub mod tables;

use std::thread::LocalKey;

pub use arguments::{Count, Text};

use self::arguments::Value;
use self::tables::{Language, Route};
use crate::graph::Source;
use crate::observable::Property;

thread_local! {
    /// Notifies when any catalog changes its language.
    static LANGUAGES: Source = const { Source::new() };
}

/// Has the running reader follow the language of every catalog.
pub(crate) fn track_languages() {
    _ = LANGUAGES.try_with(Source::track);
}

/// All that one `resources!` knows.
pub struct Catalog {
    /// The fallback language is the first.
    pub languages: &'static [Language],
    /// Which language a locale gets. The first route that fits holds.
    pub routes: &'static [Route],
    /// Each thread's language, by index.
    pub current: &'static LocalKey<Property<usize>>,
}

impl Catalog {
    /// The tag of the current language.
    pub fn locale(&self) -> &'static str {
        self.languages[self.current()].tag
    }

    /// Picks the language for a tag, a POSIX name such as `de_AT.UTF-8`, or a list of them.
    pub fn set_locale(&self, locales: &str) {
        let language = negotiation::choose(locales, self.routes).unwrap_or(0);
        _ = self.current.try_with(|current| {
            if *current.peek() != language {
                _ = LANGUAGES.try_with(Source::notify);
                current.set(language);
            }
        });
    }

    /// Formats the message with the number `id` in the current language.
    pub fn text(&self, id: u32, variables: &[(&'static str, Value)]) -> String {
        format::message(self.languages, self.current(), id, variables)
    }

    /// A thread that is ending has dropped its choice, and gets the fallback.
    fn current(&self) -> usize {
        self.current.try_with(Property::get).unwrap_or(0)
    }
}
