use crate::support::*;

#[test]
fn a_frame_holds_its_children_and_their_padding() {
    let frame = with(frame_of("Hi", &[&label("a"), &label("b")]), |view| view.set_padding(1, 0));
    assert_eq!(render(&column_of(&[&frame]), 8, 9), "┌ Hi ──┐\n│ a    │\n│ b    │\n└──────┘");
}

#[test]
fn frames_in_a_row_are_as_wide_as_their_titles_and_equally_tall() {
    let row = row_of(&[&frame_of("日本", &[]), &frame_of("", &[&label("a\nb")])]);
    assert_eq!(
        render(&column_of(&[&row]), 20, 9),
        "┌ 日本 ┐ ┌─┐\n│      │ │a│\n│      │ │b│\n└──────┘ └─┘"
    );
}

#[test]
fn the_title_and_then_the_border_give_way() {
    let frame = frame_of("Ti\x1btle", &[&label("a")]);
    assert_eq!(render(&frame, 8, 3), "┌ Ti�… ┐\n│a     │\n└──────┘");
    assert_eq!(render(&frame, 3, 3), "┌─┐\n│a│\n└─┘");
    assert_eq!(render(&frame, 1, 1), "a");
}
