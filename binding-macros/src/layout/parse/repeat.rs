//! `for` among children, and row templates.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{Error, Expr, Pat};

use super::cursor::Cursor;
use super::{Parser, expression, mentioned};
use crate::layout::ast::{Node, Repeat, Row};
use crate::tokens::is_punct;

impl Parser<'_> {
    pub(super) fn repeat(&mut self, cursor: &mut Cursor) -> Option<Node> {
        let keyword = cursor.ident()?;
        let (head, body) = self.head(cursor, &keyword, head)?;
        let nodes = self.block(&mut Cursor::inside(&body));
        let (pattern, items, key) = head?;
        let key_expression = key.as_ref().map(|(_, key)| key);
        let row = Row { pattern, nodes, mentions: mentioned(quote!(#body #key_expression)) };
        Some(Node::Repeat(Box::new(Repeat { number: self.number(), keyword, items, key, row })))
    }

    /// Reads `|item|`, if that is what the children start with. The inner `None` is a broken one.
    pub(super) fn template_pattern(&mut self, cursor: &mut Cursor) -> Option<Option<Pat>> {
        let bar = cursor.span();
        cursor.eat("|").then_some(())?;
        let pattern = cursor.until(|cursor| cursor.is('|') || cursor.is('<'));
        if !cursor.eat("|") {
            self.errors
                .at(bar, "a row template starts with the item's name between bars, as in `|item|`");
            cursor.until(super::starts_node);
            return Some(None);
        }
        Some(self.errors.keep(expression::pattern(pattern, bar)))
    }
}

/// The pattern, the items and the key.
type Head = (Pat, Expr, Option<(Ident, Expr)>);

/// `item in items, key = item.id`
fn head(tokens: TokenStream, span: Span) -> syn::Result<Head> {
    let mut cursor = Cursor::new(tokens, span);
    let pattern = cursor.until(|cursor| cursor.is_word("in"));
    let word = cursor
        .eat_word("in")
        .ok_or_else(|| Error::new(span, "expected `for item in items { .. }`"))?;
    let pattern = expression::pattern(pattern, span)?;
    let is_key =
        |cursor: &Cursor, at| cursor.is_word_at(at, "key") && is_punct(cursor.peek_at(at + 1), '=');
    let items = cursor.until(|cursor| cursor.is(',') && is_key(cursor, 1));
    let items = expression::parse(items.clone(), word.span()).map_err(|error| {
        let mut items = Cursor::new(items, span);
        items.until(|cursor| cursor.is(',') || is_key(cursor, 0));
        if items.is_empty() {
            error
        } else {
            Error::new(items.span(), "a key is written `for item in items, key = item.id { .. }`")
        }
    })?;
    cursor.eat(",");
    let key = cursor.ident().map(|word| {
        cursor.eat("=");
        expression::parse(cursor.rest(), word.span()).map(|key| (word, key))
    });
    Ok((pattern, items, key.transpose()?))
}
