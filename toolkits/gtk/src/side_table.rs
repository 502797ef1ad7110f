//! Values that belong to a GObject, and go when it does.

use std::cell::RefCell;
use std::collections::HashMap;
use std::thread::LocalKey;

use gtk::prelude::*;

/// A `T` for each object, by its address. A value must not hold its own object.
pub(crate) struct SideTable<T>(RefCell<HashMap<usize, T>>);

impl<T> Default for SideTable<T> {
    fn default() -> Self {
        Self(RefCell::default())
    }
}

/// Lends the object's value to `f`, which must not use the table. The first call makes the value.
pub(crate) fn with_value<T: Default, R>(
    table: &'static LocalKey<SideTable<T>>,
    object: &impl ObjectType,
    f: impl FnOnce(&mut T) -> R,
) -> R {
    let address = object.as_ptr().addr();
    table.with(|all| {
        f(all.0.borrow_mut().entry(address).or_insert_with(|| {
            // The value is dropped after the borrow, since it may hold other objects.
            object.add_weak_ref_notify_local(move || {
                drop(table.try_with(|all| all.0.borrow_mut().remove(&address)));
            });
            T::default()
        }))
    })
}

/// A clone of the object's value, if it has one.
pub(crate) fn value_of<T: Clone>(
    table: &'static LocalKey<SideTable<T>>,
    object: &impl ObjectType,
) -> Option<T> {
    table.try_with(|all| all.0.borrow().get(&object.as_ptr().addr()).cloned()).ok()?
}
