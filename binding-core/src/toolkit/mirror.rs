//! Fields that stand for state which lives outside the framework.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::rc::Rc;

use super::{Changed, keep_with_expression};
use crate::observable::ObservableField;
use crate::subscription::Subscription;
use crate::tracking::untracked;
use crate::two_way::Alias;

/// A value that a toolkit or another library holds, such as an object's property. See [`mirror`].
pub trait ExternalValue<T>: 'static {
    /// Reads it. `None` leaves the field with the value that it has.
    fn get(&self) -> Option<T>;

    /// Writes it. The owner may store another value, or keep the old one.
    fn set(&self, value: T);

    /// Arranges for [`Changed::notify`] to be called after each change, until the result is dropped.
    fn watch(&self, changed: Changed) -> Subscription;

    /// Something that is equal for two of these exactly if they stand for the same state.
    ///
    /// It lets a refused edit stay on screen, although `<=>` evaluates its place again and again.
    fn identity(&self) -> impl Hash;
}

/// Makes a field that follows `external` and writes to it, both at once. Gives `None` if `external`
/// has no value to start with.
///
/// After a write the field has whatever `external` made of it. A change from outside is never written
/// back. The field owns `external`, and one that an expression makes is
/// [kept with it](keep_with_expression), so a layout can call this in place.
///
/// ```
/// use binding::Subscription;
/// use binding::toolkit::{Changed, ExternalValue, Listeners, mirror};
/// use std::{cell::Cell, hash::Hash, rc::Rc};
///
/// #[derive(Clone, Default)]
/// struct Volume(Rc<(Cell<u8>, Listeners<dyn Fn()>)>);
///
/// impl ExternalValue<u8> for Volume {
///     fn get(&self) -> Option<u8> { Some(self.0.0.get()) }
///     fn set(&self, volume: u8) {
///         self.0.0.set(volume.min(10));
///         self.0.1.for_each(|listener| listener());
///     }
///     fn watch(&self, changed: Changed) -> Subscription { self.0.1.add(Rc::new(move || changed.notify())) }
///     fn identity(&self) -> impl Hash { Rc::as_ptr(&self.0) }
/// }
///
/// let volume = Volume::default();
/// let field = mirror(volume.clone()).unwrap();
/// volume.set(3);
/// assert_eq!(field.get(), 3);
/// field.set(11);
/// assert_eq!((field.get(), volume.get()), (10, Some(10)));
/// ```
#[track_caller]
pub fn mirror<T>(external: impl ExternalValue<T>) -> Option<ObservableField<T>>
where
    T: Clone + PartialEq + 'static,
{
    let field = ObservableField::new(untracked(|| external.get())?);
    let identity = BuildHasherDefault::<DefaultHasher>::new().hash_one(external.identity());
    let alias = Alias::new(&*field.peek(), identity as usize);
    let (external, weak) = (Rc::new(external), Rc::downgrade(&field.0));

    // The field owns these closures, so they must not own the field.
    let reread = {
        let (external, weak) = (Rc::downgrade(&external), weak.clone());
        move || {
            let Some((external, field)) = external.upgrade().zip(weak.upgrade()) else { return };
            if let Some(value) = untracked(|| external.get()) {
                ObservableField(field).set_from_outside(value);
            }
        }
    };
    let watch = untracked(|| external.watch(Changed::of_mirror(reread.clone())));
    field.set_write_through(move || {
        let _owned_by_the_field = (&watch, &alias);
        let Some(field) = weak.upgrade().map(ObservableField) else { return };
        let value = field.peek().clone();
        untracked(|| external.set(value));
        // An owner that refuses a value reports no change.
        reread();
    });
    keep_with_expression(field.clone());
    Some(field)
}
