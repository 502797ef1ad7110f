//! `<children>`, `<fill>` and `<include {..} />`.

use proc_macro2::{Delimiter, Ident};
use syn::ext::IdentExt;

use super::cursor::Cursor;
use super::tag::Name;
use super::{Parser, expression};
use crate::layout::ast::{Arm, ChildrenName, Choice, Fill, Guest, Node, Outlet};

impl Parser<'_> {
    pub(super) fn outlet(&mut self, cursor: &mut Cursor, keyword: &Name, nodes: &mut Vec<Node>) {
        let name = children_name(cursor, keyword);
        let (fallback, siblings) =
            self.rest_of_tag(cursor, keyword, "takes only a name, as in `<children footer />`");
        nodes.push(Node::Outlet(Outlet { name: name.clone() }));
        if !fallback.is_empty() {
            nodes.push(Node::Choice(Choice {
                number: self.number(),
                keyword: Ident::new("children", keyword.span),
                subject: None,
                braces: keyword.span,
                arms: vec![Arm { nodes: fallback, ..Arm::default() }, Arm::default()],
                fallback_of: Some(name),
            }));
        }
        nodes.extend(siblings);
    }

    pub(super) fn fill(&mut self, cursor: &mut Cursor, keyword: &Name, nodes: &mut Vec<Node>) {
        let (number, name, errors) =
            (self.number(), children_name(cursor, keyword), self.errors.count());
        let (children, siblings) =
            self.rest_of_tag(cursor, keyword, "takes only a name, as in `<fill footer>`");
        if !name.text.is_empty() {
            nodes.push(Node::Fill(Fill { number, name, nodes: children }));
        } else if self.errors.count() == errors {
            self.errors.at(keyword.span, "`<fill>` needs a name, as in `<fill footer>`; the other children need no tag around them");
        }
        nodes.extend(siblings);
    }

    pub(super) fn guest(&mut self, cursor: &mut Cursor, keyword: &Name, nodes: &mut Vec<Node>) {
        let Some(braces) = cursor.group(Delimiter::Brace) else { return };
        let binding = self.errors.keep(expression::parse(braces.stream(), braces.span()));
        let refusal = "of a binding that exists already takes no attributes; set its variables with `set_variable`";
        let (children, siblings) = self.rest_of_tag(cursor, keyword, refusal);
        if let Some(child) = children.first() {
            self.errors.at(child.span(), "a binding that exists already takes no children");
        }
        nodes.extend(binding.map(|binding| {
            let keyword = Ident::new("include", keyword.span);
            Node::Guest(Box::new(Guest {
                number: self.number(),
                keyword,
                binding,
                is_outermost: false,
            }))
        }));
        nodes.extend(siblings);
    }

    /// Reads the end of a tag that takes no attributes, and its content.
    ///
    /// It gives the children, and then the nodes that are taken for siblings as the tag is not closed.
    fn rest_of_tag(
        &mut self,
        cursor: &mut Cursor,
        keyword: &Name,
        refusal: &str,
    ) -> (Vec<Node>, Vec<Node>) {
        let start = cursor.position();
        let is_end = |cursor: &Cursor| cursor.is('<') || cursor.is('>') || cursor.is_sequence("/>");
        cursor.until(is_end);
        while cursor.eat("<=>") {
            cursor.until(is_end);
        }
        let extra = cursor.since(start).into_iter().next();
        if let Some(extra) = &extra {
            self.errors.at(extra.span(), format!("`<{}>` {refusal}", keyword.text));
        }
        if cursor.eat(">") {
            return match self.content(cursor, keyword) {
                (children, true) => (children, Vec::new()),
                (siblings, false) => (Vec::new(), siblings),
            };
        } else if !cursor.eat("/>") && extra.is_none() {
            self.errors.at(keyword.span, "this tag does not end; expected `/>` or `>`");
        }
        Default::default()
    }
}

/// Reads the name after `<children` or `<fill`, if there is one and it is no attribute's.
fn children_name(cursor: &mut Cursor, keyword: &Name) -> ChildrenName {
    let start = cursor.position();
    match cursor.ident().filter(|_| !cursor.is('=')) {
        Some(name) => ChildrenName { text: name.unraw().to_string(), span: name.span() },
        None => {
            cursor.rewind(start);
            ChildrenName { text: String::new(), span: keyword.span }
        }
    }
}
