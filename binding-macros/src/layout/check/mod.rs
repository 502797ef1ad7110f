//! Finds the mistakes that need no types, and takes them out so that they cause no others.

mod children;
mod templates;

use std::collections::HashSet;

use quote::ToTokens;
use syn::ext::IdentExt;
use syn::{Expr, Ident, UnOp};

use super::ast::{FALLBACK_MARK, Fill, Layout, Node, Section, Tag, TagKind, Value, tags};
use super::pattern;
use crate::errors::Errors;
use crate::tokens::mentions;

pub fn layout(layout: &mut Layout, errors: &mut Errors) {
    let mut variables = HashSet::new();
    let all: HashSet<_> = layout.variables.iter().map(|variable| text(&variable.name)).collect();
    layout.variables.retain_mut(|variable| {
        let (name, span) = (text(&variable.name), variable.name.span());
        let getter = name.strip_prefix("set_").filter(|getter| all.contains(*getter));
        if let Some(getter) = getter {
            errors.at(
                span,
                format!("`{name}` is the name of the setter of `{getter}`; rename one of them"),
            );
        } else if name == "inflate" {
            errors.at(
                span,
                "`inflate` is the name of the function that builds the layout; rename the variable",
            );
        }
        variable.has_accessors = getter.is_none() && name != "inflate";
        let is_new = variables.insert(name.clone());
        if !is_new {
            errors.at(span, format!("there is already a variable `{name}`"));
        }
        is_new
    });
    children::check(layout, errors);
    Checker { errors, variables, ids: Vec::new(), recycled: None }.block(&mut layout.nodes);
    templates::check(&mut layout.nodes, None, errors);
}

fn text(name: &Ident) -> String {
    name.unraw().to_string()
}

struct Checker<'a> {
    errors: &'a mut Errors,
    variables: HashSet<String>,
    /// The ids of the blocks around.
    ids: Vec<HashSet<String>>,
    /// Inside a row template, the names that change when a row goes to another item.
    recycled: Option<Vec<Ident>>,
}

impl Checker<'_> {
    fn block(&mut self, nodes: &mut [Node]) {
        let ids: Vec<_> = tags(nodes).into_iter().filter_map(|tag| tag.id.clone()).collect();
        let mut own = HashSet::new();
        let repeated: HashSet<_> =
            ids.iter().map(text).filter(|id| !own.insert(id.clone())).collect();
        for id in &ids {
            let name = text(id);
            if self.variables.contains(&name) {
                self.errors.at(
                    id.span(),
                    format!("`{name}` is a variable of this layout; give the view another id"),
                );
            } else if repeated.contains(&name) || self.ids.iter().any(|outer| outer.contains(&name))
            {
                self.errors.at(id.span(), format!("more than one tag has the id `{name}`"));
            }
        }
        self.ids.push(own);
        self.nodes(nodes, &mut HashSet::new());
        self.ids.pop();
    }

    fn nodes(&mut self, nodes: &mut [Node], seen: &mut HashSet<String>) {
        for node in nodes {
            match node {
                Node::Tag(tag) => {
                    tag.id.take_if(|id| !seen.insert(text(id)));
                    self.attributes(tag);
                    self.constructor(tag);
                    if let Some(row) = &mut tag.template {
                        self.binding(pattern::names(&row.pattern), true, &mut row.nodes);
                    }
                    self.nodes(&mut tag.children, seen);
                }
                Node::Choice(choice) => {
                    for arm in &mut choice.arms {
                        self.binding(arm.names(), false, &mut arm.nodes);
                    }
                }
                Node::Section(Section { nodes, .. }) | Node::Fill(Fill { nodes, .. }) => {
                    self.nodes(nodes, seen)
                }
                Node::Let(binding) => {
                    // In a row, what it derives from the item goes stale with the item.
                    let value = mentions(binding.value.to_token_stream());
                    let stale = self
                        .recycled
                        .as_mut()
                        .filter(|it| value.iter().any(|name| it.contains(name)));
                    stale
                        .into_iter()
                        .for_each(|stale| stale.extend(pattern::names(&binding.pattern)));
                }
                Node::Outlet(_) | Node::Guest(_) => {}
                Node::Repeat(repeat) => {
                    self.binding(pattern::names(&repeat.row.pattern), false, &mut repeat.row.nodes)
                }
            }
        }
    }

    /// A block in which a pattern binds `names`.
    fn binding(&mut self, names: Vec<Ident>, is_template: bool, nodes: &mut [Node]) {
        let outer = self.recycled.clone();
        if is_template || outer.is_some() {
            self.recycled.get_or_insert_default().extend(names);
        }
        self.block(nodes);
        self.recycled = outer;
    }

    fn constructor(&mut self, tag: &Tag) {
        let Some((new, recycled)) = tag.special.as_ref().zip(self.recycled.as_ref()) else {
            return;
        };
        let stale = mentions(quote::quote!(#new)).into_iter().find(|name| recycled.contains(name));
        if let Some(name) = stale.filter(|_| tag.kind == TagKind::View) {
            self.errors.at(name.span(), format!("a row's views are built once and reused for other items, so `new` cannot use `{name}`; set it with an attribute"));
        }
    }

    fn attributes(&mut self, tag: &mut Tag) {
        let mut seen = HashSet::new();
        let is_view = tag.is_view();
        tag.attributes.retain(|attribute| {
            let before = self.errors.count();
            let (name, span) = (&attribute.name, attribute.name.span());
            let key = if is_view { attribute.full_key() } else { text(name) };
            match &attribute.value {
                _ if !seen.insert(key.clone()) => {
                    self.errors.at(span, format!("`{key}` is given twice on this tag"))
                }
                Value::TwoWay { place, .. } => self.place(place),
                Value::Call { arguments, .. }
                    if !is_view && !matches!(arguments[..], [Some(_)]) =>
                {
                    self.errors
                        .at(span, format!("a variable takes one value: write `{name}={{..}}`"));
                }
                Value::Call { .. } | Value::Listener(_) | Value::Flag => {}
            }
            tag.is_whole &= self.errors.count() == before;
            self.errors.count() == before
        });
    }

    fn place(&mut self, place: &Expr) {
        let mut step = place;
        while let Expr::Unary(syn::ExprUnary { op: UnOp::Not(_), expr, .. })
        | Expr::Paren(syn::ExprParen { expr, .. })
        | Expr::Group(syn::ExprGroup { expr, .. }) = step
        {
            step = expr;
        }
        let is_fallback =
            || mentions(quote::quote!(#step)).iter().any(|word| word == FALLBACK_MARK);
        let reason = match step {
            Expr::Field(field) if self.is_id(&field.base) => {
                "it is another view's attribute; bind both views to one variable or property"
            }
            Expr::Path(_) if self.is_id(step) => {
                "it is a view's id; name a variable or a property, and give the view another id if they share one"
            }
            Expr::Path(_)
            | Expr::Field(_)
            | Expr::Index(_)
            | Expr::Try(_)
            | Expr::Call(_)
            | Expr::MethodCall(_) => return,
            Expr::Unary(syn::ExprUnary { op: UnOp::Deref(_), expr, .. }) => {
                return self.place(expr);
            }
            Expr::Binary(_) if is_fallback() => {
                "a fallback has no way back; bind the `Option` itself, or pass it with `?`"
            }
            Expr::Binary(_) | Expr::Unary(_) | Expr::Cast(_) => {
                "a calculation has no way back; give it one with `place with converter`"
            }
            Expr::If(_) | Expr::Match(_) => {
                "a condition has no way back; put the `if` around two views, each with its own place"
            }
            Expr::Reference(_) => "it is a reference; leave out the `&`",
            Expr::Lit(_) => {
                "it is a constant; name a variable or a property, or bind it one way with `=`"
            }
            _ => "it is not a place; name a variable or a property, or bind it one way with `=`",
        };
        self.errors.on(step, format!("`<=>` cannot write to this, because {reason}"));
    }

    fn is_id(&self, expression: &Expr) -> bool {
        let Expr::Path(path) = expression else { return false };
        path.path.get_ident().map(text).is_some_and(|name| {
            !self.variables.contains(&name) && self.ids.iter().any(|ids| ids.contains(&name))
        })
    }
}
