//! Rust expressions, with `??`.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};
use syn::parse::{ParseStream, Parser};
use syn::{Error, Expr, Pat, UnOp};

use super::hints;
use crate::layout::ast::FALLBACK_MARK;
use crate::limits::check_size;
use crate::tokens::{is_editor, is_punct};

/// Parses the tokens in braces at `span`.
pub fn parse(tokens: TokenStream, span: Span) -> syn::Result<Expr> {
    let mut trees = tokens.clone().into_iter();
    if let (Some(TokenTree::Literal(literal)), None) = (trees.next(), trees.next()) {
        return Ok(Expr::Lit(syn::ExprLit { attrs: Vec::new(), lit: syn::Lit::new(literal) }));
    }
    check_size(&tokens)?;
    parse_checked(mark_fallbacks(tokens), span)
}

/// The same, where `??` means what it does in Rust.
pub fn parse_plain(tokens: TokenStream, span: Span) -> syn::Result<Expr> {
    check_size(&tokens)?;
    parse_checked(tokens, span)
}

/// Puts a name wherever one is still to be typed, so that the editor has code to complete in.
fn finished(tokens: TokenStream, span: Span) -> TokenStream {
    let mut output: Vec<TokenTree> = Vec::new();
    let mut tokens = tokens.into_iter().peekable();
    while let Some(mut token) = tokens.next() {
        if let TokenTree::Group(group) = &mut token
            && !group.stream().is_empty()
        {
            let span = group.span();
            *group = Group::new(group.delimiter(), finished(group.stream(), span));
            group.set_span(span);
        }
        let is_dot = is_punct(Some(&token), '.')
            && !is_punct(output.last(), '.')
            && !is_punct(tokens.peek(), '.');
        let lacks_member =
            is_dot && !matches!(tokens.peek(), Some(TokenTree::Ident(_) | TokenTree::Literal(_)));
        let placeholder = lacks_member.then(|| Ident::new("__unfinished", token.span()).into());
        output.extend([token].into_iter().chain(placeholder));
    }
    if output.is_empty() {
        output.push(Ident::new("__unfinished", span).into());
    }
    output.into_iter().collect()
}

fn parse_checked(tokens: TokenStream, span: Span) -> syn::Result<Expr> {
    let tokens = if is_editor() { finished(tokens, span) } else { tokens };
    let Some(last) = tokens.clone().into_iter().last() else {
        return Err(Error::new(span, "expected an expression"));
    };
    if let Some(null) = hints::for_null(&tokens) {
        return Err(null);
    }
    let whole = |input: ParseStream| {
        let parsed = input.parse::<Expr>().map_err(|error| {
            if input.is_empty() && error.to_string().starts_with("unexpected end of input") {
                Error::new(
                    last.span(),
                    format!("the expression is not finished; expected more after `{last}`"),
                )
            } else {
                error
            }
        })?;
        match input.cursor().token_tree() {
            None => Ok(parsed),
            Some((extra, _)) => {
                Err(Error::new(extra.span(), hints::for_extra_token(&parsed, &extra)))
            }
        }
    };
    whole.parse2(tokens)
}

/// Parses a pattern that is expected at `span`.
pub fn pattern(tokens: TokenStream, span: Span) -> syn::Result<Pat> {
    check_size(&tokens)?;
    if tokens.is_empty() {
        return Err(Error::new(span, "expected a name for the item"));
    }
    Pat::parse_multi_with_leading_vert.parse2(tokens)
}

/// Turns each `??` into [`FALLBACK_MARK`], apart from those in the arguments of macros.
pub fn mark_fallbacks(tokens: TokenStream) -> TokenStream {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let mut output = TokenStream::new();
    let mut rest = &tokens[..];
    loop {
        rest = match rest {
            [] => return output,
            [TokenTree::Punct(first), second, operand, ..]
                if first.as_char() == '?'
                    && is_punct(Some(second), '?')
                    && starts_operand(operand) =>
            {
                let mark = Ident::new(FALLBACK_MARK, first.span());
                output.extend(quote_spanned!(first.span()=> | #mark |));
                &rest[2..]
            }
            [TokenTree::Ident(name), bang, TokenTree::Group(_), ..]
                if is_punct(Some(bang), '!') && name != "if" =>
            {
                output.extend(rest[..3].iter().cloned());
                &rest[3..]
            }
            [TokenTree::Group(group), after @ ..] => {
                let mut marked = Group::new(group.delimiter(), mark_fallbacks(group.stream()));
                marked.set_span(group.span());
                marked.to_tokens(&mut output);
                after
            }
            [other, after @ ..] => {
                other.to_tokens(&mut output);
                after
            }
        };
    }
}

fn starts_operand(token: &TokenTree) -> bool {
    match token {
        TokenTree::Punct(punct) => "-!&*:".contains(punct.as_char()),
        TokenTree::Ident(word) => word != "as",
        TokenTree::Group(_) | TokenTree::Literal(_) => true,
    }
}

pub fn is_literal(expression: &Expr) -> bool {
    match expression {
        Expr::Lit(_) => true,
        Expr::Group(group) => is_literal(&group.expr),
        Expr::Unary(unary) => matches!(unary.op, UnOp::Neg(_)) && is_literal(&unary.expr),
        _ => false,
    }
}
