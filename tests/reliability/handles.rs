//! How the shared handles compare, print and answer.

use std::collections::HashMap;

use binding::ListChange;
use binding::prelude::*;
use binding::tasks::{Gone, TestClock};

use crate::recording::{Widget, calls, record};
use crate::support::List;

#[track_caller]
fn assert_equal_by_identity<T: Clone + PartialEq>(new: fn() -> T) {
    let (one, other) = (new(), new());
    assert!(one == one.clone() && one != other);
}

#[test]
fn a_handle_is_equal_to_its_clones_and_to_nothing_else() {
    assert_equal_by_identity(ObservableField::<u8>::default);
    assert_equal_by_identity(LiveData::<u8>::default);
    assert_equal_by_identity(ObservableList::<u8>::new);
    assert_equal_by_identity(LiveList::<u8>::default);
    assert_equal_by_identity(ObservableMap::<u8, u8>::new);
    assert_equal_by_identity(Events::<u8>::new);
    assert_equal_by_identity(Lifecycle::new);
    assert_equal_by_identity(TaskScope::new);
    assert_equal_by_identity(Command::default);
}

#[test]
fn an_observable_prints_as_its_value() {
    let field = ObservableField::new("a");
    let derived = field.live_data().map(|text| text.repeat(2));
    assert_eq!(format!("{field} {field:?} {derived} {derived:?}"), r#"a "a" aa "aa""#);
    let (list, map) = (ObservableList::from(vec![1]), ObservableMap::from([(2, 3)]));
    assert_eq!(format!("{list:?} {:?} {map:?}", list.live()), "[1] [1] {2: 3}");
}

#[test]
fn other_handles_print_their_state() {
    let (field, events) = (ObservableField::new(0), Events::new());
    let remote = Remote::new(field.clone());
    events.send(());
    assert_eq!(format!("{remote:?}"), "Remote { is_gone: false }");
    assert_eq!(format!("{events:?}"), "Events { waiting: 1 }");
    assert_eq!(format!("{:?}", Lifecycle::new()), "Lifecycle(Initialized)");
    assert_eq!(format!("{:?}", TestClock::install()), "TestClock { elapsed: 0ns, .. }");
    assert_eq!(format!("{:?}", TaskScope::new()), "TaskScope { tasks: 0 }");
    assert_eq!(format!("{:?}", Command::default()), "Command { is_running: false, error: None }");
}

#[test]
fn the_parts_of_a_layout_print_their_state() {
    bind! { struct Inner(); <Widget /> }
    bind! {
        struct Outer();
        <Widget><stub Inner id=inner /><List id=list items={[1, 2]}> |_| <Widget /> </List></Widget>
    }
    let binding = Outer::inflate();
    assert_eq!(format!("{:?}", binding.inner), "Stub { built: false }");
    assert_eq!(format!("{:?}", binding.list.rows()), "Rows { len: 2, .. }");
    assert_eq!(format!("{:?}", binding.list.row(1)), "RecycledRow { index: Some(1), .. }");
}

#[test]
fn a_refused_post_says_why() {
    assert_eq!(Gone.to_string(), "the target of the post is gone");
}

#[test]
fn a_map_contains_only_its_keys() {
    let map = ObservableMap::from([(1, ())]);
    assert_eq!((map.contains_key(&1), map.contains_key(&2), map.is_empty()), (true, false, false));
    map.remove(&1);
    assert!(map.is_empty());
}

#[test]
fn a_map_is_made_from_a_hash_map() {
    let plain = HashMap::from([(1, 2), (3, 4)]);
    assert_eq!(HashMap::from_iter(ObservableMap::from(plain.clone())), plain);
}

#[test]
fn a_list_has_a_first_and_a_last_item_unless_it_is_empty() {
    let list = ObservableList::from(vec![1, 2, 3]);
    assert_eq!((list.first(), list.last()), (Some(1), Some(3)));
    list.clear();
    assert_eq!((list.first(), list.last()), (None, None));
}

#[test]
fn swapping_neighbours_is_one_move_and_swapping_an_item_with_itself_is_none() {
    let list = ObservableList::from(vec![1, 2, 3]);
    let _listener = list.on_changed(|change| record(format!("{change:?}")));
    list.swap(1, 2);
    list.swap(1, 1);
    assert_eq!(calls(), [format!("{:?}", ListChange::Moved { from: 2, to: 1 })]);
}

#[test]
fn collections_are_iterated_by_value_and_by_reference() {
    let (list, map) = (ObservableList::from(vec![1]), ObservableMap::from([(2, 3)]));
    let live = list.live();
    assert!(live.contains(&1) && !live.contains(&2));
    let items = [(&live).into_iter(), live.into_iter(), (&list).into_iter(), list.into_iter()];
    assert_eq!(items.map(Vec::from_iter), [[1]; 4]);
    assert_eq!([(&map).into_iter(), map.into_iter()].map(Vec::from_iter), [[(2, 3)]; 2]);
}
