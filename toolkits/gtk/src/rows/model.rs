//! The `gio::ListModel` of a template, which is also its selection.
//!
//! It has only a length. Its items are blank objects, since a row finds its item by position.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use binding::Subscription;
use binding::toolkit::{Rows, RowsChange};
use gtk::prelude::*;
use gtk::subclass::prelude::*;
use gtk::{gio, glib};

use super::editing;
use super::factory::LiveRows;
use super::row_views::RowViews;
use super::splices::{Step, steps};

glib::wrapper! {
    pub struct RowsModel(ObjectSubclass<State>) @implements gio::ListModel, gtk::SelectionModel;
}

#[derive(Default)]
pub struct State {
    rows: OnceCell<Rows<RowViews>>,
    subscriptions: OnceCell<[Subscription; 2]>,
    /// The length that GTK has been told of.
    len: Cell<u32>,
}

impl RowsModel {
    pub(super) fn new(rows: Rows<RowViews>, live: Rc<LiveRows>) -> Self {
        let model: Self = glib::Object::new();
        let (changed, selected) = (model.downgrade(), model.downgrade());
        let subscriptions = [
            rows.on_changed(move |change| {
                changed.upgrade().iter().for_each(|it| it.apply(change, &live))
            }),
            rows.on_selection_changed(move || {
                selected.upgrade().iter().for_each(Self::show_selection)
            }),
        ];
        let state = model.imp();
        state.len.set(position(rows.len()));
        state.subscriptions.get_or_init(|| subscriptions);
        state.rows.get_or_init(|| rows);
        model
    }

    fn apply(&self, change: &RowsChange, live: &LiveRows) {
        let positions = live.positions();
        let mut steps = steps(change.splices(), &positions);
        // When a table is sorted anew, its rows need only be bound again. That keeps the focus too.
        let is_refilled = positions.iter().any(|old| change.is_refilled(*old));
        if live.is_table
            && is_refilled
            && change.splices().iter().all(|it| it.removed == it.inserted)
        {
            steps.clear();
        }
        let typed_in = live.typed_in().filter(|(old, _)| !change.is_refilled(*old));
        let followed = typed_in.and_then(|(old, views)| {
            let new = change.new_index(old)?;
            editing::spare(&mut steps, old, new).then_some((new, views))
        });
        live.change(|| {
            for Step { position: start, removed, added } in steps {
                let (removed, added) = (position(removed), position(added));
                self.imp().len.update(|len| len - removed + added);
                self.items_changed(position(start), removed, added);
            }
        });
        self.show_selection();
        if let Some((index, views)) = followed {
            _ = views.activate_action("list.scroll-to-item", Some(&position(index).to_variant()));
        }
    }

    /// GTK looks only at the rows that it has, however long the range.
    fn show_selection(&self) {
        if let len @ 1.. = self.n_items() {
            self.selection_changed(0, len);
        }
    }
}

fn position(index: usize) -> u32 {
    u32::try_from(index).expect("a GTK list holds fewer than 2^32 items")
}

impl State {
    /// The rows, if the user may select several of them.
    fn of_many(&self) -> Option<&Rows<RowViews>> {
        self.rows.get().filter(|rows| rows.selects_many())
    }

    fn selection(&self) -> gtk::Bitset {
        let (all, indices) = (gtk::Bitset::new_empty(), self.rows.get().map(Rows::selection));
        for run in indices.unwrap_or_default().chunk_by(|index, next| index + 1 == *next) {
            all.add_range(position(run[0]), position(run.len()));
        }
        all
    }

    fn select(&self, position: Option<u32>) -> bool {
        self.rows.get().iter().for_each(|rows| rows.select(position.map(|it| it as usize)));
        true
    }
}

#[glib::object_subclass]
impl ObjectSubclass for State {
    const NAME: &str = "BindingRowsModel";
    // Two versions of this crate may be in one program.
    const ALLOW_NAME_CONFLICT: bool = true;
    type Type = RowsModel;
    type Interfaces = (gio::ListModel, gtk::SelectionModel);
}

impl ObjectImpl for State {}

impl ListModelImpl for State {
    fn item_type(&self) -> glib::Type {
        glib::Object::static_type()
    }

    fn n_items(&self) -> u32 {
        self.len.get()
    }

    fn item(&self, position: u32) -> Option<glib::Object> {
        (position < self.len.get()).then(glib::Object::new)
    }
}

/// GTK turns the ranges of Shift, Ctrl-A and the rubber band into calls of `set_selection`.
impl SelectionModelImpl for State {
    fn is_selected(&self, position: u32) -> bool {
        self.rows.get().is_some_and(|rows| rows.is_selected(position as usize))
    }

    fn selection_in_range(&self, _position: u32, _len: u32) -> gtk::Bitset {
        self.selection()
    }

    fn select_item(&self, position: u32, unselect_rest: bool) -> bool {
        if self.of_many().is_some() && !unselect_rest {
            return self.parent_select_item(position, false);
        }
        self.select(Some(position))
    }

    fn unselect_item(&self, position: u32) -> bool {
        if self.of_many().is_some() {
            return self.parent_unselect_item(position);
        }
        !self.is_selected(position) || self.select(None)
    }

    fn unselect_all(&self) -> bool {
        self.select(None)
    }

    fn set_selection(&self, selected: &gtk::Bitset, mask: &gtk::Bitset) -> bool {
        let Some(rows) = self.of_many() else { return false };
        let (all, added) = (self.selection(), selected.copy());
        added.intersect(mask);
        added.intersect(&gtk::Bitset::new_range(0, self.len.get()));
        all.subtract(mask);
        all.union(&added);
        let positions = gtk::BitsetIter::init_first(&all).into_iter();
        let positions = positions.flat_map(|(rest, first)| std::iter::once(first).chain(rest));
        rows.select_many(positions.map(|position| position as usize));
        true
    }
}
