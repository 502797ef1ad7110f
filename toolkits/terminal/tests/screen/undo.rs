use binding::prelude::*;
use binding_terminal::KeyCode::{Backspace, Char, Down, Home, Tab};
use binding_terminal::TestTerminal;
use binding_views::prelude::*;

use crate::support::*;

#[derive(Bindable, Default)]
struct Card {
    number: String,
}

impl CardModel {
    fn grouped(&self) -> String {
        self.number.get()
    }

    fn set_grouped(&self, text: String) {
        let digits: Vec<_> = text.chars().filter(char::is_ascii_digit).collect();
        self.number.set(digits.chunks(2).map(String::from_iter).collect::<Vec<_>>().join("-"));
    }
}

bind! {
    struct Grouped(card: CardModel);
    <EditText text<=>{card.grouped()} />
}

bind! {
    struct Plain(card: CardModel);
    <EditText text<=>{card.number} />
}

bind! {
    struct Cards(cards: Vec<CardModel>);
    <ListView items={cards}> |card|
        <EditText text<=>{card.number} />
    </ListView>
}

#[test]
fn a_run_of_typing_or_deleting_is_one_step() {
    let line = field("");
    let mut terminal = TestTerminal::with_root(&line, 20, 1);
    terminal.type_text("one two").press(Backspace).press(Backspace).press(Home).type_text("<<");
    let undone = [(); 4].map(|()| terminal.press(ctrl(Char('7'))).text());
    assert_eq!(undone, ["one t", "one two", "", ""]);
    assert_eq!(terminal.press(ctrl(Char('y'))).text(), "one two");
    assert_eq!(terminal.type_text("!").press(ctrl(Char('y'))).text(), "one two!");
}

#[test]
fn undo_writes_a_model_that_reformats_each_edit() {
    let card = CardModel::default();
    let binding = Grouped::inflate(card.clone());
    let mut terminal = TestTerminal::new(&binding, 20, 1);
    terminal.type_text("123x45").press(Home).type_text("0").press(Home).type_text("x");
    let numbers = ['z', 'z', 'y', 'y'].map(|key| {
        terminal.press(alt(key));
        card.number.get()
    });
    assert_eq!(numbers, ["12-34-5", "", "12-34-5", "01-23-45"]);
}

#[test]
fn undo_brings_back_nothing_of_another_model_even_if_the_texts_are_equal() {
    for other in ["", "other"] {
        let binding = Plain::inflate(Card { number: "first".into() }.into_model());
        let mut terminal = TestTerminal::new(&binding, 20, 1);
        terminal.press(ctrl(Char('u')));
        binding.set_card(Card { number: other.into() }.into_model());
        assert_eq!(terminal.press(alt('z')).text(), other);
    }
}

#[test]
fn undo_brings_back_nothing_of_another_row() {
    let cards: Vec<_> = (0..40).map(|_| CardModel::default()).collect();
    cards[0].number.set("first".into());
    let binding = Cards::inflate(cards.clone());
    let mut terminal = TestTerminal::new(&binding, 20, 2);
    terminal.click(9, 0).press(ctrl(Char('u')));
    for _ in 0..9 {
        terminal.press(Down).wheel(0, 0, 3).click(0, 0).press(alt('z')).click(0, 1).press(alt('z'));
    }
    assert!(cards.iter().all(|card| card.number.get().is_empty()));
}

#[test]
fn a_secrets_history_ends_with_the_focus_the_text_or_the_mask() {
    let endings: [fn(&mut TestTerminal<'_>, &EditText); 3] = [
        |terminal, _| _ = terminal.press(Tab).press(Tab),
        |_, secret| secret.set_text(""),
        |_, secret| secret.set_secret(false),
    ];
    for end in endings {
        let secret = with(field("sesame"), |it| it.set_secret(true));
        let root = column_of(&[&secret, &button("Ok")]);
        let mut terminal = TestTerminal::with_root(&root, 20, 2);
        terminal.press(Backspace).press(alt('z'));
        assert_eq!(secret.text(), "sesame");
        terminal.press(Backspace);
        end(&mut terminal, &secret);
        let text = secret.text();
        terminal.press(alt('z'));
        assert_eq!(secret.text(), text);
    }
}
