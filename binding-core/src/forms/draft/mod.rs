//! Drafts: deep copies whose changes can be given to the original, or thrown away.
//!
//! Each model in a draft is one of a *pair*, with its original. Both a commit and a revert are a *pass*
//! through the pairs, which carries values from one side to the other and swaps the nested handles in them.

mod field;
mod pair;
mod pass;
mod remap;

use std::cell::{Cell, RefCell};
use std::fmt;
use std::ops::Deref;
use std::rc::Rc;

pub use field::{EachField, nested_field, plain_field, skipped_field};
pub use pass::Mapper;
pub use remap::Remap;

use self::pass::{Pairs, Pass, Side, Strictness};
use super::form::{Form, has_edit};
use super::nesting::{Found, Holds};
use crate::graph::Source;
use crate::raised::Raised;
use crate::tracking::untracked;
use crate::two_way::{commit_edits, unsettled};

/// A model that a [`Draft`] can copy.
///
/// `#[bindable(draft)]` implements it. It is not for implementing by hand, but a generic function or struct
/// may need it as a bound.
///
/// ```
/// use binding::{Draft, Draftable};
///
/// fn try_out<M: Draftable>(model: &M, change: impl Fn(&M)) -> bool {
///     let draft = Draft::new(model);
///     change(&draft);
///     draft.is_changed()
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "a draft cannot copy a `{Self}`",
    label = "expected the handle of a struct with `#[bindable(draft)]`"
)]
pub trait Draftable: Form {
    /// Another model, with clones of the fields.
    #[doc(hidden)]
    fn __shallow_copy(&self) -> Self;

    /// Another model, for the other side of a pair. A skipped field cannot be written later, so the
    /// models that are nested in one are swapped here.
    #[doc(hidden)]
    fn __counterpart(&self, _: &mut Mapper) -> Self {
        self.__shallow_copy()
    }

    /// Calls `each` with the properties in field order, and then with the skipped fields that are nested.
    #[doc(hidden)]
    fn __draft_fields(each: EachField<'_, Self>);
}

/// A deep copy of a model, to be edited and then committed or thrown away.
///
/// It derefs to the copy. The models in `nested` fields are copied too, and any other field is cloned.
/// Clones of a draft are the same draft, and are equal by identity.
///
/// ```
/// use binding::Draft;
/// use binding::prelude::*;
///
/// #[derive(Bindable)]
/// #[bindable(draft)]
/// struct Note { text: String }
///
/// let note = Note { text: "Milk".into() }.into_model();
/// let draft = Draft::new(&note);
/// draft.text.set("Eggs".into());
/// assert!(draft.is_changed() && note.text.get() == "Milk");
///
/// draft.commit();
/// assert!(!draft.is_changed() && note.text.get() == "Eggs");
/// ```
pub struct Draft<M>(Rc<Shared<M>>);

struct Shared<M> {
    original: M,
    copy: M,
    strictness: Strictness,
    pairs: RefCell<Pairs>,
    /// Notifies when there are other pairs.
    pairs_changed: Source,
    is_committing: Cell<bool>,
}

impl<M: Draftable> Draft<M> {
    /// Copies `original` as it is now.
    pub fn new(original: &M) -> Self {
        Self::with(original, Strictness::Strict)
    }

    /// Like [`new`](Self::new), but a field passes its `validate` and `validate_async` rules for as long as it is unchanged.
    ///
    /// That suits a stored record: its name is not "taken" by itself, and an old value need not be mended to change
    /// the rest. Rules that take the model still hold, since another field's change can break them.
    pub fn lenient(original: &M) -> Self {
        Self::with(original, Strictness::Lenient)
    }

    fn with(original: &M, strictness: Strictness) -> Self {
        untracked(|| {
            let (copy, pass) = Pass::plan(original, Side::Copy, Pairs::default(), strictness);
            let (original, pairs) = (original.clone(), RefCell::new(pass.reached_pairs()));
            pass.run();
            let (pairs_changed, is_committing) = (Source::new(), Cell::new(false));
            Self(Rc::new(Shared {
                original,
                copy,
                strictness,
                pairs,
                pairs_changed,
                is_committing,
            }))
        })
    }

    /// The model that it is a draft of.
    pub fn original(&self) -> &M {
        &self.0.original
    }

    /// Whether any value in it differs from the one that it started with. A layout follows this.
    ///
    /// An edit that was refused, or that waits in a `late` field, is a change too. A value that cannot be
    /// compared, as in an `always` field, counts as changed once it is written.
    pub fn is_changed(&self) -> bool {
        self.0.pairs_changed.track();
        self.0.pairs.borrow().is_any_changed() || has_edit(&self.0.copy, unsettled::has_edit)
    }

    /// Starts again from the original as it is now, and [hides the errors](Form::hide_errors).
    ///
    /// The draft keeps its own handles, so a layout that shows it goes on doing so.
    pub fn revert(&self) {
        untracked(|| {
            self.carry(&self.0.original, Side::Copy);
            self.0.copy.hide_errors();
        });
    }

    /// Writes the fields that the draft has changed into the original's own handles, valid or not.
    ///
    /// That includes an edit that waits in a `late` field.
    ///
    /// All is written before any listener is called. A field that only the original has changed meanwhile
    /// stays, and the draft takes it over. Where both have changed a field, the draft's value wins. A
    /// model that is new in the draft is copied, so the draft can be edited further.
    pub fn commit(&self) {
        // A listener of the original may commit again, which has nothing left to write.
        let Some(_committing) = Raised::new(&self.0.is_committing) else { return };
        untracked(|| {
            commit_edits();
            self.carry(&self.0.copy, Side::Original);
            self.carry(&self.0.original, Side::Copy);
        });
    }

    fn carry(&self, from: &M, to: Side) {
        let known = self.0.pairs.borrow().clone();
        let (_, pass) = Pass::plan(from, to, known, self.0.strictness);
        // The original may still hold a model that the draft has let go of.
        let pairs = if to == Side::Original { pass.all_pairs() } else { pass.reached_pairs() };
        let _old = self.0.pairs.replace(pairs);
        self.0.pairs_changed.notify();
        pass.run();
    }
}

impl<M> Deref for Draft<M> {
    type Target = M;

    fn deref(&self) -> &M {
        &self.0.copy
    }
}

impl<M> Clone for Draft<M> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<M> PartialEq for Draft<M> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<M> Eq for Draft<M> {}

impl<M: fmt::Debug> fmt::Debug for Draft<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Draft").field(&self.0.copy).finish()
    }
}

/// A view model may nest the draft that it edits.
impl<M: Form> Holds for Draft<M> {
    fn list_models(&self, found: &mut Found) {
        self.0.copy.list_models(found);
    }
}
