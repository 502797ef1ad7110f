//! The functions that build a layout's views: by itself, or in an includer's container.

use std::collections::HashSet;

use proc_macro2::TokenStream;

use super::children::Outlets;
use super::header::Header;
use super::scope::Scope;
use super::{block, variables};
use crate::layout::ast::{Layout, Node, Tag, TagKind, only_tags, outermost_nodes, tags};
use crate::tokens::{code, code_at};

pub fn expand(layout: &Layout, scope: &mut Scope, outlets: &Outlets) -> TokenStream {
    let (header, steady) = (Header(layout), scope.steady);
    let (this, elided) = (header.this(), steady.elided_lifetime());
    let body = body(layout, scope, outlets);
    let arguments = code!(__variables: __binding::VariablesOf<Self>, __anchor: __binding::Anchor);
    // A layout with one root is built by a function that is the same for every container.
    let (build, alone, included) = match layout.root() {
        Some(Tag { ty, .. }) => (
            steady.item(
                "fn",
                &code!(__build(#arguments, __parent: __binding::Parent<#elided, #ty>) -> Self),
                &body,
            ),
            code!(Self::__build(__variables, __binding::Anchor::TOP, __binding::Parent(&|_| {}))),
            code!(Self::__build(
                __variables,
                __anchor,
                __binding::Parent(&|__root| __region.push(__root))
            )),
        ),
        None => (code!(), code!(__binding::inflate_loose(__variables)), body),
    };
    let include = code!(include(#arguments, __region: &#elided __binding::Region<__C>) -> Self);
    let include = steady.item("fn", &include, &included);
    // Without a bound right there, the compiler would take a misspelt tag for a missing parameter.
    let container = steady.ident("__C");
    let parameters = header.parameters(&code!(#container: __binding::Container));
    let bounds = header.where_clause(&requirements(&layout.nodes));
    let include = steady.item(
        "impl",
        &code!(#parameters __binding::Include<__C> for #this #bounds),
        &include,
    );

    let required = layout.variables.iter().filter(|variable| variable.default.is_none());
    let (names, types): (Vec<_>, Vec<_>) = required.map(|it| (&it.name, &it.ty)).unzip();
    let (head, visibility) = (header.implementation(&code!(), &this), &layout.visibility);
    let (storage, functions) = (header.storage_name(), &scope.functions);
    let unused = (!scope.has_unknown_name).then(|| variables::unused(layout));
    code! {
        #head {
            /// Builds the views, and binds them at once.
            #visibility fn inflate(#(#names: #types),*) -> Self {
                let __variables = __binding::Rc::new(#storage { #(#names: __binding::Variable::new(#names),)* ..__binding::Default::default() });
                #alone
            }

            #build
            #functions
        }

        #include
        #unused
    }
}

/// The statements that build the layout, and end in the binding.
fn body(layout: &Layout, scope: &mut Scope, outlets: &Outlets) -> TokenStream {
    let parent = if layout.root().is_some() { code!(__parent) } else { code!(__region) };
    let (outlets, block) = (outlets.open(scope), block::expand(scope, &layout.nodes, &parent));
    let fields = tags(&layout.nodes).into_iter().filter_map(|tag| {
        let (id, view) = (tag.id.as_ref()?, scope.local("view", tag.number));
        Some(code_at!(tag.span=> #id: #view.__field(),))
    });
    let mut fields: TokenStream = fields.collect();
    for branch_id in &scope.branch_ids {
        let (id, storage) = (&branch_id.id, branch_id.storage());
        fields.extend(code!(#id: __variables.#storage.__field(),));
    }
    let root = match layout.root().map(|root| scope.local("view", root.number)) {
        Some(root) => code!(#root),
        None => code!(__binding::Default::default()),
    };
    let names = layout.variables.iter().map(|variable| &variable.name);
    let texts = names.clone().map(ToString::to_string);
    code! {
        #(__variables.#names.label(#texts);)*
        let mut __builder = __binding::Builder::new(__anchor);
        let __block = &mut __builder;
        #outlets
        #block
        Self { __block: __builder.finish(), #fields __variables, __root: __binding::DropUntracked::new(#root) }
    }
}

/// The tags whose views may join the parent of `nodes`, one of each type.
fn outermost_types(nodes: &[Node]) -> Vec<&Tag> {
    let (mut tags, mut seen) = (only_tags(outermost_nodes(nodes)), HashSet::new());
    tags.retain(|tag| {
        // Text does not show where a `$crate` leads.
        let text = tag.ty.to_string();
        !matches!(tag.kind, TagKind::RootOf(_))
            && (text.contains('$') || seen.insert((tag.is_view(), text)))
    });
    tags
}

/// What a container `__C` must accept to hold `nodes`.
pub fn requirements(nodes: &[Node]) -> Vec<TokenStream> {
    let bounds = outermost_types(nodes).into_iter().map(|tag @ Tag { ty, .. }| {
        if tag.is_view() {
            code!(__C: __binding::Adopt<#ty>)
        } else {
            code!(#ty: __binding::Include<__C>)
        }
    });
    bounds.collect()
}

/// The body of `Layout::erase`.
pub fn erase(layout: &Layout) -> TokenStream {
    let statements = outermost_types(&layout.nodes).into_iter().map(|tag @ Tag { ty, .. }| {
        if tag.is_view() {
            code!(if let __Some(mut __view) = __eraser.view::<#ty>() { __eraser.found(__view.erased_child()) })
        } else {
            code!(__Tag::<#ty>::erase(__eraser);)
        }
    });
    statements.collect()
}
