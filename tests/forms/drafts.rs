use std::cell::RefCell;
use std::rc::Rc;

use binding::prelude::*;
use binding::{Draft, Form, frame};
use binding_views::prelude::*;

use crate::trip::{TripModel, json, nested_stops, stop, trip};

#[test]
fn a_layout_edits_a_draft_and_follows_it_through_a_revert_and_a_commit() {
    bind! {
        struct Screen(draft: Draft<TripModel>);
        <Column>
            <EditText id=town text<=>{draft.home.town} />
            <TextView id=error text={draft.home.checks().town.shown_error() ?? ""} />
            <Button id=apply enabled={draft.is_changed() && draft.can_save()} on_click={draft.commit} />
            <Button id=undo on_click={draft.revert} />
        </Column>
    }
    let trip = trip();
    let screen = Screen::inflate(Draft::new(&trip));
    let state = || {
        frame::run();
        (screen.town.text(), screen.error.text(), screen.apply.enabled(), trip.home.town.get())
    };
    screen.town.perform_edit("");
    assert_eq!(state(), ("".into(), "required".into(), false, "Zug".into()));
    screen.undo.perform_click();
    assert_eq!(state(), ("Zug".into(), "".into(), false, "Zug".into()));
    screen.town.perform_edit("Baar");
    assert_eq!(state(), ("Baar".into(), "".into(), true, "Zug".into()));
    screen.apply.perform_click();
    assert_eq!(state(), ("Baar".into(), "".into(), false, "Baar".into()));
}

#[test]
fn a_value_that_is_changed_back_is_no_change() {
    let draft = Draft::new(&trip());
    for nested in nested_stops(&draft) {
        nested.nights.set(1);
        assert!(draft.is_changed());
        nested.nights.set(0);
        assert!(!draft.is_changed());
    }
    let entry = draft.by_day.remove(&1).unwrap();
    assert!(draft.is_changed());
    draft.by_day.insert(1, entry);
    draft.original().name.set("Jura".into());
    assert!(!draft.is_changed());
}

#[test]
fn a_model_that_is_held_twice_or_in_a_circle_is_copied_once() {
    let (a, b) = (stop("A"), stop("B"));
    a.outings.set(vec![b.clone(), b.clone()]);
    b.outings.set(vec![a.clone()]);
    let draft = Draft::new(&a);
    let copies = draft.outings.get();
    assert!(
        copies[0] == copies[1] && copies[0] != b && copies[0].outings.get() == [(*draft).clone()]
    );

    let new = stop("C");
    new.outings.set(vec![(*draft).clone()]);
    copies[0].outings.set(vec![new.clone()]);
    draft.commit();
    let added = b.outings.get()[0].clone();
    assert!(added != new && added.town.get() == "C" && added.outings.get() == [a.clone()]);
    [added, new].iter().for_each(|it| it.outings.set(Vec::new()));
}

#[test]
fn an_item_that_was_edited_and_then_removed_is_left_as_it_was() {
    let trip = trip();
    let (draft, bern) = (Draft::new(&trip), trip.stops.first().unwrap());
    draft.stops.remove(0).town.set("Thun".into());
    draft.commit();
    assert_eq!((trip.stops.len(), bern.town.get().as_str()), (1, "Bern"));
}

#[test]
fn a_listener_of_the_original_sees_the_whole_commit_and_the_draft_takes_its_correction() {
    let trip = trip();
    let (draft, seen) = (Draft::new(&trip), Rc::new(RefCell::new(Vec::new())));
    let (model, log, again) = (trip.clone(), Rc::clone(&seen), draft.clone());
    let _listener = trip.on_property_changed(move |_| {
        log.borrow_mut().push(model.home.nights.get());
        model.name.set(model.name.get().to_uppercase());
        again.commit();
    });
    draft.name.set("Jura".into());
    draft.home.nights.set(3);
    draft.commit();
    assert_eq!((seen.take(), draft.name.get().as_str()), (vec![3, 3], "JURA"));
    assert!(!draft.is_changed());
}

#[test]
fn two_drafts_of_one_model_each_commit_their_own_fields() {
    let trip = trip();
    let (first, second) = (Draft::new(&trip), Draft::new(&trip));
    first.name.set("Jura".into());
    second.stops.push(stop("Thun"));
    first.commit();
    second.commit();
    assert_eq!((trip.name.get().as_str(), trip.stops.len()), ("Jura", 3));
    assert_eq!(json(&*second), json(&trip));
}

#[test]
fn a_draft_of_a_draft_commits_into_that() {
    let trip = trip();
    let outer = Draft::new(&trip);
    let inner = Draft::new(&outer.stops.first().unwrap());
    inner.nights.set(2);
    inner.commit();
    assert!(outer.is_changed() && trip.stops.first().unwrap().nights.get() == 0);
}

#[test]
fn a_value_that_cannot_be_compared_is_changed_once_it_is_written() {
    #[derive(Clone)]
    struct Opaque(u8);
    #[derive(Bindable)]
    #[bindable(draft)]
    struct Reading {
        #[bindable(always)]
        raw: Opaque,
        level: f64,
        #[bindable(list)]
        history: Vec<f64>,
    }
    let reading = Reading { raw: Opaque(0), level: f64::NAN, history: vec![f64::NAN] }.into_model();
    let draft = Draft::new(&reading);
    assert!(!draft.is_changed());
    reading.assign(Reading { raw: Opaque(1), level: 1.0, history: vec![] });
    draft.commit();
    assert_eq!((reading.raw.get().0, reading.level.get(), reading.history.len()), (1, 1.0, 0));
    assert!(!draft.is_changed() && draft.raw.get().0 == 1);

    draft.raw.set(Opaque(2));
    assert!(draft.is_changed());
    draft.commit();
    assert!(!draft.is_changed() && reading.raw.get().0 == 2);
}

#[test]
fn a_handle_that_is_not_nested_is_shared() {
    #[derive(Bindable)]
    #[bindable(draft)]
    struct Ticket {
        trip: TripModel,
    }
    let ticket = Ticket { trip: trip() }.into_model();
    assert!(Draft::new(&ticket).trip.get() == ticket.trip.get());
}

#[test]
fn a_view_model_can_nest_its_draft() {
    #[derive(Bindable)]
    struct Editor {
        #[bindable(skip, nested)]
        draft: Draft<TripModel>,
    }
    let editor = Editor { draft: Draft::new(&trip()) }.into_model();
    assert!(editor.can_save());
    editor.draft.home.town.set(String::new());
    assert!(!editor.can_save());
}

#[test]
fn a_lenient_draft_lets_stored_values_pass_until_they_are_changed() {
    let trip = trip();
    trip.home.town.set(String::new());
    let draft = Draft::lenient(&trip);
    assert!(draft.is_valid() && !Draft::new(&trip).is_valid() && !trip.is_valid());
    draft.name.set(String::new());
    assert!(!draft.is_valid());
    draft.revert();
    draft.stops.push(stop(""));
    assert!(!draft.is_valid(), "a new model has no stored value");
    draft.stops.pop();

    draft.home.town.set("Zug".into());
    draft.commit();
    draft.home.town.set(String::new());
    assert!(!draft.is_valid(), "the stored value is another by now");
}

#[test]
fn a_lenient_draft_asks_no_slow_rule_about_a_stored_value_but_keeps_the_rules_over_several_fields()
{
    #[derive(Bindable)]
    #[bindable(draft)]
    struct Booking {
        #[bindable(validate_async = async |_| Err("taken"))]
        room: u8,
        start: u8,
        #[bindable(validate_with_model = |end, it| if *end > it.start.get() { Ok(()) } else { Err("early") })]
        end: u8,
    }
    let draft = Draft::lenient(&Booking { room: 1, start: 1, end: 2 }.into_model());
    assert!(draft.can_save());
    draft.start.set(5);
    draft.room.set(2);
    assert!(draft.errors().end.is_some() && draft.is_pending());
}
