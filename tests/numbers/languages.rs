//! The names by which a language is asked for.

use binding::NumberFormat;

fn assert_written(cases: &[(&str, &str)]) {
    for (locale, text) in cases {
        assert_eq!(NumberFormat::new(locale).format(12345.5), *text, "for {locale}");
    }
}

#[test]
fn a_language_is_named_as_for_set_locale() {
    assert_written(&[
        ("DE-de", "12.345,5"),
        ("de_AT.UTF-8", "12\u{A0}345,5"),
        ("de_DE@euro", "12.345,5"),
        ("de-CH-1996", "12'345.5"),
        ("de-US", "12.345,5"),
        ("deu", "12.345,5"),
        ("in", "12.345,5"),
        ("no", "12\u{A0}345,5"),
        ("sd_IN@devanagari", "12,345.5"),
        ("uz_AF", "۱۲٬۳۴۵٫۵"),
    ]);
}

#[test]
fn the_first_known_language_of_a_list_wins() {
    assert_written(&[
        ("de:en", "12.345,5"),
        ("en:de", "12,345.5"),
        ("ja, de;q=0.9", "12,345.5"),
        ("xx:de", "12.345,5"),
        ("C:de", "12,345.5"),
    ]);
}

#[test]
fn an_unknown_language_writes_as_english_does() {
    for locale in ["", "C", "POSIX", "und", "xx", "xx-DE", "klingon", "-", "🙂", "de de"] {
        assert_written(&[(locale, "12,345.5")]);
    }
}

#[test]
fn an_extension_picks_the_digits_unless_they_are_unknown() {
    assert_written(&[
        ("ar-EG-u-ca-islamic-nu-latn", "12,345.5"),
        ("de-u-nu-thai", "๑๒.๓๔๕,๕"),
        ("de-u-nu-wxyz", "12.345,5"),
        ("de-u-nu-é", "12.345,5"),
        ("de-u-nu", "12.345,5"),
        ("de-x-u-nu-thai", "12.345,5"),
    ]);
}

#[test]
fn a_language_that_was_asked_for_before_costs_no_allocation() {
    _ = NumberFormat::new("de_CH.UTF-8");
    let counts = allocation_counter::measure(|| _ = NumberFormat::new("de_CH.UTF-8").decimals(2));
    assert_eq!(counts.count_total, 0);
}
