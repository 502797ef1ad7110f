//! Divides a large layout into sections, which become functions of their own.
//!
//! The compiler's time grows with the square of a function's size. A section is a run of siblings
//! that shares no id and no pattern's name with the rest, so all it needs is the variables.

use std::collections::{HashMap, HashSet};

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::Ident;
use syn::ext::IdentExt;

use super::ast::{
    Layout, Listener, Node, Role, RootKind, Section, TagKind, Value, all_nodes, joining_tags,
    outermost_nodes,
};
use super::pattern;
use crate::tokens::mentions;

/// A layout of up to this many tags and attributes stays whole.
const WHOLE: usize = 160;
/// And a section has up to this many.
const SECTION: usize = 64;

pub fn divide(layout: &mut Layout) {
    if layout.nodes.iter().map(size).sum::<usize>() <= WHOLE {
        return;
    }
    let mut all = Usage::default();
    layout.nodes.iter().for_each(|node| all.add(node));
    let mut divider = Divider { all, sections: 0 };
    if layout.root_kind == RootKind::Merge {
        divider.siblings(&mut layout.nodes);
    } else {
        layout.nodes.iter_mut().for_each(|root| divider.within(root));
    }
}

fn size(node: &Node) -> usize {
    let own = if let Node::Tag(tag) = node { tag.attributes.len() } else { 0 };
    1 + own + node.lists().into_iter().flatten().map(size).sum::<usize>()
}

/// How often each id or pattern's name is declared in a part of a layout, and how often any name is used.
#[derive(Default)]
struct Usage {
    ids: HashSet<String>,
    declared: HashMap<String, usize>,
    used: HashMap<String, usize>,
}

impl Usage {
    fn add(&mut self, node: &Node) {
        let (mut code, mut names) = (TokenStream::new(), Vec::new());
        match node {
            Node::Tag(tag) => {
                self.ids.extend(tag.id.iter().map(text));
                names.extend(
                    tag.id
                        .iter()
                        .cloned()
                        .chain(tag.template.iter().flat_map(|row| pattern::names(&row.pattern))),
                );
                tag.special.to_tokens(&mut code);
                for attribute in &tag.attributes {
                    code.extend(match &attribute.value {
                        Value::Call { arguments, .. } => quote::quote!(#(#arguments;)*),
                        Value::TwoWay { place, converter, .. } => {
                            quote::quote!(#place; #converter;)
                        }
                        Value::Listener(Listener::Closure(closure)) => closure.to_token_stream(),
                        Value::Listener(Listener::Other(other) | Listener::Optional(other)) => {
                            other.to_token_stream()
                        }
                        Value::Flag => TokenStream::new(),
                    });
                }
            }
            Node::Choice(choice) => {
                choice.subject.to_tokens(&mut code);
                for arm in &choice.arms {
                    names.extend(arm.names());
                    arm.condition.to_tokens(&mut code);
                }
            }
            Node::Repeat(repeat) => {
                names.extend(pattern::names(&repeat.row.pattern));
                repeat.items.to_tokens(&mut code);
                repeat.key.iter().for_each(|(_, key)| key.to_tokens(&mut code));
            }
            Node::Let(binding) => {
                names.extend(pattern::names(&binding.pattern));
                binding.value.to_tokens(&mut code);
            }
            Node::Guest(guest) => guest.binding.to_tokens(&mut code),
            Node::Section(_) | Node::Outlet(_) | Node::Fill(_) => {}
        }
        names.iter().for_each(|name| *self.declared.entry(text(name)).or_default() += 1);
        mentions(code).iter().for_each(|name| *self.used.entry(text(name)).or_default() += 1);
        node.lists().into_iter().flatten().for_each(|child| self.add(child));
    }
}

fn text(name: &Ident) -> String {
    name.unraw().to_string()
}

/// Whether `node` uses the function around it in some other way than by a name.
fn needs_its_place(node: &Node) -> bool {
    let nodes = std::slice::from_ref(node);
    // These ask their container's type, which a section does not know.
    let asks_parent = |node: &Node| match node {
        Node::Tag(tag) => !tag.is_view() && !tag.children.is_empty(),
        other => matches!(other, Node::Guest(_)),
    };
    let shows_children = |node: &Node| match node {
        Node::Choice(choice) => choice.fallback_of.is_some(),
        other => matches!(other, Node::Outlet(_)),
    };
    matches!(node, Node::Let(_) | Node::Fill(_))
        || matches!(node, Node::Tag(tag) if matches!(tag.kind, TagKind::RootOf(_)))
        || outermost_nodes(nodes).into_iter().any(asks_parent)
        // A column gets the type of its items from its table, which no function's signature can name.
        || joining_tags(nodes).into_iter().any(|tag| matches!(tag.role, Role::Column { .. }))
        || all_nodes(nodes).into_iter().any(shows_children)
}

struct Divider {
    all: Usage,
    sections: usize,
}

impl Divider {
    fn within(&mut self, node: &mut Node) {
        node.lists_mut().into_iter().for_each(|nodes| self.siblings(nodes));
    }

    fn siblings(&mut self, nodes: &mut Vec<Node>) {
        let mut room = 0;
        for mut node in std::mem::take(nodes) {
            let size = size(&node);
            if size > SECTION || !self.stands_alone(&node) {
                if size > SECTION {
                    self.within(&mut node);
                }
                nodes.push(node);
            } else if let Some(Node::Section(section)) = nodes.last_mut().filter(|_| size <= room) {
                section.nodes.push(node);
                room -= size;
            } else {
                self.sections += 1;
                nodes.push(Node::Section(Section { number: self.sections, nodes: vec![node] }));
                room = SECTION - size;
            }
        }
    }

    /// In doubt it does not, as where a name is declared both inside it and elsewhere.
    fn stands_alone(&self, node: &Node) -> bool {
        if needs_its_place(node) {
            return false;
        }
        let mut own = Usage::default();
        own.add(node);
        own.used.keys().all(|name| own.declared.get(name) == self.all.declared.get(name))
            && own.ids.iter().all(|id| own.used.get(id) == self.all.used.get(id))
    }
}
