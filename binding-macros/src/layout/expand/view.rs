//! Building a view, and calling its setters.

use proc_macro2::{Ident, TokenStream};
use quote::format_ident;
use syn::spanned::Spanned;

use super::argument::{self, Argument};
use super::expression::Rewriter;
use super::page::{self, Slot};
use super::scope::{Name, Scope};
use super::{include, two_way};
use crate::layout::ast::{Attribute, Node, Tag, TagKind, Value, is_for_items};
use crate::layout::parse::expression::is_literal;
use crate::tokens::{code, code_at, counting_method, generated, is_being_completed};

/// The local that holds the tag's view, standing at `span` for the sake of errors.
pub fn local(scope: &mut Scope, tag: &Tag, span: proc_macro2::Span) -> Ident {
    let mut view = scope.local("view", tag.number);
    view.set_span(generated(span));
    view
}

/// The code from which a view's method is called.
#[derive(Clone, Copy)]
pub enum Caller {
    Builder,
    Slot,
    /// A slot that passes literals alone.
    Constant,
}

/// What the attribute `key` is called on.
pub fn receiver(
    scope: &mut Scope,
    tag: &Tag,
    key: &str,
    span: proc_macro2::Span,
    caller: Caller,
) -> TokenStream {
    if tag.is_templates(key) {
        let template = scope.local("template", tag.number);
        return match caller {
            Caller::Constant => code!(({ __slot.constant(); &#template })),
            _ => code!(#template),
        };
    }
    let view = local(scope, tag, span);
    match caller {
        Caller::Builder => code_at!(span=> __attributes(&#view)),
        Caller::Slot => code_at!(span=> __slot.on(&#view)),
        Caller::Constant => code_at!(span=> __slot.constant_on(&#view)),
    }
}

pub fn construct(scope: &mut Scope, tag: &Tag, parent: &TokenStream) -> TokenStream {
    let (view, ty) = (local(scope, tag, tag.span), &tag.ty);
    let mut statements = match &tag.special {
        Some(new) => {
            let mut rewriter = Rewriter::new(scope);
            let value = rewriter.value(new);
            let (prelude, _) = rewriter.finish();
            let value = code_at!(new.span()=> { #prelude let __new: #ty = #value; __new });
            code_at!(tag.span=> let #view: #ty = #value; #parent.push(&#view);)
        }
        None => code_at!(tag.span=> let #view = #parent.push_new(__Tag::<#ty>::build);),
    };
    if may_lack_template(tag) {
        let container = container_of(&code!(&#view), tag.span);
        statements.extend(code_at! {tag.span=>
            let __container = #container;
            let #view = __container.__parent_view(#view);
        });
    }
    statements
}

/// Whether the tag looks like a list view with children in place of a template. If it is one, its
/// type is hidden after the first error, since it would also lack `items` and its like.
fn may_lack_template(tag: &Tag) -> bool {
    let deals_in_items = tag.attributes.iter().any(|it| is_for_items(&it.key()));
    deals_in_items && !tag.children.is_empty() && !tag.has_items()
}

/// The container for the children of the view that `view` refers to. `toolkit/unclaimed.rs` in the
/// core says why there are three calls.
pub fn container_of(view: &TokenStream, span: proc_macro2::Span) -> TokenStream {
    code_at!(span=> __attributes(#view).child_container().child_container().fallback_container())
}

/// The statement that readies a view for children, and what to push them to.
pub fn container(scope: &mut Scope, tag: &Tag) -> (TokenStream, TokenStream) {
    let (view, children) = (local(scope, tag, tag.span), scope.local("children", tag.number));
    let container = if may_lack_template(tag) {
        code_at!(tag.span=> __container)
    } else {
        container_of(&code!(&#view), tag.span)
    };
    let is_fixed = tag.children.iter().all(|child| {
        matches!(child, Node::Let(_))
            || matches!(child, Node::Tag(tag) if tag.kind == TagKind::View)
    });
    let statement = if is_fixed {
        code_at!(tag.span=> let mut #children = __binding::Children::new(#container);)
    } else {
        code_at!(tag.span=> let #children = &__binding::Region::new(__block, #container);)
    };
    (statement, code!(#children))
}

/// The slot of a one-way attribute.
pub fn setter_slot(scope: &mut Scope, tag: &Tag, attribute: &Attribute) -> Slot {
    let mut names = Vec::new();
    let slot = Slot::new(scope, &attribute.name, |scope| {
        let Value::Call { arguments, once } = &attribute.value else {
            return (
                set(scope, tag, attribute, vec![argument::flag(attribute.name.span())]),
                Vec::new(),
            );
        };
        let values = arguments.iter().map(|argument| {
            let Some(expression) = argument else { return Argument::Omitted };
            let rewriter = Rewriter::new(scope);
            let (value, used) =
                argument::rewritten(rewriter, expression, !tag.is_view(), Rewriter::finish_in_page);
            names.extend(used);
            value
        });
        let values = values.collect();
        let call = set(scope, tag, attribute, values);
        if *once { (page::once(&call), Vec::new()) } else { (call, names.clone()) }
    });
    names.retain(Name::is_page_wide);
    slot.needing(names)
}

/// Whether the attribute has literals alone.
fn is_constant(attribute: &Attribute) -> bool {
    match &attribute.value {
        Value::Call { arguments, once } => !once && arguments.iter().flatten().all(is_literal),
        other => matches!(other, Value::Flag),
    }
}

/// A statement that sets an include's variable, or calls a view's adapter or else its own setter.
pub fn set(
    scope: &mut Scope,
    tag: &Tag,
    attribute: &Attribute,
    mut values: Vec<Argument>,
) -> TokenStream {
    if !tag.is_view() {
        return include::set(scope, tag, attribute, values);
    }
    if let Some(entry) = &attribute.entry {
        values.insert(0, argument::of_value(code!(#entry), entry.span()));
    }
    let (span, key) = (attribute.name.span(), attribute.key());
    let setter = if is_being_completed(&attribute.name) {
        attribute.name.clone()
    } else {
        format_ident!("set_{key}", span = span)
    };
    let receiver = if matches!(attribute.value, Value::TwoWay { .. }) && !tag.is_templates(&key) {
        let (two_way, view) = (two_way::local(scope, tag, attribute), local(scope, tag, span));
        let two_way = Ident::new(&two_way.to_string(), generated(span));
        code_at!(span=> #two_way.on(__slot, &#view))
    } else {
        let caller = if is_constant(attribute) { Caller::Constant } else { Caller::Slot };
        receiver(scope, tag, &key, span, caller)
    };
    if values.len() < 2 {
        return argument::statement(span, code_at!(span=> #receiver.#setter), values);
    }

    // An adapter with optional values has a method of this name for each count. For any other
    // setter the method below is found, which ranks after all adapters.
    let counted = counting_method(&key, values.len(), generated(span));
    let call = argument::statement(span, code_at!(span=> #receiver.#counted().#setter), values);
    code_at! {span=>
        trait __AnyCount<'a, V> {
            fn #counted(&mut self) -> __binding::Attributes<'a, V>;
        }
        impl<'a, V> __AnyCount<'a, V> for __binding::ToolkitAttributes<'a, V> {
            fn #counted(&mut self) -> __binding::Attributes<'a, V> {
                __binding::rewrap(self)
            }
        }
        #call
    }
}
