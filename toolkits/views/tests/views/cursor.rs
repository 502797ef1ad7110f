use binding_views::EditText;

/// A field whose text and cursor are given as `"ab|c"`.
fn field(marked: &str) -> EditText {
    let field = EditText::default();
    field.perform_edit_with_cursor(&marked.replace('|', ""), marked.find('|').unwrap());
    field
}

fn marked(field: &EditText) -> String {
    let mut text = field.text();
    text.insert(field.cursor(), '|');
    text
}

fn after_set_text(before: &str, text: &str) -> String {
    let field = field(before);
    field.set_text(text);
    marked(&field)
}

#[test]
fn the_same_text_leaves_the_cursor_alone() {
    assert_eq!(after_set_text("a|aa", "aaa"), "a|aa");
}

#[test]
fn a_cursor_at_the_end_stays_at_the_end() {
    assert_eq!(after_set_text("|", "first"), "first|");
    assert_eq!(after_set_text("1234|", "1,234"), "1,234|");
}

#[test]
fn upper_casing_keeps_the_cursor_after_what_was_typed() {
    assert_eq!(after_set_text("ab|cd", "ABCD"), "AB|CD");
    assert_eq!(after_set_text("Aß|C", "ASSC"), "ASS|C");
}

#[test]
fn a_rejected_character_puts_the_cursor_back() {
    assert_eq!(after_set_text("12x|34", "1234"), "12|34");
}

#[test]
fn unrelated_text_keeps_the_cursor_in_range_and_between_graphemes() {
    assert_eq!(after_set_text("abcd|ef", "x"), "x|");
    assert_eq!(after_set_text("a|b", "e\u{301}日本"), "e\u{301}|日本");
    assert_eq!(after_set_text("a|b", ""), "|");
}

#[test]
fn set_cursor_never_lands_inside_a_grapheme() {
    let field = field("|e\u{301}x");
    field.set_cursor(2);
    assert_eq!(marked(&field), "e\u{301}|x");
    field.set_cursor(usize::MAX);
    assert_eq!(marked(&field), "e\u{301}x|");
}

#[test]
fn a_listener_that_rewrites_the_text_starts_from_the_new_cursor() {
    let field = field("A|C");
    let _upper_case = field.on_edit({
        let field = field.clone();
        move |text| field.set_text(&text.to_uppercase())
    });
    field.perform_edit_with_cursor("AbC", 2);
    assert_eq!(marked(&field), "AB|C");
}

#[test]
fn the_cursor_stays_between_its_digits_when_separators_move() {
    assert_eq!(after_set_text("00001| 9999", "0000 1999 9"), "0000 1|999 9");
    assert_eq!(after_set_text("(555) 1|9234", "(555) 192-34"), "(555) 1|92-34");
    assert_eq!(after_set_text("00001|x9999", "0000x1999x9"), "0000x1|999x9");
    assert_eq!(after_set_text("deß|8 9", "DESS 89"), "DESS| 89");
}

#[test]
fn the_cursor_stays_behind_punctuation_that_the_user_typed() {
    assert_eq!(after_set_text("12,3.|45", "123.45"), "123.|45");
    assert_eq!(after_set_text("1,.|234", "1.234"), "1.|234");
}

#[test]
fn the_cursor_keeps_its_place_when_a_rule_also_drops_digits() {
    assert_eq!(after_set_text("129|34 5678", "1293 4567"), "129|3 4567");
    assert_eq!(after_set_text("0,01|2,345", "12,345"), "1|2,345");
    assert_eq!(after_set_text("001|23456", "123,456"), "1|23,456");
}

#[test]
fn deleting_a_separator_that_comes_back_passes_it() {
    let after_deletion = |before: &str, cursor| {
        let field = field(before);
        field.perform_edit_with_cursor("4700", cursor);
        field.set_text("4,700");
        marked(&field)
    };
    assert_eq!(after_deletion("4,|700", 1), "4|,700");
    assert_eq!(after_deletion("4|,700", 1), "4,|700");
}
