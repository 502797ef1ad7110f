//! The limit: no tracking. Each round knows what it wrote, and sets just those views.

use std::hint::black_box;

use crate::script::{burst, check_created, check_rows, check_wide, workload};
use crate::view::{FAN, Numbers, ROWS, Workload};

pub fn start(name: &str) -> Box<dyn Workload> {
    match name {
        "one" => wide::<1, _>(|round| [round]),
        "all" => wide::<20, _>(|round| [round]),
        "burst" => wide::<1, _>(burst),
        "rows" => workload(
            rows(0),
            |rows, round| {
                for (model, view) in rows.iter_mut().step_by(10) {
                    model[0] = round;
                    view.set(0, model[0]);
                }
            },
            |rows, round| check_rows(rows.iter().map(|(_, view)| view), round),
        ),
        "create" => workload(
            0,
            |sum, round| *sum = rows(round).iter().flat_map(|(_, view)| view.all()).sum(),
            |sum, round| check_created(*sum, round),
        ),
        "diamond" | "diamond-uncached" => one_source(1, |source| (source + 1) + source * 2),
        "fan-out" => one_source(FAN, |source| source),
        _ => panic!("there is no workload `{name}`"),
    }
}

fn wide<const WRITTEN: usize, I: IntoIterator<Item = i64>>(
    values: impl Fn(i64) -> I + 'static,
) -> Box<dyn Workload> {
    workload(
        ([0; 20], Numbers::default()),
        move |(model, view), round| {
            for value in values(round) {
                // Or the compiler would keep only the last write of a burst.
                black_box(&mut *model)[..WRITTEN].fill(value);
            }
            (0..WRITTEN).for_each(|at| view.set(at, model[at]));
        },
        |(_, view), round| check_wide(view, WRITTEN, round),
    )
}

fn rows(seed: i64) -> Vec<([i64; 3], Numbers<3>)> {
    let row = |index| {
        let (model, view) = ([seed, index, 0], Numbers::default());
        (0..3).for_each(|at| view.set(at, model[at]));
        (model, view)
    };
    (0..ROWS).map(row).collect()
}

fn one_source(readers: i64, show: impl Fn(i64) -> i64 + Copy + 'static) -> Box<dyn Workload> {
    workload(
        (0, (0..readers).map(|_| Numbers::<1>::default()).collect::<Vec<_>>()),
        move |(source, views), round| {
            *source = round;
            views.iter().for_each(|view| view.set(0, show(*source)));
        },
        move |(_, views), round| assert!(views.iter().all(|view| view.all() == [show(round)])),
    )
}
