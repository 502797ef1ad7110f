use std::cell::RefCell;
use std::ops::Deref;

use binding::prelude::*;
use binding_views::prelude::*;
use binding_views::{AsView, View};

#[derive(Bindable, Default)]
struct Order {
    name: String,
    gift: bool,
}

thread_local! {
    static EVENTS: RefCell<Vec<&'static str>> = RefCell::default();
}

fn log(event: &'static str) {
    EVENTS.with_borrow_mut(|events| events.push(event));
}

/// A view of one's own, whose listener is in place before any layout binds it.
#[derive(Clone)]
struct Eager<V>(V);

impl Default for Eager<EditText> {
    fn default() -> Self {
        let field = EditText::default();
        field.on_edit(|_| log("listener")).detach();
        Self(field)
    }
}

impl Default for Eager<CheckBox> {
    fn default() -> Self {
        let check_box = CheckBox::default();
        check_box.on_edit(|_| log("listener")).detach();
        Self(check_box)
    }
}

impl<V> Deref for Eager<V> {
    type Target = V;

    fn deref(&self) -> &V {
        &self.0
    }
}

impl<V: AsView> AsView for Eager<V> {
    fn as_view(&self) -> View {
        self.0.as_view()
    }
}

type EagerField = Eager<EditText>;
type EagerBox = Eager<CheckBox>;

bind! {
    struct OrderBinding(order: OrderModel);

    <Row>
        <EagerField id=name text<=>{order.name} />
        <EagerBox id=gift checked<=>{order.gift} />
    </Row>
}

#[test]
fn the_model_is_written_before_a_listener_that_was_added_earlier() {
    let order = Order::default().into_model();
    let binding = OrderBinding::inflate(order.clone());
    let _writes = order.on_property_changed(|_| log("model"));

    binding.name.perform_edit("Ada");
    binding.gift.perform_click();

    assert_eq!(EVENTS.take(), ["model", "listener", "model", "listener"]);
    assert_eq!((order.name.get().as_str(), order.gift.get()), ("Ada", true));
}
