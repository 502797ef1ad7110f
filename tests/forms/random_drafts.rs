//! Random edits to a draft and to its original, against a record of what each should hold.
//!
//! Each stop's town is a name that no other has, and never changes. That tells which stop a copy stands for.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use binding::prelude::*;
use binding::{Draft, frame};
use fastrand::Rng;

use crate::trip::{StopModel, TripModel, json, stop, trip};

/// The value of each field, by its model's town and its own name. A stop in a value is its town.
type Fields = BTreeMap<(String, &'static str), Value>;

#[derive(Clone, Debug, PartialEq)]
struct Value {
    text: String,
    stops: Vec<String>,
}

const ROOT: &str = "the trip";

/// The trip's stops by town, however far down.
fn stops(trip: &TripModel) -> BTreeMap<String, StopModel> {
    let own = trip.stops.iter().chain(trip.start.get()).chain(trip.by_day.values());
    let (mut waiting, mut all) = (Vec::from_iter(own.chain([trip.home.clone()])), BTreeMap::new());
    while let Some(stop) = waiting.pop() {
        match all.insert(stop.town.get(), stop.clone()) {
            None => waiting.extend(stop.outings.get()),
            Some(other) => assert!(other == stop, "{} has two handles", stop.town),
        }
    }
    all
}

fn fields(trip: &TripModel) -> Fields {
    let mut all = Fields::new();
    let mut add = |owner: &str, name, text: String, stops: Vec<StopModel>| {
        let stops = stops.iter().map(|stop| stop.town.get()).collect();
        all.insert((owner.to_owned(), name), Value { text, stops });
    };
    let by_day = trip.snapshot().by_day;
    add(ROOT, "name", trip.name.get(), vec![]);
    add(ROOT, "tags", trip.tags.join(","), vec![]);
    add(ROOT, "stops", String::new(), trip.stops.to_vec());
    add(ROOT, "start", String::new(), Vec::from_iter(trip.start.get()));
    add(ROOT, "by_day", format!("{:?}", by_day.keys()), by_day.into_values().collect());
    add(ROOT, "home", String::new(), vec![trip.home.clone()]);
    for (town, stop) in stops(trip) {
        add(&town, "nights", stop.nights.to_string(), vec![]);
        add(&town, "outings", String::new(), stop.outings.get());
    }
    all
}

/// The fields of the models that the root leads to.
fn reachable(mut all: Fields) -> Fields {
    let (mut waiting, mut owners) = (vec![ROOT.to_owned()], BTreeSet::new());
    while let Some(owner) = waiting.pop() {
        if owners.insert(owner.clone()) {
            let own = all.iter().filter(|((other, _), _)| *other == owner);
            waiting.extend(own.flat_map(|(_, value)| value.stops.clone()));
        }
    }
    all.retain(|(owner, _), _| owners.contains(owner));
    all
}

/// Makes one edit. A stop that it puts somewhere is new, or one of the trip's, so that models come to
/// be shared and to hold each other.
fn edit(trip: &TripModel, random: &mut Rng, made: &mut Vec<StopModel>) {
    let present: Vec<_> = stops(trip).into_values().collect();
    let (owner, mut item) =
        (random.choice(&present).unwrap(), random.choice(&present).unwrap().clone());
    if random.bool() {
        item = stop(&format!("new {}", made.len()));
    }
    made.extend([owner.clone(), item.clone()]);
    let len = trip.stops.len();
    match random.u8(..12) {
        0 => trip.name.set(random.u8(..3).to_string()),
        1 => trip.tags.replace((0..random.u8(..3)).map(|tag| tag.to_string()).collect()),
        2 => trip.stops.insert(random.usize(..=len), item),
        3 if len > 0 => _ = trip.stops.remove(random.usize(..len)),
        4 if len > 0 => trip.stops.move_item(random.usize(..len), random.usize(..len)),
        5 => trip.start.set(random.bool().then_some(item)),
        6 => _ = trip.by_day.insert(random.u8(..3), item),
        7 => _ = trip.by_day.remove(&random.u8(..3)),
        8 => owner.outings.update(|outings| outings.push(item)),
        9 => owner.outings.update(Vec::clear),
        _ => owner.nights.set(random.u8(..3)),
    }
}

/// Commits, and gives the fields of the original's present models that were notified.
fn commit(draft: &Draft<TripModel>) -> Vec<(String, &'static str)> {
    let heard = Rc::new(RefCell::new(Vec::new()));
    let listener = |owner: String| {
        let heard = Rc::clone(&heard);
        move |id: PropertyId| heard.borrow_mut().push((owner.clone(), id.name()))
    };
    let nested = stops(draft.original()).into_iter();
    let _nested: Vec<_> =
        nested.map(|(town, stop)| stop.on_property_changed(listener(town))).collect();
    let _own = draft.original().on_property_changed(listener(ROOT.to_owned()));
    draft.commit();
    heard.take()
}

fn run_session(random: &mut Rng) {
    let (original, mut made) = (trip(), Vec::new());
    let draft = Draft::new(&original);
    let is_changed = LiveData::computed({
        let draft = draft.clone();
        move || draft.is_changed()
    });
    for _ in 0..10 {
        // The record of the original keeps the models that it lets go of, which the draft may still hold.
        let (base, mut handles) = (fields(&original), stops(&original));
        let mut theirs = base.clone();
        assert_eq!(fields(&draft), base);
        for _ in 0..random.usize(..8) {
            if random.u8(..4) == 0 {
                edit(&original, random, &mut made);
                theirs.extend(fields(&original));
                handles.extend(stops(&original));
            } else {
                let before = fields(&original);
                edit(&draft, random, &mut made);
                assert_eq!(fields(&original), before, "an edit of the draft touched the original");
            }
            assert_eq!(is_changed.get(), fields(&draft) != base);
        }

        let (before, ours, copies) = (fields(&original), fields(&draft), stops(&draft));
        if random.u8(..3) == 0 {
            draft.revert();
            assert_eq!(fields(&original), before);
        } else {
            let notified = commit(&draft);
            let mut wanted = theirs;
            wanted.extend(ours.into_iter().filter(|(field, value)| base.get(field) != Some(value)));
            let differing = before.iter().filter(|(field, value)| wanted[*field] != **value);
            let differing: Vec<_> = differing.map(|(field, _)| field.clone()).collect();
            assert_eq!(Vec::from_iter(BTreeSet::from_iter(notified.clone())), differing);
            assert_eq!(notified.len(), differing.len(), "a field was notified twice");
            assert_eq!(fields(&original), reachable(wanted));
        }
        assert_eq!(fields(&draft), fields(&original));
        assert!(!is_changed.get());
        for ((town, own), copy) in stops(&original).into_iter().zip(stops(&draft).into_values()) {
            assert!(own != copy, "{town} is shared");
            assert!(handles.get(&town).is_none_or(|old| *old == own), "{town} lost its handle");
            assert!(copies.get(&town).is_none_or(|old| *old == copy), "{town} lost its copy");
            made.extend([own, copy]);
        }
        frame::run();
        binding::__private::check_invariants();
    }
    made.iter().for_each(|stop| stop.outings.set(Vec::new()));
    assert_eq!(json(&*draft), json(&original));
}

#[test]
fn random_edits_leave_the_original_alone_and_commit_only_what_differs() {
    let setting = |name, default| std::env::var(name).map_or(default, |it| it.parse().unwrap());
    let seed = setting("BINDING_SEED", 1);
    for session in 0..setting("BINDING_STEPS", 10_000) / 40 {
        println!("session {session} of seed {seed}");
        run_session(&mut Rng::with_seed(seed << 32 | session));
    }
}
