//! `let` among children.
//!
//! Its names are variables, like those of any pattern. It has a page to itself, which runs while
//! the block is built, since a `new={..}` or an include may need the value at once.

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::ext::IdentExt;

use super::choice;
use super::expression::Rewriter;
use super::page::{self, Slot};
use super::scope::{Captures, Scope};
use crate::layout::ast::{Let, Node, TagKind, own_nodes};
use crate::layout::pattern;
use crate::tokens::{code, code_at, mentions};

/// The number of the first `let` that uses an id which does not exist yet where it stands.
pub fn first_late(nodes: &[Node]) -> usize {
    let nodes = own_nodes(nodes);
    let is_late = |binding: &Let| {
        let used = mentions(binding.value.to_token_stream());
        nodes.iter().any(|node| {
            matches!(node, Node::Tag(tag)
                if tag.id.as_ref().is_some_and(|id| used.contains(id))
                    && (tag.kind == TagKind::Include || tag.number > binding.number))
        })
    };
    let late = nodes.iter().find_map(|node| match node {
        Node::Let(binding) if is_late(binding) => Some(binding.number),
        _ => None,
    });
    late.unwrap_or(usize::MAX)
}

/// Declares the names, and gives the statements that compute them for the first time.
pub fn run(scope: &mut Scope, binding: &Let) -> TokenStream {
    let Let { number, keyword, pattern, value, reach, mentions } = binding;
    scope.position = *number;
    let mut names = pattern::names(pattern);
    pattern::keep_used(&mut names, mentions);
    let locals = |scope: &mut Scope| -> Vec<Ident> {
        names.iter().map(|name| scope.local(&format!("let_{}", name.unraw()), *number)).collect()
    };

    let slot = Slot::new(scope, keyword, |scope| {
        let offers = names
            .iter()
            .zip(locals(scope))
            .map(|(name, local)| choice::offer(name, &code!(#local)));
        let offers: TokenStream = offers.collect();
        let mut rewriter = Rewriter::new(scope);
        let value = rewriter.value(value);
        let (prelude, used) = rewriter.finish();
        // The `match` keeps alive what the value borrows from. The tuple lets it hold a struct literal.
        let bind = quote::quote_spanned!(keyword.span()=> #keyword #pattern =);
        (
            code_at!(keyword.span()=> #prelude match (#value,) { (__value,) => { #bind __value; #offers } };),
            used,
        )
    });
    let (locals, page) = (locals(scope), page::pages(scope, &[slot], Captures::default()));
    for (name, local) in names.iter().zip(&locals) {
        scope.declare_let(name, local, number + 1..=*reach);
    }
    code_at! {keyword.span()=>
        #(let #locals = __binding::Rc::new(<__binding::Variable<_> as __binding::Default>::default());)*
        #page
        __block.run_page();
    }
}
