#[path = "../../examples/counter/layout.rs"]
mod layout;

use binding_terminal::render_to_string;
use layout::{Counter, CounterBinding};

#[test]
fn each_click_counts_one() {
    let binding = CounterBinding::inflate(Counter::default().into_model());
    assert_eq!(render_to_string(&binding, 30, 3), "\n  0  [ Count ]");
    (0..12).for_each(|_| binding.count.perform_click());
    assert_eq!(render_to_string(&binding, 30, 3), "\n  12  [ Count ]");
}
