//! What the user's code may do from there.

use binding::frame;
use binding::prelude::*;

use super::Access::{self, Free, Reads, Writes};
use super::Cell::{Count, Double, List, Map};
use super::world::{Screen, Store, World};

/// A name, what it needs, and the deed.
pub type Action = (&'static str, &'static [Access], fn(&World));

pub const READS: &[Action] = &[
    ("get", &[Reads(Count)], |world| _ = world.store.count.get()),
    ("snapshot", &[Reads(Count), Reads(List), Reads(Map)], |world| _ = world.store.snapshot()),
    ("list get", &[Reads(List)], |world| _ = world.store.list.get(0)),
    ("list loop", &[Reads(List)], |world| _ = (&world.store.list).into_iter()),
    ("map get", &[Reads(Map)], |world| _ = world.store.map.get(&1)),
    ("map loop", &[Reads(Map)], |world| _ = (&world.store.map).into_iter()),
];

pub const WRITES: &[Action] = &[
    ("set", &[Writes(Count)], |world| world.store.count.set(9)),
    ("set to hide", &[Writes(Count)], |world| world.store.count.set(0)),
    ("update", &[Writes(Count)], |world| world.store.count.update(|count| *count += 1)),
    ("set another", &[Free], |world| world.store.other.set(1)),
    ("set and derive", &[Writes(Count), Writes(Double)], |world| {
        world.store.count.set(9);
        _ = world.double.try_get();
    }),
    ("assign", &[Writes(Count), Writes(List), Writes(Map)], |world| {
        world.store.assign(Store { count: 9, ..Store::default() });
    }),
    ("notify", &[Free], |world| world.store.notify_change()),
    ("push", &[Writes(List)], |world| world.store.list.push(9)),
    ("remove_item", &[Writes(List)], |world| _ = world.store.list.remove_item(&2)),
    ("reverse", &[Writes(List)], |world| world.store.list.reverse()),
    ("list replace", &[Writes(List)], |world| world.store.list.replace(vec![9, 2])),
    ("list clear", &[Writes(List)], |world| world.store.list.clear()),
    ("insert", &[Writes(Map)], |world| _ = world.store.map.insert(9, 9)),
    ("map update", &[Writes(Map)], |world| _ = world.store.map.update(&2, |value| *value = 9)),
    ("map replace", &[Writes(Map)], |world| world.store.map.replace([(9, 9)])),
    ("map clear", &[Writes(Map)], |world| world.store.map.clear()),
    ("send", &[Free], |world| world.events.send(())),
    ("invalidate", &[Free], |world| world.screen().iter().for_each(Screen::invalidate_all)),
];

pub const SUBSCRIPTIONS: &[Action] = &[
    ("listen", &[Free], |world| {
        let new = [
            world.store.on_property_changed(|_| {}),
            world.store.list.on_changed(|_| {}),
            world.store.map.on_changed(|_| {}),
            world.owner.on_event(|_| {}),
            world.double.on_active(|_| {}),
        ];
        world.subscriptions.borrow_mut().extend(new);
    }),
    ("observe", &[Free], |world| _ = world.store.other.observe(&world.owner, |_| {})),
    ("filter", &[Free], |world| drop(world.store.list.filtered(|_| true))),
    ("unsubscribe", &[Free], |world| drop(world.subscriptions.take())),
    ("cancel", &[Free], |world| world.observers.take().into_iter().for_each(|it| it.cancel())),
];

pub const DROPS: &[Action] = &[
    ("drop the screen", &[Free], |world| drop(world.screen.take())),
    ("unbind", &[Free], |world| world.screen.take().iter().for_each(Screen::unbind)),
    ("drop the rows", &[Free], |world| drop(world.rows.take())),
];

/// These run a layout's expressions, which read everything.
pub const PASSES: &[Action] = &[
    ("frame", &[Free], |_| frame::run()),
    ("execute", &[Free], |world| world.screen().iter().for_each(Screen::execute_pending_bindings)),
    ("replace the screen", &[Free], |world| {
        drop(world.screen.take());
        let double = world.store.count.live_data().map(|count| count * 2);
        let screen = Screen::inflate(world.store.clone(), double);
        world.rows.replace(vec![screen.list.row(0).into()]);
        world.screen.replace(Some(screen));
    }),
    ("scroll", &[Free], |world| {
        let rows = world.rows.borrow().clone();
        rows.iter().for_each(|row| row.bind(2));
    }),
    ("restart", &[Free], |world| {
        world.owner.set_state(LifecycleState::Created).unwrap();
        world.owner.set_state(LifecycleState::Started).unwrap();
    }),
];
