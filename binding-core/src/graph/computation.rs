//! The readers that are not slots: derived values, item readers and hooks.

use std::rc::Weak;

use super::Graph;
use super::arena::Id;
use super::edges::{EdgeId, SourceId};
use super::marking::Era;

pub(super) type ComputationId = Id<Computation>;
pub(super) type GroupId = Id<Group>;

/// How far a reader's last run can be trusted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum State {
    Clean,
    /// A derived value that it read is not clean, but may turn out the same.
    Unsure,
    /// Something that it read has changed.
    Dirty,
}

/// The owner of a derived value's closure and result.
pub(crate) trait Compute {
    /// Runs the closure, and stores its result.
    #[track_caller]
    fn compute(&self) -> Outcome;
}

/// How a new result compares with the last. A first result counts as changed.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Outcome {
    Same,
    Changed,
}

pub(super) enum Role {
    /// A derived value, which others read as `source`.
    Value { owner: Weak<dyn Compute>, source: SourceId },
    /// It reads for one item of a list. When it stops being clean, its group gets the key.
    Item { group: GroupId, key: u32 },
    /// It is called with the tag during each write of its one source, and is always clean.
    Hook { callback: Weak<dyn Fn(u32)>, tag: u32 },
    /// Its handle is gone. If an update was using the entry, that update frees it.
    Ended,
}

pub(crate) struct Computation {
    pub(super) role: Role,
    /// The first of its inputs. It is out of date while the computation runs.
    pub(super) inputs: Option<EdgeId>,
    pub(super) state: State,
    /// The era in which it last marked its readers.
    pub(super) marked_readers_in: Era,
    /// Its closure has panicked, or that of a value which it is derived from. A check of inputs takes it
    /// as unchanged, so that a frame does not panic for it alone. Each read runs it again.
    pub(super) has_failed: bool,
    /// An update is checking its inputs or computing it. A read meanwhile is a cycle.
    pub(super) is_updating: bool,
    /// While it waits for an input, the first one that has not been checked.
    pub(super) unchecked: Option<EdgeId>,
    /// During an update, the derived value that waits for this one. These links are the update's stack.
    pub(super) waiter: Option<ComputationId>,
}

impl Computation {
    /// Gives it `state` unless it is in a worse one, and says whether it was clean.
    #[inline]
    pub(super) fn raise_to(&mut self, state: State) -> bool {
        let was_clean = self.state == State::Clean;
        if was_clean || state == State::Dirty {
            self.state = state;
        }
        was_clean
    }

    /// Whether a derived value's last result can be given as it is.
    #[inline]
    pub(super) fn is_ready(&self) -> bool {
        (self.state == State::Clean) & !(self.is_updating | self.has_failed)
    }
}

/// The item readers of one list.
pub(crate) struct Group {
    /// Its readers become dirty when a key is added.
    pub(super) source: SourceId,
    pub(super) stale_keys: Vec<u32>,
    /// The era in which it last marked its readers.
    pub(super) marked_readers_in: Era,
    /// One for the group's own handle, and one for each item reader.
    pub(super) handles: u32,
}

impl Graph {
    /// Adds a computation that has no inputs yet.
    #[inline]
    pub(super) fn add_computation(&mut self, role: Role, state: State) -> ComputationId {
        self.computations.insert(Computation {
            role,
            inputs: None,
            state,
            marked_readers_in: self.marking.era,
            has_failed: false,
            is_updating: false,
            unchecked: None,
            waiter: None,
        })
    }

    /// Unsubscribes a computation whose handle is being dropped, and frees it.
    pub(super) fn remove_computation(&mut self, id: ComputationId) {
        let computation = &mut self.computations[id];
        (computation.role, computation.state) = (Role::Ended, State::Clean);
        let (inputs, is_updating) = (computation.inputs.take(), computation.is_updating);
        computation.unchecked = None;
        self.remove_inputs(inputs);
        if !is_updating {
            self.computations.release(id);
            self.free_if_ended();
        }
    }
}
