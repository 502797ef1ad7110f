//! The names that patterns bind.

use std::collections::HashSet;

use syn::ext::IdentExt;
use syn::visit_mut::{self, VisitMut};
use syn::{BinOp, Expr, Ident, Pat, PatIdent};

use crate::tokens::{is_editor, is_lowercase};

/// A name with a capital is taken for a variant or a constant, such as `None`.
pub fn names(pattern: &Pat) -> Vec<Ident> {
    struct Names(Vec<Ident>);

    impl VisitMut for Names {
        fn visit_pat_ident_mut(&mut self, pattern: &mut PatIdent) {
            if is_lowercase(&pattern.ident) && !self.0.contains(&pattern.ident) {
                self.0.push(pattern.ident.clone());
            }
            visit_mut::visit_pat_ident_mut(self, pattern);
        }

        fn visit_expr_mut(&mut self, _: &mut Expr) {}
    }

    let mut names = Names(Vec::new());
    names.visit_pat_mut(&mut pattern.clone());
    names.0
}

/// The pattern and the subject of each `let` in a condition.
pub fn tests_in_condition(condition: &Expr) -> Vec<(&Pat, &Expr)> {
    match condition {
        Expr::Let(test) => vec![(&test.pat, &test.expr)],
        Expr::Binary(both) if matches!(both.op, BinOp::And(_)) => [&both.left, &both.right]
            .into_iter()
            .flat_map(|side| tests_in_condition(side))
            .collect(),
        _ => Vec::new(),
    }
}

/// Drops the names that are not in `mentions`, so that the compiler warns of them.
///
/// In the editor all stay, since a half-typed name may become any of them.
pub fn keep_used(names: &mut Vec<Ident>, mentions: &HashSet<String>) {
    names.retain(|name| is_editor() || mentions.contains(&name.unraw().to_string()));
}
