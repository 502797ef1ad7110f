//! The rules as they are compiled. The macro's own tests have a table of all languages.

binding::resources!(mod strings = "tests/resources/plurals", fallback = "en");

#[test]
fn a_count_gets_the_category_that_cldr_gives_it() {
    for (language, count, category) in [
        ("lt", 22.0, "few"),
        ("lt", 112.0, "other"),
        ("lt", 1.5, "many"),
        ("ar", 103.0, "few"),
        ("ar", 111.0, "many"),
        ("ar", 3.5, "other"),
        ("ro", 102.0, "few"),
        ("be", 25.0, "many"),
        ("be", -21.0, "one"),
        ("br", 71.0, "other"),
        ("br", 82.0, "two"),
        ("fr", 1.5, "one"),
        ("fr", 2e6, "many"),
        ("gv", 40.0, "few"),
        ("is", 0.21, "one"),
        ("is", 0.11, "other"),
        ("lv", 0.11, "zero"),
        ("lv", 0.011, "one"),
    ] {
        strings::set_locale(language);
        assert_eq!(strings::amount(count), category, "for {count} in {language}");
    }
}

#[test]
fn the_last_digits_of_a_large_integer_choose_its_category() {
    strings::set_locale("be");
    assert_eq!(strings::amount(10_000_000_000_000_000_021_u64), "one");
    assert_eq!(strings::amount(10_u128.pow(30) + 2), "few");
    strings::set_locale("en");
    assert_eq!(strings::amount(10_u128.pow(30) + 1), "other");
}

#[test]
fn a_rank_has_rules_of_its_own() {
    strings::set_locale("en");
    assert_eq!([1, 12, 22, 103].map(strings::rank), ["1st", "12th", "22nd", "103rd"]);
}

#[test]
fn the_zeros_that_are_shown_count() {
    strings::set_locale("en");
    assert_eq!(strings::stars(1), "other");
    strings::set_locale("lv");
    assert_eq!([strings::amount(0.1), strings::stars(0.1)], ["one", "other"]);
}
