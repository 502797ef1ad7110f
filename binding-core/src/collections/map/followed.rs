use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use crate::graph::Source;

/// A source for each key that is read alone. It goes by the key's hash, so that a missing key can be
/// followed without owning it.
#[derive(Default)]
pub(super) struct FollowedKeys(RefCell<HashMap<u64, Rc<Source>>>);

impl FollowedKeys {
    pub fn track(&self, hash: u64) {
        let mut keys = self.0.borrow_mut();
        if keys.len() == keys.capacity() && !keys.contains_key(&hash) {
            // Room for as many again, so that the next sweep is a long way off.
            keys.retain(|_, source| source.has_readers());
            let followed = keys.len();
            keys.reserve(followed);
        }
        keys.entry(hash).or_insert_with(|| Rc::new(Source::new())).track();
    }

    /// Marks the key's readers, in the name of the whole `map`.
    pub fn notify(&self, hash: u64, map: &Source) {
        let source = self.0.borrow().get(&hash).cloned();
        if let Some(source) = source {
            source.label.set(map.label.get());
            source.notify();
        }
    }
}
