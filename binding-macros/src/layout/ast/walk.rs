//! Listing the nodes within others.

use super::{Node, Tag};

/// The tags that are built with `nodes`, which leaves out those in branches and rows.
pub fn tags(nodes: &[Node]) -> Vec<&Tag> {
    only_tags(walk(nodes, |node| !matches!(node, Node::Choice(_) | Node::Repeat(_)), false))
}

/// The nodes that one function builds with `nodes`: not those in branches, rows or sections.
pub fn own_nodes(nodes: &[Node]) -> Vec<&Node> {
    walk(nodes, |node| matches!(node, Node::Tag(_) | Node::Fill(_)), false)
}

/// The tags among [`own_nodes`].
pub fn own_tags(nodes: &[Node]) -> Vec<&Tag> {
    only_tags(own_nodes(nodes))
}

/// The nodes at any depth that exist at most once, which leaves out those in rows.
pub fn single_nodes(nodes: &[Node]) -> Vec<&Node> {
    walk(nodes, |node| !matches!(node, Node::Repeat(_)), false)
}

/// The nodes at any depth.
pub fn all_nodes(nodes: &[Node]) -> Vec<&Node> {
    walk(nodes, |_| true, true)
}

/// The nodes whose views may join the parent of `nodes`. An include's children may, if it is a `<merge>`.
pub fn outermost_nodes(nodes: &[Node]) -> Vec<&Node> {
    walk(nodes, |node| !matches!(node, Node::Tag(tag) if tag.is_view()), false)
}

/// The tags among `nodes`, and those under their `if`, `match` and `for`.
pub fn joining_tags(nodes: &[Node]) -> Vec<&Tag> {
    only_tags(walk(nodes, |node| matches!(node, Node::Choice(_) | Node::Repeat(_)), false))
}

pub fn only_tags(nodes: Vec<&Node>) -> Vec<&Tag> {
    nodes
        .into_iter()
        .filter_map(|node| if let Node::Tag(tag) = node { Some(tag) } else { None })
        .collect()
}

/// Lists `nodes` in source order, each followed by those within it if it `is_entered`.
fn walk(nodes: &[Node], is_entered: fn(&Node) -> bool, enters_templates: bool) -> Vec<&Node> {
    let mut found = Vec::new();
    let mut rest: Vec<_> = nodes.iter().rev().collect();
    while let Some(node) = rest.pop() {
        found.push(node);
        match node {
            _ if !is_entered(node) => {}
            Node::Tag(tag) if !enters_templates => rest.extend(tag.children.iter().rev()),
            _ => rest.extend(node.lists().into_iter().flatten().rev()),
        }
    }
    found
}
