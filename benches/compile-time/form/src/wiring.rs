use binding::{PropertyId, Subscription};

use crate::FormModel;

/// The helper that anyone who wires views by hand soon writes.
///
/// It is not generic, so an attribute costs the hand-wired crate one closure and no more.
#[derive(Default)]
pub struct Wiring(Vec<Subscription>);

impl Wiring {
    /// Calls `update` now, and whenever one of the properties `reads` changes.
    pub fn watch(&mut self, form: &FormModel, reads: &'static [PropertyId], update: Box<dyn Fn()>) {
        update();
        self.keep(form.on_property_changed(move |id| {
            if id == PropertyId::ALL || reads.contains(&id) {
                update();
            }
        }));
    }

    pub fn keep(&mut self, subscription: Subscription) {
        self.0.push(subscription);
    }
}
