//! The seven workloads on any peer, with the writes and the checks that ours have.

use crate::runtime::{Attribute, Binds, Model, Runtime};
use crate::script::{burst, check_created, check_rows, check_wide, workload};
use crate::view::{FAN, Numbers, ROWS, Workload};

pub fn start<R: Runtime>(name: &str) -> Box<dyn Workload> {
    let mut runtime = R::default();
    match name {
        "one" => wide(runtime, 1, |runtime, model, round| {
            runtime.frame_of_one(|| set::<R, 20, 0>(model, round));
        }),
        "all" => wide(runtime, 20, |runtime, model, round| {
            runtime.frame(|| set_all::<R>(model, round));
        }),
        "burst" => wide(runtime, 1, |runtime, model, round| {
            runtime.frame(|| burst(round).for_each(|value| set::<R, 20, 0>(model, value)));
        }),
        "rows" => workload(
            (runtime.build(|runtime| rows(runtime, 0)), runtime),
            |(rows, runtime), round| {
                let tenths = rows.iter().step_by(10);
                runtime.frame(|| tenths.for_each(|(model, _)| set::<R, 3, 0>(model, round)));
            },
            |(rows, _), round| check_rows(rows.iter().map(|(_, binding)| &binding.view), round),
        ),
        "create" => workload(
            (0, runtime),
            |(sum, runtime), round| {
                runtime.build_and_free(
                    |runtime| rows(runtime, round),
                    |rows| *sum = rows.iter().flat_map(|(_, binding)| binding.view.all()).sum(),
                );
            },
            |(sum, _), round| check_created(*sum, round),
        ),
        "diamond" => one_source(runtime, 1, R::diamond, |round| round * 3 + 1),
        "diamond-uncached" => one_source(runtime, 1, R::uncached_diamond, |round| round * 3 + 1),
        "fan-out" => one_source(runtime, FAN, <R as Binds<1>>::bind::<0>, |round| round),
        _ => panic!("there is no workload `{name}`"),
    }
}

struct Binding<R: Binds<N>, const N: usize> {
    view: Numbers<N>,
    _attributes: [R::Attribute; N],
}

#[inline]
fn set<R: Binds<N>, const N: usize, const AT: usize>(model: &R::Model, value: i64) {
    R::set::<AT>(model, value);
}

macro_rules! inflate {
    ($name:ident, $count:literal: $($at:literal)*) => {
        fn $name<R: Binds<$count>>(runtime: &R, model: &R::Model) -> Binding<R, $count> {
            let view = Numbers::default();
            Binding { _attributes: [$(runtime.bind::<$at>(model, view.clone())),*], view }
        }
    };
}

macro_rules! wide {
    ($($at:literal)*) => {
        inflate!(inflate_wide, 20: $($at)*);

        fn set_all<R: Binds<20>>(model: &R::Model, value: i64) {
            $(R::set::<$at>(model, value);)*
        }
    };
}

inflate!(inflate_row, 3: 0 1 2);
wide!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19);

fn wide<R: Runtime>(
    mut runtime: R,
    written: usize,
    play: impl Fn(&mut R, &Model<R, 20>, i64) + 'static,
) -> Box<dyn Workload> {
    let (binding, model) = runtime.build(|runtime| {
        let model = <R as Binds<20>>::model([0; 20]);
        (inflate_wide(runtime, &model), model)
    });
    workload(
        (binding, model, runtime),
        move |(_, model, runtime), round| play(runtime, model, round),
        move |(binding, ..), round| check_wide(&binding.view, written, round),
    )
}

fn rows<R: Binds<3>>(runtime: &R, seed: i64) -> Vec<(R::Model, Binding<R, 3>)> {
    let row = |index| {
        let model = R::model([seed, index, 0]);
        let binding = inflate_row(runtime, &model);
        (model, binding)
    };
    (0..ROWS).map(row).collect()
}

fn one_source<R: Runtime>(
    mut runtime: R,
    readers: i64,
    bind: impl Fn(&R, &Model<R, 1>, Numbers<1>) -> Attribute<R, 1>,
    expected: fn(i64) -> i64,
) -> Box<dyn Workload> {
    let (bindings, source) = runtime.build(|runtime| {
        let source = <R as Binds<1>>::model([0]);
        let views = (0..readers).map(|_| Numbers::default());
        let bindings: Vec<_> = views.map(|it| (bind(runtime, &source, it.clone()), it)).collect();
        (bindings, source)
    });
    workload(
        (bindings, source, runtime),
        |(_, source, runtime), round| runtime.frame_of_one(|| set::<R, 1, 0>(source, round)),
        move |(bindings, ..), round| {
            assert!(bindings.iter().all(|(_, view)| view.all() == [expected(round)]));
        },
    )
}
