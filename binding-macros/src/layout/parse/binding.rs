//! `let` among children.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Expr, Pat, Stmt};

use super::cursor::Cursor;
use super::{Parser, expression};
use crate::layout::ast::{Let, Node};
use crate::tokens::{is_editor, is_punct};

impl Parser<'_> {
    pub(super) fn binding(&mut self, cursor: &mut Cursor) -> Option<Node> {
        let keyword = cursor.ident()?;
        let start = cursor.position();
        let mut tokens = cursor.until(|cursor| cursor.is(';') || ends_a_tag(cursor));
        let parsed = if cursor.eat(";") {
            statement(&keyword, &tokens)
        } else {
            cursor.rewind(start);
            tokens = cursor.until(starts_a_tag);
            let missing = Error::new(keyword.span(), "this `let` has no `;` at its end");
            if is_editor() {
                self.errors.keep::<()>(Err(missing));
                statement(&keyword, &tokens)
            } else {
                Err(missing)
            }
        };
        // Its names are still declared, or each use of one would be an error too. The compiler
        // shows the error once, and says nothing more about a value that is one.
        let (pattern, value) = match parsed {
            Ok(parsed) => parsed,
            Err(error) => {
                let value = Expr::Verbatim(error.to_compile_error());
                self.errors.keep::<()>(Err(error));
                let pattern = Cursor::new(tokens, keyword.span())
                    .until(|cursor| cursor.is('=') || cursor.is(':'));
                (expression::pattern(pattern, keyword.span()).ok()?, value)
            }
        };
        let (number, mentions) = (self.number(), Default::default());
        Some(Node::Let(Box::new(Let { number, keyword, pattern, value, reach: number, mentions })))
    }
}

fn ends_a_tag(cursor: &Cursor) -> bool {
    cursor.is_sequence("</") || cursor.is_sequence("/>")
}

/// Whether a tag or the next `let` may start here, which is where a broken one is taken to end.
fn starts_a_tag(cursor: &Cursor) -> bool {
    let is_name = |token| matches!(token, Some(&TokenTree::Ident(_)));
    cursor.is_word("let")
        || (cursor.is('<') && (is_name(cursor.peek_at(1)) || is_punct(cursor.peek_at(1), '/')))
}

/// Parses what stands between `let` and `;`.
fn statement(keyword: &Ident, tokens: &TokenStream) -> syn::Result<(Pat, Expr)> {
    let span = keyword.span();
    let expected = || Error::new(span, "expected `let name = value;`");
    let last = tokens.clone().into_iter().last().ok_or_else(expected)?;
    let semicolon = quote::quote_spanned!(last.span()=> ;);
    let block = Group::new(Delimiter::Brace, quote!(#keyword #tokens #semicolon));
    let Expr::Block(mut block) = expression::parse(quote!(#block), span)? else {
        return Err(expected());
    };
    let Some(Stmt::Local(local)) = block.block.stmts.pop() else { return Err(expected()) };
    let init = local.init.ok_or_else(expected)?;
    match init.diverge {
        Some((word, _)) => {
            Err(Error::new(word.span, "a `let` among children has no `else`; write `if let`"))
        }
        None => Ok((local.pat, *init.expr)),
    }
}
