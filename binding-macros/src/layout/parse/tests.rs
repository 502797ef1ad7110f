use proc_macro2::TokenStream;
use quote::quote;

use crate::errors::Errors;
use crate::layout::ast::{Node, Value};
use crate::layout::conditions::Conditions;

/// The tree in brief, and the errors of parsing and checking it.
fn read(body: TokenStream) -> (String, Vec<String>) {
    let mut errors = Errors::default();
    let mut layout =
        super::layout(quote!(struct B(m: M); #body), &mut Conditions::default(), &mut errors)
            .unwrap();
    crate::layout::check::layout(&mut layout, &mut errors);
    crate::layout::sections::divide(&mut layout);
    (outline(&layout.nodes), errors.messages())
}

fn outline(nodes: &[Node]) -> String {
    let outlines = nodes.iter().map(|node| match node {
        Node::Tag(tag) => {
            let attributes = tag.attributes.iter().map(|attribute| match &attribute.value {
                Value::Call { arguments, once } => {
                    format!(
                        " {}/{}{}",
                        attribute.name,
                        arguments.len(),
                        if *once { "!" } else { "" }
                    )
                }
                Value::TwoWay { converter, late, .. } => {
                    let late = if *late { "late" } else { "" };
                    format!(" {}<=>{late}{}", attribute.name, converter.iter().len())
                }
                Value::Flag => format!(" {}", attribute.full_key()),
                Value::Listener(_) => format!(" {}()", attribute.name),
            });
            let ty = tag.ty.to_string().replace(' ', "");
            format!("{ty}{}[{}]", attributes.collect::<String>(), outline(&tag.children))
        }
        Node::Repeat(repeat) => {
            format!("for/{}({})", repeat.key.iter().len(), outline(&repeat.row.nodes))
        }
        Node::Let(binding) => format!("let/{}", binding.reach - binding.number),
        Node::Outlet(outlet) => format!("children:{}", outlet.name.text),
        Node::Fill(fill) => format!("fill:{}[{}]", fill.name.text, outline(&fill.nodes)),
        Node::Guest(guest) => format!("guest/{}", guest.is_outermost),
        Node::Section(section) => format!("{{{}}}", section.nodes.len()),
        Node::Choice(choice) => {
            let arms: Vec<_> = choice.arms.iter().map(|arm| outline(&arm.nodes)).collect();
            format!("{}({})", choice.keyword, arms.join("|"))
        }
    });
    outlines.collect::<Vec<_>>().join(" ")
}

#[test]
fn every_form_of_attribute_is_read() {
    let (tree, errors) = read(quote! {
        <a::V<u8> n=-1 o={once m.x} s({1}, _) t<=>{m.with with c} on_tap={m.tap}></a::V>
    });
    assert_eq!(tree, "a::V<u8> n/1 o/1! s/2 t<=>1 on_tap()[]");
    assert_eq!(errors, [""; 0]);
}

#[test]
fn late_is_a_keyword_only_before_a_place() {
    let (tree, errors) = read(quote! {
        <V a<=>{late m.x} b<=>{late m.x with c} c<=>{late !m.x} d<=>{late *m.x} e<=>{late late} f<=>{late !(m.x)} />
    });
    assert_eq!(tree, "V a<=>late0 b<=>late1 c<=>late0 d<=>late0 e<=>late0 f<=>late0[]");
    assert_eq!(errors, [""; 0]);

    let (tree, errors) = read(quote! {
        <V a<=>{late} b<=>{late.x} c<=>{late[0]} d<=>{late with c} e<=>{late?.x} f<=>{late(m).x}
           g<=>{late::get().x} h<=>{late!(m).x} i={late * 2} j={late as u8} k={late != m.x} l={late!(m)} />
    });
    assert_eq!(tree, "V a<=>0 b<=>0 c<=>0 d<=>1 e<=>0 f<=>0 g<=>0 h<=>0 i/1 j/1 k/1 l/1[]");
    assert_eq!(errors, [""; 0]);
}

#[test]
fn late_in_a_one_way_value_is_an_error() {
    let (_, errors) =
        read(quote! { <V a={late m.x} b={late !m.x} c({late m.x}) d={once late m.x} /> });
    assert_eq!(errors, [super::late::ONE_WAY; 4]);
}

#[test]
fn braces_in_a_pattern_are_not_taken_for_the_block() {
    let (tree, errors) =
        read(quote! { <C> if let P { x } = m.p { <A /> } else if m.b { <B /> } </C> });
    assert_eq!(tree, "C[if(A[]|B[]|)]");
    assert_eq!(errors, [""; 0]);
}

#[test]
fn a_comma_in_the_items_is_not_taken_for_the_keys() {
    let (tree, errors) = read(
        quote! { <C> for P { a } in f::<A, B>(), key = a { <A /> } for _ in 0..3 { <B /> } </C> },
    );
    assert_eq!(tree, "C[for/1(A[]) for/0(B[])]");
    assert_eq!(errors, [""; 0]);
}

#[test]
fn what_follows_an_unclosed_tag_becomes_its_siblings() {
    let (tree, errors) = read(quote! { <C> <A> <B /> </C> });
    assert_eq!(tree, "C[A[] B[]]");
    assert_eq!(errors, ["`<A>` is never closed; end it with `/>`, or add `</A>`"]);
}

#[test]
fn a_broken_attribute_spares_its_neighbours() {
    let (tree, errors) = read(quote! { <A a={m.} b=m.x c=1 d<=>{m.x + 1} c=2 e=true /> });
    assert_eq!(tree, "A c/1 e/1[]");
    assert_eq!(errors.len(), 4, "{errors:?}");
}

#[test]
fn nesting_past_the_limit_is_one_error() {
    let nest = |depth| (0..depth).fold(quote!(), |inner, _| quote!(<C> #inner </C>));
    assert_eq!(read(nest(64)).1, [""; 0]);
    assert_eq!(read(nest(65)).1.len(), 1);

    let brackets = (0..65).fold(quote!(1), |inner, _| quote!((#inner)));
    assert_eq!(read(quote!(<A a={#brackets} />)).1.len(), 1);
    let negations = std::iter::repeat_n(quote!(!), 10_000);
    assert_eq!(read(quote!(<A a={#(#negations)* true} />)).1.len(), 1);
}

#[test]
fn a_large_layout_is_divided_around_the_tags_that_share_a_name() {
    let filler = vec![quote!(<A x={m.x} />); 50];
    let (tree, _) = read(
        quote! { <C> <B id=b /> #(#filler)* <D y={b.y} /> <E id=e y={e.y} /> #(#filler)* </C> },
    );
    assert_eq!(tree, "C[B[] {32} {18} D y/1[] {32} {19}]");
}

#[test]
fn a_components_tags_are_read() {
    let (tree, errors) = read(quote! {
        <merge>
            <include C flag root.class.a-1> <A /> <fill end> <children end> <B /> </children> </fill> </include>
            <include {m.a} /> <C> <include {m.b} /> </C>
        </merge>
    });
    assert_eq!(
        tree,
        "C flag[ class.a-1[] A[] fill:end[children:end children(B[]|)]] guest/true C[guest/false]"
    );
    assert_eq!(errors, [""; 0]);
}

#[test]
fn a_let_reaches_to_the_end_of_its_parent() {
    let (tree, errors) = read(quote! { <C> <D> let a = m.a < m.b; <A /> <B /> </D> <E /> </C> });
    assert_eq!(tree, "C[D[let/2 A[] B[]] E[]]");
    assert_eq!(errors, [""; 0]);
}

#[test]
fn a_closing_tag_that_the_parent_can_spare_is_taken_for_a_misspelt_one() {
    let (tree, errors) = read(quote! { <C> <R> <A /> </C> <C a<=>{m.a}> <C /> </C> </C> });
    assert_eq!(tree, "C[R[A[]] C a<=>0[C[]]]");
    assert_eq!(errors, ["expected `</R>`, to close the tag that is open"]);
}
