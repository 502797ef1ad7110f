//! A list that is replaced or reordered reports as little as it can, for a bounded amount of work.

use std::cell::Cell;

use binding::ListChange::{Changed, Inserted, Moved, Removed};
use binding::prelude::*;

use crate::collections::changes;

fn most_in_common(old: &[u8], new: &[u8]) -> usize {
    match (old, new) {
        ([a, old @ ..], [b, new @ ..]) if a == b => 1 + most_in_common(old, new),
        ([_, a @ ..], [_, b @ ..]) => most_in_common(a, new).max(most_in_common(old, b)),
        _ => 0,
    }
}

#[test]
fn replacing_reports_the_difference() {
    let list = ObservableList::from_iter("abcdef".chars());
    let difference = [
        Removed { index: 0, count: 1 },
        Inserted { index: 5, count: 2 },
        Changed { index: 2, count: 1 },
    ];
    assert_eq!(changes(&list, || list.replace("bcXefgh".chars().collect())), difference);
    assert_eq!(changes(&list, || list.replace(list.to_vec())), []);
}

#[test]
fn replacing_a_large_list_with_a_part_of_it_or_back_reports_only_what_goes_or_comes() {
    let list = ObservableList::from_iter(0..30_000);
    let gone = changes(&list, || list.replace((0..30_000).step_by(3).collect()));
    assert_eq!(gone.len(), 10_000);
    assert!(gone.iter().all(|change| matches!(change, Removed { count: 2, .. })));
    let come = changes(&list, || list.replace((0..30_000).collect()));
    assert!(come.iter().all(|change| matches!(change, Inserted { count: 2, .. })));
}

#[test]
fn replacing_leaves_as_many_items_alone_as_it_can() {
    let (list, mut random) = (ObservableList::new(), fastrand::Rng::with_seed(5));
    for _ in 0..3000 {
        let new: Vec<_> = (0..random.u8(..9)).map(|_| random.u8(..4)).collect();
        let old = list.to_vec();
        let touched = changes(&list, || list.replace(new.clone())).into_iter().map(|it| match it {
            Removed { count, .. } | Changed { count, .. } => count,
            _ => 0,
        });
        let left_alone = old.len() - touched.sum::<usize>();
        assert_eq!(left_alone, most_in_common(&old, &new), "{old:?} to {new:?}");
    }
}

#[test]
fn sorting_moves_as_few_items_as_it_can() {
    let (mut items, mut random) = (Vec::from_iter(0..7), fastrand::Rng::with_seed(6));
    for _ in 0..200 {
        random.shuffle(&mut items);
        let list = ObservableList::from(items.clone());
        let moves = changes(&list, || list.sort());
        assert!(moves.iter().all(|change| matches!(change, Moved { .. })));
        assert_eq!(items.len() - moves.len(), most_in_common(&items, &list.to_vec()), "{items:?}");
    }
}

/// Digits that repeat with a `period`, and the same with one in each `gap` overwritten.
fn scattered_changes(period: u32, gap: u32) -> (Vec<u32>, Vec<u32>) {
    (0..100_000)
        .map(|at| (at % period, if at % gap == gap / 2 { period } else { at % period }))
        .unzip()
}

#[test]
fn scattered_changes_are_found_in_a_large_list_whose_values_repeat() {
    let (old, mut new) = scattered_changes(10, 800);
    // Or comparing the items in place would find them too.
    new.insert(0, 11);
    let list = ObservableList::from(old);
    let reported = changes(&list, || list.replace(new));
    let expected = (401..100_000).step_by(800).map(|index| Changed { index, count: 1 });
    assert_eq!(reported[0], Inserted { index: 0, count: 1 });
    assert_eq!(reported[1..], Vec::from_iter(expected));
}

/// How many comparisons it takes to replace `old` with `new`.
fn comparisons(old: Vec<u32>, new: Vec<u32>) -> usize {
    thread_local!(static COMPARISONS: Cell<usize> = const { Cell::new(0) });
    struct Counted(u32);
    impl PartialEq for Counted {
        fn eq(&self, other: &Self) -> bool {
            COMPARISONS.set(COMPARISONS.get() + 1);
            self.0 == other.0
        }
    }
    let list = ObservableList::from_iter(old.into_iter().map(Counted));
    list.replace(new.iter().copied().map(Counted).collect());
    assert!(list.with(|items| items.iter().map(|item| item.0).eq(new)));
    COMPARISONS.take()
}

#[test]
fn replacing_a_large_list_with_another_takes_a_bounded_number_of_comparisons() {
    let count = comparisons((0..50_000).collect(), (0..50_000).rev().collect());
    assert!(count < 2_000_000, "{count}");
}

#[test]
fn the_comparisons_are_bounded_also_where_values_repeat() {
    let (old, new) = scattered_changes(2, 200);
    let count = comparisons(old, new);
    assert!(count < 3_000_000, "{count}");
}

#[test]
fn a_large_list_that_is_all_new_takes_a_few_comparisons_for_each_item() {
    let count = comparisons((0..50_000).collect(), (50_000..100_000).collect());
    assert!(count < 5 * 50_000, "{count}");
}

#[test]
fn replacing_a_list_with_a_far_shorter_one_takes_one_pass() {
    let count = comparisons((0..5000).collect(), (5000..7000).collect());
    assert!(count <= 5000 + 2000, "{count}");
}
