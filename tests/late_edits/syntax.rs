//! `late` as a keyword before each kind of place, and as a user's own name.

use binding::prelude::*;
use binding_views::prelude::*;

use crate::support::{PersonModel, cents, field, leave, person, type_in};

#[test]
fn a_variable_may_be_named_late() {
    bind! {
        struct Form(late: f64 = 1.0);
        <Column>
            <EditText text<=>{late} />
            <EditText text<=>{late with cents()} />
            <EditText text<=>{late late} />
            <TextView id=double text={late * 2.0} />
        </Column>
    }
    let form = Form::inflate();
    for (index, text, stored) in [(0, "2", 2.0), (1, "3", 3.0), (2, "4", 3.0)] {
        type_in(&field(form.root(), index), text);
        assert_eq!(form.late(), stored);
    }
    leave(&field(form.root(), 2));
    assert_eq!(form.double.text(), "8");
}

#[derive(Clone)]
struct App(PersonModel);

impl App {
    fn current(&self) -> PersonModel {
        self.0.clone()
    }

    fn years(&self) -> u8 {
        self.0.age.get()
    }

    fn set_years(&self, years: u8) {
        self.0.age.set(years);
    }
}

#[test]
fn every_kind_of_place_can_be_late() {
    bind! {
        struct Form(
            app: App,
            friend: Option<PersonModel>,
            is_off: bool = true,
            boxed: Box<u8> = Box::new(0),
            scores: ObservableMap<String, u8> = ObservableMap::new(),
        );
        <Column>
            <EditText text<=>{late !is_off} />
            <EditText text<=>{late *boxed} />
            <EditText text<=>{late app.current().name} />
            <EditText text<=>{late app.years()} />
            <EditText text<=>{late friend?.name} />
            <EditText text<=>{late scores["Ada"]} />
        </Column>
    }
    let (ada, bo) = (person("Ada"), person("Bo"));
    let form = Form::inflate(App(ada.clone()), Some(bo.clone()));
    let stored = || {
        let scores = form.scores().len();
        let (name, age, friend) = (ada.name.get(), ada.age.get(), bo.name.get());
        format!("{} {} {name} {age} {friend} {scores}", form.is_off(), form.boxed())
    };
    for (index, text) in ["true", "7", "Ann", "36", "Bob", "3"].into_iter().enumerate() {
        type_in(&field(form.root(), index), text);
    }
    assert_eq!(stored(), "true 0 Ada 0 Bo 0");
    binding::commit_edits();
    assert_eq!(stored(), "false 7 Ann 36 Bob 1");
}
