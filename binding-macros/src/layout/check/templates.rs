//! Checks the tags that have a template, and finds out which are tables and their columns.
//!
//! A tag that has a template but no `items` is a column. It shares the items of its parent tag,
//! which has `items` and no template, and so is a table.

use proc_macro2::Span;

use crate::errors::Errors;
use crate::layout::ast::{Attribute, Node, Role, Tag, TagKind, Value, joining_tags};

/// `table` is the number of the table whose children `nodes` are.
pub fn check(nodes: &mut [Node], table: Option<usize>, errors: &mut Errors) {
    for node in nodes {
        match node {
            Node::Tag(tag) => check_tag(tag, table, errors),
            Node::Choice(_) | Node::Repeat(_) => {
                node.lists_mut().into_iter().for_each(|nodes| check(nodes, table, errors));
            }
            _ => node.lists_mut().into_iter().for_each(|nodes| check(nodes, None, errors)),
        }
    }
}

fn check_tag(tag: &mut Tag, table: Option<usize>, errors: &mut Errors) {
    let has_columns = |nodes: &[Node]| joining_tags(nodes).into_iter().any(is_column);
    tag.role = match (&tag.template, table) {
        (Some(_), Some(table)) if is_column(tag) => Role::Column { table },
        (Some(_), _) => Role::List,
        // If an attribute is broken, that may be `items`.
        (None, _) if tag.attribute("items").is_none() && tag.is_whole => Role::Plain,
        (None, _) if tag.kind == TagKind::View && has_columns(&tag.children) => Role::Table,
        (None, _) => Role::Plain,
    };
    // These are columns in a table that was given a row template, or list views with no items.
    // Either way they get the error, and this tag need not have another.
    let holds_mistake = tag.template.as_ref().is_some_and(|row| has_columns(&row.nodes));
    let mistake = mistake(tag, table.is_some());
    if let Some((span, message)) = mistake.filter(|_| tag.is_whole) {
        errors.at(span, message);
    }

    tag.template.iter_mut().for_each(|row| check(&mut row.nodes, None, errors));
    check(&mut tag.children, (tag.role == Role::Table).then_some(tag.number), errors);
    if mistake.is_some() || holds_mistake {
        leave_out_templates(tag);
    }
}

fn is_column(tag: &Tag) -> bool {
    tag.kind == TagKind::View && tag.template.is_some() && tag.attribute("items").is_none()
}

/// Whether it is written `name={value}`.
fn has_one_value(attribute: &Attribute) -> bool {
    matches!(&attribute.value, Value::Call { arguments, once: false } if matches!(arguments[..], [Some(_)]))
}

fn mistake(tag: &Tag, is_in_table: bool) -> Option<(Span, &'static str)> {
    let with = |key: &str, message| tag.attribute(key).map(|it| (it.name.span(), message));
    let misshapen = |key: &str, message| {
        with(key, message).filter(|_| !tag.attribute(key).is_some_and(has_one_value))
    };
    match tag.role {
        Role::Plain if is_in_table && tag.kind == TagKind::View => with(
            "sort_key",
            "only a column with a template can sort; start its children with `|item|`",
        ),
        Role::Plain | Role::Broken => None,
        Role::List if tag.kind != TagKind::View => {
            Some((tag.span, "only a list view takes a row template"))
        }
        Role::List | Role::Table if tag.attribute("items").is_none() => Some((
            tag.span,
            "a row template needs its items: add `items={list}`; a column stands directly within its table, which has `items` and no `|item|` of its own",
        )),
        Role::List if is_in_table => {
            with("items", "a column shares the items of its table; leave out its own `items`")
        }
        Role::List | Role::Table => {
            let both = "a list has either `selected` or `selected_items`; leave one of them out";
            misshapen("items", "a template's items are written `items={list}`")
                .or_else(|| tag.attribute("selected").and(with("selected_items", both)))
        }
        Role::Column { .. } => {
            let of_table =
                ["selected", "selected_items", "on_activate"].into_iter().find_map(|key| {
                    with(
                        key,
                        "this deals in the table's items, so it goes on the table, not on a column",
                    )
                });
            let unkeyed = "a column sorts by its key: add `sort_key={|item| ..}`";
            of_table
                .or_else(|| misshapen("sort_key", "a key is written `sort_key={|item| ..}`"))
                .or_else(|| {
                    with("sort_order", unkeyed).filter(|_| tag.attribute("sort_key").is_none())
                })
        }
    }
}

/// Leaves the view, so that its id stays, and takes out all that would cause further errors.
fn leave_out_templates(tag: &mut Tag) {
    const OF_TEMPLATES: [&str; 6] =
        ["items", "selected", "selected_items", "on_activate", "sort_key", "sort_order"];
    for child in &mut tag.children {
        leave_out_columns(child);
    }
    tag.attributes.retain(|attribute| !OF_TEMPLATES.contains(&attribute.key().as_str()));
    tag.template = None;
    tag.role = Role::Broken;
}

fn leave_out_columns(node: &mut Node) {
    match node {
        Node::Tag(tag) if matches!(tag.role, Role::Column { .. }) => leave_out_templates(tag),
        Node::Tag(_) => {}
        _ => node.lists_mut().into_iter().flatten().for_each(leave_out_columns),
    }
}
