//! The callbacks around a pass over a layout.

use std::cell::Cell;
use std::rc::Rc;

use crate::diagnostics::Location;
use crate::graph::{Node, Rounds};
use crate::listeners::Listeners;
use crate::subscription::Subscription;
use crate::tracking::untracked;
use crate::unwinding::or_undo;

/// A moment in a pass over a layout, as [`on_rebind`](crate::Binding::on_rebind) reports it.
#[derive(Clone, Copy, Debug)]
pub enum Rebind<'a> {
    /// The pass is about to start.
    Before(&'a Veto),
    /// A callback refused it. The changes are kept for the pass after the next change.
    Cancelled,
    /// The views are up to date.
    Bound,
}

/// Lets a rebind callback refuse a pass.
#[derive(Debug, Default)]
pub struct Veto(Cell<bool>);

impl Veto {
    /// Refuses the pass.
    pub fn refuse(&self) {
        self.0.set(true);
    }
}

#[derive(Default)]
pub(super) struct Callbacks {
    all: Listeners<dyn Fn(Rebind<'_>)>,
    /// Where the last one was added.
    added: Cell<Option<&'static std::panic::Location<'static>>>,
    passes: Rounds,
}

impl Callbacks {
    #[track_caller]
    pub fn add(&self, node: &Node, callback: Rc<dyn Fn(Rebind<'_>)>) -> Subscription {
        node.supervise();
        self.added.set(Some(std::panic::Location::caller()));
        self.all.add(callback)
    }

    pub fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    pub fn clear(&self) {
        self.all.clear();
    }

    #[cold]
    pub fn run_if_allowed(&self, node: &Node, run: &dyn Fn()) {
        if !node.is_pending() || (self.passes.count_and_check() && !self.allow_late_pass(node)) {
            return node.postpone();
        }
        let tell = |event| {
            let call = || untracked(|| self.all.for_each(|callback| callback(event)));
            // Left at the head of the queue, it would end every frame before any other binding ran.
            or_undo(call, || node.postpone());
        };
        let veto = Veto::default();
        tell(Rebind::Before(&veto));
        if veto.0.get() {
            tell(Rebind::Cancelled);
            // Last, or a callback that writes would queue the very retry that it refuses.
            node.postpone();
        } else {
            run();
            tell(Rebind::Bound);
        }
    }

    /// Callbacks that keep dirtying their layout are a cycle too.
    fn allow_late_pass(&self, node: &Node) -> bool {
        let Some(added) = self.added.get() else { return true };
        let location = Location { attribute: "on_rebind", file: added.file(), line: added.line() };
        node.allow_late_supervision(location)
    }
}
