//! A language's plural rules. Their syntax and their operands are those of Unicode's TR35.

use std::ops::RangeInclusive;

use icu_plurals::provider::{Baked, PluralRulesData, PluralsCardinalV1, PluralsOrdinalV1};
use icu_provider::prelude::*;

use super::tags;

/// The rules of the languages that ICU4X has none for.
const SUPPLEMENT: &str = include_str!("plurals.txt");

/// A number that meets none of a list's rules has the category `other`.
pub struct Plurals {
    pub cardinal: Vec<Rule>,
    pub ordinal: Vec<Rule>,
}

pub struct Rule {
    pub category: String,
    /// The rule is met if all the relations of any one of these hold.
    pub alternatives: Vec<Vec<Relation>>,
}

/// Such as `i % 100 != 12..14`.
pub struct Relation {
    pub operand: char,
    pub modulus: Option<u64>,
    pub is_negated: bool,
    pub ranges: Vec<RangeInclusive<u64>>,
}

pub fn of(tag: &str) -> Plurals {
    let meaning = tags::meaning(tag);
    let language = meaning.language.as_str();
    // Rules are inherited from the language, and not from a parent region. Only Portugal has its own.
    let is_portugal = language == "pt" && meaning.regions == ["PT"];
    let cardinal = compiled::<PluralsCardinalV1>(if is_portugal { "pt-PT" } else { language });
    let ordinal = compiled::<PluralsOrdinalV1>(language);
    match cardinal.or_else(|| supplied("cardinal", language)) {
        Some(cardinal) => {
            let ordinal = ordinal.or_else(|| supplied("ordinal", language)).unwrap_or_default();
            Plurals { cardinal, ordinal }
        }
        // For a language that CLDR does not know, `[one]` should still match 1.
        None => of("en"),
    }
}

fn compiled<M>(tag: &str) -> Option<Vec<Rule>>
where
    M: DataMarker<DataStruct = PluralRulesData<'static>>,
    Baked: DataProvider<M>,
{
    let locale: DataLocale = tag.parse().ok()?;
    let id = DataIdentifierBorrowed::for_locale(&locale);
    let response = Baked.load(DataRequest { id, ..DataRequest::default() }).ok()?;
    let PluralRulesData { zero, one, two, few, many } = response.payload.get();
    let conditions = [("zero", zero), ("one", one), ("two", two), ("few", few), ("many", many)];
    let rules = conditions
        .into_iter()
        .filter_map(|(category, condition)| Some(rule(category, &condition.as_ref()?.to_string())));
    Some(rules.collect()).filter(|rules: &Vec<_>| !rules.is_empty())
}

fn supplied(kind: &str, language: &str) -> Option<Vec<Rule>> {
    SUPPLEMENT.lines().find_map(|line| {
        let mut cells = line.split(" | ");
        let applies = cells.next()? == kind && cells.next()?.split(' ').any(|it| it == language);
        let rules = cells.filter_map(|cell| cell.split_once(": "));
        applies.then(|| rules.map(|(category, condition)| rule(category, condition)).collect())
    })
}

fn rule(category: &str, condition: &str) -> Rule {
    let relations = |all: &str| all.split(" and ").map(relation).collect::<Option<_>>();
    let alternatives = condition.split(" or ").map(relations).collect::<Option<_>>();
    Rule {
        category: category.to_owned(),
        alternatives: alternatives
            .unwrap_or_else(|| panic!("CLDR's plural rule `{condition}` has an unknown form")),
    }
}

fn relation(text: &str) -> Option<Relation> {
    let number = |text: &str| text.trim().parse().ok();
    let (left, right) = text.split_once('=')?;
    let expression = left.trim_end_matches('!');
    let (operand, modulus) = match expression.split_once('%') {
        Some((operand, modulus)) => (operand, Some(number(modulus)?)),
        None => (expression, None),
    };
    let ranges = right.split(',').map(|range| {
        let (first, last) = range.split_once("..").unwrap_or((range, range));
        Some(number(first)?..=number(last)?)
    });
    Some(Relation {
        operand: operand.trim().parse().ok()?,
        modulus,
        is_negated: left.ends_with('!'),
        ranges: ranges.collect::<Option<_>>()?,
    })
}
