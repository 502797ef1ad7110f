//! What is known about one field of a form.

use std::fmt;
use std::rc::Rc;

use once_cell::unsync::OnceCell;

use super::marks::Marks;
use super::nesting::Found;
use crate::graph::SourceKey;
use crate::observable::{LiveData, Property};
use crate::two_way::unsettled;

/// What is wrong with one field of a form, and whether the user should see that yet.
///
/// A model with a `validate` or a `nested` field has one for each property, as `model.checks().name`.
/// A layout follows all of its answers. Clones are the same check, and are equal by identity.
///
/// ```
/// use binding::Form;
/// use binding::prelude::*;
///
/// #[derive(Bindable, Default)]
/// struct Guest {
///     #[bindable(validate = |name| if name.is_empty() { Err("Enter a name") } else { Ok(()) })]
///     name: String,
/// }
///
/// let guest = GuestModel::default();
/// let name = &guest.checks().name;
/// assert_eq!((name.error().as_deref(), name.shown_error()), (Some("Enter a name"), None));
///
/// guest.submit();
/// assert_eq!(name.shown_error().as_deref(), Some("Enter a name"));
/// ```
#[derive(Clone)]
pub struct Check(pub(super) Rc<Parts>);

#[derive(Default)]
pub(super) struct Parts {
    /// A skipped field has none.
    pub property: Option<CheckedProperty>,
    /// The last of the field's rules, each of which passes on what the one before it has found.
    pub verdict: Option<LiveData<Verdict>>,
    pub nested: Option<Box<ListModels>>,
    /// A lenient draft fills this, before any rule has run.
    pub is_excused: Rc<OnceCell<Box<IsExcused>>>,
}

/// Says whether a field's value passes the rules on that value alone, whatever they would say.
type IsExcused = dyn Fn() -> bool;

/// Lists the models that a field holds now.
type ListModels = dyn Fn(&mut Found);

pub(super) struct CheckedProperty {
    pub source: SourceKey,
    /// Which of the model's fields show their errors.
    pub shown: Marks,
    pub index: usize,
}

/// What a field's rules say of its value.
#[derive(Clone, PartialEq)]
pub enum Verdict {
    /// No rule objects.
    Passed,
    /// The field's `validate_if` does not hold, so nothing about it counts.
    Exempt,
    /// A rule that takes time has not answered yet.
    Pending,
    /// A rule objects, with this message.
    Broken(String),
}

impl Check {
    /// What is wrong with the field: why its edit is refused, or else the message of its first broken rule.
    pub fn error(&self) -> Option<String> {
        self.refusal().or_else(|| self.__broken_rule())
    }

    /// The [`error`](Self::error), once the user has edited the field or submitted the form.
    pub fn shown_error(&self) -> Option<String> {
        let is_shown = self.is_shown().is_some_and(Property::get);
        if is_shown { self.error() } else { self.refusal() }
    }

    /// Whether a `validate_async` rule has yet to answer for the present value.
    pub fn is_pending(&self) -> bool {
        self.verdict() == Verdict::Pending
    }

    /// Shows the field's errors from now on, as after an edit. Call it where a listener writes the field.
    pub fn show_error(&self) {
        self.0.property.iter().for_each(|property| property.shown.set(property.index, true));
    }

    /// The message of the first broken rule, which is what `errors()` lists.
    #[doc(hidden)]
    pub fn __broken_rule(&self) -> Option<String> {
        match self.verdict() {
            Verdict::Broken(message) => Some(message),
            Verdict::Passed | Verdict::Exempt | Verdict::Pending => None,
        }
    }

    /// A rule may ask about the whole form, and so about itself. It then counts as passed.
    pub(super) fn verdict(&self) -> Verdict {
        let verdict = self.0.verdict.as_ref().and_then(|verdict| verdict.try_get().ok());
        verdict.unwrap_or(Verdict::Passed)
    }

    pub(super) fn refusal(&self) -> Option<String> {
        let reason = unsettled::refusal(self.0.property.as_ref()?.source)?;
        (self.verdict() != Verdict::Exempt).then_some(reason)
    }

    pub(super) fn hide_error(&self) {
        self.0.property.iter().for_each(|property| property.shown.set(property.index, false));
    }

    /// A number that grows with each edit, submit and reset of the field's model.
    pub(super) fn events(&self) -> u64 {
        self.0.property.as_ref().map_or(0, |property| property.shown.times_set())
    }

    fn is_shown(&self) -> Option<&Property<bool>> {
        self.0.property.as_ref().map(|property| property.shown.flag(property.index))
    }
}

/// The check of no field, which never has an error. It suits a component's variable that may be left out.
impl Default for Check {
    fn default() -> Self {
        Self(Rc::default())
    }
}

impl PartialEq for Check {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Check {}

impl fmt::Debug for Check {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut output = f.debug_struct("Check");
        output.field("error", &self.error()).field("is_pending", &self.is_pending()).finish()
    }
}
