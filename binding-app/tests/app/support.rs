use std::cell::RefCell;

use binding::prelude::*;

thread_local! {
    static CALLS: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

pub const NO_CALLS: [&str; 0] = [];

pub fn record(call: impl Into<String>) {
    CALLS.with_borrow_mut(|calls| calls.push(call.into()));
}

/// What has been recorded since the last call.
pub fn calls() -> Vec<String> {
    CALLS.take()
}

pub fn record_drop(name: &'static str) -> Subscription {
    Subscription::new(move || record(format!("drop {name}")))
}

pub fn resumed() -> Lifecycle {
    let owner = Lifecycle::new();
    owner.set_state(LifecycleState::Resumed).unwrap();
    owner
}
