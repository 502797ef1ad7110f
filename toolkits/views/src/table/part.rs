//! How the views that make up a table are told from other lists, rows and columns.

use crate::{Kind, View};

/// What a view is to a [`Table`](crate::Table), for a back end that draws one.
///
/// ```
/// use binding_views::{AsView, Table, TablePart};
///
/// let table = Table::default().as_view();
/// assert_eq!(table.table_part(), Some(TablePart::Table));
/// assert_eq!(table.children()[0].table_part(), Some(TablePart::Header));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TablePart {
    /// The table itself, whose kind is a list's.
    Table,
    /// The table's first child, which holds the columns. It lies above the table's content, and does not scroll.
    Header,
    /// The row of one item.
    Row,
    /// A child of such a row.
    Cell,
}

impl View {
    /// For back ends: what this view is to a table, if anything.
    pub fn table_part(&self) -> Option<TablePart> {
        if self.table_header().is_some() {
            return Some(TablePart::Table);
        }
        let parent = self.parent()?;
        match parent.table_header() {
            Some(header) if header == *self => Some(TablePart::Header),
            Some(_) => Some(TablePart::Row),
            None => (parent.parent()?.table_header()? != parent).then_some(TablePart::Cell),
        }
    }

    /// The header, if this view is a table.
    pub(crate) fn table_header(&self) -> Option<View> {
        let Kind::ListView(list) = self.kind() else { return None };
        list.header()
    }
}
