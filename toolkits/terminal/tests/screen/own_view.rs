//! A view with a two-way attribute, written as another crate would write it.

use std::cell::Cell;
use std::ops::Deref;
use std::rc::Rc;

use binding::prelude::*;
use binding::toolkit::{Changed, Listeners, TwoWay};
use binding_terminal::{TestTerminal, render_to_string};
use binding_views::prelude::*;
use binding_views::{AsView, View};

/// A number between a minus and a plus button.
#[derive(Clone)]
struct Stepper {
    root: View,
    state: Rc<State>,
}

/// What the buttons' listeners hold. The buttons are not in it, or they would keep themselves alive.
#[derive(Default)]
struct State {
    label: TextView,
    value: Cell<i32>,
    edits: Listeners<Changed>,
}

impl State {
    fn show(&self, value: i32) {
        self.value.set(value);
        self.label.set_text(&value.to_string());
    }
}

impl Default for Stepper {
    fn default() -> Self {
        let (row, state) = (Row::default(), Rc::<State>::default());
        let button = |text, step| {
            let (button, state) = (Button::default(), state.clone());
            button.set_text(text);
            let edit = move || {
                state.show(state.value.get() + step);
                state.edits.for_each(Changed::notify);
            };
            button.on_click(edit).detach();
            button
        };
        row.set_spacing(1);
        row.push(&button("-", -1));
        row.push(&state.label);
        row.push(&button("+", 1));
        state.show(0);
        Self { root: row.as_view(), state }
    }
}

impl Stepper {
    fn set_value(&self, value: i32) {
        self.state.show(value);
    }

    fn two_way_value(&self) -> TwoWay<i32> {
        let (read, watched) = (self.state.clone(), self.state.clone());
        TwoWay::new(move || read.value.get(), move |changed| watched.edits.add(Rc::new(changed)))
    }
}

impl AsView for Stepper {
    fn as_view(&self) -> View {
        self.root.clone()
    }
}

impl Deref for Stepper {
    type Target = View;

    fn deref(&self) -> &View {
        &self.root
    }
}

#[derive(Bindable)]
struct Booking {
    seats: u8,
    open: bool,
}

bind! {
    struct BookingBinding(booking: BookingModel);

    <Column>
        <Stepper id=seats padding_left=1 enabled={booking.open} value<=>{booking.seats} />
        <TextView text={format!("{} shown", seats.value)} />
    </Column>
}

fn inflate(seats: u8) -> (BookingModel, BookingBinding) {
    let booking = Booking { seats, open: true }.into_model();
    (booking.clone(), BookingBinding::inflate(booking))
}

#[test]
fn it_follows_its_model_and_can_be_read_by_its_id() {
    let (booking, binding) = inflate(2);
    booking.seats.set(7);
    assert_eq!(render_to_string(&binding, 20, 2), " [ - ] 7 [ + ]\n7 shown");
}

#[test]
fn keys_and_clicks_on_its_parts_reach_the_model() {
    let (booking, binding) = inflate(2);
    let mut terminal = TestTerminal::new(&binding, 20, 2);
    assert_eq!(terminal.type_text("\t  ").click(2, 0).text(), " [ - ] 3 [ + ]\n3 shown");
    assert_eq!(booking.seats.get(), 3);
}

#[test]
fn disabling_it_disables_its_parts() {
    let (booking, binding) = inflate(2);
    booking.open.set(false);
    TestTerminal::new(&binding, 20, 2).click(2, 0).type_text(" ");
    assert_eq!(booking.seats.get(), 2);
}

#[test]
fn it_is_freed_with_its_binding() {
    let (_booking, binding) = inflate(2);
    let state = Rc::downgrade(&binding.seats.state);
    drop(binding);
    assert_eq!(state.strong_count(), 0);
}
