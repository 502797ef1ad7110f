//! Edits that wait until the user has finished, and what happens then.
//!
//! An edit is meant for the value that the place had when the user began. If the place has another
//! by the time that it commits, that may be another record, so the edit does not go there.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use super::{State, TwoWayAttribute};
use crate::diagnostics::{self, Diagnostic};
use crate::graph::{SourceKey, current_evaluation};
use crate::layout::{Extent, Part, Slot, waiting};
use crate::raised::Raised;
use crate::subscription::Subscription;
use crate::tracking::untracked;
use crate::two_way::commit::{committing, is_committing};
use crate::two_way::exchange::{Direction, Exchange, Outcome};
use crate::two_way::origin::Origin;
use crate::two_way::pinning::Pinning;
use crate::two_way::stage::{self, Moment, Stage};
use crate::two_way::unsettled::Hindrance;
use crate::view::Shown;

/// What an attribute knows about commits.
pub(super) struct Late<T> {
    pub this: Weak<State<T>>,
    held: RefCell<Option<Box<Held<T>>>>,
    /// The variable at the root of the place, which an includer may be watching.
    pub root: Cell<Option<SourceKey>>,
    /// Whether the layout says `late`.
    is_late: Cell<bool>,
    /// Whether the edit that is reported now will be committed. A view says so once and for all. For
    /// an include's variable it depends on who is writing that.
    pub commit_follows: Cell<bool>,
    /// Whether a commit has been reported during a pass, and is left to the slot.
    is_due: Cell<bool>,
    /// Whether the attribute is among the [`waiting`] ones.
    is_listed: Cell<bool>,
    /// Tells the forms of the edit that waits here.
    listing: RefCell<Option<Subscription>>,
}

/// An edit that has not reached the place.
struct Held<T> {
    edit: Edit<T>,
    /// The place, as it was when the user began.
    base: Sight<T>,
    /// The way to that model, whatever the place leads to later.
    pinning: Pinning,
    /// Whether the place is known to lead elsewhere, even if it looks the same.
    has_turned: bool,
}

enum Edit<T> {
    Here(Shown<T>),
    /// It still waits in the included layout.
    Within(Weak<dyn Stage>),
}

/// A place, at one moment.
struct Sight<T> {
    origin: Origin,
    value: Option<T>,
    /// Text that was typed in one notation may be another number in the next.
    notation: Option<u64>,
}

impl<T: PartialEq> Sight<T> {
    fn has_value_of(&self, other: &Self) -> bool {
        let is_nan = |sight: &Self| sight.value.ne(&sight.value);
        (self.value == other.value || (is_nan(self) && is_nan(other)))
            && self.notation == other.notation
    }
}

impl<T: PartialEq> Held<T> {
    fn is_in_model_of(&self, now: &Sight<T>) -> bool {
        !self.has_turned && self.base.origin == now.origin
    }

    fn is_meant_for(&self, now: &Sight<T>) -> bool {
        self.is_in_model_of(now) && self.base.has_value_of(now)
    }
}

impl<T> Late<T> {
    pub fn new(this: Weak<State<T>>) -> Self {
        let (held, root, is_late, commit_follows, is_due, is_listed, listing) = Default::default();
        Self { this, held, root, is_late, commit_follows, is_due, is_listed, listing }
    }
}

impl<T: PartialEq + Clone + 'static> TwoWayAttribute<T> {
    /// Makes edits wait for their commit. The slot calls it before [`show`](Self::show).
    pub fn late(&self, slot: &Slot<'_>) -> &Self {
        let (state, late) = (&*self.0, &self.0.late);
        if !late.is_late.replace(true) && !late.commit_follows.get() && !state.is_of_variable() {
            diagnostics::report(&Diagnostic::NeverCommits { attribute: slot.location() });
        }
        self
    }
}

impl<T: PartialEq + Clone + 'static> State<T> {
    fn is_of_variable(&self) -> bool {
        self.view.turn.is_some()
    }

    /// Whether a field in the included layout is committing its edit, which is no echo even in a pass.
    pub(super) fn hears_commit(&self) -> bool {
        self.is_of_variable() && is_committing() && !self.showing.get()
    }

    fn outer(&self) -> Option<Rc<dyn Stage>> {
        stage::watching(self.late.root.get()?)
    }

    /// Writes the edit that the view shows, or has it wait.
    pub(super) fn take_edit(&self) {
        let Some(edit) = (self.view.get)() else { return };
        if self.late.is_late.get() && self.late.commit_follows.get() {
            self.spelling.take();
            self.hold(Edit::Here(edit));
            self.forget_error();
        } else {
            self.store(edit);
        }
    }

    fn hold(&self, edit: Edit<T>) {
        let held = match self.late.held.take() {
            Some(mut held) => {
                // An edit that has got here stays until the next one does.
                if !matches!((&held.edit, &edit), (Edit::Here(_), Edit::Within(_))) {
                    held.edit = edit;
                }
                held
            }
            None => {
                let (base, pinning) = self.look(Pinning::Wanted);
                // With no frame since the place turned, the user has edited the other model's text.
                let shown = self.origin.get().filter(|shown| shown.address != 0);
                let has_turned = shown.is_some_and(|shown| shown != base.origin);
                let pinning = if has_turned { Pinning::None } else { pinning };
                Box::new(Held { edit, base, pinning, has_turned })
            }
        };
        self.late.held.replace(Some(held));
        self.update_listing();
        self.outer().iter().for_each(|outer| outer.expect(self.late.this.clone()));
    }

    /// Reads the place, or a pinned one.
    fn look(&self, pinning: Pinning) -> (Sight<T>, Pinning) {
        let Exchange { outcome, origin, pinning, .. } = self.meet(None, Direction::ToView, pinning);
        let (value, notation) = match outcome {
            Outcome::Show(found) => (Some(found.value), Some(found.notation)),
            _ => (None, None),
        };
        (Sight { origin, value, notation }, pinning)
    }

    /// An exchange that changes nothing of the attribute.
    fn meet(&self, shown: Option<Shown<T>>, direction: Direction, pinning: Pinning) -> Exchange<T> {
        let mut exchange = Exchange::new(shown, direction, None);
        exchange.pinning = pinning;
        self.place.get().iter().for_each(|place| place(&mut exchange));
        exchange
    }

    /// Writes `edit` to the model that it is meant for.
    fn store(&self, edit: Shown<T>) {
        let (held, outer) = (self.late.held.take(), self.outer());
        match &held {
            Some(held) if !held.is_meant_for(&self.look(Pinning::None).0) => {
                self.stale.notify();
                self.store_in_old_model(held, edit);
            }
            _ => {
                let told = outer.as_ref().filter(|_| self.late.commit_follows.get());
                let _commit_follows = told.map(|outer| Raised::new(outer.commit_follows()));
                self.write(edit);
            }
        }
        self.update_listing();
        let Some(held) = held else { return };
        outer.iter().for_each(|outer| outer.stop_expecting());
        // Something else in the included layout may have written the variable.
        if let Edit::Within(inner) = held.edit
            && inner.upgrade().is_some_and(|inner| inner.holds_edit())
            && !self.closed.get()
        {
            self.hold(Edit::Within(inner));
        }
    }

    /// No view shows that model any more, so an edit that it refuses is dropped.
    fn store_in_old_model(&self, held: &Held<T>, edit: Shown<T>) {
        if matches!(held.pinning, Pinning::Pinned(_))
            && held.base.has_value_of(&self.look(held.pinning.clone()).0)
        {
            self.meet(Some(edit), Direction::ToModel, held.pinning.clone());
        }
    }

    fn edit(&self) -> Option<Shown<T>> {
        match &self.late.held.borrow().as_ref()?.edit {
            Edit::Here(edit) => Some(edit.clone()),
            Edit::Within(_) => None,
        }
    }

    fn inner(&self) -> Option<Weak<dyn Stage>> {
        match &self.late.held.borrow().as_ref()?.edit {
            Edit::Here(_) => None,
            Edit::Within(inner) => Some(inner.clone()),
        }
    }

    /// The view has said that the user has finished.
    pub(super) fn report_commit(&self) {
        if current_evaluation().is_none() {
            self.commit(Moment::Finished);
        } else if self.awaits_commit() {
            // The setter that has moved the focus may be borrowing the very value that is to be written.
            self.late.is_due.set(true);
            self.stale.notify();
        }
    }

    /// Writes the edit that waits, tidies the text if the user has finished, and has the stages further out do the same.
    pub(super) fn commit(&self, moment: Moment) {
        self.late.is_due.set(false);
        if self.closed.get() {
            return;
        }
        if let Some(edit) = self.edit() {
            committing(|| self.store(edit));
        }
        if moment == Moment::Finished && self.is_untidy() {
            self.spelling.take();
            self.stale.notify();
        }
        self.update_listing();
        self.outer().iter().for_each(|outer| outer.hear_commit(moment));
    }

    /// Whether the view shows a spelling that is to give way.
    fn is_untidy(&self) -> bool {
        let spelling = self.spelling.take();
        let is_untidy = spelling.as_ref().is_some_and(|spelling| spelling.gives_way);
        self.spelling.set(spelling);
        is_untidy
    }

    /// The slot's first step. It gives the edit that has to stay on screen, if there is one.
    pub(super) fn waiting_edit(&self) -> Option<Shown<T>> {
        if self.late.is_due.get() {
            untracked(|| self.commit(Moment::Finished));
        }
        if !self.holds_edit() {
            return None;
        }
        let now = self.look(Pinning::None).0;
        let mut held = self.late.held.take()?;
        // Whether a new value concerns a field in the included layout is for that field to see.
        let stays = match held.edit {
            Edit::Here(_) => held.is_meant_for(&now),
            Edit::Within(_) => held.is_in_model_of(&now) && held.base.notation == now.notation,
        };
        if stays {
            held.base = now;
        }
        self.late.held.replace(Some(held));
        if !stays {
            untracked(|| self.leave_model());
        }
        self.edit()
    }

    /// Ends the edit, since the place is no longer the one that it is meant for.
    fn leave_model(&self) {
        self.late.held.borrow_mut().iter_mut().for_each(|held| held.has_turned = true);
        // The edit comes here, and goes on from here like one of this attribute's own.
        self.inner().and_then(|inner| inner.upgrade()).iter().for_each(|inner| inner.finish_edit());
        if let Some(edit) = self.edit() {
            committing(|| self.store(edit));
        }
        self.drop_edit();
    }

    pub(super) fn invalidate_edit(&self, extent: Extent) {
        match extent {
            Extent::Everything if self.holds_edit() => untracked(|| self.leave_model()),
            _ => self.drop_edit(),
        }
    }

    pub(super) fn drop_edit(&self) {
        let held = self.late.held.take();
        self.update_listing();
        held.and_then(|_| self.outer()).iter().for_each(|outer| outer.stop_expecting());
    }

    fn update_listing(&self) {
        let is_here = |held: &Held<T>| matches!(held.edit, Edit::Here(_));
        let is_held = self.late.held.borrow().as_deref().is_some_and(is_here) && !self.closed.get();
        if self.late.listing.borrow().is_some() != is_held {
            self.late.listing.replace(is_held.then(|| self.list(Hindrance::Waiting)));
        }
        let waits = is_held || (self.is_untidy() && !self.closed.get());
        if self.late.is_listed.replace(waits) != waits {
            let this: Weak<dyn Part> = self.late.this.clone();
            if waits { waiting::add(this) } else { waiting::remove(&this) }
        }
    }
}

impl<T: PartialEq + Clone + 'static> Stage for State<T> {
    fn expect(&self, inner: Weak<dyn Stage>) {
        self.hold(Edit::Within(inner));
    }

    fn stop_expecting(&self) {
        let has_none = |inner: Weak<dyn Stage>| inner.upgrade().is_none_or(|it| !it.holds_edit());
        if self.inner().is_some_and(has_none) {
            self.drop_edit();
        }
    }

    fn hear_commit(&self, moment: Moment) {
        self.commit(moment);
    }

    fn finish_edit(&self) {
        match self.inner().and_then(|inner| inner.upgrade()) {
            Some(inner) => inner.finish_edit(),
            None => self.commit(Moment::Interim),
        }
    }

    fn holds_edit(&self) -> bool {
        self.late.held.borrow().is_some()
    }

    fn awaits_commit(&self) -> bool {
        self.late.is_listed.get() || self.outer().is_some_and(|outer| outer.awaits_commit())
    }

    fn commit_follows(&self) -> &Cell<bool> {
        &self.late.commit_follows
    }
}
