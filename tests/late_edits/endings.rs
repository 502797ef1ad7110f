//! An edit that waits when its field goes.

use binding::frame;
use binding::prelude::*;
use binding_views::AsView;
use binding_views::prelude::*;

use crate::support::{Address, PersonModel, address, field, person, type_in};

#[test]
fn dropping_or_unbinding_commits() {
    bind! { struct Form(person: PersonModel); <EditText text<=>{late person.name} /> }
    let ada = person("Ada");
    type_in(Form::inflate(ada.clone()).root(), "Ann");
    assert_eq!(ada.name.get(), "Ann");

    let form = Form::inflate(ada.clone());
    type_in(form.root(), "Bo");
    form.unbind();
    type_in(form.root(), "Cy");
    binding::commit_edits();
    assert_eq!(ada.name.get(), "Bo");
}

#[test]
fn dropping_commits_to_a_plain_item_of_a_for() {
    bind! {
        struct Tags(tags: ObservableList<String>);
        <Column> for tag in tags { <EditText text<=>{late tag} /> } </Column>
    }
    let tags: ObservableList<_> = ["a", "b"].map(String::from).into_iter().collect();
    let form = Tags::inflate(tags.clone());
    type_in(&field(form.root(), 1), "x");
    drop(form);
    assert_eq!(tags.to_vec(), ["a", "x"]);
}

#[test]
fn a_removed_branch_commits_to_the_value_that_its_condition_reads() {
    bind! {
        struct Form(one: Address, two: Address, three: Address, four: Address);
        <Column>
            if one.is_shown { <EditText text<=>{late one.city} /> }
            match two.is_shown { true => <EditText text<=>{late two.city} />, false => {} }
            if let Some(_yes) = three.is_shown.then_some(1) { <EditText text<=>{late three.city} /> }
            for _yes in four.is_shown.then_some(1) { <EditText text<=>{late four.city} /> }
        </Column>
    }
    let bern = || address("Bern");
    let form = Form::inflate(bern(), bern(), bern(), bern());
    (0..4).for_each(|index| type_in(&field(form.root(), index), "Oslo"));
    for set in [Form::set_one, Form::set_two, Form::set_three, Form::set_four] {
        set(&form, Address { is_shown: false, ..bern() });
    }
    frame::run();
    assert_eq!([form.one(), form.two(), form.three(), form.four()].map(|it| it.city), ["Oslo"; 4]);
    assert_eq!(form.root().as_view().children().len(), 0);
}

#[test]
fn a_removed_arm_or_row_commits_to_the_model_that_it_showed() {
    bind! {
        struct Form(chosen: Option<PersonModel>, all: ObservableList<PersonModel>);
        <Column>
            if let Some(person) = chosen { <EditText text<=>{late person.name} /> }
            for person in all { <EditText text<=>{late person.name} /> }
        </Column>
    }
    let (ada, bo) = (person("Ada"), person("Bo"));
    let form = Form::inflate(Some(ada.clone()), vec![bo.clone()].into());
    type_in(&field(form.root(), 0), "Ann");
    type_in(&field(form.root(), 1), "Bob");
    form.set_chosen(None);
    form.all().remove(0);
    frame::run();
    assert_eq!([ada.name.get(), bo.name.get()], ["Ann", "Bob"]);
}
