//! The room that a widget takes.
//!
//! These are no adapters, so that a widget's own setter of the same name wins, as `IconView`'s `set_margin` does.

use gtk::prelude::*;

use crate::side_table::{SideTable, with_value};

/// The attribute `margin`.
pub trait Margin: IsA<gtk::Widget> {
    /// Sets the margin on all four sides.
    fn set_margin(&self, margin: i32) {
        // GTK keeps a margin in 16 bits.
        let margin = margin.clamp(i16::MIN.into(), i16::MAX.into());
        self.set_margin_top(margin);
        self.set_margin_bottom(margin);
        self.set_margin_start(margin);
        self.set_margin_end(margin);
    }
}

impl<W: IsA<gtk::Widget>> Margin for W {}

thread_local! {
    /// The group that `size_group` last put each widget in. GTK cannot be asked for a widget's groups.
    static GROUPS: SideTable<Option<gtk::SizeGroup>> = SideTable::default();
}

/// The attribute `size_group`.
pub trait SizeGroupMember: IsA<gtk::Widget> {
    /// Puts the widget in `group`, and takes it out of the one that this put it in before.
    fn set_size_group(&self, group: Option<&gtk::SizeGroup>) {
        let widget = self.as_ref();
        let old = with_value(&GROUPS, widget, |old| std::mem::replace(old, group.cloned()));
        // The app may have taken it out already.
        if let Some(old) = old.filter(|old| Some(old) != group && old.widgets().contains(widget)) {
            old.remove_widget(widget);
        }
        group.into_iter().for_each(|group| group.add_widget(widget));
    }
}

impl<W: IsA<gtk::Widget>> SizeGroupMember for W {}
