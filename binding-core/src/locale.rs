//! Reads the names by which programs and systems ask for a language.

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

/// The first answer of `find` for the entries of `list`, which is a language tag, a POSIX name such
/// as `de_AT.UTF-8`, or several such as `de:fr`. `find` gets an entry, and a code of its language.
pub(crate) fn find_in<T>(list: &str, find: impl Fn(&Locale<'_>, &str) -> Option<T>) -> Option<T> {
    let list = list.to_ascii_lowercase();
    let locales = list.split([':', ',', ';']).map(|locale| Locale::parse(locale.trim()));
    // The locale `C` asks for no translation, whatever follows it.
    let mut locales = locales.take_while(|locale| !matches!(locale.language, "c" | "posix"));
    locales.find_map(|locale| {
        let mut languages = locale.extended_language.into_iter().chain([locale.language]);
        languages.find_map(|code| find(&locale, code))
    })
}

/// The pieces of a language tag or a POSIX name, in lower case.
#[derive(Default)]
pub(crate) struct Locale<'a> {
    language: &'a str,
    /// The more exact language in a tag such as `zh-yue`.
    extended_language: Option<&'a str>,
    pub script: Option<&'a str>,
    pub region: Option<&'a str>,
    pub variants: Vec<&'a str>,
    /// The subtags from the first single letter on, such as those of `-u-nu-latn`.
    extensions: Vec<&'a str>,
}

impl<'a> Locale<'a> {
    fn parse(text: &'a str) -> Self {
        let without_encoding = |text: &'a str| text.split_once('.').map_or(text, |(rest, _)| rest);
        let (tag, modifier) = text.split_once('@').unwrap_or((text, ""));
        let mut subtags = without_encoding(tag).split(['-', '_']);
        let mut locale = Self { language: subtags.next().unwrap_or_default(), ..Self::default() };
        for subtag in subtags {
            let is_word = subtag.bytes().all(|byte| byte.is_ascii_alphabetic());
            match subtag.len() {
                length if length < 2 || !locale.extensions.is_empty() => {
                    locale.extensions.push(subtag)
                }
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

    /// The digits that it asks for: `latn` for `ar-EG-u-nu-latn`.
    #[cfg(feature = "numbers")]
    pub fn numbering_system(&self) -> Option<&'a str> {
        // All that follows `-x-` is private, even a `-u-`.
        let public = self.extensions.iter().copied().take_while(|it| *it != "x");
        let unicode = public.skip_while(|it| *it != "u").skip(1).take_while(|it| it.len() > 1);
        unicode.skip_while(|it| *it != "nu").nth(1)
    }
}
