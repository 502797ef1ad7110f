//! What the user is doing goes on while the model changes the view.

use binding::among;
use binding::prelude::*;
use binding_views::prelude::*;

use crate::{Key, Screen, cases};

#[derive(Bindable)]
struct Card {
    number: String,
}

bind! {
    struct CardField(card: CardModel);

    <EditText text<=>{card.number} />
}

/// A field whose rule groups its digits in fours.
fn card_field(number: &str) -> CardField {
    let card = Card { number: number.to_owned() }.into_model();
    let written = card.clone();
    let rule = card.on_property_changed(move |_| {
        let digits: Vec<_> = written.number.get().chars().filter(char::is_ascii_digit).collect();
        written.number.set(digits.chunks(4).map(String::from_iter).collect::<Vec<_>>().join(" "));
    });
    rule.detach();
    CardField::inflate(card)
}

bind! {
    struct Fruit(all: ObservableList<&'static str>, chosen: &'static str = "apple");

    <Column> <Dropdown entries={all} selected<=>{chosen with among(all)} /> </Column>
}

cases! {
    fn digits_that_a_rule_groups_keep_their_order<B>() {
        let binding = card_field("0000 9999");
        let mut screen = B::show(&binding);
        screen.press(Key::Home).press(Key::Right).press(Key::Right).press(Key::Right).press(Key::Right);
        assert!(screen.type_text("1").type_text("2").type_text("34").shows("0000 1234 9999"));
        assert_eq!(binding.root().cursor(), 9);
    }

    fn backspace_and_delete_pass_a_separator<B>() {
        let binding = card_field("1234 56");
        let mut screen = B::show(&binding);
        screen.press(Key::Left).press(Key::Left).press(Key::Backspace);
        assert!(screen.shows("1234 56") && binding.root().cursor() == 4);
        assert!(screen.press(Key::Delete).shows("1234 56") && binding.root().cursor() == 5);
        assert!(screen.press(Key::Delete).shows("1234 6"));
    }

    fn an_open_dropdown_keeps_its_highlight_when_an_earlier_entry_goes<B>() {
        let binding = Fruit::inflate(vec!["apple", "banana", "cherry", "date"].into());
        let mut screen = B::show(&binding);
        screen.press(Key::Enter).press(Key::Down).press(Key::Down);
        binding.all().remove(1);
        screen.press(Key::Enter);
        assert_eq!(binding.chosen(), "cherry");
    }
}
