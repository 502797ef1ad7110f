//! The heads of a layout's items, with its generic parameters if it has any.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident};
use syn::GenericParam;
use syn::ext::IdentExt;

use crate::layout::ast::Layout;
use crate::tokens::code;

#[derive(Clone, Copy)]
pub struct Header<'a>(pub &'a Layout);

impl Header<'_> {
    pub fn is_generic(self) -> bool {
        !self.0.generics.params.is_empty()
    }

    /// The names of the generic parameters.
    pub fn names(self) -> Vec<Ident> {
        let generics = &self.0.generics;
        let types = generics.type_params().map(|parameter| parameter.ident.clone());
        types.chain(generics.const_params().map(|parameter| parameter.ident.clone())).collect()
    }

    /// The binding struct, as a type.
    pub fn this(self) -> TokenStream {
        self.with_arguments(&self.0.name)
    }

    /// The name of the struct that holds the variables. Errors about an include show it.
    pub fn storage_name(self) -> Ident {
        format_ident!("VariablesOf{}", self.0.name.unraw(), span = Span::mixed_site())
    }

    /// That struct, as a type.
    pub fn storage(self) -> TokenStream {
        self.with_arguments(&self.storage_name())
    }

    fn with_arguments(self, name: &Ident) -> TokenStream {
        let arguments = self.0.generics.split_for_impl().1;
        code!(#name #arguments)
    }

    /// What follows `impl`: the layout's parameters, and then `more`.
    pub fn parameters(self, more: &TokenStream) -> TokenStream {
        let own = self.0.generics.params.iter().cloned().map(|mut parameter| {
            match &mut parameter {
                GenericParam::Type(parameter) => parameter.default = None,
                GenericParam::Const(parameter) => parameter.default = None,
                GenericParam::Lifetime(_) => {}
            }
            parameter
        });
        if self.is_generic() || !more.is_empty() { code!(<#(#own,)* #more>) } else { code!() }
    }

    /// The layout's `where` clause, with `more` in it.
    pub fn where_clause(self, more: &[TokenStream]) -> TokenStream {
        let own = self.0.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        let all: Vec<_> = own.map(ToTokens::to_token_stream).chain(more.iter().cloned()).collect();
        if all.is_empty() { code!() } else { code!(where #(#all,)*) }
    }

    /// The head of an impl of `implemented` for `ty`, or an inherent one if that is empty.
    pub fn implementation(self, implemented: &TokenStream, ty: &TokenStream) -> TokenStream {
        let (parameters, bounds) = (self.parameters(&code!()), self.where_clause(&[]));
        let implemented = (!implemented.is_empty()).then(|| code!(#implemented for));
        code!(impl #parameters #implemented #ty #bounds)
    }

    /// What follows the name of a struct that has the layout's parameters.
    pub fn declaration(self) -> TokenStream {
        let (parameters, bounds) = (&self.0.generics.params, self.where_clause(&[]));
        // Without the `<>`, the compiler would take a misspelt type for a missing parameter.
        code!(<#parameters> #bounds)
    }
}
