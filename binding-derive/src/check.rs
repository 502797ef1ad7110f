//! Finds options that contradict each other.

use syn::Error;

use crate::parse::{Kind, Model};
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
