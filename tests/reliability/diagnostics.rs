//! Where diagnostics go.

use binding::diagnostics::{has_handler, set_handler};
use binding::prelude::*;

use crate::recording::{Widget, calls, record};

/// Causes one diagnostic, and gives what the handlers record.
fn heard() -> Vec<String> {
    bind! {
        struct Twins();
        <Widget>for number in [1, 1], key = number { <Widget /> }</Widget>
    }
    let _binding = Twins::inflate();
    calls().into_iter().filter(|call| call.ends_with("handler")).collect()
}

#[test]
fn the_newest_handler_that_has_not_ended_hears_alone() {
    let [_first, second, third] = ["first", "second", "third"]
        .map(|name| set_handler(move |_| record(format!("{name} handler"))));
    assert_eq!(heard(), ["third handler"]);
    drop(second);
    assert_eq!(heard(), ["third handler"]);
    drop(third);
    assert_eq!(heard(), ["first handler"]);
}

#[test]
fn a_thread_has_a_handler_only_while_its_subscription_lasts() {
    let handler = set_handler(|_| {});
    assert!(has_handler());
    drop(handler);
    assert!(!has_handler());
}
