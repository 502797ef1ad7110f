//! A window's title bar.
//!
//! GTK has to make a window again, and warns, when it gets its first title bar or loses it. A branch
//! removes one before it adds the next, so a blank stands in until the frame is over.

use gtk::prelude::*;
use gtk::{Widget, Window};

use crate::frames::after_this_event;

pub(super) fn set_title_bar(window: &Window, bar: Option<&Widget>) {
    if bar.is_some() || !window.is_realized() {
        return replace(window, bar);
    }
    let blank = gtk::Box::default();
    window.set_titlebar(Some(&blank));
    let window = window.downgrade();
    after_this_event(move || {
        let window = window.upgrade().filter(|it| it.titlebar().is_some_and(|bar| bar == blank));
        window.iter().for_each(|window| replace(window, None));
    });
}

fn replace(window: &Window, bar: Option<&Widget>) {
    if !window.is_realized() || window.titlebar().is_some() == bar.is_some() {
        return window.set_titlebar(bar);
    }
    let was_mapped = window.is_mapped();
    WidgetExt::unrealize(window);
    window.set_titlebar(bar);
    if was_mapped {
        window.map();
    }
}
