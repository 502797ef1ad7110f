//! No input makes the derive panic or hang.

#[path = "../../binding-macros/src/fuzz/mutator.rs"]
mod mutator;

use self::mutator::{Grammar, derive, fuzz, tokens};

#[rustfmt::skip]
const GRAMMAR: Grammar = &[
    ("item", &[
        "%head struct %name %generics { %fields }",
        "%head struct %name <T> where T: A<Self>, for<'a> &'a T: B { %fields %fields }",
        "%head struct %name { %fields %fields %fields }",
        "%head %other",
    ]),
    ("other", &["struct S;", "struct S( %type );", "enum E { A }", "union U { a: u8 }"]),
    ("head", &["", "pub", "#[doc=\"a\"] #[bindable(model = %name )] pub(in crate::a)", "#[bindable(serde, draft)]"]),
    ("name", &["a", "b", "S", "r#type", "new", "value", "__state", "BR", "é"]),
    ("generics", &["", "<T>", "<'a, T: A + 'a = u8, const N: usize = 1>"]),
    ("fields", &["", "%field ,", "%field , %fields"]),
    ("field", &[
        "%name : %type", "#[doc=\"a\"] pub %name : %type", "#[bindable( %options )] %name : %type",
        "#[bindable(list)] %name : Vec< %type >", "#[bindable(map)] %name : HashMap< %type , %type , S>",
    ]),
    ("options", &["skip", "always", "list", "map", "range = %end .. %end", "range = %end ..= 9", "%options , %options",
        "nested", "readonly", "%rule = %function", "%rule"]),
    ("rule", &["validate", "validate_with_model", "validate_async", "validate_async_with_model", "validate_if"]),
    ("function", &["f", "Self::f", "f( %end )", "|a| a", "|a: %type , b| a", "async |a| a", "\"f\"", ""]),
    ("end", &["", "0", "- 1.5", "- - 1", "1e999", "0xff_u8", "MAX", "( %end )", "'a'"]),
    ("type", &[
        "u8", "T", "Self", "Self::A", "Option< %type >", "Vec< %type >", "&'a %type", "( %type , %type )",
        "[ %type ; N]", "fn( %type ) -> %type", "Box<dyn Fn( %type )>", "<Self as A>::B", "m!( %type )",
    ]),
];

#[test]
fn any_item_expands_to_code_or_an_error() {
    fuzz(500, |random| tokens(&derive(GRAMMAR, "item", random.u32(2..8), random)), super::derive);
}
