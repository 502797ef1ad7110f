use binding::prelude::*;

use crate::recording::{NO_CALLS, Widget, calls, frame};

#[derive(Bindable, Default)]
struct User {
    name: String,
    age: u8,
    is_shown: bool,
}

fn ada() -> UserModel {
    User { name: "Ada".into(), age: 36, is_shown: false }.into_model()
}

mod parts {
    use super::*;

    bind! {
        pub struct Card(title: String, mark: &'static str = ".");
        <Widget id=label text={format!("{title}{mark}")} />
    }

    bind! {
        pub struct Field(value: String);
        <Widget id=editor text<=>{value} />
    }

    bind! {
        pub struct Lines(is_long: bool);
        <merge>
            <Widget id=first text="one" />
            if is_long { <include Card title="two" /> }
        </merge>
    }
}

use parts::{Field, Lines};

bind! {
    struct Profile(user: UserModel);
    <Widget number={user.age}>
        <include parts::Card id=card title={user.name} />
    </Widget>
}

#[test]
fn an_include_is_bound_once_with_real_data() {
    calls();
    let _binding = Profile::inflate(ada());
    assert_eq!(calls(), ["new", "new", "insert 0", "text Ada.", "number 36"]);
}

#[test]
fn executing_an_include_runs_its_parent_first_and_leaves_nothing_queued() {
    let binding = Profile::inflate(ada());
    binding.card.set_mark("!");
    binding.user().assign(User { name: "Eve".into(), age: 1, is_shown: false });
    calls();
    binding.card.execute_pending_bindings();
    assert_eq!(calls(), ["number 1", "text Eve!"]);
    assert!(!binding::frame::is_pending());
}

#[test]
fn an_include_is_invalidated_and_ended_with_its_parent() {
    let binding = Profile::inflate(ada());
    binding.invalidate_all();
    assert_eq!(frame(), ["number 36", "text Ada."]);

    let card = binding.card.clone();
    drop(binding);
    card.set_mark("!");
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn a_variable_is_passed_two_way_and_converts() {
    bind! {
        struct Editing(user: UserModel);
        <Widget text={format!("{} {}", user.name, age.value_error.is_some())}>
            <include Field id=name value<=>{user.name} />
            <include Field id=age value<=>{user.age} />
        </Widget>
    }
    let user = ada();
    let binding = Editing::inflate(user.clone());
    assert_eq!(binding.root().texts(), ["Ada", "36"]);
    binding.name.editor.type_text("Eve");
    binding.age.editor.type_text("x");
    assert_eq!((user.name.get().as_str(), user.age.get()), ("Eve", 36));
    assert_eq!(frame(), ["text Eve true"]);
    user.age.set(2);
    frame();
    assert_eq!(binding.root().texts(), ["Eve", "2"]);
}

#[test]
fn an_observable_is_passed_whole_where_the_variable_is_one() {
    bind! { struct Inner(count: ObservableField<i64>, copy: i64); <Widget number<=>{count} text={copy} /> }
    bind! { struct Outer(count: ObservableField<i64>); <Widget><include Inner id=inner count={count} copy={count} /></Widget> }
    let binding = Outer::inflate(ObservableField::new(1));
    binding.inner.root().drag_to(5);
    assert_eq!((binding.count().get(), frame()), (5, vec!["text 5".to_owned()]));
}

#[test]
fn a_merges_children_join_the_including_parent_and_an_if_hides_an_include() {
    bind! {
        struct Page(user: UserModel);
        <Widget>
            <Widget text="head" />
            if user.age > 0 { <include Lines is_long={user.is_shown} /> }
            <Widget text="foot" />
        </Widget>
    }
    let user = ada();
    let binding = Page::inflate(user.clone());
    assert_eq!(binding.root().texts(), ["head", "one", "foot"]);
    user.is_shown.set(true);
    frame();
    assert_eq!(binding.root().texts(), ["head", "one", "two.", "foot"]);
    user.age.set(0);
    frame();
    assert_eq!(binding.root().texts(), ["head", "foot"]);
    assert_eq!(Lines::inflate(true).first.text(), "one");
}

#[test]
fn a_layout_may_include_itself_under_a_condition() {
    bind! {
        struct Countdown(from: i64);
        <Widget number={from}>if from > 0 { <include Countdown from={from - 1} /> }</Widget>
    }
    assert_eq!(Countdown::inflate(2).root().child(0).child(0).number(), 0);
}

bind! {
    struct Lazy(user: UserModel);
    <Widget>
        <stub parts::Card id=card when={user.is_shown} title={user.name} />
        <Widget text={card.get().is_some()} />
    </Widget>
}

#[test]
fn a_stub_is_built_on_first_need_with_the_current_values_and_follows_them() {
    let user = ada();
    let binding = Lazy::inflate(user.clone());
    user.name.set("Eve".into());
    assert_eq!(frame(), NO_CALLS);
    assert!(binding.card.get().is_none());

    user.is_shown.set(true);
    assert_eq!(frame(), ["new", "insert 0", "text Eve.", "text true"]);
    user.assign(User { name: "Kim".into(), age: 1, is_shown: false });
    assert_eq!(frame(), ["text Kim."]);
}

#[test]
fn a_stub_can_be_forced() {
    let binding = Lazy::inflate(ada());
    let label = binding.card.inflate().label.weak();
    assert_eq!(binding.card.inflate().label.text(), "Ada.");
    assert_eq!(binding.root().texts().len(), 2);
    drop(binding);
    assert!(label.upgrade().is_none());
}

#[test]
fn a_parent_follows_whether_an_include_shows_a_refused_edit() {
    bind! {
        struct Age(user: UserModel);
        <Widget>if user.is_shown { <Widget two_way_text<=>{user.age} /> }</Widget>
    }
    bind! {
        struct Dialog(user: UserModel);
        <Widget flag={form.has_refused_edits()}><include Age id=form user={user} /></Widget>
    }
    let binding = Dialog::inflate(ada());
    binding.user().is_shown.set(true);
    frame();
    let field = binding.form.root().child(0);
    for (text, flag) in [("3x", "flag true"), ("3", "flag false"), ("", "flag true")] {
        field.type_text(text);
        assert_eq!(frame(), [flag]);
    }
    assert!(binding.has_refused_edits());
    binding.user().is_shown.set(false);
    assert_eq!(frame(), ["remove 0", "flag false"]);
}

#[test]
fn a_refused_edit_in_an_include_does_not_follow_to_another_model() {
    #[derive(Bindable, Default)]
    struct Payment {
        amount: u32,
    }
    bind! {
        struct NumberField(value: u32);
        <Widget text<=>{value} />
    }
    bind! {
        struct Pair(first: u32, second: u32);
        <Widget> <include NumberField value<=>{first} /> <include NumberField value<=>{second} /> </Widget>
    }
    bind! {
        struct Payments(one: PaymentModel, other: PaymentModel);
        <Widget> <include Pair id=pair first<=>{one.amount} second<=>{other.amount} /> </Widget>
    }
    let five = || Payment { amount: 5 }.into_model();
    let binding = Payments::inflate(five(), five());
    let fields = binding.pair.root();
    fields.child(0).type_text("5x");
    fields.child(1).type_text("5y");
    binding.set_one(binding.one());
    frame();
    assert_eq!(fields.texts(), ["5x", "5y"]);

    binding.set_one(five());
    frame();
    assert_eq!(fields.texts(), ["5", "5y"]);
    binding.set_other(five());
    frame();
    assert!(!binding.has_refused_edits());
}
