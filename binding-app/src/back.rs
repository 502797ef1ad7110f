//! Who gets to answer Back.

use std::fmt;
use std::rc::{Rc, Weak};

use binding::{Lifecycle, LifecycleEvent, LiveData, ObservableList, Property, untracked};

/// Hands each press of Back to the newest callback that is enabled.
///
/// Clones are the same dispatcher, and are equal by identity.
#[derive(Clone)]
pub struct BackDispatcher {
    /// Those whose owners are started, in the order in which they started.
    started: ObservableList<Rc<Entry>>,
    has_enabled: LiveData<bool>,
    fallback: Option<Rc<dyn Fn()>>,
}

struct Entry {
    is_enabled: Property<bool>,
    condition: Property<Option<LiveData<bool>>>,
    /// `None` once it has been removed.
    call: Property<Option<Rc<Call>>>,
}

type Call = dyn Fn(&BackCallback);

impl Entry {
    fn is_enabled(&self) -> bool {
        self.call.with(Option::is_some)
            && self.is_enabled.get()
            && self.condition.get().is_none_or(|condition| condition.get())
    }
}

impl BackDispatcher {
    /// Makes one that does nothing while no callback is enabled.
    pub fn new() -> Self {
        let started = ObservableList::<Rc<Entry>>::new();
        let entries = started.live();
        let has_enabled = LiveData::computed(move || entries.iter().any(|it| it.is_enabled()));
        Self { started, has_enabled, fallback: None }
    }

    /// Makes one that calls `fallback` while no callback is enabled, for example to quit.
    pub fn with_fallback(fallback: impl Fn() + 'static) -> Self {
        Self { fallback: Some(Rc::new(fallback)), ..Self::new() }
    }

    /// Adds an enabled callback, which takes part while `owner` is started and is dropped with it.
    ///
    /// Each time that its owner starts, it becomes the newest.
    pub fn add(
        &self,
        owner: &Lifecycle,
        callback: impl Fn(&BackCallback) + 'static,
    ) -> BackCallback {
        let entry = Rc::new(Entry {
            is_enabled: Property::new(true),
            condition: Property::new(None),
            call: Property::always(Some(Rc::new(callback))),
        });
        let (handle, started) = (BackCallback(Rc::downgrade(&entry)), self.started.clone());
        let follow = move |event| match event {
            LifecycleEvent::Start => started.push(Rc::clone(&entry)),
            LifecycleEvent::Stop => started.retain(|other| !Rc::ptr_eq(other, &entry)),
            _ => {}
        };
        owner.on_event(follow).detach();
        handle
    }

    /// Calls the newest enabled callback, or else the fallback. Says whether there was either.
    pub fn press(&self) -> bool {
        untracked(|| {
            let newest = self.started.iter().rfind(|entry| entry.is_enabled());
            match (newest.and_then(|entry| entry.call.get().zip(Some(entry))), &self.fallback) {
                (Some((call, entry)), _) => call(&BackCallback(Rc::downgrade(&entry))),
                (None, Some(fallback)) => fallback(),
                (None, None) => return false,
            }
            true
        })
    }

    /// Whether a press would reach a callback, as a Back button needs to know.
    pub fn has_enabled_callbacks(&self) -> LiveData<bool> {
        self.has_enabled.clone()
    }
}

impl Default for BackDispatcher {
    fn default() -> Self {
        Self::new()
    }
}

impl PartialEq for BackDispatcher {
    fn eq(&self, other: &Self) -> bool {
        self.started == other.started
    }
}

impl Eq for BackDispatcher {}

impl fmt::Debug for BackDispatcher {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BackDispatcher").finish_non_exhaustive()
    }
}

/// A callback in a [`BackDispatcher`]. Dropping this handle does not remove it.
#[derive(Clone, Debug)]
pub struct BackCallback(Weak<Entry>);

impl BackCallback {
    /// Makes it take part only while `condition` holds, in place of any earlier condition.
    pub fn when(self, condition: LiveData<bool>) -> Self {
        self.change(|entry| entry.condition.set(Some(condition)));
        self
    }

    /// Switches it on or off. While it is off, its condition does not matter.
    pub fn set_enabled(&self, is_enabled: bool) {
        self.change(|entry| entry.is_enabled.set(is_enabled));
    }

    /// Drops the callback before its owner does.
    pub fn remove(&self) {
        self.change(|entry| {
            entry.call.set(None);
            entry.condition.set(None);
        });
    }

    fn change(&self, change: impl FnOnce(&Entry)) {
        if let Some(entry) = self.0.upgrade() {
            change(&entry);
        }
    }
}
