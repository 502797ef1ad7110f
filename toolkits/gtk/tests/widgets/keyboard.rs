use binding::prelude::*;
use binding_gtk::prelude::*;

use crate::support::{Log, Screen, all, labels, run_until, settle};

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
    assert_eq!((binding.price(), binding.error.text().as_str()), (1.05, "must be a number"));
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

/// A text whose rule groups its digits in fours.
fn card_number(text: &str) -> (ObservableField<String>, Lifecycle) {
    let (number, owner) = (ObservableField::new(text.to_owned()), Lifecycle::new());
    owner.set_state(LifecycleState::Resumed).unwrap();
    let written = number.clone();
    _ = number.observe(&owner, move |text| {
        let digits: Vec<_> = text.chars().filter(char::is_ascii_digit).collect();
        written.set(digits.chunks(4).map(String::from_iter).collect::<Vec<_>>().join(" "));
    });
    (number, owner)
}

/// The keys of each step, and the text and the cursor that they leave.
const GROUPED_TYPING: [(&str, &str, i32); 9] = [
    ("Home Right Right Right Right", "0000 9999", 4),
    ("1", "0000 1999 9", 6),
    ("2", "0000 1299 99", 7),
    ("3", "0000 1239 999", 8),
    ("4", "0000 1234 9999", 9),
    ("Delete", "0000 1234 9999", 10),
    ("BackSpace", "0000 1234 9999", 9),
    ("BackSpace", "0000 1239 999", 8),
    ("Delete", "0000 1239 99", 8),
];

#[gtk::test]
fn digits_that_a_rule_groups_keep_their_order_in_an_entry() {
    bind! { struct Card(number: ObservableField<String>); <gtk::Entry text<=>{number} /> }
    let (number, _owner) = card_number("0000 9999");
    let binding = Card::inflate(number);
    let (screen, entry) = (Screen::show(binding.root()), binding.root());
    for (keys, text, cursor) in GROUPED_TYPING {
        screen.press(keys);
        run_until(|| entry.text() == text && entry.position() == cursor);
    }
    assert_eq!(binding.number().get(), "0000 1239 99");
}

#[gtk::test]
fn digits_that_a_rule_groups_keep_their_order_in_a_text_view() {
    bind! { struct Card(number: ObservableField<String>); <gtk::TextView text<=>{number} /> }
    let (number, _owner) = card_number("0000 9999");
    let binding = Card::inflate(number);
    let (screen, buffer) = (Screen::show(binding.root()), binding.root().buffer());
    for (keys, text, cursor) in GROUPED_TYPING {
        screen.press(keys);
        run_until(|| {
            buffer.property::<String>("text") == text && buffer.cursor_position() == cursor
        });
    }
    assert_eq!(binding.number().get(), "0000 1239 99");
}

#[gtk::test]
fn an_open_drop_down_keeps_its_highlight_when_an_earlier_entry_goes() {
    bind! {
        struct Fruit(all: ObservableList<&'static str>, chosen: &'static str = "banana");
        <gtk::DropDown entries={all} selected<=>{chosen with binding::among(all)} />
    }
    let binding = Fruit::inflate(vec!["apple", "banana", "cherry", "date"].into());
    let screen = Screen::show(binding.root());
    let highlighted = || RootExt::focus(&screen.0).map(|row| labels(&row)).unwrap_or_default();
    screen.press("space");
    run_until(|| all::<gtk::Popover>(binding.root())[0].is_mapped());
    while highlighted() != "cherry" {
        let before = highlighted();
        screen.press_in_popup("Down");
        run_until(|| highlighted() != before);
    }
    binding.all().remove(0);
    settle();
    assert_eq!((binding.chosen(), binding.root().selected()), ("banana", 0));
    screen.press_in_popup("Return");
    run_until(|| !all::<gtk::Popover>(binding.root())[0].is_mapped());
    assert_eq!(binding.chosen(), "cherry");
}

#[gtk::test]
fn undo_takes_back_typing_but_not_the_change_to_another_model() {
    bind! { struct Names(names: ObservableList<String>, at: usize = 0); <gtk::Entry text<=>{names[at]} /> }
    let binding = Names::inflate(["Ann", "Bob"].map(String::from).into_iter().collect());
    let screen = Screen::show(binding.root());
    binding.set_at(1);
    screen.draw();
    screen.press("End x");
    run_until(|| binding.root().text() == "Bobx");
    screen.press("ctrl+z ctrl+z ctrl+z End y");
    run_until(|| binding.root().text().ends_with('y'));
    assert_eq!(binding.names().to_vec(), ["Ann", "Boby"]);
}
