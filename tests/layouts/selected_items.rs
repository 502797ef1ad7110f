//! Selecting several items.

use std::cell::{Cell, RefCell};
use std::hash::{Hash, Hasher};
use std::rc::Rc;

use binding::prelude::*;
use binding::toolkit::{Recycler, Rows};

use crate::recording::{Widget, frame, record};
use crate::sheet::{Arrow, Field, Sheet};

#[derive(Clone, Default)]
struct List<const MANY: bool = true>(Rc<RefCell<Option<Rows<Widget>>>>);

impl<const MANY: bool> Recycler for List<MANY> {
    type Row = Widget;

    const CAN_SELECT_MANY: bool = MANY;

    fn set_rows(&self, rows: Rows<Widget>) {
        self.0.replace(Some(rows));
    }
}

impl<const MANY: bool> List<MANY> {
    fn rows(&self) -> Rows<Widget> {
        self.0.borrow().clone().unwrap()
    }

    fn after_frame(&self) -> Vec<usize> {
        frame();
        self.rows().selection()
    }
}

impl<const MANY: bool> binding::toolkit::Adopt<List<MANY>> for Widget {
    fn adopt(_: &List<MANY>) -> Self {
        Self::default()
    }
}

bind! {
    struct Numbers<const MANY: bool>(numbers: ObservableList<i64>, chosen: Vec<i64> = Vec::new(), least: i64 = 0);
    <Widget>
        <Widget id=status text={format!("{:?}", list.selected_items)} />
        <List<MANY> id=list items={numbers.filtered(|it| *it >= least)} selected_items<=>{chosen}> |_| </List>
    </Widget>
}

fn numbers<const MANY: bool>() -> Numbers<MANY> {
    Numbers::inflate(ObservableList::from(vec![10, 20, 30, 40]))
}

#[test]
fn the_selection_goes_both_ways_and_stays_with_its_items() {
    let binding = numbers::<true>();
    binding.list.rows().select_many([3, 1, 1, 99]);
    assert_eq!(binding.chosen(), [20, 40]);
    binding.numbers().reverse();
    assert_eq!((binding.list.after_frame(), binding.chosen()), (vec![0, 2], vec![20, 40]));
    binding.set_chosen(vec![10, 30]);
    assert_eq!(
        (binding.list.after_frame(), binding.status.text()),
        (vec![1, 3], "[10, 30]".into())
    );
    assert!(binding.list.rows().is_selected(3) && !binding.list.rows().is_selected(2));
}

#[test]
fn the_model_keeps_items_that_are_not_in_the_list_until_the_user_picks() {
    let binding = numbers::<true>();
    binding.set_chosen(vec![10, 30, 50]);
    binding.set_least(20);
    assert_eq!((binding.list.after_frame(), binding.status.text()), (vec![1], "[30]".into()));
    binding.set_least(0);
    binding.numbers().push(50);
    assert_eq!((binding.list.after_frame(), binding.chosen()), (vec![0, 2, 4], vec![10, 30, 50]));

    binding.set_least(50);
    assert_eq!(binding.list.after_frame(), [0]);
    binding.list.rows().select(Some(0));
    binding.set_least(0);
    assert_eq!((binding.list.after_frame(), binding.chosen()), (vec![4], vec![50]));
}

#[test]
fn an_item_that_the_app_replaces_is_not_selected_unless_the_model_follows() {
    let binding = numbers::<true>();
    binding.list.rows().select_many([0, 1]);
    frame();
    let _listener = binding.list.rows().on_selection_changed(|| record("selection"));
    binding.numbers().set(0, 11);
    binding.set_chosen(vec![11, 20]);
    assert_eq!(frame(), ["text [11, 20]"]);
    binding.numbers().set(1, 21);
    assert_eq!((binding.list.after_frame(), binding.chosen()), (vec![0], vec![11, 20]));
}

#[test]
fn of_equal_items_those_that_the_user_picked_stay_selected() {
    let binding = Numbers::<true>::inflate(ObservableList::from(vec![7; 4]));
    binding.list.rows().select_many([1, 3]);
    binding.numbers().insert(0, 7);
    assert_eq!(binding.list.after_frame(), [2, 4]);
    binding.set_chosen(vec![7; 3]);
    assert_eq!(binding.list.after_frame(), [0, 2, 4]);
}

#[test]
fn a_pick_between_a_change_and_its_frame_means_the_items_on_screen() {
    let binding = Numbers::<true>::inflate((0..100).collect());
    binding.numbers().remove(0);
    binding.list.rows().select_many(0..50);
    assert_eq!(binding.chosen(), Vec::from_iter(1..50));
    assert_eq!(binding.list.after_frame(), Vec::from_iter(0..49));
}

#[test]
fn a_list_that_can_select_only_one_shows_the_first_that_it_has() {
    let binding = numbers::<false>();
    assert!(!binding.list.rows().selects_many());
    binding.set_chosen(vec![5, 30, 10]);
    assert_eq!((binding.list.after_frame(), binding.status.text()), (vec![2], "[30]".into()));
    assert_eq!(binding.chosen(), [5, 30, 10]);
    binding.list.rows().select(Some(2));
    assert_eq!(binding.chosen(), [30]);
    binding.list.rows().select(None);
    assert_eq!(binding.chosen(), [0; 0]);
}

#[test]
fn the_list_of_the_views_crate_selects_at_most_one() {
    use binding_views::prelude::*;
    bind! {
        struct Cities(chosen: Vec<String> = ["Rome", "Oslo"].map(String::from));
        <ListView items={["Oslo", "Bern", "Rome"]} selected_items<=>{chosen}> |city| <TextView text={city} /> </ListView>
    }
    let binding = Cities::inflate();
    assert_eq!(binding.root().selected_index(), Some(2));
    binding.root().perform_select(Some(1));
    assert_eq!(binding.chosen(), ["Bern"]);
}

#[test]
fn a_one_way_selection_waits_for_its_items_until_the_user_picks_others() {
    bind! {
        struct OneWay(numbers: Vec<i64>, chosen: ObservableList<i64>);
        <Widget>
            <List id=list items={numbers} selected_items={chosen}> |_| </List>
            <Widget id=count number={list.selected_items.len() as i64} />
        </Widget>
    }
    let binding = OneWay::inflate(vec![], ObservableList::from(vec![1, 2]));
    let selected_after = |numbers: &[i64]| {
        binding.set_numbers(numbers.to_vec());
        binding.list.after_frame()
    };
    assert_eq!(selected_after(&[5, 1]), [1]);
    assert_eq!(selected_after(&[5, 6]), [0; 0]);
    assert_eq!((selected_after(&[2, 5, 1]), binding.count.number()), (vec![0, 2], 2));
    binding.list.rows().select_many([0, 1]);
    assert_eq!(selected_after(&[1, 5, 2]), [1, 2]);
    assert_eq!(selected_after(&[1, 5]), [1]);
    assert_eq!((selected_after(&[1, 5, 2]), binding.count.number()), (vec![1], 1));
}

#[test]
fn a_one_way_selected_that_is_read_through_its_id_still_waits_for_its_item() {
    bind! {
        struct Watched(numbers: Vec<i64>);
        <Widget>
            <List id=list items={numbers} selected={Some(1)}> |_| </List>
            <Widget id=status text={format!("{:?} {:?}", list.selected, list.selected_items)} />
        </Widget>
    }
    let binding = Watched::inflate(vec![]);
    binding.set_numbers(vec![5, 1]);
    assert_eq!(
        (binding.list.after_frame(), binding.status.text()),
        (vec![1], "Some(1) [1]".into())
    );
    assert!(!binding.list.rows().selects_many());
}

#[test]
fn reading_the_items_through_an_id_is_enough_to_select_several() {
    bind! {
        struct Unbound(taken: Vec<i64> = Vec::new());
        <Widget>
            <List id=list items={[1, 2, 3]}> |_| </List>
            <Widget id=button on_click={|| taken = list.selected_items} />
        </Widget>
    }
    let binding = Unbound::inflate();
    binding.list.rows().select_many([0, 2]);
    binding.button.click();
    assert_eq!(binding.taken(), [1, 3]);
}

thread_local!(static COMPARISONS: Cell<usize> = const { Cell::new(0) });

/// Counts how often it is compared. It has a `Hash` if `HASHES`.
#[derive(Clone, Debug)]
struct Counted<const HASHES: bool>(usize);

impl<const HASHES: bool> PartialEq for Counted<HASHES> {
    fn eq(&self, other: &Self) -> bool {
        COMPARISONS.set(COMPARISONS.get() + 1);
        self.0 == other.0
    }
}

impl Hash for Counted<true> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

macro_rules! long_table {
    ($name:ident, $item:ty) => {
        bind! {
            struct $name(all: ObservableList<$item>, chosen: Vec<$item> = Vec::new(), step: usize = 1);
            <Sheet items={all.filtered(|it| it.0 % step == 0)} selected_items<=>{chosen}>
                <Field title="Scattered" sort_key={|it| it.0 * 7919 % 10_007}> |_| </Field>
            </Sheet>
        }
    };
}

long_table!(Unhashed, Counted<false>);
long_table!(Hashed, Counted<true>);

const LONG: usize = 50_000;

/// Runs `action` and a frame, which may compare each item only a few times, and counts the selection.
#[track_caller]
fn selected_after(sheet: &Sheet, action: impl FnOnce()) -> usize {
    COMPARISONS.set(0);
    action();
    frame();
    assert!(COMPARISONS.get() <= 10 * LONG, "{} comparisons", COMPARISONS.get());
    sheet.rows().selection().len()
}

#[test]
fn selecting_all_takes_a_few_comparisons_for_each_item_even_with_no_hash() {
    let binding = Unhashed::inflate((0..LONG).map(Counted).collect());
    let (sheet, all) = (binding.root(), binding.all());
    assert_eq!(selected_after(sheet, || sheet.rows().select_many(0..LONG)), LONG);
    assert_eq!(selected_after(sheet, || sheet.field("Scattered").sort(Arrow::Up)), LONG);
    assert_eq!(selected_after(sheet, || binding.set_chosen(Vec::new())), 0);
    assert_eq!(selected_after(sheet, || binding.set_chosen(all.to_vec())), LONG);
    assert_eq!(selected_after(sheet, || sheet.rows().select_many(1..LONG)), LONG - 1);
    assert_eq!(selected_after(sheet, || sheet.rows().select_many(0..LONG)), LONG);
    assert_eq!(selected_after(sheet, || binding.set_step(2)), LONG / 2);
    assert_eq!(selected_after(sheet, || all.push(Counted(LONG))), LONG / 2);
    assert_eq!(selected_after(sheet, || binding.set_step(1)), LONG);
    assert_eq!(
        selected_after(sheet, || binding.set_chosen(binding.chosen()[9..].into())),
        LONG - 9
    );
    let items = all.to_vec();
    assert_eq!(selected_after(sheet, || all.clear()), 0);
    assert_eq!(selected_after(sheet, || all.extend(items)), LONG - 9);
}

#[test]
fn items_with_a_hash_are_found_as_quickly_in_any_order() {
    let binding = Hashed::inflate((0..LONG).map(Counted).collect());
    let mut wanted: Vec<_> = (LONG / 2..LONG * 2).map(Counted).collect();
    fastrand::Rng::with_seed(2).shuffle(&mut wanted);
    assert_eq!(selected_after(binding.root(), || binding.set_chosen(wanted)), LONG / 2);
}

#[test]
fn with_no_hash_the_search_for_many_absent_items_is_bounded() {
    let binding = Unhashed::inflate((0..LONG).map(Counted).collect());
    COMPARISONS.set(0);
    binding.set_chosen((LONG..LONG * 2).map(Counted).collect());
    frame();
    assert!(COMPARISONS.get() < LONG * LONG / 40, "{} comparisons", COMPARISONS.get());
    assert_eq!(selected_after(binding.root(), || binding.all().push(Counted(LONG + 5))), 1);
}
