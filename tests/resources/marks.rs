//! The digits and marks that `NUMBER` writes in each language.

binding::resources!(mod strings = "tests/resources/marks", fallback = "en");

#[test]
fn a_number_has_the_language_s_marks_and_digits_and_groups_only_when_asked() {
    for (locale, bare, grouped) in [
        ("en", "-1234567.5", "-1,234,567.5"),
        ("de", "-1234567,5", "-1.234.567,5"),
        ("sv", "−1234567,5", "−1\u{A0}234\u{A0}567,5"),
        ("hi", "-1234567.5", "-12,34,567.5"),
        ("ar-EG", "\u{61C}-١٢٣٤٥٦٧٫٥", "\u{61C}-١٬٢٣٤٬٥٦٧٫٥"),
        ("tlh", "-1234567.5", "-1,234,567.5"),
    ] {
        strings::set_locale(locale);
        assert_eq!([strings::bare(-1_234_567.5), strings::grouped(-1_234_567.5)], [bare, grouped]);
    }
}

#[test]
fn short_numbers_are_grouped_as_the_option_says() {
    strings::set_locale("es");
    assert_eq!(strings::grouped(1234), "1234");
    assert_eq!(
        [1234, 12345].map(strings::choices),
        ["1234 1.234 1234 1234", "12.345 12.345 12.345 12345"]
    );
    strings::set_locale("en");
    assert_eq!([123, 1234].map(strings::choices), ["123 123 123 123", "1,234 1,234 1234 1234"]);
}

#[test]
fn a_number_outside_the_function_is_as_rust_shows_it() {
    strings::set_locale("de");
    assert_eq!(strings::plain(1.5), "1.5 2.5 1,5");
}

#[test]
fn keys_and_plurals_go_by_the_value_whatever_the_marks() {
    strings::set_locale("de");
    let shown = [1.5, 1000.0, 1.04, 2.25].map(strings::hours);
    assert_eq!(shown, ["anderthalb Stunden", "tausend Stunden", "eine Stunde", "2,3 Stunden"]);
    strings::set_locale("ar-EG");
    assert_eq!([1.0, 3.0, 3.5].map(strings::hours), ["exactly", "few", "other"]);
}

#[test]
fn a_number_that_is_formatted_twice_keeps_its_value() {
    strings::set_locale("de");
    assert_eq!(strings::nested(1500), "1.500,00 1500");
}

#[test]
fn a_borrowed_message_has_the_reader_s_marks_only_if_it_is_in_the_reader_s_language() {
    strings::set_locale("es-MX");
    assert_eq!(strings::grouped(1234.5), "1,234.5");
    strings::set_locale("de-CH");
    assert_eq!([strings::grouped(1234.5), strings::english(1234.5)], ["1'234.5", "1,234.5 miles"]);
}
