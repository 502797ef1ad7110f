//! A layout, as parsed.

use std::collections::HashSet;

use proc_macro2::{Span, TokenStream};
use syn::ext::IdentExt;
use syn::{Expr, ExprClosure, Ident, Pat, Type, Visibility};

use super::pattern;

/// Stands between the sides of `??`, as `left | MARK | right`, so that syn can parse them.
pub const FALLBACK_MARK: &str = "__binding_fallback";

pub struct Layout {
    pub attributes: Vec<syn::Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
    pub variables: Vec<Variable>,
    /// Whether the root is `<merge>`. If not, `nodes` is one view.
    pub is_merge: bool,
    pub nodes: Vec<Node>,
}

impl Layout {
    /// The outermost tag, unless that is `<merge>`.
    pub fn root(&self) -> Option<&Tag> {
        match &self.nodes[..] {
            [Node::Tag(tag)] if !self.is_merge => Some(tag),
            _ => None,
        }
    }
}

pub struct Variable {
    pub docs: Vec<syn::Attribute>,
    pub name: Ident,
    pub ty: Type,
    pub default: Option<Expr>,
    pub is_used: bool,
    /// Not if their names are taken.
    pub has_accessors: bool,
}

pub enum Node {
    Tag(Tag),
    Choice(Choice),
    Repeat(Box<Repeat>),
    Section(Section),
}

impl Node {
    /// The lists of nodes directly within it.
    pub fn lists(&self) -> Vec<&Vec<Self>> {
        match self {
            Self::Tag(tag) => {
                tag.template.iter().map(|row| &row.nodes).chain([&tag.children]).collect()
            }
            Self::Choice(choice) => choice.arms.iter().map(|arm| &arm.nodes).collect(),
            Self::Repeat(repeat) => vec![&repeat.row.nodes],
            Self::Section(section) => vec![&section.nodes],
        }
    }

    pub fn lists_mut(&mut self) -> Vec<&mut Vec<Self>> {
        match self {
            Self::Tag(tag) => tag
                .template
                .iter_mut()
                .map(|row| &mut row.nodes)
                .chain([&mut tag.children])
                .collect(),
            Self::Choice(choice) => choice.arms.iter_mut().map(|arm| &mut arm.nodes).collect(),
            Self::Repeat(repeat) => vec![&mut repeat.row.nodes],
            Self::Section(section) => vec![&mut section.nodes],
        }
    }
}

/// Siblings of a large layout that a function of their own builds. The parser makes none.
pub struct Section {
    pub number: usize,
    pub nodes: Vec<Node>,
}

pub struct Tag {
    /// Unique in the layout.
    pub number: usize,
    pub kind: TagKind,
    /// The type of the view, or of the layout that is included.
    pub ty: TokenStream,
    pub span: Span,
    pub id: Option<Ident>,
    /// `new={..}` on a view, `when={..}` on a stub.
    pub special: Option<Box<Expr>>,
    pub attributes: Vec<Attribute>,
    /// Whether no attribute was left out as broken.
    pub is_whole: bool,
    pub children: Vec<Node>,
    /// `|item| ..` in place of children.
    pub template: Option<Box<Row>>,
}

impl Tag {
    /// Whether the attribute `key` deals in items, so that the template has it and not the view.
    pub fn is_templates(&self, key: &str) -> bool {
        self.template.is_some() && is_for_items(key)
    }
}

/// Whether a tag with a row template gives the attribute `key` to that template.
pub fn is_for_items(key: &str) -> bool {
    matches!(key, "items" | "selected" | "on_activate")
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TagKind {
    View,
    Include,
    Stub,
}

pub struct Attribute {
    /// As written.
    pub name: Ident,
    pub value: Value,
}

impl Attribute {
    /// The name, which is the same for every way to write a view's attribute.
    pub fn key(&self) -> String {
        bare(&self.name)
    }
}

/// An attribute's name without the prefix of its method, which is what the compiler suggests for a misspelt one.
pub fn bare(name: &Ident) -> String {
    let name = name.unraw().to_string();
    let bare = ["set_", "two_way_"].iter().find_map(|prefix| name.strip_prefix(prefix));
    bare.filter(|bare| !bare.is_empty()).unwrap_or(&name).to_owned()
}

pub enum Value {
    /// `None` is an argument that is left out with `_`.
    Call {
        arguments: Vec<Option<Expr>>,
        once: bool,
    },
    TwoWay {
        place: Box<Expr>,
        converter: Option<Box<Expr>>,
    },
    Listener(Listener),
}

pub enum Listener {
    Closure(Box<ExprClosure>),
    Other(Box<Expr>),
}

/// An `if` or a `match` among children.
pub struct Choice {
    pub number: usize,
    pub keyword: Ident,
    /// What a `match` looks at.
    pub subject: Option<Box<Expr>>,
    /// The braces around a `match`'s arms.
    pub braces: Span,
    pub arms: Vec<Arm>,
}

#[derive(Default)]
pub struct Arm {
    pub pattern: Option<Pat>,
    /// The last token of a `match` arm, after which the compiler suggests a missing one.
    pub end: Option<Span>,
    /// An `if`'s condition or a `match` arm's guard.
    pub condition: Option<Expr>,
    pub nodes: Vec<Node>,
    /// The names that the children may use.
    pub mentions: HashSet<String>,
}

impl Arm {
    /// The names that its condition and its pattern bind, each once.
    pub fn names(&self) -> Vec<Ident> {
        let mut names: Vec<_> =
            self.condition.iter().flat_map(pattern::names_in_condition).collect();
        let mut outer: Vec<_> = self.pattern.iter().flat_map(pattern::names).collect();
        outer.retain(|name| !names.contains(name));
        names.extend(outer);
        names
    }
}

/// A `for` among children.
pub struct Repeat {
    pub number: usize,
    pub keyword: Ident,
    pub items: Expr,
    /// The word `key`, and its expression.
    pub key: Option<(Ident, Expr)>,
    pub row: Row,
}

/// The children for one item.
pub struct Row {
    pub pattern: Pat,
    pub nodes: Vec<Node>,
    /// The names that the children and the key may use.
    pub mentions: HashSet<String>,
}

/// The tags that are built with `nodes`, which leaves out those in branches and rows.
pub fn tags(nodes: &[Node]) -> Vec<&Tag> {
    find_tags(nodes, true)
}

/// The same, less those in sections.
pub fn own_tags(nodes: &[Node]) -> Vec<&Tag> {
    find_tags(nodes, false)
}

fn find_tags(nodes: &[Node], in_sections: bool) -> Vec<&Tag> {
    let mut found = Vec::new();
    let mut rest: Vec<_> = nodes.iter().rev().collect();
    while let Some(node) = rest.pop() {
        match node {
            Node::Tag(tag) => {
                found.push(tag);
                rest.extend(tag.children.iter().rev());
            }
            Node::Section(section) if in_sections => rest.extend(section.nodes.iter().rev()),
            _ => {}
        }
    }
    found
}
