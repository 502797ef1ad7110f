//! Whose a name is: the expression's own, or the layout's.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::ext::IdentExt;
use syn::{Expr, Pat};

use super::Rewriter;
use crate::layout::expand::scope::{Kind, Name};
use crate::layout::pattern;
use crate::tokens::code_at;

/// What a name means where the expression itself has bound it.
#[derive(Clone, Copy)]
pub enum Local {
    /// The user's own.
    Plain,
    /// A reference to the value of a layout's name.
    Reference,
    /// A clone of a layout's name, in a `move` closure.
    Copy,
}

impl Rewriter<'_> {
    /// Makes `names` references to values that the expression reads as it does variables.
    pub fn bind_references(&mut self, names: &[Ident]) {
        self.locals.extend(names.iter().map(|name| (name.clone(), Local::Reference)));
    }

    pub(super) fn bind(&mut self, pattern: &Pat) {
        self.locals.extend(pattern::names(pattern).into_iter().map(|name| (name, Local::Plain)));
    }

    pub(super) fn local(&self, ident: &Ident) -> Option<Local> {
        self.locals.iter().rfind(|(name, _)| name.unraw() == ident.unraw()).map(|(_, local)| *local)
    }

    pub(super) fn is_layout_name(&self, ident: &Ident) -> bool {
        self.local(ident).is_none() && self.scope.find(ident).is_some()
    }

    /// An id cannot be called, so it does not hide a function of its name.
    pub(super) fn is_function(&self, callee: &Expr) -> bool {
        let Expr::Path(path) = callee else { return false };
        let name = path.path.get_ident().and_then(|ident| self.scope.find(ident));
        name.is_none_or(|name| matches!(name.kind, Kind::Id { .. }))
    }

    /// Notes the use of a name, if it is the layout's.
    pub(super) fn use_name(&mut self, ident: &Ident) -> Option<Name> {
        let name = self.local(ident).is_none().then(|| self.scope.find(ident))??;
        if self.used.iter().all(|used| used.ident != name.ident) {
            self.used.push(name.clone());
        }
        Some(name)
    }

    /// The place of a name that stands for something of the layout's, with no observable read yet.
    pub(super) fn name(&mut self, ident: &Ident) -> Option<TokenStream> {
        let span = ident.span();
        match self.local(ident) {
            Some(Local::Plain) => None,
            Some(Local::Reference) => Some(code_at!(span=> (*#ident))),
            Some(Local::Copy) => Some(quote!(#ident)),
            None => Some(match self.use_name(ident)?.kind {
                Kind::Id { .. } => code_at!(span=> (*#ident)),
                Kind::Variable(_) | Kind::Pattern(_) => code_at!(span=> (*#ident.borrow())),
            }),
        }
    }
}
