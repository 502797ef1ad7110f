use std::cell::Cell;

/// A value and its limits. Each is kept as it was set, so the order of setting does not matter.
pub(super) struct Range {
    pub value: Cell<f64>,
    pub min: Cell<f64>,
    pub max: Cell<f64>,
}

impl Default for Range {
    fn default() -> Self {
        Self { value: Cell::new(0.0), min: Cell::new(0.0), max: Cell::new(100.0) }
    }
}

impl Range {
    /// The limits, if they are finite and in order.
    pub fn limits(&self) -> Option<(f64, f64)> {
        let (min, max) = (self.min.get(), self.max.get());
        (min <= max && (max - min).is_finite()).then_some((min, max))
    }

    pub fn fraction(&self) -> f64 {
        let value = self.value.get();
        match self.limits() {
            Some((_, max)) if value >= max => 1.0,
            Some((min, max)) if value > min => (value - min) / (max - min),
            _ => 0.0,
        }
    }
}

/// Declares the attributes of a view whose state has a `range`.
macro_rules! range_attributes {
    () => {
        /// The value, as it was set: it may be outside the limits.
        pub fn value(&self) -> f64 {
            self.0.state.range.value.get()
        }

        /// Sets the value. One outside the limits is kept as it is, and drawn at the nearer end.
        pub fn set_value(&self, value: f64) {
            self.0.state.range.value.set(value);
        }

        /// The value at the left end.
        pub fn min(&self) -> f64 {
            self.0.state.range.min.get()
        }

        /// Sets the value at the left end, which starts at 0. The value does not change.
        pub fn set_min(&self, min: f64) {
            self.0.state.range.min.set(min);
        }

        /// The value at the right end.
        pub fn max(&self) -> f64 {
            self.0.state.range.max.get()
        }

        /// Sets the value at the right end, which starts at 100. The value does not change.
        pub fn set_max(&self, max: f64) {
            self.0.state.range.max.set(max);
        }

        /// Where the value is drawn, from 0 at `min` to 1 at `max`. It is 0 for a NaN, and for
        /// limits that are infinite or out of order.
        pub fn fraction(&self) -> f64 {
            self.0.state.range.fraction()
        }
    };
}

pub(super) use range_attributes;
