//! The reference cycles that a user can make, and what breaks each.

use std::rc::Rc;

use binding::prelude::*;

use crate::recording::{Widget, frame};
use crate::support::started;

#[derive(Bindable, Default)]
struct Node {
    #[bindable(skip)]
    probe: Rc<()>,
    #[bindable(skip)]
    scope: TaskScope,
    partner: Option<NodeModel>,
    total: LiveData<usize>,
    #[bindable(always)]
    screen: Option<Screen>,
    #[bindable(always)]
    subscription: Option<Subscription>,
}

bind! {
    struct Screen(node: NodeModel);
    <Widget text={node.total} on_click={|| node.partner.set(None)} />
}

/// `tie` makes a cycle that holds the model, and gives what breaks it.
#[track_caller]
fn assert_freed_once_broken<B: FnOnce()>(tie: impl FnOnce(NodeModel) -> B) {
    let node = NodeModel::default();
    let probe = Rc::downgrade(&node.probe);
    let untie = tie(node);
    frame();
    untie();
    frame();
    assert!(probe.upgrade().is_none());
}

#[test]
fn a_model_that_holds_what_holds_it_is_freed_when_that_field_is_emptied() {
    assert_freed_once_broken(|node| {
        node.partner.set(Some(node.clone()));
        move || node.partner.set(None)
    });
    assert_freed_once_broken(|node| {
        node.screen.set(Some(Screen::inflate(node.clone())));
        move || node.screen.set(None)
    });
    assert_freed_once_broken(|node| {
        let inner = node.clone();
        node.total.set(LiveData::computed(move || inner.partner.get().iter().len()));
        move || node.total.set(LiveData::default())
    });
    assert_freed_once_broken(|node| {
        let inner = node.clone();
        node.subscription.set(Some(node.on_property_changed(move |_| drop(inner.partner.get()))));
        move || node.subscription.set(None)
    });
}

#[test]
fn a_model_that_is_computed_from_its_own_live_data_makes_no_cycle() {
    assert_freed_once_broken(|node| {
        node.total.set(node.partner.live_data().map(|partner| partner.iter().len()));
        move || assert_eq!(node.total.get().get(), 0)
    });
}

#[test]
fn a_task_that_holds_its_model_is_freed_when_its_scope_ends() {
    assert_freed_once_broken(|node| {
        let scope = node.scope.clone();
        scope.spawn(async move {
            std::future::pending::<()>().await;
            drop(node);
        });
        move || scope.end()
    });
}

#[test]
fn an_observer_that_holds_its_owner_is_freed_when_that_is_destroyed() {
    assert_freed_once_broken(|node| {
        let owner = started();
        let held = (owner.clone(), node.clone());
        node.total.observe(&owner, move |_| drop(held.clone()));
        move || owner.destroy()
    });
}

#[test]
fn a_rebind_callback_that_holds_its_binding_is_freed_by_unbinding() {
    assert_freed_once_broken(|node| {
        let screen = Screen::inflate(node);
        let (held, kept) = (screen.clone(), screen.on_rebind(|_| {}));
        screen.on_rebind(move |_| drop(held.clone())).detach();
        move || {
            screen.unbind();
            drop(kept);
        }
    });
}
