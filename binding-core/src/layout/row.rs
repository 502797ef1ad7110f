//! What a write through a row's name needs to know of the row.

use std::rc::Weak;

use super::Builder;
use crate::collections::{Id, Stamp};
use crate::graph::Anchor;

/// Where a row is, as of the last frame.
pub(crate) struct Located {
    pub position: usize,
    /// How many items there were.
    pub count: usize,
    /// The row's entry, if the items are those of an observable collection.
    pub entry: Option<Stamp>,
}

/// Says which row is meant.
#[derive(Clone, Copy)]
pub(super) struct RowName {
    /// That of the row's block.
    pub anchor: Anchor,
    /// Where a `for` keeps the row. A template has few rows, and looks through them.
    pub id: Id,
}

/// A `for` or a template, whose rows each have the values `V`.
pub(super) trait Rows<V> {
    fn locate(&self, row: RowName) -> Option<Located>;

    /// Notes that the row's names have been written, so that it stays with its item.
    fn note_edit(&self, position: usize, patch: &mut dyn FnMut(&mut V));
}

/// The rows of a `for`, for the one with this id to refer to.
pub struct Siblings<V>(pub(super) Weak<dyn Rows<V>>, pub(super) Id);

/// One row, as seen from its name of type `T`.
pub struct RowOf<T> {
    locate: Box<dyn Fn() -> Option<Located>>,
    note_edit: Box<dyn Fn(usize, T)>,
}

/// The rows of a template, which keeps no values of theirs.
pub struct TemplateRows(pub(super) Weak<dyn Rows<()>>);

impl<V: 'static> Siblings<V> {
    /// The row that `block` builds. `select` finds the name among the row's values.
    pub fn row<T: 'static>(&self, block: &Builder, select: fn(&mut V) -> &mut T) -> RowOf<T> {
        let name = RowName { anchor: block.anchor(), id: self.1 };
        RowOf::new(&self.0, name, move |values, edited| *select(values) = edited)
    }
}

impl TemplateRows {
    /// The row that `block` builds.
    pub fn row<T: 'static>(&self, block: &Builder) -> RowOf<T> {
        RowOf::new(&self.0, RowName { anchor: block.anchor(), id: Id::default() }, |(), _| {})
    }
}

impl<T> RowOf<T> {
    fn new<V: 'static>(
        rows: &Weak<dyn Rows<V>>,
        name: RowName,
        patch: impl Fn(&mut V, T) + 'static,
    ) -> Self {
        let (located, noted) = (rows.clone(), rows.clone());
        let note_edit = move |position, edited| {
            let mut edited = Some(edited);
            let mut patch =
                |values: &mut V| edited.take().into_iter().for_each(|it| patch(values, it));
            noted.upgrade().iter().for_each(|rows| rows.note_edit(position, &mut patch));
        };
        Self {
            locate: Box::new(move || located.upgrade()?.locate(name)),
            note_edit: Box::new(note_edit),
        }
    }

    /// Where the row is, unless it has gone.
    pub(crate) fn locate(&self) -> Option<Located> {
        (self.locate)()
    }

    pub(crate) fn note_edit(&self, edited: T) {
        if let Some(row) = self.locate() {
            (self.note_edit)(row.position, edited);
        }
    }
}
