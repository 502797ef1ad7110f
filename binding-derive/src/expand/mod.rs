//! Writes the handle, its fields and the property-ID table.

mod draft;
mod form;
mod methods;
mod read_only;
mod serde;
mod traits;

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{Generics, Ident, Visibility};

use crate::parse::{Field, Kind, Model};

/// The names and generics that all the items share.
struct Names<'a> {
    model: &'a Model,
    /// The path of the framework's hidden module.
    private: TokenStream,
    handle: Ident,
    fields: Ident,
    /// The generics, with the bounds that making a model needs.
    constructible: Generics,
}

impl Names<'_> {
    fn properties(&self) -> impl Iterator<Item = &Field> {
        self.model.fields.iter().filter(|field| field.kind() != Kind::Skip)
    }

    /// The name of a struct that belongs to the model, such as `UserModelErrors`.
    fn companion(&self, ending: &str) -> Ident {
        format_ident!("{}{ending}", self.handle.unraw())
    }

    /// The path of the hidden module, at a token on which its errors are to be reported.
    fn private_at(&self, span: Span) -> TokenStream {
        let tokens = self.private.clone().into_iter().map(|mut token| {
            token.set_span(token.span().located_at(span));
            token
        });
        tokens.collect()
    }

    /// Who may read the field. `readonly` with no visibility of its own takes the struct's.
    fn read_visibility<'a>(&'a self, field: &'a Field) -> &'a Visibility {
        match &field.visibility {
            Visibility::Inherited if field.is_read_only() => &self.model.visibility,
            visibility => visibility,
        }
    }

    /// For each field, the bound under which `snapshot` can copy it.
    fn copyable(&self) -> impl Iterator<Item = TokenStream> {
        let private = &self.private;
        self.model.fields.iter().map(move |field @ Field { ty, .. }| match field.kind() {
            Kind::List | Kind::Map => {
                let shared = self.type_of(field);
                quote!(#shared: #private::CopyOut<#ty>)
            }
            Kind::Skip | Kind::Compared | Kind::Always => quote!(#ty: #private::Clone),
        })
    }

    /// The field's type in the model.
    fn type_of(&self, field: &Field) -> TokenStream {
        let (private, ty, arguments) = (&self.private, &field.ty, field.arguments.iter().take(2));
        match field.kind() {
            Kind::Skip => ty.clone(),
            Kind::Compared | Kind::Always if field.is_read_only() => {
                quote!(#private::ObservableField<#ty>)
            }
            Kind::Compared | Kind::Always => quote!(#private::Property<#ty>),
            Kind::List => quote!(#private::ObservableList<#(#arguments),*>),
            Kind::Map => quote!(#private::ObservableMap<#(#arguments),*>),
        }
    }
}

pub fn model(model: &Model) -> TokenStream {
    let handle = model.handle();
    let framework = Ident::new(&binding_locate::framework(), Span::call_site());
    let names = Names {
        model,
        private: quote!(::#framework::__private),
        fields: format_ident!("{}Fields", handle.unraw()),
        handle,
        constructible: constructible(model),
    };
    let (types, ids) = (types(&names), ids(&names));
    let ranges = ranges(&names);
    let (methods, traits) = (methods::expand(&names), traits::expand(&names));
    let (form_types, form) = (form::types(&names), form::expand(&names));
    let (read_only, draft, serde) =
        (read_only::types(&names), draft::expand(&names), serde::expand(&names));
    quote! {
        #types #form_types #read_only
        #[allow(dead_code, non_snake_case, private_bounds, clippy::all, clippy::pedantic)]
        const _: () = { #ids #ranges #methods #traits #form #draft #serde };
    }
}

/// Puts generated code's errors on the user's token.
fn at(token: Span) -> Span {
    Span::mixed_site().located_at(token)
}

/// The same name, for code whose errors belong on `token`.
fn located(name: &Ident, token: Span) -> Ident {
    let mut name = name.clone();
    name.set_span(name.span().located_at(token));
    name
}

fn types(names: &Names) -> TokenStream {
    let Names { model: Model { visibility, plain, generics, .. }, private, handle, fields, .. } =
        names;
    let (_, arguments, bounds) = generics.split_for_impl();
    let declarations = names.model.fields.iter().map(|field| {
        let (Field { docs, visibility, name, .. }, ty) = (field, names.type_of(field));
        let visibility = (!field.is_read_only()).then_some(visibility);
        quote!(#(#docs)* #visibility #name: #ty)
    });
    let (form, read_only) = (form::state(names), read_only::part(names));
    let handle_doc = format!(
        "The observable model of [`{plain}`]: a cheap-to-clone handle to [`{fields}`], equal by identity."
    );
    let fields_doc = format!("The fields of [`{handle}`].");
    quote! {
        #[doc = #handle_doc]
        #[allow(dead_code)]
        #visibility struct #handle #generics (#private::Rc<#fields #arguments>) #bounds;

        #[doc = #fields_doc]
        #[allow(dead_code, missing_docs, non_snake_case)]
        #visibility struct #fields #generics #bounds {
            #(#declarations,)*
            __state: #private::ModelState,
            #form #read_only
        }
    }
}

fn ids(names: &Names) -> TokenStream {
    let Names { model: Model { plain, generics, .. }, private, .. } = names;
    let (parameters, arguments, bounds) = generics.split_for_impl();
    let fields: Vec<_> = names.properties().map(|field| &field.name).collect();
    let table = format_ident!("PropertyIdsOf{}", plain.unraw());
    let texts = fields.iter().map(|name| name.unraw().to_string());
    quote! {
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
        #[allow(missing_docs)]
        pub struct #table { #(pub #fields: #private::PropertyId,)* }

        impl #parameters #plain #arguments #bounds {
            /// The id of each property, by name.
            pub const BR: #table = #table { #(#fields: #private::PropertyId::named(#texts),)* };
            /// The ids of all properties, in field order.
            pub const PROPERTIES: &'static [#private::PropertyId] = &[#(Self::BR.#fields,)*];
        }
    }
}

/// Only generic field types get a bound: for the others, the error belongs on the field.
fn constructible(model: &Model) -> Generics {
    let mut generics = model.generics.clone();
    let parameters: Vec<_> =
        model.generics.type_params().map(|parameter| &parameter.ident).collect();
    for Field { ty, .. } in model.fields.iter().filter(|field| field.kind() == Kind::Compared) {
        if mentions(ty.clone(), &parameters) {
            generics
                .make_where_clause()
                .predicates
                .extend(syn::parse2::<syn::WherePredicate>(quote!(#ty: ::core::cmp::PartialEq)));
        }
    }
    generics
}

fn mentions(tokens: TokenStream, names: &[&Ident]) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(ident) => names.contains(&&ident),
        TokenTree::Group(group) => mentions(group.stream(), names),
        TokenTree::Punct(_) | TokenTree::Literal(_) => false,
    })
}

/// Makes the model's field from the plain struct's.
fn construct(names: &Names, field: &Field, plain: &Ident) -> TokenStream {
    let (private, Field { name, ty, .. }) = (&names.private, field);
    let span = Span::call_site().located_at(name.span());
    let made = match field.kind() {
        Kind::Skip => quote!(#plain.#name),
        Kind::Always => quote!(#private::Property::always(#plain.#name)),
        Kind::List => quote!(::core::convert::From::from(#plain.#name)),
        Kind::Map => quote!(::core::iter::FromIterator::from_iter(#plain.#name)),
        Kind::Compared => {
            quote_spanned!(span=> <#ty as #private::Comparable>::into_property(#plain.#name))
        }
    };
    let (Some(range), Kind::Compared | Kind::Always) = (field.ranges.first(), field.kind()) else {
        return made;
    };
    let span = Span::mixed_site().located_at(syn::spanned::Spanned::span(range));
    let mut rule = quote_spanned!(span=> |value| #private::in_range(value, #range));
    if field.is_option {
        rule = quote_spanned!(span=> |option| ::core::iter::Iterator::try_for_each(&mut option.iter(), #rule));
    }
    quote_spanned!(span=> #private::ruled(#made, #rule))
}

/// The ranges, for `bind!` to check literals against.
fn ranges(names: &Names) -> Option<TokenStream> {
    let Names { model, private, handle, .. } = names;
    let (parameters, arguments, bounds) = model.generics.split_for_impl();
    let ranges = model.fields.iter().filter_map(|field| {
        let (name, range) = (field.name.unraw().to_string(), field.ranges.first()?);
        let message = format!(
            "this value is outside the range of `{name}`, which is `{}`",
            quote!(#range).to_string().replace(' ', "")
        );
        let (start, end) = crate::range::limits(range);
        Some(quote!(#private::Range { field: #name, start: #start, end: #end, message: #message }))
    });
    let ranges: Vec<_> = ranges.collect();
    (!ranges.is_empty()).then(|| {
        quote! {
            impl #parameters #handle #arguments #bounds {
                #[doc(hidden)]
                pub const __RANGES: &'static [#private::Range] = &[#(#ranges),*];
            }
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn count(tokens: TokenStream) -> usize {
        let sizes = tokens.into_iter().map(|token| match token {
            TokenTree::Group(group) => 1 + count(group.stream()),
            _ => 1,
        });
        sizes.sum()
    }

    /// Compile time goes by the token, and most structs use no option.
    #[test]
    fn a_struct_with_no_options_expands_to_no_more_than_its_budget() {
        for (fields, budget) in [(0, 1056), (1, 1265), (10, 3182)] {
            let names = (0..fields).map(|number: usize| format_ident!("field_{number}"));
            let size = count(crate::derive(quote!(struct Plain { #(#names: u8),* })));
            assert!(size <= budget, "{size} tokens for {fields} fields");
        }
    }
}
