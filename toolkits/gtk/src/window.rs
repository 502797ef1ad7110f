//! Bindings that last as long as a window.

use std::cell::RefCell;
use std::rc::Rc;

use binding::Binding;
use gtk::glib;
use gtk::prelude::*;

use crate::frames::after_this_event;
use crate::signals::subscription;

/// Keeps `binding` until `window` is destroyed, which closing it does, and then ends it.
///
/// A window that only hides on close keeps its binding.
pub fn tie_to_window(binding: impl Binding + 'static, window: &impl IsA<gtk::Window>) {
    // A window emits `destroy` only when its last reference goes, and the binding may hold one. But
    // it leaves this list as soon as it is destroyed.
    let windows = gtk::Window::toplevels();
    // libadwaita's message dialog closes first, and answers afterwards.
    let answers_late = glib::subclass::SignalId::lookup("response", window.type_()).is_some();
    let window = window.as_ref().downgrade();
    let is_open = move |windows: &gtk::gio::ListModel| {
        let Some(window) = window.upgrade() else { return false };
        windows.iter::<gtk::glib::Object>().flatten().any(|open| open == window)
    };
    if !is_open(&windows) {
        return binding.unbind();
    }

    // The handler owns its own subscription, and ends it.
    let watch = Rc::new(RefCell::new(None));
    let own_watch = Rc::clone(&watch);
    let binding = Rc::new(binding);
    let handler = windows.connect_items_changed(move |windows, _, _, _| {
        if !is_open(windows) {
            drop(own_watch.take());
            if answers_late {
                let binding = Rc::clone(&binding);
                after_this_event(move || binding.unbind());
            } else {
                binding.unbind();
            }
        }
    });
    watch.replace(Some(subscription(&windows, handler)));
}

/// Shows a layout whose root is a window, and [ties](tie_to_window) the binding to it.
pub fn present<B>(binding: B)
where
    B: Binding<Root: IsA<gtk::Window>> + 'static,
{
    let window = binding.root().clone();
    tie_to_window(binding, &window);
    window.present();
}
