//! Each place that calls the user's code, and how to get there.

use std::rc::Rc;

use binding::LifecycleState::{Created, Started};
use binding::frame;
use binding::prelude::*;

use super::Access::{self, Free, Reads, Writes};
use super::Cell::{Count, Double, List, Map};
use super::world::World;
use crate::recording::Widget;
use crate::support::{Fuse, spring, through};

/// The trap's name, what is in use while it springs, and the way there.
pub type Place = (&'static str, Access, fn(&World));

fn change(world: &World) {
    world.store.count.set(6);
    world.store.list.replace(vec![4, 2, 5, 3]);
    frame::run();
}

fn restart(world: &World) {
    world.owner.set_state(Created).unwrap();
    world.store.count.set(6);
    world.owner.set_state(Started).unwrap();
}

fn new_row(world: &World) {
    let row = Rc::new(world.part(|screen| screen.list.rows()).new_row(Widget::default()));
    world.rows.borrow_mut().push(row.clone());
    row.bind(1);
}

pub const IN_A_LAYOUT: &[Place] = &[
    ("expression", Reads(Count), change),
    ("setter", Free, change),
    ("setter", Free, restart),
    ("arm", Free, change),
    ("arm expression", Free, change),
    ("include", Free, change),
    ("key", Free, change),
    ("new", Free, change),
    ("row", Free, change),
    ("stub", Free, change),
    ("stub", Free, |world| drop(world.part(|screen| screen.card.clone()).inflate())),
    ("template", Free, change),
    ("template", Free, new_row),
    ("template new", Free, new_row),
];

pub const IN_A_CALLBACK: &[Place] = &[
    ("listener", Free, |world| world.part(|screen| screen.input.clone()).click()),
    ("observer", Free, change),
    ("observer", Free, restart),
    ("event observer", Free, |world| {
        world.events.send(());
        change(world);
    }),
    ("property listener", Free, change),
    ("property listener", Free, |world| world.part(|screen| screen.input.clone()).type_text("6")),
    ("list listener", Free, change),
    ("list listener", Free, |world| world.part(|screen| screen.cell.clone()).type_text("6")),
    ("map listener", Free, |world| _ = world.store.map.insert(1, 6)),
    ("lifecycle listener", Free, |world| {
        let stopped = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
            world.owner.set_state(Created).unwrap();
        }));
        world.owner.set_state(Started).unwrap();
        stopped.unwrap_or_else(|panic| std::panic::resume_unwind(panic));
    }),
    ("activity hook", Free, |world| drop(world.screen.take())),
    ("rebind callback", Free, |world| {
        let callback = world.part(|screen| screen.on_rebind(|_| spring("rebind callback")));
        world.subscriptions.borrow_mut().push(callback);
        change(world);
    }),
];

pub const IN_A_COMPUTED_VALUE: &[Place] = &[
    ("computed", Free, change),
    ("computed", Free, |world| {
        world.store.count.set(6);
        world.double.get();
    }),
];

pub const IN_A_LOAN: &[Place] = &[
    ("with", Reads(Count), |world| world.store.count.with(|_| spring("with"))),
    ("update", Writes(Count), |world| world.store.count.update(|it| *it = through("update", 6))),
    ("mirror with", Reads(Count), |world| {
        world.store.count.live_data().with(|_| spring("mirror with"));
    }),
    ("computed with", Reads(Double), |world| world.double.with(|_| spring("computed with"))),
    ("list with", Reads(List), |world| world.store.list.with(|_| spring("list with"))),
    ("list retain", Reads(List), |world| {
        world.store.list.retain(|item| through("list retain", *item > 1));
    }),
    ("list sort", Reads(List), |world| {
        world.store.list.sort_by_key(|item| through("list sort", *item));
    }),
    ("list update", Writes(List), |world| {
        world.store.list.update(0, |item| *item = through("list update", 6));
    }),
    ("list extend", Free, |world| {
        world.store.list.extend((6..8).map(|item| through("list extend", item)));
    }),
    ("map retain", Reads(Map), |world| {
        world.store.map.retain(|key, _| through("map retain", *key > 1));
    }),
    ("map update", Writes(Map), |world| {
        world.store.map.update(&1, |value| *value = through("map update", 6));
    }),
];

pub const IN_A_DROP: &[Place] = &[
    ("variable drop", Free, |world| world.screen().unwrap().set_fuse(Fuse("", 1))),
    ("variable drop", Free, |world| drop(world.screen.take())),
    ("row drop", Free, change),
    ("row drop", Free, |world| drop(world.screen.take())),
    ("key drop", Free, |world| {
        world.store.list.push(6);
        frame::run();
    }),
    ("capture drop", Free, |world| {
        let fuse = Fuse("capture drop", 0);
        drop(world.store.on_property_changed(move |_| _ = fuse.clone()));
    }),
    ("capture drop", Free, |world| {
        let fuse = Fuse("capture drop", 0);
        world.store.count.observe(&Lifecycle::new(), move |_| _ = fuse.clone());
    }),
];
