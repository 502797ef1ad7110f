//! `NUMBER`. That of `fluent-bundle` does not round, and shows 3 with no fraction digits as `3.`.

use fluent_bundle::{FluentArgs, FluentValue};

/// From here on, an `f64` has no fraction.
const WHOLE: f64 = (1_u64 << 52) as f64;

pub(super) fn with_options<'a>(
    values: &[FluentValue<'a>],
    options: &FluentArgs<'_>,
) -> FluentValue<'a> {
    let Some(FluentValue::Number(mut number)) = values.first().cloned() else {
        return FluentValue::Error;
    };
    number.options.merge(options);
    // Taken, since a key such as `[1]` matches only a number that has no options.
    if let Some(digits) = number.options.maximum_fraction_digits.take() {
        let scale = 10_f64.powi(digits as i32);
        if (number.value * scale).abs() < WHOLE {
            // Adding zero takes the sign off -0.
            number.value = (number.value * scale).round() / scale + 0.0;
        }
    }
    let is_finite = number.value.is_finite();
    number.options.minimum_fraction_digits.take_if(|digits| *digits == 0 || !is_finite);
    number.into()
}
