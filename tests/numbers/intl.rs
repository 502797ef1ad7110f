//! Both directions against what Node's `Intl.NumberFormat` writes. `intl.js` makes the table.

use std::fmt::Debug;
use std::str::FromStr;

use binding::{NumberFormat, Numeric};

/// Each locale that differs, with Node's character and ours. Node has CLDR 48, and ICU4X has 49.
const DIFFERENCES: [(&str, &str, &str); 6] = [
    ("ba", ".", ","),
    ("blo", "\u{A0}", "\u{202F}"),
    ("fr-CH", "\u{202F}", "'"),
    ("gl", ".", "\u{A0}"),
    ("to", ",", "\u{A0}"),
    // ICU4X lacks this one, so it has the marks of `de-CH`.
    ("gsw", "−", "-"),
];

/// The values of the table that their fixed decimals round, and what they become.
const ROUNDED: [(&str, &str); 5] = [
    ("1.005,2", "1.01"),
    ("-0.004,2", "0"),
    ("999.995,2", "1000"),
    ("2.5,0", "3"),
    ("1234567.891,1", "1234567.9"),
];

fn rows() -> impl Iterator<Item = Vec<&'static str>> {
    let lines = include_str!("intl.tsv").lines().filter(|line| !line.starts_with('#'));
    lines.map(|line| line.split('\t').collect())
}

fn check(locale: &str, column: &str, text: &str) {
    let [kind, value, decimals, grouping] = column.split(',').collect::<Vec<_>>()[..] else {
        panic!("the column `{column}` has an unknown form");
    };
    let format = NumberFormat::new(locale).grouping(grouping == "true");
    let format = decimals.parse().map_or(format, |count| format.decimals(count));
    let rounded = ROUNDED.iter().find(|(case, _)| *case == format!("{value},{decimals}"));
    let both_ways = match kind {
        "f64" => both_ways::<f64>,
        "i128" => both_ways::<i128>,
        "u64" => both_ways::<u64>,
        _ => panic!("the column `{column}` has an unknown type"),
    };
    both_ways(format, [value, rounded.map_or(value, |it| it.1)], text, locale);
}

fn both_ways<N>(format: NumberFormat, values: [&str; 2], text: &str, locale: &str)
where
    N: Numeric + FromStr<Err: Debug> + PartialEq + Debug,
{
    let [written, read] = values.map(|it| it.parse::<N>().unwrap());
    assert_eq!(format.format(written), text, "for {written:?} in {locale}");
    assert_eq!(format.parse(text), Ok(read), "for {text} in {locale}");
}

#[test]
fn numbers_are_written_as_node_writes_them_and_its_texts_are_read_back() {
    let columns = rows().next().unwrap();
    let same: Vec<_> =
        rows().skip(1).filter(|row| DIFFERENCES.iter().all(|it| it.0 != row[0])).collect();
    assert!(same.len() >= 90);
    for row in same {
        assert_eq!(row.len(), columns.len());
        columns.iter().zip(&row).skip(1).for_each(|(column, text)| check(row[0], column, text));
    }
}

#[test]
fn the_locales_that_differ_from_node_do_so_in_one_character() {
    let columns = rows().next().unwrap();
    for (locale, theirs, ours) in DIFFERENCES {
        let row = rows().find(|row| row[0] == locale).unwrap();
        assert!(row[1..].iter().any(|text| text.contains(theirs)), "{locale} does not differ");
        for (column, text) in columns.iter().zip(&row).skip(1) {
            check(locale, column, &text.replace(theirs, ours));
        }
    }
}
