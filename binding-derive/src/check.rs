//! Finds options that contradict each other.

use syn::Error;

use crate::parse::{Field, Kind, Model};
use crate::range;

pub fn model(model: &Model, errors: &mut Vec<Error>) {
    if let Some(second) = model.names.get(1) {
        errors.push(Error::new(second.span(), "the model already has a name"));
    }
    if let Some(name) = model.names.iter().find(|name| **name == model.plain) {
        errors.push(Error::new(
            name.span(),
            "the model needs a name of its own, since the plain struct stays",
        ));
    }
    for field in &model.fields {
        form_options(field, errors);
        match &field.ranges[..] {
            [_, second, ..] => {
                errors.push(Error::new_spanned(second, "the field already has a range"))
            }
            [range] if !matches!(field.kind(), Kind::Compared | Kind::Always) => {
                errors.push(Error::new_spanned(
                    range,
                    "a range is for a property, so it does not go with `skip`, `list` or `map`",
                ));
            }
            [range] if matches!(range::limits(range), (start, end) if start > end) => {
                errors.push(Error::new_spanned(
                    range,
                    "this range is empty; the lower end comes first",
                ));
            }
            _ => {}
        }
        if let [(first_kind, first), (kind, second), ..] = &field.options[..] {
            let message = if kind == first_kind {
                format!("`{second}` is given twice")
            } else {
                format!("a field cannot be both `{first}` and `{second}`")
            };
            errors.push(Error::new(second.span(), message));
        }
    }
}

fn form_options(field: &Field, errors: &mut Vec<Error>) {
    let mut report =
        |word: &syn::Ident, message: &str| errors.push(Error::new(word.span(), message));
    if let Some(second) = field.conditions.get(1) {
        report(
            &second.word,
            "the field already has a `validate_if`; join the conditions with `&&`",
        );
    }
    if field.kind() == Kind::Skip {
        let condition = field.conditions.first().filter(|_| field.nested.is_none());
        if let Some(function) = field.rules.first().map(|rule| &rule.function).or(condition) {
            report(
                &function.word,
                "a skipped field cannot be validated, since nothing tells when it changes",
            );
        }
    }
    match (&field.readonly, field.kind()) {
        (Some(word), Kind::Skip) => {
            report(word, "a skipped field is no property, so it cannot be `readonly`")
        }
        (Some(word), Kind::Map) => report(
            word,
            "`readonly` does not go with `map`; remove `map`, and the whole map is one read-only property",
        ),
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use quote::quote;

    #[test]
    fn contradicting_options_are_each_reported() {
        let mut errors = Vec::new();
        let input = quote! { #[bindable(model = S)] struct S { #[bindable(skip, always)] a: u8 } };
        super::model(&crate::parse::model(input, &mut errors).unwrap(), &mut errors);
        let messages: Vec<_> = errors.iter().map(ToString::to_string).collect();
        assert_eq!(
            messages,
            [
                "the model needs a name of its own, since the plain struct stays",
                "a field cannot be both `skip` and `always`"
            ]
        );
    }
}
