use binding::prelude::*;
use binding_terminal::KeyCode::{Home, Right};
use binding_terminal::{TestTerminal, render_to_string};
use binding_views::prelude::*;

#[derive(Bindable, Default)]
struct Order {
    code: String,
    gift: bool,
}

impl OrderModel {
    fn upper_case(&self) {
        self.code.set(self.code.get().to_uppercase());
    }
}

bind! {
    struct OrderBinding(order: OrderModel);

    <Column>
        <EditText id=code text<=>{order.code} />
        <CheckBox id=gift text="Gift" checked<=>{order.gift} enabled={!order.code.is_empty()} />
    </Column>
}

#[test]
fn render_to_string_runs_the_pending_frame() {
    let order = Order::default().into_model();
    let binding = OrderBinding::inflate(order.clone());
    order.code.set("a1".to_owned());
    order.gift.set(true);
    assert_eq!(render_to_string(&binding, 20, 5), "a1\n[x] Gift");
}

#[test]
fn input_reaches_the_model_and_a_view_that_it_has_just_enabled() {
    let order = Order::default().into_model();
    let binding = OrderBinding::inflate(order.clone());
    TestTerminal::new(&binding, 20, 5).type_text("a\t ");
    assert_eq!((order.code.get().as_str(), order.gift.get()), ("a", true));
}

#[test]
fn the_cursor_stays_when_the_model_upper_cases_an_edit() {
    let order = Order { code: "ad".to_owned(), ..Order::default() }.into_model();
    let binding = OrderBinding::inflate(order.clone());
    let _rule = binding.code.on_edit(move |_| order.upper_case());
    let mut terminal = TestTerminal::new(&binding, 20, 1);
    assert_eq!(terminal.press(Home).press(Right).type_text("bc").text(), "ABCD");
    assert_eq!(terminal.cursor(), Some((3, 0)));
}
