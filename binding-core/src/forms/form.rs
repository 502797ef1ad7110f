//! The questions about a whole form.

use super::check::{Check, Verdict};
use super::nesting::{AnyModel, Reach, family};
use crate::graph::SourceKey;
use crate::observable::Model;
use crate::tasks::{RemoteTarget, until};
use crate::tracking::untracked;
use crate::two_way::{commit_edits, unsettled};

/// A model's handle, as the forms see it.
pub trait Checked: Model {
    /// The checks of its fields, if it has a rule or a nested field.
    fn __checks(&self) -> &[Check]
    where
        Self: 'static,
    {
        &[]
    }
}

/// Lets any model be submitted as a form, together with the models in its `nested` fields.
///
/// Every model's handle implements it. A layout follows what its methods answer.
///
/// ```
/// use binding::Form;
/// use binding::prelude::*;
/// use binding_views::prelude::*;
///
/// #[derive(Bindable)]
/// struct Order {
///     #[bindable(validate = |count| if count % 2 == 0 { Ok(()) } else { Err("We sell pairs") })]
///     count: u8,
/// }
///
/// bind! {
///     struct OrderForm(order: OrderModel);
///     <EditText text<=>{order.count} />
/// }
///
/// let order = Order { count: 2 }.into_model();
/// let form = OrderForm::inflate(order.clone());
/// for (typed, can_save) in [("3", false), ("4", true), ("four", false)] {
///     form.root().perform_edit(typed);
///     assert_eq!(order.can_save(), can_save);
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a model's handle",
    label = "expected the handle of a `Bindable` struct, such as `UserModel`",
    note = "for the model in a `Draft`, write `&*draft`"
)]
pub trait Form: Checked + RemoteTarget + Clone {
    /// Whether every rule has passed, and no field shows an edit that was refused.
    fn can_save(&self) -> bool {
        let family = family(self, Reach::Validated);
        all_pass(&family)
            && !(unsettled::is_any() && family.iter().any(|model| has_refused_edit(&**model)))
    }

    /// Whether a `validate_async` rule has yet to answer.
    fn is_pending(&self) -> bool {
        verdicts(&family(self, Reach::Validated)).contains(&Verdict::Pending)
    }

    /// Commits the edit that a `late` field holds, shows all errors, and says whether the form
    /// [can be saved](Self::can_save). That is not so while a rule [is pending](Self::is_pending).
    fn submit(&self) -> bool {
        untracked(|| {
            commit_edits();
            for model in family(self, Reach::Validated) {
                model.checks().iter().for_each(Check::show_error);
            }
            self.can_save()
        })
    }

    /// [Submits](Self::submit) the form, but waits for the pending rules before it answers.
    ///
    /// The answer is for what was submitted. So it is `false` if meanwhile the user has edited the form or
    /// submitted it again, or its errors have been hidden, as by a draft's revert.
    fn submit_async(&self) -> impl Future<Output = bool> + use<Self> {
        self.submit();
        let (model, submitted) = (self.clone(), untracked(|| events(self)));
        async move {
            // A rule may start again between its answer and this task's turn.
            while model.is_pending() {
                let model = model.clone();
                until(move || !model.is_pending()).await;
            }
            let is_typing = has_edit(&model, unsettled::has_waiting_edit);
            events(&model) == submitted && !is_typing && model.can_save()
        }
    }

    /// Makes the form look fresh: hides its errors until the next edit or submit, and wipes the edits that
    /// were refused or still wait.
    fn hide_errors(&self) {
        for model in untracked(|| family(self, Reach::All)) {
            model.checks().iter().for_each(Check::hide_error);
            fields(&*model).into_iter().for_each(unsettled::give_up);
        }
    }
}

#[diagnostic::do_not_recommend]
impl<M: Checked + RemoteTarget + Clone> Form for M {}

/// `model.is_valid()`
pub fn is_valid(model: &impl Form) -> bool {
    all_pass(&family(model, Reach::Validated))
}

/// A count for each field of the form, which changes when the user or a submit does anything to it.
fn events(model: &impl Form) -> Vec<u64> {
    family(model, Reach::All).iter().flat_map(|model| model.checks()).map(Check::events).collect()
}

/// Whether `is_wanted` holds for a field of the form. It is asked only if some edit is unsettled.
pub(super) fn has_edit(model: &impl Form, is_wanted: fn(SourceKey) -> bool) -> bool {
    unsettled::is_any()
        && family(model, Reach::All).iter().flat_map(|model| fields(&**model)).any(is_wanted)
}

/// All that an edit of `model` can be meant for. A getter may read nothing but skipped fields.
fn fields(model: &dyn AnyModel) -> Vec<SourceKey> {
    let mut keys = vec![model.unobserved().key()];
    model.each_property(&mut |source| keys.push(source.key()));
    keys
}

fn all_pass(family: &[Box<dyn AnyModel>]) -> bool {
    verdicts(family).iter().all(|verdict| matches!(verdict, Verdict::Passed | Verdict::Exempt))
}

/// Asking is what starts a rule. So all are asked, and those that take time take it side by side.
fn verdicts(family: &[Box<dyn AnyModel>]) -> Vec<Verdict> {
    family.iter().flat_map(|model| model.checks()).map(Check::verdict).collect()
}

fn has_refused_edit(model: &dyn AnyModel) -> bool {
    let is_refused = |field| unsettled::refusal(field).is_some();
    match model.checks() {
        [] => fields(model).into_iter().any(is_refused),
        // A check knows whether its field is exempt.
        checks => {
            is_refused(model.unobserved().key()) || checks.iter().any(|it| it.refusal().is_some())
        }
    }
}
