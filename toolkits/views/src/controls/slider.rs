use std::cell::Cell;
use std::fmt::DebugStruct;

use binding::Subscription;
use binding::toolkit::TwoWay;

use super::edit_listeners::EditListeners;
use super::range::{Range, range_attributes};
use super::stops::Stops;
use crate::tree::view_handle;

view_handle! {
    /// Lets the user choose a number between two limits.
    Slider(State)
}

struct State {
    range: Range,
    step: Cell<f64>,
    edits: EditListeners<f64>,
}

impl Default for State {
    fn default() -> Self {
        Self { range: Range::default(), step: Cell::new(1.0), edits: EditListeners::default() }
    }
}

impl Slider {
    range_attributes!();

    /// The distance between the values that a user can choose.
    pub fn step(&self) -> f64 {
        self.0.state.step.get()
    }

    /// Lets the user choose `min`, each `step` from there, and `max`. It starts at 1. With 0, any
    /// value between the limits can be chosen. The value does not change.
    pub fn set_step(&self, step: f64) {
        self.0.state.step.set(step);
    }

    /// The way back for `value<=>{..}`.
    pub fn two_way_value(&self) -> TwoWay<f64> {
        let (read, watched) = (self.clone(), self.clone());
        TwoWay::new(move || read.value(), move |changed| watched.0.state.edits.watch(changed))
    }

    /// Calls `listener` with the new value each time the user changes it, after any two-way
    /// binding has written its model.
    pub fn on_edit(&self, listener: impl Fn(f64) + 'static) -> Subscription {
        self.0.state.edits.listen(move |value| listener(*value))
    }

    /// Drags the slider as a user, to the nearest value that can be chosen.
    ///
    /// A NaN is ignored. So is any value by a slider that is disabled or hidden, or whose limits
    /// are infinite or out of order.
    pub fn perform_edit(&self, value: f64) {
        self.edit(self.stops().filter(|_| !value.is_nan()).map(|stops| stops.nearest(value)));
    }

    /// Moves the slider as a user's arrow keys do: by `count` steps, to the left if it is negative.
    /// Where `step` is 0, a step is a hundredth of the range.
    pub fn perform_steps(&self, count: isize) {
        self.edit(self.stops().and_then(|stops| stops.along(self.value(), count)));
    }

    /// Drags the slider as a user, to a `fraction` of its length from 0 to 1.
    pub fn perform_seek(&self, fraction: f64) {
        let fraction = fraction.clamp(0.0, 1.0);
        self.perform_edit(self.min() * (1.0 - fraction) + self.max() * fraction);
    }

    fn stops(&self) -> Option<Stops> {
        Some(Stops::new(self.0.state.range.limits()?, self.step()))
    }

    fn edit(&self, value: Option<f64>) {
        let Some(value) = value else { return };
        if self.0.common.accepts_input() && value != self.value() {
            self.set_value(value);
            self.0.state.edits.notify(&value);
        }
    }

    fn debug_fields(&self, fields: &mut DebugStruct<'_, '_>) {
        fields.field("value", &self.value()).field("min", &self.min()).field("max", &self.max());
        fields.field("step", &self.step());
    }
}
