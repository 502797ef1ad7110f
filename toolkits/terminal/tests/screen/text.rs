use crate::support::*;

fn shown(text: &str, width: u16) -> String {
    render(&label(text), width, 20)
}

#[test]
fn line_endings_break_the_line() {
    assert_eq!(shown("a\nb\r\n\nc\u{2028}\td", 9), "a\nb\n\nc\n    d");
}

#[test]
fn long_text_wraps_between_words() {
    assert_eq!(shown("one two   three well-kept", 7), "one two\nthree\nwell-\nkept");
    assert_eq!(shown("日本語。日本", 6), "日本\n語。日\n本");
}

#[test]
fn a_word_longer_than_the_row_breaks_between_graphemes() {
    assert_eq!(shown("a bcde\u{301}fghij", 4), "a\nbcde\u{301}\nfghi\nj");
    assert_eq!(shown("👩‍👩‍👧👩‍👩‍👧", 3), "👩‍👩‍👧\n👩‍👩‍👧");
}

fn limited(text: &str, width: u16, lines: u16) -> String {
    let view = with(label(text), |view| view.set_max_lines(Some(lines)));
    render(&column_of(&[&view, &label("-")]), width, 20)
}

#[test]
fn text_beyond_the_most_lines_gives_way_to_an_ellipsis() {
    assert_eq!(limited("one two three four", 9, 1), "one two …\n-");
    assert_eq!(limited("a verylongword", 9, 0), "a verylo…\n-");
    assert_eq!(limited("one two three four", 7, 2), "one two\nthree …\n-");
    assert_eq!(limited("日本語日本語", 6, 1), "日本…\n-");
    assert_eq!(limited("abc", 1, 1), "…\n-");
}

#[test]
fn a_line_that_is_left_out_shows_as_an_ellipsis_and_takes_no_width() {
    assert_eq!(limited("a\n\nb", 9, 2), "a\n…\n-");
    let view = with(label("one\r\na longer line"), |view| view.set_max_lines(Some(1)));
    assert_eq!(render(&row_of(&[&view, &label("-")]), 20, 3), "one… -");
}

#[test]
fn text_that_just_fits_the_most_lines_has_no_ellipsis() {
    assert_eq!(limited("one two six\n", 7, 2), "one two\nsix\n-");
    assert_eq!(limited("", 7, 1), "\n-");
}

#[test]
fn an_escape_sequence_is_shown_harmless() {
    assert_eq!(shown("\x1b[2Ja\rb\u{2068}c\u{2069}", 20), "\u{fffd}[2Ja\u{fffd}bc");
}

#[test]
fn no_view_shows_a_control_character() {
    let bidi = ('\u{202a}'..='\u{202e}').chain('\u{2066}'..='\u{2069}');
    for control in ('\0'..' ').chain('\x7f'..='\u{9f}').chain(bidi).filter(|c| *c != '\n') {
        // Next to characters that join their neighbours into one grapheme.
        let text = format!("<\u{600}{control}\u{301}>");
        let hinted = field("");
        hinted.set_hint(&text);
        let root =
            column_of(&[&label(&text), &field(&text), &hinted, &button(&text), &check_box(&text)]);
        let screen = render(&root, 20, 9);
        assert!(!screen.contains(control), "{screen:?}");
        assert_eq!(screen.matches('>').count(), 5, "{screen:?}");
    }
}

#[test]
fn a_newline_in_a_one_line_view_shows_as_a_space() {
    assert_eq!(render(&column_of(&[&field("a\nb"), &button("c\r\nd")]), 20, 9), "a b\n[ c d ]");
}
