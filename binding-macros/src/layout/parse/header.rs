//! `pub struct NameBinding(user: UserModel, friend: Option<UserModel> = None);`

use proc_macro2::{Delimiter, TokenStream};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Expr, Ident, Token, Type, Visibility};

use super::cursor::Cursor;
use crate::errors::Errors;
use crate::layout::ast::{Layout, Variable};
use crate::limits::check_size;

pub fn parse(cursor: &mut Cursor, errors: &mut Errors) -> Option<Layout> {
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

    if cursor.is('<') {
        errors.at(
            cursor.span(),
            "a layout cannot be generic; expected its variables in `( )`, and a `;`",
        );
        return None;
    }
    let list = cursor.group(Delimiter::Parenthesis).or_else(|| {
        let braces = cursor.group(Delimiter::Brace)?;
        errors.at(braces.span_open(), "a layout's variables go in `( )`, with a `;` after them");
        Some(braces)
    });
    let in_braces = list.as_ref().is_some_and(|list| list.delimiter() == Delimiter::Brace);
    if !cursor.eat(";") && !in_braces {
        let end = list.as_ref().map_or(name.span(), |list| list.span_close());
        errors.at(end, "expected `;` after the layout's variables");
    }
    let variables = errors.keep(list.map_or(Ok(Vec::new()), |list| variables(list.stream())))?;
    Some(Layout { attributes, visibility, name, variables, is_merge: false, nodes: Vec::new() })
}

fn variables(tokens: TokenStream) -> syn::Result<Vec<Variable>> {
    check_size(&tokens)?;
    let list = |input: ParseStream| input.parse_terminated(variable, Token![,]);
    Ok(list.parse2(tokens)?.into_iter().collect())
}

fn variable(input: ParseStream) -> syn::Result<Variable> {
    let docs = input.call(Attribute::parse_outer)?;
    if let Some(other) = docs.iter().find(|attribute| !attribute.path().is_ident("doc")) {
        return Err(syn::Error::new_spanned(other, "a variable takes only doc comments"));
    }
    let name: Ident = input.parse()?;
    if input.parse::<Option<Token![:]>>()?.is_none() {
        let message = "a variable needs a name and a type, as in `user: UserModel`";
        return Err(syn::Error::new(name.span(), message));
    }
    let ty: Type = input.parse()?;
    let default = input.parse::<Option<Token![=]>>()?.map(|_| input.parse::<Expr>()).transpose()?;
    Ok(Variable { docs, name, ty, default, is_used: true, has_accessors: true })
}
