//! Writing through a name that a `for`, a `match` or an `if let` has bound.
//!
//! A name that may be written gets a second local, which finds its part of the source again. The
//! code for that is written last, and only if something in the block has used that local.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::{Expr, Pat};

use super::block;
use super::expression::{Rewriter, Start, is_place};
use super::scope::{Scope, Viewpoint};
use crate::layout::ast::Node;
use crate::layout::pattern;
use crate::tokens::{code, code_at};

/// A name that a pattern binds for a block.
pub struct Bound<'a> {
    pub name: Ident,
    /// Keeps its value. A row's is in the row's block, and an arm's in the block around.
    pub local: Ident,
    pub source: Option<Source<'a>>,
    /// For a row's name, the expression that gives its `RowOf`.
    pub row: Option<TokenStream>,
}

/// The code of an arm or a row, in which `names` are bound.
pub fn block(scope: &mut Scope, names: &[Bound<'_>], nodes: &[Node]) -> TokenStream {
    let writer = |bound: &Bound<'_>| format_ident!("{}_writer", bound.local);
    scope.nested(|scope| {
        let (body, used) = scope.capturing(|scope| {
            scope.with_names(|scope| {
                for bound in names {
                    let writer = bound.source.as_ref().map(|_| writer(bound));
                    let blocks_out = usize::from(bound.row.is_none());
                    scope.declare_pattern(&bound.name, &bound.local, blocks_out, writer.as_ref());
                }
                block::expand(scope, nodes, &code!(__region))
            })
        });
        let written = names.iter().filter(|bound| used.contains(&writer(bound)));
        let writers = written
            .filter_map(|bound| Some(bound.source.as_ref()?.writer(scope, &writer(bound), bound)));
        let writers: TokenStream = writers.collect();
        code!(#writers #body)
    })
}

/// Where a pattern's name comes from.
pub struct Source<'a> {
    place: &'a Expr,
    /// Where the place is written. For a column that is its table, whose names may be hidden since.
    viewpoint: Viewpoint,
    /// The pattern that binds the name alone, as `__part`.
    path: TokenStream,
    is_whole: bool,
}

impl<'a> Source<'a> {
    /// For a name that `pattern` binds in `subject`, if that is a place.
    pub fn of_subject(
        scope: &Scope,
        name: &Ident,
        pattern: &Pat,
        subject: &'a Expr,
    ) -> Option<Self> {
        let place = unwrapped(subject);
        let path = path_to(name, pattern).filter(|_| is_place(scope, place))?;
        Some(Self {
            place,
            viewpoint: scope.viewpoint(),
            is_whole: path.to_string() == "__part",
            path,
        })
    }

    /// For a name that `pattern` binds in each of `items`, if those are a place's.
    pub fn of_items(scope: &Scope, name: &Ident, pattern: &Pat, items: &'a Expr) -> Option<Self> {
        if let (Some(counted), Pat::Tuple(pair)) = (receiver_of(items, "enumerate"), pattern) {
            let item =
                pair.elems.iter().nth(1).filter(|_| receiver_of(counted, "iter").is_some())?;
            return Self::of_items(scope, name, item, counted);
        }
        match receiver_of(items, "iter") {
            // Any type may have that method, so the items may not be those that the place has.
            Some(place) => Self::of_subject(scope, name, pattern, place).filter(|it| it.is_whole),
            None => Self::of_subject(scope, name, pattern, items),
        }
    }

    /// The statement that makes the `writer` of a name.
    fn writer(
        &self,
        scope: &mut Scope,
        writer: &Ident,
        Bound { local, row, .. }: &Bound<'_>,
    ) -> TokenStream {
        let ((prelude, steps), captures) = scope.capturing(|scope| {
            scope.seen_from(self.viewpoint, |scope| {
                let mut rewriter = Rewriter::new(scope);
                let (steps, _) = rewriter.writable(self.place, Start::Write);
                (rewriter.finish().0, steps)
            })
        });
        let (path, reach) = (&self.path, code!(__binding::Reach::new(__part, __visit).reach()));
        let find = if self.is_whole {
            code!(|__part, __visit| #reach)
        } else {
            code!(|__whole, __visit| match __whole { #path => #reach, #[allow(unreachable_patterns)] _ => __binding::Default::default() })
        };
        let (row, source) = match row {
            Some(row) => (code!(let __row = #row;), code!(Entries::new(&__place, &__row))),
            None => (code!(), code!(Subject::new(&__place))),
        };
        let write = captures.around(&code!(#row move |__visit| { #prelude #steps __binding::#source.visit(__visit, #find) }));
        let equality =
            code!(__binding::Capability::of_parameter(__binding::name_type(&#local)).equality());
        code!(let #writer = __binding::Bound::new(&#local, #equality, #write);)
    }
}

/// The expression without its brackets and its `&`.
pub fn unwrapped(expression: &Expr) -> &Expr {
    match expression {
        Expr::Paren(syn::ExprParen { expr, .. })
        | Expr::Group(syn::ExprGroup { expr, .. })
        | Expr::Reference(syn::ExprReference { expr, .. }) => unwrapped(expr),
        other => other,
    }
}

/// What `method` is called on, if `expression` is a call of it with no arguments.
pub fn receiver_of<'a>(expression: &'a Expr, method: &str) -> Option<&'a Expr> {
    match unwrapped(expression) {
        Expr::MethodCall(call) if call.method == method && call.args.is_empty() => {
            Some(&call.receiver)
        }
        _ => None,
    }
}

/// The pattern that binds `__part` where `pattern` binds `name`, and nothing else.
///
/// There is none for a name behind a `&`, or one for several items of a slice.
fn path_to(name: &Ident, pattern: &Pat) -> Option<TokenStream> {
    let has_name = |pattern: &Pat| pattern::names(pattern).contains(name);
    let elements = |all: &mut dyn Iterator<Item = &Pat>| {
        let each = all.map(|element| match element {
            _ if has_name(element) => path_to(name, element),
            _ if is_rest(element) => Some(code!(..)),
            _ => Some(code!(_)),
        });
        each.collect::<Option<Vec<_>>>()
            .filter(|_| has_name(pattern))
            .map(|each| quote!(#(#each,)*))
    };
    match pattern {
        Pat::Ident(_) if is_rest(pattern) => None,
        Pat::Ident(binding) if binding.ident == *name => Some(code!(__part)),
        Pat::Ident(binding) => path_to(name, &binding.subpat.as_ref()?.1),
        Pat::Paren(inner) => path_to(name, &inner.pat),
        Pat::Or(either) => {
            let cases =
                either.cases.iter().map(|case| path_to(name, case)).collect::<Option<Vec<_>>>()?;
            Some(code!((#(#cases)|*)))
        }
        Pat::Tuple(tuple) => elements(&mut tuple.elems.iter()).map(|all| code!((#all))),
        Pat::Slice(slice) => elements(&mut slice.elems.iter()).map(|all| code!([#all])),
        Pat::TupleStruct(syn::PatTupleStruct { qself: None, path, elems, .. }) => {
            elements(&mut elems.iter()).map(|all| code!(#path(#all)))
        }
        Pat::Struct(syn::PatStruct { qself: None, path, fields, .. }) => {
            let field = fields.iter().find(|field| has_name(&field.pat))?;
            let (member, inner) = (&field.member, path_to(name, &field.pat)?);
            Some(code_at!(name.span()=> #path { #member: #inner, .. }))
        }
        _ => None,
    }
}

fn is_rest(pattern: &Pat) -> bool {
    match pattern {
        Pat::Ident(binding) => binding.subpat.as_ref().is_some_and(|(_, inner)| is_rest(inner)),
        other => matches!(other, Pat::Rest(_)),
    }
}
