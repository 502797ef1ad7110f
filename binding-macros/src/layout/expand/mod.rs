//! Writes the binding struct.
//!
//! Within the generated `const _`, `__binding` is the framework's hidden module.

mod argument;
mod block;
mod choice;
mod expression;
mod include;
mod listener;
mod page;
mod ranges;
mod rows;
mod scope;
mod section;
mod steady;
mod two_way;
mod variables;
mod view;

use std::collections::HashSet;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote_spanned};

use self::scope::Scope;
use self::steady::Steady;
use super::ast::{Layout, Node, Tag, TagKind, tags};
use crate::tokens::{code, code_at};

pub fn layout(layout: &Layout, framework: &TokenStream) -> TokenStream {
    let Layout { attributes, visibility, name, .. } = layout;
    let private = code!(#framework::__private);
    let root = layout.root();
    let root_type = root.map_or_else(|| code!(()), |root| root.ty.clone());
    let fields = tags(&layout.nodes).into_iter().filter_map(|tag| {
        let (id, ty) = (tag.id.as_ref()?, field_type(tag, &private));
        let doc = format!("The tag with `id={id}`.");
        Some(quote_spanned!(id.span()=> #[doc = #doc] pub #id: #ty,))
    });
    let root_field =
        quote_spanned!(root.map_or(name.span(), |root| root.span)=> __root: #root_type,);
    let (variables, build) = (variables::expand(layout), build(layout, root));
    let (traits, conditions) = (traits(layout, &root_type), conditions(layout));
    let fields = code! {
        // First, so that the listeners end while their views are still there.
        __block: #private::Block,
        __variables: #private::Rc<<#name as #private::Layout>::Variables>,
        #root_field
        #(#fields)*
    };
    let declaration = Steady::of(layout).structure(visibility, name, &fields);

    code! {
        #(#attributes)*
        #[derive(#private::Clone)]
        #[must_use = "a binding stops updating its views when it is dropped"]
        #[allow(dead_code, clippy::partial_pub_fields)]
        #declaration

        #(#conditions)*
        #[allow(dead_code, private_interfaces, private_bounds, unreachable_code, unused_labels, unused_mut, unused_parens, unused_braces)]
        #[allow(clippy::all, clippy::pedantic, clippy::nursery)]
        const _: () = {
            use #private as __binding;
            #[allow(unused_imports)]
            use #private::imports::*;
            #variables
            #build
            #traits
        };
    }
}

fn field_type(tag: &Tag, private: &TokenStream) -> TokenStream {
    let ty = &tag.ty;
    if tag.kind == TagKind::Stub { code!(#private::Stub<#ty>) } else { ty.clone() }
}

/// The struct's `#[cfg]`s, which hold for its impls too.
fn conditions(layout: &Layout) -> Vec<&syn::Attribute> {
    layout.attributes.iter().filter(|attribute| attribute.path().is_ident("cfg")).collect()
}

/// The function that builds the views, and the two ways to call it.
fn build(layout: &Layout, root: Option<&Tag>) -> TokenStream {
    let Layout { visibility, name, .. } = layout;
    let mut scope = Scope::new(layout, variables::storage(layout));
    let parent = if layout.is_merge { code!(__region) } else { code!(__parent) };
    let body = block::expand(&mut scope, &layout.nodes, &parent);
    let fields = tags(&layout.nodes).into_iter().filter_map(|tag| {
        let (id, view) = (tag.id.as_ref()?, scope.local("view", tag.number));
        Some(code_at!(tag.span=> #id: #view.__field(),))
    });
    let fields: TokenStream = fields.collect();

    let (storage, unused) =
        (variables::storage(layout), (!scope.has_unknown_name).then(|| variables::unused(layout)));
    let bounds = requirements(&layout.nodes);
    let bounds = code!(where __C: __binding::Container, #(#bounds,)*);
    let steady = scope.steady;
    let (container, elided) = (steady.ident("__C"), steady.elided_lifetime());
    let (signature, root, alone, included) = match root {
        Some(Tag { ty, number, .. }) => (
            code!((__variables: __binding::Rc<#storage>, __anchor: __binding::Anchor, __parent: __binding::Parent<#elided, #ty>) -> Self),
            scope.local("view", *number).into_token_stream(),
            code!(__binding::Parent(&|_| {})),
            code!(__binding::Parent(&|__root| __region.push(__root))),
        ),
        None => (
            code!(<#container>(__variables: __binding::Rc<#storage>, __anchor: __binding::Anchor, __region: &#elided __binding::Region<__C>) -> Self #bounds),
            code!(()),
            code!(&__binding::Region::nowhere()),
            code!(__region),
        ),
    };
    let functions = &scope.functions;
    let all = layout.variables.iter().map(|variable| &variable.name);
    let texts = all.clone().map(ToString::to_string);
    let required = layout.variables.iter().filter(|variable| variable.default.is_none());
    let (names, types): (Vec<_>, Vec<_>) =
        required.map(|variable| (&variable.name, &variable.ty)).unzip();
    let body = code! {
        #(__variables.#all.label(#texts);)*
        let mut __builder = __binding::Builder::new(__anchor);
        let __block = &mut __builder;
        #body
        Self { __block: __builder.finish(), #fields __variables, __root: #root }
    };
    let build = steady.item("fn", &code!(__build #signature), &body);
    let include = steady.item(
        "fn",
        &code!(include(__variables: __binding::Rc<#storage>, __anchor: __binding::Anchor, __region: &#elided __binding::Region<__C>) -> Self),
        &code!(Self::__build(__variables, __anchor, #included)),
    );
    // Without a bound right there, the compiler would take a misspelt tag for a missing parameter.
    let head = code!(<#container: __binding::Container> __binding::Include<__C> for #name #bounds);
    let include = steady.item("impl", &head, &include);

    code! {
        impl #name {
            /// Builds the views, and binds them at once.
            #visibility fn inflate(#(#names: #types),*) -> Self {
                let __variables = #storage { #(#names: __binding::Variable::new(#names),)* ..__binding::Default::default() };
                Self::__build(__binding::Rc::new(__variables), __binding::Anchor::TOP, #alone)
            }

            #build
            #functions
        }

        #include
        #unused
    }
}

/// What a parent must accept to include the layout.
fn requirements(nodes: &[Node]) -> Vec<TokenStream> {
    let (mut bounds, mut seen) = (Vec::new(), HashSet::new());
    let mut rest: Vec<_> = nodes.iter().rev().collect();
    while let Some(node) = rest.pop() {
        match node {
            Node::Tag(Tag { kind, ty, .. }) => {
                let is_view = *kind == TagKind::View;
                // Text does not show where a `$crate` leads.
                let text = ty.to_string();
                if text.contains('$') || seen.insert((is_view, text)) {
                    bounds.push(if is_view {
                        code!(__C: __binding::Adopt<#ty>)
                    } else {
                        code!(#ty: __binding::Include<__C>)
                    });
                }
            }
            _ => rest.extend(node.lists().into_iter().flatten().rev()),
        }
    }
    bounds
}

fn traits(layout: &Layout, root_type: &TokenStream) -> TokenStream {
    let name = &layout.name;
    let text = name.to_string();
    let variables = layout.variables.iter().map(|variable| &variable.name);
    code! {
        impl __binding::Binding for #name {
            type Root = #root_type;

            fn root(&self) -> &Self::Root {
                &self.__root
            }

            fn __block(&self) -> &__binding::Block {
                &self.__block
            }

            fn __root(&self) -> &dyn __binding::Any {
                &self.__root
            }

            fn __variable(&self, __id: __binding::PropertyId) -> __binding::Option<&dyn __binding::AnyVariable> {
                #(if __id == Self::BR.#variables {
                    return __binding::Some(&self.__variables.#variables);
                })*
                __binding::None
            }
        }

        impl ::core::fmt::Debug for #name {
            fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                __f.debug_struct(#text).finish_non_exhaustive()
            }
        }
    }
}
