//! The part of a model or a field by which posts from other threads find it.

use std::any::Any;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use once_cell::unsync::OnceCell;

use super::inbox::Inbox;

/// Lives in a target, and tells other threads when that is gone.
#[derive(Default)]
pub struct Address(pub(crate) OnceCell<Arc<Route>>);

pub(crate) struct Route {
    pub inbox: Arc<Inbox>,
    /// The value of a `post_value` that waits.
    pub newest: Mutex<Option<Box<dyn Any + Send>>>,
}

thread_local! {
    /// The way to each target, by the address of its route.
    pub(crate) static TARGETS: RefCell<BTreeMap<usize, Box<dyn Any>>> = const { RefCell::new(BTreeMap::new()) };
}

impl Drop for Address {
    #[inline]
    fn drop(&mut self) {
        if let Some(route) = self.0.get() {
            _ = TARGETS.try_with(|targets| targets.borrow_mut().remove(&Arc::as_ptr(route).addr()));
        }
    }
}
