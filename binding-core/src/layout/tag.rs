//! Building what a tag names, with one error if it names something else.
//!
//! A path tries the inherent functions of [`Tag`] first, and then those of [`WrongTag`]. These
//! word the error, and give a type that is unknown. After an error the compiler says nothing of an
//! unknown type, so the tag's attributes and children cause no others.

use std::marker::PhantomData;
use std::rc::Rc;

use super::{
    Builder, Eraser, Filling, HasChildren, Include, Included, Layout, Region, VariableList,
};
use crate::view::Container;

/// A tag of type `V`.
pub struct Tag<V>(PhantomData<V>);

impl<V> Clone for Tag<V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<V> Copy for Tag<V> {}

impl<V: Default> Tag<V> {
    /// Builds the view.
    #[inline]
    pub fn build() -> V {
        V::default()
    }
}

impl<L: Layout> Tag<L> {
    /// [`Layout::VARIABLES`].
    pub const VARIABLES: VariableList = L::VARIABLES;

    /// Starts an include, and gives the layout's variables.
    pub fn include() -> (Self, Rc<L::Variables>) {
        (Self(PhantomData), Rc::default())
    }

    /// Starts the children that go to the layout's `<children />` of the name `NAME`.
    ///
    /// `container` is never called. It finds the type of the container around those, by the same
    /// method lookup as in the layout.
    pub fn fill<const NAME: u64, Around: Container, C: Container>(
        self,
        (block, variables, is_given): (&mut Builder, &L::Variables, bool),
        _around: &Region<Around>,
        _container: fn(&L::Parent) -> C,
    ) -> Region<Filling<C>>
    where
        L: HasChildren<NAME, Around>,
    {
        L::fills(variables).start(block, NAME, is_given)
    }

    /// Calls [`Layout::erase`].
    pub fn erase(eraser: &mut Eraser<'_>) {
        L::erase(eraser);
    }

    /// Runs the include's attributes, and inflates the layout.
    pub fn inflate<C: Container>(
        self,
        attributes: Builder,
        variables: Rc<L::Variables>,
        region: &Region<C>,
    ) -> Included<L>
    where
        L: Include<C>,
    {
        Included::new(attributes, variables, region)
    }
}

/// Words the error for a view with no `Default`. Nothing implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no `Default`, so the layout cannot build it",
    label = "built here",
    note = "say how to build a view with `new={{..}}`; a layout is written `<include Name />`"
)]
pub trait DefaultView {}

/// Ranks after the inherent functions of [`Tag`].
pub trait WrongTag<V> {
    /// None. The include itself has the error.
    const VARIABLES: VariableList = &[];

    /// Fails to compile.
    fn build<Unknown>() -> Unknown
    where
        V: DefaultView,
    {
        unreachable!("no type has the bound")
    }

    /// Fails to compile.
    fn include<Unknown, Variables>() -> (Unknown, Variables)
    where
        V: Layout,
    {
        unreachable!("a layout has the inherent function")
    }

    /// Does nothing. The include itself has the error.
    fn erase(_: &mut Eraser<'_>) {}
}

impl<V> WrongTag<V> for Tag<V> {}

/// Clones a tag's view for its field. As a method, it leaves an unknown type unknown.
pub trait IdField: Clone {
    /// Clones it.
    #[inline]
    fn __field(&self) -> Self {
        self.clone()
    }
}

impl<V: Clone> IdField for V {}
