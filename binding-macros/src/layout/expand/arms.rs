//! Takes an attribute's outermost `if` or `match` apart, so that each arm can convert by itself.

use proc_macro2::{Ident, Span};
use quote::{ToTokens, format_ident};
use syn::visit_mut::VisitMut;
use syn::{Expr, Lit, Stmt};

use super::expression::is_macro;
use crate::tokens::{code_at, focus, generated, is_lowercase};

/// An expression whose arms each store their value in a local, in place of giving it.
pub struct Arms {
    pub expression: Expr,
    /// The locals, each standing at the first arm that uses it.
    pub locals: Vec<Ident>,
}

/// Arms that surely have one type share a local, and so a conversion.
#[derive(PartialEq)]
enum Group {
    Text,
    /// A constant or a variant.
    Item,
    Formatted,
    Alone(usize),
}

/// Takes `expression` apart, unless it has one type anyway or relies on its arms being coerced to one.
///
/// `is_name` says whether a name is the layout's.
pub fn split(expression: &Expr, is_name: impl Fn(&Ident) -> bool) -> Option<Arms> {
    if !matches!(
        expression,
        Expr::If(_) | Expr::Match(_) | Expr::Block(_) | Expr::Paren(_) | Expr::Group(_)
    ) {
        return None;
    }
    let mut expression = expression.clone();
    let mut bound = Bound(Vec::new());
    bound.visit_expr_mut(&mut expression);
    let is_value = |name: &Ident| is_name(name) || bound.0.contains(name);

    let mut ends = Vec::new();
    find_ends(&mut expression, &mut ends);
    if ends.len() < 2 || ends.iter().any(|end| needs_coercion(end, &is_value)) {
        return None;
    }
    let (mut groups, mut locals) = (Vec::new(), Vec::new());
    for (index, end) in ends.into_iter().enumerate() {
        let (group, span) = (group_of(end, &is_value).unwrap_or(Group::Alone(index)), focus(end));
        let at = groups.iter().position(|other| *other == group).unwrap_or_else(|| {
            locals.push(format_ident!("__arm_{}", groups.len(), span = generated(span)));
            groups.push(group);
            groups.len() - 1
        });
        store(end, &locals[at], span)?;
    }
    (locals.len() > 1).then_some(Arms { expression, locals })
}

/// Finds the expressions that give the arms their values.
fn find_ends<'a>(expression: &'a mut Expr, ends: &mut Vec<&'a mut Expr>) {
    fn in_block<'a>(block: &'a mut syn::Block, ends: &mut Vec<&'a mut Expr>) {
        if let Some(Stmt::Expr(last, None)) = block.stmts.last_mut() {
            find_ends(last, ends);
        }
    }

    match expression {
        Expr::If(choice) => {
            in_block(&mut choice.then_branch, ends);
            choice.else_branch.iter_mut().for_each(|(_, other)| find_ends(other, ends));
        }
        Expr::Match(choice) => {
            choice.arms.iter_mut().for_each(|arm| find_ends(&mut arm.body, ends))
        }
        Expr::Block(syn::ExprBlock { label: None, block, .. }) => in_block(block, ends),
        Expr::Paren(syn::ExprParen { expr, .. }) | Expr::Group(syn::ExprGroup { expr, .. }) => {
            find_ends(expr, ends)
        }
        Expr::Return(_) => {}
        other if is_macro(other, &["panic", "todo", "unimplemented", "unreachable"]) => {}
        other => ends.push(other),
    }
}

/// Whether the compiler may be turning this arm into a function pointer, a slice or a trait object,
/// to fit the others.
fn needs_coercion(end: &Expr, is_value: &impl Fn(&Ident) -> bool) -> bool {
    match end {
        Expr::Closure(_) => true,
        Expr::Reference(borrow) => matches!(*borrow.expr, Expr::Array(_) | Expr::Repeat(_)),
        Expr::Lit(literal) => matches!(literal.lit, Lit::ByteStr(_)),
        Expr::Path(path) => {
            let is_local = path.path.get_ident().is_some_and(is_value);
            !is_local && path.path.segments.last().is_some_and(|last| is_lowercase(&last.ident))
        }
        Expr::Call(call) => {
            let function = call.func.to_token_stream().to_string().replace(' ', "");
            ["Box::new", "Rc::new", "Arc::new"].iter().any(|pointer| function.ends_with(pointer))
        }
        _ => false,
    }
}

fn group_of(end: &Expr, is_value: &impl Fn(&Ident) -> bool) -> Option<Group> {
    match end {
        Expr::Lit(literal) if matches!(literal.lit, Lit::Str(_)) => Some(Group::Text),
        Expr::Path(path)
            if !path.path.get_ident().is_some_and(|name| name == "None" || is_value(name)) =>
        {
            Some(Group::Item)
        }
        _ => is_macro(end, &["format"]).then_some(Group::Formatted),
    }
}

/// Turns `end` into `local = Arm(__first, end).__arm()`, in which `end` is still to be rewritten.
fn store(end: &mut Expr, local: &Ident, span: Span) -> Option<()> {
    let mut call: syn::ExprCall = syn::parse2(code_at!(span=> __binding::Arm())).ok()?;
    call.args.extend([Expr::Verbatim(code_at!(span=> __first)), end.clone()]);
    let mut method: syn::ExprMethodCall = syn::parse2(code_at!(span=> _x.__arm())).ok()?;
    *method.receiver = Expr::Call(call);
    let mut assignment: syn::ExprAssign = syn::parse2(code_at!(span=> #local = _x)).ok()?;
    *assignment.right = Expr::MethodCall(method);
    *end = Expr::Assign(assignment);
    Some(())
}

/// The names that an expression's own patterns bind.
struct Bound(Vec<Ident>);

impl VisitMut for Bound {
    fn visit_pat_ident_mut(&mut self, pattern: &mut syn::PatIdent) {
        self.0.extend(is_lowercase(&pattern.ident).then(|| pattern.ident.clone()));
        syn::visit_mut::visit_pat_ident_mut(self, pattern);
    }
}
