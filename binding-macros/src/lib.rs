//! The layout and adapter macros of the `binding` framework. Use them through the `binding` crate.

#![forbid(unsafe_code)]

mod adapter;
mod errors;
#[cfg(test)]
mod fuzz;
mod layout;
mod limits;
#[cfg(feature = "resources")]
mod resources;
mod tokens;

use proc_macro::TokenStream;

/// What `bind!` expands to. Its input starts with the path of the framework and a `;`.
#[doc(hidden)]
#[proc_macro]
pub fn layout(input: TokenStream) -> TokenStream {
    layout::generate(input.into()).into()
}

/// What `resources!` expands to. Its input starts as that of [`layout!`] does.
#[cfg(feature = "resources")]
#[doc(hidden)]
#[proc_macro]
pub fn catalog(input: TokenStream) -> TokenStream {
    resources::generate(input.into()).into()
}

/// Makes a function an attribute, wherever the function is in scope.
///
/// The first parameter is a reference to the view: a type, or `&impl Trait` for any view within
/// that bound. The others are the attribute's values, of which `Option`s at the end may be left
/// out. One marked `#[previous]` gets the values of the call before.
///
/// | option | meaning |
/// | --- | --- |
/// | `attribute = name` | names the attribute, if the function has another name |
/// | `toolkit` | ranks it below an app's adapter of the same name |
#[proc_macro_attribute]
pub fn binding_adapter(options: TokenStream, function: TokenStream) -> TokenStream {
    adapter::generate(adapter::Kind::Setter, options.into(), function.into()).into()
}

/// Makes an attribute two-way. The function reads it from the view, and is named `get_<attribute>`.
///
/// `watch = |view, changed| ..` adds a listener that calls `changed.notify()` after each edit, and
/// gives back what ends that listener. `attribute` and `toolkit` are as for [`macro@binding_adapter`].
#[proc_macro_attribute]
pub fn inverse_binding_adapter(options: TokenStream, function: TokenStream) -> TokenStream {
    adapter::generate(adapter::Kind::Inverse, options.into(), function.into()).into()
}

/// With `fn f(value: A) -> B`, lets an `A` reach any setter that takes a `B`.
#[proc_macro_attribute]
pub fn binding_conversion(options: TokenStream, function: TokenStream) -> TokenStream {
    adapter::generate(adapter::Kind::Conversion, options.into(), function.into()).into()
}
