//! Carriers hold a setter's argument after the expression's borrows have ended, and lend it.

use std::borrow::{Borrow, Cow};
use std::cell::{Cell, RefCell};
use std::convert::identity;
use std::fmt::{Display, Write};
use std::marker::PhantomData;

use super::capability::take;
use super::ranks;

/// Carries a `T`.
pub struct Value<T>(Option<T>);

impl<T> Value<T> {
    /// Takes the value.
    #[inline]
    pub fn new(value: T) -> Self {
        Self(Some(value))
    }

    /// Gives it up.
    #[inline]
    pub fn lend(&mut self) -> T {
        self.0.take().expect("generated code lends each argument once")
    }
}

/// Carries a `&U`.
pub struct Lent<T, U: ?Sized>(T, fn(&T) -> &U);

impl<T, U: ?Sized> Lent<T, U> {
    /// Takes the value that is to be borrowed.
    #[inline]
    pub fn new(value: T) -> Self
    where
        T: Borrow<U>,
    {
        Self(value, T::borrow)
    }

    pub(super) fn as_ref(value: T) -> Self
    where
        T: AsRef<U>,
    {
        Self(value, T::as_ref)
    }

    /// Borrows it.
    #[inline]
    pub fn lend(&self) -> &U {
        (self.1)(&self.0)
    }
}

/// Carries an `Option<&U>`.
pub struct LentOption<T, U: ?Sized>(Option<T>, PhantomData<fn(&T) -> &U>);

impl<T: Borrow<U>, U: ?Sized> LentOption<T, U> {
    /// Takes the value that is to be borrowed.
    #[inline]
    pub fn new(value: Option<T>) -> Self {
        Self(value, PhantomData)
    }

    /// Borrows it.
    #[inline]
    pub fn lend(&self) -> Option<&U> {
        self.0.as_ref().map(T::borrow)
    }
}

/// A buffer that grew beyond this is freed, so that one long text does not stay in memory.
const KEPT_CAPACITY: usize = 64 * 1024;

thread_local! {
    static SPARE: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

/// Text in a buffer that later frames reuse.
pub struct Scratch(String);

impl Scratch {
    pub(super) fn show(value: &dyn Display) -> Self {
        let mut text = Self(
            SPARE.try_with(|spare| spare.borrow_mut().pop()).ok().flatten().unwrap_or_default(),
        );
        write!(text.0, "{value}").expect("a `Display` implementation returned an error");
        text
    }
}

impl Borrow<str> for Scratch {
    fn borrow(&self) -> &str {
        &self.0
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        if self.0.capacity() <= KEPT_CAPACITY {
            self.0.clear();
            _ = SPARE.try_with(|spare| spare.borrow_mut().push(std::mem::take(&mut self.0)));
        }
    }
}

type Carried<T> = Cell<Option<Value<T>>>;

ranks!(Detach > DetachReference > DetachOptional > Detached);

impl<C> Detach<Cell<Option<C>>> {
    /// Starts the choice of how to free a carrier from the property that it may borrow.
    #[inline]
    pub fn new(carrier: C) -> Self {
        Self::wrap(Cell::new(Some(carrier)))
    }
}

impl Detach<Carried<&str>> {
    /// Text is copied with no allocation.
    pub fn detach(&self) -> Lent<Scratch, str> {
        Lent::new(Scratch::show(&take(self.subject()).lend()))
    }
}

impl<U: ToOwned + ?Sized + 'static> Detach<Carried<Cow<'_, U>>> {
    /// A `Cow` becomes owned.
    pub fn detach(&self) -> Value<Cow<'static, U>> {
        Value::new(Cow::Owned(take(self.subject()).lend().into_owned()))
    }
}

impl<U: ToOwned + ?Sized> DetachReference<Carried<&U>> {
    /// A reference is copied.
    pub fn detach(&self) -> Lent<U::Owned, U> {
        Lent::new(take(self.subject()).lend().to_owned())
    }
}

impl<U: ToOwned + ?Sized> DetachOptional<Carried<Option<&U>>> {
    /// So is an optional one.
    pub fn detach(&self) -> LentOption<U::Owned, U> {
        LentOption::new(take(self.subject()).lend().map(U::to_owned))
    }
}

impl<C> Detached<Cell<Option<C>>> {
    /// Anything else is left to the borrow checker.
    #[inline]
    pub fn detach(&self) -> C {
        take(self.subject())
    }
}

/// Takes the result of a user's conversion the last step to a parameter of type `P`.
pub trait Deliver<P> {
    /// Lends a `P`.
    type Carrier;

    /// Wraps the result.
    fn deliver(self) -> Self::Carrier;
}

macro_rules! deliveries {
    ($([$($generics:tt)*] $from:ty => $to:ty, $carrier:ty, $wrap:expr;)*) => {$(
        impl<$($generics)*> Deliver<$to> for $from {
            type Carrier = $carrier;

            fn deliver(self) -> $carrier {
                <$carrier>::new($wrap(self))
            }
        }
    )*};
}

deliveries! {
    [T] T => T, Value<T>, identity;
    [T] T => Option<T>, Value<Option<T>>, Some;
    [T] T => &T, Lent<T, T>, identity;
    [T] T => Option<&T>, LentOption<T, T>, Some;
    [T] Option<T> => Option<&T>, LentOption<T, T>, identity;
    [T] Vec<T> => &[T], Lent<Vec<T>, [T]>, identity;
    [] String => &str, Lent<String, str>, identity;
    [] String => Option<&str>, LentOption<String, str>, Some;
    [] Option<String> => Option<&str>, LentOption<String, str>, identity;
    [] &str => String, Value<String>, str::to_owned;
}
