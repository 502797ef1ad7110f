//! Values and attributes as people write them without thinking.

use std::rc::Rc;

use binding::prelude::*;
use binding::toolkit::TwoWay;
use binding_views::prelude::*;

use crate::recording::{Widget, calls, frame, record};

#[derive(Bindable, Default)]
struct User {
    name: String,
    age: u64,
    is_admin: bool,
    nickname: Option<String>,
    #[bindable(list)]
    tags: Vec<String>,
}

#[test]
fn each_arm_of_an_outermost_if_or_match_converts_by_itself() {
    bind! {
        struct Names(user: UserModel);
        <Widget>
            <Widget text={if user.is_admin { user.name } else { "guest" }} />
            <Widget text={match user.nickname {
                Some(nickname) => nickname,
                None if user.age > 0 => { user.age }
                None if user.is_admin => unreachable!(),
                None => if user.name.is_empty() { '?' } else { user.name.trim() },
            }} />
            <Widget text={match user.name.as_str() { "" => 0, name => name }} />
        </Widget>
    }
    let binding = Names::inflate(UserModel::default());
    assert_eq!(binding.root().texts(), ["guest", "?", "0"]);
    binding.user().assign(User { name: "Ada".into(), age: 36, is_admin: true, ..User::default() });
    frame();
    assert_eq!(binding.root().texts(), ["Ada", "36", "Ada"]);
}

#[binding_adapter]
fn formatter(view: &Widget, format: fn(u8) -> String) {
    view.set_text(&format(10));
}

#[binding_adapter]
fn described(view: &Widget, value: Rc<dyn ToString>) {
    view.set_text(&value.to_string());
}

fn hex(number: u8) -> String {
    format!("{number:x}")
}

fn decimal(number: u8) -> String {
    number.to_string()
}

#[test]
fn arms_that_can_have_one_type_still_do() {
    bind! {
        struct Alike(user: UserModel, shown: Rc<dyn ToString> = Rc::new(1) as Rc<dyn ToString>);
        <Widget>
            <Widget text={if !user.is_admin { Default::default() } else { user.age }} />
            <Widget text={if user.is_admin { user.age } else { 5_000_000_000 }} />
            <Widget formatter={if user.is_admin { decimal } else { hex }} />
            <Widget described={if user.is_admin { shown } else { Rc::new('c') }} />
        </Widget>
    }
    assert_eq!(Alike::inflate(UserModel::default()).root().texts(), ["0", "5000000000", "a", "c"]);
}

#[test]
fn an_observable_list_has_a_slices_reading_methods() {
    bind! {
        struct Tags(user: UserModel);
        <Widget text={user.tags.join(", ")} flag={user.tags.windows(2).all(|pair| pair[0] < pair[1])}
            number={user.tags.filtered(|tag| tag.len() == 1).concat().len() as i64} />
    }
    let binding = Tags::inflate(UserModel::default());
    binding.user().tags.extend(["b".to_owned(), "aa".to_owned()]);
    assert_eq!(frame(), ["text b, aa", "flag false", "number 1"]);
}

#[test]
fn an_attribute_with_no_value_is_true() {
    bind! { struct Inner(is_on: bool, maybe: Option<bool>); <CheckBox checked={is_on && maybe?} /> }
    bind! {
        struct Flags();
        <Column> <CheckBox id=first checked/> <CheckBox checked id=second text="a" /> <include Inner id=inner is_on maybe /> </Column>
    }
    let flags = Flags::inflate();
    assert!(flags.first.checked() && flags.second.checked() && flags.inner.root().checked());
}

trait Keyed {
    fn set_class(&self, name: &str, is_on: bool) {
        record(format!("{name} {is_on}"));
    }

    fn set_data(&self, key: String, value: &str);

    fn two_way_data(&self, key: &str) -> TwoWay<String>;

    fn on_event(&self, name: &'static str, listener: impl Fn(&str) + 'static) -> Subscription;
}

impl Keyed for Widget {
    fn set_data(&self, key: String, value: &str) {
        record(format!("{key}={value}"));
    }

    fn two_way_data(&self, _: &str) -> TwoWay<String> {
        self.two_way_text()
    }

    fn on_event(&self, name: &'static str, listener: impl Fn(&str) + 'static) -> Subscription {
        self.on_click(move || listener(name))
    }
}

#[test]
fn an_attribute_with_a_key_passes_it_first() {
    bind! {
        struct Classes(is_on: bool = false, name: String = "a");
        <Widget class.boxed-list={is_on} class.title-2 class.type={!is_on} data."any key"={is_on} data.name<=>{name}
            on_event.long-press={|event| record(event)} />
    }
    let classes = Classes::inflate();
    assert_eq!(
        calls()[1..],
        ["boxed-list false", "title-2 true", "type true", "any key=false", "name=a"]
    );
    classes.root().click();
    classes.root().type_text("b");
    assert_eq!((calls(), classes.name()), (vec!["long-press".to_owned()], "b".to_owned()));
}
