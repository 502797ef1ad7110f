//! The page that a stack or a notebook shows.
//!
//! Both also report pages that come and go, so that the model's choice is shown as soon as it exists.

use binding::toolkit::Changed;
use binding::{Subscription, binding_adapter, inverse_binding_adapter};
use gtk::prelude::*;

use super::edits::{any_of, first_of};
use crate::containers::in_a_window;
use crate::nul::until_nul;
use crate::signals::{all_of, subscription};

/// Shows the child with this `stack_name`, if there is one.
#[binding_adapter(toolkit, attribute = visible_child_name)]
pub fn show_named_child(stack: &gtk::Stack, name: &str) {
    if let Some(child) = stack.child_by_name(until_nul(name)) {
        stack.set_visible_child(&child);
    }
}

/// The `stack_name` of the child on show, or nothing.
#[inverse_binding_adapter(toolkit, watch = watch_stack)]
pub fn get_visible_child_name(stack: &gtk::Stack) -> String {
    stack.visible_child_name().map(String::from).unwrap_or_default()
}

fn watch_stack(stack: &gtk::Stack, changed: Changed) -> Subscription {
    watch_named_pages(stack, &stack.pages(), get_visible_child_name, changed)
}

/// The `watch` for the `visible_child_name` of any container that has a stack's properties.
pub(super) fn watch_named_pages<W: ObjectType>(
    container: &W,
    pages: &gtk::SelectionModel,
    get: fn(&W) -> String,
    changed: Changed,
) -> Subscription {
    let signals = &["notify::visible-child", "notify::visible-child-name"];
    let shown = first_of(signals, get)(container, changed.clone());
    let handler = pages.connect_items_changed(move |_, _, _, _| changed.notify());
    all_of([shown, subscription(pages, handler)])
}

/// Shows the page at this position, or the last for `None`.
#[binding_adapter(toolkit, attribute = current_page)]
pub fn show_page(notebook: &gtk::Notebook, page: Option<u32>) {
    in_a_window(notebook, || notebook.set_current_page(page));
}

/// The position of the page on show.
#[inverse_binding_adapter(toolkit, watch = any_of(&["notify::page", "page-added", "page-removed", "page-reordered"]))]
pub fn get_current_page(notebook: &gtk::Notebook) -> u32 {
    notebook.current_page().unwrap_or(0)
}
