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
/// | `#[bindable(draft)]` | the struct | lets a `binding::Draft` copy the model |
/// | `#[bindable(serde)]` | the struct | makes the handle `Serialize` and `Deserialize`, with the `serde` feature |
/// | `#[bindable(skip)]` | a field | stays a plain field |
/// | `#[bindable(always)]` | a field | notifies without comparing, for a type with no `PartialEq` |
/// | `#[bindable(list)]` | a `Vec<T>` | becomes an `ObservableList<T>` |
/// | `#[bindable(map)]` | a map | becomes an `ObservableMap<K, V>` |
/// | `#[bindable(range = 0..=100)]` | a number, or an `Option` of one | refuses a two-way edit outside it |
/// | `#[bindable(readonly)]` | a property or a list | can be written only in the struct's own module |
/// | `#[bindable(nested)]` | a field that holds models | validity, drafts and `on_deep_change` go through it |
/// | `#[bindable(validate = f)]` | a field | `f(&value)` gives a `Result<(), impl Display>`, which says what is wrong |
/// | `#[bindable(validate_with_model = f)]` | a field | a rule over several fields, called as `f(&value, &model)` |
/// | `#[bindable(validate_async = f)]` | a field | a rule that takes time, called as `f(value).await` |
/// | `#[bindable(validate_async_with_model = f)]` | a field | a rule that takes time, called as `f(value, &model).await` |
/// | `#[bindable(validate_if = f)]` | a field | nothing is wrong with it unless `f(&model)` holds |
///
/// A struct with a `validate` or a `nested` field also gets `errors()`, `is_valid()` and `checks()`.
/// The manual's page "Forms" (`docs/forms.md`) shows them in use.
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
