//! `late` inside an included layout, and on its variable.

use binding::frame;
use binding::prelude::*;
use binding_views::prelude::*;

use crate::support::{Address, PersonModel, cents, field, leave, person, type_in};

bind! { struct Eager(value: String); <EditText text<=>{value} /> }
bind! { struct Labelled(value: String); <EditText text<=>{late value} /> }
bind! { struct AroundEager(value: String); <Column> <include Eager value<=>{value} /> </Column> }
bind! { struct AroundLate(value: String); <Column> <include Labelled value<=>{value} /> </Column> }

bind! {
    struct Form(person: PersonModel);

    <Column>
        <include Labelled id=inside value<=>{person.name} />
        <include Eager id=outside value<=>{late person.name} />
        <include Labelled id=both value<=>{late person.name} />
        <include AroundLate id=far_inside value<=>{person.name} />
        <include AroundEager id=far_outside value<=>{late person.name} />
    </Column>
}

/// Runs `case` for each place at which `late` can stand, with a model named Ada.
fn for_each_field(case: impl Fn(Form, &EditText, &PersonModel)) {
    for index in 0..5 {
        let ada = person("Ada");
        let form = Form::inflate(ada.clone());
        let name = match index {
            3 => field(form.far_inside.root(), 0),
            4 => field(form.far_outside.root(), 0),
            _ => field(form.root(), index),
        };
        println!("field {index}");
        type_in(&name, "An");
        type_in(&name, "Ann");
        assert_eq!([ada.name.get(), name.text()], ["Ada", "Ann"]);
        case(form, &name, &ada);
    }
}

#[test]
fn the_field_commits_through_every_include() {
    for_each_field(|_form, name, ada| {
        name.perform_leave();
        assert_eq!(ada.name.get(), "Ann");
    });
}

#[test]
fn commit_edits_and_a_drop_reach_through_them_too() {
    for_each_field(|_form, _, ada| {
        binding::commit_edits();
        assert_eq!(ada.name.get(), "Ann");
    });
    for_each_field(|form, _, ada| {
        drop(form);
        assert_eq!(ada.name.get(), "Ann");
    });
}

#[test]
fn the_edit_goes_to_its_own_model_when_the_includer_turns_to_another() {
    for has_frame in [true, false] {
        for_each_field(|form, name, ada| {
            let twin = person("Ada");
            form.set_person(twin.clone());
            if has_frame {
                frame::run();
            }
            leave(name);
            assert_eq!([ada.name.get(), twin.name.get(), name.text()], ["Ann", "Ada", "Ada"]);
        });
    }
}

#[test]
fn a_new_value_in_the_includers_model_replaces_the_edit() {
    for has_frame in [true, false] {
        for_each_field(|_form, name, ada| {
            ada.name.set("Loaded".to_owned());
            if has_frame {
                frame::run();
            }
            leave(name);
            assert_eq!([ada.name.get(), name.text()], ["Loaded"; 2]);
        });
    }
}

#[test]
fn a_commit_during_a_frame_is_no_echo_for_the_includer() {
    bind! {
        struct Maybe(value: String, is_shown: bool);
        <Column> if is_shown { <EditText text<=>{late value} /> } </Column>
    }
    bind! {
        struct Outer(name: String = "Ada", is_shown: bool = true);
        <Column> <include Maybe id=inner value<=>{name} is_shown={is_shown} /> </Column>
    }
    let form = Outer::inflate();
    type_in(&field(form.inner.root(), 0), "Ann");
    form.set_is_shown(false);
    frame::run();
    assert_eq!(form.name(), "Ann");
}

#[test]
fn a_write_that_no_field_will_commit_passes_a_late_variable_at_once() {
    bind! {
        struct Home(home: Address);
        <Column>
            <EditText id=city text<=>{late home.city} />
            <CheckBox id=shown checked<=>{home.is_shown} />
        </Column>
    }
    bind! {
        struct Outer(person: PersonModel);
        <Column> <include Home id=inner home<=>{late person.home} /> </Column>
    }
    let ada = person("Ada");
    let form = Outer::inflate(ada.clone());
    type_in(&form.inner.city, "Bern");
    form.inner.shown.perform_click();
    assert_eq!(ada.home.get(), Address { city: String::new(), is_shown: true });
    frame::run();
    leave(&form.inner.city);
    assert_eq!(ada.home.get(), Address { city: "Bern".to_owned(), is_shown: true });
}

#[test]
fn the_includers_converter_tidies_when_the_field_commits() {
    bind! {
        struct Outer(price: f64 = 1.0);
        <Column> <include Eager id=inner value<=>{price with cents().tidying()} /> </Column>
    }
    let form = Outer::inflate();
    type_in(form.inner.root(), "3.5");
    assert_eq!((form.price(), form.inner.root().text().as_str()), (3.5, "3.5"));
    leave(form.inner.root());
    assert_eq!(form.inner.root().text(), "3.50");
}
