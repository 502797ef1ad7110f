//! `resources!`. The German file has a byte-order mark and CRLF, and the Russian one is UTF-16.

mod marks;
mod negotiation;
mod numbers;
mod plurals;
mod references;

use binding::prelude::*;
use binding_views::prelude::*;

binding::resources!(mod strings = "tests/resources/locales", fallback = "en");
binding::resources!(mod scripts = "tests/resources/scripts", fallback = "en");

bind! {
    struct Greeting(title: ObservableField<String>, name: String);
    <TextView text={strings::greeting(name, title)} />
}

#[test]
fn a_text_follows_its_arguments_and_the_locale() {
    strings::set_locale("en");
    let binding = Greeting::inflate(ObservableField::new("Mrs.".into()), "Doubtfire".into());
    assert_eq!(binding.root().text(), "Mrs. Doubtfire");
    binding.title().set("Mr.".into());
    binding::frame::run();
    assert_eq!(binding.root().text(), "Mr. Doubtfire");
    strings::set_locale("de");
    binding::frame::run();
    assert_eq!(binding.root().text(), "Grüße, Mr. Doubtfire");
}

#[test]
fn plurals_follow_the_rules_of_the_language_that_has_the_message() {
    strings::set_locale("en");
    assert_eq!([0, 1].map(strings::oranges), ["oranges", "orange"]);
    strings::set_locale("ru");
    assert_eq!([1, 3, 11, 21].map(strings::files), ["1 файл", "3 файла", "11 файлов", "21 файл"]);
    assert_eq!(strings::oranges(21), "oranges");
}

#[test]
fn the_nearest_language_is_picked() {
    assert_eq!(strings::LOCALES, ["en", "de", "de-CH", "ru"]);
    for (wanted, picked) in [
        ("de-AT", "de"),
        ("de_CH.UTF-8", "de-CH"),
        ("fr", "en"),
        ("RU-ru", "ru"),
        ("C", "en"),
        ("", "en"),
    ] {
        strings::set_locale(wanted);
        assert_eq!(strings::locale(), picked, "for {wanted}");
    }
}

#[test]
fn what_a_language_lacks_comes_from_its_general_form_and_then_the_fallback() {
    strings::set_locale("de-CH");
    assert_eq!(
        [strings::welcome(), strings::save(), strings::save_hint("disk")],
        ["Grüezi im Regal", "Speichern", "Saves to disk"]
    );
}

#[test]
fn a_message_takes_the_variables_of_those_in_it_and_values_stay_text() {
    strings::set_locale("en");
    assert_eq!(strings::basket(1, "{ -app }", 7), "7 { -app } has orange");
}

#[test]
fn a_region_implies_its_script_and_the_most_specific_language_wins() {
    for (wanted, picked) in [
        ("zh_TW.UTF-8", "zh-Hant"),
        ("zh-CN", "zh"),
        ("sr_RS", "sr"),
        ("sr_RS.UTF-8@latin", "sr-Latn"),
        ("sr_ME", "sr-Latn"),
        ("sr_ME@cyrillic", "sr"),
        ("sr-Latn-RS", "sr-Latn"),
        ("pt", "pt"),
        ("pt-BR-u-nu-latn", "pt-BR"),
    ] {
        scripts::set_locale(wanted);
        assert_eq!(scripts::tag(), picked, "for {wanted}");
    }
}

#[test]
fn an_f32_shows_its_own_digits() {
    strings::set_locale("en");
    assert_eq!(strings::files(0.1_f32), "0.1 files");
}

#[test]
fn a_number_is_rounded_before_its_plural_is_chosen() {
    strings::set_locale("en");
    let miles = [1.04, 0.25, -0.01].map(strings::miles);
    assert_eq!(miles, ["1 mile", "0.3 miles", "0 miles"]);
    assert_eq!([0.1 + 0.2, 7.0].map(strings::price), ["0.30", "7.00"]);
}

#[test]
fn rounding_leaves_a_large_whole_number_as_it_is() {
    strings::set_locale("en");
    assert_eq!(strings::price(400_000_000_000_001_i64), "400000000000001.00");
}

#[test]
fn a_whole_number_has_no_point() {
    assert_eq!(strings::plain(3), "3");
}

#[test]
fn any_number_has_a_plural() {
    strings::set_locale("en");
    for number in [f64::NAN, f64::INFINITY, f64::MAX, f64::MIN_POSITIVE, -1e-5 / 3.0] {
        assert_eq!(strings::oranges(number), "oranges");
        assert!(strings::miles(number).ends_with(" miles"));
    }
    assert_eq!(strings::price(f64::INFINITY), "inf");
}
