//! Writing through a name that a pattern has bound.
//!
//! The name holds a copy. A write takes a clone of what the `match` or the `for` looked at, finds
//! the name's part in it with the same pattern, changes that, and stores the whole again.
//!
//! The macro cannot tell whether the source can be written. Each step therefore has a last rank
//! that does nothing and gives [`Unreached`], which is an error only if a write needs it.

use std::cell::Cell;
use std::marker::PhantomData;
use std::rc::Rc;

use super::{Author, Place, Writable, Written};
use crate::expression::{Equality, Parameter, take};
use crate::graph::SourceKey;
use crate::layout::Variable;
use crate::ranks::ranks;
use crate::two_way::commit::is_committing;

/// Says that a write to the name reaches its source.
#[derive(Default)]
pub struct Reached;

/// Says that the name is only a copy.
#[derive(Default)]
pub struct Unreached;

/// One write, on its way to the part of the source that a name of type `T` stands for.
pub struct Visit<'a, T> {
    copy: &'a Variable<T>,
    pub(super) equal: Equality<T>,
    pub(super) author: Author,
    /// Changes the part, and says whether it has.
    edit: &'a mut dyn FnMut(&mut T) -> bool,
    /// While a row looks for its item, a part is only compared with the copy. This is the answer.
    pub(super) comparison: Option<bool>,
    /// The part, once it has been changed.
    pub(super) edited: Option<T>,
    pub(super) outcome: Written,
    /// There if the visit writes nothing, and only asks which sources hold the name's value.
    fields: Option<Vec<SourceKey>>,
}

impl<'a, T> Visit<'a, T> {
    fn new<M>(
        name: &'a Bound<T, M>,
        author: Author,
        edit: &'a mut dyn FnMut(&mut T) -> bool,
    ) -> Self {
        let (copy, equal) = (&*name.copy, name.equal);
        Self {
            copy,
            equal,
            author,
            edit,
            comparison: None,
            edited: None,
            outcome: Ok(()),
            fields: None,
        }
    }

    /// If the visit only asks for the sources, gives it those of `fields` and says that it is over.
    pub(super) fn ends_with(&mut self, fields: impl FnOnce() -> Vec<SourceKey>) -> bool {
        self.fields.as_mut().map(|answer| *answer = fields()).is_some()
    }

    /// Whether the part that `find` reaches is known to differ from the name's copy.
    fn is_outdated(&mut self, find: impl FnOnce(&mut Self)) -> bool {
        let copy = self.equal.zip(self.copy.try_borrow());
        copy.is_some_and(|(equal, copy)| equal(&copy, &copy)) && !self.compares(find)
    }

    /// Stores the source's changed clone, if the visit has changed it.
    pub(super) fn store<P: Writable>(&mut self, place: &P, whole: P::Value) {
        if self.edited.is_some() {
            self.outcome = place.write(whole, None, self.author);
        }
    }
}

type Write<T> = dyn Fn(&mut Visit<'_, T>);

/// A pattern's name as the root of a place. `M` is `Reached` or `Unreached`.
pub struct Bound<T, M> {
    copy: Rc<Variable<T>>,
    equal: Equality<T>,
    write: Rc<Write<T>>,
    marker: PhantomData<M>,
}

/// The type of a name's value.
pub fn name_type<T>(_: &Variable<T>) -> Parameter<T> {
    Parameter::Unknown
}

impl<T, M> Bound<T, M> {
    /// `write` takes a visit to the source.
    pub fn new(
        copy: &Rc<Variable<T>>,
        equal: Equality<T>,
        write: impl Fn(&mut Visit<'_, T>) -> M + 'static,
    ) -> Self {
        let write = Rc::new(move |visit: &mut Visit<'_, T>| _ = write(visit));
        Self { copy: Rc::clone(copy), equal, write, marker: PhantomData }
    }

    fn visit(&self, author: Author, edit: impl FnOnce(&mut T) -> bool) -> Written {
        let mut edit = Some(edit);
        let mut edit_once = |part: &mut T| edit.take().is_some_and(|edit| edit(part));
        let mut visit = Visit::new(self, author, &mut edit_once);
        (self.write)(&mut visit);
        visit.outcome?;
        // The frame would bring the copy up to date too, but the next write may come first.
        if let Some(edited) = visit.edited.filter(|_| self.copy.try_borrow().is_some()) {
            self.copy.set(edited);
        }
        Ok(())
    }
}

impl<T, M> Clone for Bound<T, M> {
    fn clone(&self) -> Self {
        Self { copy: Rc::clone(&self.copy), write: Rc::clone(&self.write), ..*self }
    }
}

impl<T, M> Place for Bound<T, M> {
    type Value = T;

    fn read<R>(&self, f: impl FnOnce(&T) -> R) -> Option<R> {
        self.copy.try_borrow().map(|value| f(&value))
    }
}

#[diagnostic::do_not_recommend]
impl<T> Writable for Bound<T, Reached> {
    fn fields(&self) -> Vec<SourceKey> {
        let mut no_edit = |_: &mut T| false;
        let visit = Visit::new(self, Author::Program, &mut no_edit);
        let mut visit = Visit { fields: Some(Vec::new()), ..visit };
        (self.write)(&mut visit);
        visit.fields.unwrap_or_default()
    }

    fn edit(&self, f: impl FnOnce(&mut T)) {
        _ = self.visit(Author::Program, |part| {
            f(part);
            true
        });
    }

    fn write(&self, value: T, equal: Equality<T>, author: Author) -> Written {
        self.visit(author, |part| {
            let differs = !equal.is_some_and(|equal| equal(part, &value));
            *part = value;
            differs
        })
    }
}

ranks!(Reach > ReachNothing);

type Part<'a, 'v, X, T> = Cell<Option<(X, &'a mut Visit<'v, T>)>>;

impl<'a, 'v, X, T> Reach<Part<'a, 'v, X, T>> {
    /// Starts the choice of whether what the pattern has bound can be changed.
    pub fn new(part: X, visit: &'a mut Visit<'v, T>) -> Self {
        Self::wrap(Cell::new(Some((part, visit))))
    }
}

impl<T: Clone> Reach<Part<'_, '_, &mut T, T>> {
    /// It is a part of the source.
    pub fn reach(&self) -> Reached {
        let (part, visit) = take(self.subject());
        if let Some(is_same) = &mut visit.comparison {
            let copy = visit.copy.try_borrow();
            *is_same = visit.equal.zip(copy).is_some_and(|(equal, copy)| equal(part, &copy));
        } else if (visit.edit)(part) {
            visit.edited = Some(part.clone());
        }
        Reached
    }
}

impl<S> ReachNothing<S> {
    /// It is behind a shared reference, or a map's key.
    pub fn reach(&self) -> Unreached {
        Unreached
    }
}

ranks!(Subject > FixedSubject);

impl<'a, P> Subject<&'a P> {
    /// Starts the choice of whether what a `match` or an `if let` looks at can be written.
    pub fn new(place: &'a P) -> Self {
        Self::wrap(place)
    }
}

impl<P: Writable<Value: Clone>> Subject<&P> {
    /// It can.
    pub fn visit<T, M: Default>(
        &self,
        visit: &mut Visit<'_, T>,
        find: impl Fn(&mut P::Value, &mut Visit<'_, T>) -> M,
    ) -> M {
        let place = *self.subject();
        if !visit.ends_with(|| place.fields())
            && let Some(mut whole) = place.read(Clone::clone)
        {
            // The source may have become another record since an edit that has waited was typed.
            if is_committing() && visit.is_outdated(|visit| _ = find(&mut whole, visit)) {
                return M::default();
            }
            find(&mut whole, visit);
            visit.store(place, whole);
        }
        M::default()
    }
}

impl<P: Place> FixedSubject<&P> {
    /// It cannot.
    pub fn visit<T, M>(
        &self,
        _: &mut Visit<'_, T>,
        _: impl Fn(&mut P::Value, &mut Visit<'_, T>) -> M,
    ) -> Unreached {
        Unreached
    }
}
