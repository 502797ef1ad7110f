//! After any sequence of steps, the views equal those of a fresh layout on the same data.
//!
//! `BINDING_STEPS` and `BINDING_SEED` make the run longer, or another.

mod components;
mod data;
mod graphs;
mod layout;
mod session;
mod writes;

use binding::__private::check_invariants;
use binding::diagnostics::{self, Diagnostic};

use self::session::Session;
use crate::support::{caught, setting};

/// Each session has a seed of its own, so a failure is this many steps from its start at most.
const SESSION: u64 = 500;

#[test]
fn after_any_steps_the_views_equal_those_of_a_fresh_layout() {
    let _handler = diagnostics::set_handler(|report| {
        assert!(matches!(report, Diagnostic::DuplicateKey { .. }), "{report}");
    });
    let (first, steps) = (setting("BINDING_SEED", 0), setting("BINDING_STEPS", 4000));
    let mut comparisons = 0;
    for seed in (first..).take(steps.div_ceil(SESSION) as usize) {
        let mut session = Session::new(seed);
        for step in 0..SESSION {
            let take_step = || {
                session.step();
                check_invariants();
            };
            if let Some(panic) = caught(take_step) {
                panic!("BINDING_SEED={seed}, step {step}, in {}: {}", panic.file, panic.message);
            }
        }
        comparisons += session.comparisons;
    }
    println!("{comparisons} comparisons in {steps} steps");
    assert!(comparisons > steps / 50);
}
