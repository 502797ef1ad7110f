use std::collections::HashMap;

use binding::prelude::*;
use binding::{Draft, Form, frame};
use binding_views::prelude::*;

use crate::strings;
use crate::trip::{nested_stops, not_empty, stop, trip};

#[test]
fn a_rule_keeps_the_value_and_describes_it_and_a_layout_follows() {
    bind! {
        struct Screen(trip: crate::trip::TripModel);
        <Column>
            <EditText id=name text<=>{trip.name} />
            <TextView id=error text={trip.errors().name ?? "fine"} />
            <Button id=save enabled={trip.is_valid()} />
        </Column>
    }
    let screen = Screen::inflate(trip());
    assert_eq!((screen.error.text().as_str(), screen.save.enabled()), ("fine", true));
    screen.name.perform_edit("");
    frame::run();
    assert_eq!(screen.trip().name.get(), "");
    assert_eq!((screen.error.text().as_str(), screen.save.enabled()), ("required", false));
}

#[test]
fn validity_goes_through_every_kind_of_nested_field_and_errors_do_not() {
    let trip = trip();
    let is_valid = LiveData::computed({
        let trip = trip.clone();
        move || trip.is_valid()
    });
    for nested in nested_stops(&trip) {
        assert!(is_valid.get());
        nested.outings.set(vec![stop("")]);
        assert_eq!((is_valid.get(), trip.errors().name), (false, None));
        nested.outings.get()[0].town.set("Thun".into());
    }
    trip.stops.push(stop(""));
    assert!(!is_valid.get());
    trip.stops.pop();
    assert!(is_valid.get());
}

#[test]
fn models_that_hold_each_other_are_each_checked_once() {
    let (a, b) = (stop("A"), stop("B"));
    a.outings.set(vec![b.clone(), a.clone()]);
    b.outings.set(vec![a.clone()]);
    assert!(a.is_valid() && a.submit());
    b.town.set(String::new());
    assert!(!a.is_valid() && !b.can_save());
    [a, b].iter().for_each(|it| it.outings.set(Vec::new()));
}

#[test]
fn a_chain_of_any_length_is_checked_and_drafted() {
    let chain: Vec<_> = (0..20_000).map(|_| stop("A")).collect();
    chain.windows(2).for_each(|pair| pair[0].outings.set(vec![pair[1].clone()]));
    assert!(chain[0].is_valid());
    chain[19_999].town.set(String::new());
    let draft = Draft::new(&chain[0]);
    assert!(!draft.is_valid());

    // A plain drop of such a chain would recurse, in any program.
    chain.iter().for_each(|stop| stop.outings.set(Vec::new()));
    let mut copies = vec![(*draft).clone()];
    while let Some(next) = copies.last().unwrap().outings.update(Vec::pop) {
        copies.push(next);
    }
    assert_eq!(copies.len(), 20_000);
    copies.windows(2).for_each(|pair| assert!(pair[0] != pair[1]));
}

#[derive(Bindable, Default)]
struct Stay {
    #[bindable(validate = |day| if *day > 0 { Ok(()) } else { Err("no such day") })]
    start: u8,
    #[bindable(validate = at_most(31), validate_with_model = Self::is_after_start)]
    end: u8,
}

fn at_most(limit: u8) -> impl Fn(&u8) -> Result<(), String> {
    move |value| if *value <= limit { Ok(()) } else { Err(format!("at most {limit}")) }
}

impl Stay {
    fn is_after_start(end: &u8, stay: &StayModel) -> Result<(), &'static str> {
        if *end > stay.start.get() { Ok(()) } else { Err("before the start") }
    }
}

#[test]
fn a_rule_over_two_fields_follows_both_and_its_message_belongs_to_one() {
    let stay = Stay { start: 3, end: 5 }.into_model();
    assert_eq!(stay.errors(), StayModelErrors::default());
    stay.start.set(9);
    assert_eq!(
        stay.errors(),
        StayModelErrors { start: None, end: Some("before the start".into()) }
    );
    stay.end.set(10);
    assert!(stay.is_valid());
}

#[test]
fn the_first_broken_rule_gives_the_message() {
    let stay = Stay { start: 50, end: 40 }.into_model();
    assert_eq!(stay.errors().end.unwrap(), "at most 31");
}

#[test]
fn a_message_from_resources_follows_the_language() {
    #[derive(Bindable, Default)]
    struct Guest {
        #[bindable(validate = |name| not_empty(name).map_err(|_| strings::required()))]
        name: String,
    }
    let guest = GuestModel::default();
    assert_eq!(guest.errors().name.unwrap(), "Required");
    strings::set_locale("de");
    assert_eq!(guest.errors().name.unwrap(), "Pflichtfeld");
}

#[test]
fn a_rule_on_a_collection_gets_the_plain_one() {
    #[derive(Bindable, Default)]
    struct Basket {
        #[bindable(list, validate = |items: &[u8]| if items.is_empty() { Err("empty") } else { Ok(()) })]
        items: Vec<u8>,
        #[bindable(map, validate = |notes| if notes.len() > 1 { Err("one note") } else { Ok(()) })]
        notes: HashMap<u8, String>,
    }
    let basket = BasketModel::default();
    assert_eq!((basket.errors().items.as_deref(), basket.errors().notes), (Some("empty"), None));
    basket.items.push(1);
    basket.notes.extend([(1, String::new()), (2, String::new())]);
    assert_eq!((basket.errors().items, basket.errors().notes.as_deref()), (None, Some("one note")));
}

#[test]
fn a_condition_exempts_a_field_with_the_models_in_it() {
    #[derive(Bindable, Default)]
    struct Order {
        is_gift: bool,
        #[bindable(validate = not_empty, validate_if = |order| order.is_gift.get())]
        greeting: String,
        #[bindable(skip, nested, validate_if = |order| order.is_gift.get())]
        address: crate::trip::StopModel,
    }
    let order = OrderModel::default();
    assert!(order.submit() && order.errors().greeting.is_none());
    order.is_gift.set(true);
    assert_eq!(order.address.checks().town.shown_error(), None);
    order.greeting.set("Hello".into());
    assert!(!order.is_valid());
    order.address.town.set("Bern".into());
    assert!(order.is_valid());
}

#[test]
fn a_rule_may_ask_about_its_own_form() {
    #[derive(Bindable, Default)]
    struct Pair {
        #[bindable(validate = not_empty)]
        first: String,
        #[bindable(validate_with_model = |_, pair| pair.errors().first.map_or(Ok(()), |_| Err("first that")))]
        second: String,
    }
    let pair = PairModel::default();
    assert_eq!(pair.errors().second.as_deref(), Some("first that"));
    pair.first.set("x".into());
    assert!(pair.is_valid() && pair.errors() == PairModelErrors::default());
}

#[test]
fn generic_structs_and_models_with_no_options_nest() {
    #[derive(Bindable, Default)]
    struct Plain {
        count: u8,
    }
    #[derive(Bindable)]
    #[bindable(draft)]
    struct Tree<T: Default + PartialEq + 'static> {
        #[bindable(validate = |value| if *value == T::default() { Err("unset") } else { Ok(()) })]
        value: T,
        #[bindable(list, nested)]
        children: Vec<TreeModel<T>>,
    }
    #[derive(Bindable)]
    struct Page<M: Form> {
        #[bindable(skip, nested)]
        content: M,
    }
    let leaf = Tree { value: 0, children: vec![] }.into_model();
    let tree = Tree { value: 1, children: vec![leaf.clone()] }.into_model();
    assert!(!Page { content: tree.clone() }.into_model().is_valid());
    assert!(Page { content: PlainModel::default() }.into_model().is_valid());

    let draft = Draft::new(&tree);
    draft.children.first().unwrap().value.set(2);
    draft.commit();
    assert!(tree.is_valid() && leaf.value.get() == 2);
}

#[test]
fn a_model_keeps_its_own_methods_of_the_names_that_forms_use() {
    #[derive(Bindable, Default)]
    struct Login {
        #[bindable(validate = not_empty)]
        user: String,
    }
    impl LoginModel {
        fn submit(&self) -> &'static str {
            "own"
        }
    }
    let login = LoginModel::default();
    assert_eq!((login.submit(), Form::submit(&login)), ("own", false));
}

#[test]
fn rules_do_not_keep_their_model_alive() {
    let trip = trip();
    let (remote, check) = (Remote::new(trip.clone()), trip.checks().name.clone());
    assert!(trip.is_valid() && trip.errors().name.is_none());
    drop(trip);
    assert!(remote.post(|_| {}).is_err());
    assert_eq!(check.error(), None);
}
