//! The `Bindable` derive of the `binding` framework. Use it through the `binding` crate.

#![forbid(unsafe_code)]

mod check;
mod expand;
#[cfg(test)]
mod fuzz;
mod parse;
mod range;

use proc_macro2::TokenStream;

/// Gives a plain struct `User` an observable handle, `UserModel`, whose fields are properties.
///
/// | option | on | meaning |
/// | --- | --- | --- |
/// | `#[bindable(model = Name)]` | the struct | names the handle |
/// | `#[bindable(skip)]` | a field | stays a plain field |
/// | `#[bindable(always)]` | a field | notifies without comparing, for a type with no `PartialEq` |
/// | `#[bindable(list)]` | a `Vec<T>` | becomes an `ObservableList<T>` |
/// | `#[bindable(map)]` | a map | becomes an `ObservableMap<K, V>` |
/// | `#[bindable(range = 0..=100)]` | a number, or an `Option` of one | refuses a two-way edit outside it |
#[proc_macro_derive(Bindable, attributes(bindable))]
pub fn derive_bindable(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    derive(input.into()).into()
}

/// A mistake in an option still gives a model, so that it causes no errors in other code.
fn derive(input: TokenStream) -> TokenStream {
    let mut errors = Vec::new();
    let model = parse::model(input, &mut errors);
    let mut output = TokenStream::new();
    if let Some(model) = model {
        check::model(&model, &mut errors);
        output = expand::model(&model);
    }
    output.extend(errors.into_iter().map(syn::Error::into_compile_error));
    output
}
