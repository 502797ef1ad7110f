//! What a list view needs to show a row template.

use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::{Rc, Weak};

use super::{AnyTemplate, RowState, RowsChange, SelectionChange, Shared, Stencil};
use crate::graph::Pass;
use crate::layout::Block;
use crate::subscription::Subscription;
use crate::view::Container;

/// A view that builds rows for what is on screen, and reuses them as it scrolls.
#[diagnostic::on_unimplemented(
    message = "`{Self}` takes no row template",
    label = "this view does not build rows",
    note = "use a list view, or repeat children with `for item in items {{ .. }}`",
    note = "a table has columns as its children, and each of those has a template"
)]
pub trait Recycler: Clone + 'static {
    /// Holds the views of one row.
    type Row: Container;

    /// Whether it can show several items as selected. See [`Rows::selects_many`].
    const CAN_SELECT_MANY: bool = false;

    /// Gives the view its rows, once.
    fn set_rows(&self, rows: Rows<Self::Row>);
}

/// The items of a list view, by index, and the way to make rows for them in containers of type `C`.
///
/// The indices change only during a frame. This keeps no binding alive, and is empty once the
/// binding is gone.
pub struct Rows<C: Container>(Weak<dyn AnyTemplate<C>>);

impl<C: Container> Rows<C> {
    pub(crate) fn new(template: Weak<dyn AnyTemplate<C>>) -> Self {
        Self(template)
    }

    fn shared<R>(&self, f: impl FnOnce(&Shared<C>) -> R) -> Option<R> {
        self.0.upgrade().map(|template| f(template.shared()))
    }

    /// How many items there are.
    pub fn len(&self) -> usize {
        self.shared(|shared| shared.stamps.borrow().len()).unwrap_or(0)
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Makes a row, whose views go into the empty `container` when it is first bound.
    pub fn new_row(&self, container: C) -> RecycledRow<C> {
        self.new_row_of(Stencil::Row, container)
    }

    pub(super) fn has_stencil(&self, stencil: Stencil) -> bool {
        self.0.upgrade().is_some_and(|template| template.has_stencil(stencil))
    }

    pub(super) fn new_row_of(&self, stencil: Stencil, container: C) -> RecycledRow<C> {
        let state = Rc::new(RowState {
            container,
            stencil,
            index: Cell::new(None),
            loaded: Cell::new(None),
            item: RefCell::new(None),
            is_loading: Cell::new(false),
            block: RefCell::new(None),
            assign: RefCell::new(None),
        });
        self.shared(|shared| {
            let mut rows = shared.rows.borrow_mut();
            rows.retain(|row| row.strong_count() > 0);
            rows.push(Rc::downgrade(&state));
        });
        RecycledRow { rows: self.clone(), state }
    }

    /// The index of the selected item, or of the first of several. It follows that item as the
    /// list changes.
    pub fn selected(&self) -> Option<usize> {
        self.shared(|shared| shared.selected.borrow().first().copied())?
    }

    /// Reports that the user has selected one item alone, or none.
    pub fn select(&self, index: Option<usize>) {
        self.select_many(index);
    }

    /// Whether the user may select several items: the tag has `selected_items`, and the view has
    /// said that it [can](Recycler::CAN_SELECT_MANY) show them.
    pub fn selects_many(&self) -> bool {
        self.shared(|shared| shared.selects_many.get()).unwrap_or(false)
    }

    /// The indices of all the selected items, in order.
    pub fn selection(&self) -> Vec<usize> {
        self.shared(|shared| shared.selected.borrow().clone()).unwrap_or_default()
    }

    /// Whether the item at `index` is selected.
    pub fn is_selected(&self, index: usize) -> bool {
        self.shared(|shared| shared.selected.borrow().binary_search(&index).is_ok()) == Some(true)
    }

    /// Reports that the user has selected the items at `indices`, and no others.
    ///
    /// Unless the list [selects many](Self::selects_many), only the topmost counts.
    pub fn select_many(&self, indices: impl IntoIterator<Item = usize>) {
        let len = self.len();
        let mut indices: Vec<_> = indices.into_iter().filter(|index| *index < len).collect();
        indices.sort();
        indices.dedup();
        if !self.selects_many() {
            indices.truncate(1);
        }
        if let Some(template) = self.0.upgrade() {
            template.select(indices);
        }
    }

    /// Reports that the user has opened an item, as with Enter or a double click.
    pub fn activate(&self, index: usize) {
        self.0.upgrade().iter().for_each(|template| template.activate(index));
    }

    /// Calls `listener` in each frame in which items have come, gone or moved.
    ///
    /// By then each bound row has its item's new index, and one whose item has gone is unbound.
    pub fn on_changed(&self, listener: impl Fn(&RowsChange) + 'static) -> Subscription {
        self.shared(|shared| shared.changes.add(Rc::new(listener)))
            .unwrap_or_else(Subscription::empty)
    }

    /// Calls `listener` each time that [`selected`](Self::selected) changes, for any reason.
    pub fn on_selected(&self, listener: impl Fn(Option<usize>) + 'static) -> Subscription {
        self.listen(move |SelectionChange { old_first, new_first }| {
            if old_first != new_first {
                listener(new_first);
            }
        })
    }

    /// Calls `listener` each time that [`selection`](Self::selection) changes, for any reason.
    pub fn on_selection_changed(&self, listener: impl Fn() + 'static) -> Subscription {
        self.listen(move |_| listener())
    }

    fn listen(&self, listener: impl Fn(SelectionChange) + 'static) -> Subscription {
        self.shared(|shared| shared.selections.add(Rc::new(listener)))
            .unwrap_or_else(Subscription::empty)
    }
}

impl<C: Container> Clone for Rows<C> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<C: Container> fmt::Debug for Rows<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rows").field("len", &self.len()).finish_non_exhaustive()
    }
}

/// One instance of a row template. Its bindings end when it is dropped.
#[must_use = "a row's bindings end when it is dropped"]
pub struct RecycledRow<C: Container> {
    rows: Rows<C>,
    state: Rc<RowState<C>>,
}

impl<C: Container> RecycledRow<C> {
    /// The container that holds its views.
    pub fn container(&self) -> &C {
        &self.state.container
    }

    /// The index of the item that it shows.
    pub fn index(&self) -> Option<usize> {
        self.state.index.get()
    }

    /// Shows the item at `index`, and follows it from then on. Past the end, it unbinds the row.
    ///
    /// The views are set before this returns, or if the list has changed since the last frame, in
    /// the next one.
    pub fn bind(&self, index: usize) {
        if self.index() != Some(index) {
            self.commit_edits();
        }
        let can_show = index < self.rows.len() && self.rows.has_stencil(self.state.stencil);
        let Some(template) = self.rows.0.upgrade().filter(|_| can_show) else {
            return self.unbind();
        };
        let _pass = Pass::nested();
        self.state.index.set(Some(index));
        template.load(&self.state);
        if let Some(block) = self.state.block().filter(|_| self.index().is_some()) {
            block.set_paused(false);
            // A slot cannot run inside itself. The pass that it is in will get to the rest.
            if !block.is_running() {
                block.settle();
            }
        }
    }

    /// Stops following the item. The views stay, for the next one.
    pub fn unbind(&self) {
        self.commit_edits();
        self.state.unbind();
    }

    /// An edit that waits in the row can find its item only while the row has that item's index.
    fn commit_edits(&self) {
        self.state.block().iter().for_each(|block| block.state().commit_edits());
    }
}

impl<C: Container> Drop for RecycledRow<C> {
    fn drop(&mut self) {
        self.state.block().iter().for_each(Block::remove);
        self.state.close();
    }
}

impl<C: Container> fmt::Debug for RecycledRow<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RecycledRow").field("index", &self.index()).finish_non_exhaustive()
    }
}
