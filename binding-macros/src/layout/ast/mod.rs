//! A layout, as parsed.

mod walk;

use std::collections::HashSet;

use proc_macro2::{Span, TokenStream};
use syn::ext::IdentExt;
use syn::{Expr, ExprClosure, Generics, Ident, LitStr, Pat, Type, Visibility};

pub use self::walk::*;
use super::pattern;

/// Stands between the sides of `??`, as `left | MARK | right`, so that syn can parse them.
pub const FALLBACK_MARK: &str = "__binding_fallback";

pub struct Layout {
    pub attributes: Vec<syn::Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
    pub generics: Generics,
    pub variables: Vec<Variable>,
    pub root_kind: RootKind,
    /// Unless the root is `<merge>`, the last of these is the root, and any others are `let`s.
    pub nodes: Vec<Node>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum RootKind {
    View,
    Merge,
    /// An `if` or a `match`.
    Choice,
}

impl Layout {
    /// The outermost tag, if the root is a view.
    pub fn root(&self) -> Option<&Tag> {
        match self.nodes.last() {
            Some(Node::Tag(tag)) if self.root_kind == RootKind::View => Some(tag),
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
    Let(Box<Let>),
    Outlet(Outlet),
    Fill(Fill),
    Guest(Box<Guest>),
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
            Self::Section(Section { nodes, .. }) | Self::Fill(Fill { nodes, .. }) => vec![nodes],
            Self::Let(_) | Self::Outlet(_) | Self::Guest(_) => Vec::new(),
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
            Self::Section(Section { nodes, .. }) | Self::Fill(Fill { nodes, .. }) => vec![nodes],
            Self::Let(_) | Self::Outlet(_) | Self::Guest(_) => Vec::new(),
        }
    }

    /// Where an error about the whole node points.
    pub fn span(&self) -> Span {
        match self {
            Self::Tag(tag) => tag.span,
            Self::Choice(choice) => choice.keyword.span(),
            Self::Repeat(repeat) => repeat.keyword.span(),
            Self::Section(section) => {
                section.nodes.first().map_or_else(Span::call_site, Self::span)
            }
            Self::Let(binding) => binding.keyword.span(),
            Self::Outlet(Outlet { name, .. }) | Self::Fill(Fill { name, .. }) => name.span,
            Self::Guest(guest) => guest.keyword.span(),
        }
    }
}

/// `let pattern = value;` among children.
pub struct Let {
    pub number: usize,
    pub keyword: Ident,
    /// With its type, if it has one.
    pub pattern: Pat,
    pub value: Expr,
    /// The number of the last node that can use its names. Nodes are numbered in source order.
    pub reach: usize,
    /// The names that those nodes may use.
    pub mentions: HashSet<String>,
}

/// The name that pairs a `<fill>` with a `<children>`. It is empty for an include's other children.
#[derive(Clone)]
pub struct ChildrenName {
    pub text: String,
    pub span: Span,
}

/// `<children />`. What it encloses follows it as a [`Choice`].
pub struct Outlet {
    pub name: ChildrenName,
}

/// `<fill name>` among an include's children.
pub struct Fill {
    pub number: usize,
    pub name: ChildrenName,
    pub nodes: Vec<Node>,
}

/// `<include {binding} />`.
pub struct Guest {
    pub number: usize,
    pub keyword: Ident,
    pub binding: Expr,
    /// Whether its parent is the includer's container, whose type the layout does not know.
    pub is_outermost: bool,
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
    /// The check finds this out.
    pub role: Role,
}

/// What a tag has to do with templates.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Role {
    #[default]
    Plain,
    /// It has items, and a template for their rows.
    List,
    /// It has items, and columns among its children.
    Table,
    /// It has a template for the items of the table with this number.
    Column { table: usize },
    /// Its template or its columns are in error. It may not fit its parent, so it joins none.
    Broken,
}

impl Tag {
    pub fn new(number: usize, kind: TagKind, ty: TokenStream, span: Span) -> Self {
        let (id, special, attributes, children, template, role) = Default::default();
        let is_whole = true;
        Self { number, kind, ty, span, id, special, attributes, is_whole, children, template, role }
    }

    pub fn attribute(&self, key: &str) -> Option<&Attribute> {
        self.attributes.iter().find(|attribute| attribute.key() == key)
    }

    /// Whether it is a list view or a table.
    pub fn has_items(&self) -> bool {
        matches!(self.role, Role::List | Role::Table)
    }

    /// Whether its attributes are a view's, and not a layout's variables.
    pub fn is_view(&self) -> bool {
        matches!(self.kind, TagKind::View | TagKind::RootOf(_))
    }

    /// Whether the attribute `key` deals in items, so that the template has it and not the view.
    pub fn is_templates(&self, key: &str) -> bool {
        match self.role {
            Role::List | Role::Table => is_for_items(key) || key == "selected_items",
            Role::Column { .. } => matches!(key, "sort_key" | "sort_order"),
            Role::Plain | Role::Broken => false,
        }
    }
}

/// Whether the attribute `key` suggests that its tag is a list view.
pub fn is_for_items(key: &str) -> bool {
    matches!(key, "items" | "selected" | "on_activate")
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TagKind {
    View,
    Include,
    Stub,
    /// The root of the include with this number. It is that one's child, and has its `root.` attributes.
    RootOf(usize),
}

pub struct Attribute {
    /// As written.
    pub name: Ident,
    /// The `key` of `name.key`, which is the first argument of the view's method.
    pub entry: Option<LitStr>,
    pub value: Value,
}

impl Attribute {
    /// The name, which is the same for every way to write a view's attribute.
    pub fn key(&self) -> String {
        bare(&self.name)
    }

    /// The name with its entry, which no two attributes of a view may share.
    pub fn full_key(&self) -> String {
        match &self.entry {
            Some(entry) => format!("{}.{}", self.key(), entry.value()),
            None => self.key(),
        }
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
        /// Whether an edit is written only once the user has finished it.
        late: bool,
    },
    Listener(Listener),
    /// No value at all, which stands for `true`.
    Flag,
}

pub enum Listener {
    Closure(Box<ExprClosure>),
    /// The call for `handler?.save` or `callback?`, which is made only if nothing is missing.
    Optional(Box<Expr>),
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
    /// For what a `<children>` encloses: its name. The first arm is chosen if none are given.
    pub fallback_of: Option<ChildrenName>,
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
        let tests = self.condition.iter().flat_map(pattern::tests_in_condition);
        let mut names = Vec::new();
        for name in
            self.pattern.iter().chain(tests.map(|(pattern, _)| pattern)).flat_map(pattern::names)
        {
            // The later of two hides the earlier.
            names.retain(|earlier| *earlier != name);
            names.push(name);
        }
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
