//! The user's spelling, once the edit has committed.

use binding::prelude::*;
use binding_views::prelude::*;

use crate::support::{cents, leave, type_in};

bind! {
    struct Prices(price: f64 = 1.0);

    <Column>
        <EditText id=eager text<=>{price with cents().tidying()} />
        <EditText id=waiting text<=>{late price with cents().tidying()} />
        <EditText id=plain text<=>{price with cents()} />
        <EditText id=plain_waiting text<=>{late price with cents()} />
    </Column>
}

#[test]
fn text_is_tidied_at_each_kind_of_commit_and_never_before() {
    let commits: [fn(&EditText); 2] = [EditText::perform_leave, EditText::perform_submit];
    for (commit, index) in commits.into_iter().flat_map(|commit| [(commit, 0), (commit, 1)]) {
        let form = Prices::inflate();
        let field = [&form.eager, &form.waiting][index];
        for text in ["3", "3.", "3.5"] {
            type_in(field, text);
            assert_eq!(field.text(), text);
        }
        commit(field);
        binding::frame::run();
        assert_eq!((form.price(), field.text().as_str()), (3.5, "3.50"));
    }
}

#[test]
fn another_spelling_of_the_same_value_is_tidied_too() {
    let form = Prices::inflate();
    for field in [&form.eager, &form.waiting] {
        type_in(field, "01");
        leave(field);
        assert_eq!(field.text(), "1.00");
    }
}

#[test]
fn without_tidying_the_spelling_stays() {
    let form = Prices::inflate();
    for (field, text) in [(&form.plain, "3.5"), (&form.plain_waiting, "4.5")] {
        type_in(field, text);
        leave(field);
        assert_eq!([field.text(), form.price().to_string()], [text; 2]);
    }
}

#[test]
fn a_refused_edit_stays_as_typed() {
    let form = Prices::inflate();
    for field in [&form.eager, &form.waiting] {
        type_in(field, "3.5x");
        leave(field);
        assert_eq!((form.price(), field.text().as_str()), (1.0, "3.5x"));
    }
}

#[test]
fn a_save_while_the_user_types_tidies_nothing() {
    let form = Prices::inflate();
    for field in [&form.eager, &form.waiting] {
        type_in(field, "3.");
        binding::commit_edits();
        binding::frame::run();
        assert_eq!(field.text(), "3.");
        field.perform_leave();
        binding::frame::run();
        assert_eq!(field.text(), "3.00");
    }
}
