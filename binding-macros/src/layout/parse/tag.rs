//! `<Type ..> .. </Type>`, `<include>`, `<stub>` and `<merge>`.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

use super::Parser;
use super::cursor::Cursor;
use crate::layout::ast::{Node, Row, Tag, TagKind};
use crate::limits::check_size;

/// A tag's name. `text` has no generic arguments, which a closing tag may leave out.
pub(super) struct Name {
    tokens: TokenStream,
    pub text: String,
    pub span: Span,
}

impl Parser<'_> {
    pub(super) fn tag(&mut self, cursor: &mut Cursor, nodes: &mut Vec<Node>) {
        let bracket = cursor.span();
        cursor.eat("<");
        let Some(name) = name(cursor) else {
            self.errors.at(bracket, "expected a view's type after `<`; to group children with no view, write them side by side");
            cursor.until(|cursor| cursor.is('<') || cursor.is('>'));
            if cursor.eat(">") {
                self.open.push(String::new());
                nodes.extend(self.children(cursor));
                self.open.pop();
                cursor.eat("</>");
            }
            return;
        };
        let kind = match name.text.as_str() {
            "children" => return self.outlet(cursor, &name, nodes),
            "fill" => return self.fill(cursor, &name, nodes),
            "include" if cursor.is_group(Delimiter::Brace) => {
                return self.guest(cursor, &name, nodes);
            }
            "include" => TagKind::Include,
            "stub" => TagKind::Stub,
            _ => TagKind::View,
        };
        let ty = if kind == TagKind::View { None } else { self.layout_name(cursor, &name) };
        let is_valid = kind == TagKind::View || ty.is_some();
        let Name { tokens: ty, span, .. } = ty.unwrap_or_else(|| Name {
            tokens: name.tokens.clone(),
            text: String::new(),
            span: name.span,
        });
        let mut tag = Tag::new(self.number(), kind, ty, span);

        let mut displaced = Vec::new();
        if self.attributes(cursor, &mut tag) {
            let (pattern, start) = (self.template_pattern(cursor), cursor.position());
            let (mut children, is_closed) = self.content(cursor, &name);
            if let Some(pattern) = pattern {
                // With a broken pattern, the attributes that go with it would be errors of their own.
                let nodes = std::mem::take(&mut children)
                    .into_iter()
                    .filter(|_| pattern.is_some())
                    .collect();
                let pattern = pattern.unwrap_or_else(|| syn::parse_quote!(_));
                tag.template = Some(Box::new(Row {
                    pattern,
                    nodes,
                    mentions: super::mentioned(cursor.since(start)),
                }));
            }
            // A tag that is not closed most likely lacks its `/`, so what follows are its siblings.
            let keeps_children = is_closed || (kind == TagKind::View && self.depth == 1);
            (if keeps_children { &mut tag.children } else { &mut displaced }).extend(children);
        }
        if name.text == "merge" {
            self.errors.at(
                name.span,
                "`<merge>` can only be a layout's root; here, write its children in its place",
            );
            nodes.append(&mut tag.children);
        } else if is_valid {
            nodes.push(Node::Tag(tag));
        }
        nodes.append(&mut displaced);
    }

    fn layout_name(&mut self, cursor: &mut Cursor, keyword: &Name) -> Option<Name> {
        let start = cursor.position();
        let found = name(cursor).filter(|_| !cursor.is('=') && !cursor.is_sequence("<=>"));
        if found.is_none() {
            cursor.rewind(start);
            let message =
                format!("expected the layout's struct, as in `<{} CardBinding />`", keyword.text);
            self.errors.at(keyword.span, message);
        }
        found
    }

    pub(super) fn merge(&mut self, cursor: &mut Cursor) -> Vec<Node> {
        cursor.eat("<");
        let Some(name) = name(cursor) else { return Vec::new() };
        let attributes = cursor.until(|cursor| cursor.is('>') || cursor.is_sequence("/>"));
        if !attributes.is_empty() {
            self.errors.on(attributes, "`<merge>` is no view, so it takes no attributes");
        }
        let mut nodes = Vec::new();
        if !cursor.eat("/>") {
            cursor.eat(">");
            nodes = self.content(cursor, &name).0;
        }
        if !cursor.is_empty() {
            self.errors.at(cursor.span(), "a layout has one root; move this into the `<merge>`");
            nodes.extend(self.block(cursor));
        }
        nodes
    }

    /// The children, and whether the tag is closed after them.
    pub(super) fn content(&mut self, cursor: &mut Cursor, opened: &Name) -> (Vec<Node>, bool) {
        let ends_arm = is_before_arm(cursor, opened);
        self.open.push(opened.text.clone());
        let mut children = if ends_arm { Vec::new() } else { self.children(cursor) };
        while self.closes_last_child(cursor, &children) {
            self.stray_closing_tag(cursor);
            children.extend(self.children(cursor));
        }
        self.open.pop();

        let start = cursor.position();
        match closing_tag(cursor) {
            Some(closed) if closed.text == opened.text => {}
            Some(closed) if !self.is_for_outer_tag(cursor, &closed) => {
                self.errors.at(
                    closed.span,
                    format!("expected `</{}>`, to close the tag that is open", opened.text),
                );
            }
            _ if self.gave_up => {}
            _ => {
                cursor.rewind(start);
                let message = format!(
                    "`<{0}>` is never closed; end it with `/>`, or add `</{0}>`",
                    opened.text
                );
                self.errors.on(&opened.tokens, message);
                return (children, false);
            }
        }
        if !cursor.eat(">") && !self.gave_up {
            self.errors.on(cursor.since(start), "expected `>` to end this closing tag");
            cursor.until(super::starts_node);
        }
        (children, true)
    }

    /// Whether `closed`, which the cursor has just passed, is needed by a tag further out.
    ///
    /// If those have closing tags enough without it, it is the present tag's, with the wrong name.
    fn is_for_outer_tag(&self, cursor: &mut Cursor, closed: &Name) -> bool {
        let waiting = self.open.iter().filter(|open| **open == closed.text).count();
        let start = cursor.position();
        let (mut opened, mut closings) = (0, 0);
        while !cursor.is_empty() {
            if let Some(later) = closing_tag(cursor) {
                closings += usize::from(later.text == closed.text);
            } else if !cursor.eat("<") {
                cursor.next();
            } else if name(cursor).is_some_and(|later| later.text == closed.text) {
                opened += usize::from(has_content(cursor));
            }
        }
        cursor.rewind(start);
        waiting > 0 && closings < waiting + opened
    }

    /// Whether the next tag closes the last child, which is closed already.
    fn closes_last_child(&self, cursor: &mut Cursor, children: &[Node]) -> bool {
        let start = cursor.position();
        let closed = closing_tag(cursor).filter(|closed| !self.open.contains(&closed.text));
        cursor.rewind(start);
        matches!((closed, children.last()), (Some(closed), Some(Node::Tag(last))) if last.ty.to_string() == closed.tokens.to_string())
    }

    pub(super) fn stray_closing_tag(&mut self, cursor: &mut Cursor) {
        if let Some(name) = closing_tag(cursor) {
            self.errors.at(
                name.span,
                format!(
                    "`</{}>` closes nothing; a tag that ends with `/>` needs no closing tag",
                    name.text
                ),
            );
        }
        cursor.eat(">");
    }
}

/// Passes a tag's attributes, and says whether it ends with `>` and not with `/>`.
fn has_content(cursor: &mut Cursor) -> bool {
    loop {
        cursor.until(|cursor| cursor.is('<') || cursor.is('>') || cursor.is_sequence("/>"));
        if !cursor.eat("<=>") {
            return cursor.is('>');
        }
    }
}

/// Reads `</Name`.
fn closing_tag(cursor: &mut Cursor) -> Option<Name> {
    let span = cursor.span();
    cursor.eat("</").then(|| {
        name(cursor).unwrap_or_else(|| Name {
            tokens: TokenStream::new(),
            text: String::new(),
            span,
        })
    })
}

fn name(cursor: &mut Cursor) -> Option<Name> {
    let (start, mut span) = (cursor.position(), cursor.span());
    let mut text = String::new();
    let is_group = cursor.is_group(Delimiter::None);
    // A `$view:ty` of the user's own macro.
    if let Some(group) = cursor.group(Delimiter::None) {
        text = group.stream().to_string();
    } else {
        cursor.eat("::");
        while let Some(segment) = cursor.ident() {
            span = segment.span();
            text += &segment.to_string();
            if cursor.is_sequence("::<") {
                cursor.eat("::");
            }
            generic_arguments(cursor, start);
            if !cursor.eat("::") {
                break;
            }
            text += "::";
        }
    }
    let tokens = cursor.since(start);
    // Most are one capitalised word, which needs no parser.
    let is_word =
        cursor.position() == start + 1 && text.starts_with(char::is_uppercase) && !is_group;
    (is_word || is_type(&tokens)).then_some(Name { tokens, text, span })
}

/// Passes `<..>` if it is part of the type, and not the tag after one that is half typed.
fn generic_arguments(cursor: &mut Cursor, start: usize) {
    let before = cursor.position();
    let (mut depth, mut after_minus) = (0, false);
    while cursor.is('<') || depth > 0 {
        let punct = match cursor.next() {
            Some(TokenTree::Punct(punct)) => punct.as_char(),
            Some(_) => ' ',
            None => '/',
        };
        match punct {
            '<' => depth += 1,
            '>' if !after_minus => depth -= 1,
            '/' => return cursor.rewind(before),
            _ => {}
        }
        after_minus = punct == '-';
        if depth == 0 {
            break;
        }
    }
    if cursor.position() > before && (cursor.is('<') || !is_type(&cursor.since(start))) {
        cursor.rewind(before);
    }
}

fn is_type(tokens: &TokenStream) -> bool {
    check_size(tokens).is_ok() && syn::parse2::<syn::Type>(tokens.clone()).is_ok()
}

/// Whether the next arm of a `match` follows a tag that is closed nowhere.
fn is_before_arm(cursor: &mut Cursor, opened: &Name) -> bool {
    let (start, is_comma) = (cursor.position(), cursor.is(','));
    cursor.until(|cursor| cursor.is_sequence("=>") || super::starts_node(cursor));
    let mut is_arm = cursor.is_sequence("=>") || (is_comma && cursor.is_empty());
    while is_arm && !cursor.is_empty() {
        match closing_tag(cursor) {
            Some(closed) => is_arm = closed.text != opened.text,
            None => _ = cursor.next(),
        }
    }
    cursor.rewind(start);
    is_arm
}
