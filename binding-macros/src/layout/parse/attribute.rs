//! What stands between a tag's name and its `>`.

use proc_macro2::{Delimiter, Group, Ident, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::{Expr, Lit, LitStr};

use super::cursor::Cursor;
use super::listener::wrapped_closure;
use super::{Parser, expression, hints, late};
use crate::layout::ast::{Attribute, Node, Tag, TagKind, Value};
use crate::tokens::{is_editor, is_listener, is_punct};

impl Parser<'_> {
    /// Says whether the tag ends with `>`, so that children follow.
    pub(super) fn attributes(&mut self, cursor: &mut Cursor, tag: &mut Tag) -> bool {
        let errors_before = self.errors.count();
        loop {
            tag.is_whole = self.errors.count() == errors_before;
            if cursor.eat("/>") {
                return false;
            } else if cursor.eat(">") {
                return true;
            } else if cursor.is_empty() || cursor.is('<') {
                if self.errors.count() == errors_before {
                    self.errors.at(
                        tag.span,
                        "this tag does not end; expected `/>` or `>` after its attributes",
                    );
                }
                return false;
            } else if cursor.is('#') {
                if !self.is_enabled(cursor)
                    && let Some(name) = cursor.ident()
                {
                    self.attribute(cursor, name, &mut Tag::new(0, tag.kind, quote!(), tag.span));
                }
            } else if let Some(name) = cursor.ident() {
                self.attribute(cursor, name, tag);
            } else {
                self.errors.at(cursor.span(), hints::for_attribute(cursor.peek()));
                cursor.next();
                skip_to_attribute(cursor);
            }
        }
    }

    fn attribute(&mut self, cursor: &mut Cursor, name: Ident, tag: &mut Tag) {
        if name == "root" && !tag.is_view() && cursor.eat(".") {
            return self.root_attribute(cursor, &name, tag);
        }
        if let Some((written, hint)) = hints::for_name(cursor, &name, tag.is_view()) {
            self.errors.on(written, hint);
            return skip_to_attribute(cursor);
        }
        let Ok(entry) = self.entry(cursor, tag) else { return skip_to_attribute(cursor) };
        let special = match tag.kind {
            TagKind::View => name == "new" && entry.is_none(),
            TagKind::Stub => name == "when",
            TagKind::Include | TagKind::RootOf(_) => false,
        };
        if name == "id" && entry.is_none() && !matches!(tag.kind, TagKind::RootOf(_)) {
            return self.id(cursor, &name, tag);
        }
        let listens = tag.is_view() && is_listener(&name.to_string());
        let Some(mut value) = self.value(cursor, &name, listens) else { return };
        if let Value::Call { arguments, .. } = &mut value
            && let [Some(argument)] = &mut arguments[..]
            && let Some(closure) = wrapped_closure(argument).filter(|_| !tag.is_view())
        {
            *argument = closure.clone();
        }
        match value {
            _ if !special => tag.attributes.push(Attribute { name, entry, value }),
            _ if tag.special.is_some() => {
                self.errors.at(name.span(), format!("`{name}` is given twice"))
            }
            Value::Call { mut arguments, once: false } if arguments.len() == 1 => {
                tag.special = arguments.pop().flatten().map(Box::new);
            }
            _ => self
                .errors
                .at(name.span(), format!("`{name}` takes one expression, as in `{name}={{..}}`")),
        }
    }

    /// Reads what follows `root.` on an include.
    fn root_attribute(&mut self, cursor: &mut Cursor, keyword: &Ident, include: &mut Tag) {
        let name = cursor.ident().filter(|_| include.kind == TagKind::Include);
        let Some(name) = name else {
            let message = match include.kind {
                TagKind::Include => {
                    "expected an attribute after `root.`, as in `root.visible={..}`"
                }
                _ => "a stub has no root until it is built; use an `<include>` under an `if`",
            };
            self.errors.at(keyword.span(), message);
            return skip_to_attribute(cursor);
        };
        if include.children.is_empty() {
            let root =
                Tag::new(self.number(), TagKind::RootOf(include.number), quote!(), keyword.span());
            include.children.push(Node::Tag(root));
        }
        if let Some(Node::Tag(root)) = include.children.first_mut() {
            self.attribute(cursor, name, root);
        }
    }

    /// Reads the `.key` of `name.key`, if there is one. `Err` says that it is broken.
    fn entry(&mut self, cursor: &mut Cursor, tag: &Tag) -> Result<Option<LitStr>, ()> {
        let dot = cursor.span();
        if !cursor.eat(".") {
            return Ok(None);
        }
        let (span, mut words) = (cursor.span(), Vec::new());
        while words.is_empty() || cursor.eat("-") {
            words.push(match cursor.peek() {
                Some(TokenTree::Ident(word)) => word.unraw().to_string(),
                Some(TokenTree::Literal(literal)) => match Lit::new(literal.clone()) {
                    Lit::Str(text) => text.value(),
                    _ => literal.to_string(),
                },
                _ => {
                    self.errors
                        .at(dot, "expected a key after the `.`, as in `class.boxed-list={..}`");
                    return Err(());
                }
            });
            cursor.next();
        }
        if !tag.is_view() {
            let message =
                "a variable has no keys; for an attribute of the layout's root, start with `root.`";
            self.errors.at(span, message);
            return Err(());
        }
        Ok(Some(LitStr::new(&words.join("-"), span)))
    }

    fn id(&mut self, cursor: &mut Cursor, keyword: &Ident, tag: &mut Tag) {
        let start = cursor.position();
        let name = cursor.eat("=").then(|| cursor.ident()).flatten();
        match name.and_then(|name| syn::parse2::<Ident>(name.into_token_stream()).ok()) {
            Some(name) if tag.id.is_some() => {
                self.errors.at(name.span(), "this tag already has an id")
            }
            Some(name) => tag.id = Some(name),
            None => {
                cursor.rewind(start);
                let span = if cursor.eat("=") { cursor.span() } else { keyword.span() };
                let other = if tag.is_view() {
                    "to call the view's `set_id`, write `set_id=..`"
                } else {
                    "to set the layout's variable `id`, write `r#id=..`"
                };
                self.errors.at(span, format!("an id is a bare name, as in `id=title`; {other}"));
                skip_to_attribute(cursor);
            }
        }
    }

    fn value(&mut self, cursor: &mut Cursor, name: &Ident, listens: bool) -> Option<Value> {
        if cursor.eat("<=>") {
            let operand = self.operand(cursor, name)?;
            if listens {
                self.errors.at(
                    name.span(),
                    format!("a listener cannot be two-way; write `{name}={{..}}`"),
                );
                return None;
            }
            self.two_way(&operand)
        } else if cursor.eat("=") {
            let operand = self.operand(cursor, name)?;
            if listens {
                return self.listener(&operand).map(Value::Listener);
            }
            let (argument, once) = self.argument(&operand)?;
            Some(Value::Call { arguments: vec![Some(argument)], once })
        } else if let Some(list) = cursor.group(Delimiter::Parenthesis) {
            if listens {
                self.errors.at(list.span(), format!("a listener is written `{name}={{|| ..}}`"));
                return None;
            }
            self.arguments(&list, name)
        } else if !listens && !is_value(cursor) {
            Some(Value::Flag)
        } else {
            self.errors.at(name.span(), format!("`{name}` has no value; write `{name}={{..}}`"));
            if is_value(cursor) {
                cursor.next();
            }
            // The editor completes the name from the call that it becomes.
            is_editor()
                .then(|| Value::Call { arguments: vec![Some(syn::parse_quote!(()))], once: false })
        }
    }

    /// A literal or `{..}`, as a group either way.
    fn operand(&mut self, cursor: &mut Cursor, name: &Ident) -> Option<Group> {
        let (start, span) = (cursor.position(), cursor.span());
        if let Some(hint) = hints::for_value(cursor, name)
            .or_else(|| hints::for_interpolation(cursor, name, &self.variables))
        {
            self.errors.at(span, hint);
            skip_to_attribute(cursor);
            return None;
        }
        if let Some(group) =
            cursor.group(Delimiter::Brace).or_else(|| cursor.group(Delimiter::None))
        {
            return Some(group);
        }
        cursor.eat("-");
        let is_literal = matches!(cursor.peek(), Some(TokenTree::Literal(_)));
        if is_literal || cursor.is_word("true") || cursor.is_word("false") {
            cursor.next();
            if !cursor.is('.') {
                let mut group = Group::new(Delimiter::None, cursor.since(start));
                group.set_span(span);
                return Some(group);
            }
        }
        skip_to_attribute(cursor);
        match cursor.since(start) {
            bare if bare.is_empty() => {
                self.errors.at(name.span(), format!("`{name}` has no value; write `{name}={{..}}`"))
            }
            bare => self.errors.on(
                &bare,
                format!(
                    "a value that is not a literal goes in braces: `{{{}}}`",
                    hints::text_of(&bare)
                ),
            ),
        }
        None
    }

    /// An expression, and whether `once` stands before it.
    fn argument(&mut self, operand: &Group) -> Option<(Expr, bool)> {
        let mut cursor = Cursor::inside(operand);
        // Before an operator, `once` is a name.
        let once = cursor.is_word("once")
            && cursor.peek_at(1).is_some_and(|next| match next {
                TokenTree::Punct(punct) => "!-&*".contains(punct.as_char()),
                _ => true,
            });
        if once {
            cursor.next();
        }
        if late::is_misplaced(&cursor) {
            self.errors.at(cursor.span(), late::ONE_WAY);
            cursor.next();
        }
        Some((self.errors.keep(expression::parse(cursor.rest(), operand.span()))?, once))
    }

    fn arguments(&mut self, list: &Group, name: &Ident) -> Option<Value> {
        let mut cursor = Cursor::inside(list);
        let (mut arguments, mut onces) = (Vec::new(), Vec::new());
        while !cursor.is_empty() {
            let mut one = Cursor::new(cursor.until(|cursor| cursor.is(',')), list.span());
            cursor.eat(",");
            if one.eat_word("_").is_some() {
                arguments.push(None);
            } else {
                let operand = self.operand(&mut one, name)?;
                let (argument, once) = self.argument(&operand)?;
                if !expression::is_literal(&argument) {
                    onces.push(once);
                }
                arguments.push(Some(argument));
            }
            if !one.is_empty() {
                self.errors.at(one.span(), "expected `,` between the arguments");
                return None;
            }
        }
        let once = onces.contains(&true);
        if once && onces.contains(&false) {
            self.errors.at(
                list.span(),
                "the arguments make one call, so either all of them are `once` or none is",
            );
        }
        Some(Value::Call { arguments, once })
    }

    fn two_way(&mut self, operand: &Group) -> Option<Value> {
        let late = late::is_keyword(&Cursor::inside(operand));
        let tokens: Vec<_> = operand.stream().into_iter().skip(usize::from(late)).collect();
        let with = (1..tokens.len()).find(|&at| {
            matches!(&tokens[at], TokenTree::Ident(word) if word == "with")
                && !['.', ':', '!'].iter().any(|punct| is_punct(tokens.get(at - 1), *punct))
        });
        if with == Some(tokens.len().saturating_sub(1)) && !is_editor() {
            self.errors.on(tokens.last(), "expected a `Converter` after `with`");
            return None;
        }
        let mut parse = |tokens: &[TokenTree], span| {
            self.errors
                .keep(expression::parse(tokens.iter().cloned().collect(), span))
                .map(Box::new)
        };
        let place = parse(&tokens[..with.unwrap_or(tokens.len())], operand.span())?;
        let converter = match with {
            Some(at) => Some(parse(&tokens[at + 1..], tokens[at].span())?),
            None => None,
        };
        Some(Value::TwoWay { place, converter, late })
    }
}

/// Whether a value stands next, as where the `=` before it is missing.
fn is_value(cursor: &Cursor) -> bool {
    matches!(cursor.peek(), Some(TokenTree::Group(_) | TokenTree::Literal(_)))
}

/// Passes the remains of a broken attribute.
fn skip_to_attribute(cursor: &mut Cursor) {
    cursor.eat("<=>");
    cursor.until(|cursor| {
        let is_name = matches!(cursor.peek(), Some(TokenTree::Ident(_)));
        let has_value = (is_punct(cursor.peek_at(1), '=') && !is_punct(cursor.peek_at(2), '='))
            || (is_punct(cursor.peek_at(1), '<') && is_punct(cursor.peek_at(2), '='));
        ['<', '>', '#'].iter().any(|end| cursor.is(*end))
            || cursor.is_sequence("/>")
            || (is_name && has_value)
    });
}
