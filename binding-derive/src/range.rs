//! The ends of a `range = ..`, where they are literals.

use syn::{Expr, ExprRange, Lit, RangeLimits, UnOp};

/// The least and the greatest value. An end that is open, or is no literal, is as far out as can be.
pub fn limits(range: &ExprRange) -> (f64, f64) {
    let start = range.start.as_deref().and_then(number).unwrap_or(f64::MIN);
    let end = range.end.as_deref().and_then(number).map_or(f64::MAX, |end| match range.limits {
        RangeLimits::HalfOpen(_) => end.next_down(),
        RangeLimits::Closed(_) => end,
    });
    (start, end)
}

fn number(end: &Expr) -> Option<f64> {
    match end {
        Expr::Unary(minus) if matches!(minus.op, UnOp::Neg(_)) => {
            number(&minus.expr).map(|end| -end)
        }
        Expr::Lit(syn::ExprLit { lit: Lit::Int(end), .. }) => end.base10_parse().ok(),
        Expr::Lit(syn::ExprLit { lit: Lit::Float(end), .. }) => {
            end.base10_parse().ok().filter(|end: &f64| end.is_finite())
        }
        _ => None,
    }
}
