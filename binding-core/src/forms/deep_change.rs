//! Hearing of changes anywhere within a model.

use super::form::Form;
use super::nesting::{Reach, family};
use crate::graph::{ItemReaders, Source, effect};
use crate::subscription::Subscription;
use crate::tracking::untracked;
use crate::unwinding::HeldPanic;

/// Calls `listener` in each frame before which `model`, or a model in its `nested` fields, has changed.
///
/// Many writes make one call, so the listener never sees half a change. It is lent the model, and need not
/// hold it. Models that join later are heard too, and those that have left are not. Nor are the
/// listener's own writes.
///
/// ```
/// use binding::prelude::*;
///
/// #[derive(Bindable, Default)]
/// struct Stop { town: String }
///
/// #[derive(Bindable)]
/// struct Trip {
///     #[bindable(list, nested)]
///     stops: Vec<StopModel>,
/// }
///
/// let (stop, saves) = (StopModel::default(), ObservableField::new(0));
/// let trip = Trip { stops: vec![stop.clone()] }.into_model();
/// let count = saves.clone();
/// let _autosave = binding::on_deep_change(&trip, move |_trip| count.update(|count| *count += 1));
///
/// stop.town.set("Bern".into());
/// binding::frame::run();
/// assert_eq!(saves.get(), 1);
/// ```
pub fn on_deep_change<M: Form>(model: &M, listener: impl Fn(&M) + 'static) -> Subscription {
    // A slot would be marked again by the listener's writes. This reader is clean after each of its runs.
    let (weak, group) = (model.__downgrade(), ItemReaders::new());
    let reader = group.add(0);
    reader.run(|| track_family(model));
    let watcher = effect(move || {
        group.track();
        if !group.take_stale().is_empty()
            && let Some(model) = weak()
        {
            let mut panic = HeldPanic::default();
            panic.attempt(|| untracked(|| listener(&model)));
            reader.run(|| track_family(&model));
            panic.resume();
        }
    });
    watcher.run_now();
    model.__state().keep(watcher)
}

fn track_family(model: &impl Form) {
    for member in family(model, Reach::All) {
        member.each_property(&mut Source::track);
        member.unobserved().track();
    }
}
