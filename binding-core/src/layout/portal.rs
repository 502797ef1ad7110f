//! Views that one layout builds, and another shows.
//!
//! A portal is a container that draws nothing. It keeps its children, and repeats each change to
//! them in the region that shows them at the time. So they last while no region does.

use std::cell::RefCell;
use std::rc::Rc;

use super::Region;
use crate::collections::Chunks;
use crate::view::{Container, Position};

/// A container whose children appear somewhere else.
pub struct Portal<Child>(Rc<State<Child>>);

struct State<Child> {
    children: RefCell<Chunks<Child>>,
    /// All that want the children. A view has one parent, so only the last has them.
    targets: RefCell<Vec<Rc<Target<Child>>>>,
}

struct Target<Child> {
    region: Box<dyn AnyRegion<Child>>,
    /// Called each time that the children have come here.
    on_arrival: Box<dyn Fn()>,
}

/// A region whose container's type the portal does not know.
trait AnyRegion<Child> {
    fn insert(&self, index: usize, child: &Child);
    fn remove(&self, index: usize);
    fn shift(&self, from: usize, to: usize);
    fn clear(&self);
}

/// A region, and the way from the portal's children to its own.
impl<Child, C: Container, F: Fn(&Child) -> Option<C::Child>> AnyRegion<Child> for (Region<C>, F) {
    fn insert(&self, index: usize, child: &Child) {
        match (self.1)(child) {
            Some(child) => self.0.insert_child(index, &child),
            // An empty entry keeps the indices in step.
            None => _ = self.0.insert_region(index),
        }
    }

    fn remove(&self, index: usize) {
        self.0.remove(index..index + 1);
    }

    fn shift(&self, from: usize, to: usize) {
        self.0.shift(from, to);
    }

    fn clear(&self) {
        self.0.clear();
    }
}

impl<Child: Clone + 'static> Portal<Child> {
    pub(super) fn new() -> Self {
        Self(Rc::new(State { children: RefCell::default(), targets: RefCell::default() }))
    }

    /// Shows the children in the empty `region`, taking them from wherever they are.
    pub(super) fn show_in<C: Container>(
        &self,
        region: Region<C>,
        convert: impl Fn(&Child) -> Option<C::Child> + 'static,
        on_arrival: impl Fn() + 'static,
    ) -> Showing<Child> {
        let target =
            Target { region: Box::new((region, convert)), on_arrival: Box::new(on_arrival) };
        let showing = Showing { portal: self.clone(), target: Rc::new(target) };
        showing.claim();
        showing
    }

    fn target(&self) -> Option<Rc<Target<Child>>> {
        self.0.targets.borrow().last().cloned()
    }

    fn fill_target(&self) {
        let Some(target) = self.target() else { return };
        let children = self.0.children.borrow().to_vec();
        children.iter().enumerate().for_each(|(index, child)| target.region.insert(index, child));
        (target.on_arrival)();
    }
}

impl<Child> Clone for Portal<Child> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

#[diagnostic::do_not_recommend]
impl<Child: Clone + 'static> Container for Portal<Child> {
    type Child = Child;

    fn insert_child(&self, position: Position<'_, Child>, child: &Child) {
        self.0.children.borrow_mut().insert(position.index, child.clone());
        self.target().iter().for_each(|target| target.region.insert(position.index, child));
    }

    fn remove_child(&self, index: usize, _: &Child) {
        let _removed = self.0.children.borrow_mut().remove(index);
        self.target().iter().for_each(|target| target.region.remove(index));
    }

    fn move_child(&self, from: usize, to: Position<'_, Child>, _: &Child) {
        let child = self.0.children.borrow_mut().remove(from);
        self.0.children.borrow_mut().insert(to.index, child);
        self.target().iter().for_each(|target| target.region.shift(from, to.index));
    }
}

/// One region's wish to show a portal's children. If it is only dropped, the views stay there.
pub(super) struct Showing<Child: Clone + 'static> {
    portal: Portal<Child>,
    target: Rc<Target<Child>>,
}

impl<Child: Clone + 'static> Showing<Child> {
    /// Whether the children are here.
    pub fn has_children(&self) -> bool {
        self.portal.target().is_some_and(|target| Rc::ptr_eq(&target, &self.target))
    }

    /// Takes the children, if another region has them.
    pub fn claim(&self) {
        if !self.has_children() {
            self.portal.target().iter().for_each(|other| other.region.clear());
            self.leave_queue();
            self.portal.0.targets.borrow_mut().push(Rc::clone(&self.target));
            self.portal.fill_target();
        }
    }

    /// Takes the views out, and passes them to the region that has waited for them, if one has.
    pub fn withdraw(&self) {
        let had_children = self.has_children();
        self.leave_queue();
        if had_children {
            self.target.region.clear();
            self.portal.fill_target();
        }
    }

    fn leave_queue(&self) {
        self.portal.0.targets.borrow_mut().retain(|target| !Rc::ptr_eq(target, &self.target));
    }
}

impl<Child: Clone + 'static> Drop for Showing<Child> {
    fn drop(&mut self) {
        if self.portal.0.targets.borrow().len() > 1 {
            self.withdraw();
        }
        self.leave_queue();
    }
}
