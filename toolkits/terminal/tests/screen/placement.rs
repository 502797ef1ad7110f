use binding_terminal::TestTerminal;
use binding_views::prelude::*;

use crate::support::*;

fn weighted(text: &str, weight: u16) -> TextView {
    with(label(text), |view| view.set_weight(weight))
}

#[test]
fn padding_surrounds_a_view_and_gives_way_before_its_content() {
    let padded = with(label("ab"), |view| view.set_padding(2, 1));
    padded.set_padding_bottom(0);
    let root = column_of(&[&row_of(&[&padded, &label("|")]), &label("end")]);
    assert_eq!(render(&root, 20, 9), "       |\n  ab\nend");
    assert_eq!(render(&padded, 1, 9), "\na\nb");
}

#[test]
fn a_click_on_padding_is_a_click_on_the_view() {
    let gift = with(check_box(""), |view| view.set_padding(2, 1));
    TestTerminal::with_root(&gift, 20, 9).click(0, 0);
    assert!(gift.checked());
}

#[test]
fn a_column_places_each_child_by_its_alignment() {
    let buttons = [None, Some(Align::Center), Some(Align::End), Some(Align::Fill)]
        .map(|align| with(button("a"), |view| view.set_align(align)));
    let root = column_of(&[&buttons[0], &buttons[1], &buttons[2], &buttons[3]]);
    assert_eq!(render(&root, 9, 9), "[ a ]\n  [ a ]\n    [ a ]\n[   a   ]");
}

#[test]
fn each_line_of_text_is_aligned() {
    let text = with(label("one three a"), |view| view.set_align(Some(Align::End)));
    assert_eq!(render(&text, 6, 9), "   one\n three\n     a");
}

#[test]
fn a_row_places_each_child_by_its_vertical_alignment() {
    let at = |align| with(label("x"), |view| view.set_vertical_align(Some(align)));
    let row = row_of(&[&label("1\n2\n3"), &at(Align::Center), &at(Align::End)]);
    assert_eq!(render(&column_of(&[&row]), 9, 9), "1\n2 x\n3   x");
}

#[test]
fn the_root_is_placed_within_the_screen() {
    let root = label("x");
    root.set_align(Some(Align::Center));
    root.set_vertical_align(Some(Align::Center));
    assert_eq!(render(&root, 5, 3), "\n  x");
}

#[test]
fn a_fixed_size_wins_over_content_stretching_and_weight() {
    let name = with(field("abc"), |view| view.set_width(Some(5)));
    name.set_weight(1);
    let cut = with(column_of(&[&label("1"), &label("2\n3")]), |view| view.set_height(Some(2)));
    let root = column_of(&[&row_of(&[&name, &label("|")]), &cut, &label("end")]);
    assert_eq!(render(&root, 30, 9), "abc   |\n1\n2\nend");
}

#[test]
fn a_fixed_width_leaves_its_neighbours_a_cell() {
    let wide = with(label("a"), |view| view.set_width(Some(99)));
    assert_eq!(render(&row_of(&[&wide, &label("b")]), 6, 1), "a    b");
}

#[test]
fn weights_divide_what_is_left_whatever_their_content() {
    let row = row_of(&[&weighted("aa aa", 1), &weighted("b", 2), &label("c")]);
    assert_eq!(render(&row, 12, 9), "aa  b      c\naa");
}

#[test]
fn a_weight_takes_spare_room_from_a_field() {
    let row = row_of(&[&field("a"), &weighted("b", 1)]);
    assert_eq!(render(&row, 60, 1), format!("{:21}b", "a"));
}

#[test]
fn a_weight_in_a_nested_column_pushes_a_footer_to_the_foot_of_the_screen() {
    let root = column_of(&[&column_of(&[&weighted("body", 1)]), &label("foot")]);
    assert_eq!(render(&root, 9, 4), "body\n\n\nfoot");
}

#[test]
fn a_weight_never_cuts_off_rows_that_cannot_scroll() {
    let root = column_of(&[&weighted("a", 9), &weighted("1\n2\n3", 1)]);
    assert_eq!(render(&root, 9, 5), "a\n\n1\n2\n3");
}
