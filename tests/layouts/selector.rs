use std::rc::Rc;

use binding::Selector;
use binding::prelude::*;
use binding::toolkit::Adopt;

use crate::recording::{NO_CALLS, Widget, frame};
use crate::recycling::List;

impl Adopt<List> for Widget {
    fn adopt(_: &List) -> Self {
        Self::default()
    }
}

#[derive(Bindable, Default)]
struct Menu {
    current: i64,
    chosen: Option<i64>,
}

#[test]
fn a_change_of_a_property_reaches_the_two_rows_concerned() {
    bind! {
        struct Marked(menu: MenuModel);
        <Widget>
            let current = Selector::new(menu.current.live_data());
            let chosen = Selector::new(menu.chosen.live_data());
            for at in 0..100_i64 { <Widget flag={current.is(at)} /> <Widget flag={chosen.is(at)} /> }
        </Widget>
    }
    let menu = MenuModel::default();
    let _binding = Marked::inflate(menu.clone());
    menu.current.set(7);
    assert_eq!(frame(), ["flag false", "flag true"]);
    menu.chosen.set(Some(3));
    assert_eq!(frame(), ["flag true"]);
    menu.chosen.set(Some(500));
    assert_eq!(frame(), ["flag false"]);
    menu.chosen.set(None);
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn it_follows_the_selection_of_a_list_view() {
    bind! {
        struct Marked(menu: MenuModel, selector: Selector<Option<i64>>);
        <List items={0..9_i64} selected<=>{menu.chosen}> |at| <Widget flag={selector.is(at)} /> </List>
    }
    let menu = MenuModel::default();
    let binding = Marked::inflate(menu.clone(), Selector::new(menu.chosen.live_data()));
    let _rows = Vec::from_iter((0..9).map(|at| binding.root().row(at)));
    binding.root().rows().select(Some(2));
    assert_eq!(frame(), ["flag true"]);
    binding.root().rows().select(Some(5));
    assert_eq!(frame(), ["flag false", "flag true"]);
}

#[test]
fn it_follows_a_list_view_through_its_id() {
    bind! {
        struct Marked(chosen: Option<i64> = None);
        <Widget>
            <List id=list items={0..9_i64} selected<=>{chosen}> |_| </List>
            let selector = Selector::new(list.selected.live_data());
            for at in 0..9_i64 { <Widget flag={selector.is(at)} /> }
        </Widget>
    }
    let binding = Marked::inflate();
    binding.list.rows().select(Some(2));
    assert_eq!(frame(), ["flag true"]);
    binding.set_chosen(Some(5));
    assert_eq!(frame(), ["flag false", "flag true"]);
}

#[test]
fn it_follows_a_derived_value() {
    bind! {
        struct Tens(number: ObservableField<i64>);
        <Widget>
            let tens = Selector::new(number.live_data().map(|number| number / 10));
            for at in 0..100_i64 { <Widget flag={tens.is(at)} /> }
        </Widget>
    }
    let number = ObservableField::new(0);
    let _binding = Tens::inflate(number.clone());
    number.set(5);
    assert_eq!(frame(), NO_CALLS);
    number.set(25);
    assert_eq!(frame(), ["flag false", "flag true"]);
}

#[test]
fn a_value_that_is_derived_from_the_answer_is_up_to_date_at_once() {
    let current = ObservableField::new(1);
    let selector = Selector::new(current.clone());
    let is_two = LiveData::computed(move || selector.is(2));
    assert!(!is_two.get());
    current.set(2);
    assert!(is_two.get());
}

#[test]
fn the_keys_of_rows_that_have_gone_are_dropped() {
    bind! {
        struct Marked(keys: ObservableList<Rc<i64>>, selector: Selector<Option<Rc<i64>>>);
        <Widget>for key in keys { <Widget flag={selector.is(key)} /> }</Widget>
    }
    let (key, selector) = (Rc::new(1), Selector::new(ObservableField::new(None)));
    let binding = Marked::inflate(vec![key.clone(); 2].into(), selector.clone());
    binding.keys().clear();
    frame();
    assert!(!selector.is(key.clone()));
    assert_eq!(Rc::strong_count(&key), 1);
}
