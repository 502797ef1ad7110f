//! The way of an edit out through includes.
//!
//! A field in an included layout edits a variable, which the includer's `<=>` passes on. Each of
//! those attributes is a stage. Any of them may be `late` or tidy, but only the field knows when
//! the user has finished, so each stage finds the next by the variable at the root of its place.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::{Rc, Weak};

use super::unsettled::Editor;
use crate::graph::SourceKey;
use crate::layout::Part;
use crate::subscription::Subscription;

/// When an edit commits.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Moment {
    /// The user has left the field, or pressed Enter.
    Finished,
    /// The program needs the value, and the user may type on. So the text is not tidied.
    Interim,
}

/// A two-way attribute, as the stages before and after it see it.
pub(super) trait Stage: Part + Editor {
    /// Notes that an edit waits in `inner`, and is meant for the model that is bound now.
    fn expect(&self, inner: Weak<dyn Stage>);

    /// Notes that the edit which was expected has come, or never will.
    fn stop_expecting(&self);

    /// Passes on a commit from the stage before this one.
    fn hear_commit(&self, moment: Moment);

    /// Commits the edit that waits here, or the one that is expected.
    fn finish_edit(&self);

    /// Whether an edit waits here, or is expected.
    fn holds_edit(&self) -> bool;

    /// Whether a commit would do anything, here or further out.
    fn awaits_commit(&self) -> bool;

    /// Up while the stage before this one writes an edit that it will commit.
    fn commit_follows(&self) -> &Cell<bool>;
}

thread_local! {
    /// The includers' attributes, by the variables that they watch.
    static STAGES: RefCell<HashMap<SourceKey, Weak<dyn Stage>>> = RefCell::default();
}

/// Makes `stage` the one that watches `variable`, until the subscription ends.
pub(super) fn register(variable: SourceKey, stage: Weak<dyn Stage>) -> Subscription {
    _ = STAGES.try_with(|stages| stages.borrow_mut().insert(variable, stage));
    Subscription::new(move || _ = STAGES.try_with(|stages| stages.borrow_mut().remove(&variable)))
}

/// The includer's attribute that watches `variable`.
pub(super) fn watching(variable: SourceKey) -> Option<Rc<dyn Stage>> {
    STAGES.try_with(|stages| stages.borrow().get(&variable)?.upgrade()).ok()?
}
