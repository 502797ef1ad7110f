//! Giving a field its rules.
//!
//! Each rule is a derived value, so it runs only when it is asked for and what it read has changed.

use std::fmt::Display;
use std::rc::Rc;

use super::check::{Parts, Verdict};
use super::nesting::Holds;
use crate::observable::{LiveData, ObservableField};
use crate::tasks::TaskScope;

/// The way back to the model, which its own rules must not keep alive.
pub(super) type WeakModel<M> = Rc<dyn Fn() -> Option<M>>;

/// Builds the check of one field of the model `M`.
pub struct FieldRules<'a, M> {
    pub(super) model: &'a WeakModel<M>,
    pub(super) parts: &'a mut Parts,
}

/// What a rule is given.
#[derive(Clone, Copy, PartialEq)]
pub enum Judged {
    /// The field's value alone.
    Value,
    /// The model too, so it may break though the field is unchanged.
    Model,
}

/// One call of a rule that takes time.
struct Inquiry {
    /// Each call has its own, so an old answer has no way to overwrite a newer one.
    answer: ObservableField<Verdict>,
    /// Cancels the call when a newer one takes its place.
    tasks: TaskScope,
}

impl Inquiry {
    fn new(answer: Verdict) -> Self {
        Self { answer: ObservableField::new(answer), tasks: TaskScope::new() }
    }
}

impl<M: 'static> FieldRules<'_, M> {
    /// `validate_if`, which comes before the rules.
    #[track_caller]
    pub fn only_if(self, condition: fn(&M) -> bool) -> Self {
        self.rule(
            Judged::Model,
            move |model| if condition(model) { Verdict::Passed } else { Verdict::Exempt },
        )
    }

    /// Adds a rule, which runs only if those before it have passed.
    #[track_caller]
    pub fn rule(self, judged: Judged, rule: impl Fn(&M) -> Verdict + 'static) -> Self {
        let turn = self.next_turn(judged);
        self.parts.verdict = Some(LiveData::computed(move || match turn() {
            Ok(model) => rule(&model),
            Err(verdict) => verdict,
        }));
        self
    }

    /// Adds a rule that takes time. What `ask` reads before it gives its future is followed.
    #[track_caller]
    pub fn slow_rule<F>(self, judged: Judged, ask: fn(&M) -> F) -> Self
    where
        F: Future<Output: RuleResult> + 'static,
    {
        let (turn, caller) = (self.next_turn(judged), std::panic::Location::caller());
        let inquiry = LiveData::computed_always(move || {
            let model = match turn() {
                Ok(model) => model,
                Err(verdict) => return Inquiry::new(verdict),
            };
            // The message is worded inside the future, where reads are not followed.
            #[cfg(feature = "resources")]
            crate::resources::track_languages();
            let (inquiry, future) = (Inquiry::new(Verdict::Pending), ask(&model));
            let answer = inquiry.answer.clone();
            inquiry.tasks.spawn_from(caller, async move { answer.set(judge(future.await)) });
            inquiry
        });
        self.parts.verdict = Some(inquiry.map(|inquiry| inquiry.answer.get()));
        self
    }

    /// `nested`
    pub fn nested<F: Holds + 'static>(self, field: fn(&M) -> &F) -> Self {
        let model = Rc::clone(self.model);
        self.parts.nested = Some(Box::new(move |found| {
            model().into_iter().for_each(|model| field(&model).list_models(found));
        }));
        self
    }

    /// Gives a closure that the next rule starts with. Its result is the model if that rule has to
    /// run, or else the verdict to pass on.
    fn next_turn(&self, judged: Judged) -> impl Fn() -> Result<M, Verdict> + use<M> {
        let (model, before) = (Rc::clone(self.model), self.parts.verdict.clone());
        let excuse = Rc::clone(&self.parts.is_excused);
        let is_excused =
            move || judged == Judged::Value && excuse.get().is_some_and(|holds| holds());
        move || match before.as_ref().and_then(|before| before.try_get().ok()) {
            None | Some(Verdict::Passed) if is_excused() => Err(Verdict::Passed),
            None | Some(Verdict::Passed) => model().ok_or(Verdict::Passed),
            Some(verdict) => Err(verdict),
        }
    }
}

/// What a rule gives.
#[diagnostic::on_unimplemented(
    message = "a rule must give a `Result<(), impl Display>`, but this one gives `{Self}`",
    label = "expected `Ok(())`, or an `Err` with the message",
    note = "a rule that gives a future goes in `validate_async`"
)]
pub trait RuleResult {
    /// What it says of the value.
    fn into_verdict(self) -> Verdict;
}

#[diagnostic::do_not_recommend]
impl<E: Display> RuleResult for Result<(), E> {
    fn into_verdict(self) -> Verdict {
        self.map_or_else(|error| Verdict::Broken(error.to_string()), |()| Verdict::Passed)
    }
}

/// Words a rule's result.
pub fn judge(result: impl RuleResult) -> Verdict {
    result.into_verdict()
}

/// Calls a rule that is written as a closure, which learns its parameter's type this way.
pub fn call<V, R>(value: V, rule: impl FnOnce(V) -> R) -> R {
    rule(value)
}

/// Calls a rule that is written as a closure of the value and the model.
pub fn call_with<V, M, R>(value: V, model: M, rule: impl FnOnce(V, M) -> R) -> R {
    rule(value, model)
}
