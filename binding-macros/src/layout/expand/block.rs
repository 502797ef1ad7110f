//! A block: the views that are built together, and their slots.
//!
//! Its code runs where `__block` is a `&mut Builder`. The views come first, then the includes, then
//! the two-way places and the slots, which can so use every id in the block.

use proc_macro2::TokenStream;

use super::page::{self, Slot};
use super::scope::{Captures, Scope};
use super::{choice, include, listener, rows, section, two_way, view};
use crate::layout::ast::{Node, Tag, TagKind, Value, own_tags};
use crate::tokens::code;

/// `parent` is what the nodes are pushed to.
pub fn expand(scope: &mut Scope, nodes: &[Node], parent: &TokenStream) -> TokenStream {
    let Parts { mut construction, mut values, listeners, selections, movable } =
        parts(scope, nodes, parent);
    values.extend(listeners);
    construction.extend([page::pages(scope, &values, movable), selections]);
    construction
}

/// A block's code, in the order in which it runs.
pub struct Parts {
    pub construction: TokenStream,
    pub values: Vec<Slot>,
    pub listeners: Vec<Slot>,
    /// The two-way places of tags with a template, which come after the slot that gives its items their type.
    pub selections: TokenStream,
    pub movable: Captures,
}

pub fn parts(scope: &mut Scope, nodes: &[Node], parent: &TokenStream) -> Parts {
    let mut block = Block::default();
    block.build(scope, nodes, parent);
    let tags = own_tags(nodes);
    let includes: Vec<_> = tags
        .iter()
        .filter(|tag| tag.kind == TagKind::Include)
        .map(|tag| include::include(scope, tag))
        .collect();
    let stubs: Vec<_> = tags
        .iter()
        .filter(|tag| tag.kind == TagKind::Stub)
        .map(|tag| include::stub(scope, tag))
        .collect();
    block.bind(scope, nodes);
    let Block { construction, places, selections, slots, mut listeners } = block;

    // Only now is it known which views and errors are read through an id.
    let has_sections = !listeners.is_empty();
    let mut output = if has_sections { section::open() } else { TokenStream::new() };
    for (code, tag) in construction {
        output.extend(code);
        output.extend(tag.map(|tag| two_way::link(scope, tag)));
    }
    output.extend(includes.into_iter().chain(stubs).map(|finish| finish(scope)).chain(places));
    let mut all = Vec::new();
    for (mut slot, touched) in slots {
        if let Some(tag) = touched.filter(|tag| scope.is_linked(tag)) {
            slot.then(scope, |scope| {
                let link = scope.local("link", tag.number);
                code!(#link.touch();)
            });
        }
        all.push(slot);
    }
    for tag in &tags {
        for attribute in &tag.attributes {
            if let Value::Listener(listener) = &attribute.value {
                listeners.push(listener::slot(scope, tag, &attribute.name, listener));
            }
        }
    }
    Parts {
        construction: output,
        values: all,
        listeners,
        selections: selections.into_iter().collect(),
        movable: scope.movable(&tags),
    }
}

#[derive(Default)]
struct Block<'a> {
    /// Statements, each with the tag that it builds.
    construction: Vec<(TokenStream, Option<&'a Tag>)>,
    /// The statements that give two-way attributes their places.
    places: Vec<TokenStream>,
    selections: Vec<TokenStream>,
    /// Slots, each with the view whose one-way setter it calls.
    slots: Vec<(Slot, Option<&'a Tag>)>,
    /// Those of its sections.
    listeners: Vec<Slot>,
}

impl<'a> Block<'a> {
    fn build(&mut self, scope: &mut Scope, nodes: &'a [Node], parent: &TokenStream) {
        for node in nodes {
            match node {
                Node::Tag(tag) if tag.kind == TagKind::View => {
                    let mut code = view::construct(scope, tag, parent);
                    code.extend(rows::reserve_template(scope, tag));
                    self.construction.push((code, Some(tag)));
                    scope.declare_id(tag);
                    if !tag.children.is_empty() {
                        let (code, children) = view::container(scope, tag);
                        self.construction.push((code, None));
                        self.build(scope, &tag.children, &children);
                    }
                }
                Node::Tag(tag) => {
                    self.construction.push((include::reserve(scope, tag, parent), Some(tag)))
                }
                Node::Section(node) => {
                    self.construction.push((section::build(scope, node, parent), None))
                }
                Node::Repeat(node) => {
                    self.construction.push((rows::reserve(scope, node, parent), None))
                }
                Node::Choice(node) => {
                    self.construction.push((choice::reserve(scope, node, parent), None))
                }
            }
        }
    }

    /// A view's two-way attributes come after its others and its children, which may be its entries.
    fn bind(&mut self, scope: &mut Scope, nodes: &'a [Node]) {
        for node in nodes {
            match node {
                Node::Tag(tag) if tag.kind == TagKind::View => {
                    // The items come first, since they fix the type of the template's other attributes.
                    let items = rows::template_slot(scope, tag);
                    let others = tag
                        .attributes
                        .iter()
                        .filter(|it| tag.template.is_none() || it.key() != "items");
                    self.slots.extend(items.map(|slot| (slot, Some(tag))));
                    for attribute in others {
                        if let Value::Call { arguments, once } = &attribute.value {
                            let slot = view::setter_slot(scope, tag, attribute, arguments, *once);
                            self.slots.push((slot, Some(tag)));
                        }
                    }
                    self.bind(scope, &tag.children);
                    for (place, slot) in two_way::attributes(scope, tag) {
                        if tag.template.is_some() {
                            &mut self.selections
                        } else {
                            &mut self.places
                        }
                        .push(place);
                        self.slots.push((slot, None));
                    }
                }
                Node::Tag(tag) => {
                    self.slots.extend(include::when_slot(scope, tag).map(|slot| (slot, None)))
                }
                Node::Section(_) => {
                    let [values, listeners] = section::slots();
                    self.slots.push((values, None));
                    self.listeners.push(listeners);
                }
                Node::Repeat(node) => self.slots.push((rows::slot(scope, node), None)),
                Node::Choice(node) => self.slots.push((choice::slot(scope, node), None)),
            }
        }
    }
}
