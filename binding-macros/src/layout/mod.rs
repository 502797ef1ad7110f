//! `bind!`: parse, check, expand.

mod ast;
mod check;
mod conditions;
mod expand;
mod parse;
mod pattern;
mod sections;

use proc_macro2::TokenStream;

use self::conditions::Conditions;
use crate::errors::Errors;
use crate::tokens::split_framework;

/// What is broken is left out and the rest still expands, so that other code sees the struct.
pub fn generate(input: TokenStream) -> TokenStream {
    let (framework, input) = split_framework(input);
    let (mut conditions, input) = Conditions::split_off(input);
    let mut errors = Errors::default();
    let layout = parse::layout(input.clone(), &mut conditions, &mut errors);
    if let Some(question) = conditions.question(&framework, &input) {
        return question;
    }
    let mut output = TokenStream::new();
    if let Some(mut layout) = layout {
        check::layout(&mut layout, &mut errors);
        sections::divide(&mut layout);
        output = expand::layout(&layout, &framework);
    }
    output.extend(errors.into_tokens());
    output
}

#[cfg(test)]
mod tests {
    use std::path::Path;
    use std::{env, fs};

    use proc_macro2::TokenTree;
    use quote::quote;

    use super::*;

    fn size(tokens: TokenStream) -> usize {
        let inner =
            |tree| if let TokenTree::Group(group) = tree { size(group.stream()) } else { 0 };
        tokens.into_iter().map(|tree| 1 + inner(tree)).sum()
    }

    /// ARCHITECTURE.md walks through this file. `SNAPSHOT=overwrite` writes it anew.
    #[test]
    fn the_sign_in_layout_expands_to_its_snapshot() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR"));
        let example = fs::read_to_string(folder.join("../examples/sign_in.rs")).unwrap();
        let layout =
            syn::parse_file(&example).unwrap().items.into_iter().find_map(|item| match item {
                syn::Item::Macro(item) if item.mac.path.is_ident("bind") => Some(item.mac.tokens),
                _ => None,
            });
        let expansion =
            prettyplease::unparse(&syn::parse2(generate(quote!(binding; #layout))).unwrap());

        let path = folder.join("snapshots/sign_in.rs");
        if env::var("SNAPSHOT").is_ok_and(|mode| mode == "overwrite") {
            fs::write(&path, &expansion).unwrap();
        }
        let snapshot = fs::read_to_string(&path).unwrap();
        let hint = "run this with SNAPSHOT=overwrite, read the diff, and see whether ARCHITECTURE.md still holds";
        assert!(expansion.lines().eq(snapshot.lines()), "the expansion has changed; {hint}");
    }

    /// Compile time follows the size, so a layout must not pay for the constructs that it lacks.
    #[test]
    fn a_plain_layout_expands_to_no_more_tokens_than_its_budget() {
        let expansion = generate(quote! {
            binding;
            struct Form(user: UserModel, note: String = "");
            <Column spacing=1>
                <EditText id=name text<=>{user.name} />
                if user.age > 17 { <TextView text={format!("{} {note}", user.name)} /> }
                for tag in user.tags { <TextView text={tag} /> }
                <include Card user={user} />
                <Button enabled={name.text_error.is_none()} on_click={|| user.save()} />
            </Column>
        });
        assert!(!expansion.to_string().contains("compile_error"));
        let size = size(expansion);
        assert!(size <= 2948, "{size}");
    }
}
