//! The edits of a spin button, or of a widget around one.
//!
//! GTK reads the value back from the text when the focus leaves, on Enter, and around each step. The
//! text is rounded, so that would change a value which nobody has edited. While nothing has been
//! typed, this answers GTK with the value itself.

use std::cell::Cell;
use std::rc::{Rc, Weak};

use binding::Subscription;
use binding::toolkit::{Changed, Listeners, before_commit_edits};
use gtk::glib::SignalHandlerId;
use gtk::glib::subclass::SignalId;
use gtk::prelude::*;

use super::commits::{commit_if_unattended, watch_editable_commits};
use crate::side_table::{SideTable, value_of, with_value};
use crate::signals::{all_of, subscription};

/// GTK takes values that are closer than this for the same.
const EPSILON: f64 = 1e-10;

/// The spin button that `editable` is, or passes its text on to, as libadwaita's `SpinRow` does.
pub(super) fn spin_button_of(editable: &gtk::Editable) -> Option<gtk::SpinButton> {
    editable.dynamic_cast_ref().cloned().or_else(|| spin_button_of(&editable.delegate()?))
}

/// The `watch` for the value of a `SpinButton`, or of an editable whose delegate is one.
pub(super) fn watch_spin(editable: &impl IsA<gtk::Editable>, changed: Changed) -> Subscription {
    let editable = editable.as_ref();
    let button = spin_button_of(editable).expect("this watch is for editables with a spin button");
    let known = with_value(&WATCHES, &button, |known| known.upgrade());
    let watch = known.unwrap_or_else(|| Rc::new_cyclic(|this| Watch::new(editable, &button, this)));
    with_value(&WATCHES, &button, |known| *known = Rc::downgrade(&watch));
    let commits = watch_editable_commits(editable, &changed);
    all_of((watch.listeners.add(Rc::new(changed)), commits, watch))
}

/// Turns what has been typed into the value, if `text` is the field of a spin button that is watched.
pub(super) fn read_typed_number(text: &gtk::Widget) {
    let watch = text.parent().and_then(|button| value_of(&WATCHES, &button)?.upgrade());
    watch.iter().for_each(|watch| watch.read_typed());
}

thread_local! {
    /// Only one handler can answer GTK, so a two-way attribute and a read through an id share a watch.
    static WATCHES: SideTable<Weak<Watch>> = SideTable::default();
}

struct Watch {
    button: gtk::SpinButton,
    listeners: Listeners<Changed>,
    /// The handler that answers for the text. It is blocked while `is_typed`, because the last handler's
    /// result counts, even if that is "not handled".
    input: Option<SignalHandlerId>,
    _other_handlers: [Subscription; 4],
    /// Whether the text has been edited since GTK last wrote the value in it.
    is_typed: Cell<bool>,
    is_formatting: Cell<bool>,
    /// Where `snap_to_ticks` moves a value that was not typed. That is no edit either.
    snapped: Cell<Option<f64>>,
}

impl Watch {
    fn new(editable: &gtk::Editable, button: &gtk::SpinButton, this: &Weak<Self>) -> Self {
        let [on_input, on_text, on_value, on_output, on_commit] = [(); 5].map(|()| this.clone());
        let input = button.connect_input(move |_| Some(Ok(on_input.upgrade()?.answer())));
        let text = button
            .connect_changed(move |_| on_text.upgrade().iter().for_each(|it| it.set_typed(true)));
        let value = button
            .connect_value_changed(move |_| on_value.upgrade().iter().for_each(|it| it.report()));
        // An app formats the text on the outer widget, if that has the signal, and this must come first.
        let has_output = SignalId::lookup("output", editable.type_()).is_some();
        let formatter = if has_output { editable } else { button.upcast_ref() };
        let output = formatter.connect_local("output", false, move |_| {
            Some(on_output.upgrade().is_some_and(|watch| watch.format()).into())
        });
        Self {
            button: button.clone(),
            listeners: Listeners::new(),
            input: Some(input),
            _other_handlers: [
                subscription(button, text),
                subscription(button, value),
                subscription(formatter, output),
                before_commit_edits(move || {
                    on_commit.upgrade().iter().for_each(|it| it.read_typed())
                }),
            ],
            is_typed: Cell::new(false),
            is_formatting: Cell::new(false),
            snapped: Cell::new(None),
        }
    }

    fn set_typed(&self, is_typed: bool) {
        match self.input.as_ref().filter(|_| self.is_typed.replace(is_typed) != is_typed) {
            Some(input) if is_typed => self.button.block_signal(input),
            Some(input) => self.button.unblock_signal(input),
            None => {}
        }
    }

    fn read_typed(&self) {
        if self.is_typed.get() {
            self.button.update();
        }
    }

    fn notify(&self) {
        self.listeners.for_each(|changed| {
            changed.notify();
            commit_if_unattended(&self.button, changed);
        });
    }

    /// Gives what the text stands for while nothing has been typed.
    fn answer(&self) -> f64 {
        self.button.stop_signal_emission_by_name("input");
        let (value, adjustment) = (self.button.value(), self.button.adjustment());
        let (lower, step) = (adjustment.lower(), adjustment.step_increment());
        if self.button.snaps_to_ticks() && step != 0.0 {
            let tick = lower + ((value - lower) / step).round() * step;
            let tick = tick.min(adjustment.upper());
            if (tick - value).abs() > EPSILON {
                self.snapped.set(Some(tick));
            }
        }
        value
    }

    /// Has the value written in the text, and says whether that is done.
    ///
    /// GTK writes only after its signal has ended, which would look like typing. Setting the same value
    /// makes it do all that inside this call.
    fn format(&self) -> bool {
        if self.is_formatting.replace(true) {
            return false;
        }
        let was_typed = self.is_typed.get();
        self.button.set_value(self.button.value());
        self.is_formatting.set(false);
        self.set_typed(false);
        // Typing the number that the value has snapped to is an edit, though the value stays.
        if was_typed && self.snapped.take().is_some() {
            self.notify();
        }
        true
    }

    fn report(&self) {
        // A handler of the app's own may have kept `format` from being called.
        self.set_typed(false);
        if !self.snapped.get().is_some_and(|tick| (tick - self.button.value()).abs() <= EPSILON) {
            self.snapped.set(None);
            self.notify();
        }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.input.take().into_iter().for_each(|input| self.button.disconnect(input));
    }
}
