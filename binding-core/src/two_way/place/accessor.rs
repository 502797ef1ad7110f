//! The step `.name()`, which is written with `.set_name(value)`.
//!
//! A method may also give an observable, which is then written as any other is. Its owner need have
//! no setter, so the macro's call of one goes to [`NoSetter`], which it gives a method of that name.

use std::cell::Cell;
use std::fmt::Display;
use std::ops::{Deref, DerefMut};

use super::{Author, Place, Writable, Written};
use crate::expression::{Equality, take};
use crate::graph::{SourceKey, sources_read_by};
use crate::observable::Observable;
use crate::ranks::ranks;
use crate::two_way::origin::address;
use crate::two_way::rejection::{Denial, NOT_VALID};

/// Why a setter has refused a value, if it has.
type Refusal = Option<String>;

/// The value that a getter `G` gives for the owner at `P`.
pub struct Accessed<'a, P: Place, G, T> {
    owner: &'a P,
    get: G,
    set: Box<dyn Fn(T) -> Written + 'a>,
    /// Tells one owner from another, since the value is a copy and has no address to do that.
    identify: fn(&P::Value) -> usize,
    /// For an owner that is a plain struct, the sources that hold it.
    owner_fields: Option<fn(&P) -> Vec<SourceKey>>,
}

impl<P: Place, G: Fn(&P::Value) -> T, T> Place for Accessed<'_, P, G, T> {
    type Value = T;

    fn read<R>(&self, f: impl FnOnce(&T) -> R) -> Option<R> {
        self.owner.read(&self.get).map(|value| f(&value))
    }

    fn address(&self, _: &T) -> usize {
        self.owner.read(self.identify).unwrap_or(0)
    }
}

impl<P: Place, G: Fn(&P::Value) -> T, T> Writable for Accessed<'_, P, G, T> {
    fn fields(&self) -> Vec<SourceKey> {
        match self.owner_fields {
            Some(fields) => fields(self.owner),
            None => self
                .owner
                .read(|owner| sources_read_by(|| _ = (self.get)(owner)))
                .unwrap_or_default(),
        }
    }

    fn edit(&self, f: impl FnOnce(&mut T)) {
        if let Some(mut value) = self.owner.read(&self.get) {
            f(&mut value);
            _ = (self.set)(value);
        }
    }

    /// The setter has its own rule on equal values.
    fn write(&self, value: T, _: Equality<T>, _: Author) -> Written {
        (self.set)(value)
    }
}

type Subject<'a, P, G> = (&'a P, Cell<Option<G>>);

ranks!(Access > AccessBoxed > AccessHandle > AccessOwned > AccessShared);

impl<'a, P: Place, G: Fn(&P::Value) -> T, T> Access<Subject<'a, P, G>> {
    /// Starts the choice of how to call the setter.
    pub fn new(owner: &'a P, get: G) -> Self {
        Self::wrap((owner, Cell::new(Some(get))))
    }
}

impl<'a, P: Place, G: Fn(&P::Value) -> T, T> AccessShared<Subject<'a, P, G>> {
    fn accessed(&self, set: impl Fn(&'a P, T) -> Written + 'a) -> Accessed<'a, P, G, T> {
        let (owner, get) = (self.subject().0, take(&self.subject().1));
        // Where an expression gives the owner, the place holds a `()`, whose address means nothing.
        let identify = |owner: &P::Value| if size_of_val(owner) == 0 { 0 } else { address(owner) };
        let set = Box::new(move |value| set(owner, value));
        Accessed { owner, get, set, identify, owner_fields: None }
    }

    /// The owner cannot be replaced, so the setter takes `&self`.
    pub fn place(&self, set: impl Fn(&P::Value, T) -> Refusal + 'a) -> Accessed<'a, P, G, T> {
        self.accessed(move |owner, value| outcome(owner.read(|owner| set(owner, value))))
    }
}

impl<'a, P: Place, G: Fn(&P::Value) -> T, T: Observable> Access<Subject<'a, P, G>> {
    /// The getter gives an observable, and there is no setter to call.
    pub fn place(&self, _: impl Fn(&NoSetter, ()) -> Refusal) -> Accessed<'a, P, G, T> {
        self.accessed(|_, _| Ok(()))
    }
}

impl<'a, P, G: Fn(&P::Value) -> T, T> AccessBoxed<Subject<'a, P, G>>
where
    P: Writable<Value: DerefMut + Clone>,
{
    /// A box is changed as a plain struct is.
    pub fn place(&self, set: impl Fn(&mut P::Value, T) -> Refusal + 'a) -> Accessed<'a, P, G, T> {
        self.0.0.place(set)
    }
}

impl<'a, P, G: Fn(&P::Value) -> T, T> AccessHandle<Subject<'a, P, G>>
where
    P: Place<Value: Deref + Clone>,
{
    /// A handle is cloned out, so that nothing above it is borrowed while the setter runs.
    pub fn place(&self, set: impl Fn(&P::Value, T) -> Refusal + 'a) -> Accessed<'a, P, G, T> {
        let set = move |owner: &P, value| {
            outcome(owner.read(Clone::clone).map(|handle| set(&handle, value)))
        };
        Accessed { identify: |handle| address(&**handle), ..self.accessed(set) }
    }
}

impl<'a, P: Writable<Value: Clone>, G: Fn(&P::Value) -> T, T> AccessOwned<Subject<'a, P, G>> {
    /// A plain struct is changed in a copy, which is stored unless the setter refuses.
    pub fn place(&self, set: impl Fn(&mut P::Value, T) -> Refusal + 'a) -> Accessed<'a, P, G, T> {
        let accessed = self.accessed(move |owner, value| {
            let Some(mut copy) = owner.read(Clone::clone) else { return Ok(()) };
            outcome(Some(set(&mut copy, value)))?;
            owner.write(copy, None, Author::User)
        });
        Accessed { owner_fields: Some(P::fields), ..accessed }
    }
}

/// A write to an owner that is missing is dropped.
fn outcome(called: Option<Refusal>) -> Written {
    called.flatten().map_or(Ok(()), |reason| Err(Denial::BySetter(reason)))
}

/// Stands for the owner of a getter that needs no setter.
pub struct NoSetter;

impl NoSetter {
    /// Takes the place of an owner that an expression gives.
    pub fn __or<O: ?Sized>(&self, _: &O) -> &Self {
        self
    }
}

/// Ranks after the inherent method of [`NoSetter`].
pub trait GivenOwner {
    /// The owner that an expression gives.
    fn __or<'a, O: ?Sized>(&self, owner: &'a O) -> &'a O {
        owner
    }
}

impl GivenOwner for () {}

ranks!(Set > SetMutely > SetAlways);

impl<R> Set<R> {
    /// Starts the choice of how to read what a setter has returned.
    pub fn new(returned: R) -> Self {
        Self::wrap(returned)
    }
}

impl<T, E: Display> Set<Result<T, E>> {
    /// An error refuses the edit.
    pub fn refusal(&self) -> Refusal {
        self.subject().as_ref().err().map(E::to_string)
    }
}

impl<T, E> SetMutely<Result<T, E>> {
    /// So does one that has nothing to say.
    pub fn refusal(&self) -> Refusal {
        self.subject().is_err().then(|| NOT_VALID.to_owned())
    }
}

impl<R> SetAlways<R> {
    /// Anything else accepts it.
    pub fn refusal(&self) -> Refusal {
        None
    }
}
