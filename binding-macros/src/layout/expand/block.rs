//! A block: the views that are built together, and their slots.
//!
//! Its code runs where `__block` is a `&mut Builder`. The views come first, then the includes, then
//! the two-way places and the slots, which can so use every id in the block.

use proc_macro2::TokenStream;

use super::include::Deferred;
use super::page::{self, Slot};
use super::scope::{Captures, Scope};
use super::{
    binding, branch_ids, children, choice, include, listener, rows, section, table, template,
    two_way, view,
};
use crate::layout::ast::{Node, Role, Tag, TagKind, Value, own_nodes, own_tags};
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
    /// What sets up the selections of lists and tables. It comes after the slot that gives its items their type.
    pub selections: TokenStream,
    pub movable: Captures,
}

pub fn parts(scope: &mut Scope, nodes: &[Node], parent: &TokenStream) -> Parts {
    let tags = own_tags(nodes);
    let mut block = Block { first_late_let: binding::first_late(nodes), ..Block::default() };
    block.build(scope, nodes, parent);
    block.build_layouts(scope, nodes, &tags);
    block.bind(scope, nodes);
    tags.iter().for_each(|tag| listener::note_reads(scope, tag));
    let Block { construction, places, mut selections, slots, mut listeners, .. } = block;

    // Only now is it known which views and errors are read through an id.
    let has_sections = !listeners.is_empty();
    let mut output = if has_sections { section::open() } else { TokenStream::new() };
    output.extend(construction.into_iter().map(|finish| finish(scope)).chain(places));
    output.extend(tags.iter().map(|tag| branch_ids::enter(scope, tag)));
    selections.extend(tags.iter().filter_map(|tag| template::select_many(scope, tag)));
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
    tags.iter().for_each(|tag| listeners.extend(listener::slots(scope, tag)));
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
    construction: Vec<Deferred<'a>>,
    /// From the `let` of this number on, they wait until all the views are built.
    first_late_let: usize,
    /// The statements that give two-way attributes their places.
    places: Vec<TokenStream>,
    selections: Vec<TokenStream>,
    /// Slots, each with the view whose one-way setter it calls.
    slots: Vec<(Slot, Option<&'a Tag>)>,
    /// Those of its sections.
    listeners: Vec<Slot>,
}

impl<'a> Block<'a> {
    fn add(&mut self, code: TokenStream) {
        self.construction.push(Box::new(|_| code));
    }

    /// Adds the statements that build `tag`, and then those that watch it.
    fn add_tag(&mut self, code: TokenStream, tag: &'a Tag) {
        self.add(code);
        self.construction.push(Box::new(|scope| two_way::link(scope, tag)));
    }

    fn build(&mut self, scope: &mut Scope, nodes: &'a [Node], parent: &TokenStream) {
        for node in nodes {
            match node {
                Node::Tag(tag) if tag.kind == TagKind::View => self.build_view(scope, tag, parent),
                Node::Tag(tag) if tag.is_view() => {}
                Node::Tag(tag) => {
                    self.add_tag(include::reserve(scope, tag, parent), tag);
                    self.add(children::fills(scope, tag, parent));
                    self.build(scope, &tag.children, &children::region(tag.number));
                }
                Node::Fill(fill) => self.build(scope, &fill.nodes, &children::region(fill.number)),
                Node::Section(node) => self.add(section::build(scope, node, parent)),
                Node::Repeat(node) => self.add(rows::reserve(scope, node, parent)),
                Node::Choice(node) => self.add(choice::reserve(scope, node, parent)),
                Node::Outlet(node) => self.add(children::show(scope, node, parent)),
                Node::Guest(node) => self.add(children::reserve_host(scope, node, parent)),
                Node::Let(node) if node.number < self.first_late_let => {
                    self.add(binding::run(scope, node))
                }
                Node::Let(_) => {}
            }
        }
    }

    fn build_view(&mut self, scope: &mut Scope, tag: &'a Tag, parent: &TokenStream) {
        scope.position = tag.number;
        let code = match tag.role {
            Role::Plain => view::construct(scope, tag, parent),
            Role::List => template::construct(scope, tag, parent),
            Role::Table => table::construct(scope, tag, parent),
            Role::Column { table } => table::construct_column(scope, tag, table, parent),
            Role::Broken => template::construct_alone(scope, tag),
        };
        self.add_tag(code, tag);
        scope.declare_id(tag);
        if !tag.children.is_empty() {
            let (code, children) = view::container(scope, tag);
            self.add(code);
            self.build(scope, &tag.children, &children);
        }
    }

    /// Inflates the includes, whose attributes run at once and may use any view's id.
    fn build_layouts(&mut self, scope: &mut Scope, nodes: &'a [Node], tags: &[&'a Tag]) {
        for node in own_nodes(nodes) {
            match node {
                Node::Tag(tag) => match tag.kind {
                    TagKind::Include => self.construction.push(include::include(scope, tag)),
                    TagKind::RootOf(include) => {
                        self.add_tag(include::root(scope, tag, include), tag)
                    }
                    TagKind::View | TagKind::Stub => {}
                },
                Node::Let(node) if node.number >= self.first_late_let => {
                    self.add(binding::run(scope, node))
                }
                _ => {}
            }
        }
        for tag in tags.iter().filter(|tag| tag.kind == TagKind::Stub) {
            self.construction.push(include::stub(scope, tag));
        }
    }

    fn bind(&mut self, scope: &mut Scope, nodes: &'a [Node]) {
        for node in nodes {
            match node {
                Node::Tag(tag) if tag.is_view() => self.bind_view(scope, tag),
                Node::Tag(tag) => {
                    self.slots.extend(include::when_slot(scope, tag).map(|slot| (slot, None)));
                    self.bind(scope, &tag.children);
                }
                Node::Fill(fill) => self.bind(scope, &fill.nodes),
                Node::Section(_) => {
                    let [values, listeners] = section::slots();
                    self.slots.push((values, None));
                    self.listeners.push(listeners);
                }
                Node::Repeat(node) => self.slots.push((rows::slot(scope, node), None)),
                Node::Choice(node) => self.slots.push((choice::slot(scope, node), None)),
                Node::Guest(node) => self.slots.push((children::host_slot(scope, node), None)),
                Node::Let(_) | Node::Outlet(_) => {}
            }
        }
    }

    /// A view's two-way attributes come after its others and its children, which may be its entries.
    fn bind_view(&mut self, scope: &mut Scope, tag: &'a Tag) {
        scope.position = tag.number;
        // The items come first, since they fix the type of the template's other attributes.
        let (items, done) = match tag.role {
            Role::List => (template::slots(scope, tag), "items"),
            Role::Table => (table::slots(scope, tag), "items"),
            Role::Column { table } => (table::column_slots(scope, tag, table), "sort_key"),
            Role::Plain | Role::Broken => (Vec::new(), ""),
        };
        let others = tag.attributes.iter().filter(|it| it.key() != done);
        let others = others.filter(|it| matches!(it.value, Value::Call { .. } | Value::Flag));
        let setters: Vec<_> =
            others.map(|attribute| view::setter_slot(scope, tag, attribute)).collect();
        self.slots.extend(items.into_iter().chain(setters).map(|slot| (slot, Some(tag))));
        self.bind(scope, &tag.children);

        scope.position = tag.number;
        for (place, slot) in two_way::attributes(scope, tag) {
            if tag.has_items() { &mut self.selections } else { &mut self.places }.push(place);
            self.slots.push((slot, None));
        }
    }
}
