//! What a list view is told, and when.

use binding::prelude::*;
use binding::toolkit::{Recycler, Rows};

use crate::recording::{NO_CALLS, Widget, calls, frame, record};
use crate::support::{List, arm, through};

bind! {
    struct Numbers(numbers: ObservableList<i64>, chosen: Option<i64> = None);
    <List items={numbers} selected<=>{chosen}> |number| <Widget number={number} /> </List>
}

#[test]
fn a_view_is_given_its_rows_once() {
    #[derive(Clone, Default)]
    struct Told;
    impl Recycler for Told {
        type Row = Widget;

        fn set_rows(&self, rows: Rows<Widget>) {
            record(format!("{} rows", rows.len()));
        }
    }
    bind! {
        struct Once(numbers: Vec<i64>);
        <Told items={numbers}> |number| <Widget number={number} /> </Told>
    }
    let binding = Once::inflate(vec![1]);
    assert_eq!(calls(), ["1 rows"]);
    binding.set_numbers(vec![1, 2]);
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn a_view_hears_of_the_selection_and_of_the_items_only_when_they_change() {
    let numbers = ObservableList::from(vec![1, 2]);
    let binding = Numbers::inflate(numbers.clone());
    let rows = binding.root().rows();
    let _listeners = [
        rows.on_selected(|index| record(format!("selected {index:?}"))),
        rows.on_changed(|_| record("changed")),
    ];
    binding.set_chosen(Some(2));
    assert_eq!(frame(), ["selected Some(1)"]);
    numbers.push(3);
    assert_eq!(frame(), ["changed"]);
    numbers.set(0, 7);
    assert_eq!(frame(), NO_CALLS);
    numbers.remove(0);
    assert_eq!(frame(), ["changed", "selected Some(0)"]);
    rows.select(Some(0));
    assert_eq!(calls(), NO_CALLS);
    rows.select(Some(2));
    assert_eq!((calls(), binding.chosen()), (vec!["selected None".to_owned()], None));
}

#[test]
fn a_row_that_is_bound_just_past_the_end_is_unbound() {
    let binding = Numbers::inflate(ObservableList::from(vec![1]));
    let (rows, row) = (binding.root().rows(), binding.root().row(0));
    assert_eq!((rows.is_empty(), row.index()), (false, Some(0)));
    row.bind(1);
    assert_eq!(row.index(), None);
    binding.numbers().clear();
    frame();
    assert!(rows.is_empty());
}

#[test]
fn invalidating_reaches_the_rows() {
    let binding = Numbers::inflate(ObservableList::from(vec![1]));
    let _row = binding.root().row(0);
    binding.invalidate_all();
    assert_eq!(frame(), ["number 1"]);
}

#[test]
fn a_row_that_is_dropped_by_its_own_attribute_sets_no_further_one() {
    bind! {
        struct Pairs(count: i64);
        <List items={[()]}> |_| <Widget number={through("number", count)} text={count} /> </List>
    }
    let binding = Pairs::inflate(1);
    let row = binding.root().row(0);
    arm("number", move || drop(row));
    binding.set_count(2);
    assert_eq!(frame(), ["number 2"]);
}

#[test]
fn a_view_is_never_told_to_select_an_item_of_which_it_has_not_heard() {
    bind! {
        struct Growing(numbers: ObservableList<i64>, chosen: [Option<i64>; 1] = [None]);
        <List items={numbers} selected<=>{chosen[through("selected", 0)]}> |_| <Widget /> </List>
    }
    let numbers = ObservableList::from(vec![1]);
    let binding = Growing::inflate(numbers.clone());
    let rows = binding.root().rows();
    let told = rows.clone();
    let _listener = rows.on_selected(move |index| assert!(index < Some(told.len())));
    arm("selected", move || numbers.push(2));
    binding.set_chosen([Some(2)]);
    frame();
    assert_eq!((rows.len(), rows.selected()), (2, Some(1)));
}
