//! A row template: the layout's side of [`Rows`].
//!
//! It knows which items the view shows by their stamps alone, and reads an item only for a row.

mod items;
mod refill;
mod shared;

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use once_cell::unsync::OnceCell;

use self::items::List;
pub use self::items::Listed;
use self::refill::Seen;
pub(crate) use self::shared::{AnyTemplate, RowState, Shared};
use super::row::{self, Located, TemplateRows};
use super::{Block, Builder, Extent, Part, Region, Slot};
use crate::collections::{Entries, Matching, Stamp, restamp};
use crate::expression::Equality;
use crate::graph::{Anchor, Pass, untracked};
use crate::listeners::Listeners;
use crate::toolkit::{Recycler, Rows, RowsChange, TwoWay};
use crate::unwinding::{HeldPanic, or_undo};
use crate::{LiveList, ObservableField, Subscription};

/// Builds a row for an item, and gives the way to hand it another.
type Build<C, T> = Rc<dyn Fn(T, &mut Builder, &Region<C>) -> Box<dyn Fn(T)>>;

/// Where rows hang, and how to build one.
type Recipe<C, T> = (Anchor, Build<C, T>);

type Find<T> = dyn Fn(&LiveList<T>) -> Option<usize>;

/// The items and the rows of one view with a template.
pub struct Template<R: Recycler, T: 'static>(Rc<State<R, T>>);

struct State<R: Recycler, T: 'static> {
    this: Weak<Self>,
    view: R,
    shared: Shared<R::Row>,
    list: RefCell<Option<LiveList<T>>>,
    /// What the last frame knew of the list.
    seen: Cell<Option<Seen>>,
    /// Holds the items that come from no observable list.
    own: OnceCell<ObservableField<Entries<T>>>,
    build: RefCell<Option<Recipe<R::Row, T>>>,
    /// Finds the item of a one-way `selected`, which may come into the list later.
    chosen: RefCell<Option<Rc<Find<T>>>>,
    activations: Listeners<dyn Fn(T)>,
    /// Whether the stamps are those of an observable list.
    is_stamped: Cell<bool>,
    is_closed: Cell<bool>,
}

impl<R: Recycler, T: Clone> Template<R, T> {
    /// Makes a template that ends with `block`.
    pub fn new(block: &mut Builder, view: R) -> Self {
        let state = Rc::new_cyclic(|this| State {
            this: this.clone(),
            view,
            shared: Shared {
                stamps: RefCell::default(),
                rows: RefCell::default(),
                selected: Cell::new(None),
                is_layouts_choice: Cell::new(false),
                changes: Listeners::new(),
                selections: Listeners::new(),
                edits: Listeners::new(),
            },
            list: RefCell::new(None),
            seen: Cell::new(None),
            own: OnceCell::new(),
            build: RefCell::new(None),
            chosen: RefCell::new(None),
            activations: Listeners::new(),
            is_stamped: Cell::new(false),
            is_closed: Cell::new(false),
        });
        block.add(state.clone());
        Self(state)
    }

    /// Subscribes the slot to `list`, and tells the view how it differs from what it shows.
    pub fn show(&self, list: List<T>, equal: Equality<T>) {
        let state = &*self.0;
        state.is_stamped.set(matches!(list, List::Live(_)));
        let list = match list {
            List::Live(list) => {
                list.len();
                list
            }
            List::Plain(values) => untracked(|| state.adopt(values, equal)),
        };
        if state.is_closed.get() {
            return;
        }
        let _untracked = Pass::nested();
        let shared = &state.shared;
        let change = list.entries(|entries| {
            let (old, new) = (shared.stamps.borrow(), &entries.stamps);
            let matching = Matching::by_key(
                (old.len(), |at: usize| old[at].id),
                (new.len(), |at: usize| new[at].id),
            );
            drop(old);
            let mut change = RowsChange::new(&matching);
            if let Some(seen) = state.seen.replace(Some(Seen::now(entries))) {
                seen.keep_place(&mut change, &shared.rows(), entries, equal);
            }
            shared.stamps.borrow_mut().clone_from(new);
            change
        });
        state.list.replace(Some(list));

        // The view must hear of the change, whatever becomes of a row.
        let mut panic = HeldPanic::default();
        for row in shared.rows() {
            match row.index.get().and_then(|old| change.new_index(old)) {
                Some(index) => row.index.set(Some(index)),
                None => row.unbind(),
            }
            panic.attempt(|| state.load(&row));
        }
        let old = shared.selected.get();
        let new = old.and_then(|old| change.new_index(old));
        let new = new.or_else(|| panic.attempt(|| state.find_chosen())?);
        shared.selected.set(new);
        if !change.splices().is_empty() {
            shared.changes.for_each(|listener| _ = panic.attempt(|| listener(&change)));
        }
        if old != new {
            shared.selections.for_each(|listener| listener(new));
        }
        panic.resume();
    }

    /// The rows, for a write through one's names.
    pub fn siblings(&self) -> TemplateRows {
        TemplateRows(self.0.this.clone())
    }

    /// Whether [`define`](Self::define) is still to be called.
    pub fn is_undefined(&self) -> bool {
        self.0.build.borrow().is_none() && !self.0.is_closed.get()
    }

    /// Says how to build a row, and hands the rows to the view.
    pub fn define<V, N: Clone + Default + 'static>(
        &self,
        slot: &Slot<'_>,
        split: impl Fn(T) -> V + Clone + 'static,
        assign: impl Fn(&N, V) + Clone + 'static,
        build: impl Fn(N, &mut Builder, &Region<R::Row>) + 'static,
    ) {
        let build: Build<R::Row, T> = Rc::new(move |item, block, region| {
            let (names, split, assign) = (N::default(), split.clone(), assign.clone());
            assign(&names, split(item));
            build(names.clone(), block, region);
            Box::new(move |item| assign(&names, split(item)))
        });
        self.0.build.replace(Some((slot.anchor(), build)));
        let template: Weak<dyn AnyTemplate<R::Row>> = self.0.this.clone();
        untracked(|| self.0.view.set_rows(Rows::new(template)));
    }

    /// The attribute `selected`: the item itself, so that it means the same however the list changes.
    pub fn set_selected(&self, item: Option<T>)
    where
        T: PartialEq,
    {
        let state = &*self.0;
        let is_shown = untracked(|| state.selected() == item);
        state
            .chosen
            .replace(item.map(|item| Rc::new(move |list: &LiveList<T>| list.position(&item)) as _));
        state.shared.is_layouts_choice.set(true);
        if !is_shown {
            state.shared.select(state.find_chosen());
        }
        // A two-way attribute looks again by itself, and is not set for every change of its place.
        if !state.shared.edits.is_empty() {
            state.chosen.take();
        }
    }

    /// The way back for `selected<=>{..}`.
    pub fn two_way_selected(&self) -> TwoWay<Option<T>> {
        let (read, watched) = (Rc::clone(&self.0), Rc::clone(&self.0));
        TwoWay::new(
            move || read.selected(),
            move |changed| watched.shared.edits.add(Rc::new(move || changed.notify())),
        )
    }

    /// The listener `on_activate`, which gets the item.
    pub fn on_activate(&self, listener: impl Fn(T) + 'static) -> Subscription {
        self.0.activations.add(Rc::new(listener))
    }
}

impl<R: Recycler, T: Clone> State<R, T> {
    fn adopt(&self, values: Vec<T>, equal: Equality<T>) -> LiveList<T> {
        let own = self.own.get_or_init(|| ObservableField::always(Entries::default()));
        let stamps = own.with(|old| restamp(&old.values, &old.stamps, &values, equal));
        own.set(Entries { values, stamps, list: own.with(|old| old.list) });
        LiveList::of(own)
    }

    /// The item that the view knows as `index`, which the list may have moved since the last frame.
    fn item(&self, index: usize) -> Option<T> {
        let id = self.shared.stamps.borrow().get(index)?.id;
        let list = self.list.borrow().clone()?;
        untracked(|| {
            list.entries(|Entries { values, stamps, .. }| {
                let unmoved =
                    stamps.get(index).is_some_and(|stamp| stamp.id == id).then_some(index);
                values
                    .get(unmoved.or_else(|| stamps.iter().position(|stamp| stamp.id == id))?)
                    .cloned()
            })
        })
    }

    fn find_chosen(&self) -> Option<usize> {
        let find = self.chosen.borrow().clone().filter(|_| self.shared.is_layouts_choice.get())?;
        let list = self.list.borrow().clone()?;
        untracked(|| find(&list)).filter(|index| *index < self.shared.stamps.borrow().len())
    }

    fn selected(&self) -> Option<T> {
        self.item(self.shared.selected.get()?)
    }

    fn build(&self, row: &RowState<R::Row>, item: T) {
        let Some((anchor, build)) = self.build.borrow().clone() else { return };
        let _parent = anchor.hold();
        let mut block = Builder::new(anchor);
        let region = Region::new(&mut block, row.container.clone());
        let assign = or_undo(|| build(item, &mut block, &region), || region.clear());
        let this = self.this.clone();
        let assign = move |index| {
            this.upgrade().and_then(|this| this.item(index)).into_iter().for_each(&assign)
        };
        row.assign.replace(Some(Rc::new(assign)));
        row.block.replace(Some(block.finish_later()));
        if self.is_closed.get() {
            row.close();
        } else if row.index.get().is_none() {
            row.unbind();
        }
    }

    /// Gives the row the item at its index, and says whether it had another.
    fn load_once(&self, row: &RowState<R::Row>) -> bool {
        let Some(index) = row.index.get() else { return false };
        let stamp = self.shared.stamps.borrow().get(index).copied();
        let old = row.loaded.get();
        let Some(item) = (old != stamp).then(|| self.item(index)).flatten() else { return false };
        row.loaded.set(stamp);
        row.item.replace(Some(Rc::new(item.clone())));
        let assign = row.assign.borrow().clone();
        match (assign, row.block()) {
            (Some(assign), Some(block)) => {
                assign(index);
                if old.map(|old| old.id) != stamp.map(|new| new.id) {
                    block.invalidate(Extent::Everything);
                }
            }
            _ => self.build(row, item),
        }
        true
    }
}

impl<R: Recycler, T: Clone> AnyTemplate<R::Row> for State<R, T> {
    fn shared(&self) -> &Shared<R::Row> {
        &self.shared
    }

    /// The user's code may bind the row again meanwhile, which the loop then gets to.
    fn load(&self, row: &RowState<R::Row>) {
        if !row.is_loading.replace(true) {
            let undo = || {
                row.loaded.set(None);
                row.is_loading.set(false);
            };
            or_undo(|| while self.load_once(row) {}, undo);
            row.is_loading.set(false);
        }
    }

    fn activate(&self, index: usize) {
        if let Some(item) = self.item(index) {
            self.activations.for_each(|listener| listener(item.clone()));
        }
    }
}

impl<R: Recycler, T> row::Rows<()> for State<R, T> {
    fn locate(&self, row: Anchor) -> Option<Located> {
        let rows = self.shared.rows();
        let position =
            rows.iter().find(|it| it.block().map(|it| it.anchor()) == Some(row))?.index.get()?;
        let stamps = self.shared.stamps.borrow();
        let entry = stamps.get(position).copied().filter(|_| self.is_stamped.get());
        Some(Located { position, count: stamps.len(), entry })
    }

    /// The model may put back what the edit changed, so the row is loaded again in any case.
    fn note_edit(&self, position: usize, _: &mut dyn FnMut(&mut ())) {
        for row in self.shared.rows().iter().filter(|row| row.index.get() == Some(position)) {
            row.loaded.set(row.loaded.get().map(Stamp::outdated));
        }
    }
}

impl<R: Recycler, T> Clone for Template<R, T> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<R: Recycler, T> Part for State<R, T> {
    fn blocks(&self) -> Vec<Block> {
        self.shared.rows().iter().filter_map(|row| row.block()).collect()
    }

    fn close(&self) {
        self.is_closed.set(true);
        self.build.take();
        self.list.take();
        self.chosen.take();
        self.shared.stamps.take();
        self.shared.selected.take();
        self.shared.rows().iter().for_each(|row| row.close());
    }
}
