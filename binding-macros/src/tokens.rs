//! Making identifiers, and finding them in tokens that are not parsed.

use std::sync::LazyLock;

use proc_macro2::{Ident, Spacing, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{BinOp, Expr};

/// A span for generated code: errors point at `span`, and its locals are hidden from the user's.
pub fn generated(span: Span) -> Span {
    // The editor would offer everything that stands at a token as that token's definition.
    if is_editor() { Span::mixed_site() } else { Span::mixed_site().located_at(span) }
}

/// Like `quote!`, with locals that are hidden from the user's.
macro_rules! code {
    ($($tokens:tt)*) => {
        quote::quote_spanned!(proc_macro2::Span::mixed_site()=> $($tokens)*)
    };
}

/// Like `quote_spanned!`, with a [`generated`] span.
macro_rules! code_at {
    ($span:expr=> $($tokens:tt)*) => {
        quote::quote_spanned!($crate::tokens::generated($span)=> $($tokens)*)
    };
}

pub(crate) use {code, code_at};

/// Gives the outer tokens of rewritten code the spans of those that the user wrote, so that an error
/// about the whole expression underlines the user's, and not the macro call.
pub fn standing_for(code: TokenStream, written: &impl ToTokens) -> TokenStream {
    let mut written = written.to_token_stream().into_iter().map(|token| token.span());
    let Some(first) = written.next().filter(|_| !is_editor()) else { return code };
    let last = written.last().unwrap_or(first);
    let mut code: Vec<_> = code.into_iter().collect();
    let count = code.len();
    for (index, token) in code.iter_mut().enumerate() {
        let span = match token {
            TokenTree::Group(_) if index + 1 == count => last,
            TokenTree::Group(_) if index == 0 => first,
            TokenTree::Group(group) => group.span().resolved_at(first),
            TokenTree::Ident(name) => match name.to_string() {
                text if index == 0 && (text == "__binding" || text.starts_with("__Re")) => first,
                text if text.starts_with(char::is_uppercase) => name.span().resolved_at(first),
                _ => continue,
            },
            _ => continue,
        };
        token.set_span(span);
    }
    code.into_iter().collect()
}

/// The token that says most about an expression's type: the last name of a path, or an operator.
pub fn focus(expression: &Expr) -> Span {
    match expression {
        Expr::Field(field) => field.member.span(),
        Expr::MethodCall(call) => call.method.span(),
        Expr::Binary(binary) => binary.op.span(),
        Expr::Try(unwrap) => unwrap.question_token.span,
        Expr::Index(index) => index.bracket_token.span.join(),
        Expr::Group(group) => focus(&group.expr),
        // `span` would first turn the whole expression into tokens.
        Expr::Lit(literal) => literal.lit.span(),
        Expr::Unary(unary) => unary.op.span(),
        Expr::Macro(call) => call.mac.path.span(),
        Expr::If(choice) => choice.if_token.span,
        Expr::Match(choice) => choice.match_token.span,
        other => other.span(),
    }
}

/// Whether rust-analyzer, and not the compiler, is expanding the macro.
pub fn is_editor() -> bool {
    static IS_EDITOR: LazyLock<bool> = LazyLock::new(|| {
        let program = std::env::current_exe().unwrap_or_default();
        program.file_name().is_some_and(|name| name.to_string_lossy().contains("rust-analyzer"))
    });
    *IS_EDITOR
}

/// Whether the editor has put its marker into `name`, to find out what can be completed there.
pub fn is_being_completed(name: &Ident) -> bool {
    is_editor()
        && ["raCompletionMarker", "intellijRulezz"]
            .iter()
            .any(|marker| name.to_string().contains(marker))
}

/// `prefix` and then `name`, standing where `name` does.
pub fn prefixed(prefix: &str, name: &Ident) -> Ident {
    Ident::new(&format!("{prefix}{}", name.unraw()), name.span())
}

/// The hidden method by which an attribute's adapter learns how many values it is given.
///
/// The name has one length for all attributes, since the editor finds its place by offsets.
pub fn counting_method(attribute: &str, count: usize, span: Span) -> Ident {
    Ident::new(&format!("__given_{count}_{:016x}", hash(attribute)), span)
}

/// A number for `text` that is the same in every crate and every build: its FNV-1a hash.
pub fn hash(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}

/// Whether it is `+=` or one of its like.
pub fn is_compound_assignment(operator: &BinOp) -> bool {
    !is_comparison(operator) && operator.to_token_stream().to_string().ends_with('=')
}

pub fn is_comparison(operator: &BinOp) -> bool {
    use BinOp::{Eq, Ge, Gt, Le, Lt, Ne};
    matches!(operator, Eq(_) | Ne(_) | Lt(_) | Le(_) | Gt(_) | Ge(_))
}

/// Whether an attribute of this name takes a listener.
pub fn is_listener(name: &str) -> bool {
    name.starts_with("on_") || name.starts_with("connect_")
}

/// Whether `ident` is spelt as a local is, and not as a constant or a variant.
pub fn is_lowercase(ident: &Ident) -> bool {
    !ident.unraw().to_string().trim_start_matches('_').starts_with(char::is_uppercase)
}

pub fn is_punct(token: Option<&TokenTree>, wanted: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == wanted)
}

/// Splits a macro's input into the `$crate` that the facade puts before a `;`, and the rest.
pub fn split_framework(input: TokenStream) -> (TokenStream, TokenStream) {
    let mut input = input.into_iter();
    let framework = input.by_ref().take_while(|token| !is_punct(Some(token), ';')).collect();
    (framework, input.collect())
}

/// The identifiers in `tokens` that may name a local, those in format strings too.
pub fn mentions(tokens: TokenStream) -> Vec<Ident> {
    let mut found = Vec::new();
    let mut streams = vec![tokens];
    while let Some(stream) = streams.pop() {
        let (mut is_member, mut in_range) = (false, false);
        for token in stream {
            match &token {
                TokenTree::Ident(ident) if !is_member => found.push(ident.clone()),
                TokenTree::Group(group) => streams.push(group.stream()),
                TokenTree::Literal(literal) => found.extend(captures(literal)),
                TokenTree::Ident(_) | TokenTree::Punct(_) => {}
            }
            let is_dot = is_punct(Some(&token), '.');
            is_member = is_dot && !in_range;
            in_range = is_dot
                && matches!(&token, TokenTree::Punct(dot) if dot.spacing() == Spacing::Joint);
        }
    }
    found
}

/// The names that a format string captures, as in `{name}` and `{:width$}`.
pub fn captures(literal: &proc_macro2::Literal) -> Vec<Ident> {
    if !literal.to_string().contains(['{', '\\']) {
        return Vec::new();
    }
    let syn::Lit::Str(text) = syn::Lit::new(literal.clone()) else { return Vec::new() };
    let text = text.value().replace("{{", "");
    let mut names = Vec::new();
    for (inside, _) in text.split('{').skip(1).filter_map(|rest| rest.split_once('}')) {
        let (name, format) = inside.split_once(':').unwrap_or((inside, ""));
        let counts = format.split_inclusive('$').filter_map(|part| {
            let word = part.strip_suffix('$')?.rsplit(|c| !is_word(c)).next()?;
            Some(word.trim_start_matches('0'))
        });
        names.extend(
            counts.chain([name.trim()]).filter_map(|name| identifier(name, literal.span())),
        );
    }
    names
}

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// `name` as an identifier, raw if it is a keyword.
pub fn identifier(name: &str, span: Span) -> Option<Ident> {
    // Other text is kept from the compiler's lexer, which reports its errors as the user's.
    if !name.starts_with(|c: char| c.is_alphabetic() || c == '_') || !name.chars().all(is_word) {
        return None;
    }
    let mut ident = match syn::parse_str::<Ident>(name) {
        Ok(ident) => ident,
        Err(_) if matches!(name, "_" | "self" | "Self" | "super" | "crate") => return None,
        Err(_) => syn::parse_str(&format!("r#{name}")).ok()?,
    };
    ident.set_span(span);
    Some(ident)
}

#[cfg(test)]
mod tests {
    use quote::quote;

    #[test]
    fn members_are_no_mentions_and_format_captures_are() {
        let found = super::mentions(quote!(a.b..c "{d:>e$.f$} {{g}} {} {0} {type}"));
        let found: Vec<_> = found.iter().map(ToString::to_string).collect();
        assert_eq!(found, ["a", "c", "e", "f", "d", "r#type"]);
    }
}
