//! `filtered`, the sorts and `map`, in the cases that following changes makes hard.

use std::panic::{AssertUnwindSafe, catch_unwind};

use binding::prelude::*;

use crate::list_costs::{TaskModel, counted, runs, task, tasks};
use crate::recording::{Widget, frame};

fn ids(list: &LiveList<TaskModel>) -> Vec<i64> {
    list.iter().map(|task| task.id.get()).collect()
}

#[test]
fn a_map_runs_again_for_an_item_only_when_what_it_read_has_changed() {
    let (tasks, factor) = (tasks(3), ObservableField::new(1));
    let sign = factor.live_data().map(|factor: &i64| factor.signum());
    let ranks = tasks.map(move |task| counted(task.rank.get() * sign.get()));
    assert_eq!(runs(|| ranks.len()), 3);
    assert_eq!(runs(|| (tasks.reverse(), factor.set(5), ranks.len())), 0);
    assert_eq!(runs(|| (tasks.get(0).unwrap().rank.set(7), ranks.len())), 1);
    assert_eq!(runs(|| (factor.set(-1), ranks.len())), 3);
    assert_eq!(ranks.to_vec(), [-7, -10, 0]);
}

#[test]
fn a_map_that_is_made_again_keeps_the_rows_and_gives_them_its_values() {
    bind! {
        struct Scaled(numbers: ObservableList<i64>, factor: i64 = 1);
        <Widget>for number in numbers.map(move |number| number * factor) { <Widget text={number} /> }</Widget>
    }
    let binding = Scaled::inflate((1..3).collect());
    binding.set_factor(10);
    assert_eq!(frame(), ["text 10", "text 20"]);
}

#[test]
fn a_map_of_the_users_own_comes_first() {
    trait Plain {
        fn map(&self, f: fn(i64) -> i64) -> Vec<i64>;
    }
    impl Plain for LiveList<i64> {
        fn map(&self, f: fn(i64) -> i64) -> Vec<i64> {
            self.iter().map(f).collect()
        }
    }
    assert_eq!(ObservableList::from(vec![1]).map(|number| number + 1), [2]);
}

#[test]
fn a_sort_key_needs_no_promise_that_it_is_static() {
    fn sorted<K: Ord>(list: &LiveList<i64>, key: impl Fn(&i64) -> K + 'static) -> LiveList<i64> {
        list.sorted_by_key(key)
    }
    assert_eq!(sorted(&ObservableList::from(vec![1, 2]), |number| -number).to_vec(), [2, 1]);
}

#[test]
fn a_comparison_is_followed_where_it_reads_something_for_some_pairs_alone() {
    let (tasks, done_first) = (tasks(400), ObservableField::new(false));
    tasks.iter().skip(398).for_each(|task| task.is_done.set(true));
    let flag = done_first.clone();
    let sorted = tasks.sorted_by(move |a, b| match a.is_done.get().cmp(&b.is_done.get()) {
        order if order.is_ne() && flag.get() => order.reverse(),
        order => order,
    });
    assert_eq!(ids(&sorted)[..3], [0, 1, 2]);
    done_first.set(true);
    assert_eq!(ids(&sorted)[..3], [398, 399, 0]);
}

#[test]
fn a_rule_may_borrow_the_whole_of_a_long_list() {
    let numbers = ObservableList::from_iter(0..1000);
    let all = numbers.clone();
    let halves = numbers.filtered(move |number| all.binary_search(&(number * 2)).is_ok());
    assert_eq!(halves.len(), 500);
    numbers.remove(10);
    assert_eq!(halves.len(), 498);
}

#[test]
fn a_panic_in_a_rule_or_a_key_loses_no_change() {
    fn checked(rank: i64, bad: i64) -> i64 {
        assert_ne!(rank, bad);
        rank
    }
    bind! {
        struct Fragile(tasks: ObservableList<TaskModel>);
        <Widget>
            for task in tasks
                .filtered(|it| checked(it.rank.get(), -1) < 1000)
                .sorted_by_key(|it| checked(it.rank.get(), -2))
                .sorted_by(|a, b| checked(a.rank.get(), -3).cmp(&checked(b.rank.get(), -3))),
                key = (task.id, checked(task.rank, -4) > 1000)
            {
                <Widget text={task.id} />
            }
        </Widget>
    }
    for bad in -4..0 {
        let tasks = tasks(3);
        let binding = Fragile::inflate(tasks.clone());
        tasks.push(task(3));
        tasks.remove(0);
        tasks.get(0).unwrap().rank.set(bad);
        tasks.get(1).unwrap().rank.set(99);
        assert!(catch_unwind(AssertUnwindSafe(frame)).is_err());
        tasks.get(0).unwrap().rank.set(50);
        frame();
        assert_eq!(binding.root().texts(), ["3", "1", "2"], "{bad}");
    }
}

#[test]
fn an_item_that_a_filter_drops_and_takes_back_within_a_frame_keeps_its_row() {
    bind! {
        struct Open(shown: LiveList<TaskModel>);
        <Widget>for task in shown { <Widget text={task.id} /> }</Widget>
    }
    let tasks = tasks(3);
    let binding = Open::inflate(tasks.filtered(|task| !task.is_done.get()));
    for (is_done, len) in [(true, 2), (false, 3)] {
        tasks.get(1).unwrap().is_done.set(is_done);
        assert_eq!(binding.shown().len(), len);
    }
    assert!(frame().is_empty());
}

#[test]
fn a_list_that_may_be_missing_can_be_iterated_and_counted() {
    bind! {
        struct Maybe(numbers: Option<ObservableList<i64>>, plain: Option<Vec<i64>>);
        <Widget>
            for number in numbers?.iter(), key = number { <Widget text={number} /> }
            for (at, number) in numbers?.iter().enumerate() { <Widget text={at as i64 + number} /> }
            for (at, number) in plain?.iter().enumerate() { <Widget text={at as i64 + number} /> }
        </Widget>
    }
    let binding = Maybe::inflate(None, Some(vec![1]));
    assert_eq!(binding.root().texts(), ["1"]);
    binding.set_numbers(Some(vec![5, 7].into()));
    frame();
    assert_eq!(binding.root().texts(), ["5", "7", "5", "8", "1"]);
}
