use std::cell::RefCell;
use std::rc::Rc;

use binding_views::prelude::*;

/// A slider, and the edits that it has reported.
fn slider(min: f64, max: f64, step: f64) -> (Slider, Rc<RefCell<Vec<f64>>>) {
    let (slider, edits) = (Slider::default(), Rc::<RefCell<Vec<f64>>>::default());
    let heard = edits.clone();
    slider.on_edit(move |value| heard.borrow_mut().push(value)).detach();
    slider.set_min(min);
    slider.set_max(max);
    slider.set_step(step);
    (slider, edits)
}

#[test]
fn a_value_outside_the_limits_is_kept_and_is_no_edit() {
    let (slider, edits) = slider(0.0, 10.0, 1.0);
    slider.set_value(25.5);
    assert_eq!((slider.value(), slider.fraction()), (25.5, 1.0));
    slider.set_min(30.0);
    slider.set_max(40.0);
    assert_eq!((slider.value(), slider.fraction()), (25.5, 0.0));
    slider.set_min(11.0);
    assert_eq!(slider.fraction(), 0.5);
    assert_eq!(edits.take(), []);
}

#[test]
fn an_edit_goes_to_the_nearest_step_or_limit() {
    let (slider, edits) = slider(1.0, 11.0, 3.0);
    for value in [5.0, 4.2, 10.4, 10.6, -7.0, f64::INFINITY, f64::NAN] {
        slider.perform_edit(value);
    }
    assert_eq!(edits.take(), [4.0, 10.0, 11.0, 1.0, 11.0]);
}

#[test]
fn decimal_steps_give_decimal_values() {
    let (slider, edits) = slider(-0.3, 1.0, 0.1);
    slider.set_value(-0.1);
    (0..4).for_each(|_| slider.perform_steps(1));
    assert_eq!(format!("{:?}", edits.take()), "[0.0, 0.1, 0.2, 0.3]");
}

#[test]
fn a_step_from_between_stops_goes_to_the_next_on_that_side() {
    let (slider, edits) = slider(0.0, 10.0, 3.0);
    for (from, count) in [(4.0, 1), (4.0, -1), (10.0, -1), (9.0, 1), (0.0, 99), (f64::NAN, 1)] {
        slider.set_value(from);
        slider.perform_steps(count);
    }
    assert_eq!(edits.take(), [6.0, 3.0, 9.0, 10.0, 10.0, 3.0]);
}

#[test]
fn from_outside_the_limits_only_a_step_inwards_is_an_edit() {
    let (slider, edits) = slider(0.0, 10.0, 1.0);
    for (from, count) in [(50.0, 1), (-50.0, -1), (50.0, -1), (-50.0, 1), (50.0, -3)] {
        slider.set_value(from);
        slider.perform_steps(count);
    }
    assert_eq!(edits.take(), [10.0, 0.0, 8.0]);
}

#[test]
fn with_no_step_any_value_can_be_chosen() {
    let (slider, edits) = slider(0.0, 1.0, 0.0);
    slider.perform_steps(3);
    slider.perform_edit(0.123_456);
    assert_eq!(edits.take(), [0.03, 0.123_456]);
}

#[test]
fn limits_that_make_no_sense_allow_no_edit() {
    for (min, max) in [(5.0, 1.0), (0.0, f64::NAN), (f64::NEG_INFINITY, 1.0)] {
        let (slider, edits) = slider(min, max, 1.0);
        slider.perform_edit(1.0);
        slider.perform_steps(1);
        assert_eq!((edits.take(), slider.fraction()), (vec![], 0.0));
    }
}

#[test]
fn a_disabled_slider_ignores_the_user() {
    let (slider, edits) = slider(0.0, 10.0, 1.0);
    slider.set_enabled(false);
    slider.perform_edit(5.0);
    slider.perform_steps(1);
    assert_eq!((edits.take(), slider.value()), (vec![], 0.0));
}
