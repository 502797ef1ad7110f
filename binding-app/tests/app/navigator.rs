use binding::LifecycleState::{Created, Destroyed, Resumed, Started};
use binding::prelude::*;
use binding_app::{BackDispatcher, Navigator, Reply};

use self::Route::{Home, Page, Pick};
use crate::support::{NO_CALLS, calls, record, record_drop, resumed};

#[derive(Clone, Debug, PartialEq)]
enum Route {
    Home,
    Page(u8),
    Pick(Reply<char>),
}

fn start() -> (Lifecycle, BackDispatcher, Navigator<Route>) {
    let (owner, back) = (resumed(), BackDispatcher::new());
    let navigator = Navigator::new(&owner, &back, Home);
    (owner, back, navigator)
}

fn routes(navigator: &Navigator<Route>) -> Vec<Route> {
    navigator.screens().iter().map(|screen| screen.destination()).collect()
}

fn states(navigator: &Navigator<Route>) -> Vec<LifecycleState> {
    navigator.screens().iter().map(|screen| screen.lifecycle().state()).collect()
}

fn log_current(navigator: &Navigator<Route>, name: &'static str) {
    let log = move |event| record(format!("{name} {event:?}"));
    navigator.current().lifecycle().on_event(log).detach();
    calls();
}

fn ask(navigator: &Navigator<Route>) -> Reply<char> {
    navigator.push_for_result(Pick, |letter| record(format!("got {letter}")));
    let Pick(reply) = navigator.current().destination() else { panic!("it was not pushed") };
    reply
}

#[test]
fn back_pops_down_to_the_first_screen_and_no_further() {
    let (_owner, back, navigator) = start();
    navigator.push(Page(1));
    assert!(navigator.can_pop() && back.press());
    assert!(!navigator.can_pop() && !back.press() && !navigator.pop());
    assert_eq!(routes(&navigator), [Home]);
}

#[test]
fn replace_pop_to_and_reset_destroy_what_they_remove() {
    let (_owner, _, navigator) = start();
    [1, 2, 1, 3].into_iter().for_each(|page| navigator.push(Page(page)));
    let screens = navigator.screens();
    let destroyed = || screens.iter().filter(|it| it.lifecycle().state() == Destroyed).count();
    navigator.replace(Page(4));
    assert_eq!((navigator.current().destination(), destroyed()), (Page(4), 1));
    assert!(!navigator.pop_to(|route| *route == Page(3)));
    assert!(navigator.pop_to(|route| *route == Page(1)));
    assert_eq!(routes(&navigator), [Home, Page(1), Page(2), Page(1)]);
    navigator.reset(Page(9));
    assert_eq!((routes(&navigator), destroyed()), (vec![Page(9)], 5));
}

#[test]
fn the_screen_that_leaves_is_destroyed_before_the_one_under_it_starts() {
    let (_owner, _, navigator) = start();
    log_current(&navigator, "home");
    navigator.push(Page(1));
    assert_eq!(calls(), ["home Pause", "home Stop"]);
    log_current(&navigator, "page");
    navigator.pop();
    assert_eq!(calls(), ["page Pause", "page Stop", "page Destroy", "home Start", "home Resume"]);
}

#[test]
fn no_screen_is_further_up_than_the_owner() {
    let (owner, _, navigator) = start();
    navigator.push(Page(1));
    for state in [Started, Created, Resumed] {
        owner.set_state(state).unwrap();
        assert_eq!(states(&navigator), [Created, state]);
    }
    owner.destroy();
    navigator.push(Page(2));
    assert_eq!(states(&navigator), [Destroyed, Destroyed]);
}

#[test]
fn each_visit_has_its_own_models_until_it_is_popped() {
    let (_owner, _, navigator) = start();
    let model = |name| {
        navigator.current().view_model(|scope| {
            scope.attach(record_drop(name));
            name
        })
    };
    assert_eq!(model("first"), "first");
    navigator.push(Home);
    assert_eq!((model("second"), calls()), ("second", vec![]));
    navigator.pop();
    assert_eq!(calls(), ["drop second"]);
    assert_eq!(model("third"), "first");
}

#[test]
fn models_and_replies_that_hold_the_navigator_are_freed_with_its_owner() {
    for owner in [resumed(), Lifecycle::new()] {
        let navigator = Navigator::new(&owner, &BackDispatcher::new(), Home);
        navigator.current().view_model(|_| std::rc::Rc::new((navigator.clone(), record_drop("a"))));
        let held = (navigator.clone(), record_drop("b"));
        navigator.push_for_result(Pick, move |_| drop(held));
        drop((navigator, owner));
        assert_eq!(calls(), ["drop b", "drop a"]);
    }
}

#[test]
fn a_result_closes_its_screen_and_those_above_and_arrives_once_after_the_asker_resumes() {
    let (_owner, _, navigator) = start();
    log_current(&navigator, "home");
    let reply = ask(&navigator);
    navigator.push(Page(1));
    calls();
    assert!(reply.send('a') && !reply.send('b'));
    assert_eq!(calls(), ["home Start", "home Resume", "got a"]);
    assert_eq!(routes(&navigator), [Home]);
}

#[test]
fn a_result_from_a_screen_that_has_gone_closes_no_other() {
    let (_owner, back, navigator) = start();
    let reply = ask(&navigator);
    back.press();
    navigator.push(Page(1));
    assert!(!reply.send('a'));
    assert_eq!(calls(), NO_CALLS);
    assert_eq!(routes(&navigator), [Home, Page(1)]);
}

#[test]
fn a_screen_may_navigate_as_it_starts() {
    let (_owner, _, navigator) = start();
    let redirect = |to| {
        let inner = navigator.clone();
        let listener = move |event| {
            if event == LifecycleEvent::Start {
                inner.replace(Page(to));
            }
        };
        navigator.current().lifecycle().on_event(listener).detach();
    };
    redirect(1);
    assert_eq!((routes(&navigator), states(&navigator)), (vec![Page(1)], vec![Resumed]));

    let (covered, inner) = (navigator.current(), navigator.clone());
    navigator.push(Page(2));
    let listener = move |event| {
        if event == LifecycleEvent::Start {
            inner.push(Page(3));
        }
    };
    let _listener = covered.lifecycle().on_event(listener);
    navigator.pop();
    assert_eq!(routes(&navigator), [Page(1), Page(3)]);
    assert_eq!(states(&navigator), [Created, Resumed]);
}

#[test]
fn a_navigator_within_a_screen_gets_back_first_but_only_while_that_is_on_top() {
    let (_owner, back, outer) = start();
    outer.push(Page(1));
    let inner = Navigator::new(outer.current().lifecycle(), &back, Page(10));
    inner.push(Page(11));
    outer.push(Page(2));
    assert_eq!(states(&inner), [Created, Created]);
    for depths in [(2, 2), (2, 1), (1, 1)] {
        back.press();
        assert_eq!((outer.screens().len(), inner.screens().len()), depths);
    }
    assert_eq!(states(&inner), [Destroyed]);
}
