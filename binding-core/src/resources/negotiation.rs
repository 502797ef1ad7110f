//! Choosing among an app's languages.

use std::cmp::Reverse;

use fluent_langneg::{NegotiationStrategy, negotiate_languages};
use unic_langid::LanguageIdentifier;

/// The index of the language that is nearest to `locale`.
pub(super) fn nearest(locale: &str, offered: &[LanguageIdentifier]) -> Option<usize> {
    let index_of = |tag: &LanguageIdentifier| offered.iter().position(|other| other == tag);
    let mut wanted = parse(locale)?;
    if let Some(exact) = index_of(&wanted) {
        return Some(exact);
    }
    // Negotiation takes the first tag that fits, so `zh-TW` would get `zh` and not `zh-Hant`.
    let mut likely = wanted.clone();
    if !wanted.language.is_empty() && likely.maximize() {
        wanted.script = likely.script;
    }
    let mut specific_first = offered.to_vec();
    specific_first.sort_by_key(|tag| Reverse((tag.script.is_some(), tag.region.is_some())));
    let found = negotiate_languages(&[wanted], &specific_first, None, NegotiationStrategy::Lookup);
    index_of(found.first()?)
}

/// Reads a tag without its extensions, or a POSIX name without its encoding.
fn parse(locale: &str) -> Option<LanguageIdentifier> {
    let subtags = locale.split(['.', '@']).next()?.split(['-', '_']);
    let subtags: Vec<_> = subtags.take_while(|subtag| subtag.len() > 1).collect();
    let mut tag: LanguageIdentifier = subtags.join("-").parse().ok()?;
    match locale.rsplit_once('@') {
        Some((_, "latin")) => tag.script = "Latn".parse().ok(),
        Some((_, "cyrillic")) => tag.script = "Cyrl".parse().ok(),
        _ => {}
    }
    Some(tag)
}
