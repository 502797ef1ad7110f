//! A row template: the layout's side of [`Rows`].
//!
//! It knows which items the view shows by their stamps alone, and reads an item only for a row. A
//! table is a template whose rows are cells, with a [`Stencil`] for each column.

mod cells;
mod chosen;
mod column;
mod difference;
mod items;
mod loading;
mod refill;
mod rows;
mod rows_change;
mod selection;
mod shared;
mod shown;
mod sorting;
mod table;

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use once_cell::unsync::OnceCell;

pub use self::cells::{Cells, Table};
use self::difference::Difference;
pub use self::items::{List, Listed};
use self::loading::Recipe;
use self::refill::Seen;
pub use self::rows::{RecycledRow, Recycler, Rows};
pub use self::rows_change::{RowsChange, Splice};
use self::selection::Selection;
pub(crate) use self::shared::{AnyTemplate, RowState, SelectionChange, Shared, Stencil};
use self::shown::{Order, Shown};
pub(crate) use self::sorting::Sorting;
pub use self::table::{ColumnOf, TableTemplate};
use super::origin::{Evaluated, Origin};
use super::row::TemplateRows;
use super::{Block, Builder, Extent, Part, Region, Slot};
use crate::collections::{Backlog, Entries, LiveList, restamp};
use crate::expression::Equality;
use crate::graph::Pass;
use crate::listeners::Listeners;
use crate::observable::ObservableField;
use crate::subscription::Subscription;
use crate::tracking::untracked;
use crate::unwinding::{HeldPanic, or_undo};

/// The items and the rows of one view with a template.
pub struct Template<R: Recycler, T: 'static>(Rc<State<R, T>>);

struct State<R: Recycler, T: 'static> {
    this: Weak<Self>,
    view: R,
    shared: Shared<R::Row>,
    origin: Origin,
    list: RefCell<Option<LiveList<T>>>,
    backlog: Backlog,
    /// The order in which the view was last told of the list.
    order: RefCell<Order>,
    /// What the last frame knew of the list.
    seen: Cell<Option<Seen>>,
    /// Holds the items that come from no observable list.
    own: OnceCell<ObservableField<Entries<T>>>,
    recipes: RefCell<Recipes<R::Row, T>>,
    selection: Selection<T>,
    activations: Listeners<dyn Fn(T)>,
    /// Whether the stamps are those of an observable list.
    is_stamped: Cell<bool>,
    is_closed: Cell<bool>,
}

/// One for each stencil.
type Recipes<C, T> = Vec<Rc<Recipe<C, T>>>;

/// What a view is to show.
struct Update<T: 'static> {
    list: LiveList<T>,
    equal: Equality<T>,
    order: Order,
    /// Whether the items are sorted by something else than before.
    is_resorted: bool,
}

impl<R: Recycler, T: Clone> Template<R, T> {
    /// Makes a template that ends with `block`.
    pub fn new(block: &mut Builder, view: R) -> Self {
        let state = Rc::new_cyclic(|this| State {
            this: this.clone(),
            view,
            shared: Shared::default(),
            origin: Origin::default(),
            list: RefCell::new(None),
            backlog: Backlog::default(),
            order: RefCell::default(),
            seen: Cell::new(None),
            own: OnceCell::new(),
            recipes: RefCell::default(),
            selection: Selection::default(),
            activations: Listeners::new(),
            is_stamped: Cell::new(false),
            is_closed: Cell::new(false),
        });
        block.add(state.clone());
        Self(state)
    }

    /// Evaluates the items, unless they are a live list and nothing that led to it has changed.
    pub fn evaluate<E: Evaluated + Into<List<T>>>(&self, items: impl FnOnce() -> E) -> List<T> {
        let list = self.0.origin.evaluate(items).map(E::into);
        // Only a template that has ended has no list.
        list.unwrap_or_else(|| List::Live(self.0.list.borrow().clone().unwrap_or_default()))
    }

    /// Subscribes the slot to `list`, and tells the view how it differs from what it shows.
    pub fn show(&self, list: List<T>, equal: Equality<T>) {
        let show = || {
            if let List::Live(list) = &list {
                list.len();
            }
            let list = self.0.adopt(list, equal);
            self.0.update(Update { list, equal, order: Order::default(), is_resorted: false });
        };
        // After a panic, the template may not have kept the list.
        or_undo(show, || self.0.origin.invalidate());
    }

    /// The rows, for a write through one's names.
    pub fn siblings(&self) -> TemplateRows {
        TemplateRows(self.0.this.clone())
    }

    /// Whether [`define`](Self::define) is still to be called.
    pub fn is_undefined(&self) -> bool {
        self.0.recipe(Stencil::Row).is_none() && !self.0.is_closed.get()
    }

    /// Says how to build a row, and hands the rows to the view.
    pub fn define<V, N: Clone + Default + 'static>(
        &self,
        slot: &Slot<'_>,
        split: impl Fn(T) -> V + Clone + 'static,
        assign: impl Fn(&N, V) + Clone + 'static,
        build: impl Fn(N, &mut Builder, &Region<R::Row>) + 'static,
    ) {
        self.0.recipes.borrow_mut().push(Recipe::new(Stencil::Row, slot, split, assign, build));
        untracked(|| self.0.view.set_rows(self.0.rows()));
    }

    /// The listener `on_activate`, which gets the item.
    pub fn on_activate(&self, listener: impl Fn(T) + 'static) -> Subscription {
        self.0.activations.add(Rc::new(listener))
    }
}

impl<R: Recycler, T: Clone> State<R, T> {
    fn rows(&self) -> Rows<R::Row> {
        Rows::new(self.this.clone())
    }

    /// Gives the items as an observable list, which is the template's own if they come from none.
    fn adopt(&self, list: List<T>, equal: Equality<T>) -> LiveList<T> {
        self.is_stamped.set(matches!(list, List::Live(_)));
        match list {
            List::Live(list) => list,
            List::Plain(values) => untracked(|| {
                let own = self.own.get_or_init(|| ObservableField::always(Entries::default()));
                let (list, known) = (LiveList::of(own), own.peek().stamps.to_vec());
                let stamps = list.with(|old| restamp(old, &known, &values, equal));
                own.update(|entries| entries.splice(0..known.len(), values, stamps));
                list
            }),
        }
    }

    /// Brings the rows and the selection up to date, and tells the view what has changed.
    fn update(&self, Update { list, equal, order, is_resorted }: Update<T>) {
        if self.is_closed.get() {
            return;
        }
        let _untracked = Pass::nested();
        // The view must hear of the change, whatever becomes of a row.
        let (shared, mut panic) = (&self.shared, HeldPanic::default());
        let (change, (selected, _unselected)) = list.entries(|entries| {
            let (shown, known) = (Shown { entries, order: &order }, shared.stamps.borrow().len());
            let unsorted = self.backlog.take(entries, known);
            let delta = order.take_delta(&self.order.borrow(), unsorted, known, entries);
            let difference = Difference::new(delta, &shared.stamps.borrow(), &shown);
            let mut change = difference.rows_change();
            match self.seen.replace(Some(Seen::now(entries))) {
                _ if is_resorted => refill::keep_indices(&mut change, &shared.rows()),
                Some(seen) => {
                    let keep_place = || seen.keep_place(&mut change, &shared.rows(), &shown, equal);
                    if panic.attempt(keep_place).is_none() {
                        change = difference.rows_change();
                    }
                }
                None => {}
            }
            let selected =
                panic.attempt(|| self.follow_selection((&difference, &change, &shown), equal));
            if !self.is_closed.get() {
                difference.apply(&mut shared.stamps.borrow_mut());
            }
            (change, selected.unwrap_or_default())
        });
        self.order.replace(order);
        let old_selected = shared.selected.replace(selected);

        // Every row has its new index before any runs the user's code.
        let rows = shared.rows();
        for row in &rows {
            match row.index.get().and_then(|old| change.new_index(old)) {
                Some(index) => row.index.set(Some(index)),
                None => row.unbind(),
            }
        }
        self.list.replace(Some(list));
        rows.into_iter().for_each(|row| _ = panic.attempt(|| self.load(&row)));
        if !change.splices().is_empty() {
            shared.changes.for_each(|listener| _ = panic.attempt(|| listener(&change)));
        }
        shared.announce_selection(&old_selected);
        panic.resume();
    }
}

impl<R: Recycler, T> Clone for Template<R, T> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<R: Recycler, T> Part for State<R, T> {
    fn blocks(&self) -> Vec<Block> {
        self.shared.blocks(Stencil::Row)
    }

    fn invalidate(&self, extent: Extent) {
        self.origin.invalidate();
        self.blocks().iter().for_each(|block| block.invalidate(extent));
    }

    fn close(&self) {
        self.is_closed.set(true);
        self.recipes.take();
        self.backlog.forget();
        self.list.take();
        self.selection.clear();
        self.shared.stamps.take();
        self.shared.selected.take();
        self.order.take();
        self.shared.rows().iter().for_each(|row| row.close());
    }
}
