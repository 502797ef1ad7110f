use binding::prelude::*;
use binding_gtk::prelude::*;
use gtk::glib;

use crate::support::{Log, Screen, run_until, settle, sources_added};

bind! { struct Count(count: u32); <gtk::Label label={count} /> }

/// What the label says each time the window is laid out and drawn.
fn drawn(screen: &Screen, label: &gtk::Label) -> Log<glib::GString> {
    let (texts, label) = (Log::new(), label.clone());
    let log = texts.clone();
    screen.0.frame_clock().unwrap().connect_paint(move |_| log.push(label.text()));
    texts
}

#[gtk::test]
fn many_writes_make_one_frame() {
    let binding = Count::inflate(0);
    let shown = Log::new();
    let texts = shown.clone();
    binding.root().connect_label_notify(move |label| texts.push(label.text()));
    (1..=100).for_each(|count| binding.set_count(count));
    settle();
    assert_eq!(shown.take(), ["100"]);
}

#[gtk::test]
fn a_write_is_shown_in_a_drawing_that_was_already_due() {
    let binding = Count::inflate(0);
    let screen = Screen::show(binding.root());
    let texts = drawn(&screen, binding.root());
    screen.0.queue_draw();
    binding.set_count(1);
    run_until(|| texts.len() > 0);
    assert_eq!(texts.take(), ["1"]);
}

#[gtk::test]
fn what_a_tick_callback_writes_is_in_the_same_drawing() {
    let binding = Count::inflate(0);
    let screen = Screen::show(binding.root());
    let (texts, animated) = (drawn(&screen, binding.root()), binding.clone());
    screen.0.queue_draw();
    screen.0.add_tick_callback(move |_, _| {
        animated.set_count(1);
        glib::ControlFlow::Break
    });
    run_until(|| texts.len() > 0);
    assert_eq!(texts.take(), ["1"]);
}

#[gtk::test]
fn the_main_loop_is_given_nothing_to_do_unless_something_is_pending() {
    let binding = Count::inflate(0);
    settle();
    assert_eq!(sources_added(settle), 0);
    assert_eq!(sources_added(|| (1..3).for_each(|count| binding.set_count(count))), 1);
    assert_eq!(sources_added(settle), 0);
}

#[gtk::test]
fn the_main_loop_moves_an_eased_value_to_its_source() {
    bind! { struct Eased(count: LiveData<u32>); <gtk::Label label={count} /> }
    let (count, duration) = (ObservableField::new(0), std::time::Duration::from_millis(50));
    let binding = Eased::inflate(count.live_data().eased(duration));
    count.set(1000);
    binding::frame::run();
    assert_eq!(binding.root().text(), "0");
    run_until(|| binding.root().text() == "1000");
}
