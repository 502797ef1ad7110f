//! What a round writes and must leave, whoever plays it.

use std::array;

use crate::view::{BURST, Numbers, ROWS, Workload};

pub fn workload<S: 'static>(
    state: S,
    round: impl Fn(&mut S, i64) + 'static,
    check: impl Fn(&S, i64) + 'static,
) -> Box<dyn Workload> {
    struct Script<S, R, C>(S, R, C);

    impl<S, R: Fn(&mut S, i64), C: Fn(&S, i64)> Workload for Script<S, R, C> {
        fn round(&mut self, round: i64) {
            (self.1)(&mut self.0, round);
        }

        fn check(&self, round: i64) {
            (self.2)(&self.0, round);
        }
    }

    Box::new(Script(state, round, check))
}

/// Values that all differ, and end on `round`.
#[inline]
pub fn burst(round: i64) -> impl Iterator<Item = i64> {
    (0..BURST).rev().map(move |early| round - early * 1_000_000_000)
}

pub fn check_wide(view: &Numbers<20>, written: usize, round: i64) {
    assert_eq!(view.all(), array::from_fn(|at| if at < written { round } else { 0 }));
}

pub fn check_rows<'a>(views: impl Iterator<Item = &'a Numbers<3>>, round: i64) {
    let expected = (0..ROWS).map(|index| [if index % 10 == 0 { round } else { 0 }, index, 0]);
    assert!(views.map(Numbers::all).eq(expected));
}

pub fn check_created(sum: i64, round: i64) {
    assert_eq!(sum, ROWS * round + (0..ROWS).sum::<i64>());
}
