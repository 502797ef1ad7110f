//! `if` and `match` among children.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream};

use super::cursor::Cursor;
use super::{Parser, expression, mentioned};
use crate::layout::ast::{Arm, Choice, Node};

/// How many pairs of braces a condition may have outside any other brackets.
const BRACES_IN_A_HEAD: usize = 8;

impl Parser<'_> {
    pub(super) fn conditional(&mut self, cursor: &mut Cursor) -> Option<Node> {
        let keyword = cursor.ident()?;
        let mut next = Some(keyword.clone());
        let mut arms = Vec::new();
        while let Some(word) = next.take() {
            let (condition, body) = self.head(cursor, &word, expression::parse)?;
            let nodes = self.block(&mut Cursor::inside(&body));
            if condition.is_some() {
                arms.push(Arm {
                    pattern: None,
                    end: None,
                    condition,
                    nodes,
                    mentions: mentioned(body.stream()),
                });
            }
            let Some(otherwise) = cursor.eat_word("else") else { break };
            next = cursor.eat_word("if");
            if next.is_none() {
                let Some(body) = cursor.group(Delimiter::Brace) else {
                    self.errors.at(otherwise.span(), "expected `{ }` with children after `else`");
                    break;
                };
                let nodes = self.block(&mut Cursor::inside(&body));
                arms.push(Arm { nodes, ..Arm::default() });
            }
        }
        if arms.last()?.condition.is_some() {
            arms.push(Arm::default());
        }
        Some(Node::Choice(Choice {
            number: self.number(),
            braces: keyword.span(),
            keyword,
            subject: None,
            arms,
            fallback_of: None,
        }))
    }

    pub(super) fn selection(&mut self, cursor: &mut Cursor) -> Option<Node> {
        let keyword = cursor.ident()?;
        let (subject, body) = self.head(cursor, &keyword, expression::parse)?;
        let mut cursor = Cursor::inside(&body);
        let mut arms = Vec::new();
        while !cursor.is_empty() {
            let is_enabled = self.is_enabled(&mut cursor);
            arms.extend(Some(self.arm(&mut cursor)).filter(|_| is_enabled));
            cursor.eat(",");
        }
        // Without one of its arms, the rest would be reported as not exhaustive.
        let arms = arms.into_iter().collect::<Option<_>>()?;
        let subject = Some(Box::new(subject?));
        Some(Node::Choice(Choice {
            number: self.number(),
            keyword,
            subject,
            braces: body.span(),
            arms,
            fallback_of: None,
        }))
    }

    fn arm(&mut self, cursor: &mut Cursor) -> Option<Arm> {
        let start = cursor.span();
        let pattern = cursor.until(|cursor| cursor.is_sequence("=>") || cursor.is_word("if"));
        let guard = cursor.eat_word("if").map(|word| {
            expression::parse(cursor.until(|cursor| cursor.is_sequence("=>")), word.span())
        });
        if !cursor.eat("=>") || pattern.is_empty() {
            self.errors.at(start, "expected an arm, as in `Some(user) => { <TextView /> }`");
            cursor.skip_all();
            return None;
        }
        let (mut nodes, body) = (Vec::new(), cursor.position());
        if let Some(body) = cursor.group(Delimiter::Brace) {
            nodes = self.block(&mut Cursor::inside(&body));
        } else if cursor.is('<') {
            self.node(cursor, &mut nodes);
        } else {
            self.errors.at(cursor.span(), "expected a tag, or `{ }` with any number of children");
            cursor.until(|cursor| cursor.is(','));
        }
        let pattern = self.errors.keep(expression::pattern(pattern, start));
        let end = cursor.since(body).into_iter().last().map(|token| token.span());
        let condition = self.errors.keep(guard.transpose())?;
        Some(Arm {
            pattern: Some(pattern?),
            end,
            condition,
            nodes,
            mentions: mentioned(cursor.since(body)),
        })
    }

    /// The expression after a keyword, unless it is broken, and the block after that.
    ///
    /// A pattern may have braces too, so the block is the first pair with an expression before it.
    pub(super) fn head<T>(
        &mut self,
        cursor: &mut Cursor,
        keyword: &Ident,
        parse: fn(TokenStream, Span) -> syn::Result<T>,
    ) -> Option<(Option<T>, Group)> {
        let start = cursor.position();
        let mut first_failure = None;
        for _ in 0..BRACES_IN_A_HEAD {
            cursor.until(|cursor| cursor.is_group(Delimiter::Brace) || cursor.is_sequence("</"));
            let parsed = parse(cursor.since(start), keyword.span());
            let Some(body) = cursor.group(Delimiter::Brace) else { break };
            match parsed {
                Ok(head) => return Some((Some(head), body)),
                Err(error) => _ = first_failure.get_or_insert((error, body, cursor.position())),
            }
        }
        let Some((error, body, end)) = first_failure else {
            self.errors
                .at(keyword.span(), format!("this `{keyword}` has no `{{ }}` for its children"));
            return None;
        };
        cursor.rewind(end);
        Some((self.errors.keep(Err(error)), body))
    }
}
