//! Running frames from GTK's main loop.

use std::cell::Cell;

use binding::frame;
use gtk::glib::{self, ControlFlow, Priority};
use gtk::prelude::*;

thread_local! {
    static IS_STARTED: Cell<bool> = const { Cell::new(false) };
}

/// Makes GTK's main loop run the frames: before it draws, and only when something is pending.
///
/// Call it once GTK has started, as in an application's `startup` or `activate` handler. A second
/// call does nothing.
///
/// # Panics
///
/// If GTK has not started on this thread.
#[track_caller]
pub fn init() {
    assert!(
        gtk::is_initialized_main_thread(),
        "call `binding_gtk::init` on GTK's thread, after `gtk::init` or in the application's `startup` handler"
    );
    if IS_STARTED.replace(true) {
        return;
    }
    // After input, and before layout and drawing.
    frame::set_waker(|| schedule(Priority::HIGH_IDLE));

    let windows = gtk::Window::toplevels();
    follow_windows(&windows, 0, 0, windows.n_items());
    windows.connect_items_changed(follow_windows);
}

fn schedule(priority: Priority) {
    glib::idle_add_full(priority, || {
        frame::run();
        ControlFlow::Break
    });
}

fn follow_windows(windows: &gtk::gio::ListModel, position: u32, _removed: u32, added: u32) {
    let added = (position..position + added).filter_map(|position| windows.item(position));
    for window in added.filter_map(|window| window.downcast::<gtk::Window>().ok()) {
        follow_clock(&window);
        window.connect_realize(follow_clock);
    }
}

/// GTK draws right after its tick callbacks, so what they write cannot wait for the main loop.
fn follow_clock(window: &gtk::Window) {
    if let Some(clock) = window.frame_clock() {
        clock.connect_local("update", true, |_| {
            frame::run();
            None
        });
    }
}
