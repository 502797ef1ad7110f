//! Derived values in random shapes, with edges that change, and readers that pause, refuse and end.

use std::cell::Cell;
use std::rc::Rc;

use binding::__private::check_invariants;
use binding::prelude::*;
use binding::{Rebind, frame};
use fastrand::Rng;

use crate::recording::Widget;
use crate::support::{caught, setting, started};

const SOURCES: usize = 4;
const VALUES: usize = 24;

bind! {
    struct Pair(left: LiveData<i64>, right: LiveData<i64>);
    <Widget number={left} text={right} />
}

/// Three earlier values. The first decides which of the others is read.
#[derive(Clone, Copy)]
struct Formula([usize; 3]);

impl Formula {
    /// Results are small, so that many changes stop on the way.
    fn apply(self, read: impl Fn(usize) -> i64) -> i64 {
        let first = read(self.0[0]);
        (first + read(self.0[1 + first as usize % 2])) % 3
    }
}

struct Screen {
    binding: Pair,
    shows: [usize; 2],
    owner: Lifecycle,
    _callback: Option<Subscription>,
}

struct World {
    rng: Rng,
    sources: Vec<ObservableField<i64>>,
    formulas: Vec<Formula>,
    /// The sources, and then a value for each formula.
    values: Vec<LiveData<i64>>,
    runs: Rc<[Cell<u32>; VALUES]>,
    /// The value whose closure panics.
    broken: Rc<Cell<Option<usize>>>,
    is_refusing: Rc<Cell<bool>>,
    screens: Vec<Screen>,
}

impl World {
    fn new(seed: u64) -> Self {
        let sources: Vec<_> = (0..SOURCES).map(|_| ObservableField::new(0)).collect();
        let mut world = Self {
            rng: Rng::with_seed(seed),
            values: sources.iter().map(ObservableField::live_data).collect(),
            sources,
            formulas: Vec::new(),
            runs: Rc::default(),
            broken: Rc::default(),
            is_refusing: Rc::default(),
            screens: Vec::new(),
        };
        for index in SOURCES..VALUES {
            let formula = Formula([(); 3].map(|()| world.rng.usize(..index)));
            let (inputs, runs, broken) =
                (world.values.clone(), world.runs.clone(), world.broken.clone());
            world.formulas.push(formula);
            world.values.push(LiveData::computed(move || {
                runs[index].update(|runs| runs + 1);
                let result = formula.apply(|input| inputs[input].get());
                assert_ne!(broken.get(), Some(index), "broken on purpose");
                result
            }));
        }
        world
    }

    fn expected(&self, index: usize) -> i64 {
        match index.checked_sub(SOURCES) {
            Some(formula) => self.formulas[formula].apply(|input| self.expected(input)),
            None => self.sources[index].get(),
        }
    }

    fn write(&mut self) {
        self.runs.iter().for_each(|runs| runs.set(0));
        self.sources[self.rng.usize(..SOURCES)].set(self.rng.i64(0..4));
    }

    fn add_screen(&mut self) {
        let shows = [(); 2].map(|()| self.rng.usize(..VALUES));
        let binding = Pair::inflate(self.values[shows[0]].clone(), self.values[shows[1]].clone());
        let (owner, is_refusing) = (started(), self.is_refusing.clone());
        binding.set_lifecycle_owner(&owner);
        let _callback = self.rng.bool().then(|| {
            binding.on_rebind(move |event| match event {
                Rebind::Before(veto) if is_refusing.get() => veto.refuse(),
                _ => {}
            })
        });
        self.screens.push(Screen { binding, shows, owner, _callback });
    }

    /// Frames in which a closure panics. Once it is mended, a read of each value brings all back.
    fn break_and_mend(&mut self) {
        self.broken.set(Some(self.rng.usize(SOURCES..VALUES)));
        self.write();
        while let Some(panic) = caught(frame::run) {
            assert!(panic.message.contains("broken on purpose"), "{panic:?}");
            check_invariants();
        }
        self.broken.set(None);
        self.values.iter().for_each(|value| _ = value.get());
        self.runs.iter().for_each(|runs| runs.set(0));
    }

    fn compare(&self) {
        frame::run();
        for Screen { binding, shows, owner, .. } in
            self.screens.iter().filter(|it| it.owner.state() == LifecycleState::Started)
        {
            // A refused pass waits for the next change.
            if binding.has_pending_bindings() {
                binding.execute_pending_bindings();
            }
            let shown = [binding.root().number(), binding.root().text().parse().unwrap()];
            assert_eq!(shown, shows.map(|index| self.expected(index)), "{owner:?}");
        }
    }

    fn step(&mut self) {
        let screen = self.rng.choice(0..self.screens.len());
        match (self.rng.u8(..16), screen) {
            (0, Some(screen)) => _ = self.screens.swap_remove(screen),
            (1, Some(screen)) => {
                let owner = &self.screens[screen].owner;
                let state = if owner.state() == LifecycleState::Started {
                    LifecycleState::Created
                } else {
                    LifecycleState::Started
                };
                owner.set_state(state).unwrap();
            }
            (2, _) => {
                self.is_refusing.set(true);
                frame::run();
                self.is_refusing.set(false);
            }
            (3, _) => self.break_and_mend(),
            (4 | 5, _) => {
                let index = self.rng.usize(..VALUES);
                assert_eq!(self.values[index].get(), self.expected(index));
            }
            (6 | 7, _) if self.screens.len() < 8 => self.add_screen(),
            (8..=10, _) => self.compare(),
            _ => self.write(),
        }
        assert!(
            self.runs.iter().all(|runs| runs.get() <= 1),
            "twice for one write: {:?}",
            self.runs
        );
        check_invariants();
    }
}

#[test]
fn derived_values_of_any_shape_are_right_and_run_at_most_once_for_a_write() {
    let (first, steps) = (setting("BINDING_SEED", 0), setting("BINDING_STEPS", 20_000));
    for seed in (first..).take(steps.div_ceil(200) as usize) {
        println!("BINDING_SEED={seed}");
        let mut world = World::new(seed);
        (0..200).for_each(|_| world.step());
        world.compare();
    }
}
