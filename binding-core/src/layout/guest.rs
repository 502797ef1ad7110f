//! `<include {binding} />`: a binding that is chosen at run time.
//!
//! It is a guest, and not a part: others may hold it, and it goes on when it is no longer shown.
//! While it is shown, it hangs under the slot in the graph, and so shares the layout's lifecycle.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use super::erased::{Erase, Loose, LooseView, child_for};
use super::portal::Showing;
use super::{Binding, Block, Builder, ChosenRoot, Extent, Part, Region, Slot};
use crate::diagnostics::{self, Diagnostic};
use crate::graph::{Anchor, Pass};
use crate::view::{Adopt, Container, Position};

/// The place of one `<include {..} />`.
pub struct Host<C: Container> {
    region: Region<C>,
    visit: Rc<RefCell<Option<Visit>>>,
}

struct Visit {
    guest: Block,
    showing: Showing<LooseView>,
}

/// A binding on its way to a container of type `C`.
pub struct Guest<C: Container> {
    block: Block,
    views: Views<C>,
}

enum Views<C: Container> {
    /// The root, unless the container cannot hold it.
    One(Option<C::Child>),
    /// Views that come and go. They are in the block's portal, and this erases them.
    Several(Erase),
}

impl<C: Container> Host<C> {
    /// Takes the next place in `parent`.
    pub fn new(block: &mut Builder, parent: &Region<C>) -> Self {
        let visit = Rc::new(RefCell::new(None));
        block.add(visit.clone());
        Self { region: parent.push_region(), visit }
    }

    /// Shows `guest` in place of the last one.
    pub fn show(&self, slot: &Slot<'_>, guest: Option<Guest<C>>) {
        let _untracked = Pass::nested();
        let is_same = |visit: &mut Visit| guest.as_ref().is_some_and(|it| it.block == visit.guest);
        let mut last = self.visit.take();
        if let Some(visit) = last.take_if(is_same) {
            // Another list row may have shown it since.
            visit.showing.claim();
            self.visit.replace(Some(visit));
            return;
        }
        last.into_iter().for_each(Visit::end);

        let Some(Guest { block, views }) = guest.filter(|_| !slot.is_closed()) else { return };
        let (anchor, include) = (slot.anchor(), slot.location());
        if block.state().node.is_above(anchor) {
            return diagnostics::report(&Diagnostic::IncludesItself { include });
        }
        let portal = block.state().extras().views.get_or_init(|| portal_for(&views)).clone();
        let convert = move |view: &LooseView| match &views {
            Views::One(root) => root.clone(),
            Views::Several(erase) => child_for::<C>(&*view.0, *erase, include),
        };
        let weak = block.downgrade();
        let on_arrival = move || weak().iter().for_each(|guest| guest.hang_from(anchor));
        let showing = portal.show_in(self.region.clone(), convert, on_arrival);
        self.visit.replace(Some(Visit { guest: block, showing }));
    }
}

/// The portal of a binding that has none yet. Its one child only stands for the root.
///
/// A `<merge>` that has none is included somewhere for good, so it has no views to give.
fn portal_for<C: Container>(views: &Views<C>) -> Loose {
    let portal = Loose::new();
    if let Views::One(_) = views {
        portal.insert_child(Position::new(0, None), &LooseView(Rc::new(())));
    }
    portal
}

impl<C: Container> Clone for Host<C> {
    fn clone(&self) -> Self {
        Self { region: self.region.clone(), visit: Rc::clone(&self.visit) }
    }
}

impl Visit {
    /// Sets the guest free, and takes its views out.
    fn end(self) {
        self.release();
        self.showing.withdraw();
    }

    fn release(&self) {
        if self.showing.has_children() {
            self.guest.hang_from(Anchor::TOP);
        }
    }
}

impl Part for RefCell<Option<Visit>> {
    fn blocks(&self) -> Vec<Block> {
        self.borrow().iter().map(|visit| visit.guest.clone()).collect()
    }

    /// A guest is not recycled with the row that shows it.
    fn invalidate(&self, extent: Extent) {
        if extent == Extent::Expressions {
            self.blocks().iter().for_each(|guest| guest.invalidate(extent));
        }
    }

    fn vacate(&self) {
        self.take().into_iter().for_each(Visit::end);
    }

    fn close(&self) {
        self.take().iter().for_each(Visit::release);
    }
}

/// What an include can show.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a binding, so it cannot be included",
    label = "expected a binding, an `Rc<dyn Binding>`, or an `Option` of either",
    note = "a view that you have is added with `<Type new={{..}} />`"
)]
pub trait Chosen {
    /// The type of the binding.
    type Binding: Binding;

    /// The binding, if there is one.
    fn chosen(&self) -> Option<&Self::Binding>;
}

#[diagnostic::do_not_recommend]
impl<B: Binding> Chosen for B {
    type Binding = B;

    fn chosen(&self) -> Option<&B> {
        Some(self)
    }
}

#[diagnostic::do_not_recommend]
impl<B: Binding> Chosen for Option<B> {
    type Binding = B;

    fn chosen(&self) -> Option<&B> {
        self.as_ref()
    }
}

/// A root whose type does not tell which views the layout has.
pub trait Vague {}

impl Vague for () {}
impl Vague for ChosenRoot {}
impl Vague for dyn Any {}

/// Starts the choice of how a binding's views become a container's children.
pub struct Choose<'a, T>(pub &'a T);

impl<T: Chosen<Binding: Binding<Root: Vague>>> Choose<'_, T> {
    /// The root's type does not tell, so the views are found at run time.
    pub fn __guest<C: Container>(self, host: &Host<C>, slot: &Slot<'_>) -> Option<Guest<C>> {
        self.__any_guest(host, slot)
    }
}

/// Ranks after the inherent method of [`Choose`].
pub trait TypedGuest<T> {
    /// The root's type is known, so the compiler checks that the container accepts it.
    fn __guest<C: Adopt<V>, V>(self, host: &Host<C>, slot: &Slot<'_>) -> Option<Guest<C>>
    where
        T: Chosen<Binding: Binding<Root = V>>;
}

impl<T> TypedGuest<T> for Choose<'_, T> {
    fn __guest<C: Adopt<V>, V>(self, _: &Host<C>, _: &Slot<'_>) -> Option<Guest<C>>
    where
        T: Chosen<Binding: Binding<Root = V>>,
    {
        let binding = self.0.chosen()?;
        let views = Views::One(Some(C::adopt(binding.root())));
        Some(Guest { block: binding.__block().clone(), views })
    }
}

impl<T> Choose<'_, T> {
    /// Finds the views at run time, whatever the root's type. That serves a `<merge>` too, whose
    /// container is not known yet, and so cannot be asked whether it accepts that type.
    pub fn __any_guest<C: Container>(self, _: &Host<C>, slot: &Slot<'_>) -> Option<Guest<C>>
    where
        T: Chosen,
    {
        let binding = self.0.chosen()?;
        let views = match binding.__root() {
            (root, erase) if root.is::<()>() || root.is::<ChosenRoot>() => Views::Several(erase),
            (root, erase) => Views::One(child_for::<C>(root, erase, slot.location())),
        };
        Some(Guest { block: binding.__block().clone(), views })
    }
}
