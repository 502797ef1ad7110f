//! What an attribute has to remember about a widget from one call to the next.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::thread::LocalKey;

use gtk::prelude::*;

/// A `T` for each widget that has needed one, by the widget's address. It goes in a thread-local.
pub(super) struct WidgetData<T>(RefCell<BTreeMap<usize, T>>);

impl<T: Default> WidgetData<T> {
    pub const fn new() -> Self {
        Self(RefCell::new(BTreeMap::new()))
    }

    /// Lends the widget's data to `change`, which must emit no signal. The data ends with the widget.
    pub fn update<R>(
        all: &'static LocalKey<Self>,
        widget: &gtk::Widget,
        change: impl FnOnce(&mut T) -> R,
    ) -> R {
        let address = widget.as_ptr().addr();
        let first_use = || {
            widget.add_weak_ref_notify_local(move || {
                _ = all.try_with(|all| all.0.borrow_mut().remove(&address));
            });
            T::default()
        };
        all.with(|all| change(all.0.borrow_mut().entry(address).or_insert_with(first_use)))
    }
}
