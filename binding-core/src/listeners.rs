use std::cell::RefCell;
use std::fmt;
use std::rc::Rc;

use once_cell::unsync::OnceCell;

use crate::subscription::Subscription;

/// A list of listeners of type `F`, such as `dyn Fn(&str)`, that may change while it is called.
///
/// A listener whose subscription has ended is never called again, even in the current round. One
/// that is added during a round is first called in the next. An empty list allocates nothing.
pub struct Listeners<F: ?Sized> {
    list: OnceCell<Rc<RefCell<List<F>>>>,
}

struct List<F: ?Sized> {
    /// Sorted by serial number, which lets a round find its place again after any change.
    entries: Vec<(u64, Rc<F>)>,
    next_serial: u64,
}

impl<F: ?Sized> List<F> {
    fn position(&self, serial: u64) -> usize {
        self.entries.partition_point(|(entry, _)| *entry < serial)
    }
}

impl<F: ?Sized + 'static> Listeners<F> {
    /// Makes an empty list.
    pub const fn new() -> Self {
        Self { list: OnceCell::new() }
    }

    /// Adds a listener after the present ones.
    pub fn add(&self, listener: Rc<F>) -> Subscription {
        let shared = self
            .list
            .get_or_init(|| Rc::new(RefCell::new(List { entries: Vec::new(), next_serial: 0 })));
        let mut list = shared.borrow_mut();
        let serial = list.next_serial;
        list.next_serial += 1;
        list.entries.push((serial, listener));

        let weak = Rc::downgrade(shared);
        Subscription::new(move || {
            let Some(shared) = weak.upgrade() else { return };
            let mut list = shared.borrow_mut();
            let position = list.position(serial);
            let is_there = list.entries.get(position).is_some_and(|(entry, _)| *entry == serial);
            let listener = is_there.then(|| list.entries.remove(position));
            // What the listener captured may use this list as it drops.
            drop(list);
            drop(listener);
        })
    }

    /// Hands each listener to `call`, oldest first.
    pub fn for_each(&self, mut call: impl FnMut(&F)) {
        let Some(list) = self.list.get() else { return };
        let end = list.borrow().next_serial;
        let mut from = 0;
        loop {
            let next = {
                let list = list.borrow();
                list.entries.get(list.position(from)).cloned()
            };
            let Some((serial, listener)) = next.filter(|(serial, _)| *serial < end) else { return };
            from = serial + 1;
            call(&listener);
        }
    }

    /// Ends all the listeners, which drop after the borrow has ended.
    pub(crate) fn clear(&self) {
        drop(self.list.get().map(|list| std::mem::take(&mut list.borrow_mut().entries)));
    }

    /// Whether there is no listener.
    pub fn is_empty(&self) -> bool {
        self.list.get().is_none_or(|list| list.borrow().entries.is_empty())
    }
}

impl<F: ?Sized + 'static> Default for Listeners<F> {
    fn default() -> Self {
        Self::new()
    }
}

impl<F: ?Sized> fmt::Debug for Listeners<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Listeners").finish_non_exhaustive()
    }
}
