//! A form knows of the edits that never reached it.

use std::collections::HashMap;

use binding::prelude::*;
use binding::{Draft, Form, frame};
use binding_views::prelude::*;
use binding_views::{AsView, Kind, View};

use crate::trip::{StopModel, TripModel, stop, trip};

fn fields(view: &View) -> Vec<EditText> {
    match view.kind() {
        Kind::EditText(field) => vec![field],
        _ => view.children().iter().flat_map(fields).collect(),
    }
}

#[derive(Clone, Default, PartialEq)]
struct Size {
    width: u8,
}

impl Size {
    fn double(&self) -> u8 {
        self.width * 2
    }

    fn set_double(&mut self, double: u8) {
        self.width = double / 2;
    }
}

#[derive(Bindable, Default)]
#[bindable(draft)]
struct Numbers {
    plain: u8,
    size: Size,
    maybe: Option<Size>,
    #[bindable(list)]
    list: Vec<u8>,
    #[bindable(map)]
    map: HashMap<u8, u8>,
    vec: Vec<Size>,
}

impl NumbersModel {
    fn plain(&self) -> u8 {
        self.plain.get()
    }

    fn set_plain(&self, value: u8) {
        self.plain.set(value);
    }
}

bind! {
    struct Inner(value: u8);
    <EditText text<=>{value} />
}

bind! {
    struct Outer(value: u8);
    <Row> <include Inner value<=>{value} /> </Row>
}

#[test]
fn a_refused_edit_stops_the_save_in_every_kind_of_place_until_it_is_mended() {
    bind! {
        struct Screen(numbers: Draft<NumbersModel>);
        <Column>
            <EditText text<=>{numbers.plain} />
            <EditText text<=>{numbers.plain()} />
            <EditText text<=>{numbers.size.width} />
            <EditText text<=>{numbers.size.double()} />
            <EditText text<=>{numbers.maybe?.width} />
            <EditText text<=>{numbers.list[0]} />
            <EditText text<=>{numbers.map[1]} />
            <EditText text<=>{numbers.vec[0].width} />
            for item in numbers.list { <EditText text<=>{item} /> }
            for (_, item) in numbers.map { <EditText text<=>{item} /> }
            for size in numbers.vec { <EditText text<=>{size.width} /> }
            if let Some(size) = numbers.maybe { <EditText text<=>{size.width} /> }
            <include Outer value<=>{numbers.plain} />
            <Button id=save enabled={numbers.can_save()} />
        </Column>
    }
    let (maybe, map) = (Some(Size::default()), HashMap::from([(1, 0)]));
    let plain =
        Numbers { maybe, map, list: vec![0], vec: vec![Size::default()], ..Numbers::default() };
    let original = plain.into_model();
    let screen = Screen::inflate(Draft::new(&original));
    for index in 0..13 {
        for (text, can_save) in [("x", false), ("2", true)] {
            fields(&screen.root().as_view())[index].perform_edit(text);
            frame::run();
            assert_eq!(screen.save.enabled(), can_save, "field {index} with {text}");
            assert!(original.can_save());
        }
    }
}

bind! {
    struct Stops(trip: TripModel);
    <Column> for stop in trip.stops { <EditText text<=>{stop.nights} /> } </Column>
}

#[test]
fn a_refusal_in_a_nested_model_shows_at_its_own_field_and_leaves_the_rules_alone() {
    let (trip, other) = (trip(), trip());
    let screen = Stops::inflate(trip.clone());
    fields(&screen.root().as_view())[1].perform_edit("31");
    assert!(trip.is_valid() && !trip.can_save() && other.can_save());
    let shown = trip.stops.iter().map(|stop| stop.checks().nights.shown_error());
    assert_eq!(shown.collect::<Vec<_>>(), [None, Some("must be from 0 to 30".into())]);
    assert_eq!(trip.checks().stops.error(), None);
}

#[test]
fn a_refusal_ends_with_its_view() {
    let trip = trip();
    let screen = Stops::inflate(trip.clone());
    fields(&screen.root().as_view())[0].perform_edit("x");
    drop(screen);
    assert!(trip.can_save());
}

bind! {
    struct Twice(stop: StopModel);
    <Column>
        <EditText id=first text<=>{stop.nights} />
        <include Outer value<=>{stop.nights} />
    </Column>
}

#[test]
fn a_refusal_ends_when_its_view_turns_to_another_model() {
    let (old, new) = (stop("A"), stop("B"));
    let screen = Twice::inflate(old.clone());
    fields(&screen.root().as_view()).iter().for_each(|field| field.perform_edit("x"));
    screen.set_stop(new.clone());
    frame::run();
    assert!(old.can_save() && new.can_save());
}

#[test]
fn each_view_of_one_field_has_its_own_refusal() {
    let screen = Twice::inflate(stop("A"));
    fields(&screen.root().as_view()).iter().for_each(|field| field.perform_edit("x"));
    screen.first.perform_edit("0");
    frame::run();
    assert!(!screen.stop().can_save());
}

#[test]
fn a_revert_wipes_refused_edits_though_the_value_stays() {
    let draft = Draft::new(&stop("A"));
    let screen = Twice::inflate((*draft).clone());
    let fields = fields(&screen.root().as_view());
    fields.iter().for_each(|field| field.perform_edit("x"));
    frame::run();
    draft.revert();
    assert!(draft.can_save());
    frame::run();
    assert_eq!(fields.iter().map(EditText::text).collect::<Vec<_>>(), ["0", "0"]);
    assert!(!screen.has_refused_edits());
}
