//! How a `for` goes through what its expression gives.

use std::cell::Cell;
use std::rc::Rc;

use crate::collections::{Backlog, Delta, LiveList, ObservableList, Stamp, Stamped};
use crate::expression::{Parameter, take};
use crate::layout::origin::Evaluated;
use crate::ranks::ranks;

/// The result of one evaluation.
pub enum Items<V> {
    /// All the items.
    Plain(Plain<V>),
    /// A list that tells what has changed.
    Live(Live<V>),
    /// The live list of the last evaluation.
    Same,
}

/// The items of one evaluation, and their stamps if the collection has any.
pub struct Plain<V> {
    pub(super) values: Vec<V>,
    pub(super) stamps: Option<Vec<Stamp>>,
}

/// A live list, whatever its items were before the pattern took them apart.
pub struct Live<V>(pub(super) Rc<dyn Feed<V>>);

pub(super) trait Feed<V> {
    fn len(&self) -> usize;

    /// Subscribes the slot, and gives what has changed for a reader of `known` items.
    fn take(&self, backlog: &Backlog, known: usize) -> Delta;

    fn stamps(&self, delta: &Delta) -> Vec<Stamp>;

    fn values(&self, positions: &[usize]) -> Vec<V>;

    /// Whether an item's index is among its values.
    fn is_counted(&self) -> bool;
}

struct Split<T: 'static, F> {
    list: LiveList<T>,
    /// Gets an item's index, and the item.
    split: F,
    is_counted: bool,
}

impl<T: Clone, V, F: Fn(usize, T) -> V> Feed<V> for Split<T, F> {
    fn len(&self) -> usize {
        self.list.len()
    }

    fn take(&self, backlog: &Backlog, known: usize) -> Delta {
        self.list.entries(|entries| backlog.take(entries, known))
    }

    fn stamps(&self, delta: &Delta) -> Vec<Stamp> {
        self.list.entries(|entries| entries.new_stamps(delta))
    }

    fn values(&self, positions: &[usize]) -> Vec<V> {
        let items: Vec<_> = self.list.entries(|entries| {
            positions.iter().copied().map(entries.values.finder()).cloned().collect()
        });
        positions.iter().zip(items).map(|(at, item)| (self.split)(*at, item)).collect()
    }

    fn is_counted(&self) -> bool {
        self.is_counted
    }
}

impl<V: 'static> Live<V> {
    fn of<T: Clone>(list: LiveList<T>, split: fn(T) -> V) -> Self {
        Self(Rc::new(Split { list, split: move |_, item| split(item), is_counted: false }))
    }
}

impl<V> Items<V> {
    /// Lets the macro ask about `V`.
    pub fn value_type(&self) -> Parameter<V> {
        Parameter::Unknown
    }
}

impl<V> Evaluated for Plain<V> {
    const IS_LIVE: bool = false;
}

impl<V> Evaluated for Live<V> {
    const IS_LIVE: bool = true;
}

impl<V> From<Plain<V>> for Items<V> {
    fn from(plain: Plain<V>) -> Self {
        Self::Plain(plain)
    }
}

impl<V> From<Live<V>> for Items<V> {
    fn from(live: Live<V>) -> Self {
        Self::Live(live)
    }
}

ranks!(Iterate > IterateStamped > IteratePlain);

impl<I> Iterate<Cell<Option<I>>> {
    /// Starts the choice of how to go through `items`.
    pub fn new(items: I) -> Self {
        Self::wrap(Cell::new(Some(items)))
    }
}

impl<T: Clone> Iterate<Cell<Option<ObservableList<T>>>> {
    /// An observable list is followed.
    pub fn items<V: 'static>(&self, split: fn(T) -> V) -> Live<V> {
        Live::of(take(self.subject()).live(), split)
    }
}

impl<T: Clone> Iterate<Cell<Option<LiveList<T>>>> {
    /// So is a live one.
    pub fn items<V: 'static>(&self, split: fn(T) -> V) -> Live<V> {
        Live::of(take(self.subject()), split)
    }
}

impl<T: Clone> Iterate<Cell<Option<Counted<T>>>> {
    /// So is one whose items are counted.
    pub fn items<V: 'static>(&self, split: fn((usize, T)) -> V) -> Live<V> {
        let (Counted(list), split) = (take(self.subject()), move |at, item| split((at, item)));
        Live(Rc::new(Split { list, split, is_counted: true }))
    }
}

impl<T: Clone> Iterate<Cell<Option<Iterated<T>>>> {
    /// And one that was to be iterated.
    pub fn items<V: 'static>(&self, split: fn(T) -> V) -> Live<V> {
        Live::of(take(self.subject()).0, split)
    }
}

impl<I: Stamped> IterateStamped<Cell<Option<I>>> {
    /// An observable map knows which item is which.
    pub fn items<V>(&self, split: impl FnMut(I::Item) -> V) -> Plain<V> {
        let (values, stamps) = take(self.subject()).stamped();
        Plain { values: values.into_iter().map(split).collect(), stamps: Some(stamps) }
    }
}

impl<I> IteratePlain<Cell<Option<I>>> {
    /// Anything else is iterated.
    pub fn items<V>(&self, split: impl FnMut(I::Item) -> V) -> Plain<V>
    where
        I: IntoIterator,
    {
        Plain { values: take(self.subject()).into_iter().map(split).collect(), stamps: None }
    }
}

/// Takes a live list through `.iter()` and `.enumerate()` without reading it.
pub struct Iterated<T: 'static>(LiveList<T>);

/// A live list after `.iter().enumerate()`.
pub struct Counted<T: 'static>(LiveList<T>);

impl<T> Iterated<T> {
    /// Stands in for the list's own method.
    pub fn iter(self) -> Self {
        self
    }

    /// Stands in for the iterator's method.
    pub fn enumerate(self) -> Counted<T> {
        Counted(self.0)
    }
}

/// `user.friend?.tags.iter()` is empty if there is no friend.
impl<T> Default for Iterated<T> {
    fn default() -> Self {
        Self(LiveList::default())
    }
}

impl<T> Default for Counted<T> {
    fn default() -> Self {
        Self(LiveList::default())
    }
}

/// The macro puts one of these methods before the `.iter()` of a `for`: the first after a place, and
/// the second after a call. They leave all but live lists as they are.
pub trait BeforeIter {
    /// Gives the receiver.
    fn __iterated(&self) -> &Self {
        self
    }

    /// Gives the receiver.
    fn __into_iterated(self) -> Self
    where
        Self: Sized,
    {
        self
    }
}

impl<T: ?Sized> BeforeIter for T {}

/// Gives a list the methods of [`BeforeIter`] as inherent ones, which rank first.
macro_rules! before_iter {
    ($list:ident) => {
        #[doc(hidden)]
        impl<T> $list<T> {
            pub fn __iterated(&self) -> Iterated<T> {
                Iterated(LiveList::clone(self))
            }

            pub fn __into_iterated(self) -> Iterated<T> {
                self.__iterated()
            }
        }
    };
}

before_iter!(LiveList);
before_iter!(ObservableList);
