//! The changes that each reader of a list has yet to take.

use std::cell::{OnceCell, RefCell};
use std::ops::Range;
use std::rc::{Rc, Weak};

use super::{Delta, Entries};

type Readers = RefCell<Vec<Weak<RefCell<Delta>>>>;

/// A list's side. The readers own their backlogs, so a list that has none keeps nothing.
#[derive(Default)]
pub(super) struct Log(OnceCell<Rc<Readers>>);

impl Log {
    /// Tells each reader that `inserted` items take the place of those at `replaced`.
    pub fn note(&self, replaced: Range<usize>, inserted: usize) {
        let Some(readers) = self.0.get() else { return };
        readers.borrow_mut().retain(|reader| {
            let delta = reader.upgrade();
            delta.map(|delta| delta.borrow_mut().note(replaced.clone(), inserted)).is_some()
        });
    }

    fn add_reader(&self) -> Following {
        let (list, delta) = (self.0.get_or_init(Rc::default), Rc::default());
        let mut readers = list.borrow_mut();
        // Readers may come and go while the list never changes.
        if readers.len() == readers.capacity() {
            readers.retain(|reader| reader.strong_count() > 0);
        }
        readers.push(Rc::downgrade(&delta));
        Following { list: Rc::downgrade(list), delta }
    }
}

/// A reader's side. It follows the list that it was last taken from.
#[derive(Default)]
pub(crate) struct Backlog(RefCell<Option<Following>>);

struct Following {
    list: Weak<Readers>,
    delta: Rc<RefCell<Delta>>,
}

impl Backlog {
    /// What has changed in `entries` since the last call, when the reader had `known` items.
    ///
    /// That is everything, if the last call was for another list.
    pub fn take<T>(&self, entries: &Entries<T>, known: usize) -> Delta {
        self.delta_of(entries).map(|delta| delta.take()).unwrap_or_else(|| {
            self.0.replace(Some(entries.log.add_reader()));
            Delta::whole(known, entries.len())
        })
    }

    /// Whether there is nothing to take.
    pub fn is_up_to_date<T>(&self, entries: &Entries<T>) -> bool {
        self.delta_of(entries).is_some_and(|delta| delta.borrow().is_empty())
    }

    /// Stops following the list.
    pub fn forget(&self) {
        self.0.take();
    }

    fn delta_of<T>(&self, entries: &Entries<T>) -> Option<Rc<RefCell<Delta>>> {
        let (following, list) = (self.0.borrow(), entries.log.0.get()?);
        let following = following.as_ref().filter(|it| it.list.as_ptr() == Rc::as_ptr(list))?;
        Some(Rc::clone(&following.delta))
    }
}
