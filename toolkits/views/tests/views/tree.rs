use binding::toolkit::{Container, Position};
use binding_views::prelude::*;
use binding_views::{AsView, Kind, View};

fn column_of_three() -> (Column, [View; 3]) {
    let column = Column::default();
    let children = [(); 3].map(|()| TextView::default().as_view());
    children.iter().for_each(|child| column.push(child));
    (column, children)
}

#[test]
fn handles_are_equal_by_identity() {
    let button = Button::default();
    assert_eq!(button, button.clone());
    assert_ne!(button, Button::default());
    assert_eq!(button.as_view(), button.clone().as_view());
    assert_eq!(button.as_view().kind(), Kind::Button(button));
}

#[test]
fn children_are_inserted_and_removed_at_their_places() {
    let (column, [a, b, c]) = column_of_three();
    column.remove_child(0, &a);
    assert_eq!(a.parent(), None);
    column.insert_child(Position::new(1, Some(&b)), &a);
    assert_eq!(a.parent(), Some(column.as_view()));
    assert_eq!(column.children(), [b, a, c]);
}

#[test]
fn a_moved_child_ends_up_at_the_given_index() {
    let (column, [a, b, c]) = column_of_three();
    column.move_child(0, Position::new(2, Some(&c)), &a);
    assert_eq!(column.children(), [b.clone(), c.clone(), a.clone()]);
    column.move_child(1, Position::new(0, None), &c);
    assert_eq!(column.children(), [c, b, a]);
}

#[test]
fn a_view_has_one_parent() {
    let (column, [a, b, c]) = column_of_three();
    let row = Row::default();
    row.push(&a);
    column.remove_child(0, &a);
    column.remove_child(2, &c);
    assert_eq!(column.children(), [b]);
    assert_eq!(a.parent(), Some(row.as_view()));
}

#[test]
fn a_child_does_not_keep_its_parent_alive() {
    let (column, [a, ..]) = column_of_three();
    drop(column);
    assert_eq!(a.parent(), None);
}

#[test]
#[should_panic = "a view cannot be put inside itself"]
fn a_cycle_of_containers_is_refused() {
    let (column, row) = (Column::default(), Row::default());
    column.push(&row);
    row.push(&column);
}

#[test]
fn debug_output_shows_the_tree_but_no_secret() {
    let (column, field) = (Column::default(), EditText::default());
    column.push(&field);
    field.set_text("hunter2");
    assert!(format!("{column:?}").contains("hunter2"));
    field.set_secret(true);
    assert!(!format!("{column:?}").contains("hunter2"));
}
