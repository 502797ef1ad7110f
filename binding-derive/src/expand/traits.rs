//! The traits that make the handle a handle.

use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;

use super::Names;
use crate::parse::{Kind, Model};

pub(super) fn expand(names: &Names) -> TokenStream {
    let Names { model: Model { plain, generics, .. }, private, handle, fields, .. } = names;
    let (parameters, arguments, bounds) = generics.split_for_impl();
    let constructible = &names.constructible.where_clause;
    let constructible_bounds = constructible.iter().flat_map(|clause| &clause.predicates);
    let own_bounds = bounds.iter().flat_map(|clause| &clause.predicates);
    let all: Vec<_> = names.model.fields.iter().map(|field| &field.name).collect();
    let properties = names.properties().map(|field| &field.name);
    let labels = all.iter().map(|name| name.unraw().to_string());
    let name = handle.to_string();
    // A read of a skipped field cannot be seen, so any use of the fields counts as one.
    let has_skipped = names.model.fields.iter().any(|field| field.kind() == Kind::Skip);
    let track = has_skipped.then(|| quote!(self.0.__state.track();));

    quote! {
        impl #parameters ::core::ops::Deref for #handle #arguments #bounds {
            type Target = #fields #arguments;

            #[inline]
            fn deref(&self) -> &Self::Target {
                #track
                &self.0
            }
        }

        impl #parameters #private::Model for #handle #arguments #bounds {
            #[inline]
            fn __state(&self) -> &#private::ModelState {
                &self.0.__state
            }

            fn __properties(&self) -> impl #private::Properties {
                (<#plain #arguments>::PROPERTIES, [#(#private::ModelState::source(&self.0.#properties)),*])
            }
        }

        impl #parameters #private::RemoteTarget for #handle #arguments
        where
            #(#own_bounds,)*
            Self: 'static
        {
            fn __address(&self) -> &#private::Address {
                self.0.__state.address()
            }

            fn __downgrade(&self) -> #private::Rc<dyn ::core::ops::Fn() -> #private::Option<Self>> {
                let weak = #private::Rc::downgrade(&self.0);
                #private::Rc::new(move || weak.upgrade().map(Self))
            }
        }

        impl #parameters #private::Clone for #handle #arguments #bounds {
            #[inline]
            fn clone(&self) -> Self {
                Self(#private::Rc::clone(&self.0))
            }
        }

        impl #parameters ::core::cmp::PartialEq for #handle #arguments #bounds {
            #[inline]
            fn eq(&self, other: &Self) -> ::core::primitive::bool {
                #private::Rc::ptr_eq(&self.0, &other.0)
            }
        }

        impl #parameters ::core::cmp::Eq for #handle #arguments #bounds {}

        impl #parameters ::core::hash::Hash for #handle #arguments #bounds {
            fn hash<__H: ::core::hash::Hasher>(&self, state: &mut __H) {
                ::core::ptr::hash(#private::Rc::as_ptr(&self.0), state);
            }
        }

        impl #parameters ::core::fmt::Debug for #handle #arguments #bounds {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                let fields = [#((#labels, #private::Shown::new(&self.0.#all).debug())),*];
                #private::debug_model(f, #name, #private::Rc::as_ptr(&self.0).addr(), &fields)
            }
        }

        impl #parameters ::core::convert::From<#plain #arguments> for #handle #arguments #constructible {
            fn from(value: #plain #arguments) -> Self {
                Self::new(value)
            }
        }

        impl #parameters #private::Default for #handle #arguments
        where
            #(#constructible_bounds,)*
            for<'__default> #plain #arguments: #private::Default
        {
            fn default() -> Self {
                Self::new(#private::Default::default())
            }
        }
    }
}
