//! What a language tag stands for: its present code, its likely script and its parent regions.

use icu_locale::fallback::LocaleFallbackConfig;
use icu_locale::subtags::Language;
use icu_locale::{
    LanguageIdentifier, Locale, LocaleCanonicalizer, LocaleExpander, LocaleFallbacker,
};

/// A tag, with what CLDR adds to it.
#[derive(Clone, Default, PartialEq)]
pub struct Meaning {
    /// The present code, such as `he` for `iw`.
    pub language: String,
    /// The script that the tag names, or else the likely one.
    pub script: Option<String>,
    pub names_script: bool,
    /// The tag's region, and then those of its parent locales: `DE`, `150` and `001` for `en-DE`.
    pub regions: Vec<String>,
    /// Where the language is mostly spoken, such as `BR` for `pt-AO`.
    pub main_region: Option<String>,
}

pub fn meaning(tag: &str) -> Meaning {
    let Ok(mut locale) = tag.parse::<Locale>() else {
        // A folder's language may have up to eight letters, and CLDR knows none of those.
        let language = tag.split('-').next().unwrap_or_default().to_owned();
        return Meaning { language, ..Meaning::default() };
    };
    LocaleCanonicalizer::new_extended().canonicalize(&mut locale);
    let expander = LocaleExpander::new_extended();
    let mut likely = locale.id.clone();
    expander.maximize(&mut likely);
    let mut general = LanguageIdentifier::from((locale.id.language, likely.script, None));
    expander.maximize(&mut general);
    Meaning {
        language: locale.id.language.to_string(),
        script: likely.script.map(|script| script.to_string()),
        names_script: locale.id.script.is_some(),
        regions: regions(&locale.id),
        main_region: general.region.map(|region| region.to_string()),
    }
}

fn regions(tag: &LanguageIdentifier) -> Vec<String> {
    let regional = LanguageIdentifier::from((tag.language, None, tag.region));
    let fallbacker = LocaleFallbacker::new().for_config(LocaleFallbackConfig::default());
    let mut parents = fallbacker.fallback_for(regional.into());
    let mut regions = Vec::new();
    while let Some(region) = parents.get().region {
        regions.push(region.to_string());
        parents.step();
    }
    // CLDR gives this parent for `zh-Hant-MO`, which ICU4X shortens to `zh-MO` and so misses.
    if tag.language.as_str() == "zh" && regions == ["MO"] {
        regions.push("HK".to_owned());
    }
    regions
}

/// Each code that has been replaced, with the code of its language: `iw` and `heb`, with `he`.
pub fn aliases() -> Vec<(String, String)> {
    // ICU4X has no stable way to list them, and trying every code takes some milliseconds.
    let canonicalizer = LocaleCanonicalizer::new_extended();
    let letters = || b'a'..=b'z';
    let pairs = || letters().flat_map(|first| letters().map(move |second| vec![first, second]));
    let triples = pairs().flat_map(|pair| letters().map(move |last| vec![pair[0], pair[1], last]));
    let codes = pairs().chain(triples).filter_map(|code| Language::try_from_utf8(&code).ok());
    let replaced = codes.filter_map(|code| {
        let mut locale = Locale::from(code);
        canonicalizer.canonicalize(&mut locale);
        (locale.id.language != code).then(|| (code.to_string(), locale.id.language.to_string()))
    });
    replaced.collect()
}

/// Every code that a country could have, and the groups of countries that are parent locales.
pub fn all_regions() -> impl Iterator<Item = String> {
    let countries = ('A'..='Z').flat_map(|a| ('A'..='Z').map(move |b| String::from_iter([a, b])));
    countries.chain(["001", "150", "419"].map(str::to_owned))
}
