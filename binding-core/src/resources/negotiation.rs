//! Choosing among an app's languages. The macro has worked out the answers, as routes.

use super::tables::{Route, Script};
use crate::locale::{self, Locale};

/// The index of the language for the first of `locales` that the app has one for.
pub(super) fn choose(locales: &str, routes: &[Route]) -> Option<usize> {
    locale::find_in(locales, |locale, code| {
        routes.iter().find(|route| fits(locale, code, route))?.target
    })
}

fn fits(locale: &Locale<'_>, language: &str, route: &Route) -> bool {
    let has = |list: &str, word: &str| list.split(' ').any(|it| it.eq_ignore_ascii_case(word));
    let script_fits = match route.script {
        Script::Named(named) => locale.script.is_some_and(|it| it.eq_ignore_ascii_case(named)),
        Script::Unnamed => locale.script.is_none(),
        Script::Any => true,
    };
    has(route.languages, language)
        && script_fits
        && route.variants.split_terminator(' ').all(|it| locale.variants.contains(&it))
        && (route.regions.is_empty() || locale.region.is_some_and(|it| has(route.regions, it)))
}
