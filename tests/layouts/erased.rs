use binding::prelude::*;

use crate::recording::Widget;

bind! { struct Counter(count: i64 = 0); <Widget number={count} /> }
bind! { struct Title(title: String = "none"); <Widget text={title} /> }

#[test]
fn layouts_of_different_types_are_held_and_driven_together() {
    let all: Vec<Box<dyn Binding>> = vec![Box::new(Counter::inflate()), Box::new(Title::inflate())];
    let set: Vec<_> =
        all.iter().map(|it| it.set_variable(Counter::BR.count, 4_i64).is_ok()).collect();
    assert_eq!(set, [true, false]);
    all[0].execute_pending_bindings();
    assert_eq!(all[0].root().downcast_ref::<Widget>().unwrap().number(), 4);
}

#[test]
fn setting_a_variable_by_id_says_what_was_wrong() {
    let counter = Counter::inflate();
    let error = |result: Result<(), binding::SetVariableError>| result.unwrap_err().to_string();
    assert_eq!(
        error(counter.set_variable(Title::BR.title, 1)),
        "the layout has no variable `title`"
    );
    assert_eq!(
        error(counter.set_variable(Counter::BR.count, true)),
        "the variable `count` takes a `i64`, but the value is a `bool`"
    );
    assert_eq!(counter.count(), 0);
}
