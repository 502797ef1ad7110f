//! What a derived value shares with the graph, and what has to happen before it is up to date.
//!
//! An unsure reader first brings its inputs up to date, in the order in which it read them, and runs
//! only if one has changed.

use std::cell::Cell;
use std::rc::{Rc, Weak};

use super::arena::Vacancy;
use super::inputs::Inputs;
use super::links::{Head, Links};
use super::{DERIVED, Derive, registers};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Staleness {
    Fresh,
    /// A derived input is stale, and may turn out the same.
    Unsure,
    Dirty,
}

/// Whether there is a value that the inputs stand for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Health {
    Sound,
    New,
    /// Its computation, or that of an input, has panicked. Its readers have taken it as unchanged.
    Failed,
    /// The thread is ending, and nothing tells of changes any more.
    Orphaned,
}

/// In cells, so that a read needs no borrow of the graph.
#[repr(C)]
pub(super) struct Derivation {
    pub owner: Weak<dyn Derive>,
    /// Out of date while it is being computed.
    pub inputs: Cell<Inputs>,
    /// The generation of its last change.
    pub changed_in: Cell<u64>,
    pub staleness: Cell<Staleness>,
    /// It is being computed, or waits for an input.
    pub is_running: Cell<bool>,
    pub health: Cell<Health>,
    /// When it went stale, it made just one reader unsure.
    pub has_one_reader: Cell<bool>,
    /// A reader may have left the queue without bringing it up to date.
    is_unheard: Cell<bool>,
}

impl Derivation {
    pub fn new(owner: Weak<dyn Derive>) -> Self {
        Self {
            owner,
            inputs: Cell::new(Inputs::EMPTY),
            changed_in: Cell::new(0),
            staleness: Cell::new(Staleness::Dirty),
            health: Cell::new(Health::New),
            is_running: Cell::new(false),
            has_one_reader: Cell::new(false),
            is_unheard: Cell::new(false),
        }
    }

    /// Neighbours in memory, and so one comparison.
    #[inline(always)]
    fn flags(&self) -> [u8; 2] {
        [self.staleness.get() as u8, self.is_running.get().into()]
    }

    #[inline(always)]
    pub fn is_ready(&self) -> bool {
        self.flags() == [Staleness::Fresh as u8, 0] && self.health.get() == Health::Sound
    }

    /// Starts its run if a write has reached it, and its first input is a plain source, as is usual.
    #[inline(always)]
    pub fn claim(&self) -> bool {
        let is_plain =
            self.flags() == [Staleness::Dirty as u8, 0] && self.inputs.get().low() < DERIVED;
        if is_plain {
            self.take_mark(true);
        }
        is_plain
    }

    #[inline(always)]
    fn take_mark(&self, runs: bool) {
        self.staleness.set(Staleness::Fresh);
        self.is_running.set(runs);
        registers(|registers| registers.next_generation());
    }
}

/// A derived value's place in the graph. It outlasts the value while that has readers.
pub(super) struct DerivedSource {
    pub value: Option<Rc<Derivation>>,
    pub head: Head,
}

impl DerivedSource {
    /// Gives its readers if they have to be told. The caller must do so.
    #[inline(always)]
    pub fn make_stale(&self, staleness: Staleness) -> Option<Head> {
        let value = self.value.as_deref()?;
        let was_fresh = value.staleness.get() == Staleness::Fresh;
        if staleness == Staleness::Dirty || was_fresh {
            value.staleness.set(staleness);
        }
        (was_fresh || value.is_unheard.take()).then(|| {
            value.has_one_reader.set(self.head.only_reader().is_some());
            self.head
        })
    }
}

impl Vacancy for DerivedSource {
    fn vacant() -> Self {
        Self { value: None, head: Head::UNREAD }
    }

    fn next_free(&mut self) -> &mut u32 {
        self.head.next_free()
    }
}

pub(super) enum Need {
    Nothing,
    Compute,
    /// An input comes first. After it, the check goes on with these.
    Input(Rc<dyn Derive>, Inputs),
}

impl Links {
    /// The derived value with this id, if that is one.
    #[inline(always)]
    pub fn derivation(&self, id: u32) -> Option<&Derivation> {
        self.derived.get(id.wrapping_sub(DERIVED))?.value.as_deref()
    }

    fn derivations(&self) -> impl Iterator<Item = &Derivation> {
        self.derived.iter().filter_map(|source| source.value.as_deref())
    }

    /// Has each stale derived value pass its next change on, as a fresh one does.
    #[cold]
    pub fn forget_news(&self) {
        self.derivations().for_each(|value| value.is_unheard.set(true));
    }

    pub fn orphan_derived(&self) {
        self.derivations().for_each(|value| value.health.set(Health::Orphaned));
    }

    /// What `value` needs next. `rest` is what an earlier check has left.
    ///
    /// Unless that is nothing, the value counts as running from here on.
    #[inline(always)]
    pub fn need(&self, value: &Derivation, rest: Option<Inputs>, is_void: bool) -> Need {
        value.is_running.set(true);
        let inputs = value.inputs.get();
        let need = match value.staleness.get() {
            Staleness::Fresh => Need::Nothing,
            Staleness::Unsure => self.check_inputs(inputs, rest),
            // What it read first it will read again, whatever has changed.
            Staleness::Dirty => match rest.is_none().then(|| self.input_need(inputs.low(), inputs))
            {
                Some(input @ Need::Input(..)) => input,
                _ => Need::Compute,
            },
        };
        let need = if is_void && matches!(need, Need::Nothing) { Need::Compute } else { need };
        if !matches!(need, Need::Input(..)) {
            value.take_mark(matches!(need, Need::Compute));
        }
        need
    }

    /// Starts the check of `inputs`, or goes on with the `rest` of them.
    #[inline(always)]
    pub fn check_inputs(&self, inputs: Inputs, rest: Option<Inputs>) -> Need {
        match self.first_need(rest.unwrap_or(inputs)) {
            // A computation that writes may leave an input stale again, which a fresh reader would never hear of.
            Need::Nothing if rest.is_some() && self.has_stale_input(inputs) => Need::Compute,
            need => need,
        }
    }

    #[inline(never)]
    pub fn has_stale_input(&self, inputs: Inputs) -> bool {
        !matches!(self.first_need(inputs), Need::Nothing)
    }

    pub fn derived_inputs(&self, mut inputs: Inputs) -> impl Iterator<Item = &Derivation> {
        std::iter::from_fn(move || inputs.next(&self.edges)).filter_map(|id| self.derivation(id))
    }

    #[inline(always)]
    fn first_need(&self, mut inputs: Inputs) -> Need {
        while let Some(source) = inputs.next(&self.edges) {
            match self.input_need(source, inputs) {
                Need::Nothing => {}
                need => return need,
            }
        }
        Need::Nothing
    }

    /// An input that is running waits for this very check, which only a computation can report.
    #[inline(always)]
    fn input_need(&self, source: u32, rest: Inputs) -> Need {
        match self.derivation(source) {
            Some(value) if value.is_running.get() => Need::Compute,
            Some(value) if value.staleness.get() != Staleness::Fresh => {
                value.owner.upgrade().map_or(Need::Compute, |owner| Need::Input(owner, rest))
            }
            _ => Need::Nothing,
        }
    }
}
