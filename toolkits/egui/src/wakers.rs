use std::cell::RefCell;
use std::rc::{Rc, Weak};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use binding::Subscription;
use binding_views::theme;
use egui::{Context, ViewportId};

/// Where panels are shown. A plain `request_repaint` would reach only the main window.
#[derive(Default)]
struct Viewports(Mutex<Vec<(Context, ViewportId)>>);

impl Viewports {
    fn lock(&self) -> MutexGuard<'_, Vec<(Context, ViewportId)>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn repaint(&self) {
        let all = self.lock().clone();
        all.iter().for_each(|(context, viewport)| context.request_repaint_of(*viewport));
    }
}

/// The frame's wakers, for as long as the thread has a panel.
struct Shared {
    viewports: Arc<Viewports>,
    _theme: Subscription,
}

thread_local! {
    static SHARED: RefCell<Weak<Shared>> = const { RefCell::new(Weak::new()) };
}

/// Whether egui shows any of this thread's views.
pub(crate) fn has_panel() -> bool {
    SHARED.with_borrow(|shared| shared.strong_count() > 0)
}

impl Shared {
    fn install() -> Rc<Self> {
        let shared = SHARED.with_borrow(Weak::upgrade).unwrap_or_else(|| {
            let viewports = Arc::<Viewports>::default();
            let all = viewports.clone();
            Rc::new(Self { viewports, _theme: theme().on_property_changed(move |_| all.repaint()) })
        });
        SHARED.set(Rc::downgrade(&shared));
        shared
    }
}

impl Drop for Shared {
    fn drop(&mut self) {
        binding::frame::clear_wakers();
    }
}

/// Has a pending frame or a new theme repaint one panel's window.
pub(crate) struct Wakers {
    shared: Rc<Shared>,
    place: (Context, ViewportId),
}

impl Wakers {
    pub fn install(context: &Context) -> Self {
        let (shared, place) = (Shared::install(), (context.clone(), context.viewport_id()));
        shared.viewports.lock().push(place.clone());
        let (local, remote) = (shared.viewports.clone(), shared.viewports.clone());
        binding::frame::set_waker(move || local.repaint());
        binding::frame::set_remote_waker(move || remote.repaint());
        Self { shared, place }
    }

    /// Moves to the viewport that `context` is now showing.
    pub fn follow(&mut self, context: &Context) {
        if self.place != (context.clone(), context.viewport_id()) {
            *self = Self::install(context);
        }
    }
}

impl Drop for Wakers {
    fn drop(&mut self) {
        let mut viewports = self.shared.viewports.lock();
        if let Some(index) = viewports.iter().position(|place| *place == self.place) {
            viewports.swap_remove(index);
        }
    }
}
