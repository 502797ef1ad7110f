mod late;

use std::any::TypeId;
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use once_cell::unsync::OnceCell;

use self::late::Late;
use super::exchange::{Direction, Exchange, Outcome, Snapshot, Spelling};
use super::origin::{Origin, TurnCounter};
use super::stage::{self, Moment, Stage};
use super::unsettled::{self, Editor, Hindrance};
use crate::graph::{Hook, Source, SourceKey};
use crate::layout::attributes::Attributes;
use crate::layout::{Builder, Extent, Follower, Link, Part, Slot, Variable, notify_of_refusal};
use crate::observable::ObservableField;
use crate::raised::Raised;
use crate::subscription::Subscription;
use crate::tracking::untracked;
use crate::view::{Changed, Report, Shown, TwoWay};

type Access<T> = dyn Fn(&mut Exchange<T>);

/// Why the edit on screen has not reached the model.
pub type Refusal = ObservableField<Option<String>>;

/// One `<=>`, whose attribute has the type `T`.
pub struct TwoWayAttribute<T>(Rc<State<T>>);

struct State<T> {
    view: ViewSide<T>,
    place: OnceCell<Box<Access<T>>>,
    link: Link,
    position: Cell<usize>,
    /// Makes the slot compare the view with the model again.
    stale: Source,
    /// There if the layout reads it.
    error: Option<Refusal>,
    /// What the model held when an edit was refused. Until that changes, the edit stays on screen.
    kept: RefCell<Option<Snapshot<T>>>,
    spelling: Cell<Option<Spelling<T>>>,
    late: Late<T>,
    /// Where the model's value was when it was last shown.
    origin: Cell<Option<Origin>>,
    is_refusing: Cell<bool>,
    /// Tells the forms of the refused edit.
    listing: Cell<Option<Subscription>>,
    showing: Cell<bool>,
    closed: Cell<bool>,
}

/// A view's attribute, or an included layout's variable in its role.
struct ViewSide<T> {
    get: Box<dyn Fn() -> Option<Shown<T>>>,
    /// Whether two of its values can be ways to write one thing, as `1.` and `1` are.
    has_spellings: bool,
    /// Tells the view, or an included layout, that it stands for another model's value.
    turn: Option<Box<dyn Fn()>>,
}

/// Whether `T` is a tick or a selection. Each of its values tells the user something different.
fn is_choice<T: 'static>() -> bool {
    [TypeId::of::<bool>(), TypeId::of::<Option<bool>>(), TypeId::of::<Option<usize>>()]
        .contains(&TypeId::of::<T>())
}

/// Whether a view's attribute of type `T` is a position. A variable of that type may be any number.
fn is_position<T: 'static>() -> bool {
    [TypeId::of::<u32>(), TypeId::of::<Option<u32>>(), TypeId::of::<usize>()]
        .contains(&TypeId::of::<T>())
}

impl<T> TwoWay<T> {
    /// Starts to watch the view.
    #[doc(hidden)]
    pub fn __attach(
        self,
        block: &mut Builder,
        link: &Link,
        error: Option<&Refusal>,
    ) -> TwoWayAttribute<T>
    where
        T: PartialEq + Clone + 'static,
    {
        let Self { get, watch, turn } = self;
        let has_spellings = !is_choice::<T>() && !is_position::<T>();
        let view = ViewSide { get: Box::new(move || Some(get())), has_spellings, turn };
        TwoWayAttribute::start(block, link, error, view, &watch)
    }
}

impl<T: PartialEq + Clone + 'static> TwoWayAttribute<T> {
    /// [`Slot::on`]. If the view has no way back, this is an error already, and so its setter gives none.
    #[inline]
    pub fn on<'a, V>(&self, slot: &'a Slot<'_>, view: &'a V) -> Attributes<'a, V> {
        slot.on(view)
    }

    /// Starts to watch a variable of an included layout, which takes the part of the view.
    pub fn of_variable<Variables: 'static>(
        block: &mut Builder,
        error: Option<&Refusal>,
        variables: &Rc<Variables>,
        select: fn(&Variables) -> &Variable<T>,
    ) -> Self {
        let watch = |changed: Changed| {
            let hook = Hook::new(move |_| changed.notify());
            hook.attach(select(variables).source(), 0);
            Subscription::new(move || drop(hook))
        };
        let (read, turned) = (Rc::clone(variables), Rc::clone(variables));
        let turns = TurnCounter::of(select(variables));
        let view = ViewSide {
            get: Box::new(move || select(&read).peek().map(Shown::Exactly)),
            has_spellings: !is_choice::<T>(),
            turn: Some(Box::new(move || {
                turns.count();
                select(&turned).source().notify();
            })),
        };
        let attribute = Self::start(block, &Link::default(), error, view, &watch);
        let this = Rc::downgrade(&attribute.0);
        block.keep(stage::register(select(variables).source().key(), this));
        attribute
    }

    fn start(
        block: &mut Builder,
        link: &Link,
        error: Option<&Refusal>,
        view: ViewSide<T>,
        watch: &dyn Fn(Changed) -> Subscription,
    ) -> Self {
        let state = Rc::new_cyclic(|this| State {
            view,
            place: OnceCell::new(),
            link: link.clone(),
            position: Cell::new(0),
            stale: Source::new(),
            error: error.cloned(),
            kept: RefCell::new(None),
            spelling: Cell::new(None),
            late: Late::new(this.clone()),
            origin: Cell::new(None),
            is_refusing: Cell::new(false),
            listing: Cell::new(None),
            showing: Cell::new(false),
            closed: Cell::new(false),
        });
        let weak = Rc::downgrade(&state);
        state.position.set(link.join(weak.clone()));
        block.add(state.clone());
        let asked = weak.clone();
        let awaits_commit = move || asked.upgrade().is_some_and(|state| state.awaits_commit());
        let report = move |report| {
            if let Some(state) = Weak::upgrade(&weak) {
                untracked(|| state.changed(report));
            }
        };
        block.keep(watch(Changed::of_two_way(report, awaits_commit)));
        Self(state)
    }

    /// Gives the attribute its place.
    pub fn bind(&self, place: impl Fn(&mut Exchange<T>) + 'static) {
        self.0.place.get_or_init(|| Box::new(place));
    }

    /// The slot's work: calls `set` unless the view already stands for the model's value.
    pub fn show(&self, set: impl FnOnce(T)) {
        let state = &*self.0;
        state.stale.track();
        if let Some(edit) = state.waiting_edit() {
            // Another of the view's setters may have disturbed it.
            if untracked(&state.view.get).as_ref() != Some(&edit) {
                let _showing = Raised::new(&state.showing);
                _ = edit.into_meaning().map(set);
                state.link.touch_after(state.position.get());
            }
            return;
        }
        let (outcome, origin) = state.exchange(Direction::ToView);
        if state.origin.replace(Some(origin)).is_some_and(|old| old != origin) {
            let _showing = Raised::new(&state.showing);
            state.view.turn.iter().for_each(|turn| turn());
        }
        let Outcome::Show(wanted) = outcome else { return state.forget_error() };
        if state.kept.borrow().as_ref() != Some(&wanted) {
            state.forget_error();
        } else if state.is_refusing.get() {
            return;
        }
        let _showing = Raised::new(&state.showing);
        set(wanted.value);
        state.link.touch_after(state.position.get());
    }
}

impl<T> Clone for TwoWayAttribute<T> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<T: PartialEq + Clone + 'static> State<T> {
    fn exchange(&self, direction: Direction) -> (Outcome<T>, Origin) {
        self.exchange_for(untracked(&self.view.get), direction)
    }

    fn exchange_for(&self, shown: Option<Shown<T>>, direction: Direction) -> (Outcome<T>, Origin) {
        let mut exchange = Exchange::new(shown, direction, self.spelling.take());
        if let Some(place) = self.place.get() {
            place(&mut exchange);
        }
        self.late.root.set(exchange.root);
        // A view that converts says itself that it shows a spelling, whatever the type.
        let may_stay =
            |it: &Spelling<T>| self.view.has_spellings || matches!(it.edit, Shown::Roughly(_));
        self.spelling.set(exchange.spelling.filter(may_stay));
        (exchange.outcome, exchange.origin)
    }

    /// Tells the forms of an edit that has not reached the place, until the result is dropped.
    fn list(&self, hindrance: Hindrance) -> Subscription {
        unsettled::list(self.late.this.clone(), untracked(|| self.fields()), hindrance)
    }

    fn forget_error(&self) {
        self.kept.take();
        self.set_refusing(false);
        self.error.iter().for_each(|shown| shown.set(None));
    }

    fn changed(&self, report: Report) {
        if self.closed.get() {
            return;
        }
        if report == Report::WillCommit {
            return self.late.commit_follows.set(true);
        } else if report == Report::Commit {
            return self.report_commit();
        } else if report == Report::Overruling {
            // The place may be one that several views share, and already have moved on.
            if matches!(self.exchange(Direction::ToView).0, Outcome::Agreed) {
                return;
            }
        } else if !self.hears_commit() && self.link.note_echo() {
            // Something else in the layout disturbed the value, so it is put back.
            if !self.showing.get() {
                self.stale.notify();
            }
            return;
        }
        self.take_edit();
    }

    fn write(&self, edit: Shown<T>) {
        // Whatever the model makes of the edit, the view is checked against it.
        self.stale.notify();
        self.spelling.take();
        match self.exchange_for(Some(edit), Direction::ToModel).0 {
            Outcome::Refused(refusal, kept) => {
                self.kept.replace(kept);
                // Text stays to be corrected. A tick that the model does not have would only mislead.
                self.set_refusing(self.view.has_spellings || !refusal.is_by_setter);
                self.listing.take();
                if self.is_refusing.get() {
                    let listing = self.list(Hindrance::Refused(refusal.reason.clone()));
                    self.listing.set(Some(listing));
                }
                if let Some(shown) = &self.error {
                    shown.set(Some(refusal.reason));
                }
            }
            Outcome::Agreed | Outcome::Show(_) => self.forget_error(),
        }
    }
}

impl<T> State<T> {
    fn set_refusing(&self, is_refusing: bool) {
        if !is_refusing {
            self.listing.take();
        }
        if self.is_refusing.replace(is_refusing) != is_refusing {
            notify_of_refusal();
        }
    }
}

impl<T: PartialEq + Clone + 'static> Editor for State<T> {
    fn fields(&self) -> Vec<SourceKey> {
        let mut exchange = Exchange::new(None, Direction::Locate, None);
        self.place.get().into_iter().for_each(|place| place(&mut exchange));
        let includers = exchange.fields.iter().filter_map(|field| stage::watching(*field));
        includers.flat_map(|includer| includer.fields()).chain(exchange.fields.clone()).collect()
    }

    fn give_up(&self) {
        self.drop_edit();
        self.forget_error();
        self.stale.notify();
    }
}

impl<T> Follower for State<T> {
    fn follow(&self) {
        self.stale.notify();
    }
}

impl<T: PartialEq + Clone + 'static> Part for State<T> {
    fn commit_edit(&self) {
        self.commit(Moment::Interim);
    }

    fn is_refusing(&self) -> bool {
        self.is_refusing.get()
    }

    fn invalidate(&self, extent: Extent) {
        self.kept.take();
        if extent == Extent::Everything {
            self.spelling.take();
        }
        self.invalidate_edit(extent);
    }

    fn close(&self) {
        self.closed.set(true);
        self.drop_edit();
        self.spelling.take();
        self.set_refusing(false);
    }
}
