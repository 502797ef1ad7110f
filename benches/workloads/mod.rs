//! The seven workloads, through the real derive and `bind!`. The criterion benchmarks and the
//! comparison with other runtimes both run this file.

pub mod graphs;
pub mod view;

use binding::prelude::*;

use self::view::{BURST, FAN, Numbers, ROWS, Workload};

/// Builds the workload of that name, one of [`view::NAMES`].
pub fn start(name: &str) -> Box<dyn Workload> {
    match name {
        "one" => wide(|model, round| model.p0.set(round), 1),
        "all" => wide(WideModel::set_all, 20),
        "burst" => wide(
            |model, round| {
                (0..BURST).rev().for_each(|early| model.p0.set(round - early * 1_000_000_000))
            },
            1,
        ),
        "rows" => Box::new(Rows(rows(0))),
        "create" => Box::new(Create(0)),
        "diamond" => Box::new(Diamond::new()),
        "diamond-uncached" => {
            let fork = ForkModel::default();
            Box::new(MethodDiamond(fork.clone(), ForkBinding::inflate(fork)))
        }
        "fan-out" => Box::new(Fan::new()),
        _ => panic!("there is no workload `{name}`"),
    }
}

macro_rules! wide {
    ($($field:ident)*) => {
        #[derive(Bindable, Default)]
        struct Wide { $($field: i64,)* }

        impl WideModel {
            fn set_all(&self, value: i64) {
                $(self.$field.set(value);)*
            }
        }
    };
}

wide!(p0 p1 p2 p3 p4 p5 p6 p7 p8 p9 p10 p11 p12 p13 p14 p15 p16 p17 p18 p19);

bind! {
    struct WideBinding(m: WideModel);
    <Numbers<20>
        n0={m.p0} n1={m.p1} n2={m.p2} n3={m.p3} n4={m.p4} n5={m.p5} n6={m.p6} n7={m.p7} n8={m.p8} n9={m.p9}
        n10={m.p10} n11={m.p11} n12={m.p12} n13={m.p13} n14={m.p14} n15={m.p15} n16={m.p16} n17={m.p17} n18={m.p18} n19={m.p19}
    />
}

struct Writing<F> {
    model: WideModel,
    binding: WideBinding,
    write: F,
    /// How many of the properties it writes.
    written: usize,
}

fn wide(write: impl Fn(&WideModel, i64) + 'static, written: usize) -> Box<dyn Workload> {
    let model = WideModel::default();
    Box::new(Writing { binding: WideBinding::inflate(model.clone()), model, write, written })
}

impl<F: Fn(&WideModel, i64)> Workload for Writing<F> {
    fn round(&mut self, round: i64) {
        (self.write)(&self.model, round);
        binding::frame::run();
    }

    fn check(&self, round: i64) {
        assert_eq!(
            self.binding.root().all(),
            std::array::from_fn(|at| if at < self.written { round } else { 0 })
        );
    }
}

#[derive(Bindable)]
pub struct Row {
    a: i64,
    b: i64,
    c: i64,
}

bind! {
    pub struct RowBinding(row: RowModel);
    <Numbers<3> n0={row.a} n1={row.b} n2={row.c} />
}

/// The models and bindings of `rows` and `create`, which show `[seed, their index, 0]`.
pub fn rows(seed: i64) -> Vec<(RowModel, RowBinding)> {
    let models = (0..ROWS).map(|index| Row { a: seed, b: index, c: 0 }.into_model());
    models.map(|model| (model.clone(), RowBinding::inflate(model))).collect()
}

struct Rows(Vec<(RowModel, RowBinding)>);

impl Workload for Rows {
    fn round(&mut self, round: i64) {
        self.0.iter().step_by(10).for_each(|(model, _)| model.a.set(round));
        binding::frame::run();
    }

    fn check(&self, round: i64) {
        for (index, (_, binding)) in (0..).zip(&self.0) {
            assert_eq!(binding.root().all(), [if index % 10 == 0 { round } else { 0 }, index, 0]);
        }
    }
}

/// Holds the sum of all that the views showed.
struct Create(i64);

impl Workload for Create {
    fn round(&mut self, round: i64) {
        let rows = rows(round);
        binding::frame::run();
        self.0 = rows.iter().flat_map(|(_, binding)| binding.root().all()).sum();
    }

    fn check(&self, round: i64) {
        assert_eq!(self.0, ROWS * round + (0..ROWS).sum::<i64>());
    }
}

bind! {
    struct SumBinding(left: LiveData<i64>, right: LiveData<i64>);
    <Numbers<1> n0={left + right} />
}

struct Diamond(ObservableField<i64>, SumBinding);

impl Diamond {
    fn new() -> Self {
        let source = ObservableField::new(0);
        let live = source.live_data();
        Self(source, SumBinding::inflate(live.map(|value| value + 1), live.map(|value| value * 2)))
    }
}

impl Workload for Diamond {
    fn round(&mut self, round: i64) {
        self.0.set(round);
        binding::frame::run();
    }

    fn check(&self, round: i64) {
        assert_eq!(self.1.root().all(), [round * 3 + 1]);
    }
}

bind! {
    pub struct ReaderBinding(source: ObservableField<i64>);
    <Numbers<1> n0={source} />
}

struct Fan(ObservableField<i64>, Vec<ReaderBinding>);

impl Fan {
    fn new() -> Self {
        let source = ObservableField::new(0);
        Self(source.clone(), (0..FAN).map(|_| ReaderBinding::inflate(source.clone())).collect())
    }
}

impl Workload for Fan {
    fn round(&mut self, round: i64) {
        self.0.set(round);
        binding::frame::run();
    }

    fn check(&self, round: i64) {
        assert!(self.1.iter().all(|binding| binding.root().all() == [round]));
    }
}

#[derive(Bindable, Default)]
struct Fork {
    source: i64,
}

impl ForkModel {
    fn left(&self) -> i64 {
        self.source.get() + 1
    }

    fn right(&self) -> i64 {
        self.source.get() * 2
    }
}

bind! {
    struct ForkBinding(fork: ForkModel);
    <Numbers<1> n0={fork.left() + fork.right()} />
}

/// The diamond with methods for its derived values, which are then not cached.
struct MethodDiamond(ForkModel, ForkBinding);

impl Workload for MethodDiamond {
    fn round(&mut self, round: i64) {
        self.0.source.set(round);
        binding::frame::run();
    }

    fn check(&self, round: i64) {
        assert_eq!(self.1.root().all(), [round * 3 + 1]);
    }
}
