//! Choosing among an app's languages. The macro has worked out the answers, as routes.

use super::tables::{Route, Script};

/// The POSIX modifiers that name a script, as in `sr_RS@latin`. Any other is taken for a variant.
const SCRIPT_MODIFIERS: [(&str, &str); 7] = [
    ("arabic", "arab"),
    ("cyrillic", "cyrl"),
    ("devanagari", "deva"),
    ("ijekavianlatin", "latn"),
    ("iqtelif", "latn"),
    ("latin", "latn"),
    ("shaw", "shaw"),
];

/// The index of the language for the first of `locales` that the app has one for.
pub(super) fn choose(locales: &str, routes: &[Route]) -> Option<usize> {
    let locales = locales.to_ascii_lowercase();
    let locales = locales.split([':', ',', ';']).map(|locale| Locale::parse(locale.trim()));
    // The locale `C` asks for no translation, whatever follows it.
    let mut locales = locales.take_while(|locale| !matches!(locale.language, "c" | "posix"));
    locales.find_map(|locale| {
        let mut languages = locale.extended_language.into_iter().chain([locale.language]);
        languages.find_map(|code| routes.iter().find(|route| locale.fits(code, route))?.target)
    })
}

/// The pieces of a language tag or a POSIX name, in lower case.
#[derive(Default)]
struct Locale<'a> {
    language: &'a str,
    /// The more exact language in a tag such as `zh-yue`.
    extended_language: Option<&'a str>,
    script: Option<&'a str>,
    region: Option<&'a str>,
    variants: Vec<&'a str>,
}

impl<'a> Locale<'a> {
    fn parse(text: &'a str) -> Self {
        let without_encoding = |text: &'a str| text.split_once('.').map_or(text, |(rest, _)| rest);
        let (tag, modifier) = text.split_once('@').unwrap_or((text, ""));
        let mut subtags = without_encoding(tag).split(['-', '_']);
        let mut locale = Self { language: subtags.next().unwrap_or_default(), ..Self::default() };
        // A single letter starts an extension, such as `-u-nu-latn`.
        for subtag in subtags.take_while(|subtag| subtag.len() > 1) {
            let is_word = subtag.bytes().all(|byte| byte.is_ascii_alphabetic());
            match subtag.len() {
                3 if is_word && locale.region.is_none() => locale.extended_language = Some(subtag),
                2 | 3 => _ = locale.region.get_or_insert(subtag),
                4 if is_word => locale.script = Some(subtag),
                _ => locale.variants.push(subtag),
            }
        }
        let modifier = without_encoding(modifier);
        match SCRIPT_MODIFIERS.iter().find(|(name, code)| [*name, *code].contains(&modifier)) {
            Some((_, code)) => locale.script = Some(code),
            None => locale.variants.push(modifier),
        }
        locale
    }

    fn fits(&self, language: &str, route: &Route) -> bool {
        let has = |list: &str, word: &str| list.split(' ').any(|it| it.eq_ignore_ascii_case(word));
        let script_fits = match route.script {
            Script::Named(named) => self.script.is_some_and(|it| it.eq_ignore_ascii_case(named)),
            Script::Unnamed => self.script.is_none(),
            Script::Any => true,
        };
        has(route.languages, language)
            && script_fits
            && route.variants.split_terminator(' ').all(|it| self.variants.contains(&it))
            && (route.regions.is_empty() || self.region.is_some_and(|it| has(route.regions, it)))
    }
}
