use binding_terminal::TestTerminal;

use crate::support::*;

#[test]
fn a_hidden_view_takes_neither_room_nor_spacing() {
    let hidden = label("hidden");
    hidden.set_visible(false);
    let root = column_of(&[&label("a"), &hidden, &label("b")]);
    root.set_spacing(1);
    assert_eq!(render(&root, 9, 9), "a\n\nb");
    root.set_visible(false);
    assert_eq!(render(&root, 9, 9), "");
}

#[test]
fn a_row_is_as_tall_as_its_tallest_child() {
    let row = row_of(&[&label("a\nbb"), &check_box(""), &button("Ok")]);
    assert_eq!(render(&column_of(&[&row, &label("end")]), 20, 9), "a  [ ] [ Ok ]\nbb\nend");
}

#[test]
fn fields_share_what_a_row_has_left_over() {
    let row = row_of(&[&field("a"), &column_of(&[&field("b")]), &button("Ok")]);
    assert_eq!(render(&row, 68, 1), format!("{:31}{:31}[ Ok ]", "a", "b"));
}

#[test]
fn a_shortage_falls_on_the_widest_child() {
    let row = row_of(&[&label("one two three"), &button("Ok")]);
    assert_eq!(render(&row, 14, 9), "one two [ Ok ]\nthree");
}

#[test]
fn gaps_and_brackets_give_way_before_content() {
    let row = row_of(&[&label("a"), &button("b"), &label("c")]);
    row.set_spacing(u16::MAX);
    assert_eq!(render(&row, 3, 1), "abc");
}

#[test]
fn every_small_size_can_be_drawn_and_used() {
    for (width, height) in (0..14).flat_map(|width| (0..4).map(move |height| (width, height))) {
        let (name, agree) = (field("日本"), check_box("同意"));
        let row = row_of(&[&label("名前 name"), &name, &row_of(&[]), &agree]);
        let root = column_of(&[&row, &button("👩‍👩‍👧")]);
        let mut terminal = TestTerminal::with_root(&root, width, height);
        terminal.type_text("語\t \t").click(width, height);

        assert!(terminal.text().lines().count() <= height.into());
        assert_eq!((name.text().as_str(), agree.checked()), ("日本語", true));
    }
}
