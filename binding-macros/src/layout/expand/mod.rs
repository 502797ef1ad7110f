//! Writes the binding struct.
//!
//! Within the generated `const _`, `__binding` is the framework's hidden module.

mod argument;
mod arms;
mod binding;
mod block;
mod branch_ids;
mod children;
mod choice;
mod expression;
mod header;
mod include;
mod inflate;
mod listener;
mod page;
mod ranges;
mod rows;
mod scope;
mod section;
mod steady;
mod table;
mod template;
mod two_way;
mod variables;
mod view;
mod write_back;

use proc_macro2::{Ident, TokenStream};
use quote::quote_spanned;

use self::branch_ids::BranchId;
use self::children::Outlets;
use self::header::Header;
use self::scope::Scope;
use self::steady::Steady;
use super::ast::{Layout, RootKind, Tag, TagKind, tags};
use crate::tokens::code;

pub fn layout(layout: &Layout, framework: &TokenStream) -> TokenStream {
    let (header, private) = (Header(layout), code!(#framework::__private));
    let root_type = match layout.root() {
        Some(root) => root.ty.clone(),
        None if layout.root_kind == RootKind::Choice => code!(#framework::ChosenRoot),
        None => code!(()),
    };
    let (mut scope, outlets) =
        (Scope::new(layout, branch_ids::find(layout, &private)), Outlets::of(layout));
    let fields = fields(layout, &scope.branch_ids, &private);
    let names: Vec<_> = fields.iter().map(|(name, _)| name).collect();
    let (derive, clone) = if header.is_generic() {
        (None, Some(generic_clone(header, &names)))
    } else {
        (Some(code!(#[derive(#private::Clone)])), None)
    };

    let root_span = layout.root().map_or(layout.name.span(), |root| root.span);
    let (root, this) =
        (quote_spanned!(root_span=> __root: #private::DropUntracked<#root_type>,), header.this());
    let declarations = fields.iter().map(|(_, declaration)| declaration);
    let fields = code! {
        // First, so that the listeners end while their views are still there.
        __block: #private::Block,
        __variables: #private::VariablesOf<#this>,
        #(#declarations)*
        // Last, so that it has the last handles to the views, and drops them untracked.
        #root
    };
    let declaration = Steady::of(layout).structure(header, &layout.name, &fields);
    let variables = variables::expand(layout, &scope.branch_ids, &outlets);
    let inflate = inflate::expand(layout, &mut scope, &outlets);
    let (traits, outlets) = (traits(layout, &root_type), outlets.impls(header));
    let (attributes, conditions) = (&layout.attributes, conditions(layout));

    code! {
        #(#attributes)*
        #derive
        #[must_use = "a binding stops updating its views when it is dropped"]
        #[allow(dead_code, clippy::partial_pub_fields)]
        #declaration

        #(#conditions)*
        #[allow(dead_code, private_interfaces, private_bounds, unreachable_code, unused_labels, unused_mut, unused_parens, unused_braces)]
        #[allow(clippy::all, clippy::pedantic, clippy::nursery)]
        const _: () = {
            #[allow(unused_imports)]
            use #private::{self as __binding, imports::*};
            #variables
            #inflate
            #traits
            #outlets
            #clone
        };
    }
}

/// The name and the declaration of each id's field.
fn fields(
    layout: &Layout,
    branch_ids: &[BranchId],
    private: &TokenStream,
) -> Vec<(Ident, TokenStream)> {
    let fixed = tags(&layout.nodes).into_iter().filter_map(|tag| {
        let (id, ty) = (tag.id.as_ref()?, field_type(tag, private));
        let doc = format!("The tag with `id={id}`.");
        Some((id.clone(), quote_spanned!(id.span()=> #[doc = #doc] pub #id: #ty,)))
    });
    let in_branches = branch_ids.iter().map(|BranchId { id, ty, .. }| {
        let doc = format!("The tag with `id={id}`, while its arm is chosen.");
        let lints = code!(#[allow(private_interfaces, deprecated)]);
        (
            id.clone(),
            quote_spanned!(id.span()=> #[doc = #doc] #lints pub #id: #private::InBranch<#ty>,),
        )
    });
    fixed.chain(in_branches).collect()
}

fn field_type(tag: &Tag, private: &TokenStream) -> TokenStream {
    let ty = &tag.ty;
    if tag.kind == TagKind::Stub { code!(#private::Stub<#ty>) } else { ty.clone() }
}

/// The struct's `#[cfg]`s, which hold for its impls too.
fn conditions(layout: &Layout) -> Vec<&syn::Attribute> {
    layout.attributes.iter().filter(|attribute| attribute.path().is_ident("cfg")).collect()
}

/// The derive would ask each generic parameter to be `Clone`, which a handle does not need.
fn generic_clone(header: Header<'_>, ids: &[&Ident]) -> TokenStream {
    let head = header.implementation(&code!(__Clone), &header.this());
    code! {
        #head {
            fn clone(&self) -> Self {
                Self {
                    __block: self.__block.__field(),
                    __variables: self.__variables.__field(),
                    __root: self.__root.__field(),
                    #(#ids: self.#ids.__field(),)*
                }
            }
        }
    }
}

fn traits(layout: &Layout, root_type: &TokenStream) -> TokenStream {
    let (header, text) = (Header(layout), layout.name.to_string());
    let [binding, debug, implements_layout] =
        [code!(__binding::Binding), code!(::core::fmt::Debug), code!(__binding::Layout)]
            .map(|implemented| header.implementation(&implemented, &header.this()));
    let variables = layout.variables.iter().map(|variable| &variable.name);
    let (storage, list, erase) =
        (header.storage(), variables::list(layout), inflate::erase(layout));
    code! {
        #binding {
            type Root = #root_type;

            fn root(&self) -> &Self::Root {
                &self.__root
            }

            fn __block(&self) -> &__binding::Block {
                &self.__block
            }

            fn __root(&self) -> __binding::ErasedRoot<'_> {
                (&*self.__root, __Tag::<Self>::erase)
            }

            fn __variable(&self, __id: __binding::PropertyId) -> __binding::FoundVariable<'_> {
                #(if __id == Self::BR.#variables {
                    return __Some(&self.__variables.#variables);
                })*
                __None
            }
        }

        #implements_layout {
            type Variables = #storage;

            const VARIABLES: __binding::VariableList = #list;

            fn erase(__eraser: &mut __binding::Eraser<'_>) {
                #erase
            }
        }

        #debug {
            fn fmt(&self, __f: &mut __binding::Formatter<'_>) -> __binding::Formatted {
                __f.debug_struct(#text).finish_non_exhaustive()
            }
        }
    }
}
