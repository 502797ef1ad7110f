//! A window or a dialog among a widget's children.
//!
//! It shows over that widget's window while that one shows, and is destroyed when the layout lets
//! go of it. The user can only hide it, so that `visible` can bring it back.

use std::cell::Cell;
use std::rc::{Rc, Weak};

use binding::Subscription;
use gtk::prelude::*;
use gtk::{Widget, glib};

use super::kinds::Dialog;
use crate::attachments::{Attachment, follow_window};
use crate::frames::after_this_event;
use crate::side_table::{SideTable, value_of, with_value};
use crate::signals::{all_of, subscription, weak_subscription};

thread_local! {
    static OWNED: SideTable<Weak<State>> = SideTable::default();
}

pub(crate) struct Owned(Rc<State>);

struct State {
    dialog: Dialog,
    parent: glib::WeakRef<gtk::Window>,
    /// False once the user has closed it, or while the layout says so.
    is_wanted: Cell<bool>,
    /// Whether it is being hidden only because its parent has gone.
    is_stepping_back: Cell<bool>,
}

impl Owned {
    /// Takes charge of `object`, if it is a window or a dialog.
    pub fn new(object: &glib::Object) -> Option<Self> {
        if let Some(state) = state_of(object) {
            return Some(Self(state));
        }
        let dialog = Dialog::of(object)?;
        if let Dialog::Window(window) = &dialog {
            window.set_hide_on_close(true);
            // The app may also present it by hand.
            window.connect_show(|window| {
                state_of(window).iter().for_each(|it| it.is_wanted.set(true))
            });
        }
        let (parent, is_stepping_back) = Default::default();
        let state = Rc::new(State { dialog, parent, is_wanted: Cell::new(true), is_stepping_back });
        with_value(&OWNED, object, |entry| *entry = Rc::downgrade(&state));
        Some(Self(state))
    }
}

fn state_of(object: &impl ObjectType) -> Option<Rc<State>> {
    value_of(&OWNED, object)?.upgrade()
}

/// Whether a dialog is to show, if it is among some widget's children.
pub(crate) fn is_wanted(dialog: &impl ObjectType) -> Option<bool> {
    Some(state_of(dialog)?.is_wanted.get())
}

/// Says whether a dialog is to show. The result is whether it is among some widget's children.
pub(crate) fn set_wanted(dialog: &impl ObjectType, is_wanted: bool) -> bool {
    let Some(state) = state_of(dialog) else { return false };
    state.is_wanted.set(is_wanted);
    state.update();
    true
}

impl Attachment for Owned {
    fn attach(&self, host: &Widget) -> Subscription {
        let state = Rc::clone(&self.0);
        let closing = Rc::downgrade(&state);
        let closed = state.dialog.connect_closed(move || {
            let state = closing.upgrade().filter(|state| !state.is_stepping_back.get());
            state.iter().for_each(|state| state.is_wanted.set(false));
        });
        let closed = subscription(state.dialog.object(), closed);
        all_of((follow_window(host, move |_, window| state.join(window)), closed))
    }
}

impl State {
    fn join(self: &Rc<Self>, window: Option<gtk::Window>) -> Subscription {
        let Some(window) = window else { return Subscription::empty() };
        self.parent.set(Some(&window));
        self.update();
        let (shown, left) = (Rc::downgrade(self), Rc::clone(self));
        let handler =
            window.connect_visible_notify(move |_| shown.upgrade().iter().for_each(Self::update));
        let leave = Subscription::new(move || {
            left.parent.set(None);
            left.update();
        });
        all_of((weak_subscription(&window, handler), leave))
    }

    fn parent_if_due(&self) -> Option<gtk::Window> {
        self.parent.upgrade().filter(|parent| parent.is_visible() && self.is_wanted.get())
    }

    fn update(self: &Rc<Self>) {
        if self.parent_if_due().is_some() {
            // It shows after the frame, which has yet to give it its attributes and its children.
            let this = Rc::downgrade(self);
            after_this_event(move || {
                let this = this.upgrade().filter(|this| !this.dialog.is_shown());
                if let Some((parent, this)) = this.and_then(|it| Some((it.parent_if_due()?, it))) {
                    this.dialog.show(Some(&parent));
                }
            });
        } else if self.dialog.is_shown() {
            self.is_stepping_back.set(true);
            self.dialog.hide();
            self.is_stepping_back.set(false);
        }
    }
}

impl Drop for State {
    fn drop(&mut self) {
        self.dialog.destroy();
    }
}
