//! Blank widgets that stand for attachments among a container's children, which are all widgets.
//!
//! A carrier never gets a parent. It keeps its attachment until the layout lets go of it.

use std::rc::Rc;

use gtk::Widget;
use gtk::prelude::*;

use super::Attachment;
use crate::side_table::{SideTable, value_of, with_value};

thread_local! {
    static CARRIED: SideTable<Option<Rc<dyn Attachment>>> = SideTable::default();
}

pub(crate) fn carrier(attachment: impl Attachment + 'static) -> Widget {
    let carrier = gtk::Fixed::new();
    with_value(&CARRIED, &carrier, |carried| *carried = Some(Rc::new(attachment)));
    carrier.upcast()
}

/// The attachment that `child` stands for, if it is a carrier.
pub(crate) fn attachment_in(child: &Widget) -> Option<Rc<dyn Attachment>> {
    value_of(&CARRIED, child)?
}
