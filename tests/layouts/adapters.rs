use std::cell::Cell;
use std::fmt::Display;
use std::rc::Rc;

use binding::prelude::*;
use binding_views::AsView;
use binding_views::prelude::*;

use crate::recording::{Widget, calls, frame, record};

#[derive(Bindable, Default)]
struct Values {
    x: String,
    y: u32,
    long: i64,
}

fn values() -> ValuesModel {
    Values { x: "a".into(), y: 1, long: 1 }.into_model()
}

/// The calls that inflating makes, less the building of views.
fn inflating<B>(inflate: impl FnOnce() -> B) -> (B, Vec<String>) {
    calls();
    let binding = inflate();
    (
        binding,
        calls().into_iter().filter(|call| call != "new" && !call.starts_with("insert")).collect(),
    )
}

mod library {
    use super::*;

    #[binding_adapter(attribute = flag, toolkit)]
    pub fn toolkit_flag(_: &Widget, flag: bool) {
        record(format!("toolkit {flag}"));
    }

    #[binding_adapter(attribute = flag)]
    pub fn app_flag(view: &Widget, flag: bool) {
        view.set_flag(!flag);
    }

    #[binding_conversion]
    pub fn words(words: &[&'static str]) -> String {
        words.join(" ")
    }

    #[binding_conversion]
    pub fn ticks(duration: std::time::Duration) -> i64 {
        duration.as_secs() as i64
    }
}

#[test]
fn an_apps_adapter_beats_a_toolkits_which_beats_the_setter() {
    bind! { struct Native(); <Widget flag=true /> }
    assert_eq!(inflating(Native::inflate).1, ["flag true"]);
    {
        use library::toolkit_flag;
        bind! { struct Toolkit(); <Widget flag=true /> }
        assert_eq!(inflating(Toolkit::inflate).1, ["toolkit true"]);
        {
            use library::app_flag;
            bind! { struct App(); <Widget flag=true /> }
            assert_eq!(inflating(App::inflate).1, ["flag false"]);
        }
    }
}

#[test]
fn an_adapter_for_a_bound_serves_the_views_within_it_and_no_others() {
    #[binding_adapter]
    fn flag<T>(view: &impl AsView, value: T)
    where
        T: Display,
    {
        record(format!("{value} {}", view.as_view().visible()));
    }
    bind! {
        struct Mixed();
        <merge><Button flag=1 /><Row visible=false flag="two" /><Widget flag=true /></merge>
    }
    assert_eq!(inflating(Mixed::inflate).1, ["1 true", "two false", "flag true"]);
}

#[test]
fn a_conversion_joins_two_foreign_types() {
    use library::{ticks, words};
    bind! {
        struct Converted(list: Vec<&'static str>);
        <Widget text={list} number={std::time::Duration::from_secs(3)} />
    }
    assert_eq!(
        inflating(|| Converted::inflate(vec!["Hello", "World"])).1,
        ["text Hello World", "number 3"]
    );
}

#[test]
fn a_conversion_beats_a_built_in_one() {
    #[derive(Clone)]
    struct Price(u32);
    impl Display for Price {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            self.0.fmt(f)
        }
    }
    #[binding_conversion]
    fn euros(price: Price) -> String {
        format!("€{price}")
    }
    bind! { struct Priced(); <Widget text={Price(4)} /> }
    assert_eq!(Priced::inflate().root().text(), "€4");
}

#[test]
fn an_adapter_gets_the_previous_value_even_if_it_is_the_same() {
    #[binding_adapter]
    fn fade(_: &Widget, #[previous] old: Option<String>, new: &str) {
        record(format!("{old:?} {new}"));
    }
    bind! { struct Fading(values: ValuesModel); <Widget fade={values.x} /> }
    let (binding, first) = inflating(|| Fading::inflate(values()));
    assert_eq!(first, ["None a"]);
    binding.values().x.set("x".into());
    assert_eq!(frame(), [r#"Some("a") x"#]);
    binding.values().notify_property_changed(Values::BR.x);
    assert_eq!(frame(), [r#"Some("x") x"#]);
}

#[test]
fn one_change_calls_an_adapter_once_with_all_its_values_old_and_new() {
    #[binding_adapter]
    fn both(_: &Widget, x: &str, y: u32, #[previous] old: Option<(String, u32)>) {
        record(format!("{old:?} {x} {y}"));
    }
    bind! { struct Both(values: ValuesModel); <Widget both({values.x}, {values.y}) /> }
    let binding = Both::inflate(values());
    binding.values().y.set(2);
    assert_eq!(frame(), [r#"Some(("a", 1)) a 2"#]);
}

#[test]
fn a_call_reads_all_its_arguments_again_and_other_attributes_stay() {
    bind! {
        struct Sized(values: ValuesModel, silent: Rc<Cell<u32>>);
        <Widget size({values.y}, {silent.get()}) number={silent.get()} />
    }
    let binding = Sized::inflate(values(), Rc::default());
    binding.silent().set(9);
    binding.values().y.set(2);
    assert_eq!(frame(), ["size 2 9"]);
}

#[test]
fn optional_values_may_be_left_out() {
    #[binding_adapter]
    fn picture(_: &Widget, path: &str, fallback: Option<&str>, width: Option<u32>) {
        record(format!("{path} {fallback:?} {width:?}"));
    }
    bind! {
        struct Pictures();
        <merge><Widget picture="a" /><Widget picture("a", "b") /><Widget picture("a", _, 3) /></merge>
    }
    assert_eq!(
        inflating(Pictures::inflate).1,
        ["a None None", r#"a Some("b") None"#, "a None Some(3)"]
    );
}

#[test]
fn an_adapter_may_add_a_listener() {
    #[binding_adapter]
    fn on_number(view: &Widget, listener: impl Fn(i64) + 'static) -> Subscription {
        let weak = view.clone();
        view.on_change(move || listener(weak.number()))
    }
    bind! { struct Heard(); <Widget on_number={|number| record(number.abs().to_string())} /> }
    let (binding, _) = inflating(Heard::inflate);
    let view = binding.root().clone();
    view.drag_to(-4);
    drop(binding);
    assert_eq!((calls(), view.has_listeners()), (vec!["4".to_owned()], false));
}

#[test]
fn an_inverse_adapter_makes_an_attribute_two_way() {
    #[binding_adapter]
    fn tenfold(view: &EditText, value: i64) {
        view.set_text(&(value * 10).to_string());
    }
    #[inverse_binding_adapter(watch = |view, changed| view.on_edit(move |_| changed.notify()))]
    fn get_tenfold(view: &EditText) -> i64 {
        view.text().parse::<i64>().unwrap_or(0) / 10
    }
    bind! { struct Tenfold(values: ValuesModel); <EditText tenfold<=>{values.long} /> }
    let binding = Tenfold::inflate(values());
    assert_eq!(binding.root().text(), "10");
    binding.root().perform_edit("50");
    assert_eq!(binding.values().long.get(), 5);
}
