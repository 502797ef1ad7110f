//! The variables: their storage, their accessors and their ids.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident};
use syn::ext::IdentExt;
use syn::spanned::Spanned;

use super::argument;
use super::branch_ids::BranchId;
use super::children::Outlets;
use super::header::Header;
use super::steady::Steady;
use crate::layout::ast::{Layout, Variable};
use crate::tokens::{code, prefixed};

/// Gets the compiler's own warning for each variable that is not used, on the user's token.
pub fn unused(layout: &Layout) -> TokenStream {
    let unused =
        layout.variables.iter().filter(|variable| !variable.is_used).map(|variable| &variable.name);
    code!(fn __unused(#(#unused: ()),*) {})
}

/// The value of `Layout::VARIABLES`.
pub fn list(layout: &Layout) -> TokenStream {
    let entries = layout.variables.iter().map(|variable| {
        let (name, is_required) = (variable.name.unraw().to_string(), variable.default.is_none());
        code!((#name, #is_required))
    });
    code!(&[#(#entries),*])
}

pub fn expand(layout: &Layout, branch_ids: &[BranchId], outlets: &Outlets) -> TokenStream {
    let (Layout { visibility, name: binding, variables, .. }, header) = (layout, Header(layout));
    let names: Vec<_> = variables.iter().map(|variable| &variable.name).collect();
    let texts: Vec<_> = names.iter().map(|name| name.unraw().to_string()).collect();
    let types = variables.iter().map(|variable| &variable.ty);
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
    let ids = format_ident!("VariableIdsOf{}", binding.unraw(), span = Span::mixed_site());

    let (others, other_types): (Vec<_>, Vec<_>) =
        other_fields(header, branch_ids, outlets).into_iter().unzip();
    let fields = code!(#(pub #names: __binding::Variable<#types>,)* #(#others: #other_types,)*);
    let steady = Steady::of(layout);
    let declaration =
        steady.structure(header, &steady.ident(&header.storage_name().to_string()), &fields);
    let [debug, default] = [code!(::core::fmt::Debug), code!(__binding::Default)]
        .map(|implemented| header.implementation(&implemented, &header.storage()));
    let inherent = header.implementation(&code!(), &header.this());

    code! {
        #[doc(hidden)]
        #[allow(non_camel_case_types, unnameable_types)]
        #declaration

        #debug {
            fn fmt(&self, __f: &mut __binding::Formatter<'_>) -> __binding::Formatted {
                __f.write_str("..")
            }
        }

        #default {
            fn default() -> Self {
                Self { #(#names: #initial,)* #(#others: __binding::Default::default(),)* }
            }
        }

        #[derive(__Clone, ::core::marker::Copy, ::core::fmt::Debug)]
        pub struct #ids { #(pub #names: __binding::PropertyId,)* }

        #inherent {
            /// The id of each variable, by name.
            pub const BR: #ids = #ids { #(#names: __binding::PropertyId::named(#texts),)* };

            #(#accessors)*
        }
    }
}

/// The name and the type of what else is kept with the variables.
fn other_fields(
    header: Header<'_>,
    branch_ids: &[BranchId],
    outlets: &Outlets,
) -> Vec<(TokenStream, TokenStream)> {
    let ids = branch_ids.iter().map(|id @ BranchId { ty, .. }| {
        (id.storage().into_token_stream(), code!(__binding::InBranch<#ty>))
    });
    let children = (!outlets.is_empty()).then(|| (code!(__children), code!(__binding::Fills)));
    // A parameter may be used by the views alone.
    let types = header.0.generics.type_params().map(|parameter| &parameter.ident);
    let marker = code!(::core::marker::PhantomData<fn() -> (#(*const #types,)*)>);
    ids.chain(children).chain(header.is_generic().then(|| (code!(__parameters), marker))).collect()
}

fn accessors(variable: &Variable, visibility: &syn::Visibility) -> TokenStream {
    let Variable { docs, name, ty, .. } = variable;
    let setter = prefixed("set_", name);
    let getter_doc = docs.is_empty().then(|| format!("The variable `{}`.", name.unraw()));
    let getter_doc = getter_doc.iter();
    let setter_doc = format!("Sets `{}`. The views follow in the next frame.", name.unraw());
    let allow = name.to_string().starts_with('_').then(|| code!(#[allow(non_snake_case)]));
    // The bound is under a binder, so that a type with no `Clone` only lacks the getter.
    code! {
        #(#docs)*
        #(#[doc = #getter_doc])*
        #[must_use]
        #visibility fn #name(&self) -> #ty where for<'__getter> #ty: __Clone {
            self.__variables.#name.get()
        }

        #[doc = #setter_doc]
        #[track_caller]
        #allow
        #visibility fn #setter(&self, #name: #ty) {
            self.__variables.#name.set(#name);
        }
    }
}
