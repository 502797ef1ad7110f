//! Running frames from GTK's main loop.

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, Ordering};

use binding::frame;
use gtk::glib::{self, ControlFlow, Priority};
use gtk::prelude::*;

thread_local! {
    static IS_STARTED: Cell<bool> = const { Cell::new(false) };
    static IS_IN_FRAME: Cell<bool> = const { Cell::new(false) };
}

/// For writes on this thread: after input, and before layout and drawing.
static BEFORE_DRAWING: Request = Request::new(Priority::HIGH_IDLE);
/// For posts and tasks, which may never stop: when there is no input and nothing to draw.
static WHEN_IDLE: Request = Request::new(Priority::DEFAULT_IDLE);

/// At most one frame that waits in the main loop.
struct Request {
    priority: Priority,
    is_waiting: AtomicBool,
}

impl Request {
    const fn new(priority: Priority) -> Self {
        Self { priority, is_waiting: AtomicBool::new(false) }
    }

    fn make(&'static self) {
        if !self.is_waiting.swap(true, Ordering::SeqCst) {
            glib::idle_add_full(self.priority, || {
                self.is_waiting.store(false, Ordering::SeqCst);
                run_frame();
                ControlFlow::Break
            });
        }
    }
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
    // What a post writes must not hurry the next frame, which would run more posts.
    frame::set_waker(|| if IS_IN_FRAME.get() { WHEN_IDLE.make() } else { BEFORE_DRAWING.make() });
    frame::set_remote_waker(|| WHEN_IDLE.make());

    let windows = gtk::Window::toplevels();
    follow_windows(&windows, 0, 0, windows.n_items());
    windows.connect_items_changed(follow_windows);
}

fn run_frame() {
    let outer = IS_IN_FRAME.replace(true);
    frame::run();
    IS_IN_FRAME.set(outer);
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
            run_frame();
            None
        });
    }
}

/// Calls `then` once the present event or frame is over, before any more input or drawing.
pub(crate) fn after_this_event(then: impl FnOnce() + 'static) {
    let mut then = Some(then);
    glib::idle_add_local_full(Priority::HIGH, move || {
        then.take().into_iter().for_each(|then| then());
        ControlFlow::Break
    });
}
