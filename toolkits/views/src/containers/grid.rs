use std::cell::Cell;
use std::fmt::DebugStruct;

use super::children::container;
use super::flow::{GridCell, flow};
use crate::tree::{click_methods, view_handle};
use crate::{AsView, View};

view_handle! {
    /// Lays its children out in rows of `columns` cells. A column is as wide as its widest content, and a
    /// child covers more cells with `column_span` and `row_span`.
    ///
    /// ```
    /// use binding::prelude::*;
    /// use binding_views::Grid;
    /// use binding_views::prelude::*;
    ///
    /// bind! {
    ///     struct Form();
    ///
    ///     <Grid columns=2 column_spacing=1>
    ///         <TextView text="Name" /> <EditText />
    ///         <Button id=send text="Send" column_span=2 align={Align::End} />
    ///     </Grid>
    /// }
    ///
    /// let form = Form::inflate();
    /// assert_eq!(form.send.column_span(), form.root().columns());
    /// ```
    Grid(State)
}
container!(Grid);

#[derive(Default)]
struct State {
    columns: Cell<u16>,
    spacing: Cell<u16>,
    column_spacing: Cell<Option<u16>>,
    row_spacing: Cell<Option<u16>>,
}

impl Grid {
    click_methods!();

    /// How many cells a row has.
    pub fn columns(&self) -> u16 {
        self.0.state.columns.get().max(1)
    }

    /// Sets how many cells a row has. It starts at 1, and 0 counts as 1.
    pub fn set_columns(&self, columns: u16) {
        self.0.state.columns.set(columns);
    }

    /// The gap between columns and between rows, where those have none of their own.
    pub fn spacing(&self) -> u16 {
        self.0.state.spacing.get()
    }

    /// Sets the gap between columns and between rows, in character cells. It starts at 0.
    pub fn set_spacing(&self, spacing: u16) {
        self.0.state.spacing.set(spacing);
    }

    /// The gap between columns.
    pub fn column_spacing(&self) -> u16 {
        self.0.state.column_spacing.get().unwrap_or(self.spacing())
    }

    /// Sets the gap between columns, whatever `spacing` is.
    pub fn set_column_spacing(&self, spacing: u16) {
        self.0.state.column_spacing.set(Some(spacing));
    }

    /// The gap between rows.
    pub fn row_spacing(&self) -> u16 {
        self.0.state.row_spacing.get().unwrap_or(self.spacing())
    }

    /// Sets the gap between rows, whatever `spacing` is.
    pub fn set_row_spacing(&self, spacing: u16) {
        self.0.state.row_spacing.set(Some(spacing));
    }

    /// The children that take room, and the columns and rows that each covers.
    pub(crate) fn cells(&self) -> Vec<GridCell> {
        flow(self.children(), self.columns().into())
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("columns", &self.columns()).field("children", &self.children());
    }
}
