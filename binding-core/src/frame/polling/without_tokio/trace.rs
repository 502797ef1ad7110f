//! Telling from a backtrace whether tokio's budget called a waker.

use std::backtrace::Backtrace;

/// Only a spent budget wakes from these. An optimised build has inlined them.
const BUDGET_FUNCTIONS: [&str; 2] = ["coop::register_waker", "coop::poll_proceed"];

/// The modules whose futures spend budget. Those that only wrap another future, such as `timeout`,
/// are left out, since a yield of that future may have been inlined into them.
const SPENDING_MODULES: [&str; 8] = [
    "tokio::io::",
    "tokio::net::",
    "tokio::process::",
    "tokio::runtime::io::",
    "tokio::runtime::task::join::",
    "tokio::sync::",
    "tokio::task::coop::Coop",
    "tokio::time::sleep::",
];

/// What lies between the function that wakes and the capture.
const PLUMBING: [&str; 5] =
    ["binding_core::", "alloc::", "core::", "std::", "tokio::runtime::context::"];

/// A spent budget wakes by reference. A channel that has a value wakes by value.
#[derive(Clone, Copy, PartialEq)]
pub enum WakeKind {
    ByReference,
    ByValue,
}

/// The stack at the call of a waker.
pub struct WakeTrace {
    kind: WakeKind,
    stack: Backtrace,
}

impl WakeTrace {
    pub fn capture(kind: WakeKind) -> Self {
        Self { kind, stack: Backtrace::force_capture() }
    }

    /// It says no if the program has no symbols.
    pub fn is_from_tokio_budget(&self) -> bool {
        shows_budget(&self.stack.to_string(), self.kind)
    }
}

fn shows_budget(stack: &str, kind: WakeKind) -> bool {
    let is_in = |function: &str, modules: &[&str]| modules.iter().any(|m| function.starts_with(m));
    let is_budget = |function: &str| {
        function.starts_with("tokio::") && BUDGET_FUNCTIONS.iter().any(|it| function.contains(it))
    };
    let caller = functions(stack).find(|function| !is_in(function, &PLUMBING));
    functions(stack).any(is_budget)
        || kind == WakeKind::ByReference && caller.is_some_and(|it| is_in(it, &SPENDING_MODULES))
}

/// The functions' paths, innermost first. A line is `3: <a::B as c::D>::e`, or `at file:line`.
fn functions(stack: &str) -> impl Iterator<Item = &str> {
    let is_prefix = |c: char| c.is_ascii_digit() || matches!(c, ':' | ' ' | '<');
    let lines = stack.lines().map(move |line| line.trim_start_matches(is_prefix));
    lines.filter(|line| !line.starts_with("at "))
}

#[cfg(test)]
mod tests {
    use super::WakeKind::{ByReference, ByValue};
    use super::*;

    /// The stack of an optimised build, in which `caller` calls the waker.
    fn stack(caller: &str) -> String {
        format!(
            "   0: binding_core::tasks::Shared::receive\n      at ./relay.rs:1:1\n   1: {caller}\n   \
             2: app::main::{{{{closure}}}}\n   3: tokio::runtime::park::CachedParkThread::block_on\n"
        )
    }

    #[test]
    fn an_optimised_stack_is_judged_by_the_function_that_calls_the_waker() {
        for (caller, kind, is_budget) in [
            ("tokio::sync::mpsc::chan::Rx<T,S>::recv", ByReference, true),
            ("<tokio::task::coop::Coop<F> as core::future::Future>::poll", ByReference, true),
            ("tokio::sync::task::atomic_waker::AtomicWaker::wake", ByValue, false),
            (
                "<tokio::time::timeout::Timeout<T> as core::future::Future>::poll",
                ByReference,
                false,
            ),
            ("<app::Yield<tokio::sync::Notify> as core::future::Future>::poll", ByReference, false),
            ("<unknown>", ByReference, false),
        ] {
            assert_eq!(shows_budget(&stack(caller), kind), is_budget, "{caller}");
        }
    }
}
