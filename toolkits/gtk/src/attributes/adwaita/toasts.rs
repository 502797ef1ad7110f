//! Showing `Events` as toasts.

use adw::prelude::*;
use binding::{Events, Lifecycle, LifecycleState, Subscription, binding_adapter};
use gtk::Widget;

use crate::Toast;
use crate::side_table::{SideTable, with_value};
use crate::signals::{all_of, weak_subscription};

thread_local! {
    /// What feeds each widget its toasts.
    static FEEDS: SideTable<Option<Subscription>> = SideTable::default();
}

/// Shows each event as a toast. They wait while the overlay is not on the screen.
#[binding_adapter(toolkit, attribute = toasts)]
pub fn overlay_toasts<T: Into<Toast> + 'static>(overlay: &adw::ToastOverlay, events: Events<T>) {
    feed(overlay, &events, adw::ToastOverlay::add_toast);
}

/// Shows each event as a toast. They wait while the window is not on the screen.
#[binding_adapter(toolkit, attribute = toasts)]
pub fn preferences_toasts<T: Into<Toast> + 'static>(
    window: &impl IsA<adw::PreferencesWindow>,
    events: Events<T>,
) {
    feed(window.as_ref(), &events, adw::PreferencesWindow::add_toast);
}

fn feed<W: IsA<Widget>, T: Into<Toast> + 'static>(
    widget: &W,
    events: &Events<T>,
    add: fn(&W, adw::Toast),
) {
    let (on_screen, target) = (Lifecycle::new(), widget.downgrade());
    let observer = events.observe(&on_screen, move |event| {
        if let Some(widget) = target.upgrade() {
            add(&widget, event.into().build());
        }
    });
    let enter = |state| {
        let on_screen = on_screen.clone();
        move |_: &W| _ = on_screen.set_state(state)
    };
    if widget.is_mapped() {
        enter(LifecycleState::Started)(widget);
    }
    let handlers = [
        widget.connect_map(enter(LifecycleState::Started)),
        widget.connect_unmap(enter(LifecycleState::Created)),
    ];
    let handlers = handlers.map(|handler| weak_subscription(widget, handler));
    let feed = all_of((handlers, observer, on_screen));
    drop(with_value(&FEEDS, widget, |earlier| earlier.replace(feed)));
}
