//! A list view's row template, and what a table and its columns have in common with it.

use proc_macro2::{Ident, TokenStream};
use syn::Expr;
use syn::spanned::Spanned;

use super::page::Slot;
use super::scope::{Name, Scope, Viewpoint};
use super::{rows, view};
use crate::layout::ast::{Attribute, Row, Tag, Value, bare};
use crate::tokens::{code, code_at, focus, mentions};

/// The statements that build a list view and its template.
pub fn construct(scope: &mut Scope, tag: &Tag, parent: &TokenStream) -> TokenStream {
    let construct = view::construct(scope, tag, parent);
    let (template, view) = (scope.local("template", tag.number), view::local(scope, tag, tag.span));
    code_at! {tag.span=>
        #construct
        let #template = __binding::Template::new(__block, __binding::attributes(&#view).recycler());
    }
}

/// The statements that build a view, and give it to no parent.
pub fn construct_alone(scope: &mut Scope, tag: &Tag) -> TokenStream {
    view::construct(scope, tag, &code!(__binding::Children::new(__binding::NoParent)))
}

/// The attribute `key` and its expression, which the check has found to be its only one.
pub fn value_of<'a>(tag: &'a Tag, key: &str) -> Option<(&'a Attribute, &'a Expr)> {
    let attribute = tag.attribute(key)?;
    let Value::Call { arguments, .. } = &attribute.value else { return None };
    Some((attribute, arguments.first()?.as_ref()?))
}

/// The slot of a list view's `items`.
pub fn slots(scope: &mut Scope, tag: &Tag) -> Vec<Slot> {
    let Some((row, (attribute, items))) = tag.template.as_ref().zip(value_of(tag, "items")) else {
        return Vec::new();
    };
    vec![Slot::new(scope, &attribute.name, |scope| {
        let template = scope.local("template", tag.number);
        let (collect, used) = collect(scope, items, Some(&template));
        let define = define(scope, tag, row, (items, scope.viewpoint()));
        (code_at!(items.span()=> #collect #template.show(__items, __equality); #define), used)
    })]
}

/// Statements that leave the list as `__items`, and `__equality`. See [`rows::evaluate`].
pub fn collect(
    scope: &mut Scope,
    items: &Expr,
    follower: Option<&Ident>,
) -> (TokenStream, Vec<Name>) {
    rows::evaluate(
        scope,
        (items, &code!(TemplateItems)),
        follower,
        |value| code_at!(focus(items)=> __binding::Listed::new(#value).list(|__item| __binding::Own::new(__item).own())),
    )
}

/// The statement that tells the tag's template, the first time, how to build a `row`.
pub fn define(
    scope: &mut Scope,
    tag: &Tag,
    row: &Row,
    source @ (items, _): (&Expr, Viewpoint),
) -> TokenStream {
    let template = scope.local("template", tag.number);
    let row_of = |_| code!(__siblings.row(__block));
    let (build, captures) =
        scope.capturing(|scope| rows::build(scope, row, source, tag.number, row_of));
    let (split, assign) = (rows::split(row), rows::assign(row));
    let is_written = mentions(build.clone()).iter().any(|name| name == "__siblings");
    let siblings = is_written.then(|| code!(let __siblings = #template.siblings();));
    let define = captures.around(
        &code_at!(focus(items)=> #siblings #template.define(__slot, #split, #assign, move #build);),
    );
    code_at!(items.span()=> if #template.is_undefined() #define)
}

/// The statement that lets the user select several items, if the layout binds or reads those.
///
/// That is known once all the expressions of the tag's block are written.
pub fn select_many(scope: &mut Scope, tag: &Tag) -> Option<TokenStream> {
    let is_read = scope.mirrors(tag).iter().any(|name| bare(name) == "selected_items");
    let is_wanted = is_read || tag.attribute("selected_items").is_some();
    if !tag.has_items() || !is_wanted || tag.attribute("selected").is_some() {
        return None;
    }
    let template = scope.local("template", tag.number);
    let hashing = code!(__binding::Capability::of_parameter(#template.item_type()).hashing());
    Some(code!(#template.select_many(#hashing);))
}
