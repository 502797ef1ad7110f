//! Messages and terms within each other.

binding::resources!(mod strings = "tests/resources/references", fallback = "en");

#[test]
fn a_message_within_another_has_the_plurals_of_its_own_language() {
    strings::set_locale("ja");
    assert_eq!([1, 2].map(strings::basket), ["かご: 1 orange", "かご: 2 oranges"]);
}

#[test]
fn an_attribute_that_a_translation_lacks_comes_from_the_fallback() {
    strings::set_locale("ja");
    assert_eq!(strings::help(), "ヘルプ: Saves in 本棚");
    assert_eq!(strings::save_hint(), "Saves in Shelf");
}

#[test]
fn a_translated_term_does_not_get_the_attributes_of_another_language() {
    strings::set_locale("en");
    assert_eq!(strings::pronoun(), "it");
    strings::set_locale("ja");
    assert_eq!(strings::pronoun(), "それ");
}

#[test]
fn a_term_a_message_and_a_function_may_share_a_name() {
    assert_eq!([strings::app(), strings::NUMBER()], ["The Shelf app", "number"]);
}

#[test]
fn a_term_sees_its_own_arguments_and_no_others() {
    assert_eq!(strings::scoped("mine"), "upper inner INNER upper mine");
    assert_eq!(strings::guarded("upper"), "Shelf kept out upper");
}

#[test]
fn a_term_can_count_by_an_argument() {
    assert_eq!(strings::literal(), "1 orange, 1.0 oranges");
    assert_eq!(strings::passed(1), "1: 1 orange");
}

#[test]
fn a_message_may_have_hundreds_of_placeables() {
    assert_eq!(strings::many("x"), "x".repeat(300));
}

#[test]
fn escapes_stand_for_their_characters() {
    assert_eq!(strings::escapes(), r#"{\{"é"#);
}
