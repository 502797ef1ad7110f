//! When a user sees a field's error.

use binding::prelude::*;
use binding::{Check, Form, frame};
use binding_views::prelude::*;

use crate::trip::{TripModel, not_empty, stop, trip};

#[derive(Bindable, Default)]
struct Address {
    #[bindable(validate = not_empty)]
    country: String,
    #[bindable(validate = not_empty)]
    city: String,
    #[bindable(validate = |code| if code.len() == 4 { Ok(()) } else { Err("four digits") })]
    code: String,
}

impl AddressModel {
    fn post_code(&self) -> String {
        self.code.get()
    }

    fn set_post_code(&self, code: String) {
        self.code.set(code);
    }
}

bind! {
    struct Field(value: String, check: Check = Check::default());
    <Column>
        <EditText id=input text<=>{value} />
        <TextView id=error text={check.shown_error() ?? ""} />
    </Column>
}

bind! {
    struct Screen(address: AddressModel);
    <Column>
        <include Field id=country value<=>{address.country} check={address.checks().country} />
        <include Field id=city value<=>{address.city} check={address.checks().city} />
        <include Field id=code value<=>{address.post_code()} check={address.checks().code} />
    </Column>
}

fn shown(screen: &Screen) -> [String; 3] {
    frame::run();
    [&screen.country, &screen.city, &screen.code].map(|field| field.error.text())
}

#[test]
fn a_fresh_form_shows_none_an_edited_field_its_own_and_a_submit_all() {
    let screen = Screen::inflate(AddressModel::default());
    assert_eq!(shown(&screen), ["", "", ""]);
    screen.code.input.perform_edit("1");
    assert_eq!(shown(&screen), ["", "", "four digits"]);
    screen.city.input.perform_edit("B");
    screen.city.input.perform_edit("");
    assert_eq!(shown(&screen), ["", "required", "four digits"]);
    assert!(!screen.address().submit());
    assert_eq!(shown(&screen), ["required", "required", "four digits"]);
    screen.address().hide_errors();
    assert_eq!(shown(&screen), ["", "", ""]);
}

#[test]
fn the_programs_writes_are_no_edits_even_if_an_edit_has_caused_them() {
    let address = Address { city: "Bern".into(), ..Address::default() }.into_model();
    let (screen, model) = (Screen::inflate(address.clone()), address.clone());
    let _rule = address.on_property_changed(move |id| {
        if id == Address::BR.country {
            model.city.set(String::new());
        }
    });
    address.code.set("1".into());
    screen.country.input.perform_edit("Peru");
    assert_eq!(shown(&screen), ["", "", ""]);
    address.checks().city.show_error();
    assert_eq!(shown(&screen), ["", "required", ""]);
}

#[test]
fn an_edit_counts_though_nothing_had_asked_for_the_errors_yet() {
    bind! {
        struct Bare(address: AddressModel);
        <EditText text<=>{address.code} />
    }
    let bare = Bare::inflate(AddressModel::default());
    bare.root().perform_edit("1");
    assert_eq!(bare.address().checks().code.shown_error().unwrap(), "four digits");
}

#[test]
fn a_submit_shows_the_errors_of_nested_models_but_not_of_one_that_is_added_later() {
    let trip: TripModel = trip();
    let (before, after) = (stop(""), stop(""));
    trip.stops.push(before.clone());
    trip.submit();
    trip.stops.push(after.clone());
    assert_eq!([before, after].map(|it| it.checks().town.shown_error().is_some()), [true, false]);
}
