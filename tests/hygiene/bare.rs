//! No prelude, and other things under the names that generated code might reach for.

#![no_implicit_prelude]
#![expect(dead_code, non_camel_case_types)]

use ::binding_views::{Column, EditText, TextView};

struct Option;
struct Some;
struct Ok;
struct Rc;
struct Default;
struct Clone;
struct Binding;
struct Property;
struct usize;
struct str;
struct bool;
mod core {}
mod std {}

#[derive(::binding::Bindable)]
struct First {
    #[bindable(range = 0..10)]
    count: u8,
    #[bindable(list)]
    items: ::std::vec::Vec<u8>,
}

#[derive(::binding::Bindable)]
struct Second<T> {
    first: ::core::option::Option<FirstModel>,
    other: T,
}

#[derive(::binding::Bindable)]
#[bindable(draft, serde)]
struct Third {
    #[bindable(readonly, validate = value, validate_async = |_| async { value(&0) })]
    model: u128,
    #[bindable(list, nested, validate_if = |_| true)]
    all: ::std::vec::Vec<ThirdModel>,
    #[bindable(skip, nested)]
    plain: ::core::option::Option<ThirdModel>,
}

fn value(number: &u128) -> ::core::result::Result<(), u8> {
    if *number == 0 { ::core::result::Result::Ok(()) } else { ::core::result::Result::Err(1) }
}

#[derive(::core::clone::Clone)]
struct Wrapped(u8);

#[::binding::binding_conversion]
fn bracketed(wrapped: &Wrapped) -> ::std::string::String {
    ::std::format!("<{}>", wrapped.0)
}

#[::binding::binding_adapter]
fn caption(view: &TextView, text: &::core::primitive::str, _width: ::core::option::Option<u8>) {
    view.set_text(text);
}

::binding::bind! {
    struct Inner(count: u8);
    <EditText text<=>{count} />
}

::binding::bind! {
    struct Bare(second: SecondModel<u8>);
    <Column>
        <TextView id=label caption({Wrapped(second.first?.count ?? 0)}, 1) />
        <EditText text<=>{second.first?.items[0]} on_submit={|| second.other.set(1)} />
        if second.other > 0 { <include Inner count<=>{second.other} /> }
        for item in 0..second.other, key = item { <stub Inner when={item > 1} count={item} /> }
    </Column>
}

pub fn shown() -> ::std::string::String {
    let first = First { count: 5, items: ::std::vec![1] }.into_model();
    Bare::inflate(Second { first: ::core::option::Option::Some(first), other: 3 }.into_model())
        .label
        .text()
}
