//! Reads the function and the options, and checks what all three attributes ask.

use proc_macro2::TokenStream;
use syn::ext::IdentExt;
use syn::parse::Parser;
use syn::{Expr, FnArg, Ident, ItemFn, Type};

use super::Kind;
use crate::errors::Errors;
use crate::limits::check_size;

pub struct Function {
    /// Without the `#[previous]` marks.
    pub item: ItemFn,
    pub parameters: Vec<Parameter>,
    pub attribute: Option<Ident>,
    pub watch: Option<Expr>,
    pub is_toolkit: bool,
    /// Whether the options were all understood.
    pub has_valid_options: bool,
}

pub struct Parameter {
    pub ty: Type,
    pub is_previous: bool,
}

impl Function {
    /// The attribute's name. A function named for it may have `prefix` in front.
    pub fn attribute(&self, prefix: &str) -> String {
        let name = self.attribute.as_ref().unwrap_or(&self.item.sig.ident).unraw().to_string();
        name.strip_prefix(prefix).map_or_else(|| name.clone(), str::to_owned)
    }
}

pub fn function(
    kind: Kind,
    options: TokenStream,
    item: TokenStream,
    errors: &mut Errors,
) -> Option<Function> {
    let Ok(mut item) = syn::parse2::<ItemFn>(item) else {
        errors.at(proc_macro2::Span::call_site(), "this attribute goes on a free function");
        return None;
    };
    if let Some(word) = item.sig.asyncness {
        errors.on(word, "a layout calls this during a frame, so it cannot be `async`");
        return None;
    }
    let mut parameters = Vec::new();
    for input in &mut item.sig.inputs {
        let FnArg::Typed(input) = input else {
            errors.on(input, "this attribute goes on a free function, which has no `self`");
            return None;
        };
        let marks = input.attrs.len();
        input
            .attrs
            .retain(|attribute| kind != Kind::Setter || !attribute.path().is_ident("previous"));
        parameters
            .push(Parameter { ty: (*input.ty).clone(), is_previous: input.attrs.len() < marks });
    }

    let (mut attribute, mut watch, mut is_toolkit) = (None, None, false);
    let parser = syn::meta::parser(|option| {
        let is = |name| option.path.is_ident(name);
        match kind {
            Kind::Conversion => return Err(option.error("`binding_conversion` takes no options")),
            _ if is("attribute") => attribute = Some(option.value()?.call(Ident::parse_any)?),
            _ if is("toolkit") => is_toolkit = true,
            Kind::Inverse if is("watch") => watch = Some(option.value()?.parse()?),
            Kind::Inverse => {
                return Err(option.error(
                    "unknown option; expected `watch = ..`, `attribute = name` or `toolkit`",
                ));
            }
            Kind::Setter => {
                return Err(
                    option.error("unknown option; expected `attribute = name` or `toolkit`")
                );
            }
        }
        Ok(())
    });
    let has_valid_options =
        errors.keep(check_size(&options).and_then(|()| parser.parse2(options))).is_some();
    Some(Function { item, parameters, attribute, watch, is_toolkit, has_valid_options })
}
