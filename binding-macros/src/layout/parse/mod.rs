//! Reads a layout. After a mistake it finds its feet again, and leaves the broken part out.

mod attribute;
mod binding;
mod children;
mod choice;
mod cursor;
pub(super) mod expression;
mod header;
mod hints;
mod late;
pub mod listener;
mod repeat;
mod tag;

use std::collections::HashSet;

use proc_macro2::{Delimiter, Span, TokenStream};
use syn::ext::IdentExt;

use self::cursor::Cursor;
use super::ast::{Layout, Node, RootKind, TagKind};
use super::conditions::Conditions;
use crate::errors::Errors;
use crate::limits::MAX_DEPTH;
use crate::tokens::mentions;

struct Parser<'a> {
    errors: &'a mut Errors,
    conditions: &'a mut Conditions,
    variables: Vec<String>,
    nodes: usize,
    depth: usize,
    /// The names of the tags that are open in the current block.
    open: Vec<String>,
    /// Set once the depth limit is passed, after which the structure means nothing.
    gave_up: bool,
}

pub fn layout(
    input: TokenStream,
    conditions: &mut Conditions,
    errors: &mut Errors,
) -> Option<Layout> {
    let mut cursor = Cursor::new(input, Span::call_site());
    let mut layout = header::parse(&mut cursor, conditions, errors)?;

    let used = mentioned(cursor.rest());
    for variable in &mut layout.variables {
        variable.is_used = used.contains(&variable.name.unraw().to_string());
    }

    let variables = layout.variables.iter().map(|variable| variable.name.to_string()).collect();
    let mut parser = Parser {
        errors,
        conditions,
        variables,
        nodes: 0,
        depth: 0,
        open: Vec::new(),
        gave_up: false,
    };
    let errors_before = parser.errors.count();
    parser.root(&mut cursor, &mut layout);
    // The part that is broken may be where a variable was meant to be used.
    let is_broken = parser.errors.count() > errors_before;
    layout.variables.iter_mut().for_each(|variable| variable.is_used |= is_broken);
    Some(layout)
}

impl Parser<'_> {
    fn root(&mut self, cursor: &mut Cursor, layout: &mut Layout) {
        let errors_before = self.errors.count();
        if cursor.is('<') && cursor.is_word_at(1, "merge") {
            layout.nodes = self.merge(cursor);
            return;
        }
        layout.nodes = self.block(cursor);

        let lets = layout.nodes.iter().take_while(|node| matches!(node, Node::Let(_))).count();
        let misplaced = match &layout.nodes[lets..] {
            [Node::Tag(tag)] if tag.kind == TagKind::View => {
                return layout.root_kind = RootKind::View;
            }
            [Node::Choice(_)] => return layout.root_kind = RootKind::Choice,
            [] => (
                layout.name.span(),
                "the layout has no views; write its outermost tag after the `;`",
            ),
            [_, second, ..] => (
                second.span(),
                "a layout has one root; put its views in a container, or in `<merge>`",
            ),
            [only] => (
                only.span(),
                "a layout's root is a view, an `if` or a `match`; put this in a container, or in `<merge>`",
            ),
        };
        if self.errors.count() == errors_before {
            self.errors.at(misplaced.0, misplaced.1);
        }
    }

    /// All the nodes up to the end of `cursor`.
    fn block(&mut self, cursor: &mut Cursor) -> Vec<Node> {
        let outer = std::mem::take(&mut self.open);
        let mut nodes = self.children(cursor);
        while !cursor.is_empty() {
            self.stray_closing_tag(cursor);
            nodes.extend(self.children(cursor));
        }
        self.open = outer;
        nodes
    }

    /// The nodes up to the next closing tag.
    fn children(&mut self, cursor: &mut Cursor) -> Vec<Node> {
        let (mut nodes, mut ends) = (Vec::new(), Vec::new());
        while !cursor.is_empty() && !cursor.is_sequence("</") {
            let count = nodes.len();
            if self.is_enabled(cursor) {
                self.node(cursor, &mut nodes);
            } else {
                self.node(cursor, &mut Vec::new());
            }
            ends.extend((count..nodes.len()).map(|_| cursor.position()));
        }
        for (node, end) in nodes.iter_mut().zip(ends) {
            if let Node::Let(binding) = node {
                (binding.reach, binding.mentions) = (self.nodes, mentioned(cursor.since(end)));
            }
        }
        nodes
    }

    /// Passes any `#[cfg(..)]`s, and says whether they all hold.
    fn is_enabled(&mut self, cursor: &mut Cursor) -> bool {
        let mut holds = true;
        while cursor.is('#') {
            let span = cursor.span();
            cursor.next();
            let attribute = cursor.group(Delimiter::Bracket);
            match attribute.as_ref().and_then(|it| self.conditions.holds(&it.stream())) {
                Some(one) => holds &= one,
                None => self.errors.at(
                    attribute.map_or(span, |attribute| attribute.span()),
                    "only `#[cfg(..)]` can stand here; comment with `//`",
                ),
            }
        }
        holds
    }

    fn node(&mut self, cursor: &mut Cursor, nodes: &mut Vec<Node>) {
        if self.depth == MAX_DEPTH {
            if !std::mem::replace(&mut self.gave_up, true) {
                let message = format!(
                    "tags and blocks nest at most {MAX_DEPTH} deep; move a part into a layout of its own, and include it"
                );
                self.errors.at(cursor.span(), message);
            }
            return cursor.skip_all();
        }
        self.depth += 1;
        if cursor.is('<') && !cursor.is_sequence("</") {
            self.tag(cursor, nodes);
        } else if cursor.is_word("if") {
            nodes.extend(self.conditional(cursor));
        } else if cursor.is_word("match") {
            nodes.extend(self.selection(cursor));
        } else if cursor.is_word("for") {
            nodes.extend(self.repeat(cursor));
        } else if cursor.is_word("let") {
            nodes.extend(self.binding(cursor));
        } else if cursor.is_empty() || cursor.is_sequence("</") {
            self.errors.at(cursor.span(), "expected a child after the `#[..]`");
        } else {
            self.errors.at(cursor.span(), hints::for_child(cursor.peek()));
            cursor.next();
            while !cursor.is_empty() && !starts_node(cursor) {
                cursor.next();
            }
        }
        self.depth -= 1;
    }

    fn number(&mut self) -> usize {
        self.nodes += 1;
        self.nodes
    }
}

fn mentioned(tokens: TokenStream) -> HashSet<String> {
    mentions(tokens).iter().map(|name| name.unraw().to_string()).collect()
}

fn starts_node(cursor: &Cursor) -> bool {
    cursor.is('<')
        || cursor.is('#')
        || ["if", "match", "for", "let"].iter().any(|keyword| cursor.is_word(keyword))
}

#[cfg(test)]
mod tests;
