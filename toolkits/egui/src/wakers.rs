use std::cell::RefCell;
use std::rc::{Rc, Weak};

use binding::Subscription;
use binding_views::theme;
use egui::Context;

/// Has a pending frame or a new theme repaint the window, for as long as the thread has a panel.
pub(crate) struct Wakers {
    _theme: Subscription,
}

thread_local! {
    static SHARED: RefCell<Weak<Wakers>> = const { RefCell::new(Weak::new()) };
}

impl Wakers {
    pub fn install(context: &Context) -> Rc<Self> {
        let repaint = {
            let context = context.clone();
            move || context.request_repaint()
        };
        binding::frame::set_waker(repaint.clone());
        binding::frame::set_remote_waker(repaint.clone());
        SHARED.with_borrow_mut(|shared| {
            let wakers = shared.upgrade().unwrap_or_else(|| {
                Rc::new(Self { _theme: theme().on_property_changed(move |_| repaint()) })
            });
            *shared = Rc::downgrade(&wakers);
            wakers
        })
    }
}

impl Drop for Wakers {
    fn drop(&mut self) {
        binding::frame::clear_waker();
    }
}
