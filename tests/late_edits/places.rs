//! What becomes of a waiting edit when its place changes.

use binding::frame;
use binding::prelude::*;
use binding_views::prelude::*;

use crate::support::{Address, List, PersonModel, address, field, leave, person, type_in};

bind! {
    struct Form(chosen: ObservableField<PersonModel>);

    <Column>
        <EditText id=name text<=>{late chosen.name} />
        <EditText id=age text<=>{late chosen.age} />
        <EditText id=city text<=>{late chosen.home.city} />
    </Column>
}

fn form_of(person: &PersonModel) -> Form {
    Form::inflate(ObservableField::new(person.clone()))
}

#[test]
fn a_new_value_in_the_model_replaces_the_edit() {
    for has_frame in [true, false] {
        let ada = person("Ada");
        let form = form_of(&ada);
        type_in(&form.name, "Ann");
        ada.name.set("Loaded".to_owned());
        if has_frame {
            frame::run();
            assert_eq!(form.name.text(), "Loaded");
        }
        leave(&form.name);
        assert_eq!([ada.name.get(), form.name.text()], ["Loaded"; 2]);
    }
}

#[test]
fn invalidate_all_wipes_the_edit() {
    let ada = person("Ada");
    let form = form_of(&ada);
    type_in(&form.name, "Ann");
    form.invalidate_all();
    leave(&form.name);
    assert_eq!([ada.name.get(), form.name.text()], ["Ada"; 2]);
}

#[test]
fn an_edit_goes_to_its_own_model_when_the_place_turns_to_an_equal_one() {
    for has_frame in [true, false] {
        let (ada, twin) = (person("Ada"), person("Ada"));
        let form = form_of(&ada);
        type_in(&form.name, "Ann");
        type_in(&form.city, "Bern");
        type_in(&form.age, "200");
        form.chosen().set(twin.clone());
        if has_frame {
            frame::run();
        } else {
            binding::commit_edits();
        }
        assert_eq!([ada.name.get(), ada.home.get().city], ["Ann", "Bern"]);
        [&form.name, &form.city, &form.age].into_iter().for_each(leave);
        assert_eq!([twin.name.get(), twin.home.get().city], ["Ada", ""]);
        assert_eq!([form.name.text(), form.city.text(), form.age.text()], ["Ada", "", "0"]);
        assert_eq!((ada.age.get(), form.has_refused_edits()), (0, false));
    }
}

#[test]
fn a_key_between_the_turn_and_its_frame_is_not_written_to_the_new_model() {
    let (form, bo) = (form_of(&person("Ada")), person("Bo"));
    form.chosen().set(bo.clone());
    form.name.perform_edit("Adam");
    leave(&form.name);
    assert_eq!([bo.name.get(), form.name.text()], ["Bo"; 2]);
}

#[test]
fn an_edit_is_not_written_at_another_index() {
    bind! { struct Names(names: Vec<String>, at: usize = 0); <EditText text<=>{late names[at]} /> }
    let form = Names::inflate(vec![String::new(); 2]);
    type_in(form.root(), "Ada");
    form.set_at(1);
    leave(form.root());
    assert_eq!(form.names(), [""; 2]);
    type_in(form.root(), "Bo");
    leave(form.root());
    assert_eq!(form.names(), ["", "Bo"]);
}

#[test]
fn an_edit_through_a_pattern_is_not_written_to_the_next_record() {
    bind! {
        struct Chosen(chosen: Option<Address>);
        <Column> if let Some(home) = chosen { <EditText text<=>{late home.city} /> } </Column>
    }
    let form = Chosen::inflate(Some(address("Bern")));
    let city = field(form.root(), 0);
    type_in(&city, "Basel");
    leave(&city);
    assert_eq!(form.chosen(), Some(address("Basel")));
    type_in(&city, "Biel");
    form.set_chosen(Some(address("Oslo")));
    leave(&city);
    assert_eq!((form.chosen(), city.text().as_str()), (Some(address("Oslo")), "Oslo"));
}

bind! {
    struct Tags(tags: ObservableList<String>);
    <List items={tags}> |tag| <EditText text<=>{late tag} /> </List>
}

fn tags() -> Tags {
    Tags::inflate(["a", "a", "c"].map(String::from).into_iter().collect())
}

#[test]
fn a_recycled_row_commits_to_the_item_that_it_had() {
    let form = tags();
    let row = form.root().row(0);
    let tag = field(row.container(), 0);
    type_in(&tag, "x");
    row.bind(1);
    leave(&tag);
    assert_eq!(tag.text(), "a");
    type_in(&tag, "y");
    row.unbind();
    assert_eq!(form.tags().to_vec(), ["x", "y", "c"]);
}

#[test]
fn an_edit_follows_its_item_and_ends_with_it() {
    let form = tags();
    let row = form.root().row(0);
    let tag = field(row.container(), 0);
    type_in(&tag, "x");
    form.tags().insert(0, "new".to_owned());
    frame::run();
    leave(&tag);
    assert_eq!(form.tags().to_vec(), ["new", "x", "a", "c"]);

    row.bind(2);
    type_in(&tag, "y");
    form.tags().remove(2);
    frame::run();
    row.bind(2);
    leave(&tag);
    assert_eq!(form.tags().to_vec(), ["new", "x", "c"]);
    assert_eq!(tag.text(), "c");
}
