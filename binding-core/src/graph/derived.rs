//! Derived values: lazy, cached and glitch-free. Nothing is computed until it is read.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use super::arena::Vacancy;
use super::inputs::Inputs;
use super::reading::Suspended;
use super::staleness::{Derivation, Need, Staleness};
use super::{DERIVED, Graph, NONE, Source, registers, with};

/// The owner of a [`Derived`].
pub(crate) trait Derive {
    fn derived(&self) -> &Derived;

    /// Computes the value, and says whether it has changed.
    #[track_caller]
    fn compute(&self) -> bool;

    /// Computes a value that the graph has as running. The owner's own code is compiled into this.
    #[track_caller]
    #[inline(never)]
    #[allow(private_interfaces)]
    fn evaluate(&self, inputs: Inputs) {
        self.derived().evaluate(inputs, self);
    }
}

pub(crate) struct Derived {
    source: Source,
    /// The count of doubts when it was last found fresh and sound, or 0.
    fresh_at: Cell<u64>,
    health: Cell<Health>,
}

/// Whether there is a value that the inputs stand for.
#[derive(Clone, Copy, PartialEq)]
enum Health {
    Sound,
    New,
    /// Its computation, or that of an input, has panicked. Its readers have taken it as unchanged.
    Failed,
}

thread_local! {
    /// The values that wait for an input. A long chain would overflow the call stack.
    static WAITING: RefCell<Vec<(Rc<dyn Derive>, Inputs)>> = const { RefCell::new(Vec::new()) };
}

#[inline(always)]
fn doubts() -> u64 {
    registers(|registers| registers.doubts.get())
}

impl Derived {
    /// Naming the input that is read first spares the first evaluation a recursion.
    pub fn new(owner: Weak<dyn Derive>, first_input: Option<&Source>) -> Self {
        let mut value = Derivation::vacant();
        (value.owner, value.staleness) = (Some(owner), Staleness::Dirty);
        let id = with(|graph| DERIVED + graph.links.derived.insert(value)).unwrap_or(NONE);
        if let Some(input) = first_input {
            let _outer = Suspended::new();
            registers(|registers| registers.reading.begin(id, 0, Inputs::EMPTY));
            input.track();
            end_reading(id);
        }
        let source = Source::new();
        source.id.set(id);
        Self { source, fresh_at: Cell::new(0), health: Cell::new(Health::New) }
    }

    #[inline(always)]
    fn id(&self) -> u32 {
        self.source.id.get()
    }

    /// Lets go of its inputs, before the closure that owns them is dropped.
    pub fn end(&mut self) {
        with(|graph| {
            let value = graph.links.derivation(self.id());
            let (head, inputs) = (value.head, value.inputs);
            *value = Derivation::vacant();
            value.head = head;
            graph.links.free_inputs(inputs);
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
        self.source.track();
        if self.fresh_at.get() == doubts() {
            return true;
        }
        let claimed = with(|graph| graph.links.derived.get_mut(self.id() - DERIVED)?.claim());
        match claimed.flatten() {
            Some(inputs) => owner.evaluate(inputs),
            None => return self.read_unclaimed(owner),
        }
        true
    }

    #[inline(never)]
    #[track_caller]
    fn read_unclaimed(&self, owner: &dyn Derive) -> bool {
        let is_sound = self.health.get() == Health::Sound;
        let state = with(|graph| {
            let value = graph.links.derivation(self.id());
            (value.is_running, value.staleness)
        });
        match state {
            // With no graph the thread is ending, and nothing tells of changes any more.
            None => {
                owner.evaluate(Inputs::EMPTY);
                self.fresh_at.set(0);
            }
            Some((true, _)) => return false,
            Some((false, Staleness::Fresh)) if is_sound => self.fresh_at.set(doubts()),
            Some(_) => refresh(owner, !is_sound),
        }
        true
    }

    #[inline(always)]
    #[track_caller]
    fn evaluate(&self, inputs: Inputs, owner: &(impl Derive + ?Sized)) {
        struct Unwinding<'a>(&'a Derived);
        impl Drop for Unwinding<'_> {
            #[cold]
            fn drop(&mut self) {
                self.0.fail();
            }
        }

        let (_outer, began_at) = (Suspended::new(), doubts());
        registers(|registers| registers.reading.begin(self.id(), 0, inputs));
        let unwinding = Unwinding(self);
        let has_changed = owner.compute();
        std::mem::forget(unwinding);
        self.fresh_at.set(began_at);
        if self.health.get() == Health::Sound {
            self.finish(has_changed);
        } else {
            self.recover();
        }
    }

    #[inline(never)]
    fn recover(&self) {
        self.finish(true);
        if self.health.replace(Health::Sound) == Health::Failed {
            self.source.mark_readers();
        }
    }

    /// What is derived from this must not go on giving the results of older inputs.
    fn fail(&self) {
        self.finish(false);
        registers(|registers| registers.raise_doubt());
        if self.health.replace(Health::Failed) != Health::Failed {
            let dependents = with(|graph| graph.dependents(self.id()));
            for dependent in dependents.iter().flatten().filter_map(Weak::upgrade) {
                dependent.derived().health.set(Health::Failed);
            }
        }
    }

    #[inline(always)]
    fn finish(&self, has_changed: bool) {
        end_reading(self.id());
        with(
            #[inline(always)]
            |graph| {
                let value = graph.links.derivation(self.id());
                value.is_running = false;
                if has_changed {
                    let head = value.head;
                    graph.confirm_readers(head);
                }
            },
        );
    }
}

#[inline(always)]
fn end_reading(id: u32) {
    #[inline(never)]
    fn change(id: u32) {
        if let Some(inputs) = registers(|registers| registers.reading.end()) {
            with(|graph| graph.links.derivation(id).inputs = inputs);
        }
    }

    if !registers(|registers| registers.reading.expected.get().is_over()) {
        change(id);
    }
}

/// After a panic, lets go of the root and of the values that were waiting above it.
struct Waiting {
    root: u32,
    count: usize,
}

impl Waiting {
    fn push(&mut self, value: Rc<dyn Derive>, rest: Inputs) {
        _ = WAITING.try_with(|waiting| waiting.borrow_mut().push((value, rest)));
        self.count += 1;
    }

    fn pop(&mut self) -> Option<(Rc<dyn Derive>, Inputs)> {
        self.count = self.count.checked_sub(1)?;
        WAITING.try_with(|waiting| waiting.borrow_mut().pop()).ok()?
    }
}

impl Drop for Waiting {
    fn drop(&mut self) {
        with(|graph| graph.links.derivation(self.root).is_running = false);
        while let Some((value, _)) = self.pop() {
            with(|graph| graph.links.derivation(value.derived().id()).is_running = false);
        }
    }
}

/// Brings a value up to date, its inputs first. One that `is_void` is computed even if they are the same.
#[inline(never)]
#[track_caller]
pub(super) fn refresh(root: &dyn Derive, is_void: bool) {
    let mut waiting = Waiting { root: root.derived().id(), count: 0 };
    // `None` is the root.
    let (mut input, mut rest, mut root_rest) = (None::<Rc<dyn Derive>>, None, Inputs::EMPTY);
    loop {
        let current = input.as_deref().unwrap_or(root);
        let (id, is_wanted) = (current.derived().id(), input.is_none() && is_void);
        let need = with(|graph| {
            let links = &mut graph.links;
            (links.need(id, rest, is_wanted), links.derivation(id).inputs)
        });
        match need {
            Some((Need::Input(next, after), _)) => {
                match input.replace(next) {
                    Some(waits) => waiting.push(waits, after),
                    None => root_rest = after,
                }
                rest = None;
                continue;
            }
            Some((Need::Compute, inputs)) => current.evaluate(inputs),
            Some((Need::Nothing, _)) | None => {}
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
    /// The derived values that read `source`, however far down.
    fn dependents(&mut self, source: u32) -> Vec<Weak<dyn Derive>> {
        let readers: Vec<_> = self.links.downstream(source).collect();
        let values =
            readers.iter().filter_map(|it| self.links.derived.get(it.id.wrapping_sub(DERIVED)));
        values.filter_map(|value| value.owner.clone()).collect()
    }
}
