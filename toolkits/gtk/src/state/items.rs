//! A list model as a live list.

use std::any::type_name;
use std::marker::PhantomData;
use std::panic::Location;

use binding::toolkit::{ExternalList, ListChanged, mirror_list};
use binding::{LiveList, Subscription, untracked};
use gtk::prelude::*;
use gtk::{gio, glib};

use crate::signals::subscription;

/// A list that follows `model`, for a `for` or a row template. It holds the model, and all its items.
///
/// A row stays with its object wherever that moves, as when a `SortListModel` sorts again.
///
/// ```no_run
/// let names = gtk::StringList::new(&["Ada"]);
/// let items = binding_gtk::items::<gtk::StringObject>(&names);
/// names.append("Grace");
/// assert_eq!(items.last().unwrap().string(), "Grace");
/// ```
///
/// # Panics
///
/// If the model's items are not of type `T`. Many models declare only `GObject`, so the panic for an
/// item that comes later is in the next read of the list.
#[track_caller]
pub fn items<T: IsA<glib::Object>>(model: &impl IsA<gio::ListModel>) -> LiveList<T> {
    let model = model.as_ref();
    let (declared, wanted) = (model.item_type(), T::static_type());
    let is_interface = |type_: glib::Type| type_.is_a(glib::Type::INTERFACE);
    let may_fit = wanted.is_a(declared) || is_interface(declared) || is_interface(wanted);
    if !declared.is_a(wanted) {
        let found = if may_fit { model.item(0).map(|first| first.type_()) } else { Some(declared) };
        if let Some(found) = found.filter(|found| !found.is_a(wanted)) {
            panic!("{}", mismatch::<T>(model, found));
        }
    }
    let list =
        mirror_list(Model { model: model.clone(), made_at: Location::caller(), item: PhantomData });
    // This checks the other items while the caller is still on the stack.
    untracked(|| list.len());
    list
}

fn mismatch<T>(model: &gio::ListModel, found: glib::Type) -> String {
    format!("this `{}` has items of type `{found}`, not `{}`", model.type_(), type_name::<T>())
}

struct Model<T> {
    model: gio::ListModel,
    made_at: &'static Location<'static>,
    item: PhantomData<T>,
}

impl<T: IsA<glib::Object>> ExternalList for Model<T> {
    type Item = T;

    fn count(&self) -> usize {
        self.model.n_items() as usize
    }

    fn item(&self, index: usize) -> T {
        let Some(item) = self.model.item(index as u32) else {
            panic!(
                "{}: this `{}` counts an item {index}, but has none",
                self.made_at,
                self.model.type_()
            );
        };
        item.downcast().unwrap_or_else(|item| {
            panic!("{}: {}", self.made_at, mismatch::<T>(&self.model, item.type_()))
        })
    }

    fn watch(&self, changed: ListChanged) -> Subscription {
        let handler = self.model.connect_items_changed(move |_, index, removed, inserted| {
            changed.notify(index as usize, removed as usize, inserted as usize);
        });
        subscription(&self.model, handler)
    }

    fn identity(&self) -> usize {
        self.model.as_ptr().addr()
    }
}
