//! What the graph knows of a derived value, and what has to happen before it is up to date.
//!
//! An unsure reader first brings its inputs up to date, in the order in which it read them, and runs
//! only if one has changed.

use std::rc::{Rc, Weak};

use super::arena::Vacancy;
use super::inputs::Inputs;
use super::links::{Head, Links};
use super::{DERIVED, Derive, registers};

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Staleness {
    Fresh,
    /// A derived input is stale, and may turn out the same.
    Unsure,
    Dirty,
}

pub(super) struct Derivation {
    pub owner: Option<Weak<dyn Derive>>,
    /// Its readers.
    pub head: Head,
    /// Out of date while it is being computed.
    pub inputs: Inputs,
    pub staleness: Staleness,
    /// It is being computed, or waits for an input.
    pub is_running: bool,
    /// A reader may have left the queue without bringing it up to date.
    is_unheard: bool,
}

impl Vacancy for Derivation {
    fn vacant() -> Self {
        Self {
            owner: None,
            head: Head::UNREAD,
            inputs: Inputs::EMPTY,
            staleness: Staleness::Fresh,
            is_running: false,
            is_unheard: false,
        }
    }

    fn next_free(&mut self) -> &mut u32 {
        self.head.next_free()
    }
}

impl Derivation {
    /// Says whether its readers have to be told. The caller must do so.
    #[inline(always)]
    pub fn make_stale(&mut self, staleness: Staleness) -> bool {
        let was = self.staleness;
        if staleness == Staleness::Dirty || was == Staleness::Fresh {
            self.staleness = staleness;
        }
        was == Staleness::Fresh || std::mem::take(&mut self.is_unheard)
    }

    /// Takes it on if a write has reached it, and its first input is a plain source, as is usual.
    #[inline(always)]
    pub fn claim(&mut self) -> Option<Inputs> {
        let is_plain =
            self.staleness == Staleness::Dirty && !self.is_running && self.inputs.low() < DERIVED;
        is_plain.then(|| self.begin())
    }

    #[inline(always)]
    fn begin(&mut self) -> Inputs {
        (self.staleness, self.is_running) = (Staleness::Fresh, true);
        registers(|registers| registers.next_generation());
        self.inputs
    }
}

pub(super) enum Need {
    Nothing,
    Compute,
    /// An input comes first. After it, the check goes on with these.
    Input(Rc<dyn Derive>, Inputs),
}

impl Links {
    #[inline(always)]
    pub fn derivation(&mut self, id: u32) -> &mut Derivation {
        &mut self.derived[id.wrapping_sub(DERIVED)]
    }

    /// Has each stale derived value pass its next change on, as a fresh one does.
    #[cold]
    pub fn forget_news(&mut self) {
        self.derived.iter_mut().for_each(|value| value.is_unheard = true);
    }

    /// What the derived value `id` needs next. `rest` is what an earlier check has left.
    ///
    /// Unless that is nothing, the value counts as running from here on.
    #[inline(always)]
    pub fn need(&mut self, id: u32, rest: Option<Inputs>, is_void: bool) -> Need {
        let value = self.derivation(id);
        value.is_running = true;
        let inputs = value.inputs;
        let need = match value.staleness {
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
            let value = self.derivation(id);
            value.begin();
            value.is_running = matches!(need, Need::Compute);
        }
        need
    }

    /// Starts the check of `inputs`, or goes on with the `rest` of them.
    #[inline(always)]
    pub fn check_inputs(&self, inputs: Inputs, rest: Option<Inputs>) -> Need {
        match self.first_need(rest.unwrap_or(inputs)) {
            Need::Nothing if rest.is_some() && self.has_stale_input(inputs) => Need::Compute,
            need => need,
        }
    }

    /// A computation that writes may leave an input stale again, which a clean reader would never hear of.
    #[inline(never)]
    fn has_stale_input(&self, inputs: Inputs) -> bool {
        !matches!(self.first_need(inputs), Need::Nothing)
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
        match self.derived.get(source.wrapping_sub(DERIVED)) {
            Some(value) if value.is_running => Need::Compute,
            Some(Derivation { owner: Some(owner), staleness, .. })
                if *staleness != Staleness::Fresh =>
            {
                owner.upgrade().map_or(Need::Compute, |owner| Need::Input(owner, rest))
            }
            _ => Need::Nothing,
        }
    }
}
