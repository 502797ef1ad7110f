//! How often the user's closures run, and how many items are cloned, for one change to a long list.

use std::cell::Cell;

use allocation_counter::measure;
use binding::prelude::*;

use crate::recording::{NO_CALLS, Widget, frame};
use crate::recycling::List;
use crate::sheet::{Arrow, Field, Sheet};

const LONG: i64 = 2000;

thread_local!(static RUNS: Cell<usize> = const { Cell::new(0) });

/// Counts one run of the closure that it stands in.
pub fn counted<T>(value: T) -> T {
    RUNS.set(RUNS.get() + 1);
    value
}

/// The runs that `change` and the frame after it cause.
pub fn runs<R>(change: impl FnOnce() -> R) -> usize {
    RUNS.set(0);
    change();
    frame();
    RUNS.get()
}

#[derive(Bindable)]
pub struct Task {
    pub id: i64,
    pub rank: i64,
    pub is_done: bool,
}

pub fn task(id: i64) -> TaskModel {
    Task { id, rank: id * 10, is_done: false }.into_model()
}

pub fn tasks(count: i64) -> ObservableList<TaskModel> {
    (0..count).map(task).collect()
}

/// Each new item costs `each` runs, and one that moves or goes costs none.
fn assert_only_new_items_cost(tasks: &ObservableList<TaskModel>, each: usize) {
    assert_eq!(runs(|| tasks.push(task(LONG))), each);
    assert_eq!(runs(|| tasks.insert(700, task(LONG + 1))), each);
    assert_eq!(runs(|| tasks.set(900, task(LONG + 2))), each);
    assert_eq!(runs(|| tasks.remove(3)), 0);
    assert_eq!(runs(|| tasks.swap(5, 1500)), 0);
    assert_eq!(runs(|| tasks.move_item(1800, 2)), 0);
    assert_eq!(runs(|| tasks.reverse()), 0);
}

#[test]
fn a_key_is_worked_out_for_the_item_that_changed_alone() {
    bind! {
        struct Keyed(tasks: ObservableList<TaskModel>, offset: i64 = 0);
        <Widget>for task in tasks, key = counted(task.id + offset) { <Widget text={task.rank} /> }</Widget>
    }
    let binding = Keyed::inflate(tasks(LONG));
    assert_only_new_items_cost(&binding.tasks(), 1);
    assert_eq!(runs(|| binding.tasks().get(9).unwrap().id.set(-1)), 1);
    assert_eq!(runs(|| binding.set_offset(LONG * 5)), binding.tasks().len());
}

#[test]
fn views_that_are_written_in_a_for_are_not_made_again() {
    bind! {
        struct Open(tasks: ObservableList<TaskModel>);
        <Widget>
            for rank in tasks.filtered(|it| counted(!it.is_done)).sorted_by_key(|it| counted(it.rank.get())).map(|it| counted(it.rank.get())) {
                <Widget text={rank} />
            }
        </Widget>
    }
    let tasks = tasks(LONG);
    let _binding = Open::inflate(tasks.clone());
    assert_eq!(runs(|| tasks.get(9).unwrap().is_done.set(true)), 1);
    assert_eq!(runs(|| tasks.get(9).unwrap().is_done.set(false)), 3);
    assert_eq!(runs(|| tasks.get(9).unwrap().rank.set(5005)), 2);
    assert_only_new_items_cost(&tasks, 3);
}

#[test]
fn a_view_that_is_written_in_a_template_is_made_again_only_for_a_variable_that_it_names() {
    bind! {
        struct Listed(tasks: ObservableList<TaskModel>, least: i64 = 0);
        <List items={tasks.filtered(|it| counted(it.id >= least))}> |task| <Widget text={task.id} /> </List>
    }
    let binding = Listed::inflate(tasks(LONG));
    assert_only_new_items_cost(&binding.tasks(), 1);
    assert_eq!(runs(|| binding.set_least(LONG)), binding.tasks().len());
    assert_eq!(binding.root().rows().len(), 3);
    assert_eq!(runs(|| binding.invalidate_all()), binding.tasks().len());
}

#[test]
fn a_table_works_out_the_sort_key_of_the_item_that_changed_alone() {
    bind! {
        struct Ranked(tasks: ObservableList<TaskModel>, chosen: Option<TaskModel> = None);
        <Sheet items={tasks} selected<=>{chosen}>
            <Field title="rank" sort_key={|task| counted(task.rank.get())}> |task| <Widget text={task.id} /> </Field>
        </Sheet>
    }
    let tasks = tasks(LONG);
    let binding = Ranked::inflate(tasks.clone());
    binding.root().field("rank").sort(Arrow::Down);
    binding.root().rows().select(Some(0));
    assert_eq!(runs(|| tasks.last().unwrap().rank.set(5)), 1);
    assert_eq!(binding.root().rows().selected(), Some(LONG as usize - 2));
    assert_only_new_items_cost(&tasks, 1);
}

#[test]
fn a_comparison_runs_a_few_times_for_each_halving_of_the_list() {
    let tasks = tasks(LONG);
    let sorted = tasks.sorted_by(|a, b| counted(a.rank.get().cmp(&b.rank.get())));
    sorted.len();
    for (at, rank, index) in [(0, 9995, 999), (1500, -1, 0), (1999, 15, 2)] {
        let moved = tasks.get(at).unwrap();
        moved.rank.set(rank);
        assert!(runs(|| sorted.len()) < 80);
        assert!(sorted.get(index) == Some(moved));
    }
}

#[derive(PartialEq)]
struct Cloned(i64);

impl Clone for Cloned {
    fn clone(&self) -> Self {
        counted(Self(self.0))
    }
}

#[test]
fn one_change_clones_only_a_few_items() {
    bind! {
        struct All(items: ObservableList<Cloned>);
        <Widget>
            <Widget>for item in items { <Widget number<=>{item.0} /> }</Widget>
            for (at, item) in items.iter().enumerate() { <Widget text={at} number={item.0} /> }
            for (at, item) in items.filtered(|_| true).iter().enumerate(), key = item.0 { <Widget text={at} /> }
        </Widget>
    }
    let items = ObservableList::from_iter((0..LONG).map(Cloned));
    let binding = All::inflate(items.clone());
    assert!(runs(|| items.push(Cloned(LONG))) < 20);
    assert!(runs(|| items.swap(1, 1000)) < 20);
    assert!(runs(|| items.move_item(5, 7)) < 20);
    assert!(runs(|| binding.root().child(0).child(50).drag_to(-50)) < 20);
    assert_eq!(items.get(50).unwrap().0, -50);
}

#[test]
fn an_edit_that_leaves_an_item_in_its_place_reaches_no_reader() {
    bind! {
        struct Count(shown: LiveList<TaskModel>);
        <Widget text={shown.len()} />
    }
    let tasks = tasks(9);
    let shown = tasks.filtered(|it| it.rank.get() > 0).sorted_by_key(|it| it.rank.get());
    let _binding = Count::inflate(shown.sorted_by(|a, b| b.rank.get().cmp(&a.rank.get())));
    tasks.get(4).unwrap().rank.set(41);
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn a_reader_that_does_not_catch_up_holds_a_bounded_backlog_and_none_holds_none() {
    let numbers = ObservableList::from_iter(0..10_000);
    let change = || (0..50_000).for_each(|step| _ = numbers.set(step * 7919 % 10_000, step));
    assert_eq!(measure(change).count_total, 0);

    let even = numbers.filtered(|number| number % 2 == 0);
    even.len();
    assert!(measure(change).bytes_max < 40_000);
    assert!(even.iter().eq(numbers.iter().filter(|number| number % 2 == 0)));
    drop(even);
    assert_eq!(measure(change).count_total, 0);
}
