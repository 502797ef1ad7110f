//! `resources!`. The German file has a byte-order mark and CRLF, and the Russian one is UTF-16.

use binding::prelude::*;
use binding_views::prelude::*;

binding::resources!(mod strings = "tests/resources/locales", fallback = "en");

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
