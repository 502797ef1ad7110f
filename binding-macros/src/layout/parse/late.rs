//! Telling the keyword in `text<=>{late place}` from a user's own name `late`.
//!
//! It is the keyword only where a name would be an error, so no layout changes its meaning.

use proc_macro2::{Delimiter, TokenTree};

use super::cursor::Cursor;
use crate::tokens::is_punct;

pub const ONE_WAY: &str = "`late` says when an edit is written, so it needs a two-way attribute; \
                           write `<=>` in place of `=`, or leave out `late`";

/// Whether the operand of a `<=>` starts with the keyword.
pub fn is_keyword(cursor: &Cursor) -> bool {
    let is_before_operand = match cursor.peek_at(1) {
        Some(TokenTree::Ident(word)) => word != "with",
        // A product is no place, so this is `*place`.
        Some(TokenTree::Punct(punct)) if "*&".contains(punct.as_char()) => true,
        // Nor is a macro call, but `late!(..).name` is one.
        Some(TokenTree::Punct(punct)) if punct.as_char() == '!' => {
            !matches!(cursor.peek_at(2), Some(TokenTree::Group(group)) if group.delimiter() != Delimiter::None)
                || cursor.peek_at(3).is_none_or(|next| is_word(next, "with"))
        }
        next => starts_operand(next),
    };
    cursor.is_word("late") && is_before_operand
}

/// Whether a one-way value starts with the keyword. There, `late * 2` and `late!(..)` are Rust.
pub fn is_misplaced(cursor: &Cursor) -> bool {
    let operand = if is_punct(cursor.peek_at(1), '!') { 2 } else { 1 };
    cursor.is_word("late") && starts_operand(cursor.peek_at(operand))
}

/// Whether `token` cannot continue an expression that is a name so far.
fn starts_operand(token: Option<&TokenTree>) -> bool {
    match token {
        Some(TokenTree::Ident(word)) => word != "as",
        Some(TokenTree::Literal(_)) => true,
        // This is how a `macro_rules!` passes an expression on.
        Some(TokenTree::Group(group)) => group.delimiter() == Delimiter::None,
        Some(TokenTree::Punct(_)) | None => false,
    }
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}
