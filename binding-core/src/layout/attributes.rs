//! The wrappers through which a layout calls a view.
//!
//! Method lookup tries [`Attributes`], then [`ToolkitAttributes`], then the view. That order is what
//! lets an app's adapter win over a toolkit's, and both over the view's own setter.

use std::ops::{Deref, DerefMut};

use super::{NoParent, Slot};
use crate::layout::template::{Cells, Recycler, Rows, Table};
use crate::subscription::Subscription;
use crate::view::{Adopt, Changed, Container, TwoWay};

/// The attributes of a view of type `V`: its setters, and the adapters that are in scope.
///
/// It derefs to the view. In a layout, a trait method on this type wins over all others of its name.
pub struct Attributes<'a, V>(ToolkitAttributes<'a, V>);

/// The attributes of a view of type `V`, less the app's adapters.
///
/// It derefs to the view. In a layout, a trait method on this type wins over the view's own.
pub struct ToolkitAttributes<'a, V> {
    view: &'a V,
    slot: Option<&'a Slot<'a>>,
}

impl<'a, V> Deref for Attributes<'a, V> {
    type Target = ToolkitAttributes<'a, V>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

/// Lets a `&mut self` method rank after all adapters, and before the view.
impl<V> DerefMut for Attributes<'_, V> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl<V> Deref for ToolkitAttributes<'_, V> {
    type Target = V;

    #[inline]
    fn deref(&self) -> &V {
        self.view
    }
}

impl<V: Container> ToolkitAttributes<'_, V> {
    /// The container for a tag's children: the view itself, if it is one.
    #[doc(hidden)]
    pub fn child_container(&self) -> V {
        self.view.clone()
    }
}

impl<V: Adopt<V>> ToolkitAttributes<'_, V> {
    /// The view as a child, for a layout whose type is erased: as it would hold itself, if it can.
    #[doc(hidden)]
    pub fn erased_child(&self) -> V::Child {
        V::adopt(self.view)
    }
}

/// Ranks after every other `erased_child`.
pub trait NoErasedChild {
    /// The toolkit has none. The view may still be of the type that containers hold.
    fn erased_child(&mut self) {}
}

impl<V> NoErasedChild for ToolkitAttributes<'_, V> {}

impl<V: Recycler> ToolkitAttributes<'_, V> {
    /// What takes a tag's row template: the view itself, if it is a recycler.
    #[doc(hidden)]
    pub fn recycler(&self) -> V {
        self.view.clone()
    }
}

impl<V: Table> ToolkitAttributes<'_, V> {
    /// What takes a tag's items and its columns' templates: the view itself, if it is a table.
    #[doc(hidden)]
    pub fn as_table(&self) -> V {
        self.view.clone()
    }
}

/// Wraps `view` for a call from the code that builds the views.
#[inline]
pub fn attributes<V>(view: &V) -> Attributes<'_, V> {
    Attributes(ToolkitAttributes { view, slot: None })
}

impl Slot<'_> {
    /// Wraps `view` for a call from this slot.
    #[inline]
    pub fn on<'a, V>(&'a self, view: &'a V) -> Attributes<'a, V> {
        Attributes(ToolkitAttributes { view, slot: Some(self) })
    }

    /// The same for a call with literals alone.
    #[inline]
    pub fn constant_on<'a, V>(&'a self, view: &'a V) -> Attributes<'a, V> {
        self.constant();
        self.on(view)
    }
}

/// The view that an adapter is called on.
#[inline]
pub fn adapted_view<'a, V>(attributes: &ToolkitAttributes<'a, V>) -> &'a V {
    attributes.view
}

/// Remembers an adapter's `value`, and gives the one from its last call in this place.
pub fn previous_value<V, T: 'static>(attributes: &ToolkitAttributes<'_, V>, value: T) -> Option<T> {
    attributes.slot?.exchange(value)
}

/// Starts the lookup again from the top.
#[inline]
pub fn rewrap<'a, V>(attributes: &ToolkitAttributes<'a, V>) -> Attributes<'a, V> {
    Attributes(ToolkitAttributes { ..*attributes })
}

/// Makes the way back of an inverse adapter.
pub fn inverse<V: Clone + 'static, T: 'static>(
    view: &V,
    get: fn(&V) -> T,
    watch: fn(&V, Changed) -> Option<Subscription>,
) -> TwoWay<T> {
    let (read, watched) = (view.clone(), view.clone());
    TwoWay::new(
        move || get(&read),
        move |changed| watch(&watched, changed).unwrap_or_else(Subscription::empty),
    )
}

/// Calls a user's `watch`, and so gives its parameters their types.
pub fn watch<'a, V, H>(
    view: &'a V,
    changed: Changed,
    watch: impl FnOnce(&'a V, Changed) -> H,
) -> H {
    watch(view, changed)
}

/// Ranks after every other `recycler` and `as_table`, only to word the error when there is none.
pub trait LastResort: Clone {
    /// Fails to compile. What it gives takes anything, so that no other error follows.
    fn recycler(&mut self) -> NoParent
    where
        Self: Recycler,
    {
        NoParent
    }

    /// The same for columns. The type that it gives is unknown, and so is that of the columns' items.
    fn as_table(&mut self) -> NoParent
    where
        Self: Table,
    {
        NoParent
    }
}

#[diagnostic::do_not_recommend]
impl Table for NoParent {
    type Column = ();
    type Cell = Self;
    type Order = ();

    fn is_descending((): ()) -> bool {
        false
    }

    fn set_rows(&self, _: Rows<Self>) {}

    fn set_cells(&self, (): &(), _: Cells<Self>) {}
}

#[diagnostic::do_not_recommend]
impl Recycler for NoParent {
    type Row = Self;

    fn set_rows(&self, _: Rows<Self>) {}
}

impl<V: Clone> LastResort for V {}

impl NoParent {
    /// Hides the type of a view that takes no children, so that its `items` cause no more errors.
    pub fn __parent_view<V, Unknown>(&self, _: V) -> Unknown {
        unreachable!("a layout that calls this does not compile")
    }
}

/// Ranks after the inherent method of [`NoParent`].
pub trait PlainContainer {
    /// Gives back a view that does take children.
    fn __parent_view<V>(&self, view: V) -> V {
        view
    }
}

impl<C> PlainContainer for C {}
