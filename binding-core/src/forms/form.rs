//! The questions about a whole form.

use super::check::{Check, Verdict};
use super::nesting::{AnyModel, Reach, family};
use crate::observable::Model;
use crate::tasks::{RemoteTarget, until};
use crate::tracking::untracked;
use crate::two_way::{commit_edits, refused};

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
pub trait Form: Checked + RemoteTarget + Clone {
    /// Whether every rule has passed, and no field shows an edit that was refused.
    fn can_save(&self) -> bool {
        let family = family(self, Reach::Validated);
        all_pass(&family)
            && !(refused::is_any() && family.iter().any(|model| has_refused_edit(&**model)))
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
    fn submit_async(&self) -> impl Future<Output = bool> + use<Self> {
        self.submit();
        let model = self.clone();
        async move {
            // The user may edit again between the last answer and this task's turn.
            while model.is_pending() {
                let model = model.clone();
                until(move || !model.is_pending()).await;
            }
            model.submit()
        }
    }

    /// Makes the form look fresh: hides its errors until the next edit or submit, and wipes refused edits.
    fn hide_errors(&self) {
        for model in untracked(|| family(self, Reach::All)) {
            model.checks().iter().filter_map(Check::is_shown).for_each(|shown| shown.set(false));
            model.each_property(&mut |source| refused::give_up(source.key()));
            refused::give_up(model.unobserved().key());
        }
    }
}

impl<M: Checked + RemoteTarget + Clone> Form for M {}

/// `model.is_valid()`
pub fn is_valid(model: &impl Form) -> bool {
    all_pass(&family(model, Reach::Validated))
}

fn all_pass(family: &[Box<dyn AnyModel>]) -> bool {
    verdicts(family).iter().all(|verdict| matches!(verdict, Verdict::Passed | Verdict::Exempt))
}

/// Asking is what starts a rule. So all are asked, and those that take time take it side by side.
fn verdicts(family: &[Box<dyn AnyModel>]) -> Vec<Verdict> {
    family.iter().flat_map(|model| model.checks()).map(Check::verdict).collect()
}

fn has_refused_edit(model: &dyn AnyModel) -> bool {
    // A getter may read nothing but skipped fields.
    let mut is_refused = refused::reason(model.unobserved().key()).is_some();
    if model.checks().is_empty() {
        model.each_property(&mut |source| is_refused |= refused::reason(source.key()).is_some());
    }
    is_refused || model.checks().iter().any(|check| check.refusal().is_some())
}
