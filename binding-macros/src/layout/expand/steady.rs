//! The tokens that keep an edit to one layout from recompiling the others.
//!
//! A generated span changes with each edit to the macro's input. If that of a struct's head does, or
//! that of a generic parameter around a closure, an incremental build compiles the generic code for
//! that struct or closure again, and so whole codegen units that the crate's layouts share. These
//! tokens therefore stand at the layout's name. A closure that becomes a function pointer has the same
//! effect, so what every layout has must not pass one.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote_spanned;

use super::header::Header;
use crate::layout::ast::Layout;
use crate::tokens::{code, is_editor};

#[derive(Clone, Copy)]
pub struct Steady(Span);

impl Steady {
    pub fn of(layout: &Layout) -> Self {
        // The editor would offer all of them as the name's definition.
        Self(if is_editor() { Span::mixed_site() } else { layout.name.span() })
    }

    pub fn ident(self, name: &str) -> Ident {
        Ident::new(name, self.0)
    }

    pub fn elided_lifetime(self) -> TokenStream {
        quote_spanned!(self.0=> '_)
    }

    /// A function or an impl. Its parameters are then placed relative to it, and not by their line.
    pub fn item(self, keyword: &str, head: &TokenStream, body: &TokenStream) -> TokenStream {
        let keyword = self.ident(keyword);
        quote_spanned!(self.0=> #keyword #head { #body })
    }

    /// A struct with the layout's visibility and generic parameters.
    pub fn structure(self, header: Header<'_>, name: &Ident, fields: &TokenStream) -> TokenStream {
        let (visibility, generics) = (&header.0.visibility, header.declaration());
        let item = self.item("struct", &code!(#name #generics), fields);
        code!(#visibility #item)
    }
}
