//! The plural rules of every language, against those of another implementation.

use super::plurals::{self, Relation, Rule};

fn holds(relation: &Relation, number: &str) -> bool {
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    let trimmed = fraction.trim_end_matches('0');
    let digits = |text: &str| text.parse::<u64>().unwrap_or(0);
    let operand = match relation.operand {
        'n' if !trimmed.is_empty() => return relation.is_negated,
        'n' | 'i' => digits(whole),
        'v' => fraction.len() as u64,
        'w' => trimmed.len() as u64,
        'f' => digits(fraction),
        't' => digits(trimmed),
        'c' | 'e' => 0,
        other => panic!("there is no operand `{other}`"),
    };
    let value = relation.modulus.map_or(operand, |modulus| operand % modulus);
    relation.ranges.iter().any(|range| range.contains(&value)) != relation.is_negated
}

fn letter(rules: &[Rule], number: &str) -> char {
    let is_met = |all: &Vec<Relation>| all.iter().all(|relation| holds(relation, number));
    let rule = rules.iter().find(|rule| rule.alternatives.iter().any(is_met));
    rule.and_then(|rule| rule.category.chars().next()).unwrap_or('.')
}

#[test]
fn every_language_has_the_categories_that_cldr_gives_it() {
    let (mut numbers, mut checked) = (Vec::new(), 0);
    for line in include_str!("expected_plurals.txt").lines().filter(|it| !it.starts_with('#')) {
        let mut words = line.split(' ');
        let kind = words.next().unwrap();
        if kind == "numbers" {
            numbers = words.collect();
            continue;
        }
        let expected = words.next().unwrap();
        for language in words {
            let plurals = plurals::of(language);
            let rules = if kind == "ordinal" { plurals.ordinal } else { plurals.cardinal };
            let found: String = numbers.iter().map(|number| letter(&rules, number)).collect();
            assert_eq!(found, expected, "{kind} in {language}");
            checked += 1;
        }
    }
    assert!(checked > 400);
}

#[test]
fn a_language_that_cldr_does_not_know_counts_as_english_does() {
    for language in ["tlh", "pirate", "und"] {
        let rules = plurals::of(language).cardinal;
        assert_eq!(["0", "1", "2"].map(|number| letter(&rules, number)), ['.', 'o', '.']);
    }
}
