use binding::prelude::*;
use binding_gtk::prelude::*;

use crate::support::{Log, Screen, run_until, settle};

#[gtk::test]
fn typing_in_the_middle_of_a_text_reaches_the_model_and_keeps_the_cursor() {
    bind! { struct Name(name: String); <gtk::Entry text<=>{name} /> }
    let binding = Name::inflate("Aa".into());
    let screen = Screen::show(binding.root());
    screen.press("Home Right d");
    run_until(|| binding.name() == "Ada");
    screen.draw();
    screen.press("e l");
    run_until(|| binding.name().len() == 5);
    screen.draw();
    assert_eq!((binding.name().as_str(), binding.root().position()), ("Adela", 4));
}

#[gtk::test]
fn a_text_view_keeps_its_cursor_too() {
    bind! { struct Notes(text: String); <gtk::TextView text<=>{text} /> }
    let binding = Notes::inflate("ad".into());
    let screen = Screen::show(binding.root());
    screen.press("Home Right b");
    run_until(|| binding.text() == "abd");
    screen.draw();
    screen.press("c");
    run_until(|| binding.text().len() == 4);
    assert_eq!(binding.text(), "abcd");
}

#[gtk::test]
fn a_number_is_never_rewritten_as_it_is_typed() {
    bind! {
        struct Price(price: f64);
        <gtk::Box>
            <gtk::Entry id=field text<=>{price} />
            <gtk::Label id=error label={field.text_error ?? ""} />
        </gtk::Box>
    }
    let binding = Price::inflate(0.0);
    let screen = Screen::show(binding.root());
    for (keys, text) in
        [("ctrl+a 1", "1"), ("period", "1."), ("0", "1.0"), ("5", "1.05"), ("x", "1.05x")]
    {
        screen.press(keys);
        run_until(|| binding.field.text() == text);
        settle();
        assert_eq!(binding.field.text(), text);
    }
    assert_eq!((binding.price(), binding.error.text().as_str()), (1.05, "invalid float literal"));
}

#[gtk::test]
fn keys_work_a_form_from_top_to_bottom() {
    bind! {
        struct Order(gift: bool = false, count: u8 = 1, sent: Log<(bool, u8)> = Log::new());
        <gtk::Box>
            <gtk::CheckButton label="Gift" active<=>{gift} />
            <gtk::SpinButton range(1.0, 20.0) value<=>{count} />
            <gtk::Button label="Send" connect_clicked={|_| sent.push((gift, count))} />
        </gtk::Box>
    }
    let binding = Order::inflate();
    let screen = Screen::show(binding.root());
    screen.press("space Tab 1 2 Tab space");
    run_until(|| binding.sent().len() > 0);
    assert_eq!(binding.sent().take(), [(true, 12)]);
}
