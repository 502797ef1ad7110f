//! "Why did this update?" Without the `tracing` feature, all of this is empty.

use std::panic::Location;

use crate::PropertyId;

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
    pub(crate) fn note_write(_: u32, _: Label) {}

    #[inline]
    pub(crate) fn forget_causes(_: &crate::graph::Node) {}

    #[inline]
    pub(crate) fn evaluation(_: &crate::graph::Node, _: u32, _: Option<&crate::graph::Site>) {}
}

#[cfg(feature = "tracing")]
mod switch {
    use std::cell::{Cell, RefCell};
    use std::collections::BTreeMap;

    use super::Label;
    use crate::graph::{Node, Site, Slots, Standing, with};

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
        static CAUSES: RefCell<BTreeMap<u32, Vec<(Label, Slots)>>> = const { RefCell::new(BTreeMap::new()) };
    }

    /// Notes `label` for the slots that read `source`, also through derived values.
    pub(crate) fn note_write(source: u32, label: Label) {
        if !tracing::enabled!(target: "binding", tracing::Level::DEBUG) {
            return;
        }
        let mut readers = Vec::new();
        with(|graph| {
            let is_slot = |id| graph.nodes.get(id).is_some_and(|it| it.standing != Standing::Hook);
            let slots = graph.links.downstream(source).filter(|reader| is_slot(reader.id));
            readers.extend(slots.map(|reader| (reader.id, reader.slots)));
        });
        _ = CAUSES.try_with(|causes| {
            for (node, slots) in readers {
                let mut causes = causes.borrow_mut();
                let causes = causes.entry(node).or_default();
                match causes.iter_mut().find(|(known, _)| *known == label) {
                    Some((_, known)) => *known |= slots,
                    None => causes.push((label, slots)),
                }
            }
        });
    }

    pub(crate) fn forget_causes(node: &Node) {
        _ = CAUSES.try_with(|causes| causes.borrow_mut().remove(&node.0));
    }

    /// Takes a slot's causes, and reports them unless it turned out to have nothing to do.
    pub(crate) fn evaluation(node: &Node, slot: u32, site: Option<&Site>) {
        if !tracing::enabled!(target: "binding", tracing::Level::DEBUG) {
            return;
        }
        let mut names = Vec::new();
        _ = CAUSES.try_with(|causes| {
            let mut causes = causes.borrow_mut();
            let Some(causes) = causes.get_mut(&node.0) else { return };
            causes.retain_mut(|(label, slots)| {
                names.extend((*slots & 1 << slot != 0).then(|| label.text()));
                *slots &= !(1 << slot);
                *slots != 0
            });
        });
        let Some(place) = site.map(|site| site.location(slot)) else { return };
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

pub(super) use switch::{Labelled, note_write};
pub(crate) use switch::{evaluation, forget_causes};
