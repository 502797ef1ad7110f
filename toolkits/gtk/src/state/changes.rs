//! Hearing of a change to an object that other threads may write.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU64, Ordering};
use std::thread;

use binding::Subscription;
use binding::toolkit::Changed;
use gtk::glib;
use gtk::prelude::*;

use crate::signals::subscription;

thread_local! {
    /// Who hears of each watch. They cannot be in the handlers, which run on the thread that emits.
    static WATCHES: RefCell<BTreeMap<u64, Changed>> = const { RefCell::new(BTreeMap::new()) };
}

/// Notifies `changed` of each `signal`: at once on this thread, and from any other by way of the main loop.
pub(super) fn watch(object: &impl ObjectType, signal: &str, changed: Changed) -> Subscription {
    static NEXT_WATCH: AtomicU64 = AtomicU64::new(0);
    let (watch, home) = (NEXT_WATCH.fetch_add(1, Ordering::Relaxed), thread::current().id());
    WATCHES.with_borrow_mut(|watches| watches.insert(watch, changed));
    let handler = object.connect(signal, false, move |_| {
        if thread::current().id() == home {
            notify(watch);
        } else {
            glib::idle_add_once(move || notify(watch));
        }
        None
    });
    let connection = subscription(object, handler);
    Subscription::new(move || {
        drop(connection);
        _ = WATCHES.try_with(|watches| watches.borrow_mut().remove(&watch));
    })
}

fn notify(watch: u64) {
    if let Ok(Some(changed)) = WATCHES.try_with(|watches| watches.borrow().get(&watch).cloned()) {
        changed.notify();
    }
}
