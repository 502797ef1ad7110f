//! The handle's own methods.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::Ident;

use super::{Names, construct, form, read_only};
use crate::parse::{Field, Kind, Model};

pub(super) fn expand(names: &Names) -> TokenStream {
    let Names { model: Model { visibility, plain, generics, .. }, private, handle, fields, .. } =
        names;
    let (parameters, arguments, bounds) = generics.split_for_impl();
    let constructible = &names.constructible.where_clause;
    let value = Ident::new("value", Span::mixed_site());

    let all: Vec<_> = names.model.fields.iter().map(|field| &field.name).collect();
    let is_collection = |field: &&Field| matches!(field.kind(), Kind::List | Kind::Map);
    let copyable = names.copyable();
    let assignable = names.properties().filter(is_collection).map(|field @ Field { ty, .. }| {
        let shared = names.type_of(field);
        quote!(#shared: #private::Assign<#ty>)
    });
    let stages = names.properties().map(|field| {
        if is_collection(&field) {
            quote!(#private::Assign::stage)
        } else {
            quote!(#private::ModelState::stage)
        }
    });
    let constructed = names.model.fields.iter().map(|field| {
        if field.is_read_only() {
            read_only::local(field).into_token_stream()
        } else {
            construct(names, field, &value)
        }
    });
    let (locals, read_only) = read_only::construction(names, &value);
    let form = names.model.is_form().then(|| quote!(__form: #private::Default::default(),));
    let made = quote! {
        Self(#private::Rc::new(#fields { #read_only #(#all: #constructed,)* #form __state: #private::Default::default() }))
    };
    let made = form::start(names, made);
    // It would be a way to write the fields that are private to write.
    let assign_visibility = locals.is_empty().then_some(visibility);
    let copies = names.model.fields.iter().map(|field @ Field { name, .. }| match field.kind() {
        Kind::Skip => quote!(#private::Clone::clone(&(**self).#name)),
        Kind::Compared | Kind::Always => quote!(self.0.#name.get()),
        Kind::List | Kind::Map => quote!(#private::CopyOut::copy_out(&self.0.#name)),
    });
    let properties: Vec<_> = names.properties().map(|field| &field.name).collect();
    let label = plain.to_string();
    let indices = (0..properties.len()).map(syn::Index::from);

    // The bounds are under a binder, so that one which does not hold hides its method and is no error.
    quote! {
        impl #parameters #plain #arguments #constructible {
            /// Moves the fields into a new observable model.
            #[must_use]
            #visibility fn into_model(self) -> #handle #arguments {
                #handle::new(self)
            }
        }

        impl #parameters #handle #arguments #constructible {
            /// Moves the fields of `value` into a new observable model.
            #[must_use]
            #visibility fn new(#value: #plain #arguments) -> Self {
                #locals
                #private::ModelState::labelled(#made, #label)
            }
        }

        impl #parameters #handle #arguments #bounds {
            /// Copies the current values into a plain struct.
            #[must_use]
            #[track_caller]
            #visibility fn snapshot(&self) -> #plain #arguments
            where
                #(for<'__snapshot> #copyable,)*
            {
                #plain { #(#all: #copies,)* }
            }

            /// Writes every property, and then notifies for those that differ. Skipped fields stay as they are.
            #[track_caller]
            #assign_visibility fn assign(&self, #value: #plain #arguments)
            where
                #(for<'__assign> #assignable,)*
            {
                let _staged = (#(#stages(&self.0.#properties, #value.#properties),)*);
                #((_staged.#indices)();)*
            }

            /// Calls `listener` for each write that changes a property, before the write returns.
            #visibility fn on_property_changed(
                &self,
                listener: impl ::core::ops::Fn(#private::PropertyId) + 'static,
            ) -> #private::Subscription {
                #private::ModelState::listen(self, listener)
            }

            /// Announces that `id` changed without a write.
            #visibility fn notify_property_changed(&self, id: #private::PropertyId) {
                #private::ModelState::notify(self, id);
            }

            /// Announces that anything in the model may have changed.
            #visibility fn notify_change(&self) {
                self.notify_property_changed(#private::PropertyId::ALL);
            }
        }
    }
}
