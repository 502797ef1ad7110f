//! Checks the literal of `variable.field = 150` or `variable.field.set(150)` in a listener against the field's range.

use proc_macro2::TokenStream;
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, ExprClosure, ExprMethodCall, Ident, Lit, Member, PatIdent, UnOp};

use super::scope::{Kind, Scope};
use crate::tokens::{code, code_at};

/// Constants that fail to compile for a literal that is out of range.
pub fn checks(scope: &Scope, closure: &ExprClosure) -> TokenStream {
    let mut finder = Finder { scope, shadowed: Vec::new(), checks: TokenStream::new() };
    finder.visit_expr_closure_mut(&mut closure.clone());
    finder.checks
}

struct Finder<'a> {
    scope: &'a Scope,
    shadowed: Vec<Ident>,
    checks: TokenStream,
}

impl Finder<'_> {
    fn check(&self, place: &Expr, argument: &Expr) -> Option<TokenStream> {
        let Expr::Field(field) = place else { return None };
        let (Expr::Path(root), Member::Named(member)) = (&*field.base, &field.member) else {
            return None;
        };
        let root = root.path.get_ident().filter(|root| !self.shadowed.contains(root))?;
        let Kind::Variable(ty) = self.scope.find(root)?.kind else { return None };
        let ty = Some(ty).filter(|ty| !self.scope.is_generic(ty))?;
        let (value, member) =
            (number(argument).filter(|value| value.is_finite())?, member.unraw().to_string());
        let check =
            code_at!(argument.span()=> __binding::check_literal(<#ty>::__RANGES, #member, #value));
        Some(
            code!(const _: () = { #[allow(unused_imports)] use __binding::NoRanges as _; #check };),
        )
    }
}

fn number(expression: &Expr) -> Option<f64> {
    match expression {
        Expr::Lit(literal) => match &literal.lit {
            Lit::Int(whole) => whole.base10_parse().ok(),
            Lit::Float(real) => real.base10_parse().ok(),
            _ => None,
        },
        Expr::Unary(minus) if matches!(minus.op, UnOp::Neg(_)) => Some(-number(&minus.expr)?),
        Expr::Call(some) if matches!(&*some.func, Expr::Path(path) if path.path.is_ident("Some")) => {
            number(some.args.first()?)
        }
        _ => None,
    }
}

impl VisitMut for Finder<'_> {
    fn visit_pat_ident_mut(&mut self, pattern: &mut PatIdent) {
        self.shadowed.push(pattern.ident.clone());
    }

    fn visit_expr_method_call_mut(&mut self, call: &mut ExprMethodCall) {
        let argument = call.args.first().filter(|_| call.method == "set");
        let check = argument.and_then(|argument| self.check(&call.receiver, argument));
        self.checks.extend(check);
        visit_mut::visit_expr_method_call_mut(self, call);
    }

    fn visit_expr_assign_mut(&mut self, assignment: &mut syn::ExprAssign) {
        let check = self.check(&assignment.left, &assignment.right);
        self.checks.extend(check);
        visit_mut::visit_expr_assign_mut(self, assignment);
    }
}
