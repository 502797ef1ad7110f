use std::collections::HashMap;

use binding::prelude::*;
use binding_views::prelude::*;

use crate::recording::{NO_CALLS, Widget, calls, frame, record};

#[derive(Clone, Default, PartialEq)]
struct Address {
    city: String,
}

#[derive(Bindable, Default)]
struct Form {
    name: String,
    count: i64,
    limit: i64,
    ratio: f64,
    letter: char,
    nickname: Option<String>,
    age: Option<u8>,
    done: bool,
    address: Address,
    billing: Option<Address>,
    partner: Option<FormModel>,
    lines: Vec<String>,
    pair: [i64; 2],
    stock: HashMap<String, i64>,
    shared: ObservableField<String>,
}

/// Gives a model, and a binding whose `field` has its text bound to the place.
macro_rules! field {
    (|$form:ident| $($place:tt)*) => {{
        bind! {
            struct Field($form: FormModel);
            <Widget>
                <Widget id=field text<=>{$($place)*} />
                <Widget id=error text={field.text_error ?? "none"} />
            </Widget>
        }
        let form = FormModel::default();
        (form.clone(), Field::inflate(form))
    }};
}

/// The calls of the frame after an edit.
fn edit(view: &Widget, text: &str) -> Vec<String> {
    view.type_text(text);
    frame()
}

#[test]
fn an_edit_reaches_the_model_inside_the_event_and_is_not_set_again() {
    let (form, binding) = field!(|form| form.name);
    binding.field.type_text("Ada");
    assert_eq!(form.name.get(), "Ada");
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn what_the_framework_sets_never_comes_back_as_an_edit() {
    let (form, _binding) = field!(|form| form.name);
    let _listener = form.on_property_changed(|_| record("written"));
    form.name.set("Ada".into());
    assert_eq!(frame(), ["text Ada"]);
    assert_eq!(form.name.get(), "Ada");
}

#[test]
fn the_model_is_written_before_a_listener_runs_and_a_reset_is_no_edit() {
    bind! {
        struct Listening(form: FormModel);
        <Widget on_change={|| record(format!("heard {}", form.name))} text<=>{form.name} />
    }
    let binding = Listening::inflate(FormModel::default());
    calls();
    binding.root().type_text("Ada");
    assert_eq!(calls(), ["heard Ada"]);
    binding.form().name.set("default".into());
    assert_eq!(frame(), ["text default"]);
}

#[test]
fn a_one_way_field_follows_the_model_again_after_an_edit() {
    bind! {
        struct OneWay(form: FormModel);
        <Widget text={form.name} />
    }
    let binding = OneWay::inflate(FormModel::default());
    assert_eq!(edit(binding.root(), "typed"), NO_CALLS);
    binding.form().name.set("model".into());
    assert_eq!(frame(), ["text model"]);
}

#[test]
fn text_that_means_the_models_number_is_never_rewritten() {
    let (form, binding) = field!(|form| form.ratio);
    for text in ["1", "1.", "1.0", "001.05"] {
        assert_eq!(edit(&binding.field, text), NO_CALLS);
    }
    assert_eq!(form.ratio.get(), 1.05);
    form.ratio.set(2.5);
    assert_eq!(frame(), ["text 2.5"]);
}

#[test]
fn nan_does_not_spin() {
    let (form, binding) = field!(|form| form.ratio);
    assert_eq!(edit(&binding.field, "nan"), NO_CALLS);
    form.ratio.set(f64::NAN);
    assert_eq!(frame(), NO_CALLS);
    assert!(!binding::frame::is_pending());
}

#[test]
fn text_that_does_not_parse_stays_on_screen_with_an_error_and_spares_the_model() {
    let (form, binding) = field!(|form| form.count);
    edit(&binding.field, "123");
    assert_eq!(edit(&binding.field, "12x"), ["text must be a whole number"]);
    assert_eq!(edit(&binding.field, ""), NO_CALLS);
    assert_eq!((form.count.get(), binding.field.text().as_str()), (123, ""));
    assert_eq!(edit(&binding.field, "123"), ["text none"]);

    edit(&binding.field, "x");
    form.count.set(5);
    assert_eq!(frame(), ["text 5", "text none"]);
}

#[test]
fn a_refused_edit_does_not_follow_to_another_model() {
    let (_, binding) = field!(|form| form.count);
    edit(&binding.field, "x");
    binding.set_form(FormModel::default());
    frame();
    assert_eq!([binding.field.text(), binding.error.text()], ["0", "none"]);
}

#[test]
fn an_emptied_char_keeps_its_value() {
    let (form, binding) = field!(|form| form.letter);
    edit(&binding.field, "é");
    edit(&binding.field, "");
    assert_eq!(form.letter.get(), 'é');
}

#[test]
fn none_is_no_text() {
    let (form, binding) = field!(|form| form.nickname);
    assert_eq!((binding.field.text(), form.nickname.get()), (String::new(), None));
    edit(&binding.field, "A");
    assert_eq!(form.nickname.get().as_deref(), Some("A"));

    let (form, binding) = field!(|form| form.age);
    edit(&binding.field, "7");
    edit(&binding.field, "300");
    assert_eq!(form.age.get(), Some(7));
    edit(&binding.field, "");
    assert_eq!(form.age.get(), None);
}

#[test]
fn the_view_ends_on_what_the_models_rule_makes_of_an_edit() {
    let (form, binding) = field!(|form| form.name);
    let model = form.clone();
    let _rule = form.on_property_changed(move |_| {
        let name = model.name.get();
        model.name.set(name.to_uppercase().replace(char::is_numeric, ""));
    });
    assert_eq!(edit(&binding.field, "ab"), ["text AB"]);
    assert_eq!(edit(&binding.field, "AB1"), ["text AB"]);
}

#[test]
fn a_plain_field_an_index_and_a_key_are_places() {
    let (form, binding) = field!(|form| form.address.city);
    edit(&binding.field, "Bern");
    assert_eq!(form.address.get().city, "Bern");

    let (form, binding) = field!(|form| form.pair[1]);
    edit(&binding.field, "4");
    assert_eq!(form.pair.get(), [0, 4]);

    let (form, binding) = field!(|form| form.stock["nails"]);
    edit(&binding.field, "9");
    assert_eq!(form.stock.get()["nails"], 9);

    let (form, binding) = field!(|form| form.shared);
    edit(&binding.field, "inner");
    assert_eq!(form.shared.get().get(), "inner");
}

#[test]
fn an_observable_that_a_function_gives_is_a_place() {
    thread_local!(static TITLE: ObservableField<String> = ObservableField::default());
    bind! {
        struct Global();
        <Widget text<=>{TITLE.with(Clone::clone)} />
    }
    edit(Global::inflate().root(), "new");
    assert_eq!(TITLE.with(|title| title.get()), "new");
}

#[test]
fn a_write_to_a_missing_place_is_dropped() {
    let (form, binding) = field!(|form| form.lines[form.count]);
    assert_eq!(edit(&binding.field, "lost"), ["text "]);
    form.lines.set(vec!["a".into(), "b".into()]);
    form.count.set(1);
    assert_eq!(frame(), ["text b"]);
    edit(&binding.field, "B");
    assert_eq!(form.lines.get(), ["a", "B"]);
}

#[test]
fn a_place_passes_through_options() {
    let (form, binding) = field!(|form| form.partner?.billing?.city);
    edit(&binding.field, "lost");
    assert_eq!((binding.field.text(), form.partner.get()), (String::new(), None));

    let partner =
        Form { billing: Some(Address { city: "Rome".into() }), ..Form::default() }.into_model();
    form.partner.set(Some(partner.clone()));
    assert_eq!(frame(), ["text Rome"]);
    edit(&binding.field, "Oslo");
    assert_eq!(partner.billing.get().unwrap().city, "Oslo");
}

#[test]
fn a_variable_is_a_place() {
    bind! {
        struct Local(query: String = "a");
        <Widget text={query.len()}><Widget id=field text<=>{query} /></Widget>
    }
    let binding = Local::inflate();
    assert_eq!(edit(&binding.field, "abc"), ["text 3"]);
    assert_eq!(binding.query(), "abc");
}

#[test]
fn a_negated_place_stores_the_opposite() {
    bind! {
        struct Negated(form: FormModel);
        <CheckBox checked<=>{!form.done} />
    }
    let binding = Negated::inflate(FormModel::default());
    assert!(binding.root().checked());
    binding.root().perform_click();
    assert!(binding.form().done.get());
}

#[test]
fn a_converter_inverts_arithmetic() {
    let (form, binding) =
        field!(|form| form.count with Converter::new(|year| year * 1000, |shown| Ok(shown / 1000)));
    edit(&binding.field, "2003000");
    assert_eq!(form.count.get(), 2003);

    let (form, binding) =
        field!(|form| form.count with Converter::new(|month| 11 - month, |shown| Ok(11 - shown)));
    assert_eq!(binding.field.text(), "11");
    edit(&binding.field, "3");
    assert_eq!(form.count.get(), 8);
}

fn in_base(base: i64) -> Converter<i64, String> {
    Converter::new(
        move |number: &i64| if base == 16 { format!("{number:x}") } else { number.to_string() },
        move |text: &String| {
            i64::from_str_radix(text, base.max(10) as u32).map_err(|_| "no number".into())
        },
    )
}

#[test]
fn a_converter_follows_its_arguments_and_its_way_back_may_fail() {
    let (form, binding) = field!(|form| form.count with in_base(form.limit));
    edit(&binding.field, "26");
    form.limit.set(16);
    assert_eq!(frame(), ["text 1a"]);
    assert_eq!(edit(&binding.field, "1z"), ["text no number"]);
    assert_eq!((form.count.get(), form.limit.get()), (26, 16));
}

#[test]
fn two_fields_on_one_value_update_each_other_once() {
    bind! {
        struct Temperature(celsius: f64 = 0.0);
        <Widget>
            <Widget id=c text<=>{celsius} />
            <Widget id=f text<=>{celsius with Converter::new(|c| c * 1.8 + 32.0, |f| Ok((f - 32.0) / 1.8))} />
        </Widget>
    }
    let binding = Temperature::inflate();
    assert_eq!(edit(&binding.c, "100."), ["text 212"]);
    assert_eq!(edit(&binding.f, "0.1").len(), 1);
    assert_eq!(binding.f.text(), "0.1");
}

#[test]
fn a_value_is_set_after_its_limit_and_again_when_that_changes() {
    bind! {
        struct Limited(form: FormModel);
        <Widget number<=>{form.count} limit={form.limit} />
    }
    let form = Form { count: 5, limit: 9, ..Form::default() }.into_model();
    calls();
    let binding = Limited::inflate(form.clone());
    assert_eq!(calls(), ["new", "limit 9", "number 5"]);

    form.limit.set(3);
    assert_eq!(frame(), ["limit 3", "number 5"]);
    assert_eq!((binding.root().number(), form.count.get()), (3, 5));
    binding.root().drag_to(2);
    assert_eq!(form.count.get(), 2);
}

#[test]
fn two_keystrokes_in_one_frame_both_arrive_and_the_cursor_stays() {
    bind! {
        struct Typing(form: FormModel);
        <EditText text<=>{form.name} />
    }
    let binding = Typing::inflate(Form { name: "ad".into(), ..Form::default() }.into_model());
    binding.root().perform_edit_with_cursor("abd", 2);
    binding.root().perform_edit_with_cursor("abcd", 3);
    frame();
    assert_eq!((binding.form().name.get().as_str(), binding.root().cursor()), ("abcd", 3));
}

#[test]
fn a_view_is_read_by_its_id_with_no_model() {
    bind! {
        struct Between(start: &'static str = "ab");
        <Column>
            <TextView id=length text={name.text.len()} enabled={!agree.checked} />
            <EditText id=name text={start} />
            <CheckBox id=agree />
        </Column>
    }
    let binding = Between::inflate();
    assert_eq!((binding.length.text().as_str(), binding.length.enabled()), ("2", true));
    binding.name.perform_edit("abcd");
    binding.agree.perform_click();
    frame();
    assert_eq!((binding.length.text().as_str(), binding.length.enabled()), ("4", false));
    binding.set_start("");
    frame();
    assert_eq!(binding.length.text(), "0");
}

#[test]
fn an_edit_outside_a_fields_range_is_refused_with_an_error() {
    #[derive(Bindable, Default)]
    struct Mixer {
        #[bindable(range = 0..=100)]
        volume: u8,
        #[bindable(range = -1.0..1.0)]
        balance: Option<f64>,
    }
    bind! {
        struct Knobs(mixer: MixerModel);
        <Widget text={volume.text_error ?? balance.text_error ?? "none"}>
            <Widget id=volume text<=>{mixer.volume} on_click={|| mixer.volume.set(100)} />
            <Widget id=balance text<=>{mixer.balance} />
        </Widget>
    }
    let binding = Knobs::inflate(MixerModel::default());
    assert_eq!(edit(&binding.volume, "101"), ["text must be from 0 to 100"]);
    assert_eq!(binding.mixer().volume.get(), 0);
    binding.volume.click();
    assert_eq!(frame(), ["text 100", "text none"]);
    for text in ["1", "NaN"] {
        edit(&binding.balance, text);
        assert_eq!(binding.root().text(), "must be at least -1 and less than 1");
    }
    assert_eq!(edit(&binding.balance, ""), ["text none"]);
}
