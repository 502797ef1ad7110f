//! The run-time half of `resources!`: choosing a language, and formatting its messages.

mod negotiation;
mod number;

use std::fmt::Display;
use std::thread::LocalKey;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use once_cell::unsync::OnceCell;
use unic_langid::LanguageIdentifier;

use crate::Property;

/// One folder of messages.
pub struct Language {
    /// Its language tag.
    pub tag: &'static str,
    /// The text of its files.
    pub files: &'static [&'static str],
    /// The ids that it translates, sorted, as `message` or `message.attribute`.
    pub ids: &'static [&'static str],
    /// The languages that stand in for it, nearest first, by index.
    pub fallbacks: &'static [usize],
}

/// One thread's language, and the bundles that it has needed so far.
pub struct Catalog {
    /// The fallback language is the first.
    languages: &'static [Language],
    bundles: Vec<OnceCell<FluentBundle<FluentResource>>>,
    current: Property<usize>,
}

impl Catalog {
    /// Starts in the fallback language.
    pub fn new(languages: &'static [Language]) -> Self {
        Self {
            languages,
            bundles: languages.iter().map(|_| OnceCell::new()).collect(),
            current: Property::new(0),
        }
    }

    /// The tag of the current language.
    pub fn locale(&self) -> &'static str {
        self.languages[self.current.get()].tag
    }

    /// Picks the language that is nearest to a tag, or to a POSIX name such as `de_AT.UTF-8`.
    pub fn set_locale(&self, locale: &str) {
        let offered: Vec<_> = self.languages.iter().map(Language::identifier).collect();
        self.current.set(negotiation::nearest(locale, &offered).unwrap_or(0));
    }

    /// Formats the message `id`. While the thread ends there is no catalog, and this gives the id.
    pub fn text(
        catalog: &'static LocalKey<Self>,
        id: &str,
        values: &[(&'static str, FluentValue<'static>)],
    ) -> String {
        catalog
            .try_with(|catalog| catalog.format(id, values))
            .ok()
            .flatten()
            .unwrap_or_else(|| id.to_owned())
    }

    fn format(&self, id: &str, values: &[(&'static str, FluentValue<'static>)]) -> Option<String> {
        // The language that has the message formats it, so that its own plural rules hold.
        let language = self
            .chain(self.current.get())
            .find(|at| self.languages[*at].ids.binary_search(&id).is_ok())?;
        let bundle = self.bundles[language].get_or_init(|| self.bundle(language));
        let pattern = match id.split_once('.') {
            Some((message, attribute)) => {
                bundle.get_message(message)?.get_attribute(attribute)?.value()
            }
            None => bundle.get_message(id)?.value()?,
        };
        let values: FluentArgs<'_> = values.iter().cloned().collect();
        // The macro has checked every reference, and the number of placeables.
        Some(bundle.format_pattern(pattern, Some(&values), &mut Vec::new()).into_owned())
    }

    fn chain(&self, language: usize) -> impl DoubleEndedIterator<Item = usize> {
        [language].into_iter().chain(self.languages[language].fallbacks.iter().copied())
    }

    fn bundle(&self, language: usize) -> FluentBundle<FluentResource> {
        let mut bundle = FluentBundle::new(vec![self.languages[language].identifier()]);
        // Terminals and some toolkits draw the marks that would isolate each value.
        bundle.set_use_isolating(false);
        _ = bundle.add_function("NUMBER", number::with_options);
        for file in self.chain(language).rev().flat_map(|at| self.languages[at].files) {
            bundle.add_resource_overriding(
                FluentResource::try_new((*file).to_owned()).unwrap_or_else(|(parsed, _)| parsed),
            );
        }
        bundle
    }
}

impl Language {
    fn identifier(&self) -> LanguageIdentifier {
        self.tag.parse().unwrap_or_default()
    }
}

/// A value that a message chooses a plural by.
#[diagnostic::on_unimplemented(
    message = "this message needs a number here, but the value is `{Self}`",
    label = "some language chooses its wording by this value"
)]
pub trait Count {
    /// Converts it.
    fn value(&self) -> FluentValue<'static>;
}

macro_rules! counts {
    ($($number:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Count for $number {
            fn value(&self) -> FluentValue<'static> {
                (*self).into()
            }
        }
    )*};
}

counts!(i8 i16 i32 i64 isize u8 u16 u32 u64 usize f64);

#[diagnostic::do_not_recommend]
impl Count for f32 {
    fn value(&self) -> FluentValue<'static> {
        // A cast would show 0.1 as 0.10000000149011612.
        self.to_string().parse().unwrap_or(f64::from(*self)).into()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Count> Count for &T {
    fn value(&self) -> FluentValue<'static> {
        T::value(self)
    }
}

/// A value that a message only shows.
#[diagnostic::on_unimplemented(
    message = "a message cannot show a `{Self}`",
    label = "this has no `Display`",
    note = "unwrap an `Option` with `?` or `??`"
)]
pub trait Text {
    /// Converts it.
    fn value(&self) -> FluentValue<'static>;
}

#[diagnostic::do_not_recommend]
impl<T: Display> Text for T {
    fn value(&self) -> FluentValue<'static> {
        self.to_string().into()
    }
}
