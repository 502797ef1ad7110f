//! Converters for views that choose: radio buttons, check boxes and dropdowns.

use super::Converter;
use super::rejection::{NotChosen, REQUIRED};
use crate::collections::{LiveList, ObservableList};

/// The converter for a radio button or a check box that stands for `value`.
///
/// The view is ticked while the place holds that value, and ticking it stores the value. Clearing
/// it is no edit, since it names no other value, so the view is ticked again.
///
/// ```
/// use binding::choice;
///
/// let two = choice(2);
/// assert!(two.to_view(&2) && !two.to_view(&3));
/// assert_eq!(two.to_model(&true).ok(), Some(2));
/// ```
///
/// In a layout it is written `checked<=>{order.copies with choice(2)}`.
pub fn choice<T: PartialEq + Clone + 'static>(value: T) -> Converter<T, bool> {
    let wanted = value.clone();
    Converter::new(
        move |current| *current == wanted,
        move |&is_chosen| if is_chosen { Ok(value.clone()) } else { Err(NotChosen.into()) },
    )
}

/// The converter between a value and its position among `items`, as a dropdown has it.
///
/// `items` is an array, a slice, a `Vec`, an iterator or an observable list. The converter follows
/// a list as it changes, so the same item stays chosen. A value that is not among the items has no
/// position, and stays in the model. The place may also be an `Option` of the item, or a `String`
/// for `&str` items.
///
/// ```
/// use binding::{Converter, ObservableList, among};
///
/// let sizes = ObservableList::from(vec![38, 40, 42]);
/// let position: Converter<u8, _> = among(&sizes);
/// assert_eq!(position.to_view(&42), Some(2));
///
/// sizes.remove(0);
/// assert_eq!(position.to_view(&42), Some(1));
/// assert_eq!(position.to_model(&Some(0)).ok(), Some(40));
/// ```
///
/// In a layout it is written `selected<=>{order.size with among(order.sizes)}`.
pub fn among<T, Item, Kind>(items: impl Items<Kind, Item = Item>) -> Converter<T, Option<usize>>
where
    T: PartialEq + 'static,
    Item: StandsFor<T> + Clone + 'static,
{
    let items = items.into_list();
    let same_items = items.clone();
    Converter::new(
        move |value| items.with(|items| items.iter().position(|item| item.is(value))),
        move |position| match *position {
            // The view may still show an item that has gone since the last frame.
            Some(position) => Ok(same_items.get(position).ok_or(NotChosen)?.into_value()),
            None => Item::nothing().ok_or_else(|| REQUIRED.into()),
        },
    )
}

/// What [`among`] chooses from. `Kind` only keeps the implementation for iterators from the others.
#[diagnostic::on_unimplemented(
    message = "`among` cannot choose from a `{Self}`",
    label = "expected an array, a slice, a `Vec`, an iterator or an observable list",
    note = "for another collection, write `.iter().cloned()`"
)]
pub trait Items<Kind> {
    /// What there is to choose.
    type Item: 'static;

    /// The items. An observable list is shared, and anything else is copied.
    fn into_list(self) -> LiveList<Self::Item>;
}

/// The kind of an iterator.
pub enum Iterated {}
/// The kind of any other [`Items`].
pub enum Collection {}

impl<I: Iterator<Item: 'static>> Items<Iterated> for I {
    type Item = I::Item;

    fn into_list(self) -> LiveList<I::Item> {
        ObservableList::from_iter(self).live()
    }
}

macro_rules! collections {
    ($([$($generics:tt)*] $collection:ty => $list:expr;)*) => {$(
        impl<T: Clone + 'static, $($generics)*> Items<Collection> for $collection {
            type Item = T;

            fn into_list(self) -> LiveList<T> {
                let list: fn(Self) -> LiveList<T> = $list;
                list(self)
            }
        }
    )*};
}

collections! {
    [] Vec<T> => |items| items.into_iter().into_list();
    [const N: usize] [T; N] => |items| items.into_iter().into_list();
    [] &Vec<T> => |items| items.iter().cloned().into_list();
    [] &[T] => |items| items.iter().cloned().into_list();
    [const N: usize] &[T; N] => |items| items.iter().cloned().into_list();
    [] ObservableList<T> => |items| items.live();
    [] &ObservableList<T> => ObservableList::live;
    [] LiveList<T> => |items| items;
    [] &LiveList<T> => LiveList::clone;
}

/// An item that [`among`] can store in a place of type `T`.
#[diagnostic::on_unimplemented(
    message = "`among` cannot store a `{Self}` in a `{T}`",
    label = "the items are of another type than the place",
    note = "map the items to the place's type, as with `.iter().cloned()` or `.iter().map(|book| book.id)`"
)]
pub trait StandsFor<T>: Sized {
    /// Whether the place holds this item.
    fn is(&self, value: &T) -> bool;

    /// What the place holds once this item is chosen.
    fn into_value(self) -> T;

    /// What the place holds when no item is chosen, if it can be empty.
    fn nothing() -> Option<T> {
        None
    }
}

#[diagnostic::do_not_recommend]
impl<T: PartialEq> StandsFor<T> for T {
    fn is(&self, value: &T) -> bool {
        self == value
    }

    fn into_value(self) -> T {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T: PartialEq> StandsFor<Option<T>> for T {
    fn is(&self, value: &Option<T>) -> bool {
        Some(self) == value.as_ref()
    }

    fn into_value(self) -> Option<T> {
        Some(self)
    }

    fn nothing() -> Option<Option<T>> {
        Some(None)
    }
}

#[diagnostic::do_not_recommend]
impl StandsFor<String> for &str {
    fn is(&self, value: &String) -> bool {
        self == value
    }

    fn into_value(self) -> String {
        self.to_owned()
    }
}

#[diagnostic::do_not_recommend]
impl StandsFor<Option<String>> for &str {
    fn is(&self, value: &Option<String>) -> bool {
        Some(*self) == value.as_deref()
    }

    fn into_value(self) -> Option<String> {
        Some(self.to_owned())
    }

    fn nothing() -> Option<Option<String>> {
        Some(None)
    }
}
