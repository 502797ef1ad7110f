//! The converter in a layout.

use binding::prelude::*;
use binding::{NumberError, NumberFormat, frame, number};
use binding_views::prelude::*;

binding::resources!(mod strings = "tests/resources/marks", fallback = "en");

#[derive(Bindable, Default)]
struct Order {
    weight: f64,
    price: Option<f64>,
    #[bindable(range = 1..=150)]
    copies: u8,
    shelf: u8,
}

fn in_german(error: NumberError) -> &'static str {
    if matches!(error, NumberError::TooLarge { .. }) { "zu groß" } else { "keine Zahl" }
}

bind! {
    struct Form(order: OrderModel);

    <Column>
        <EditText id=weight text<=>{order.weight with number(strings::locale())} />
        <TextView id=weight_error text={weight.text_error ?? ""} />
        <EditText id=price text<=>{order.price with NumberFormat::new(strings::locale()).decimals(2).converter()} />
        <TextView id=label text={NumberFormat::new(strings::locale()).decimals(1).format(order.price)} />
        <EditText id=copies text<=>{order.copies with number(strings::locale())} />
        <TextView id=copies_error text={copies.text_error ?? ""} />
        <EditText id=shelf text<=>{order.shelf with NumberFormat::new("de").converter_with(in_german)} />
        <TextView id=shelf_error text={shelf.text_error ?? ""} />
    </Column>
}

fn german_form() -> Form {
    strings::set_locale("de");
    Form::inflate(OrderModel::default())
}

fn edit(field: &EditText, text: &str) {
    field.perform_edit(text);
    frame::run();
}

fn switch_to(locale: &str) {
    strings::set_locale(locale);
    frame::run();
}

#[test]
fn text_is_never_rewritten_while_it_is_typed() {
    let (form, typed) = (german_form(), "-1.234,5");
    let values = [
        None,
        Some(-1.0),
        Some(-1.0),
        Some(-1.0),
        Some(-1.0),
        Some(-1234.0),
        Some(-1234.0),
        Some(-1234.5),
    ];
    for (end, value) in (1..).zip(values) {
        edit(&form.price, &typed[..end]);
        assert_eq!((form.price.text().as_str(), form.order().price.get()), (&typed[..end], value));
    }
    assert_eq!(form.label.text(), "-1.234,5");
    edit(&form.price, "");
    assert_eq!((form.order().price.get(), form.label.text()), (None, String::new()));
}

#[test]
fn text_is_tidied_when_the_edit_commits_unless_it_is_refused() {
    let form = german_form();
    for commit in [EditText::perform_submit, EditText::perform_leave] {
        for (typed, tidied) in [("1234,5", "1.234,50"), (",5", "0,50"), ("1.5", "1.5"), (" ", "")] {
            edit(&form.price, typed);
            assert_eq!(form.price.text(), typed);
            commit(&form.price);
            frame::run();
            assert_eq!(form.price.text(), tidied);
        }
    }
}

#[test]
fn a_digit_that_is_added_to_a_group_is_refused_and_stays() {
    let form = german_form();
    form.order().weight.set(1234.0);
    frame::run();
    edit(&form.weight, &format!("{}5", form.weight.text()));
    assert_eq!((form.weight.text().as_str(), form.order().weight.get()), ("1.2345", 1234.0));
    assert!(form.weight_error.text().contains("grouped like 1.234.567"));
}

#[test]
fn the_text_follows_the_language() {
    let form = german_form();
    edit(&form.price, "1234,5");
    switch_to("en");
    assert_eq!([form.price.text(), form.label.text()], ["1,234.50", "1,234.5"]);
}

#[test]
fn a_spelling_gives_way_to_a_language_that_would_read_it_otherwise() {
    let form = german_form();
    edit(&form.weight, "1,000");
    assert_eq!(form.weight.text(), "1,000");
    switch_to("en");
    assert_eq!((form.weight.text().as_str(), form.order().weight.get()), ("1", 1.0));
}

#[test]
fn a_refused_edit_gives_way_to_another_language_even_if_that_shows_the_value_alike() {
    let form = german_form();
    edit(&form.weight, "1.5");
    assert!(form.has_refused_edits());
    switch_to("en");
    assert_eq!([form.weight.text(), form.weight_error.text()], ["0", ""]);
    assert!(!form.has_refused_edits());
}

#[test]
fn a_range_refuses_with_its_own_limits() {
    let form = german_form();
    for (text, reason) in [
        ("151", "must be from 1 to 150"),
        ("1.000", "must be a whole number from 1 to 150"),
        ("-1", "must be a whole number from 1 to 150"),
        ("many", "must be a whole number from 1 to 150"),
    ] {
        edit(&form.copies, text);
        assert_eq!((form.copies_error.text().as_str(), form.order().copies.get()), (reason, 0));
    }
}

#[test]
fn an_app_words_the_reasons() {
    let form = german_form();
    edit(&form.shelf, "1.000");
    assert_eq!(form.shelf_error.text(), "zu groß");
}

#[test]
fn a_message_writes_a_number_as_a_field_does() {
    for locale in strings::LOCALES {
        strings::set_locale(locale);
        for value in [1234.0, -1_234_567.25] {
            assert_eq!(
                strings::grouped(value),
                NumberFormat::new(locale).format(value),
                "in {locale}"
            );
        }
    }
}
