//! The children of an include: its caller fills a portal, and `<children />` shows that.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use super::portal::{Portal, Showing};
use super::{Builder, Layout, Part, Region};
use crate::view::{Adopt, Container, Position};

/// A layout that has a `<children />` whose name hashes to `NAME`.
///
/// `Around` is the container in which the layout is included, which is where the children of a
/// `<merge>` go.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no place for these children",
    label = "the layout has no `<children />` of this name",
    note = "a layout takes an include's children with `<children />`, and those of `<fill name>` with `<children name />`"
)]
pub trait HasChildren<const NAME: u64, Around>: Layout {
    /// The type of the view around that `<children />`, which says what children it accepts.
    type Parent;

    /// Where the includer leaves them.
    fn fills(variables: &Self::Variables) -> &Fills;
}

/// The portals that an includer has filled, by name. The type of their children is erased, since
/// only method lookup knows a view's container, and a struct's field cannot ask that.
#[derive(Default)]
pub struct Fills(RefCell<Vec<(u64, Box<dyn Any>)>>);

impl Fills {
    /// Starts the children of this name, which last as long as `block`. Unless `is_given`, the
    /// layout is not told of them.
    pub(super) fn start<C: Container>(
        &self,
        block: &mut Builder,
        name: u64,
        is_given: bool,
    ) -> Region<Filling<C>> {
        let portal = Portal::new();
        if is_given {
            self.0.borrow_mut().push((name, Box::new(portal.clone())));
        }
        Region::new(block, Filling(portal))
    }

    /// The layout's side of the children of this name.
    pub fn outlet<Child: Clone + 'static>(&self, name: u64) -> Outlet<Child> {
        let all = self.0.borrow();
        Outlet(all.iter().find(|(given, _)| *given == name).map(|(_, portal)| {
            let portal = portal.downcast_ref::<Portal<Child>>();
            portal.expect("a layout and its includer see the same `child_container`").clone()
        }))
    }
}

/// A portal that accepts the views that a container of type `C` does.
pub struct Filling<C: Container>(Portal<C::Child>);

impl<C: Container> Clone for Filling<C> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

#[diagnostic::do_not_recommend]
impl<C: Container> Container for Filling<C> {
    type Child = C::Child;

    fn insert_child(&self, position: Position<'_, C::Child>, child: &C::Child) {
        self.0.insert_child(position, child);
    }

    fn remove_child(&self, index: usize, child: &C::Child) {
        self.0.remove_child(index, child);
    }

    fn move_child(&self, from: usize, to: Position<'_, C::Child>, child: &C::Child) {
        self.0.move_child(from, to, child);
    }
}

impl<V, C: Adopt<V>> Adopt<V> for Filling<C> {
    fn adopt(view: &V) -> C::Child {
        C::adopt(view)
    }
}

/// The children that a layout's includer has given under one name, if it has.
#[derive(Clone)]
pub struct Outlet<Child>(Option<Portal<Child>>);

impl<Child: Clone + 'static> Outlet<Child> {
    /// Whether the includer has given any.
    pub fn is_given(&self) -> bool {
        self.0.is_some()
    }

    /// Shows them in the next place in `parent`, for as long as `block` lasts.
    pub fn show<C: Container<Child = Child>>(&self, block: &mut Builder, parent: &Region<C>) {
        if let Some(portal) = &self.0 {
            let showing = portal.show_in(parent.push_region(), |child| Some(child.clone()), || {});
            block.add(Rc::new(showing));
        }
    }
}

impl<Child: Clone + 'static> Part for Showing<Child> {
    fn vacate(&self) {
        self.withdraw();
    }
}
