//! One layout inside another.
//!
//! The attributes of an include are a block of their own, whose slots set the variables. The
//! included layout hangs under that block, so it always runs second, and with real data.

use std::rc::Rc;

use super::{Binding, Block, Builder, Eraser, Region};
use crate::const_text::{Message, is_same_name};
use crate::graph::Anchor;
use crate::unwinding::or_undo;
use crate::view::Container;

/// What `bind!` tells an includer about a layout.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a layout, so it cannot be included",
    label = "expected a struct made by `bind!`",
    note = "a view is written as a tag of its own, with no `include`"
)]
pub trait Layout: Binding + Clone + 'static {
    /// The variables, with their defaults. Those with none start empty.
    type Variables: Default;

    /// Each variable's name, and whether it must be given.
    const VARIABLES: VariableList;

    /// Offers `eraser` the type of each of its outermost views.
    fn erase(eraser: &mut Eraser<'_>);
}

/// A layout's variables, as its binding and its includer share them.
pub type VariablesOf<L> = Rc<<L as Layout>::Variables>;

/// The name of each of a layout's variables, and whether it must be given.
pub type VariableList = &'static [(&'static str, bool)];

/// A layout whose views a container of type `C` accepts.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be included here",
    label = "expected a layout whose root the parent accepts"
)]
pub trait Include<C: Container>: Sized {
    /// Inflates it into `region`.
    fn include(variables: Rc<Self::Variables>, anchor: Anchor, region: &Region<C>) -> Self
    where
        Self: Layout;
}

/// An included layout, and the block of its attributes, which owns it.
pub struct Included<L> {
    pub(super) binding: L,
    pub(super) attributes: Block,
}

impl<L> Included<L> {
    /// Runs the attributes, and inflates the layout.
    pub(super) fn new<C: Container>(
        attributes: Builder,
        variables: Rc<L::Variables>,
        region: &Region<C>,
    ) -> Self
    where
        L: Layout + Include<C>,
    {
        let attributes = attributes.finish();
        // A `new={..}` in the layout reads its variables at once.
        attributes.force();
        let inflate = || L::include(variables, attributes.anchor(), region);
        let binding = or_undo(inflate, || region.clear());
        attributes.add(Rc::new(binding.__block().clone()));
        Self { binding, attributes }
    }

    /// Makes it end with `block`.
    pub fn join(self, block: &mut Builder) -> L {
        block.add(Rc::new(self.attributes));
        self.binding
    }
}

/// Fails, at compile time, if `given` lacks a variable that has no default.
///
/// A name that the layout does not have is an error of its own, and most likely the missing one misspelt.
#[track_caller]
pub const fn require_variables(variables: &[(&str, bool)], given: &[&str]) {
    let mut message = Message::new().and("this include must set ");
    let (mut known, mut missing) = (0, 0);
    let mut rest = variables;
    while let [(name, required), tail @ ..] = rest {
        if contains(given, name) {
            known += 1;
        } else if *required {
            message = message.and(if missing == 0 { "`" } else { " and `" }).and(name).and("`");
            missing += 1;
        }
        rest = tail;
    }
    if missing > 0 && known == given.len() {
        panic!("{}", message.and(", for which the layout has no default").as_str());
    }
}

const fn contains(mut names: &[&str], wanted: &str) -> bool {
    while let [name, rest @ ..] = names {
        if is_same_name(name, wanted) {
            return true;
        }
        names = rest;
    }
    false
}
