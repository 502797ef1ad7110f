//! Reads `validate = f` and its like.

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::meta::ParseNestedMeta;
use syn::spanned::Spanned;
use syn::{Error, Expr, Ident, Pat};

use super::replace_self;

/// A field's rule.
pub struct Rule {
    pub function: Function,
    /// Whether it takes the value by itself, and gives a future.
    pub is_async: bool,
    /// Whether it takes the model after the value.
    pub takes_model: bool,
}

/// The value of an option that names a function, or is a closure.
pub struct Function {
    /// The option's name.
    pub word: Ident,
    /// With `Self` spelt out.
    pub tokens: TokenStream,
    pub span: Span,
    /// Whether it is a closure that leaves a parameter's type to be inferred.
    pub needs_types: bool,
}

impl Rule {
    /// Gives nothing if `option` is no rule.
    pub fn parse(option: &ParseNestedMeta, own_type: &TokenStream) -> Option<syn::Result<Self>> {
        let (is_async, takes_model) = match option.path.get_ident()?.to_string().as_str() {
            "validate" => (false, false),
            "validate_with_model" => (false, true),
            "validate_async" => (true, false),
            "validate_async_with_model" => (true, true),
            _ => return None,
        };
        let parameters: &[_] = if takes_model { &["value", "model"] } else { &["value"] };
        let function = Function::parse(option, own_type, parameters);
        Some(function.map(|function| Self { function, is_async, takes_model }))
    }
}

impl Function {
    /// `parameters` names what the function is called with.
    pub fn parse(
        option: &ParseNestedMeta,
        own_type: &TokenStream,
        parameters: &[&str],
    ) -> syn::Result<Self> {
        let word = option.path.require_ident()?.clone();
        let expected = format!("expected a function or a closure, as in `{word} = my_rule`");
        let value = option.value().map_err(|_| Error::new(word.span(), &expected))?;
        if value.is_empty() {
            return Err(Error::new(word.span(), expected));
        }
        let function: Expr = value.parse()?;
        let needs_types = match &function {
            Expr::Lit(_) => {
                return Err(Error::new_spanned(function, expected + ", with no quotes"));
            }
            Expr::Closure(closure) if closure.inputs.len() != parameters.len() => {
                let mut message =
                    format!("`{word}` takes a closure like `|{}| ..`", parameters.join(", "));
                if parameters == ["value"] && closure.inputs.len() == 2 {
                    message += &format!("; to get the model too, use `{word}_with_model`");
                }
                return Err(Error::new_spanned(function, message));
            }
            Expr::Closure(closure) => closure.inputs.iter().any(|it| !matches!(it, Pat::Type(_))),
            _ => false,
        };
        let tokens = replace_self(function.to_token_stream(), own_type);
        Ok(Self { word, tokens, span: function.span(), needs_types })
    }
}
