//! The entries of a `DropDown`, which may change while its list is open.

use std::collections::{HashMap, VecDeque};
use std::fmt::Display;

use binding::binding_adapter;
use gtk::prelude::*;

use crate::frames::after_this_event;
use crate::nul::until_nul;

/// The choices, as text. The selection keeps its position if there still is one.
#[binding_adapter(toolkit)]
pub fn entries(drop_down: &gtk::DropDown, entries: impl IntoIterator<Item: Display>) {
    set_entries(drop_down.upcast_ref(), entries);
}

/// Sets the entries of any widget that has a drop-down's properties `model` and `selected`.
pub(super) fn set_entries(chooser: &gtk::Widget, entries: impl IntoIterator<Item: Display>) {
    let entries: Vec<_> = entries.into_iter().map(|entry| entry.to_string()).collect();
    let entries: Vec<_> = entries.iter().map(|entry| until_nul(entry)).collect();
    let selected: u32 = chooser.property("selected");
    keep_highlight(chooser);
    let _together = chooser.freeze_notify();
    match chooser.property::<Option<gtk::gio::ListModel>>("model").and_downcast() {
        Some(list) => update(&list, &entries),
        None => chooser.set_property("model", gtk::StringList::new(&entries)),
    }
    if (selected as usize) < entries.len() {
        chooser.set_property("selected", selected);
    }
}

/// Leaves the entries that are in both lists alone, so that an open list's highlight stays with its entry.
fn update(list: &gtk::StringList, new: &[&str]) {
    let old: Vec<_> = (0..list.n_items()).filter_map(|at| list.string(at)).collect();
    let mut places: HashMap<&str, VecDeque<usize>> = HashMap::new();
    new.iter().enumerate().for_each(|(at, entry)| places.entry(entry).or_default().push_back(at));

    // How many of the new entries are in place, and how many old ones after them are to go.
    let (mut done, mut stale) = (0, 0);
    for (position, entry) in old.iter().enumerate() {
        let mut places = places.get_mut(entry.as_str());
        let place = std::iter::from_fn(|| places.as_mut()?.pop_front()).find(|at| *at >= done);
        // An entry that has moved down is taken out, or all those that it has passed would be.
        let has_moved = |at: &usize| {
            old[position + 1..].iter().take(at - done).any(|passed| passed == new[done])
        };
        match place.filter(|at| !has_moved(at)) {
            Some(at) if at == done && stale == 0 => done += 1,
            Some(at) => {
                list.splice(done as u32, stale, &new[done..at]);
                (done, stale) = (at + 1, 0);
            }
            None => stale += 1,
        }
    }
    list.splice(done as u32, stale, &new[done..]);
}

/// GTK moves an open list's highlight to the selection whenever that has another position. This
/// puts it back once the frame has set both, and before any more input.
fn keep_highlight(chooser: &gtk::Widget) {
    let list = find_list(chooser).filter(WidgetExt::is_mapped);
    let Some(shown) = list.and_then(|list| list.model().and_downcast::<gtk::SingleSelection>())
    else {
        return;
    };
    let Some(entry) = shown.selected_item() else { return };
    after_this_event(move || {
        let is_entry = |at: &u32| shown.item(*at).as_ref() == Some(&entry);
        (0..shown.n_items()).find(is_entry).into_iter().for_each(|at| shown.set_selected(at));
    });
}

fn find_list(widget: &gtk::Widget) -> Option<gtk::ListView> {
    let mut children = std::iter::successors(widget.first_child(), gtk::Widget::next_sibling);
    widget.downcast_ref().cloned().or_else(|| children.find_map(|child| find_list(&child)))
}
