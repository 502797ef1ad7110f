use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use binding::ListChange::{self, Changed, Inserted, Moved, Removed};
use binding::MapChange;
use binding::prelude::*;

use crate::recording::{NO_CALLS, Widget, frame};

pub fn changes<T>(list: &ObservableList<T>, change: impl FnOnce()) -> Vec<ListChange> {
    let heard = Rc::new(RefCell::new(Vec::new()));
    let log = heard.clone();
    let _listener = list.on_changed(move |change| log.borrow_mut().push(change));
    change();
    heard.take()
}

#[test]
fn insertions_are_reported_with_their_range() {
    let list = ObservableList::new();
    assert_eq!(changes(&list, || list.push(1)), [Inserted { index: 0, count: 1 }]);
    assert_eq!(changes(&list, || list.insert(0, 0)), [Inserted { index: 0, count: 1 }]);
    assert_eq!(changes(&list, || list.extend([2, 3])), [Inserted { index: 2, count: 2 }]);
}

#[test]
fn removals_are_reported_and_removing_nothing_is_not() {
    let list = ObservableList::from_iter(0..7);
    assert_eq!(changes(&list, || assert_eq!(list.remove(0), 0)), [Removed { index: 0, count: 1 }]);
    assert_eq!(changes(&list, || assert!(list.remove_item(&1))), [Removed { index: 0, count: 1 }]);
    assert_eq!(changes(&list, || assert!(!list.remove_item(&1))), []);
    assert_eq!(
        changes(&list, || assert_eq!(list.drain(1..=3), [3, 4, 5])),
        [Removed { index: 1, count: 3 }]
    );
    assert_eq!(changes(&list, || list.clear()), [Removed { index: 0, count: 2 }]);
    assert_eq!(changes(&list, || list.clear()), []);
}

#[test]
fn overwriting_gives_the_old_item_and_is_reported_even_if_equal() {
    let list = ObservableList::from(vec!["a"]);
    assert_eq!(
        changes(&list, || assert_eq!(list.set(0, "a"), "a")),
        [Changed { index: 0, count: 1 }]
    );
}

#[test]
fn moves_are_reported_as_moves() {
    let list = ObservableList::from(vec![1, 2, 3, 0]);
    assert_eq!(changes(&list, || list.sort()), [Moved { from: 3, to: 0 }]);
    assert_eq!(changes(&list, || list.sort()), []);
    assert_eq!(changes(&list, || list.move_item(0, 2)), [Moved { from: 0, to: 2 }]);
    assert_eq!(changes(&list, || list.retain(|item| *item != 2)), [Removed { index: 1, count: 1 }]);
}

/// One random operation, on items that are often equal.
pub fn mutate(list: &ObservableList<i64>, random: &mut fastrand::Rng) {
    let (len, item) = (list.len(), random.i64(0..30));
    let (a, b) = (random.usize(..len.max(1)), random.usize(..len.max(1)));
    match random.u8(..if len == 0 { 3 } else { 12 }) {
        0 => list.insert(random.usize(..=len), item),
        1 => list.extend((0..4).map(|_| random.i64(0..30))),
        2 => list.replace((0..random.usize(..12)).map(|_| random.i64(0..8)).collect()),
        3 => _ = list.remove(a),
        4 => _ = list.set(a, item),
        5 => list.swap(a, b),
        6 => list.move_item(a, b),
        7 => list.retain(|other| other % 7 != item % 7),
        8 => list.sort_by_key(|other| other * item % 11),
        9 => list.reverse(),
        10 => _ = list.drain(a.min(b)..a.max(b)),
        _ => list.push(item),
    }
}

#[test]
fn the_changes_of_any_operation_turn_the_old_list_into_the_new() {
    let mut random = fastrand::Rng::with_seed(1);
    let list = ObservableList::new();
    for _ in 0..20_000 {
        let mut copy: Vec<_> = list.iter().map(Some).collect();
        for change in changes(&list, || mutate(&list, &mut random)) {
            match change {
                Inserted { index, count } => _ = copy.splice(index..index, vec![None; count]),
                Removed { index, count } => _ = copy.drain(index..index + count),
                Changed { index, count } => copy[index..index + count].fill(None),
                Moved { from, to } => {
                    let item = copy.remove(from);
                    copy.insert(to, item);
                }
            }
        }
        assert_eq!(copy.len(), list.len());
        assert!(copy.iter().zip(&list).all(|(kept, item)| kept.is_none_or(|kept| kept == item)));
    }
}

#[test]
fn changes_that_a_listener_makes_reach_the_others_in_order() {
    let list = ObservableList::new();
    let inner = list.clone();
    let _limit = list.on_changed(move |_| inner.truncate(1));
    list.push(1);
    assert_eq!(
        changes(&list, || list.push(2)),
        [Inserted { index: 1, count: 1 }, Removed { index: 1, count: 1 }]
    );
}

#[test]
#[should_panic(expected = "the index is 2, but the observable list has 1 items")]
fn an_index_past_the_end_names_the_length() {
    ObservableList::from(vec![1]).insert(2, 0);
}

#[test]
fn a_map_reports_each_key_that_is_set_or_really_removed_and_keeps_their_order() {
    let map = ObservableMap::new();
    let heard = Rc::new(RefCell::new(Vec::new()));
    let log = heard.clone();
    let _listener = map.on_changed(move |change| log.borrow_mut().push(*change));

    map.extend([('z', 1), ('a', 2), ('m', 3), ('b', 4)]);
    assert_eq!(map.insert('z', 1), Some(1));
    assert_eq!(heard.take(), ['z', 'a', 'm', 'b', 'z'].map(MapChange::Set));
    assert_eq!(map.keys().collect::<String>(), "zamb");

    assert_eq!((map.remove(&'q'), map.remove(&'a')), (None, Some(2)));
    map.retain(|_, value| *value > 1);
    assert_eq!(heard.take(), ['a', 'z'].map(MapChange::Removed));
    map.clear();
    map.clear();
    assert_eq!(heard.take(), [MapChange::Cleared]);
}

#[derive(Bindable, Clone, Debug, Default, PartialEq)]
struct Shop {
    #[bindable(list)]
    names: Vec<String>,
    #[bindable(map)]
    stock: HashMap<String, i64>,
    #[bindable(map)]
    sorted: BTreeMap<u8, u8>,
}

bind! {
    struct Shelf(shop: ShopModel, index: i32 = 0);
    <Widget id=name text<=>{shop.names[index]}>
        <Widget id=nails number<=>{shop.stock["nails"]} flag={shop.stock.contains_key("glue")} />
    </Widget>
}

#[test]
fn a_read_by_key_follows_that_key_alone_even_while_it_is_missing() {
    let shop = ShopModel::default();
    let binding = Shelf::inflate(shop.clone());
    shop.stock.insert("screws".into(), 1);
    assert!(!binding.has_pending_bindings());
    shop.stock.insert("nails".into(), 5);
    assert_eq!(frame(), ["number 5"]);
    shop.stock.clear();
    assert_eq!(frame(), ["number 0"]);
}

#[test]
fn items_are_places_and_a_missing_index_shows_nothing_and_takes_no_write() {
    let shop = Shop { names: vec!["a".into()], ..Shop::default() }.into_model();
    let binding = Shelf::inflate(shop.clone());
    binding.name.type_text("b");
    binding.nails.drag_to(3);
    assert_eq!((shop.names.to_vec(), shop.stock.get("nails")), (vec!["b".to_owned()], Some(3)));
    assert_eq!(frame(), NO_CALLS);

    for missing in [-1, 1] {
        binding.set_index(missing);
        frame();
        assert_eq!(binding.name.text(), "");
        binding.name.type_text("lost");
        assert_eq!(shop.names.to_vec(), ["b"]);
    }
}

#[test]
fn assign_reports_only_what_differs_in_collections() {
    let mut plain = Shop {
        names: vec!["a".into()],
        stock: HashMap::from([("nails".into(), 1)]),
        ..Shop::default()
    };
    let shop = plain.clone().into_model();
    let ids = Rc::new(RefCell::new(Vec::new()));
    let log = ids.clone();
    let _listener = shop.on_property_changed(move |id| log.borrow_mut().push(id));
    plain.names.push("b".into());
    plain.sorted.insert(1, 1);
    assert_eq!(
        changes(&shop.names, || shop.assign(plain.clone())),
        [Inserted { index: 1, count: 1 }]
    );
    assert_eq!(ids.take(), [Shop::BR.names, Shop::BR.sorted]);
    assert_eq!(shop.snapshot(), plain);
}

#[test]
fn items_with_no_traits_do_not_stop_the_derive() {
    struct Opaque;
    #[derive(Bindable)]
    struct Bag<T: 'static> {
        #[bindable(list)]
        opaque: Vec<Opaque>,
        #[bindable(list)]
        generic: Vec<T>,
    }
    let bag = Bag { opaque: vec![Opaque], generic: vec![Opaque] }.into_model();
    assert_eq!(bag.opaque.len() + bag.generic.len(), 2);
}

#[test]
fn filtered_and_sorted_views_follow_the_list_and_what_their_rules_read() {
    let (list, least) = (ObservableList::from(vec![3, 9, 1]), ObservableField::new(2));
    let bound = least.clone();
    let shown = list.filtered(move |item| *item >= bound.get()).sorted_by(|a, b| b.cmp(a));
    assert_eq!(shown.to_vec(), [9, 3]);
    list.push(5);
    assert_eq!(shown.to_vec(), [9, 5, 3]);
    least.set(10);
    assert!(shown.is_empty() && !list.is_empty());
    least.set(0);
    assert_eq!(shown.sorted_by_key(|item| *item).to_vec(), [1, 3, 5, 9]);
}

#[test]
fn a_change_that_a_filter_hides_does_not_reach_its_readers() {
    bind! {
        struct Count(shown: LiveList<i64>);
        <Widget text={shown.len()} />
    }
    let list = ObservableList::from(vec![1]);
    let _binding = Count::inflate(list.filtered(|item| *item > 0));
    list.push(-1);
    assert_eq!(frame(), NO_CALLS);
    list.push(2);
    assert_eq!(frame(), ["text 2"]);
}
