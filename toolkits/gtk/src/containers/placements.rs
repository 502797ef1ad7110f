//! Attributes that say how a child's parent holds it, such as its cell in a grid.
//!
//! GTK keeps those with the parent, so they are lost when the child leaves it. A component's
//! children come and go with its `<children />`, so each placement is kept and applied again.

use std::rc::Rc;

use gtk::Widget;
use gtk::prelude::*;

use crate::side_table::{SideTable, value_of, with_value};

type Placement = (String, Rc<dyn Fn(&Widget)>);

thread_local! {
    /// The placements of each widget that has any.
    static PLACEMENTS: SideTable<Vec<Placement>> = SideTable::default();
}

/// Keeps `apply` as the value of the child's `attribute`, and calls it if the child is in a container.
pub(crate) fn place_child(child: &Widget, attribute: &str, apply: impl Fn(&Widget) + 'static) {
    let apply = Rc::new(apply);
    with_value(&PLACEMENTS, child, |placements| {
        placements.retain(|(other, _)| other != attribute);
        placements.push((attribute.to_owned(), apply.clone()));
    });
    if child.parent().is_some() || super::areas::is_held(child) {
        apply(child);
    }
}

/// Applies the placements of a child that has just been inserted.
pub(super) fn restore(child: &Widget) {
    let placements = value_of(&PLACEMENTS, child);
    placements.iter().flatten().for_each(|(_, apply)| apply(child));
}
