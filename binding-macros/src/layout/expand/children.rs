//! Views that one layout builds and another shows: an include's children, `<children />`, and
//! `<include {binding} />`.

use std::collections::BTreeMap;

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::format_ident;

use super::expression::Rewriter;
use super::header::Header;
use super::page::Slot;
use super::scope::Scope;
use super::view;
use crate::layout::ast::{ChildrenName, Guest, Layout, Node, Outlet, Tag};
use crate::tokens::{code, code_at, focus, generated, hash};

/// What the children of the include or the `<fill>` with this number are pushed to.
pub fn region(number: usize) -> TokenStream {
    let region = format_ident!("__fill_{number}", span = Span::mixed_site());
    code!(#region)
}

fn number_of(name: &str) -> Literal {
    Literal::u64_unsuffixed(hash(name))
}

/// Whether the include's caller builds anything for it.
pub fn has_children(include: &Tag) -> bool {
    include.children.iter().any(|node| is_given(node) || matches!(node, Node::Fill(_)))
}

/// Whether a node among an include's children is one of those that have no name.
fn is_given(node: &Node) -> bool {
    match node {
        Node::Tag(tag) => !matches!(tag.kind, crate::layout::ast::TagKind::RootOf(_)),
        other => !matches!(other, Node::Fill(_) | Node::Let(_)),
    }
}

/// The statements that start an include's variables, and a region for each name of its children.
pub fn fills(scope: &mut Scope, include: &Tag, parent: &TokenStream) -> TokenStream {
    if !has_children(include) {
        return TokenStream::new();
    }
    let (start, ty) = (scope.local("start", include.number), &include.ty);
    let mut output = code_at!(include.span=> let #start = __Tag::<#ty>::include(););
    let unnamed = ChildrenName { text: String::new(), span: include.span };
    let others: Vec<_> = include.children.iter().filter(|node| is_given(node)).collect();
    let others = (!others.is_empty()).then_some((include.number, &unnamed, others));
    let named = include.children.iter().filter_map(|node| match node {
        Node::Fill(fill) => Some((fill.number, &fill.name, fill.nodes.iter().collect())),
        _ => None,
    });
    for (number, name, nodes) in others.into_iter().chain(named) {
        let (region, key, is_given) =
            (region(number), number_of(&name.text), any_given(scope, &nodes));
        let container = view::container_of(&code_at!(name.span=> __view), name.span);
        output.extend(code_at! {name.span=>
            let #region = &#start.0.fill::<#key, _, _>((__block, &#start.1, #is_given), #parent, |__view| #container);
        });
    }
    output
}

/// Whether `nodes` count as children. Where they only pass on the layout's own, those decide.
fn any_given(scope: &mut Scope, nodes: &[&Node]) -> TokenStream {
    let outlets = nodes.iter().map(|node| match node {
        Node::Outlet(outlet) => Some(scope.outlet(&outlet.name)),
        _ => None,
    });
    match outlets.collect::<Option<Vec<_>>>() {
        Some(outlets) if !outlets.is_empty() => code!(#(#outlets.is_given())||*),
        _ => code!(true),
    }
}

/// The statement for `<children />`.
pub fn show(scope: &mut Scope, outlet: &Outlet, parent: &TokenStream) -> TokenStream {
    let local = scope.outlet(&outlet.name);
    code_at!(outlet.name.span=> #local.show(__block, #parent);)
}

/// The layout's `<children>`, each name once.
pub struct Outlets(BTreeMap<String, (ChildrenName, TokenStream)>);

impl Outlets {
    pub fn of(layout: &Layout) -> Self {
        let mut outlets = Self(BTreeMap::new());
        outlets.find(&layout.nodes, &code!(__Around));
        outlets
    }

    /// `parent` is the type of the view around `nodes`.
    fn find(&mut self, nodes: &[Node], parent: &TokenStream) {
        for node in nodes {
            match node {
                Node::Outlet(Outlet { name }) => {
                    self.0.entry(name.text.clone()).or_insert((name.clone(), parent.clone()));
                }
                Node::Tag(tag) if tag.is_view() => self.find(&tag.children, &tag.ty),
                Node::Tag(Tag { ty, children, .. }) => {
                    for child in children {
                        let key = number_of(if let Node::Fill(fill) = child {
                            &fill.name.text
                        } else {
                            ""
                        });
                        let inner = code!(<#ty as __binding::HasChildren<#key, #parent>>::Parent);
                        self.find(std::slice::from_ref(child), &inner);
                    }
                }
                other => other.lists().into_iter().for_each(|nodes| self.find(nodes, parent)),
            }
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The statements that open them, at the start of the layout.
    pub fn open(&self, scope: &mut Scope) -> TokenStream {
        let statements = self.0.values().map(|(name, _)| {
            let (local, key) = (scope.outlet(name), number_of(&name.text));
            code!(let #local = __variables.__children.outlet(#key);)
        });
        statements.collect()
    }

    /// The impls that tell an includer of them.
    pub fn impls(&self, header: Header<'_>) -> TokenStream {
        let (around, this) = (Ident::new("__Around", Span::mixed_site()), header.this());
        let (parameters, bounds) = (header.parameters(&code!(#around)), header.where_clause(&[]));
        let impls = self.0.values().map(|(name, parent)| {
            let key = number_of(&name.text);
            code! {
                #[diagnostic::do_not_recommend]
                impl #parameters __binding::HasChildren<#key, #around> for #this #bounds {
                    type Parent = #parent;

                    fn fills(__variables: &Self::Variables) -> &__binding::Fills {
                        &__variables.__children
                    }
                }
            }
        });
        impls.collect()
    }
}

pub fn reserve_host(scope: &mut Scope, guest: &Guest, parent: &TokenStream) -> TokenStream {
    let host = scope.local("host", guest.number);
    code_at!(guest.keyword.span()=> let #host = __binding::Host::new(__block, #parent);)
}

/// The slot of `<include {binding} />`.
pub fn host_slot(scope: &mut Scope, guest: &Guest) -> Slot {
    scope.position = guest.number;
    Slot::new(scope, &guest.keyword, |scope| {
        let (mut host, span) = (scope.local("host", guest.number), focus(&guest.binding));
        host.set_span(generated(span));
        let mut rewriter = Rewriter::new(scope);
        let binding = rewriter.argument(&guest.binding, false).into_tight_tokens(&guest.binding);
        let (prelude, used) = rewriter.finish();
        let method = if guest.is_outermost {
            code_at!(span=> __any_guest)
        } else {
            code_at!(span=> __guest)
        };
        let body = code_at! {span=>
            let __guest;
            { #prelude __guest = __binding::Choose(&#binding).#method(&#host, __slot); }
            #host.show(__slot, __guest);
        };
        (body, used)
    })
}
