//! The edits on this thread's screens that have not reached their models, by the field that each is meant for.
//!
//! Such an edit was refused, or waits in a `late` field. It writes nothing, so this is where a form learns of it.

use std::rc::Weak;

use crate::collections::ObservableMap;
use crate::graph::SourceKey;
use crate::subscription::Subscription;
use crate::tracking::untracked;

/// A two-way attribute, whatever its type.
pub(super) trait Editor {
    /// The sources that hold its place's value, and those to which an includer passes that on.
    fn fields(&self) -> Vec<SourceKey>;

    /// Wipes its edit, so that the view shows the model's value again.
    fn give_up(&self);
}

/// Why an edit has not reached its model.
#[derive(Clone, PartialEq)]
pub(super) enum Hindrance {
    Waiting,
    /// It was refused for this reason.
    Refused(String),
}

#[derive(Clone)]
struct Unsettled {
    editor: Weak<dyn Editor>,
    hindrance: Hindrance,
}

thread_local! {
    /// A field that has no such edit has no entry. The newest edit is the last.
    static EDITS: ObservableMap<SourceKey, Vec<Unsettled>> = ObservableMap::new();
}

/// Lists an edit that `editor` shows for its `fields`, until the result is dropped.
pub(super) fn list(
    editor: Weak<dyn Editor>,
    fields: Vec<SourceKey>,
    hindrance: Hindrance,
) -> Subscription {
    let edit = Unsettled { editor, hindrance };
    for field in &fields {
        change(*field, |all| all.push(edit.clone()));
    }
    Subscription::new(move || {
        let is_it = |other: &Unsettled| {
            other.editor.ptr_eq(&edit.editor) && other.hindrance == edit.hindrance
        };
        for field in fields {
            change(field, |all| all.retain(|other| !is_it(other)));
        }
    })
}

fn change(field: SourceKey, f: impl FnOnce(&mut Vec<Unsettled>)) {
    let mut all = untracked(|| edits_of(field));
    f(&mut all);
    _ = EDITS.try_with(|edits| {
        if all.is_empty() { edits.remove(&field) } else { edits.insert(field, all) }
    });
}

/// The reader follows that field alone.
fn edits_of(field: SourceKey) -> Vec<Unsettled> {
    EDITS.try_with(|edits| edits.get(&field)).ok().flatten().unwrap_or_default()
}

/// Why the newest refused edit of `field` that is still on screen was refused.
pub(crate) fn refusal(field: SourceKey) -> Option<String> {
    edits_of(field).into_iter().rev().find_map(|edit| match edit.hindrance {
        Hindrance::Refused(reason) => Some(reason),
        Hindrance::Waiting => None,
    })
}

/// Whether `field` has an edit of either kind.
pub(crate) fn has_edit(field: SourceKey) -> bool {
    !edits_of(field).is_empty()
}

/// Whether an edit of `field` waits.
pub(crate) fn has_waiting_edit(field: SourceKey) -> bool {
    edits_of(field).iter().any(|edit| edit.hindrance == Hindrance::Waiting)
}

/// Whether any field has an edit. The reader follows them all.
pub(crate) fn is_any() -> bool {
    EDITS.try_with(|edits| !edits.is_empty()).unwrap_or(false)
}

/// Wipes the edits of `field`.
pub(crate) fn give_up(field: SourceKey) {
    for editor in untracked(|| edits_of(field)).iter().filter_map(|edit| edit.editor.upgrade()) {
        editor.give_up();
    }
}
