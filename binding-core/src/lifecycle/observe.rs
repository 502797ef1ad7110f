//! `observe`, for each kind of observable value.

use super::{Lifecycle, Observer};
use crate::observable::{LiveData, ObservableField, Property};

impl<T> LiveData<T> {
    /// Calls `observer` with the value, and then with each change, until `owner` is destroyed.
    ///
    /// It is called only while `owner` is started: at once or as it starts, and then in frames. So
    /// many writes make one call, and none if they end on an equal value.
    #[track_caller]
    pub fn observe(&self, owner: &Lifecycle, observer: impl Fn(&T) + 'static) -> Observer
    where
        T: Clone,
    {
        if let (true, Some(field)) = (owner.is_started(), self.as_field()) {
            // Inside its own `update`, this names the caller's line, as the first call could not.
            field.peek();
        }
        Observer::new(owner, self.observing(observer))
    }
}

impl<T> ObservableField<T> {
    /// Calls `observer` with the value, and then with each change. See [`LiveData::observe`].
    #[track_caller]
    pub fn observe(&self, owner: &Lifecycle, observer: impl Fn(&T) + 'static) -> Observer
    where
        T: Clone + 'static,
    {
        self.live_data().observe(owner, observer)
    }
}

impl<T> Property<T> {
    /// Calls `observer` with the value, and then with each change. See [`LiveData::observe`].
    #[track_caller]
    pub fn observe(&self, owner: &Lifecycle, observer: impl Fn(&T) + 'static) -> Observer
    where
        T: Clone + 'static,
    {
        self.live_data().observe(owner, observer)
    }
}
