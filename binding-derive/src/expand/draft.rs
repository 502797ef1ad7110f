//! Writes what `#[bindable(draft)]` adds.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Ident;

use super::{Names, at, located};
use crate::parse::{Field, Kind};

pub(super) fn expand(names: &Names) -> Option<TokenStream> {
    let Names { model, private, handle, .. } = names;
    model.draft.as_ref()?;
    let (parameters, arguments, _) = model.generics.split_for_impl();
    let constructible = names.constructible.where_clause.iter().flat_map(|it| &it.predicates);
    // As bounds, these give one error on the field's type. The nested models get none, which would go
    // round in a circle for a generic struct that holds its own kind.
    let copyable = model.fields.iter().map(|field @ Field { ty, arguments, .. }| {
        let (span, items) = (at(field.name.span()), arguments.iter().take(2));
        match field.kind() {
            Kind::List | Kind::Map => {
                quote_spanned!(span=> #(#items: ::core::clone::Clone + ::core::cmp::PartialEq,)*)
            }
            Kind::Skip | Kind::Compared | Kind::Always => {
                quote_spanned!(span=> #ty: ::core::clone::Clone,)
            }
        }
    });

    let [each, mapper, plain] =
        ["each", "mapper", "plain"].map(|name| Ident::new(name, Span::mixed_site()));
    let fixed: Vec<_> =
        model.fields.iter().filter(|it| it.kind() == Kind::Skip && it.nested.is_some()).collect();
    let fields = names.properties().chain(fixed.iter().copied()).map(|field| {
        let (name, span) = (&field.name, at(field.nested.as_ref().unwrap_or(&field.name).span()));
        let private = names.private_at(span);
        let function = match (field.kind(), &field.nested) {
            (Kind::Skip, _) => "skipped_field",
            (_, Some(_)) => "nested_field",
            (_, None) => "plain_field",
        };
        let function = Ident::new(function, span);
        let name = located(name, span);
        quote_spanned!(span=> #private::#function(#each, |model: &Self| &model.0.#name);)
    });
    let swaps = fixed.iter().map(|Field { name, nested, .. }| {
        let span = at(nested.as_ref().unwrap_or(name).span());
        let private = names.private_at(span);
        quote_spanned!(span=> #plain.#name = #private::Remap::remap(&#plain.#name, #mapper);)
    });
    let counterpart = (!fixed.is_empty()).then(|| {
        quote! {
            fn __counterpart(&self, #mapper: &mut #private::Mapper) -> Self {
                let mut #plain = self.snapshot();
                #(#swaps)*
                Self::new(#plain)
            }
        }
    });
    Some(quote! {
        impl #parameters #private::Draftable for #handle #arguments
        where
            #(#constructible,)* #(#copyable)* Self: 'static,
        {
            fn __shallow_copy(&self) -> Self {
                Self::new(self.snapshot())
            }

            #counterpart

            fn __draft_fields(#each: #private::EachField<'_, Self>) {
                #(#fields)*
            }
        }
    })
}
