//! Readers whose inputs depend on the values that they find: exactly the right ones run again.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use binding::__private::check_invariants;
use binding::prelude::*;
use fastrand::Rng;

use crate::recording::{Widget, calls, frame};

const FIELDS: usize = 12;
const DERIVED: usize = 6;

/// Reads up to five of the values below `end`, each picked by the one before. Few results are possible,
/// so that many changes change nothing.
fn walk(seed: u64, end: usize, mut read: impl FnMut(usize) -> i64) -> i64 {
    let mut rng = Rng::with_seed(seed);
    for step in 0..5 {
        let value = read(rng.usize(..end));
        if rng.bool() {
            rng = Rng::with_seed(rng.u64(..) ^ value as u64);
        }
        if rng.u8(..4) <= step {
            return (value + rng.i64(0..3)) % 3;
        }
    }
    0
}

#[derive(Default)]
struct World {
    seed: u64,
    fields: RefCell<Vec<ObservableField<i64>>>,
    derived: RefCell<Vec<LiveData<i64>>>,
    /// How often each value has changed.
    versions: [Cell<u32>; FIELDS + DERIVED],
}

/// What a reader saw last time: values and their versions.
type Seen = RefCell<Option<Vec<(usize, u32)>>>;

impl World {
    fn new(seed: u64) -> Rc<Self> {
        let world = Rc::new(Self { seed, ..Self::default() });
        world.fields.replace((0..FIELDS).map(|_| ObservableField::new(0)).collect());
        let derived = (FIELDS..FIELDS + DERIVED).map(|at| Self::derive(Rc::downgrade(&world), at));
        world.derived.replace(derived.collect());
        world
    }

    fn derive(world: Weak<Self>, at: usize) -> LiveData<i64> {
        let (seen, last) = (Seen::default(), Cell::new(None));
        LiveData::computed(move || {
            let world = world.upgrade().unwrap();
            let value = world.run(world.seed + at as u64, at, &seen);
            if last.replace(Some(value)) != Some(value) {
                world.versions[at].update(|version| version + 1);
            }
            value
        })
    }

    fn read(&self, at: usize) -> i64 {
        match at.checked_sub(FIELDS) {
            Some(at) => self.derived.borrow()[at].get(),
            None => self.fields.borrow()[at].get(),
        }
    }

    fn run(&self, seed: u64, end: usize, seen: &Seen) -> i64 {
        let is_due = |inputs: Vec<(usize, u32)>| {
            inputs.iter().any(|(at, version)| self.versions[*at].get() != *version)
        };
        assert!(seen.take().is_none_or(is_due), "world {}: a run for nothing", self.seed);
        let mut inputs = Vec::new();
        let result = walk(seed, end, |at| {
            let value = self.read(at);
            inputs.push((at, self.versions[at].get()));
            value
        });
        seen.replace(Some(inputs));
        result
    }

    /// The same with no cache.
    fn expected(&self, seed: u64, end: usize) -> i64 {
        walk(seed, end, |at| {
            if at < FIELDS { self.read(at) } else { self.expected(self.seed + at as u64, at) }
        })
    }
}

struct Walker {
    world: Rc<World>,
    seed: u64,
    seen: [Seen; 3],
}

impl Walker {
    fn walk(&self, slot: usize) -> i64 {
        self.world.run(self.seed + slot as u64, FIELDS + DERIVED, &self.seen[slot])
    }
}

bind! {
    struct Walks(walker: Rc<Walker>);
    <Widget>
        <Widget id=a number={walker.walk(0)} />
        <Widget id=b number={walker.walk(1)} />
        if true { <Widget number={walker.walk(2)} /> }
    </Widget>
}

fn play(seed: u64) {
    let (world, mut rng) = (World::new(seed << 8), Rng::with_seed(seed));
    let mut screens: Vec<Walks> = Vec::new();
    for _ in 0..400 {
        let at = rng.usize(..FIELDS);
        match rng.u8(..12) {
            0 => {
                let (seed, seen) = (rng.u32(..).into(), Default::default());
                let walker = Rc::new(Walker { world: Rc::clone(&world), seed, seen });
                match screens.get(at % 4) {
                    Some(screen) => screen.set_walker(walker),
                    None => screens.push(Walks::inflate(walker)),
                }
            }
            1 if rng.bool() && !screens.is_empty() => drop(screens.remove(at % screens.len())),
            2 => {
                let at = FIELDS + at % DERIVED;
                assert_eq!(
                    world.read(at),
                    world.expected(world.seed + at as u64, at),
                    "seed {seed}"
                );
            }
            3..8 => {
                let value = (world.read(at) + rng.i64(1..3)) % 3;
                world.fields.borrow()[at].set(value);
                world.versions[at].update(|version| version + 1);
                // A source may end before its readers have let go of it.
                if rng.u8(..4) == 0 {
                    world.fields.borrow_mut()[at] = ObservableField::new(value);
                }
            }
            _ => {
                frame();
                for screen in &screens {
                    let shown = [0, 1, 2].map(|slot| screen.root().child(slot).number());
                    let first = screen.walker().seed;
                    let expected = [0, 1, 2].map(|it| world.expected(first + it, FIELDS + DERIVED));
                    assert_eq!(shown, expected, "seed {seed}");
                }
                assert!(!binding::frame::is_pending());
            }
        }
        check_invariants();
    }
}

#[test]
fn a_reader_runs_again_exactly_when_something_that_it_last_read_has_changed() {
    (0..300).for_each(play);
}

#[test]
fn readers_and_sources_give_their_room_back() {
    let play_all = || {
        (0..40).for_each(play);
        drop(calls());
    };
    play_all();
    assert_eq!(allocation_counter::measure(|| (0..5).for_each(|_| play_all())).bytes_current, 0);
}

#[derive(Bindable, Default)]
struct Pair {
    is_second: bool,
    count: i64,
}

impl PairModel {
    fn count_if(&self, is_second: bool) -> i64 {
        if self.is_second.get() == is_second { self.count.live_data().get() } else { -1 }
    }
}

#[test]
fn live_data_that_passes_from_one_expression_to_another_stays_alive() {
    bind! {
        struct Either(pair: PairModel);
        <Widget number={pair.count_if(false)} limit={pair.count_if(true)} />
    }
    let pair = PairModel::default();
    let _binding = Either::inflate(pair.clone());
    pair.is_second.set(true);
    assert_eq!(frame(), ["number -1", "limit 0"]);
    pair.count.set(4);
    assert_eq!(frame(), ["limit 4"]);
}

#[test]
fn an_input_that_changes_while_an_earlier_one_is_checked_is_not_missed() {
    bind! {
        struct Sum(first: LiveData<i64>, second: LiveData<i64>);
        <Widget number={first + second} />
    }
    let source = ObservableField::new(1);
    let second = source.live_data().map(|value| value * 10);
    let first = source.live_data().combine(&second, |_, _| 0);
    let _binding = Sum::inflate(first, second);
    source.set(2);
    assert_eq!(frame(), ["number 20"]);
}

#[test]
fn a_reader_that_saw_the_old_value_before_its_own_write_runs_again() {
    let source = ObservableField::new(0);
    let double = source.live_data().map(|value| value * 2);
    let before_the_write = Rc::new({
        let source = source.clone();
        move || {
            let before = double.get();
            source.set(1);
            assert_eq!(double.get(), 2);
            before
        }
    });
    bind! {
        struct Writer(read: Rc<dyn Fn() -> i64>);
        <Widget number={(*read)()} />
    }
    let binding = Writer::inflate(before_the_write);
    source.set(5);
    frame();
    assert_eq!(binding.root().number(), 2);
}

#[test]
fn inputs_that_are_read_in_another_order_are_both_still_followed() {
    bind! {
        struct Difference(a: ObservableField<i64>, b: ObservableField<i64>, is_swapped: bool = false);
        <Widget number={if is_swapped { b - a } else { a - b }} />
    }
    let (a, b) = (ObservableField::new(0), ObservableField::new(0));
    let binding = Difference::inflate(a.clone(), b.clone());
    binding.set_is_swapped(true);
    frame();
    b.set(5);
    assert_eq!(frame(), ["number 5"]);
    a.set(1);
    assert_eq!(frame(), ["number 4"]);
}

#[test]
fn dropping_the_end_of_a_long_chain_frees_all_of_it_at_once() {
    for length in [10, 33, 34, 1000] {
        let held = Rc::new(0);
        let first = LiveData::computed({
            let held = Rc::clone(&held);
            move || *held
        });
        drop((0..length).fold(first, |input, _| input.map(|value| value + 1)));
        assert_eq!(Rc::strong_count(&held), 1, "{length}");
    }
}
