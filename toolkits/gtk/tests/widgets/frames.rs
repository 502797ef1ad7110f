use binding::prelude::*;
use binding_gtk::prelude::*;
use gtk::glib;

use crate::support::{Log, Screen, run_until, settle};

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
    let (shown, log) = (Log::new(), binding.root());
    let texts = shown.clone();
    log.connect_label_notify(move |label| texts.push(label.text()));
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
    /// GLib numbers its sources in order, so this tells how many were added in between.
    fn next_source() -> u32 {
        let source = glib::idle_add_once(|| ());
        let number = format!("{source:?}").matches(char::is_numeric).collect::<String>();
        source.remove();
        number.parse().unwrap()
    }
    let binding = Count::inflate(0);
    settle();
    let start = next_source();
    settle();
    assert_eq!(next_source(), start + 1);
    binding.set_count(1);
    binding.set_count(2);
    assert_eq!(next_source(), start + 3);
}
