use std::cell::Cell;
use std::rc::Rc;

use allocation_counter::measure;
use binding::prelude::*;

#[derive(Bindable, Default)]
struct Point {
    x: i64,
    y: i64,
    label: u32,
}

/// Allocates once, when it is built.
#[derive(Clone, Default)]
struct Sink(Rc<Cell<i64>>);

impl Sink {
    fn set_x(&self, x: i64) {
        self.0.update(|sum| sum + x);
    }

    fn set_y(&self, y: i64) {
        self.set_x(y);
    }

    fn set_label(&self, label: &str) {
        self.set_x(label.len() as i64);
    }
}

bind! {
    struct Dot(point: PointModel);
    <Sink x={point.x} y={if point.x % 2 == 0 { point.y } else { 0 }} label={point.label} />
}

#[test]
fn a_steady_frame_allocates_nothing() {
    let point = PointModel::default();
    let binding = Dot::inflate(point.clone());
    let round = |round: u32| {
        point.x.set(round.into());
        point.y.set(round.into());
        point.label.set(round);
        binding::frame::run();
    };
    (1..3).for_each(round);
    let before = binding.root().0.get();
    assert_eq!(measure(|| (3..100).for_each(round)).count_total, 0);
    assert!(binding.root().0.get() > before);
}

#[test]
fn a_model_with_its_binding_costs_the_framework_three_allocations() {
    let build = || drop(Dot::inflate(PointModel::default()));
    // The thread's graph grows to hold the first, and reuses that room.
    build();
    let view = measure(|| drop(Sink::default())).count_total;
    let all = measure(build);
    assert_eq!((all.count_total - view, all.count_current), (3, 0));
}

#[test]
#[cfg(all(target_pointer_width = "64", not(feature = "tracing")))]
fn a_model_with_three_bound_fields_and_its_binding_take_at_most_437_bytes() {
    bind! {
        struct Plain(point: PointModel);
        <Sink x={point.x} y={point.y} label={point.label} />
    }
    let (count, mut bindings) = (10_000, Vec::with_capacity(10_000));
    let view = measure(|| drop(Sink::default())).bytes_total;
    let all = measure(|| bindings.resize_with(count, || Plain::inflate(PointModel::default())));
    let each = all.bytes_current as u64 / count as u64 - view;
    assert!(each <= 437, "{each}");
}
