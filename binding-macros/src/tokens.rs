//! Making identifiers, and finding them in tokens that are not parsed.

use proc_macro2::{Ident, Spacing, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;

/// A span for generated code: errors point at `span`, and its locals are hidden from the user's.
pub fn generated(span: Span) -> Span {
    Span::mixed_site().located_at(span)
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

/// `prefix` and then `name`, standing where `name` does.
pub fn prefixed(prefix: &str, name: &Ident) -> Ident {
    Ident::new(&format!("{prefix}{}", name.unraw()), name.span())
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
