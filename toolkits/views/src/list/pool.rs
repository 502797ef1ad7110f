//! The rows that a list has built.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

use binding::toolkit::Rows;

use super::ListView;
use super::row::PooledRow;
use crate::{Column, View};

/// Shared, so that nothing is borrowed while binding a row runs the layout's code.
type Row = Rc<PooledRow>;

#[derive(Default)]
pub(super) struct Pool {
    /// Those that are bound are on screen, but for `kept`. The others wait for an item.
    rows: RefCell<Vec<Row>>,
    kept: RefCell<Option<Row>>,
    /// Measures and inspects the items that are not on screen.
    spare: RefCell<Option<Row>>,
}

impl Pool {
    pub fn lend(&self, list: &ListView, rows: &Rows<Column>, index: usize) -> View {
        let row = self.find(Some(index)).unwrap_or_else(|| {
            self.spare.borrow_mut().get_or_insert_with(|| PooledRow::new(list, rows).into()).clone()
        });
        row.bind(index);
        row.view()
    }

    /// Gives a row to each item of `range`. An item that has one keeps it, and of the others, `kept` alone does.
    pub fn show(
        &self,
        list: &ListView,
        rows: &Rows<Column>,
        range: Range<usize>,
        kept: Option<usize>,
    ) -> Vec<View> {
        let kept = kept.filter(|index| !range.contains(index));
        self.kept.replace(kept.and_then(|index| self.find(Some(index))));
        let mut all = self.rows.borrow().clone();
        all.retain(|row| !row.index().is_some_and(|it| range.contains(&it) || Some(it) == kept));
        all.iter().chain(&self.spare.borrow().clone()).for_each(|row| row.unbind());

        let row_for = |index| {
            let row = self.find(Some(index)).or_else(|| self.find(None)).unwrap_or_else(|| {
                let row = Rc::new(PooledRow::new(list, rows));
                self.rows.borrow_mut().push(row.clone());
                row
            });
            row.bind(index);
            row.view()
        };
        let views = range.map(row_for).collect();
        self.publish(list);
        views
    }

    /// Makes the rows that have items the list's children, after any header.
    pub fn publish(&self, list: &ListView) {
        let mut rows = self.rows.borrow_mut();
        rows.sort_by_key(|row| row.index());
        let bound = rows.iter().filter(|row| row.index().is_some());
        list.common()
            .children
            .replace(list.header().into_iter().chain(bound.map(|row| row.view())).collect());
    }

    /// How many rows are on screen.
    pub fn shown(&self) -> usize {
        let is_bound = |row: &&Row| row.index().is_some();
        self.rows.borrow().iter().filter(is_bound).count()
            - self.kept.borrow().iter().filter(is_bound).count()
    }

    pub fn index_of(&self, view: &View) -> Option<usize> {
        self.rows.borrow().iter().find(|row| row.view() == *view)?.index()
    }

    fn find(&self, index: Option<usize>) -> Option<Row> {
        self.rows.borrow().iter().find(|row| row.index() == index).cloned()
    }
}
