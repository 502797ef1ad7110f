//! `if` and `match` among children.
//!
//! The slot first finds the arm and stores what its pattern binds. The arm is built after that, when
//! nothing is borrowed.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote_spanned};
use syn::ext::IdentExt;

use super::expression::Rewriter;
use super::page::Slot;
use super::scope::Scope;
use super::write_back::{self, Bound, Source};
use crate::layout::ast::{Arm, Choice};
use crate::layout::pattern;
use crate::tokens::{code, code_at, mentions};

/// The names that an arm binds, each with the local that keeps it.
fn names(scope: &mut Scope, choice: &Choice, index: usize) -> Vec<(Ident, Ident)> {
    let arm = &choice.arms[index];
    let mut names = arm.names();
    pattern::keep_used(&mut names, &arm.mentions);
    let local = |name: Ident| {
        let local = scope.local(&format!("name_{}_{index}", name.unraw()), choice.number);
        (name, local)
    };
    names.into_iter().map(local).collect()
}

pub fn reserve(scope: &mut Scope, choice: &Choice, parent: &TokenStream) -> TokenStream {
    let branch = scope.local("branch", choice.number);
    let names: Vec<_> = (0..choice.arms.len())
        .flat_map(|index| names(scope, choice, index))
        .map(|(_, local)| local)
        .collect();
    code_at! {choice.keyword.span()=>
        let #branch = __binding::Branch::new(__block, #parent);
        #(let #names = __binding::Rc::new(<__binding::Variable<_> as __binding::Default>::default());)*
    }
}

pub fn slot(scope: &mut Scope, choice: &Choice) -> Slot {
    scope.position = choice.number;
    Slot::new(scope, &choice.keyword, |scope| {
        let names: Vec<_> =
            (0..choice.arms.len()).map(|index| names(scope, choice, index)).collect();
        let results = names.iter().enumerate().map(|(index, names)| {
            let offers = names.iter().map(|(name, local)| offer(name, &code!(#local)));
            code!({ #(#offers)* #index })
        });
        let results: Vec<_> = results.collect();
        let outlet = choice.fallback_of.as_ref().map(|name| scope.outlet(name));
        let mut rewriter = Rewriter::new(scope);
        let test = match outlet {
            Some(outlet) => code!(if #outlet.is_given() { 1 } else { 0 }),
            None => test(&mut rewriter, choice, &results),
        };
        let (prelude, used) = rewriter.finish();

        let branch = scope.local("branch", choice.number);
        let arms = choice.arms.iter().zip(&names).enumerate().map(|(index, (arm, names))| {
            let bound = names.iter().map(|(name, local)| {
                let source = source(scope, choice, arm, name);
                Bound { name: name.clone(), local: local.clone(), source, row: None }
            });
            let bound: Vec<_> = bound.collect();
            let body = write_back::block(scope, &bound, &arm.nodes);
            let locals = names.iter().map(|(_, local)| local);
            code!(#index => #branch.choose(__slot, #index, |__block, __region| { #(__block.lease(&#locals);)* #body }),)
        });
        let arms: Vec<_> = arms.collect();
        let body = code! {
            let __arm: ::core::primitive::usize;
            { #prelude __arm = #test; }
            match __arm { #(#arms)* _ => {} }
        };
        (body, used)
    })
}

/// Where the arm's `name` comes from, if that can be written.
fn source<'a>(scope: &Scope, choice: &'a Choice, arm: &'a Arm, name: &Ident) -> Option<Source<'a>> {
    let mut tests: Vec<_> = arm.pattern.iter().zip(choice.subject.as_deref()).collect();
    tests.extend(arm.condition.iter().flat_map(pattern::tests_in_condition));
    let at = tests.iter().rposition(|(pattern, _)| pattern::names(pattern).contains(name))?;
    // What an earlier test of the same arm has bound is not kept, so the way back ends there.
    let earlier: Vec<_> =
        tests[..at].iter().flat_map(|(pattern, _)| pattern::names(pattern)).collect();
    let (pattern, subject) = tests[at];
    let uses_earlier = mentions(subject.to_token_stream()).iter().any(|it| earlier.contains(it));
    Source::of_subject(scope, name, pattern, subject).filter(|_| !uses_earlier)
}

/// Stores what a pattern has bound to `name` in `variable`.
pub fn offer(name: &Ident, variable: &TokenStream) -> TokenStream {
    code_at! {name.span()=>
        let __value = __binding::Own::new(#name).own();
        #variable.offer(__binding::Capability::of(&__value).equality(), __value);
    }
}

/// The user's `if` or `match`, with `results` in place of the children.
fn test(rewriter: &mut Rewriter, choice: &Choice, results: &[TokenStream]) -> TokenStream {
    let keyword = &choice.keyword;
    let patterns: Vec<_> = choice.arms.iter().filter_map(|arm| arm.pattern.as_ref()).collect();
    let subject = choice.subject.as_ref().map(|subject| rewriter.scrutinee(subject, &patterns));
    let arms = choice.arms.iter().zip(results).map(|(Arm { pattern, condition, end, .. }, result)| {
        let condition = condition.as_ref().map(|condition| {
            let condition = rewriter.condition(pattern.as_ref(), condition);
            code_at!(keyword.span()=> if #condition)
        });
        match pattern {
            Some(pattern) => quote_spanned!(end.unwrap_or(choice.braces)=> #pattern #condition => { #result }),
            None => code!(#condition #result),
        }
    });
    match subject {
        Some(subject) => quote_spanned!(choice.braces=> #keyword #subject { #(#arms)* }),
        None => code!(#(#arms)else*),
    }
}
