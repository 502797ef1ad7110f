//! Layouts and adapters that are well formed, or nearly.

use super::mutator::Grammar;

#[rustfmt::skip]
pub const GRAMMAR: Grammar = &[
    ("layout", &[
        "struct B(m: M); <V %attributes > %nodes %nodes </V>",
        "#[doc=\"a\"] pub(crate) struct r#B(m: %type , #[doc=\"b\"] r#type: %type = %e ); <V> %nodes </V>",
        "struct B(m: M, x: u8 = 0); <merge> %nodes %nodes </merge>",
        "struct B<T: A<B> + Fn() -> C, const N: u8 = 1>(m: M, #[doc=\"c\"] x: T) where T: D; let y = %e ; if %condition { %nodes }",
    ]),
    ("nodes", &["<V />", "%node", "%node %nodes"]),
    ("node", &[
        "<V />", "<V id= %name %attributes />", "<a::V<u8> new={ %e } %attributes > %nodes </a::V>",
        "if %condition { %nodes }", "if %condition { %nodes } else if %condition { } else { %nodes }",
        "match %place { %pattern => <V /> , %pattern if %e => { %nodes } }",
        "for %pattern in %place { %nodes }", "for %pattern in %place , key = %place { %nodes }",
        "<L items={ %e } selected<=>{ %place } on_activate={ m.open } > | x | %nodes </L>",
        "<L items={ %e } selected_items<=>{ %place } > | x | %nodes </L>",
        "<T id= %name items={ %place } selected_items={ %e } %attributes > %columns </T>", "%columns",
        "<include B id= %name a={ %e } b<=>{ %place } c={once %e } />",
        "<stub B id= %name when={ %e } a<=>{ %place } b<=>{late %place } />",
        "<include B::<T> flag root.a={ %e } root.on_b={ m.save } > %nodes <fill %name > %nodes </fill> </include>",
        "<children />", "<children %name > %nodes </children>", "<include { %e } />",
        "let %pattern = %e ;", "let x: %type = %e ; %nodes", "for %pattern in %place .iter().enumerate() { %nodes }",
    ]),
    ("columns", &[
        "<C> | x | %nodes </C>", "%columns %columns", "%node %columns", "let %pattern = %e ; %columns",
        "<C id= %name sort_key={| %pattern | %e } sort_order<=>{ %place } %attributes > | %pattern | %nodes </C>",
        "<C sort_key={ %e } sort_order={ %e } > | y | <V d<=>{ y.a } /> </C>",
        "if %condition { %columns }", "match %place { %pattern => { %columns } }", "for %pattern in %place { %columns }",
    ]),
    ("attributes", &["", "%attribute", "%attribute %attributes"]),
    ("attribute", &[
        "a=1", "b=-1.5", "r#in=\"x\"", "text={ %e }", "set_c={once %e }", "size({ %e }, _, 2)",
        "d<=>{ %place }", "e<=>{ ! %place with %e }", "on_a={ m.save }", "on_b={ %name }",
        "connect_c={move | %name , _: u8| { m.a.set(1); %e }}",
        "flag", "class.a-1={ %e }", "f<=>{ %place .g() }", "on_d={ %place ?.save }", "on_e={|| %place = %e }",
        "on_f={async | %name | { while %condition { %place += %e ; } move || %place = %e ; %e }}",
    ]),
    ("name", &["m", "x", "y", "r#type", "z"]),
    ("place", &["m.a", "%name", "%place . %name", "%place ?.b", "%place [ %e ]", "f( %e ).0", "x.text_error"]),
    ("condition", &["m.a", "let %pattern = %place", "%condition && %condition", "( %e )"]),
    ("pattern", &[
        "x", "_", "Some( %pattern )", "( %pattern , y)", "P { z, .. }", "ref y @ 1..=2", "&[x, ..]", "(A | B)",
    ]),
    ("e", &[
        "m.a", "%place", "%place", "1", "\"s\"", "%e + %e", "%e ?? %e", "%e | %e", "( %e == %e )", "! %e",
        "& %e", "* %e", "( %e as %type )", "%place .get()", "%place .f::<u8, u8>( %e )", "( %e , %e )",
        "[ %e ; 2]", "( %e .. %e )", "(S { x, a: %e , ..m })", "(| %name | %e )", "(async { %e .await })",
        "(if %condition { %e } else { %e })", "(match %place { %pattern if %e => %e , _ => return })",
        "({ let %pattern = %e else { loop {} }; fn f() {} x = %e ; %e })",
        "('a: { for %pattern in %place { while %condition { break 'a %e } } })",
        "format!(\"{m:x$} {}\", %e , y = %e )", "matches!( %e , %pattern if %e )", "vec![ %e ; %e ]",
        "other!( %e => %e )",
    ]),
    ("type", &[
        "u8", "T", "Option< %type >", "& %type", "&'a mut %type", "( %type , %type )", "[ %type ; N]",
        "fn( %type ) -> %type", "Box<dyn Fn( %type )>", "<T as A>::B",
    ]),
    ("adapter", &[
        "[ %options ] %head %function %generics ( %view , %parameters ) %tail { %e }",
        "[ %options ] %head %function %generics ( %view ) -> %type { %e }",
        "[] %head %function (a: %type ) -> %type {}",
    ]),
    ("options", &["", "toolkit", "attribute = %function , %options", "watch = |view, changed| %e"]),
    ("head", &["fn", "#[doc=\"a\"] #[cfg(a)] #[deprecated] pub fn", "pub(crate) const fn"]),
    ("function", &["a", "set_a", "get_a", "on_a", "r#type"]),
    ("generics", &["", "<T>", "<'a, T: A + 'a, const N: usize>"]),
    ("view", &["view: &V", "_: &impl A", "view: &(impl A + B)", "view: & %type"]),
    ("parameters", &["", "a: %type , %parameters", "#[previous] old: Option< %type >, %parameters"]),
    ("tail", &["", "-> %type", "where T: A, for<'a> %type : B"]),
];
