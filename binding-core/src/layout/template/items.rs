//! How a template follows what its `items` gives.

use std::cell::Cell;

use crate::collections::{LiveList, ObservableList};
use crate::expression::{Parameter, take};
use crate::layout::origin::Evaluated;
use crate::ranks::ranks;

/// The value of `items`.
pub enum List<T: 'static> {
    /// An observable list.
    Live(LiveList<T>),
    /// What some other iterable held.
    Plain(Vec<T>),
}

impl<T> List<T> {
    /// Lets the macro ask about `T`.
    pub fn value_type(&self) -> Parameter<T> {
        Parameter::Unknown
    }
}

impl<T> Evaluated for LiveList<T> {
    const IS_LIVE: bool = true;
}

impl<T> Evaluated for Vec<T> {
    const IS_LIVE: bool = false;
}

impl<T> From<LiveList<T>> for List<T> {
    fn from(list: LiveList<T>) -> Self {
        Self::Live(list)
    }
}

impl<T> From<Vec<T>> for List<T> {
    fn from(items: Vec<T>) -> Self {
        Self::Plain(items)
    }
}

ranks!(Listed > ListedPlain);

impl<I> Listed<Cell<Option<I>>> {
    /// Starts the choice of how to follow `items`.
    pub fn new(items: I) -> Self {
        Self::wrap(Cell::new(Some(items)))
    }
}

impl<T> Listed<Cell<Option<ObservableList<T>>>> {
    /// Nothing is copied from an observable list.
    pub fn list(&self, _: impl FnMut(T) -> T) -> LiveList<T> {
        take(self.subject()).live()
    }
}

impl<T> Listed<Cell<Option<LiveList<T>>>> {
    /// Nor from a live one.
    pub fn list(&self, _: impl FnMut(T) -> T) -> LiveList<T> {
        take(self.subject())
    }
}

impl<I> ListedPlain<Cell<Option<I>>> {
    /// Anything else is collected.
    pub fn list<T>(&self, own: impl FnMut(I::Item) -> T) -> Vec<T>
    where
        I: IntoIterator,
    {
        take(self.subject()).into_iter().map(own).collect()
    }
}
