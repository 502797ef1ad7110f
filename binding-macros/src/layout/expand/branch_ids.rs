//! Ids under `if` and `match`, which Rust code reaches through an `InBranch`.
//!
//! Each is kept with the variables, since every part of a layout has those at hand.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::format_ident;
use syn::ext::IdentExt;

use super::field_type;
use super::scope::Scope;
use crate::layout::ast::{Layout, Tag, only_tags, single_nodes, tags};
use crate::tokens::{code, code_at};

pub struct BranchId {
    pub id: Ident,
    /// The first of the tags that have it.
    pub ty: TokenStream,
    /// The numbers of all of them.
    pub tags: Vec<usize>,
}

impl BranchId {
    /// Its field in the struct of the variables.
    pub fn storage(&self) -> Ident {
        format_ident!("__id_{}", self.id.unraw(), span = proc_macro2::Span::mixed_site())
    }
}

/// The ids that can be fields. That leaves out one whose tags differ in type, or leave it to inference.
pub fn find(layout: &Layout, private: &TokenStream) -> Vec<BranchId> {
    let fixed = tags(&layout.nodes);
    let named = only_tags(single_nodes(&layout.nodes)).into_iter().filter(|tag| tag.id.is_some());
    let mut groups: Vec<Vec<&Tag>> = Vec::new();
    for tag in named.filter(|tag| fixed.iter().all(|fixed| fixed.id != tag.id)) {
        match groups.iter_mut().find(|group| group[0].id == tag.id) {
            Some(group) => group.push(tag),
            None => groups.push(vec![tag]),
        }
    }
    let ids = groups.into_iter().filter_map(|group| {
        let ty = field_type(group[0], private);
        let is_alike =
            group.iter().all(|tag| field_type(tag, private).to_string() == ty.to_string());
        let tags = group.iter().map(|tag| tag.number).collect();
        (is_alike && !is_inferred(ty.clone())).then_some(BranchId {
            id: group[0].id.clone()?,
            ty,
            tags,
        })
    });
    ids.collect()
}

fn is_inferred(ty: TokenStream) -> bool {
    ty.into_iter().any(|token| match token {
        TokenTree::Ident(word) => word == "_",
        TokenTree::Group(group) => is_inferred(group.stream()),
        _ => false,
    })
}

/// The statement that gives the tag's id its view, if that id is a field under a branch.
pub fn enter(scope: &mut Scope, tag: &Tag) -> TokenStream {
    let Some(id) = scope.branch_ids.iter().find(|id| id.tags.contains(&tag.number)) else {
        return code!();
    };
    let (storage, variables, view) =
        (id.storage(), scope.variables(), scope.local("view", tag.number));
    code_at!(tag.span=> __binding::enter_branch(&#variables.#storage, __block, #view.__field());)
}
