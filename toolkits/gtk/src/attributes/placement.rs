//! Attributes of a child that say how its parent holds it.

use binding::binding_adapter;
use gtk::glib;
use gtk::prelude::*;

use crate::containers::{AreaName, move_to_area, place_child};
use crate::{LOG_DOMAIN, Place};

/// The child's column and row in its grid, and how many of each it spans.
#[binding_adapter(toolkit)]
pub fn grid_cell(
    child: &impl IsA<gtk::Widget>,
    column: i32,
    row: i32,
    columns: Option<i32>,
    rows: Option<i32>,
) {
    place_child(child.as_ref(), "grid_cell", move |child| {
        let layout = child.parent().and_then(|grid| grid.layout_manager());
        let cell = layout.and_downcast::<gtk::GridLayout>().map(|grid| grid.layout_child(child));
        let Some(cell) = cell.and_downcast::<gtk::GridLayoutChild>() else {
            return misplaced(child, "grid_cell", "a `Grid`");
        };
        cell.set_column(column);
        cell.set_row(row);
        cell.set_column_span(columns.unwrap_or(1).max(1));
        cell.set_row_span(rows.unwrap_or(1).max(1));
    });
}

/// The part of its parent that holds the child.
#[binding_adapter(toolkit)]
pub fn place(child: &impl IsA<gtk::Widget>, place: Place) {
    place_child(child.as_ref(), "place", move |child| {
        if !move_to_area(child, &AreaName::Place(place)) {
            misplaced(child, "place", &format!("a container that has `Place::{place:?}`"));
        }
    });
}

/// The part of its parent that holds the child, by the name that an [`Area`](crate::Area) has.
#[binding_adapter(toolkit)]
pub fn place_name(child: &impl IsA<gtk::Widget>, name: &str) {
    let name = name.to_owned();
    place_child(child.as_ref(), "place", move |child| {
        if !move_to_area(child, &AreaName::Custom(name.clone())) {
            misplaced(child, "place_name", &format!("a container that has a place named {name:?}"));
        }
    });
}

pub(super) fn misplaced(child: &gtk::Widget, attribute: &str, parent: &str) {
    let child = child.type_();
    glib::g_warning!(
        LOG_DOMAIN,
        "`{attribute}` is for a child of {parent}, which this {child} is not"
    );
}
