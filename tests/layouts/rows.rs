use std::cell::RefCell;
use std::rc::Rc;

use allocation_counter::measure;
use binding::diagnostics;
use binding::prelude::*;
use binding::toolkit::{Adopt, Container, Position};

use crate::collections::mutate;
use crate::recording::{NO_CALLS, Widget, calls, frame, record};

#[derive(Bindable, Default)]
struct Item {
    id: i64,
    label: String,
}

fn item(id: i64) -> ItemModel {
    Item { id, label: id.to_string() }.into_model()
}

bind! {
    struct Keyed(items: ObservableList<ItemModel>);
    <Widget>for item in items, key = item.id { <Widget text={item.label} /> }</Widget>
}

bind! {
    struct Unkeyed(items: ObservableList<ItemModel>);
    <Widget>for item in items { <Widget text={item.label} /> }</Widget>
}

fn assert_smallest_changes<B>(inflate: fn(ObservableList<ItemModel>) -> B) {
    let items = ObservableList::from_iter((0..10_000).map(item));
    let _binding = inflate(items.clone());
    items.push(item(10_000));
    assert_eq!(frame(), ["new", "insert 10000", "text 10000"]);
    items.swap(1, 9_998);
    assert_eq!(frame(), ["move 9998 1", "move 2 9998"]);
    items.get(5).unwrap().label.set("five".into());
    assert_eq!(frame(), ["text five"]);
    items.set(6, Item { id: 6, label: "six".into() }.into_model());
    assert_eq!(frame(), ["text six"]);
    items.remove(7);
    assert_eq!(frame(), ["remove 7"]);
}

#[test]
fn among_ten_thousand_keyed_rows_only_what_changed_is_touched() {
    assert_smallest_changes(Keyed::inflate);
}

#[test]
fn among_ten_thousand_unkeyed_rows_only_what_changed_is_touched() {
    assert_smallest_changes(Unkeyed::inflate);
}

#[test]
fn a_plain_vec_is_compared_by_value() {
    bind! {
        struct Numbers(numbers: Vec<i64>);
        <Widget>for number in &numbers { <Widget text={number} /> }</Widget>
    }
    let binding = Numbers::inflate(vec![1]);
    binding.set_numbers(vec![0, 1, 2]);
    assert_eq!(frame(), ["new", "insert 0", "new", "insert 2", "text 0", "text 2"]);
    binding.set_numbers(vec![0, 7, 2]);
    assert_eq!(frame(), ["text 7"]);
    assert_eq!(binding.root().texts(), ["0", "7", "2"]);
}

#[test]
fn any_iterable_and_any_pattern_will_do() {
    bind! {
        struct Mixed(text: String, map: ObservableMap<char, u8>);
        <Widget>
            for (index, word) in text.split(' ').enumerate(), key = word { <Widget text={format!("{index}{word}")} /> }
            for _ in 0..map.len() { <Widget text="-" /> }
            for (key, value) in map { <Widget text={format!("{key}{value}")} /> }
        </Widget>
    }
    let binding = Mixed::inflate("a b".into(), ObservableMap::from([('z', 1), ('y', 2)]));
    assert_eq!(binding.root().texts(), ["0a", "1b", "-", "-", "z1", "y2"]);
    binding.map().insert('z', 3);
    assert_eq!(frame(), ["text z3"]);
    binding.set_text("b a".into());
    assert_eq!(frame(), ["move 1 0", "text 0b", "text 1a"]);
}

#[test]
fn a_row_that_goes_in_the_frame_in_which_its_item_changed_is_not_evaluated() {
    let items = ObservableList::from(vec![item(1)]);
    let _binding = Keyed::inflate(items.clone());
    items.get(0).unwrap().label.set("late".into());
    items.clear();
    assert_eq!(frame(), ["remove 0"]);
}

#[test]
fn items_that_share_a_key_both_show_and_one_warning_names_the_keys_place() {
    const LINE: u32 = line!() + 3;
    bind! {
        struct Shared(items: ObservableList<ItemModel>);
        <Widget>for item in items, key = item.id { <Widget text={item.label} /> }</Widget>
    }
    let reports = Rc::new(RefCell::new(Vec::new()));
    let log = reports.clone();
    let _handler =
        diagnostics::set_handler(move |report| log.borrow_mut().push(report.to_string()));
    let binding = Shared::inflate(ObservableList::from(vec![item(1), item(2)]));
    for id in [1, 3] {
        binding.items().push(item(id));
        frame();
    }
    assert_eq!(binding.root().texts(), ["1", "2", "1", "3"]);
    let expected = format!(
        "item 2 has the same `key` at {}:{LINE} as an earlier one, so their rows may be mixed up",
        file!()
    );
    assert_eq!(reports.take(), [expected]);
}

#[test]
fn a_row_edits_and_removes_its_own_item() {
    bind! {
        struct Editable(items: ObservableList<ItemModel>);
        <Widget>
            for item in items { <Widget text<=>{item.label} on_click={|| _ = items.remove_item(&item)} /> }
        </Widget>
    }
    let items = ObservableList::from_iter((0..3).map(item));
    let binding = Editable::inflate(items.clone());
    binding.root().child(0).click();
    frame();
    binding.root().child(0).type_text("one");
    assert_eq!(
        (items.len(), items.get(0).unwrap().label.get(), frame()),
        (2, "one".to_owned(), vec![])
    );
}

#[test]
fn a_filter_moves_no_row_that_stays() {
    bind! {
        struct Filtered(shown: LiveList<i64>);
        <Widget>for number in shown { <Widget text={number} /> }</Widget>
    }
    let list = ObservableList::from(vec![30, 10]);
    let binding = Filtered::inflate(list.filtered(|number| number % 2 == 0).sorted_by(i64::cmp));
    list.push(21);
    assert_eq!(frame(), NO_CALLS);
    list.push(20);
    assert_eq!(frame(), ["new", "insert 1", "text 20"]);
    assert_eq!(binding.root().texts(), ["10", "20", "30"]);
}

#[test]
fn refilling_a_thousand_times_returns_views_and_heap_to_where_they_were() {
    let items = ObservableList::new();
    let binding = Keyed::inflate(items.clone());
    let refill = |round: i64| {
        items.clear();
        items.extend((0..100).map(|id| item(1_000_000 + round * 100 + id)));
        drop(frame());
    };
    (0..3).for_each(refill);
    let first = binding.root().child(0).weak();
    refill(3);
    assert!(first.upgrade().is_none());
    let growth = measure(|| (4..1004).for_each(refill));
    assert_eq!((growth.count_current, growth.bytes_current), (0, 0));
}

bind! {
    struct Nested(a: ObservableList<i64>, b: ObservableList<i64>);
    <Widget>
        <Widget text="head" />
        for x in a {
            if x % 3 != 0 { <Widget text={x} /> }
            for y in b, key = y { if (x + y) % 4 == 0 { <Widget text={x * 100 + y} /><Widget text="," /> } }
        }
        for (at, x) in a.iter().enumerate(), key = x { <Widget text={format!("{at}:{x}")} /> }
        for y in b.to_vec() { <Widget text={y} /> }
        <Widget text="foot" />
    </Widget>
}

#[test]
fn after_any_operations_the_views_equal_those_of_a_fresh_layout() {
    let _quiet = diagnostics::set_handler(|_| {});
    let mut random = fastrand::Rng::with_seed(2);
    let lists = [ObservableList::new(), ObservableList::new()];
    let binding = Nested::inflate(lists[0].clone(), lists[1].clone());
    for step in 0..1500 {
        (0..random.u8(1..4)).for_each(|_| mutate(&lists[random.usize(..2)], &mut random));
        frame();
        let fresh = Nested::inflate(lists[0].clone(), lists[1].clone());
        assert_eq!(binding.root().texts(), fresh.root().texts(), "step {step}");
        calls();
    }
}

#[test]
fn a_filter_that_is_written_in_the_layout_follows_what_it_reads() {
    bind! {
        struct Searched(items: ObservableList<ItemModel>, search: ItemModel);
        <Widget>for item in items.filtered(|item| item.label.contains(&search.label)) { <Widget text={item.label} /> }</Widget>
    }
    let binding = Searched::inflate((9..12).map(item).collect(), item(1));
    assert_eq!(binding.root().texts(), ["10", "11"]);
    binding.search().label.set("0".into());
    assert_eq!(frame(), ["remove 1"]);
}

#[test]
fn removing_one_row_hashes_no_key() {
    #[derive(Clone, PartialEq, Eq)]
    struct Key(i64);
    impl std::hash::Hash for Key {
        fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
            record("hash");
            self.0.hash(state);
        }
    }
    bind! {
        struct Numbers(numbers: ObservableList<i64>);
        <Widget>for number in numbers, key = Key(number) { <Widget /> }</Widget>
    }
    let binding = Numbers::inflate((0..5).collect());
    binding.numbers().remove(2);
    assert_eq!(frame(), ["remove 2"]);
}

#[test]
fn a_container_that_cannot_move_a_child_removes_and_inserts_it() {
    #[derive(Clone, Default)]
    struct Simple(Widget);
    impl Container for Simple {
        type Child = Widget;

        fn insert_child(&self, position: Position<'_, Widget>, child: &Widget) {
            self.0.insert_child(position, child);
        }

        fn remove_child(&self, index: usize, child: &Widget) {
            self.0.remove_child(index, child);
        }
    }
    impl Adopt<Widget> for Simple {
        fn adopt(view: &Widget) -> Widget {
            view.clone()
        }
    }
    bind! {
        struct Numbers(numbers: ObservableList<i64>);
        <Simple>for number in numbers { <Widget text={number} /> }</Simple>
    }
    let binding = Numbers::inflate((0..3).collect());
    binding.numbers().move_item(0, 2);
    assert_eq!(frame(), ["remove 0", "insert 2"]);
    assert_eq!(binding.root().0.texts(), ["1", "2", "0"]);
}

#[test]
fn an_item_may_be_an_option_that_borrows_from_the_collection() {
    bind! {
        struct Tags(words: Vec<String>);
        <Widget>
            for tag in words.iter().map(|word| word.strip_prefix('#')) { <Widget text={tag ?? "-"} /> }
        </Widget>
    }
    assert_eq!(Tags::inflate(vec!["#a".into(), "b".into()]).root().texts(), ["a", "-"]);
}
