//! Attributes of a child that say how its parent holds it.

use binding::binding_adapter;
use gtk::glib;
use gtk::prelude::*;

use super::text::until_nul;
use crate::containers::{move_to_place, place_child};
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

/// The name by which the stack's `visible_child_name` chooses this child.
#[binding_adapter(toolkit)]
pub fn stack_name(child: &impl IsA<gtk::Widget>, name: &str) {
    with_stack_page(child.as_ref(), "stack_name", name, gtk::StackPage::set_name);
}

/// The child's title in a stack switcher or a sidebar.
#[binding_adapter(toolkit)]
pub fn stack_title(child: &impl IsA<gtk::Widget>, title: &str) {
    with_stack_page(child.as_ref(), "stack_title", title, gtk::StackPage::set_title);
}

/// The name of the child's icon in a stack switcher.
#[binding_adapter(toolkit)]
pub fn stack_icon(child: &impl IsA<gtk::Widget>, icon_name: &str) {
    with_stack_page(child.as_ref(), "stack_icon", icon_name, gtk::StackPage::set_icon_name);
}

fn with_stack_page(
    child: &gtk::Widget,
    attribute: &'static str,
    text: &str,
    set: fn(&gtk::StackPage, &str),
) {
    let text = until_nul(text).to_owned();
    place_child(child, attribute, move |child| match child.parent().and_downcast::<gtk::Stack>() {
        Some(stack) => set(&stack.page(child), &text),
        None => misplaced(child, attribute, "a `Stack`"),
    });
}

/// The text on the child's tab in a notebook.
#[binding_adapter(toolkit)]
pub fn tab_title(child: &impl IsA<gtk::Widget>, title: &str) {
    let title = until_nul(title).to_owned();
    place_child(child.as_ref(), "tab_title", move |child| {
        // A notebook keeps its pages in a stack of its own.
        let notebook =
            child.parent().and_then(|stack| stack.parent()).and_downcast::<gtk::Notebook>();
        match notebook.filter(|notebook| notebook.page_num(child).is_some()) {
            Some(notebook) => notebook.set_tab_label_text(child, &title),
            None => misplaced(child, "tab_title", "a `Notebook`"),
        }
    });
}

/// The part of its parent that holds the child.
#[binding_adapter(toolkit)]
pub fn place(child: &impl IsA<gtk::Widget>, place: Place) {
    place_child(child.as_ref(), "place", move |child| {
        if !move_to_place(child, place) {
            misplaced(child, "place", &format!("a container that has `Place::{place:?}`"));
        }
    });
}

fn misplaced(child: &gtk::Widget, attribute: &str, parent: &str) {
    let child = child.type_();
    glib::g_warning!(
        LOG_DOMAIN,
        "`{attribute}` is for a child of {parent}, which this {child} is not"
    );
}
