//! Numbers as people type them, and what they are told when that fails.

use std::num::NonZero;

use binding::prelude::*;
use binding_views::prelude::*;

use crate::recording::frame;

/// Types `$text` into a field for a `$type`, and gives the model's value or the refusal.
macro_rules! typed {
    ($type:ty = $start:expr, $text:expr) => {{
        bind! {
            struct Field(value: $type);
            <Column> <EditText id=field text<=>{value} /> <TextView id=why text={field.text_error ?? ""} /> </Column>
        }
        let binding = Field::inflate($start);
        binding.field.perform_edit($text);
        frame();
        assert_eq!(binding.field.text(), $text, "typed text is never rewritten");
        if binding.has_refused_edits() { Err(binding.why.text()) } else { Ok(binding.value()) }
    }};
}

#[test]
fn the_digits_and_signs_of_any_script_are_read() {
    for text in ["４２", "٤٢", "۴۲", "४२", "๔๒", "\u{3000}4２ ", "\u{200F}＋42"] {
        assert_eq!(typed!(u8 = 0, text), Ok(42), "{text}");
    }
    for text in ["−1.5", "－１．５", "ー１。５", "\u{61C}-١٫٥", "–1.5"] {
        assert_eq!(typed!(Option<f64> = None, text), Ok(Some(-1.5)), "{text}");
    }
    assert_eq!(typed!(char = 'a', "４"), Ok('４'));
    assert_eq!(typed!(String = String::new(), "−４"), Ok("−４".to_owned()));
    for text in ["4²", "½", "④", "1,5"] {
        assert!(typed!(f64 = 0.0, text).is_err(), "{text}");
    }
}

#[test]
fn a_negative_number_can_be_typed_from_its_zero() {
    assert_eq!(typed!(f64 = 0.0, "-0"), Ok(0.0));
}

#[test]
fn a_refusal_names_the_kind_of_number_and_its_limits() {
    for text in ["abc", "300", "-1", "1.5", ""] {
        assert_eq!(typed!(u8 = 0, text).unwrap_err(), "must be a whole number from 0 to 255");
    }
    let refusals = [
        (typed!(Option<i8> = None, "200").unwrap_err(), "a whole number from -128 to 127"),
        (typed!(i64 = 0, "x").unwrap_err(), "a whole number"),
        (typed!(u64 = 0, "-1").unwrap_err(), "a whole number, at least 0"),
        (
            typed!(u64 = 0, "99999999999999999999").unwrap_err(),
            "a whole number from 0 to 18446744073709551615",
        ),
        (
            typed!(NonZero<u8> = NonZero::<u8>::MAX, "0").unwrap_err(),
            "a whole number from 1 to 255",
        ),
        (typed!(NonZero<i8> = NonZero::<i8>::MAX, "0").unwrap_err(), "a whole number other than 0"),
        (typed!(f64 = 0.0, "1x").unwrap_err(), "a number"),
        (typed!(f32 = 0.0, "1e39").unwrap_err(), "a number from -3.4028235e38 to 3.4028235e38"),
        (typed!(char = 'a', "ab").unwrap_err(), "one character"),
        (typed!(bool = true, "yes").unwrap_err(), "true or false"),
    ];
    for (reason, wanted) in refusals {
        assert_eq!(reason, format!("must be {wanted}"));
    }
}

#[test]
fn a_fields_range_takes_the_place_of_its_types_limits() {
    #[derive(Bindable, Default)]
    struct Person {
        #[bindable(range = 18..=150)]
        age: u8,
        #[bindable(range = 0.0..)]
        height: Option<f64>,
    }
    bind! {
        struct Form(person: PersonModel);
        <Column>
            <EditText id=age text<=>{person.age} />
            <EditText id=height text<=>{person.height} />
            <Slider id=slider max=1000.0 value<=>{person.age} />
            <TextView id=why text={slider.value_error ?? height.text_error ?? age.text_error ?? ""} />
        </Column>
    }
    let form = Form::inflate(PersonModel::default());
    let why = || (frame(), form.why.text()).1;
    for text in ["300", "abc"] {
        form.age.perform_edit(text);
        assert_eq!(why(), "must be a whole number from 18 to 150");
    }
    form.height.perform_edit("tall");
    assert_eq!(why(), "must be a number, at least 0");
    form.slider.perform_edit(300.0);
    assert_eq!(why(), "must be a whole number from 18 to 150");
}
