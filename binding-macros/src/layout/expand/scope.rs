//! The names that expressions can use, and the generated locals that hold them.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::ext::IdentExt;

use super::steady::Steady;
use crate::layout::ast::{Layout, Tag, TagKind, Value};
use crate::tokens::{code, generated};

pub struct Scope {
    names: Vec<Name>,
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
    pub storage_type: Ident,
    pub steady: Steady,
    /// The number of the root's tag.
    pub root: Option<usize>,
    /// The functions of the sections so far.
    pub functions: TokenStream,
}

#[derive(Clone)]
pub struct Name {
    pub ident: Ident,
    pub kind: Kind,
    pub text: String,
    depth: usize,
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

    pub fn idents(&self) -> Vec<Ident> {
        self.0.iter().map(|name| Ident::new(name, Span::mixed_site())).collect()
    }

    /// A block that clones them, and then has `closure` in it.
    pub fn around(&self, closure: &TokenStream) -> TokenStream {
        let locals = self.idents();
        code!({ #(let #locals = __binding::Clone::clone(&#locals);)* #closure })
    }
}

impl Scope {
    pub fn new(layout: &Layout, storage_type: Ident) -> Self {
        let mut scope = Self {
            names: Vec::new(),
            depth: 0,
            mentions: Vec::new(),
            mirrors: BTreeMap::new(),
            errors: BTreeSet::new(),
            has_unknown_name: false,
            storage_type,
            steady: Steady::of(layout),
            root: layout.root().map(|root| root.number),
            functions: TokenStream::new(),
        };
        layout.variables.iter().for_each(|variable| {
            scope.declare(&variable.name, Kind::Variable(variable.ty.to_token_stream()))
        });
        scope
    }

    pub fn declare(&mut self, ident: &Ident, kind: Kind) {
        let text = ident.unraw().to_string();
        self.names.push(Name { ident: ident.clone(), kind, text, depth: self.depth });
    }

    pub fn declare_id(&mut self, tag: &Tag) {
        let Some(id) = &tag.id else { return };
        // The id is in error, and expressions most likely mean the variable.
        if self.find(id).is_some_and(|name| matches!(name.kind, Kind::Variable(_))) {
            return;
        }
        let two_way = tag.attributes.iter().filter(|it| matches!(it.value, Value::TwoWay { .. }));
        let two_way = two_way.map(|attribute| attribute.key()).collect();
        self.declare(
            id,
            Kind::Id { number: tag.number, is_view: tag.kind == TagKind::View, two_way },
        );
    }

    pub fn find(&self, ident: &Ident) -> Option<Name> {
        let text = ident.unraw().to_string();
        self.names.iter().rfind(|name| name.text == text).cloned()
    }

    /// The names that are not shadowed.
    pub fn visible(&self) -> Vec<Name> {
        let mut seen = BTreeSet::new();
        self.names.iter().rev().filter(|name| seen.insert(&name.text)).cloned().collect()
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

    /// Runs `f`, and then forgets the names that it declared.
    pub fn with_names<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> R {
        let names = self.names.len();
        let result = f(self);
        self.names.truncate(names);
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

    fn mention(&mut self, name: String, depth: usize) -> Ident {
        let ident = Ident::new(&name, Span::mixed_site());
        self.mentions.push((name, depth));
        ident
    }

    /// The views among `tags` that nothing uses after their slots, so that a closure may take them.
    pub fn movable(&self, tags: &[&Tag]) -> Captures {
        let is_plain = |tag: &Tag| tag.kind == TagKind::View && tag.template.is_none();
        let tags = tags
            .iter()
            .filter(|tag| is_plain(tag) && tag.id.is_none() && Some(tag.number) != self.root);
        Captures(tags.map(|tag| format!("__view_{}", tag.number)).collect())
    }

    pub fn variables(&mut self) -> Ident {
        self.mention("__variables".to_owned(), 0)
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
