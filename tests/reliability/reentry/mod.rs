//! Every action from every place: it works, or it panics with the mistake and the caller's line.

mod actions;
mod own_value;
mod places;
mod world;

use std::rc::Rc;

use self::Access::{Free, Reads, Writes};
use self::actions::Action;
use self::places::{IN_A_CALLBACK, IN_A_COMPUTED_VALUE, IN_A_DROP, IN_A_LAYOUT, IN_A_LOAN, Place};
use self::world::World;
use crate::support::{arm, caught, is_armed};

#[derive(Clone, Copy, PartialEq)]
enum Cell {
    Count,
    Double,
    List,
    Map,
}

#[derive(Clone, Copy)]
enum Access {
    Free,
    Reads(Cell),
    Writes(Cell),
}

/// Only a write that meets another use of the same value is a mistake.
fn clashes(held: Access, wanted: Access) -> bool {
    match (held, wanted) {
        (Writes(held), Reads(wanted) | Writes(wanted)) | (Reads(held), Writes(wanted)) => {
            held == wanted
        }
        (Free, _) | (_, Free) | (Reads(_), Reads(_)) => false,
    }
}

/// Says what is wrong with doing the action from the place.
fn fault(&(place, held, go): &Place, &(action, wanted, act): &Action) -> Option<String> {
    let world = Rc::new(World::new());
    let inner = world.clone();
    arm(place, move || act(&inner));
    let is_mistake = wanted.iter().any(|wanted| clashes(held, *wanted));
    let fault = match caught(|| go(&world)) {
        _ if is_armed() => Some("the place was not reached".to_owned()),
        None if is_mistake => Some("no panic".to_owned()),
        Some(panic) if action == "panic" && panic.message == "on purpose" => None,
        Some(panic)
            if !is_mistake
                || !panic.message.contains("inside its own")
                || !panic.file.ends_with("actions.rs") =>
        {
            Some(format!("{panic:?}"))
        }
        _ => None,
    };
    let fault = fault.or_else(|| {
        caught(binding::__private::check_invariants).map(|it| format!("the graph: {it:?}"))
    });
    let fault = fault.or_else(|| caught(|| world.assert_sound()).map(|it| format!("then {it:?}")));
    fault.map(|fault| format!("`{action}` in `{place}`: {fault}"))
}

fn assert_no_faults<'a>(places: impl IntoIterator<Item = &'a Place>, actions: &[Action]) {
    let cases = places.into_iter().flat_map(|place| actions.iter().map(move |it| (place, it)));
    let faults: Vec<_> = cases.filter_map(|(place, action)| fault(place, action)).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn everywhere() -> impl Iterator<Item = &'static Place> {
    [IN_A_LAYOUT, IN_A_CALLBACK, IN_A_COMPUTED_VALUE, IN_A_LOAN, IN_A_DROP].into_iter().flatten()
}

#[test]
fn a_read_works_anywhere_but_in_the_values_own_update() {
    assert_no_faults(everywhere(), actions::READS);
}

#[test]
fn a_write_works_anywhere_but_where_the_value_is_lent() {
    assert_no_faults(everywhere(), actions::WRITES);
}

#[test]
fn subscribing_and_unsubscribing_work_anywhere() {
    assert_no_faults(everywhere(), actions::SUBSCRIPTIONS);
}

#[test]
fn a_binding_may_be_dropped_or_unbound_anywhere() {
    assert_no_faults(everywhere(), actions::DROPS);
}

#[test]
fn a_pass_may_be_asked_for_anywhere_but_in_an_update() {
    assert_no_faults(everywhere().filter(|place| !matches!(place.1, Writes(_))), actions::PASSES);
}

#[test]
fn after_a_panic_anywhere_the_next_frame_works_and_no_other_binding_loses_its_update() {
    assert_no_faults(everywhere(), &[("panic", &[Free], |_| panic!("on purpose"))]);
}
