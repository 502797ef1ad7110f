//! Generated code works, and raises no warning, wherever a user puts it.

#![deny(
    warnings,
    missing_docs,
    missing_debug_implementations,
    unused_qualifications,
    unused_results
)]
#![deny(clippy::pedantic)]

mod bare;

use binding::prelude::*;
use binding_views::prelude::*;

/// Fields with the names of what the derive generates or calls.
#[derive(Bindable, Debug, Default)]
pub struct Awkward {
    error: u8,
    value: u8,
    clone: u8,
    new: u8,
    r#type: u8,
    self_: u8,
    snapshot: u8,
}

bind! {
    /// Variables and ids with the names of what `bind!` generates or calls.
    pub struct Names(value: AwkwardModel, r#type: u8 = 1, clone: u8 = 2, root: u8 = 3, slot: u8 = 4);

    <Column>
        <EditText id=new text<=>{value.r#type} hint={new.text_error ?? ""} />
        <Button id=r#ref on_click={|| value.new.set(clone + root)} />
        <TextView id=block text={value.error + value.value + value.clone + value.new + value.self_ + value.snapshot + r#type + slot} />
        if let Some(r#in) = r#type.checked_sub(1) { <TextView text={r#in} /> }
        for r#for in 0..slot { <TextView text={r#for} /> }
    </Column>
}

#[test]
fn any_name_works_as_a_field_a_variable_or_an_id() {
    let binding = Names::inflate(AwkwardModel::default());
    binding.new.perform_edit("7");
    binding.r#ref.perform_click();
    binding::frame::run();
    assert_eq!((binding.value().r#type.get(), binding.block.text()), (7, "10".to_owned()));
    assert_eq!([Awkward::BR.r#type.name(), Names::BR.r#type.name()], ["type"; 2]);
}

macro_rules! labelled {
    ($visibility:vis $name:ident, $view:ty, $variable:ident: $ty:ty, $id:ident, $text:expr, $format:literal) => {
        bind! {
            $visibility struct $name($variable: $ty, own: u8 = 2);
            <Column>
                <$view id=$id text=$text></$view>
                <TextView id=scaled text={format!($format, $text * own)} />
            </Column>
        }
    };
}

labelled!(pub(crate) Sum, Button, count: u8, label, count + 1, "{}!");

#[test]
fn a_layout_can_come_from_a_users_own_macro() {
    let binding = Sum::inflate(3);
    assert_eq!([binding.label.text(), binding.scaled.text()], ["4", "8!"]);
}

#[test]
fn a_module_needs_no_prelude() {
    assert_eq!(bare::shown(), "<5>");
}

/// Wraps the children in a tag and a branch for each `x`.
macro_rules! nested {
    ($depth:ident [x $($rest:tt)*] $($children:tt)*) => {
        nested!($depth [$($rest)*] <Column> if $depth > 0 { $($children)* } </Column>);
    };
    ($depth:ident [] $($children:tt)*) => {
        bind! { struct Deep($depth: u8); $($children)* }
    };
}

nested!(depth [x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x x] <Row><TextView text={depth} /></Row>);

#[test]
fn a_layout_that_nests_to_the_limit_compiles_at_the_default_recursion_limit() {
    assert_eq!(binding_terminal::render_to_string(&Deep::inflate(7), 5, 1), "7");
}
