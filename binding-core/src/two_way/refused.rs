//! The refused edits on this thread's screens, by the field that each was meant for.
//!
//! A refused edit never reaches its model, so this is where a form learns of it.

use std::rc::Weak;

use crate::collections::ObservableMap;
use crate::graph::SourceKey;
use crate::subscription::Subscription;
use crate::tracking::untracked;

/// A two-way attribute, whatever its type.
pub(super) trait Editor {
    /// The sources that hold its place's value, and those to which an includer passes that on.
    fn fields(&self) -> Vec<SourceKey>;

    /// Wipes its refused edit, so that the view shows the model's value again.
    fn give_up(&self);
}

#[derive(Clone)]
struct Refused {
    editor: Weak<dyn Editor>,
    reason: String,
}

thread_local! {
    /// A field that has no refused edit has no entry. The newest edit is the last.
    static REFUSED: ObservableMap<SourceKey, Vec<Refused>> = ObservableMap::new();
}

/// Lists an edit that `editor` shows for its `fields`, until the result is dropped.
pub(super) fn list(editor: Weak<dyn Editor>, fields: Vec<SourceKey>, reason: &str) -> Subscription {
    let refused = Refused { editor, reason: reason.to_owned() };
    for field in &fields {
        change(*field, |all| all.push(refused.clone()));
    }
    Subscription::new(move || {
        for field in fields {
            change(field, |all| all.retain(|other| !other.editor.ptr_eq(&refused.editor)));
        }
    })
}

fn change(field: SourceKey, f: impl FnOnce(&mut Vec<Refused>)) {
    _ = REFUSED.try_with(|refused| {
        let mut all = untracked(|| refused.get(&field)).unwrap_or_default();
        f(&mut all);
        if all.is_empty() { refused.remove(&field) } else { refused.insert(field, all) }
    });
}

/// Why the newest edit of `field` that is still on screen was refused. The reader follows that field alone.
pub(crate) fn reason(field: SourceKey) -> Option<String> {
    let newest = REFUSED.try_with(|refused| refused.get(&field)?.pop());
    newest.ok().flatten().map(|refused| refused.reason)
}

/// Whether there is any refused edit. The reader follows them all.
pub(crate) fn is_any() -> bool {
    REFUSED.try_with(|refused| !refused.is_empty()).unwrap_or(false)
}

/// Wipes the refused edits of `field`.
pub(crate) fn give_up(field: SourceKey) {
    let all = REFUSED.try_with(|refused| untracked(|| refused.get(&field)));
    for editor in all.ok().flatten().iter().flatten().filter_map(|it| it.editor.upgrade()) {
        editor.give_up();
    }
}
