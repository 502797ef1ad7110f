//! `for`, and the rows that templates have in common with it.
//!
//! The macro cannot name an item's type, so it passes closures in the order in which each fixes the
//! types of the next: one splits an item into its names' values, one stores those in variables, and
//! one builds a row from the variables.

use proc_macro2::{Ident, TokenStream};
use syn::Expr;
use syn::ext::IdentExt;
use syn::spanned::Spanned;

use super::choice;
use super::expression::Rewriter;
use super::page::Slot;
use super::scope::{Name, Scope, Viewpoint};
use super::write_back::{self, Bound, Source, receiver_of};
use crate::layout::ast::{Repeat, Row};
use crate::layout::pattern;
use crate::tokens::{code, code_at, focus, generated};

pub fn reserve(scope: &mut Scope, repeat: &Repeat, parent: &TokenStream) -> TokenStream {
    let rows = scope.local("rows", repeat.number);
    code_at!(repeat.keyword.span()=> let #rows = __binding::Repeat::new(__block, #parent);)
}

pub fn slot(scope: &mut Scope, repeat: &Repeat) -> Slot {
    let Repeat { number, keyword, items, key, row } = repeat;
    scope.position = *number;
    Slot::new(scope, key.as_ref().map_or(keyword, |(word, _)| word), |scope| {
        let (mut rows, split) = (scope.local("rows", *number), split(row));
        let followed = followed(repeat);
        let (collect, mut used) = evaluate(
            scope,
            (followed.as_ref().unwrap_or(items), &code!(RepeatItems)),
            Some(&rows),
            |value| code_at!(focus(items)=> __binding::Iterate::new(#value).items(#split)),
        );
        let row_of = |index: syn::Index| code!(#rows.siblings().row(__block, |__values| &mut __values.#index));
        let items = (items, scope.viewpoint());
        let (assign, build) = (assign(row), build(scope, row, items, *number, row_of));
        let update = match key {
            None => {
                code_at!(keyword.span()=> #rows.unkeyed(__slot, __items, __equality, #assign, #build);)
            }
            Some((_, key)) => {
                let names = names(row);
                let mut rewriter = Rewriter::new(scope);
                rewriter.bind_references(&names);
                let value = rewriter.value(key);
                let (prelude, more) = rewriter.finish();
                let dependencies = depend_on(scope, &more);
                used.extend(more);
                let closure = code_at! {focus(key)=>
                    |#[allow(unused_variables)] (#(#names,)*)| { #dependencies #prelude let __key = __binding::Own::new(#value).own(); __key }
                };
                rows.set_span(generated(focus(key)));
                code_at!(focus(key)=> #rows.keyed(__slot, __items, #closure, #assign, #build);)
            }
        };
        (code!(#collect #update), used)
    })
}

/// The items of a `for` over `list.iter()` or `list.iter().enumerate()`, with a call before the
/// `iter` by which a live list gets through unread.
///
/// With no key, an iterator's items keep their rows by being equal. Only if the index is among the
/// values can that be told without comparing them all.
fn followed(Repeat { items, key, row, .. }: &Repeat) -> Option<Expr> {
    let counted = receiver_of(items, "enumerate");
    let list = receiver_of(counted.unwrap_or(items), "iter")?;
    let uses_index = matches!(&row.pattern, syn::Pat::Tuple(pair) if counted.is_some()
        && matches!(pair.elems.first(), Some(syn::Pat::Ident(index)) if names(row).contains(&index.ident)));
    if key.is_none() && !uses_index {
        return None;
    }

    let is_call = matches!(list, Expr::Call(_) | Expr::MethodCall(_));
    let mut followed = items.clone();
    let mut iter = method_call(&mut followed)?;
    if counted.is_some() {
        iter = method_call(&mut iter.receiver)?;
    }
    let name = if is_call { "__into_iterated" } else { "__iterated" };
    let method = Ident::new(name, generated(iter.method.span()));
    *iter.receiver =
        Expr::MethodCall(syn::ExprMethodCall { method, turbofish: None, ..iter.clone() });
    Some(followed)
}

fn method_call(expression: &mut Expr) -> Option<&mut syn::ExprMethodCall> {
    match expression {
        Expr::MethodCall(call) => Some(call),
        Expr::Group(group) => method_call(&mut group.expr),
        _ => None,
    }
}

/// Statements that leave `__items`, with nothing borrowed, and `__equality`. `kind` names their type.
///
/// The `follower` of a live list is asked whether it has to be evaluated, unless that costs nothing.
pub fn evaluate(
    scope: &mut Scope,
    (items, kind): (&Expr, &TokenStream),
    follower: Option<&Ident>,
    collect: impl FnOnce(TokenStream) -> TokenStream,
) -> (TokenStream, Vec<Name>) {
    let mut rewriter = Rewriter::new(scope);
    let operand = rewriter.argument(items, false);
    let (prelude, used) = rewriter.finish();
    let collect = collect(operand.by_value(focus(items)));
    let evaluation = match follower.filter(|_| !is_path(items)) {
        Some(follower) => {
            let dependencies = depend_on(scope, &used);
            code!(let __items = #follower.evaluate(|| { #dependencies #prelude let __items = #collect; __items });)
        }
        None => code!(let __items; { #prelude __items = __binding::#kind::from(#collect); }),
    };
    let equality = code!(__binding::Capability::of_parameter(__items.value_type()).equality());
    (code!(#evaluation let __equality = #equality;), used)
}

/// Whether it is a name and fields alone.
fn is_path(expression: &Expr) -> bool {
    match write_back::unwrapped(expression) {
        Expr::Field(field) => is_path(&field.base),
        other => matches!(other, Expr::Path(_)),
    }
}

/// Statements that subscribe a part of a slot, which runs by itself, to the variables among `names`.
fn depend_on(scope: &mut Scope, names: &[Name]) -> TokenStream {
    let variables = names.iter().filter(|name| !name.is_id()).map(|name| scope.storage(name));
    variables.map(|storage| code!(__binding::depend_on(#storage.source());)).collect()
}

/// The names that the row uses. The compiler warns of the others.
fn names(row: &Row) -> Vec<Ident> {
    let mut names = pattern::names(&row.pattern);
    pattern::keep_used(&mut names, &row.mentions);
    names
}

pub fn split(row: &Row) -> TokenStream {
    let (pattern, names) = (&row.pattern, names(row));
    code_at!(pattern.span()=> |#pattern| (#(__binding::Own::new(#names).own(),)*))
}

pub fn assign(row: &Row) -> TokenStream {
    let names = names(row);
    let types = names.iter().map(|_| code!(__binding::Rc<__binding::Variable<_>>));
    let offers = names.iter().enumerate().map(|(index, name)| {
        let index = syn::Index::from(index);
        choice::offer(name, &code!(__names.#index))
    });
    code!(|__names: &(#(#types,)*), (#(#names,)*)| { #(#offers)* })
}

/// The closure that builds a row. `row_of` gives the `RowOf` for the name at an index.
pub fn build(
    scope: &mut Scope,
    row: &Row,
    (items, written_at): (&syn::Expr, Viewpoint),
    number: usize,
    row_of: impl Fn(syn::Index) -> TokenStream,
) -> TokenStream {
    let bound = names(row).into_iter().enumerate().map(|(index, name)| Bound {
        local: scope.nested(|scope| scope.local(&format!("item_{}", name.unraw()), number)),
        source: scope
            .seen_from(written_at, |scope| Source::of_items(scope, &name, &row.pattern, items)),
        row: Some(row_of(index.into())),
        name,
    });
    let bound: Vec<_> = bound.collect();
    let (locals, body) =
        (bound.iter().map(|it| &it.local), write_back::block(scope, &bound, &row.nodes));
    code!(|(#(#locals,)*), __block, __region| { #body })
}
