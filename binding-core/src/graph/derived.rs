//! Derived values: lazy, cached and glitch-free. Nothing is computed until it is read.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use super::derivation::{Derivation, DerivedSource, Health, Need};
use super::inputs::Inputs;
use super::links::Head;
use super::reading::Suspended;
use super::{DERIVED, Graph, Source, registers, with};

/// The owner of a [`Derived`].
pub(crate) trait Derive {
    fn derived(&self) -> &Derived;

    /// Computes a value that counts as running, within a [`Run`], and says whether it has changed.
    ///
    /// If this `is_for_reader`, the caller is one of its readers, and needs no other telling.
    #[track_caller]
    fn run(&self, is_for_reader: bool) -> bool;
}

pub(crate) struct Derived {
    source: Source,
    state: Rc<Derivation>,
}

thread_local! {
    /// The values that wait for an input. A long chain would overflow the call stack.
    static WAITING: RefCell<Vec<(Rc<dyn Derive>, Inputs)>> = const { RefCell::new(Vec::new()) };
}

impl Derived {
    /// Naming the input that is read first spares the first evaluation a recursion.
    pub fn new(owner: Weak<dyn Derive>, first_input: Option<&Source>) -> Self {
        let this = Self { source: Source::new(), state: Rc::new(Derivation::new(owner)) };
        let place = DerivedSource { value: Some(Rc::clone(&this.state)), head: Head::UNREAD };
        match with(|graph| graph.links.derived.insert(place)) {
            Some(index) => this.source.id.set(DERIVED + index),
            None => this.state.health.set(Health::Orphaned),
        }
        if let Some(input) = first_input {
            let _outer = Suspended::new();
            this.begin_reading();
            input.track();
            this.end_reading();
        }
        this
    }

    #[inline(always)]
    fn id(&self) -> u32 {
        self.source.id.get()
    }

    /// Lets go of its inputs, before the closure that owns them is dropped.
    pub fn end(&mut self) {
        with(|graph| {
            graph.links.derived[self.id() - DERIVED].value = None;
            graph.links.free_inputs(self.state.inputs.get());
            graph.activity.note_change();
        });
        super::update_activity();
    }

    pub fn source(&self) -> &Source {
        &self.source
    }

    /// Subscribes the current reader and brings the value up to date, unless it needs itself.
    #[inline(always)]
    #[track_caller]
    pub fn read(&self, owner: &impl Derive) -> bool {
        let is_expected = self.source.track_expected();
        if self.state.is_ready() {
            return true;
        } else if !self.state.claim() {
            return self.read_unclaimed(owner);
        }
        // A reader that expected it has not seen the old value in this run.
        owner.run(is_expected);
        true
    }

    #[inline(never)]
    #[track_caller]
    fn read_unclaimed(&self, owner: &dyn Derive) -> bool {
        let is_running = self.state.is_running.get();
        if !is_running {
            refresh(owner, self.state.health.get() != Health::Sound);
        }
        !is_running
    }

    #[inline(always)]
    pub fn begin_run(&self) -> Run<'_> {
        let outer = Suspended::new();
        self.begin_reading();
        Run { failure: Failure(self), _outer: outer }
    }

    #[inline(always)]
    fn begin_reading(&self) {
        registers(|registers| registers.reading.begin(self.id(), 0, self.state.inputs.get()));
    }

    #[inline(always)]
    fn end_reading(&self) {
        registers(|registers| registers.reading.end(&self.state.inputs));
    }

    #[inline(never)]
    fn confirm(&self) {
        with(|graph| graph.confirm_readers(self.id()));
    }

    #[cold]
    fn recover(&self) {
        self.confirm();
        let health = &self.state.health;
        if health.get() != Health::Orphaned && health.replace(Health::Sound) == Health::Failed {
            self.source.mark_readers();
        }
    }

    /// What is derived from this must not go on giving the results of older inputs.
    #[cold]
    fn fail(&self) {
        self.end_reading();
        self.state.is_running.set(false);
        with(|graph| {
            if self.state.health.replace(Health::Failed) != Health::Failed {
                graph.fail_dependents(self.id());
            }
        });
    }
}

/// While this lives, reads go to a derived value. Unless it is finished, the computation has failed.
pub(crate) struct Run<'a> {
    failure: Failure<'a>,
    _outer: Suspended,
}

struct Failure<'a>(&'a Derived);

impl Drop for Failure<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        self.0.fail();
    }
}

impl Run<'_> {
    /// Gives the result of [`Derive::run`].
    #[inline(always)]
    pub fn finish(self, has_changed: bool, is_for_reader: bool) -> bool {
        let derived = self.failure.0;
        std::mem::forget(self.failure);
        derived.end_reading();
        let state = &*derived.state;
        state.is_running.set(false);
        if state.health.get() != Health::Sound {
            derived.recover();
        } else if !has_changed {
            return false;
        } else if !(is_for_reader && state.has_one_reader.get()) {
            derived.confirm();
        }
        state.changed_in.set(registers(|registers| registers.generation.get()));
        true
    }
}

/// After a panic, lets go of the root and of the values that were waiting above it.
struct Waiting<'a> {
    root: &'a Derivation,
    count: usize,
}

impl Waiting<'_> {
    fn push(&mut self, value: Rc<dyn Derive>, rest: Inputs) {
        _ = WAITING.try_with(|waiting| waiting.borrow_mut().push((value, rest)));
        self.count += 1;
    }

    fn pop(&mut self) -> Option<(Rc<dyn Derive>, Inputs)> {
        self.count = self.count.checked_sub(1)?;
        WAITING.try_with(|waiting| waiting.borrow_mut().pop()).ok()?
    }
}

impl Drop for Waiting<'_> {
    fn drop(&mut self) {
        self.root.is_running.set(false);
        while let Some((value, _)) = self.pop() {
            value.derived().state.is_running.set(false);
        }
    }
}

/// Brings a value up to date, its inputs first. One that `is_void` is computed even if they are the same.
#[inline(never)]
#[track_caller]
pub(super) fn refresh(root: &dyn Derive, is_void: bool) {
    let mut waiting = Waiting { root: &root.derived().state, count: 0 };
    // `None` is the root.
    let (mut input, mut rest, mut root_rest) = (None::<Rc<dyn Derive>>, None, Inputs::EMPTY);
    loop {
        let current = input.as_deref().unwrap_or(root);
        let (derived, is_wanted) = (current.derived(), input.is_none() && is_void);
        let need = with(|graph| graph.links.need(&derived.state, rest, is_wanted));
        match need.unwrap_or(Need::Compute) {
            Need::Input(next, after) => {
                match input.replace(next) {
                    Some(waits) => waiting.push(waits, after),
                    None => root_rest = after,
                }
                rest = None;
                continue;
            }
            Need::Compute => {
                derived.state.is_running.set(true);
                current.run(false);
            }
            Need::Nothing => {}
        }
        if input.is_none() {
            return;
        }
        (input, rest) = waiting
            .pop()
            .map_or((None, Some(root_rest)), |(value, rest)| (Some(value), Some(rest)));
    }
}

impl Graph {
    fn fail_dependents(&self, source: u32) {
        let values = self.links.downstream(source).filter_map(|it| self.links.derivation(it.id));
        values.for_each(|value| value.health.set(Health::Failed));
    }
}
