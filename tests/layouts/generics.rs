use std::fmt::Display;
use std::str::FromStr;

use binding::prelude::*;
use binding_terminal::render_to_string;
use binding_views::prelude::*;
use binding_views::{AsView, Kind};

use crate::recording::{Widget, frame};

bind! {
    struct Picker<T: Clone + Display + PartialEq>(options: Vec<T>, chosen: Option<T> = None);

    <Row> for option in options { <Button text={option} on_click={|| chosen = Some(option)} /> } </Row>
}

fn press<T: Clone + Display + PartialEq>(picker: &Picker<T>, index: usize) {
    let Kind::Button(button) = picker.root().children()[index].kind() else { panic!("no button") };
    button.perform_click();
}

#[test]
fn a_generic_layout_serves_any_type_and_binds_two_way_through_an_include() {
    bind! {
        struct Order(size: Option<u8> = None);
        <Column> <include Picker::<u8> id=picker options={[1, 2]} chosen<=>{size} /> </Column>
    }
    let (order, words) = (Order::inflate(), Picker::inflate(vec!["a", "b"]));
    press(&order.picker, 1);
    press(&words, 0);
    assert_eq!((order.size(), words.chosen()), (Some(2), Some("a")));
}

#[test]
fn a_generic_layout_includes_another_and_takes_children() {
    bind! {
        struct Field<T, const WIDTH: u16 = 3>(value: T) where T: Clone + PartialEq + Display + FromStr<Err: Display>;
        <merge>
            <EditText id=input width={WIDTH} text<=>{value} />
            <include Picker::<T> options={vec![value]} />
            <children />
        </merge>
    }
    bind! {
        struct Form(age: u8 = 7);
        <Row> <include Field<u8> id=field value<=>{age}> <TextView text="!" /> </include> </Row>
    }
    let form = Form::inflate();
    form.field.input.perform_edit("42");
    assert_eq!((form.age(), render_to_string(&form, 20, 1)), (42, "42 [ 42 ]!".into()));
}

#[test]
fn a_parameter_may_be_a_view_a_callback_or_something_that_is_not_clone() {
    struct Secret(u8);
    bind! { struct Any<V: AsView + Default + Clone>(); <Column> <V id=view /> </Column> }
    bind! { struct Shown<T, F: Fn(&T) -> u8>(value: T, show: F); <Widget number={show(&value)} /> }

    assert_eq!(Any::<TextView>::inflate().clone().view.text(), "");
    let shown = Shown::inflate(Secret(3), |secret: &Secret| secret.0).clone();
    shown.set_value(Secret(4));
    assert_eq!(frame(), ["number 4"]);
}
