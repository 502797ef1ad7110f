//! "Why did this update?" Without the `tracing` feature, all of this is empty.

use std::panic::Location;

use crate::property_id::PropertyId;

/// What a source is to the user.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Label {
    Other,
    Property(&'static str, PropertyId),
    Variable(&'static str),
    MadeAt(&'static Location<'static>),
}

#[cfg(not(feature = "tracing"))]
mod switch {
    use super::Label;
    use crate::graph::edges::SourceId;
    use crate::graph::queue::NodeId;

    pub struct Labelled;

    impl Labelled {
        pub const fn new() -> Self {
            Self
        }

        #[inline]
        pub(crate) fn set(&self, _: Label) {}

        #[inline]
        pub(crate) fn get(&self) -> Label {
            Label::Other
        }
    }

    #[inline]
    pub(crate) fn note_write(_: SourceId, _: Label) {}

    #[inline]
    pub(crate) fn forget_causes(_: NodeId) {}

    #[inline]
    pub(crate) fn take_causes(_: NodeId, _: u32) {}

    #[inline]
    pub(crate) fn report_evaluation(_: NodeId, _: u32) {}
}

#[cfg(feature = "tracing")]
mod switch {
    use std::cell::{Cell, RefCell};
    use std::collections::BTreeMap;

    use super::Label;
    use crate::graph::Slots;
    use crate::graph::edges::{Reader, SourceId};
    use crate::graph::queue::NodeId;
    use crate::graph::thread::with_graph;

    pub struct Labelled(Cell<Label>);

    impl Labelled {
        pub const fn new() -> Self {
            Self(Cell::new(Label::Other))
        }

        pub(crate) fn set(&self, label: Label) {
            self.0.set(label);
        }

        pub(crate) fn get(&self) -> Label {
            self.0.get()
        }
    }

    thread_local! {
        /// For each node, what was written since its slots last ran.
        static CAUSES: RefCell<BTreeMap<NodeId, Vec<(Label, Slots)>>> = const { RefCell::new(BTreeMap::new()) };
    }

    /// Notes `label` for the slots that read `source`, also through derived values.
    pub(crate) fn note_write(source: SourceId, label: Label) {
        if !tracing::enabled!(target: "binding", tracing::Level::DEBUG) {
            return;
        }
        let readers: Vec<_> = with_graph(|graph| graph.downstream(source).collect());
        _ = CAUSES.try_with(|causes| {
            for reader in readers {
                let Reader::Slots(node, slots) = reader else { continue };
                let mut causes = causes.borrow_mut();
                let causes = causes.entry(node).or_default();
                match causes.iter_mut().find(|(known, _)| *known == label) {
                    Some((_, known)) => *known |= slots,
                    None => causes.push((label, slots)),
                }
            }
        });
    }

    pub(crate) fn forget_causes(node: NodeId) {
        _ = CAUSES.try_with(|causes| causes.borrow_mut().remove(&node));
    }

    /// Names what was written since the slot last ran or turned out to be clean, and forgets that.
    pub(crate) fn take_causes(node: NodeId, slot: u32) -> Vec<String> {
        let mut names = Vec::new();
        _ = CAUSES.try_with(|causes| {
            let mut causes = causes.borrow_mut();
            let Some(causes) = causes.get_mut(&node) else { return };
            causes.retain_mut(|(label, slots)| {
                names.extend(slots.contains(slot).then(|| label.text()));
                *slots -= Slots::only(slot);
                !slots.is_empty()
            });
        });
        names
    }

    pub(crate) fn report_evaluation(node: NodeId, slot: u32) {
        if !tracing::enabled!(target: "binding", tracing::Level::DEBUG) {
            return;
        }
        let Some(job) = with_graph(|graph| graph.nodes.entries[node].job()) else { return };
        let (place, names) = (job.site().location(slot), take_causes(node, slot));
        let cause =
            if names.is_empty() { "inflated or invalidated".to_owned() } else { names.join(", ") };
        tracing::debug!(target: "binding", attribute = place.attribute, file = place.file, line = place.line, cause, "evaluate");
    }

    impl Label {
        fn text(self) -> String {
            match self {
                Self::Other => "the layout itself".to_owned(),
                Self::Property(model, id) => format!("{model}.{id}"),
                Self::Variable(name) => name.to_owned(),
                Self::MadeAt(place) => {
                    format!("the observable from {}:{}", place.file(), place.line())
                }
            }
        }
    }
}

pub(super) use switch::{Labelled, forget_causes, note_write, report_evaluation, take_causes};
