//! `pub struct NameBinding(user: UserModel, friend: Option<UserModel> = None);`

use proc_macro2::{Delimiter, TokenStream};
use quote::ToTokens;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Expr, Generics, Ident, Token, Type, Visibility};

use super::cursor::Cursor;
use crate::errors::Errors;
use crate::layout::ast::{Layout, RootKind, Variable};
use crate::layout::conditions::Conditions;
use crate::limits::check_size;

pub fn parse(
    cursor: &mut Cursor,
    conditions: &mut Conditions,
    errors: &mut Errors,
) -> Option<Layout> {
    let start = cursor.span();
    let before = cursor.until(|cursor| cursor.is_word("struct") || cursor.is('<'));
    let Some(keyword) = cursor.eat_word("struct") else {
        errors.at(
            start,
            "a layout starts with its struct, as in `struct NameBinding(user: UserModel);`",
        );
        return None;
    };
    let qualifiers = |input: ParseStream| Ok((input.call(Attribute::parse_outer)?, input.parse()?));
    let (attributes, visibility) = errors
        .keep(check_size(&before).and_then(|()| qualifiers.parse2(before)))
        .unwrap_or((Vec::new(), Visibility::Inherited));
    let name = cursor.ident().and_then(|name| syn::parse2::<Ident>(quote::quote!(#name)).ok());
    let Some(name) = name else {
        errors.at(keyword.span(), "expected the binding's name after `struct`");
        return None;
    };

    let mut generics = errors.keep(generics(cursor))?;
    let list = cursor.group(Delimiter::Parenthesis).or_else(|| {
        let braces = cursor.group(Delimiter::Brace)?;
        errors.at(braces.span_open(), "a layout's variables go in `( )`, with a `;` after them");
        Some(braces)
    });
    if cursor.is_word("where") {
        let clause = cursor.until(|cursor| cursor.is(';'));
        generics.where_clause =
            errors.keep(check_size(&clause).and_then(|()| syn::parse2(clause)))?;
    }
    let in_braces = list.as_ref().is_some_and(|list| list.delimiter() == Delimiter::Brace);
    if !cursor.eat(";") && !in_braces {
        let end = list.as_ref().map_or(name.span(), |list| list.span_close());
        errors.at(end, "expected `;` after the layout's variables");
    }
    let variables = list.map_or(Ok(Vec::new()), |list| variables(list.stream(), conditions));
    let (variables, root_kind) = (errors.keep(variables)?, RootKind::Merge);
    Some(Layout { attributes, visibility, name, generics, variables, root_kind, nodes: Vec::new() })
}

/// Reads `<T: Bounds>`, and adds the `'static` that is implied.
fn generics(cursor: &mut Cursor) -> syn::Result<Generics> {
    let (start, mut depth) = (cursor.position(), 0);
    while !cursor.is_empty() && (depth > 0 || (cursor.is('<') && cursor.position() == start)) {
        if !cursor.eat("->") {
            depth += i32::from(cursor.is('<')) - i32::from(cursor.is('>'));
            cursor.next();
        }
    }
    let is_list = cursor.is_group(Delimiter::Parenthesis) || cursor.is_group(Delimiter::Brace);
    if !(is_list || cursor.is(';') || cursor.is_word("where")) {
        // It was the first tag, after a header that lacks its `;`.
        cursor.rewind(start);
    }
    let tokens = cursor.since(start);
    check_size(&tokens)?;
    let mut generics: Generics = syn::parse2(tokens)?;
    if let Some(lifetime) = generics.lifetimes().next() {
        let message =
            "a layout takes no lifetime; its variables own what they hold, or are `'static`";
        return Err(syn::Error::new_spanned(lifetime, message));
    }
    generics
        .type_params_mut()
        .for_each(|parameter| parameter.bounds.push(syn::parse_quote!('static)));
    Ok(generics)
}

fn variables(tokens: TokenStream, conditions: &mut Conditions) -> syn::Result<Vec<Variable>> {
    check_size(&tokens)?;
    let list = |input: ParseStream| input.parse_terminated(variable, Token![,]);
    let mut enabled = Vec::new();
    for mut variable in list.parse2(tokens)? {
        let mut holds = true;
        for other in variable.docs.extract_if(.., |attribute| !attribute.path().is_ident("doc")) {
            holds &= conditions.holds(&other.meta.to_token_stream()).ok_or_else(|| {
                syn::Error::new_spanned(
                    other,
                    "a variable takes only doc comments and `#[cfg(..)]`",
                )
            })?;
        }
        enabled.extend(holds.then_some(variable));
    }
    Ok(enabled)
}

fn variable(input: ParseStream) -> syn::Result<Variable> {
    let docs = input.call(Attribute::parse_outer)?;
    let name: Ident = input.parse()?;
    if input.parse::<Option<Token![:]>>()?.is_none() {
        let message = "a variable needs a name and a type, as in `user: UserModel`";
        return Err(syn::Error::new(name.span(), message));
    }
    let ty: Type = input.parse()?;
    let default = input.parse::<Option<Token![=]>>()?.map(|_| input.parse::<Expr>()).transpose()?;
    Ok(Variable { docs, name, ty, default, is_used: true, has_accessors: true })
}
