//! Views whose types are erased, and the way from one to a toolkit's child.
//!
//! A container adopts a view by its type. Where that is erased, the layout that built the view
//! has to help: it knows the types of its outermost views, and asks each for its `erased_child`.

use std::any::Any;
use std::rc::Rc;

use super::portal::Portal;
use super::{Include, Layout, Region};
use crate::diagnostics::{self, Diagnostic, Location};
use crate::graph::Anchor;
use crate::layout::ChosenRoot;
use crate::layout::attributes::Attributes;
use crate::layout::attributes::attributes;
use crate::view::{Adopt, Container};

/// A layout's [`Layout::erase`].
pub type Erase = fn(&mut Eraser<'_>);

/// Finds the child for one of a layout's outermost views.
pub struct Eraser<'a> {
    view: &'a dyn Any,
    child: Option<Rc<dyn Any>>,
}

impl<'a> Eraser<'a> {
    /// The view, if it is a `V`.
    pub fn view<V: 'static>(&self) -> Option<Attributes<'a, V>> {
        self.view.downcast_ref().map(attributes)
    }

    /// Takes what the view's `erased_child` has given.
    pub fn found(&mut self, child: impl Any) {
        self.child = Some(Rc::new(child));
    }
}

/// The child under which a container of type `C` holds `view`. If there is none, that is reported.
pub(super) fn child_for<C: Container>(
    view: &dyn Any,
    erase: Erase,
    include: Location,
) -> Option<C::Child> {
    let mut eraser = Eraser { view, child: None };
    erase(&mut eraser);
    // If `C` is itself a layout with no parent, it takes the child as it is, for a later container.
    let loose = eraser.child.clone().filter(|child| !child.is::<()>()).map(LooseView);
    let candidates = [eraser.child.as_deref(), Some(view), loose.as_ref().map(|it| it as _)];
    let child = candidates.into_iter().flatten().find_map(<dyn Any>::downcast_ref).cloned();
    if child.is_none() {
        diagnostics::report(&Diagnostic::ForeignView { include });
    }
    child
}

/// One of the outermost views of a layout that has several, and no parent.
#[derive(Clone)]
pub struct LooseView(pub(super) Rc<dyn Any>);

/// Holds the views of such a layout, until something shows them.
pub type Loose = Portal<LooseView>;

#[diagnostic::do_not_recommend]
impl<V: Clone + 'static> Adopt<V> for Loose {
    fn adopt(view: &V) -> LooseView {
        LooseView(Rc::new(view.clone()))
    }
}

/// Inflates a layout whose root is a `<merge>`, an `if` or a `match`, with no parent.
pub fn inflate_loose<L: Layout + Include<Loose>>(variables: Rc<L::Variables>) -> L {
    let views = Loose::new();
    let region = Region::whole(views.clone());
    let binding = L::include(variables, Anchor::TOP, &region);
    if let Some(root) = binding.__root().0.downcast_ref::<ChosenRoot>() {
        root.start(views.clone(), L::erase);
    }
    binding.__block().state().extras().views.get_or_init(|| views);
    binding.__block().keep(region);
    binding
}
