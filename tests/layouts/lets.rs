//! `let` among children.

use binding::prelude::*;
use binding_views::prelude::*;

use crate::recording::{NO_CALLS, Widget, calls, frame, record};

#[derive(Bindable, Default)]
struct Order {
    price: i64,
    count: i64,
    name: String,
}

fn counted(value: i64) -> i64 {
    record("computed");
    value
}

bind! { struct Label(value: i64); <Widget number={value} /> }

#[test]
fn a_let_is_computed_once_for_a_change_and_its_readers_run_once_after_it() {
    bind! {
        struct Total(order: OrderModel);
        <Widget>
            let total = counted(order.price * order.count);
            let double = total * 2;
            <Widget text={total + order.price} />
            <include Label value={double + order.price} />
            if total > 0 { <Widget text={100 / total} /> }
        </Widget>
    }
    calls();
    let binding = Total::inflate(Order { price: 2, count: 1, ..Order::default() }.into_model());
    assert_eq!(calls().iter().filter(|call| *call == "computed").count(), 1);

    binding.order().price.set(5);
    let mut made = frame();
    made[1..].sort();
    assert_eq!(made, ["computed", "number 15", "text 10", "text 20"]);
    binding.order().count.set(0);
    assert_eq!(frame().iter().filter(|call| call.starts_with("text")).count(), 1);
}

#[test]
fn an_equal_value_dirties_nothing() {
    bind! {
        struct Parity(order: OrderModel);
        <Widget> let is_even = order.count % 2 == 0; <Widget flag={is_even} /> </Widget>
    }
    let binding = Parity::inflate(OrderModel::default());
    binding.order().count.set(2);
    assert_eq!(frame(), NO_CALLS);
}

#[test]
fn a_let_takes_any_pattern_and_hides_a_name_only_for_what_follows_in_its_parent() {
    bind! {
        struct Scopes(name: String = " a b ");
        <Widget>
            <Widget id=before text={name} />
            <Widget>
                let name = name.trim();
                let (first, [.., last]): (u8, [char; 2]) = (1, ['x', name.chars().last()?]);
                <Widget id=inside text={format!("{name}{first}{last}")} on_click={|| record(name)} />
            </Widget>
            <Widget id=after text={name} />
        </Widget>
    }
    let binding = Scopes::inflate();
    binding.set_name(" c ".into());
    assert_eq!(frame(), ["text  c ", "text c1c", "text  c "]);
    binding.inside.click();
    assert_eq!(calls(), ["c"]);
}

#[test]
fn a_let_serves_a_constructor_the_root_a_row_and_an_includes_children() {
    bind! { struct Wrapper(); <Widget> <children /> <children end /> </Widget> }
    bind! {
        struct Uses(count: i64 = 1);
        let view = Widget::default();
        let next = count + 1;
        <Widget text={next}>
            <Widget id=made new={view} />
            for row in 0..count { let square = (row + next).pow(2); <Widget text={square} /> }
            <include Wrapper id=wrapper> let word = format!("{next}!"); <fill end> <Widget text={word} /> </fill> </include>
        </Widget>
    }
    let uses = Uses::inflate();
    uses.set_count(2);
    frame();
    assert_eq!(
        (uses.root().text().as_str(), &uses.root().texts()[1..3]),
        ("3", &["9".to_owned(), "16".to_owned()][..])
    );
    assert_eq!(uses.wrapper.root().texts(), ["3!"]);
}

#[test]
fn a_let_may_read_a_later_view_or_an_include_by_its_id() {
    bind! { struct Number(value: u8 = 0); <EditText text<=>{value} /> }
    bind! {
        struct Form();
        <Column>
            <include Number id=number />
            let can_send = agree.checked && !number.has_refused_edits();
            <Button id=send enabled={can_send} />
            <CheckBox id=agree />
        </Column>
    }
    let form = Form::inflate();
    let is_enabled = || (frame(), form.send.enabled()).1;
    assert!(!is_enabled());
    form.agree.perform_click();
    assert!(is_enabled());
    form.number.root().perform_edit("x");
    assert!(!is_enabled());
}

#[test]
fn a_struct_literal_needs_no_brackets_in_a_let_or_an_assignment() {
    #[derive(Clone, PartialEq)]
    struct Step {
        size: i64,
    }
    impl std::ops::AddAssign<Step> for i64 {
        fn add_assign(&mut self, step: Step) {
            *self += step.size;
        }
    }
    bind! {
        struct Stepper(size: i64 = 1);
        let is_two = Step { size } == Step { size: 2 };
        <Widget text={is_two} on_click={|| size += Step { size }} />
    }
    let stepper = Stepper::inflate();
    stepper.root().click();
    assert_eq!(frame(), ["text true"]);
}
