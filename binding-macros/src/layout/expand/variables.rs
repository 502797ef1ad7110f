//! The variables: their storage, their accessors and their ids.

use proc_macro2::{Span, TokenStream};
use quote::format_ident;
use syn::ext::IdentExt;
use syn::spanned::Spanned;

use super::argument;
use super::steady::Steady;
use crate::layout::ast::{Layout, Variable};
use crate::tokens::{code, prefixed};

/// The struct that holds the variables. Errors about an include name it.
pub fn storage(layout: &Layout) -> syn::Ident {
    format_ident!("VariablesOf{}", layout.name.unraw(), span = Span::mixed_site())
}

/// Gets the compiler's own warning for each variable that is not used, on the user's token.
pub fn unused(layout: &Layout) -> TokenStream {
    let unused =
        layout.variables.iter().filter(|variable| !variable.is_used).map(|variable| &variable.name);
    code!(fn __unused(#(#unused: ()),*) {})
}

pub fn expand(layout: &Layout) -> TokenStream {
    let Layout { visibility, name: binding, variables, .. } = layout;
    let names: Vec<_> = variables.iter().map(|variable| &variable.name).collect();
    let texts: Vec<_> = names.iter().map(|name| name.unraw().to_string()).collect();
    let types = variables.iter().map(|variable| &variable.ty);
    let required = variables.iter().map(|variable| variable.default.is_none());
    let initial = variables.iter().map(|Variable { ty, default, .. }| match default {
        Some(default) => {
            let value = argument::of_value(quote::quote!(#default), default.span());
            let (locals, call) =
                argument::call(default.span(), code!(__binding::Variable::<#ty>::new), vec![value]);
            code!({ #locals #call })
        }
        None => code!(__binding::Default::default()),
    });
    let accessors = variables
        .iter()
        .filter(|variable| variable.has_accessors)
        .map(|variable| accessors(variable, visibility));
    let (storage, ids) = (
        storage(layout),
        format_ident!("VariableIdsOf{}", binding.unraw(), span = Span::mixed_site()),
    );

    let fields = code!(#(pub #names: __binding::Variable<#types>,)*);
    let steady = Steady::of(layout);
    let declaration = steady.structure(visibility, &steady.ident(&storage.to_string()), &fields);

    code! {
        #[doc(hidden)]
        #[allow(non_camel_case_types, unnameable_types)]
        #declaration

        impl ::core::fmt::Debug for #storage {
            fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                __f.write_str("..")
            }
        }

        impl __binding::Default for #storage {
            fn default() -> Self {
                Self { #(#names: #initial,)* }
            }
        }

        #[derive(__binding::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
        pub struct #ids { #(pub #names: __binding::PropertyId,)* }

        impl #binding {
            /// The id of each variable, by name.
            pub const BR: #ids = #ids { #(#names: __binding::PropertyId::named(#texts),)* };

            #[doc(hidden)]
            pub const __VARIABLES: &'static [(&'static ::core::primitive::str, ::core::primitive::bool)] = &[#((#texts, #required),)*];

            #(#accessors)*
        }

        impl __binding::Layout for #binding {
            type Variables = #storage;
        }
    }
}

fn accessors(variable: &Variable, visibility: &syn::Visibility) -> TokenStream {
    let Variable { docs, name, ty, .. } = variable;
    let setter = prefixed("set_", name);
    let getter_doc = docs.is_empty().then(|| format!("The variable `{}`.", name.unraw()));
    let getter_doc = getter_doc.iter();
    let setter_doc = format!("Sets `{}`. The views follow in the next frame.", name.unraw());
    // The bound is under a binder, so that a type with no `Clone` only lacks the getter.
    code! {
        #(#docs)*
        #(#[doc = #getter_doc])*
        #[must_use]
        #visibility fn #name(&self) -> #ty where for<'__getter> #ty: __binding::Clone {
            self.__variables.#name.get()
        }

        #[doc = #setter_doc]
        #[track_caller]
        #visibility fn #setter(&self, #name: #ty) {
            self.__variables.#name.set(#name);
        }
    }
}
