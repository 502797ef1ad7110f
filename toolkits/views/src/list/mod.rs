//! The view that builds rows only for what is on screen.

mod pool;
mod position;
mod row;
mod selection;
mod shown;

use std::cell::{Cell, OnceCell, RefCell};
use std::fmt::DebugStruct;
use std::rc::Rc;

use binding::Subscription;
use binding::toolkit::{Recycler, Rows, RowsChange};

use crate::scroll::{Scroller, scroll_attributes};
use crate::tree::view_handle;
use crate::{AsView, Column, View};
use pool::Pool;
use position::Position;

view_handle! {
    /// Shows a list of any length through a row template. It builds rows for what is on screen, and
    /// gives them other items as it scrolls.
    ///
    /// In a layout it takes `items={list}`, `selected<=>{Option<item>}` and `on_activate={|item| ..}`.
    /// Its own methods know items by their index, as of the last frame.
    ListView(State)
}

#[derive(Default)]
struct State {
    rows: RefCell<Option<(Rows<Column>, [Subscription; 2])>>,
    pool: Pool,
    /// The row of headings, if the list is a table.
    header: OnceCell<View>,
    scroller: Scroller,
    /// The position as the last layout left it, in the unit that a program sees.
    laid_out_at: Cell<f64>,
    /// The item that was the last one then.
    last: Cell<Option<usize>>,
    position: Cell<Position>,
    /// What the next layout is to do: first scroll, and then reveal an item.
    scroll: Cell<isize>,
    reveal: Cell<Option<usize>>,
    /// The item that keeps its row through the next layout, even out of sight.
    kept: Cell<Option<usize>>,
    /// Whether the last row was in sight to its end.
    at_end: Cell<bool>,
    /// Where the selected item is, which tells another selection from one that has only moved.
    selected: Cell<Option<usize>>,
}

impl Recycler for ListView {
    type Row = Column;

    fn set_rows(&self, rows: Rows<Column>) {
        let (changing, selecting) = (Rc::downgrade(&self.0), Rc::downgrade(&self.0));
        let subscriptions = [
            rows.on_changed(move |change| {
                changing.upgrade().into_iter().for_each(|node| Self(node).follow(change));
            }),
            rows.on_selected(move |index| {
                selecting.upgrade().into_iter().for_each(|node| Self(node).note_selected(index));
            }),
        ];
        self.note_selected(rows.selected());
        self.0.state.rows.replace(Some((rows, subscriptions)));
    }
}

impl ListView {
    scroll_attributes!();

    /// How many items there are.
    pub fn len(&self) -> usize {
        self.rows().map_or(0, |rows| rows.len())
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The row of the item at `index`, whose children are the views of the template.
    ///
    /// In a table, its children are the [cells](crate::Table::cell).
    ///
    /// An item that is not on screen gets a spare row, which the list takes back at its next use.
    pub fn row(&self, index: usize) -> Option<View> {
        let rows = self.rows().filter(|rows| index < rows.len())?;
        Some(self.0.state.pool.lend(self, &rows, index))
    }

    /// Scrolls as little as will show the item at `index`.
    pub fn scroll_to(&self, index: usize) {
        self.scroller().release();
        self.0.state.reveal.set(Some(index));
    }

    /// Makes the list that a table is.
    pub(crate) fn with_header(header: View) -> Self {
        let list = Self::default();
        header.common().parent.replace(Some(Rc::downgrade(&list.as_view().0)));
        list.0.state.header.get_or_init(|| header);
        list.0.state.pool.publish(&list);
        list
    }

    pub(crate) fn header(&self) -> Option<View> {
        self.0.state.header.get().cloned()
    }

    pub(crate) fn scroller(&self) -> &Scroller {
        &self.0.state.scroller
    }

    fn rows(&self) -> Option<Rows<Column>> {
        self.0.state.rows.borrow().as_ref().map(|(rows, _)| rows.clone())
    }

    fn follow(&self, change: &RowsChange) {
        let state = &self.0.state;
        state.position.set(state.position.get().after(change));
        for index in [&state.selected, &state.reveal, &state.kept, &state.last] {
            index.set(index.get().and_then(|old| change.new_index(old)));
        }
        state.at_end.set(false);
        state.pool.publish(self);
    }

    fn note_selected(&self, index: Option<usize>) {
        if self.0.state.selected.replace(index) != index {
            self.0.state.reveal.set(index);
        }
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("len", &self.len()).field("selected_index", &self.selected_index());
    }
}
