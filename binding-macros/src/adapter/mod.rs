//! The attributes that extend layouts: adapters, inverse adapters and conversions.
//!
//! Each leaves its function as it is, and adds a trait of the same name. So one `use` imports both.

mod conversion;
mod inverse;
mod parse;
mod setter;
mod view;

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::ItemFn;

use crate::errors::Errors;
use crate::tokens::code;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Setter,
    Inverse,
    Conversion,
}

pub fn generate(kind: Kind, options: TokenStream, item: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let mut output = match parse::function(kind, options, item.clone(), &mut errors) {
        None => item,
        Some(function) => {
            let added = match kind {
                Kind::Setter => setter::expand(&function, &mut errors),
                Kind::Inverse => inverse::expand(&function, &mut errors),
                Kind::Conversion => conversion::expand(&function, &mut errors),
            };
            let mut output = function.item.to_token_stream();
            output.extend(added);
            output
        }
    };
    output.extend(errors.into_tokens());
    output
}

/// The trait that is named after `function`, and its impls, which can use `__binding`.
fn companion(function: &ItemFn, members: &TokenStream, impls: &TokenStream) -> TokenStream {
    let (visibility, name, private) = (&function.vis, &function.sig.ident, private());
    let conditions: Vec<_> =
        function.attrs.iter().filter(|attribute| attribute.path().is_ident("cfg")).collect();
    code! {
        #(#conditions)*
        #[doc(hidden)]
        #[allow(dead_code, missing_docs, non_camel_case_types, private_interfaces, clippy::all, clippy::pedantic)]
        #visibility trait #name { #members }

        #(#conditions)*
        #[allow(dead_code, deprecated, private_interfaces, clippy::all, clippy::pedantic)]
        const _: () = {
            use #private as __binding;
            #impls
        };
    }
}

/// The path of the framework's hidden module.
fn private() -> TokenStream {
    let framework =
        proc_macro2::Ident::new(&binding_locate::framework(), proc_macro2::Span::call_site());
    code!(::#framework::__private)
}
