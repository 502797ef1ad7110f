//! What to write instead, for habits from Android and from other macros.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::{Error, Expr};

use super::cursor::Cursor;
use crate::tokens::{is_being_completed, is_punct, mentions};

pub fn for_child(token: Option<&TokenTree>) -> &'static str {
    match token {
        Some(TokenTree::Literal(_)) => {
            "text is an attribute, not a child: write `text=\"..\"` on a view that shows it"
        }
        Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Brace => {
            "an expression cannot be a child: show it with `text={..}`, or add a view that you have with `<Type new={..} />`"
        }
        Some(TokenTree::Ident(word)) if word == "else" => "this `else` follows no `if`",
        Some(TokenTree::Ident(word)) if word == "struct" => {
            "`bind!` takes one layout; give this one a `bind!` of its own"
        }
        Some(TokenTree::Punct(punct)) if ",;".contains(punct.as_char()) => {
            "children need nothing between them; remove this"
        }
        Some(TokenTree::Ident(_)) => {
            "expected a tag, `if`, `match`, `for` or `let`; text is an attribute, as in `text=\"..\"`"
        }
        _ => "expected a tag, `if`, `match`, `for` or `let`",
    }
}

pub fn for_attribute(token: Option<&TokenTree>) -> &'static str {
    if is_punct(token, ',') {
        "attributes need no commas between them"
    } else {
        "expected an attribute such as `text={..}`, or the tag's end"
    }
}

/// For a name in another framework's style, the tokens of that name and the hint.
pub fn for_name(
    cursor: &mut Cursor,
    first: &Ident,
    is_view: bool,
) -> Option<(TokenStream, String)> {
    let start = cursor.position();
    let mut words = vec![first.unraw().to_string()];
    while (cursor.is(':') || cursor.is('-'))
        && matches!(cursor.peek_at(1), Some(TokenTree::Ident(_)))
    {
        cursor.next();
        words.extend(cursor.ident().map(|word| word.unraw().to_string()));
    }
    let is_two_way = words.len() > 1 && words[0] == "bind";
    if words.len() > 1 && ["android", "app", "bind", "prop", "attr"].contains(&words[0].as_str()) {
        words.remove(0);
    }
    let ours = match snake_case(&words.join("_")) {
        name if name == "onclick" => "on_click".to_owned(),
        name => name,
    };
    let rest = cursor.since(start);
    if rest.is_empty() && (first.unraw() == ours || !is_view || is_being_completed(first)) {
        return None;
    }
    let written = quote!(#first #rest);
    let operator = if is_two_way { "<=>" } else { "=" };
    let hint = if ours == "id" {
        "an id is written `id=name`".to_owned()
    } else {
        format!(
            "attributes are named in snake case, with no prefix: write `{ours}{operator}{{..}}`"
        )
    };
    Some((written, hint))
}

fn snake_case(name: &str) -> String {
    let mut snake = String::new();
    let mut after_lowercase = false;
    for c in name.chars() {
        if c.is_uppercase() && after_lowercase {
            snake.push('_');
        }
        after_lowercase = c.is_lowercase();
        snake.extend(c.to_lowercase());
    }
    snake
}

/// For Android's `@{..}` and `@={..}`, with or without quotes.
pub fn for_value(cursor: &Cursor, name: &Ident) -> Option<String> {
    let text = match cursor.peek()? {
        TokenTree::Literal(literal) => literal.to_string(),
        _ => String::new(),
    };
    let is_quoted = |start| text.starts_with(start) && text.ends_with("}\"");
    if cursor.is_sequence("@=") || is_quoted("\"@={") {
        Some(format!("a two-way binding is written `{name}<=>{{..}}`, with no `@`"))
    } else if cursor.is('@') || is_quoted("\"@{") {
        Some(format!("an expression is written `{name}={{..}}`, with no `@` and no quotes"))
    } else {
        None
    }
}

/// For `"Hello, {user.name}"`, where a literal would show the braces.
pub fn for_interpolation(cursor: &Cursor, name: &Ident, variables: &[String]) -> Option<String> {
    let TokenTree::Literal(literal) = cursor.peek()? else { return None };
    let text = literal.to_string();
    let mentions = |variable: &String| {
        ['}', '.', ':'].iter().any(|end| text.contains(&format!("{{{variable}{end}")))
    };
    variables.iter().any(mentions).then(|| {
        format!("a literal is shown as it is; write `{name}={{format!(..)}}`, or put the literal in braces if you mean that")
    })
}

pub fn for_null(tokens: &TokenStream) -> Option<Error> {
    // In a path, as in `ptr::null()`, it is some item's name.
    let is_path = || tokens.to_string().replace(' ', "").contains("::null");
    let null = mentions(tokens.clone()).into_iter().find(|word| word == "null" && !is_path())?;
    Some(Error::new(
        null.span(),
        "Rust has no `null`: write `None`, test with `.is_some()`, or choose a fallback with `??`",
    ))
}

/// For the token that is left over after a whole expression.
pub fn for_extra_token(parsed: &Expr, extra: &TokenTree) -> String {
    let mut last = parsed;
    while let Expr::Binary(binary) = last {
        last = &binary.right;
    }
    match (last, extra) {
        (Expr::Path(path), _) if path.path.is_ident("new") => {
            "Rust has no `new` operator: write `Type::new(..)`".into()
        }
        (Expr::Try(_), _) if is_punct(Some(extra), ':') => {
            "a fallback is written `value ?? fallback`".into()
        }
        (_, _) if is_punct(Some(extra), ':') => TERNARY.into(),
        (Expr::Try(_), _) => TERNARY.into(),
        (Expr::Closure(_), _) if is_punct(Some(extra), ';') => {
            "a closure with statements needs braces, as in `|| { first(); second(); }`".into()
        }
        (_, TokenTree::Punct(punct)) if punct.as_char() == ';' => {
            "a value is one expression; put statements in a block, as in `{{ let a = 1; a }}`"
                .into()
        }
        (_, TokenTree::Punct(punct)) if punct.as_char() == ',' => {
            "a value is one expression; several are written `name({a}, {b})`".into()
        }
        _ => format!(
            "expected an operator or the end of the expression, found `{}`",
            text_of(&extra.clone().into())
        ),
    }
}

const TERNARY: &str = "Rust has no `a ? b : c`: write `if a { b } else { c }`";

/// Tokens as the user most likely spaced them.
pub fn text_of(tokens: &TokenStream) -> String {
    tokens
        .to_string()
        .replace(" . ", ".")
        .replace(" :: ", "::")
        .replace(" (", "(")
        .replace(" !", "!")
}
