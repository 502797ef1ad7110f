//! Style classes, which a layout shares with GTK.
//!
//! GTK keeps classes of its own in the same list, such as `vertical` on a box or `text-button` on a
//! button. So the list is never replaced: each attribute adds and removes only what it names.

use std::collections::BTreeSet;

use binding::binding_adapter;
use gtk::prelude::*;

use crate::nul::until_nul;
use crate::side_table::{SideTable, with_value};

thread_local! {
    static CLASSES: SideTable<Classes> = SideTable::default();
}

#[derive(Default)]
struct Classes {
    /// The value of `css_classes`.
    listed: BTreeSet<String>,
    /// Those of the listed ones that the widget had before a layout asked for them.
    own: BTreeSet<String>,
    /// The classes whose `class.name` is true.
    switched_on: BTreeSet<String>,
}

/// Gives the widget these classes in place of the ones that it gave before. All others stay.
#[binding_adapter(toolkit)]
pub fn css_classes(widget: &impl IsA<gtk::Widget>, classes: &[&str]) {
    let widget: &gtk::Widget = widget.as_ref();
    let new: BTreeSet<_> =
        classes.iter().filter_map(|name| valid(name)).map(String::from).collect();
    let gone = with_value(&CLASSES, widget, |Classes { listed, own, switched_on }| {
        let is_own = |name: &&String| widget.has_css_class(name) && !switched_on.contains(*name);
        own.extend(new.difference(listed).filter(is_own).cloned());
        let mut gone = &std::mem::replace(listed, new.clone()) - &new;
        gone.retain(|name| !own.remove(name) && !switched_on.contains(name));
        gone
    });
    gone.iter().for_each(|name| widget.remove_css_class(name));
    classes.iter().filter_map(|name| valid(name)).for_each(|name| widget.add_css_class(name));
}

/// The attribute `class.name={bool}`.
// This is no adapter, so that a subclass's own `set_class` wins over it.
pub trait Class: IsA<gtk::Widget> {
    /// Adds or removes one style class. One that `css_classes` lists stays.
    fn set_class(&self, name: &str, is_on: bool) {
        let (widget, Some(name)) = (self.as_ref(), valid(name)) else { return };
        let is_listed = with_value(&CLASSES, widget, |classes| {
            if is_on {
                classes.switched_on.insert(name.to_owned());
            } else {
                classes.switched_on.remove(name);
            }
            classes.listed.contains(name)
        });
        if is_on {
            widget.add_css_class(name);
        } else if !is_listed {
            widget.remove_css_class(name);
        }
    }
}

impl<W: IsA<gtk::Widget>> Class for W {}

/// GTK takes a name that is empty or starts with a dot for a bug. No selector would match it.
fn valid(name: &str) -> Option<&str> {
    Some(until_nul(name)).filter(|name| !name.is_empty() && !name.starts_with('.'))
}
