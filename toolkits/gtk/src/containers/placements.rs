//! Attributes that say how a child's parent holds it, such as its cell in a grid.
//!
//! GTK keeps those with the parent, so they are lost when the child leaves it. A component's
//! children come and go with its `<children />`, so each placement is kept and applied again.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use gtk::Widget;
use gtk::prelude::*;

type Placement = (&'static str, Rc<dyn Fn(&Widget)>);

thread_local! {
    /// The placements of each widget that has any, by its address.
    static PLACEMENTS: RefCell<HashMap<usize, Vec<Placement>>> = RefCell::default();
}

/// Keeps `apply` as the value of the child's `attribute`, and calls it if the child is in a container.
pub(crate) fn place_child(
    child: &Widget,
    attribute: &'static str,
    apply: impl Fn(&Widget) + 'static,
) {
    let (address, apply) = (child.as_ptr().addr(), Rc::new(apply));
    PLACEMENTS.with_borrow_mut(|all| {
        let placements = all.entry(address).or_insert_with(|| {
            child.connect_destroy(move |_| {
                _ = PLACEMENTS.try_with(|all| all.borrow_mut().remove(&address))
            });
            Vec::new()
        });
        placements.retain(|(other, _)| *other != attribute);
        placements.push((attribute, apply.clone()));
    });
    if child.parent().is_some() || super::areas::is_held(child) {
        apply(child);
    }
}

/// Applies the placements of a child that has just been inserted.
pub(super) fn restore(child: &Widget) {
    let placements = PLACEMENTS.with_borrow(|all| all.get(&child.as_ptr().addr()).cloned());
    placements.iter().flatten().for_each(|(_, apply)| apply(child));
}
