//! A table, and the columns that share its items.

use proc_macro2::{Ident, TokenStream};
use syn::Expr;
use syn::spanned::Spanned;

use super::expression::Rewriter;
use super::page::Slot;
use super::scope::{Scope, Viewpoint};
use super::template::{self, value_of};
use super::view;
use crate::layout::ast::Tag;
use crate::tokens::{code, code_at, focus};

/// What the columns need to know of their table, which may be some blocks further out.
#[derive(Clone)]
pub struct Table {
    /// A cell writes to its item through this.
    items: Expr,
    viewpoint: Viewpoint,
}

/// Tells the scope where the table stands now.
fn declare(scope: &mut Scope, tag: &Tag) {
    if let Some((_, items)) = value_of(tag, "items") {
        scope
            .tables
            .insert(tag.number, Table { items: items.clone(), viewpoint: scope.viewpoint() });
    }
}

/// The statements that build a table. If the view is none, its type is hidden after that error.
pub fn construct(scope: &mut Scope, tag: &Tag, parent: &TokenStream) -> TokenStream {
    declare(scope, tag);
    let construct = view::construct(scope, tag, parent);
    let (template, view) = (scope.local("template", tag.number), view::local(scope, tag, tag.span));
    code_at! {tag.span=>
        #construct
        let __table = __binding::attributes(&#view).as_table();
        let #view = __table.__parent_view(#view);
        let #template = __binding::TableTemplate::new(__block, __table.clone());
        let #template = __table.__parent_view(#template);
    }
}

/// The statements that build a column. It joins its parent as the type that the table has for
/// columns, so that a tag of another type gets one error.
pub fn construct_column(
    scope: &mut Scope,
    tag: &Tag,
    table: usize,
    parent: &TokenStream,
) -> TokenStream {
    let construct = template::construct_alone(scope, tag);
    let (template, view) = (scope.local("template", tag.number), view::local(scope, tag, tag.span));
    let table = scope.local_at(scope.tables[&table].viewpoint, "template", table);
    code_at! {tag.span=>
        #construct
        let #template = #table.column(__block, &#view);
        #parent.push(#template.view());
    }
}

/// The slot of a table's `items`, and the one that puts them in order.
pub fn slots(scope: &mut Scope, tag: &Tag) -> Vec<Slot> {
    // The ids and the `let`s of its block are known only by now.
    declare(scope, tag);
    let Some((attribute, items)) = value_of(tag, "items") else { return Vec::new() };
    let evaluation = Slot::new(scope, &attribute.name, |scope| {
        let template = scope.local("template", tag.number);
        let (collect, used) = template::collect(scope, items, None);
        (code_at!(items.span()=> #collect #template.set_items(__items, __equality);), used)
    });
    let arrangement = Slot::new(scope, &attribute.name, |scope| {
        let template = scope.local("template", tag.number);
        (code!(#template.arrange();), Vec::new())
    });
    vec![evaluation, arrangement]
}

/// The slot of a column's `sort_key`, and the one that defines its cells.
pub fn column_slots(scope: &mut Scope, tag: &Tag, table: usize) -> Vec<Slot> {
    let Table { items, viewpoint } = scope.tables[&table].clone();
    let key = value_of(tag, "sort_key").map(|(attribute, key)| {
        Slot::new(scope, &attribute.name, |scope| {
            let template = scope.local("template", tag.number);
            let mut rewriter = Rewriter::new(scope);
            let value = match closure_in(key) {
                Some(closure) => rewriter.key_closure(closure),
                None => rewriter.value(key),
            };
            let (prelude, used) = rewriter.finish();
            (code_at!(focus(key)=> #prelude #template.set_sort_key(#value);), used)
        })
    });
    let cells = tag.template.as_ref().map(|row| {
        Slot::new(scope, &Ident::new("column", tag.span), |scope| {
            (template::define(scope, tag, row, (&items, viewpoint)), Vec::new())
        })
    });
    key.into_iter().chain(cells).collect()
}

/// The closure that `expression` is, also where the user's own macro has passed it on.
fn closure_in(expression: &Expr) -> Option<&syn::ExprClosure> {
    match expression {
        Expr::Closure(closure) => Some(closure),
        Expr::Group(group) => closure_in(&group.expr),
        _ => None,
    }
}
