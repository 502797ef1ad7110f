//! The names that expressions can use, and the generated locals that hold them.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::ext::IdentExt;

use super::branch_ids::BranchId;
use super::header::Header;
use super::steady::Steady;
use super::table::Table;
use crate::layout::ast::{ChildrenName, Layout, Role, Tag, TagKind, Value};
use crate::tokens::{code, generated, mentions};

pub struct Scope {
    names: Vec<Name>,
    /// The number of the node whose code is being written, which decides the `let`s that it sees.
    pub position: usize,
    /// How many blocks are around the current one.
    depth: usize,
    /// Each mention of a generated local, with the depth at which it is declared.
    mentions: Vec<(String, usize)>,
    /// The attributes that are read through an id, by tag.
    mirrors: BTreeMap<usize, Vec<Ident>>,
    /// The two-way attributes whose errors are read.
    errors: BTreeSet<(usize, String)>,
    /// Whether some expression has a name that may be a variable misspelt.
    pub has_unknown_name: bool,
    /// The struct that holds the variables.
    pub storage_type: TokenStream,
    /// The layout's generic parameters.
    generics: Vec<Ident>,
    pub branch_ids: Vec<BranchId>,
    pub steady: Steady,
    /// The number of the root's tag.
    pub root: Option<usize>,
    /// The functions of the sections so far.
    pub functions: TokenStream,
    /// By the number of their tag.
    pub tables: BTreeMap<usize, Table>,
}

/// A place in the layout, as far as it decides what names mean.
#[derive(Clone, Copy)]
pub struct Viewpoint {
    names: usize,
    position: usize,
    depth: usize,
}

#[derive(Clone)]
pub struct Name {
    pub ident: Ident,
    pub kind: Kind,
    pub text: String,
    depth: usize,
    /// For a name of a `let`, the numbers of the nodes that see it.
    reach: Option<RangeInclusive<usize>>,
    /// For a pattern's name that can be written, the local that does it, and that local's depth.
    writer: Option<(String, usize)>,
}

impl Name {
    /// The local that keeps it, and that local's depth.
    fn local(&self) -> (String, usize) {
        match &self.kind {
            Kind::Variable(_) => ("__variables".to_owned(), 0),
            Kind::Pattern(local) => (local.clone(), self.depth),
            Kind::Id { number, .. } => (format!("__view_{number}"), self.depth),
        }
    }

    pub fn is_id(&self) -> bool {
        matches!(self.kind, Kind::Id { .. })
    }

    /// Whether it means the same in all the slots of a page, which can then bind it once for all.
    ///
    /// An id would hide a function from the other slots, and a `let` is seen by only some.
    pub fn is_page_wide(&self) -> bool {
        !self.is_id() && self.reach.is_none()
    }

    /// Tells it from another name of the same spelling.
    pub fn identity(&self) -> (String, String) {
        (self.text.clone(), self.local().0)
    }
}

#[derive(Clone)]
pub enum Kind {
    /// With its type.
    Variable(TokenStream),
    /// Bound by a pattern, and kept in the local of this name.
    Pattern(String),
    Id {
        number: usize,
        is_view: bool,
        two_way: Vec<String>,
    },
}

/// The generated locals that a closure takes clones of.
#[derive(Clone, Default, PartialEq)]
pub struct Captures(BTreeSet<String>);

impl Captures {
    pub fn extend(&mut self, other: Self) {
        self.0.extend(other.0);
    }

    pub fn remove(&mut self, other: &Self) {
        other.0.iter().for_each(|name| _ = self.0.remove(name));
    }

    pub fn without(&self, other: &Self) -> Self {
        Self(&self.0 - &other.0)
    }

    pub fn contains(&self, local: &Ident) -> bool {
        self.0.contains(&local.to_string())
    }

    pub fn idents(&self) -> Vec<Ident> {
        self.0.iter().map(|name| Ident::new(name, Span::mixed_site())).collect()
    }

    /// A block that clones them, and then has `closure` in it.
    pub fn around(&self, closure: &TokenStream) -> TokenStream {
        let locals = self.idents();
        code!({ #(let #locals = __Clone::clone(&#locals);)* #closure })
    }
}

impl Scope {
    pub fn new(layout: &Layout, branch_ids: Vec<BranchId>) -> Self {
        let mut scope = Self {
            names: Vec::new(),
            position: 0,
            depth: 0,
            mentions: Vec::new(),
            mirrors: BTreeMap::new(),
            errors: BTreeSet::new(),
            has_unknown_name: false,
            storage_type: Header(layout).storage(),
            generics: Header(layout).names(),
            branch_ids,
            steady: Steady::of(layout),
            root: layout.root().map(|root| root.number),
            functions: TokenStream::new(),
            tables: BTreeMap::new(),
        };
        layout.variables.iter().for_each(|variable| {
            scope.declare(&variable.name, Kind::Variable(variable.ty.to_token_stream()));
        });
        scope
    }

    fn declare(&mut self, ident: &Ident, kind: Kind) -> &mut Name {
        let (ident, text, depth) = (ident.clone(), ident.unraw().to_string(), self.depth);
        self.names.push_mut(Name { ident, kind, text, depth, reach: None, writer: None })
    }

    /// Declares a pattern's name for the current block. Its `local` is `blocks_out` blocks further
    /// out, and its `writer`, if it has one, is in this one.
    pub fn declare_pattern(
        &mut self,
        ident: &Ident,
        local: &Ident,
        blocks_out: usize,
        writer: Option<&Ident>,
    ) {
        let name = self.declare(ident, Kind::Pattern(local.to_string()));
        name.writer = writer.map(|writer| (writer.to_string(), name.depth));
        name.depth -= blocks_out;
    }

    /// Declares a name of a `let`, for the nodes whose numbers are in `reach`.
    pub fn declare_let(&mut self, ident: &Ident, local: &Ident, reach: RangeInclusive<usize>) {
        self.declare(ident, Kind::Pattern(local.to_string())).reach = Some(reach);
    }

    pub fn declare_id(&mut self, tag: &Tag) {
        let Some(id) = &tag.id else { return };
        // The id is in error, and expressions most likely mean the variable.
        if self.find(id).is_some_and(|name| matches!(name.kind, Kind::Variable(_))) {
            return;
        }
        let two_way = tag
            .attributes
            .iter()
            .filter(|it| matches!(it.value, Value::TwoWay { .. }) && it.entry.is_none());
        let two_way = two_way.map(|attribute| attribute.key()).collect();
        self.declare(
            id,
            Kind::Id { number: tag.number, is_view: tag.kind == TagKind::View, two_way },
        );
    }

    pub fn find(&self, ident: &Ident) -> Option<Name> {
        let text = ident.unraw().to_string();
        self.in_reach().find(|name| name.text == text).cloned()
    }

    /// The names that the current node sees, the nearest first.
    fn in_reach(&self) -> impl Iterator<Item = &Name> {
        let is_seen =
            |name: &&Name| name.reach.as_ref().is_none_or(|it| it.contains(&self.position));
        self.names.iter().rev().filter(is_seen)
    }

    /// Whether the type depends on the layout's generic parameters, which a `const` item cannot use.
    pub fn is_generic(&self, ty: &TokenStream) -> bool {
        mentions(ty.clone()).iter().any(|name| self.generics.contains(name))
    }

    /// The names that are not shadowed.
    pub fn visible(&self) -> Vec<Name> {
        let mut seen = BTreeSet::new();
        self.in_reach().filter(|name| seen.insert(&name.text)).cloned().collect()
    }

    /// Runs `f` for a block within the current one, whose locals and names are its own.
    pub fn nested<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> R {
        self.with_names(|scope| {
            scope.depth += 1;
            let result = f(scope);
            scope.depth -= 1;
            result
        })
    }

    /// Runs `f` for a function of its own, in which only the variables are in scope.
    pub fn apart<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> R {
        let variables =
            self.names.iter().take_while(|name| matches!(name.kind, Kind::Variable(_))).count();
        let others = self.names.split_off(variables);
        let result = self.nested(f);
        self.names.extend(others);
        result
    }

    /// Where the current node stands.
    pub fn viewpoint(&self) -> Viewpoint {
        Viewpoint { names: self.names.len(), position: self.position, depth: self.depth }
    }

    /// Runs `f` with the names of `viewpoint`, which is around the current node.
    pub fn seen_from<R>(&mut self, viewpoint: Viewpoint, f: impl FnOnce(&mut Self) -> R) -> R {
        let later = self.names.split_off(viewpoint.names);
        let result = self.with_names(|scope| {
            scope.position = viewpoint.position;
            f(scope)
        });
        self.names.extend(later);
        result
    }

    /// Runs `f`, and then forgets the names that it declared.
    pub fn with_names<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> R {
        let (names, position) = (self.names.len(), self.position);
        let result = f(self);
        self.names.truncate(names);
        self.position = position;
        result
    }

    /// Runs `f`, and finds which locals of this block and those around it its code mentions.
    pub fn capturing<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> (R, Captures) {
        let start = self.mentions.len();
        let result = f(self);
        let outer = self.mentions[start..].iter().filter(|(_, depth)| *depth <= self.depth);
        (result, Captures(outer.map(|(name, _)| name.clone()).collect()))
    }

    /// The current block's local for the `role` of the node `number`.
    pub fn local(&mut self, role: &str, number: usize) -> Ident {
        self.mention(format!("__{role}_{number}"), self.depth)
    }

    /// The same for a node in the block of `viewpoint`.
    pub fn local_at(&mut self, viewpoint: Viewpoint, role: &str, number: usize) -> Ident {
        self.mention(format!("__{role}_{number}"), viewpoint.depth)
    }

    fn mention(&mut self, name: String, depth: usize) -> Ident {
        let ident = Ident::new(&name, Span::mixed_site());
        self.mentions.push((name, depth));
        ident
    }

    /// The views among `tags` that nothing uses after their slots, so that a closure may take them.
    pub fn movable(&self, tags: &[&Tag]) -> Captures {
        let is_plain = |tag: &Tag| tag.kind == TagKind::View && tag.role == Role::Plain;
        let tags = tags
            .iter()
            .filter(|tag| is_plain(tag) && tag.id.is_none() && Some(tag.number) != self.root);
        Captures(tags.map(|tag| format!("__view_{}", tag.number)).collect())
    }

    pub fn variables(&mut self) -> Ident {
        self.mention("__variables".to_owned(), 0)
    }

    /// The local for the children that the layout's includer gives under `name`.
    pub fn outlet(&mut self, name: &ChildrenName) -> Ident {
        self.mention(format!("__outlet_{}", name.text), 0)
    }

    /// The local that writes through a pattern's name to its source, if there is one.
    pub fn writer(&mut self, name: &Name) -> Option<Ident> {
        name.writer.clone().map(|(local, depth)| self.mention(local, depth))
    }

    /// The place where `name` is kept: a `Variable`, or a view.
    pub fn storage(&mut self, name: &Name) -> TokenStream {
        let (ident, (local, depth)) = (&name.ident, name.local());
        let local = self.mention(local, depth);
        match &name.kind {
            Kind::Variable(_) => code!(#local.#ident),
            Kind::Pattern(_) => code!((*#local)),
            Kind::Id { .. } => code!(#local),
        }
    }

    /// The statement that binds `name` to a reference to its storage.
    pub fn binding(&mut self, name: &Name) -> TokenStream {
        let (ident, storage) = (&name.ident, self.storage(name));
        code!(let #ident = &#storage;)
    }

    /// Notes that code uses the storage of `name`.
    pub fn capture(&mut self, name: &Name) {
        self.mentions.push(name.local());
    }

    /// The observable that `id.member` stands for, unless it is a plain field.
    pub fn attribute_of(&mut self, id: &Name, member: &Ident) -> Option<Ident> {
        let Kind::Id { number, is_view, two_way } = &id.kind else { return None };
        let text = member.unraw().to_string();
        let failing = text.strip_suffix("_error").filter(|key| two_way.iter().any(|it| it == key));
        let role = if let Some(key) = failing {
            self.errors.insert((*number, key.to_owned()));
            format!("error_{key}")
        } else if *is_view {
            let mirrors = self.mirrors.entry(*number).or_default();
            if !mirrors.contains(member) {
                mirrors.push(member.clone());
            }
            format!("mirror_{text}")
        } else {
            return None;
        };
        let mut local = self.mention(format!("__{role}_{number}"), id.depth);
        local.set_span(generated(member.span()));
        Some(local)
    }

    pub fn mirrors(&self, tag: &Tag) -> Vec<Ident> {
        self.mirrors.get(&tag.number).cloned().unwrap_or_default()
    }

    pub fn is_error_read(&self, tag: &Tag, key: &str) -> bool {
        self.errors.contains(&(tag.number, key.to_owned()))
    }

    /// Whether the view needs a `Link`. Known once all the expressions of its block are written.
    pub fn is_linked(&self, tag: &Tag) -> bool {
        self.mirrors.contains_key(&tag.number)
            || tag
                .attributes
                .iter()
                .any(|attribute| matches!(attribute.value, Value::TwoWay { .. }))
    }
}
