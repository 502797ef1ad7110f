//! The arguments of macros.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Expr, Macro, Pat, Token};

use super::{Local, Rewriter, chain};
use crate::layout::parse::expression::{is_literal, mark_fallbacks};
use crate::tokens::{captures, code_at, mentions, standing_for};

/// These borrow their arguments, so nothing is cloned for them.
const BORROWING: &[&str] = &[
    "assert_eq",
    "assert_ne",
    "eprint",
    "eprintln",
    "format",
    "format_args",
    "panic",
    "print",
    "println",
    "write",
    "writeln",
];

pub fn is_named(call: &Macro, names: &[&str]) -> bool {
    call.path.segments.last().is_some_and(|last| names.iter().any(|name| last.ident == name))
}

impl Rewriter<'_> {
    pub(super) fn macro_call(&mut self, call: &Macro) -> TokenStream {
        let marked = mark_fallbacks(call.tokens.clone());
        if is_named(call, &["stringify", "cfg", "concat", "env", "include_str"]) {
            return call.to_token_stream();
        } else if is_named(call, &["matches"])
            && let Some(tokens) = self.test(marked.clone())
        {
            return Macro { tokens, ..call.clone() }.into_token_stream();
        }

        let list = |input: ParseStream| {
            let arguments = Punctuated::<Expr, Token![,]>::parse_terminated(input);
            arguments.map(|arguments| (arguments, None))
        };
        let repeat = |input: ParseStream| {
            let item = Punctuated::from_iter([input.parse::<Expr>()?]);
            Ok((item, Some((input.parse::<Token![;]>()?, input.parse::<Expr>()?))))
        };
        let parsed = list.parse2(marked.clone()).or_else(|_| repeat.parse2(marked)).ok();
        // A name that the rewriting cannot reach is bound to its value around the call.
        let unreached = match &parsed {
            None => mentions(call.tokens.clone()),
            Some(_) => call.tokens.clone().into_iter().flat_map(format_captures).collect(),
        };
        self.scoped(|this| {
            let (names, values) = this.rebind(unreached);
            let mut call = call.clone();
            if let Some((mut arguments, count)) = parsed {
                let borrows = is_named(&call, BORROWING);
                arguments.iter_mut().for_each(|argument| this.macro_argument(argument, borrows));
                let count = count.map(|(semicolon, count)| (semicolon, this.value(&count)));
                let count = count.map(|(semicolon, count)| quote!(#semicolon #count));
                call.tokens = quote!(#arguments #count);
            }
            if names.is_empty() {
                return quote!(#call);
            }
            code_at!(call.span()=> (match (#(&#values,)*) { #[allow(unused_variables)] (#(#names,)*) => #call }))
        })
    }

    fn rebind(&mut self, idents: Vec<Ident>) -> (Vec<Ident>, Vec<TokenStream>) {
        let (mut names, mut values) = (Vec::new(), Vec::new());
        for ident in idents {
            if self.is_layout_name(&ident) {
                let path =
                    syn::ExprPath { attrs: Vec::new(), qself: None, path: ident.clone().into() };
                values.push(self.chain(&Expr::Path(path), chain::Use::Read).into_tokens());
                self.locals.push((ident.clone(), Local::Reference));
                names.push(ident);
            }
        }
        (names, values)
    }

    fn macro_argument(&mut self, argument: &mut Expr, borrows: bool) {
        let value = match argument {
            Expr::Assign(named) => &mut *named.right,
            _ => argument,
        };
        if !is_literal(value) {
            *value = Expr::Verbatim(if borrows {
                standing_for(self.operand(value).into_tokens(), value)
            } else {
                self.value(value)
            });
        }
    }

    /// The arguments of `matches!`.
    fn test(&mut self, tokens: TokenStream) -> Option<TokenStream> {
        let arguments = |input: ParseStream| {
            let (subject, comma) = (input.parse::<Expr>()?, input.parse::<Token![,]>()?);
            let pattern = Pat::parse_multi_with_leading_vert(input)?;
            let guard =
                input.parse::<Option<Token![if]>>()?.map(|word| Ok((word, input.parse::<Expr>()?)));
            let guard = guard.transpose().map_err(|error: syn::Error| error)?;
            input.parse::<Option<Token![,]>>()?;
            Ok((subject, comma, pattern, guard))
        };
        let (subject, comma, pattern, guard) = arguments.parse2(tokens).ok()?;
        let subject = self.scrutinee(&subject, &[&pattern]);
        let guard = guard.map(|(word, guard)| (word, self.condition(Some(&pattern), &guard)));
        let guard = guard.map(|(word, guard)| quote!(#word #guard));
        Some(quote!(#subject #comma #pattern #guard))
    }
}

fn format_captures(token: TokenTree) -> Vec<Ident> {
    match token {
        TokenTree::Literal(literal) => captures(&literal),
        // A `$text:literal` of the user's own macro.
        TokenTree::Group(group) if group.delimiter() == proc_macro2::Delimiter::None => {
            group.stream().into_iter().flat_map(format_captures).collect()
        }
        _ => Vec::new(),
    }
}

/// Whether `expression` calls a macro of one of these names.
pub fn is_macro(expression: &Expr, names: &[&str]) -> bool {
    matches!(expression, Expr::Macro(call) if is_named(&call.mac, names))
}
