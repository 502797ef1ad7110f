//! Looks a language up in Unicode's CLDR, as ICU4X has compiled it.

use icu_decimal::provider::{Baked, DecimalDigitsV1, DecimalSymbols, DecimalSymbolsV1};
use icu_locale::subtags::Script;
use icu_locale::{LanguageIdentifier, Locale, LocaleCanonicalizer, LocaleExpander};
use icu_provider::prelude::*;

use crate::Numerals;

/// Languages that ICU4X leaves out, and would give English marks. Each row has a locale with the
/// marks that CLDR 48 gives them, their digits, and the languages.
const STAND_INS: [(&str, &str, &str); 11] = [
    ("ar-EG", "arab", "ars"),
    ("cs", "latn", "agq bas dua dyo ewo ff kab ksf nmg os shi smn tzm yav zgh"),
    ("de", "latn", "fur jgo kkj kl ln lu mgh mua nnh rn seh sg"),
    ("de-CH", "latn", "gsw tn"),
    ("hi", "cakm", "ccp"),
    ("hi", "tibt", "dz"),
    ("lmo", "latn", "wae"),
    ("ps", "arabext", "uz-Arab"),
    ("sv", "latn", "se"),
    ("ur-IN", "arabext", "lrc mzn pa-Arab"),
    ("xh", "latn", "dje khq mfe ses twq"),
];

/// The digits that bring their own marks to any language, each with a locale that has those.
const DIGITS_WITH_MARKS: [(&str, &str); 2] = [("arab", "ar-EG"), ("arabext", "ps")];

type Symbols = &'static DecimalSymbols<'static>;

impl Numerals {
    /// Those of a language tag such as `de-CH`, if the language is known.
    ///
    /// `system` asks for other digits than the usual, by a name such as `latn`. One that is not
    /// known is ignored.
    pub fn of(tag: &str, system: Option<&str>) -> Option<Self> {
        let (locale, usual_system) = find(tag)?;
        let usual = symbols(&locale, "")?;
        let system = system.filter(|it| digits(it).is_some());
        let system = system.or(usual_system).unwrap_or(usual.numsys());
        let (marks, sizes) = (marks(&locale, usual, system)?, usual.grouping_sizes);
        Some(Self {
            digits: digits(system)?,
            minus: marks.minus_sign_prefix(),
            decimal_mark: marks.decimal_separator().parse().ok()?,
            group_mark: marks.grouping_separator().parse().ok()?,
            last_group: sizes.primary,
            other_groups: sizes.secondary,
            fewest_leading: sizes.min_grouping,
        })
    }
}

/// The locale whose data serves `tag`. A stand-in comes with the name of the digits to use.
fn find(tag: &str) -> Option<(DataLocale, Option<&'static str>)> {
    let mut locale: Locale = tag.parse().ok()?;
    LocaleCanonicalizer::new_common().canonicalize(&mut locale);
    let (id, data) = (locale.id.clone(), DataLocale::from(locale.id));
    // ICU4X answers for any code, in the end with the marks that English also has.
    if symbols(&data, "") != symbols(&DataLocale::default(), "") {
        return Some((data, None));
    }
    let with_script = LanguageIdentifier::from((id.language, likely_script(id.clone()), None));
    let names = [id.language.to_string(), with_script.to_string()];
    let is_listed = |all: &str| names.iter().any(|name| all.split(' ').any(|it| it == name));
    match STAND_INS.iter().find(|(.., all)| is_listed(all)) {
        Some((tag, system, _)) => Some((tag.parse().ok()?, Some(system))),
        None => likely_script(id.language.into()).map(|_| (data, None)),
    }
}

/// There is one for each language that ICU4X covers.
fn likely_script(mut id: LanguageIdentifier) -> Option<Script> {
    LocaleExpander::new_common().maximize(&mut id);
    id.script
}

/// The marks that go with the digits `system`.
fn marks(locale: &DataLocale, usual: Symbols, system: &str) -> Option<Symbols> {
    if system == usual.numsys() {
        return Some(usual);
    }
    symbols(locale, system).or_else(|| {
        match DIGITS_WITH_MARKS.iter().find(|(name, _)| *name == system) {
            Some((_, tag)) => symbols(&tag.parse().ok()?, ""),
            None if system == "latn" => symbols(&DataLocale::default(), ""),
            None => marks(locale, usual, "latn"),
        }
    })
}

/// An empty `system` stands for the locale's usual digits.
fn symbols(locale: &DataLocale, system: &str) -> Option<Symbols> {
    load::<DecimalSymbolsV1>(locale, system)?.get_static()
}

fn digits(system: &str) -> Option<[char; 10]> {
    Some(*load::<DecimalDigitsV1>(&DataLocale::default(), system)?.get())
}

fn load<M: DataMarker>(locale: &DataLocale, system: &str) -> Option<DataPayload<M>>
where
    Baked: DataProvider<M>,
{
    let system = DataMarkerAttributes::try_from_str(system).ok()?;
    let id = DataIdentifierBorrowed::for_marker_attributes_and_locale(system, locale);
    let mut metadata = DataRequestMetadata::default();
    // A debug build would print each miss, over a terminal app's screen.
    metadata.silent = true;
    Some(Baked.load(DataRequest { id, metadata }).ok()?.payload)
}
