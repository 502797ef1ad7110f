//! The values that a user can give a slider: `min`, each `step` from there, and `max`.

/// How many key presses cross a slider that has no step.
const FREE_STEPS: f64 = 100.0;

/// A value this near to a stop, in steps, is on it. One that was an `f32` is never exact.
const TOLERANCE: f64 = 1e-3;

pub(super) struct Stops {
    min: f64,
    max: f64,
    step: Option<f64>,
}

impl Stops {
    pub fn new((min, max): (f64, f64), step: f64) -> Self {
        Self { min, max, step: (step > 0.0 && step.is_finite()).then_some(step) }
    }

    pub fn nearest(&self, value: f64) -> f64 {
        let value = value.clamp(self.min, self.max);
        let Some(step) = self.step else { return value };
        let stop = self.nth(((value - self.min) / step).round(), step);
        if self.max - value < (value - stop).abs() { self.max } else { stop }
    }

    /// The stop that is `count` along from `value`, unless there is none on that side.
    pub fn along(&self, value: f64, count: isize) -> Option<f64> {
        let value = if value.is_nan() { self.min } else { value };
        let step = self.step.unwrap_or((self.max - self.min) / FREE_STEPS);
        let index = (value.clamp(self.min, self.max) - self.min) / step;
        // From beyond a limit, the first step is on to that limit.
        let (from, count) = match count {
            1.. if value < self.min => (0.0, count - 1),
            1.. if value < self.max => ((index + TOLERANCE).floor(), count),
            -1 if value > self.max => return Some(self.max),
            ..=-1 if value > self.max => ((index - TOLERANCE).ceil(), count + 1),
            ..=-1 if value > self.min => ((index - TOLERANCE).ceil(), count),
            _ => return None,
        };
        Some(self.nth(from + count as f64, step))
    }

    /// Rounded to the decimals of `min` and `step`, so that three steps of 0.1 are 0.3.
    fn nth(&self, index: f64, step: f64) -> f64 {
        let (exact, places) = (self.min + index * step, decimals(self.min).max(decimals(step)));
        let rounded = format!("{exact:.places$}").parse().unwrap_or(exact);
        // Adding zero turns -0 into 0.
        f64::max(rounded, self.min).min(self.max) + 0.0
    }
}

fn decimals(number: f64) -> usize {
    number.to_string().split_once('.').map_or(0, |(_, decimals)| decimals.len())
}
