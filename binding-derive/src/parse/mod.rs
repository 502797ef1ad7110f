//! Reads a struct and its `#[bindable(..)]` options.

mod rule;

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::meta::ParseNestedMeta;
use syn::{
    Attribute, Data, DeriveInput, Error, ExprRange, Fields, Generics, Ident, PathArguments,
    PathSegment, Type, Visibility,
};

pub use self::rule::{Function, Rule};

pub struct Model {
    pub visibility: Visibility,
    pub plain: Ident,
    /// Every `model = ..` that was given.
    pub names: Vec<Ident>,
    /// The token of the option `serde`, if it was given.
    pub serde: Option<Ident>,
    /// The token of the option `draft`, if it was given.
    pub draft: Option<Ident>,
    pub generics: Generics,
    pub fields: Vec<Field>,
}

pub struct Field {
    pub docs: Vec<Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
    /// With `Self` spelt out, since it is used in other types' items.
    pub ty: TokenStream,
    /// Every option that says what the field becomes, with its token.
    pub options: Vec<(Kind, Ident)>,
    pub ranges: Vec<ExprRange>,
    pub rules: Vec<Rule>,
    /// Every `validate_if = ..` that was given.
    pub conditions: Vec<Function>,
    /// The token of the option `nested`, if it was given.
    pub nested: Option<Ident>,
    /// The token of the option `readonly`, if it was given.
    pub readonly: Option<Ident>,
    pub is_option: bool,
    /// The type's generic arguments, which for a collection are those of its items.
    pub arguments: Vec<TokenStream>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Compared,
    Always,
    Skip,
    List,
    Map,
}

impl Model {
    /// Whether it has asked for `errors()`, `is_valid()` and `checks()`.
    pub fn is_form(&self) -> bool {
        self.fields.iter().any(Field::is_checked)
    }

    pub fn handle(&self) -> Ident {
        let name = self.names.iter().find(|name| **name != self.plain).cloned();
        name.unwrap_or_else(|| {
            format_ident!("{}Model", self.plain.unraw(), span = self.plain.span())
        })
    }
}

impl Field {
    pub fn kind(&self) -> Kind {
        self.options.first().map_or(Kind::Compared, |(kind, _)| *kind)
    }

    /// Whether it has a say in the model's validity.
    pub fn is_checked(&self) -> bool {
        self.nested.is_some() || !self.rules.is_empty() || !self.conditions.is_empty()
    }

    /// Whether it is `readonly`, and of a kind that can be.
    pub fn is_read_only(&self) -> bool {
        self.readonly.is_some() && !matches!(self.kind(), Kind::Skip | Kind::Map)
    }
}

pub fn model(input: TokenStream, errors: &mut Vec<Error>) -> Option<Model> {
    let input: DeriveInput = syn::parse2(input).map_err(|error| errors.push(error)).ok()?;
    let fields = named_fields(&input).map_err(|error| errors.push(error)).ok()?;

    let (mut names, mut serde, mut draft) = (Vec::new(), None, None);
    options(&input.attrs, errors, |option| {
        if option.path.is_ident("serde") {
            return flag(&option, &mut serde);
        }
        if option.path.is_ident("draft") {
            return flag(&option, &mut draft);
        }
        if !option.path.is_ident("model") {
            return Err(option.error(
                "unknown option; a struct takes `model = Name`, `serde` or `draft`, and the rest go on fields",
            ));
        }
        let name = option.value().and_then(|value| value.parse());
        names.push(name.map_err(|error| {
            Error::new(error.span(), "expected a bare name, as in `model = Name`")
        })?);
        Ok(())
    });

    let (plain, (_, arguments, _)) = (&input.ident, input.generics.split_for_impl());
    let own_type = quote!(#plain #arguments);
    let fields = fields.iter().filter_map(|input| field(input, &own_type, errors)).collect();
    Some(Model {
        visibility: input.vis,
        plain: input.ident,
        names,
        serde,
        draft,
        generics: input.generics,
        fields,
    })
}

fn named_fields(input: &DeriveInput) -> syn::Result<&Fields> {
    match &input.data {
        Data::Struct(data) if matches!(data.fields, Fields::Unnamed(_)) => Err(Error::new_spanned(
            &data.fields,
            "`Bindable` needs named fields, since each name becomes a property",
        )),
        Data::Struct(data) => Ok(&data.fields),
        Data::Enum(data) => Err(Error::new_spanned(
            data.enum_token,
            "`Bindable` works on structs; to bind an enum, make it a field of one",
        )),
        Data::Union(data) => {
            Err(Error::new_spanned(data.union_token, "`Bindable` works on structs, not on unions"))
        }
    }
}

fn field(input: &syn::Field, own_type: &TokenStream, errors: &mut Vec<Error>) -> Option<Field> {
    let (mut given, mut ranges) = (Vec::new(), Vec::new());
    let (mut rules, mut conditions, mut nested, mut readonly) =
        (Vec::new(), Vec::new(), None, None);
    let errors_before = errors.len();
    options(&input.attrs, errors, |option| {
        let word = option.path.require_ident()?;
        if let Some(rule) = Rule::parse(&option, own_type) {
            rules.push(rule?);
            return Ok(());
        }
        let kind = match word.to_string().as_str() {
            "always" => Kind::Always,
            "skip" => Kind::Skip,
            "list" => Kind::List,
            "map" => Kind::Map,
            "range" => {
                let range = option.value().and_then(|value| value.parse::<syn::Expr>());
                let Ok(syn::Expr::Range(range)) = range else {
                    return Err(option.error("expected a range, as in `range = 0..=100`"));
                };
                ranges.push(range);
                return Ok(());
            }
            "validate_if" => {
                conditions.push(Function::parse(&option, own_type, &["model"])?);
                return Ok(());
            }
            "nested" => return flag(&option, &mut nested),
            "readonly" => return flag(&option, &mut readonly),
            "serde" | "draft" => {
                return Err(option.error(format_args!("`{word}` goes on the struct")));
            }
            "model" => return Err(option.error("`model = Name` goes on the struct")),
            _ => {
                return Err(option.error(
                    "unknown option; a field takes `skip`, `always`, `list`, `map`, `nested`, `readonly`, \
                     `range = ..`, `validate = ..`, `validate_with_model = ..`, `validate_async = ..`, \
                     `validate_async_with_model = ..` or `validate_if = ..`",
                ));
            }
        };
        given.push((kind, word.clone()));
        has_no_value(&option)
    });
    let name = input.ident.clone()?;
    if errors.len() > errors_before && given.is_empty() {
        // The option that was meant may be what excuses the type from `PartialEq`.
        given.push((Kind::Always, name.clone()));
    }
    let outermost = outermost(&input.ty);
    let arguments: Vec<_> = match outermost.map(|it| &it.arguments) {
        Some(PathArguments::AngleBracketed(list)) => {
            list.args.iter().map(|it| replace_self(it.to_token_stream(), own_type)).collect()
        }
        _ => Vec::new(),
    };
    for (kind, word) in &mut given {
        let message = match kind {
            Kind::List if arguments.len() != 1 || outermost.is_none_or(|it| it.ident != "Vec") => {
                "`list` goes on a field whose type is written `Vec<T>`"
            }
            Kind::Map if arguments.len() < 2 => {
                "`map` goes on a field whose type is written like `HashMap<K, V>`"
            }
            _ => continue,
        };
        errors.push(Error::new(word.span(), message));
        *kind = Kind::Always;
    }
    Some(Field {
        docs: input
            .attrs
            .iter()
            .filter(|attribute| attribute.path().is_ident("doc"))
            .cloned()
            .collect(),
        visibility: input.vis.clone(),
        name,
        ty: replace_self(input.ty.to_token_stream(), own_type),
        options: given,
        ranges,
        rules,
        conditions,
        nested,
        readonly,
        is_option: outermost.is_some_and(|it| it.ident == "Option"),
        arguments,
    })
}

/// Reads an option that is only a word into `token`.
fn flag(option: &ParseNestedMeta, token: &mut Option<Ident>) -> syn::Result<()> {
    let word = option.path.require_ident()?;
    if token.replace(word.clone()).is_some() {
        return Err(option.error(format_args!("`{word}` is given twice")));
    }
    has_no_value(option)
}

fn has_no_value(option: &ParseNestedMeta) -> syn::Result<()> {
    if option.input.is_empty() || option.input.peek(syn::Token![,]) {
        return Ok(());
    }
    Err(option.error(format_args!("`{}` takes no value", option.path.require_ident()?)))
}

fn outermost(ty: &Type) -> Option<&PathSegment> {
    match ty {
        Type::Group(group) => outermost(&group.elem),
        Type::Path(path) => path.path.segments.last(),
        _ => None,
    }
}

fn options(
    attributes: &[Attribute],
    errors: &mut Vec<Error>,
    mut each: impl FnMut(ParseNestedMeta) -> syn::Result<()>,
) {
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("bindable")) {
        errors.extend(attribute.parse_nested_meta(&mut each).err());
    }
}

fn replace_self(tokens: TokenStream, own_type: &TokenStream) -> TokenStream {
    let mut tokens = tokens.into_iter().peekable();
    let mut output = TokenStream::new();
    while let Some(token) = tokens.next() {
        output.extend(match token {
            TokenTree::Ident(ident) if ident == "Self" => match tokens.peek() {
                Some(TokenTree::Punct(punct)) if punct.as_char() == ':' => quote!(<#own_type>),
                _ => own_type.clone(),
            },
            TokenTree::Group(group) => {
                let mut replaced =
                    Group::new(group.delimiter(), replace_self(group.stream(), own_type));
                replaced.set_span(group.span());
                replaced.into_token_stream()
            }
            other => other.into(),
        });
    }
    output
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn options_and_the_handle_name_are_read() {
        let input = quote! { #[bindable(model = Vm)] struct S { a: u8, #[bindable(skip)] b: u8, #[bindable(always)] c: u8 } };
        let model = model(input, &mut Vec::new()).unwrap();
        assert_eq!(model.handle(), "Vm");
        assert_eq!(
            model.fields.iter().map(Field::kind).collect::<Vec<_>>(),
            [Kind::Compared, Kind::Skip, Kind::Always]
        );
    }

    #[test]
    fn self_in_a_field_type_is_spelt_out() {
        let model =
            model(quote! { struct Tree<T> { children: Vec<(T, Self)> } }, &mut Vec::new()).unwrap();
        assert_eq!(model.fields[0].ty.to_string().replace(' ', ""), "Vec<(T,Tree<T>)>");
    }
}
