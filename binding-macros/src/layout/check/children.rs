//! Checks where `<children>` and `<fill>` stand.

use std::collections::HashSet;

use crate::errors::Errors;
use crate::layout::ast::{Layout, Node, RootKind, own_nodes};

pub fn check(layout: &mut Layout, errors: &mut Errors) {
    let place = Place { is_outermost: layout.root_kind != RootKind::View, ..Place::default() };
    Checker { errors, shown: Vec::new() }.block(&mut layout.nodes, place);
}

/// What is around a list of nodes.
#[derive(Clone, Copy, Default)]
struct Place {
    is_repeated: bool,
    /// Directly within an include.
    is_included: bool,
    /// Within no view, so that the parent is the includer's.
    is_outermost: bool,
}

struct Checker<'a> {
    errors: &'a mut Errors,
    /// The names of the `<children>` in the blocks around, which show whenever this one does.
    shown: Vec<String>,
}

impl Checker<'_> {
    fn block(&mut self, nodes: &mut Vec<Node>, place: Place) {
        let outer = self.shown.len();
        for node in own_nodes(nodes) {
            let Node::Outlet(outlet) = node else { continue };
            if self.shown.contains(&outlet.name.text) && !place.is_repeated {
                let message = "these children are shown in two places at once; give one place another name, or put the two in the arms of an `if`";
                self.errors.at(outlet.name.span, message);
            }
            self.shown.push(outlet.name.text.clone());
        }
        self.nodes(nodes, Place { is_included: false, ..place });
        self.shown.truncate(outer);
    }

    fn nodes(&mut self, nodes: &mut Vec<Node>, place: Place) {
        let mut filled = HashSet::new();
        for mut node in std::mem::take(nodes) {
            self.within(&mut node, place);
            let (span, message) = match &node {
                Node::Outlet(outlet) if place.is_repeated => (outlet.name.span, "the children are built once, so `<children>` cannot stand in a `for` or a row template".to_owned()),
                // The error is its outlet's.
                Node::Choice(choice) if place.is_repeated && choice.fallback_of.is_some() => continue,
                Node::Fill(fill) if !place.is_included => (fill.name.span, "`<fill>` stands directly within an `<include>`; put an `if` or a `for` inside it".to_owned()),
                Node::Fill(fill) if !filled.insert(fill.name.text.clone()) => (fill.name.span, format!("this include already has a `<fill {}>`", fill.name.text)),
                _ => {
                    nodes.push(node);
                    continue;
                }
            };
            self.errors.at(span, message);
            // Its children stay, so that their ids do.
            if let Node::Fill(fill) = node {
                nodes.extend(fill.nodes);
            }
        }
    }

    fn within(&mut self, node: &mut Node, place: Place) {
        let repeated = Place { is_repeated: true, ..place };
        match node {
            Node::Tag(tag) => {
                let is_included = !tag.is_view();
                let is_outermost = place.is_outermost && is_included;
                self.nodes(&mut tag.children, Place { is_included, is_outermost, ..place });
                let row = Place { is_outermost: false, ..repeated };
                tag.template.iter_mut().for_each(|template| self.block(&mut template.nodes, row));
            }
            Node::Choice(choice) => {
                choice.arms.iter_mut().for_each(|arm| self.block(&mut arm.nodes, place));
            }
            Node::Repeat(repeat) => self.block(&mut repeat.row.nodes, repeated),
            Node::Fill(fill) => self.nodes(&mut fill.nodes, Place { is_included: false, ..place }),
            Node::Guest(guest) => guest.is_outermost = place.is_outermost,
            Node::Section(_) | Node::Let(_) | Node::Outlet(_) => {}
        }
    }
}
