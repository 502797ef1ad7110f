//! Carriers hold a setter's argument after the expression's borrows have ended, and lend it.

use std::borrow::{Borrow, Cow};
use std::cell::RefCell;
use std::convert::identity;
use std::fmt::{Display, Write};
use std::marker::PhantomData;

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

/// Carries a `&str`, in a buffer that later frames reuse.
pub struct Scratch(String);

impl Scratch {
    pub(super) fn show(value: &dyn Display) -> Self {
        let mut text = Self(
            SPARE.try_with(|spare| spare.borrow_mut().pop()).ok().flatten().unwrap_or_default(),
        );
        write!(text.0, "{value}").expect("a `Display` implementation returned an error");
        text
    }

    /// Borrows the text.
    #[inline]
    pub fn lend(&self) -> &str {
        &self.0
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

impl Value<&str> {
    /// Text is copied with no allocation.
    pub fn __detach(mut self) -> Scratch {
        Scratch::show(&self.lend())
    }
}

impl<U: ToOwned + ?Sized + 'static> Value<Cow<'_, U>> {
    /// A `Cow` becomes owned.
    pub fn __detach(mut self) -> Value<Cow<'static, U>> {
        Value::new(Cow::Owned(self.lend().into_owned()))
    }
}

/// Frees a carrier from the property that it may borrow. It ranks after the inherent methods.
pub trait Detach {
    /// Lends the same type.
    type Carrier;

    /// Copies what is borrowed.
    fn __detach(self) -> Self::Carrier;
}

impl<U: ToOwned + ?Sized> Detach for Value<&U> {
    type Carrier = Lent<U::Owned, U>;

    fn __detach(mut self) -> Self::Carrier {
        Lent::new(self.lend().to_owned())
    }
}

impl<U: ToOwned + ?Sized> Detach for Value<Option<&U>> {
    type Carrier = LentOption<U::Owned, U>;

    fn __detach(mut self) -> Self::Carrier {
        LentOption::new(self.lend().map(U::to_owned))
    }
}

/// Any other value is left to the borrow checker.
impl<T> Detach for &mut Value<T> {
    type Carrier = Value<T>;

    #[inline]
    fn __detach(self) -> Value<T> {
        Value(self.0.take())
    }
}

macro_rules! owners {
    ($([$($generics:tt)*] $carrier:ty),*) => {$(
        impl<$($generics)*> Detach for $carrier {
            type Carrier = Self;

            #[inline]
            fn __detach(self) -> Self {
                self
            }
        }
    )*};
}

owners!([] Scratch, [T, U: ?Sized] Lent<T, U>, [T, U: ?Sized] LentOption<T, U>);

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
