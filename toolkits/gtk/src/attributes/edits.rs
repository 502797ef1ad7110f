//! Hearing of an edit before any listener does.

use std::cell::RefCell;
use std::rc::Rc;

use binding::Subscription;
use binding::toolkit::Changed;
use gtk::prelude::*;

use crate::signals::{all_of, subscription};

/// A `watch` for an attribute whose edits GTK reports through several signals.
///
/// Their order varies, and a layout may listen to any of them, so the first to come passes the edit on.
pub(super) fn first_of<V, T>(
    signals: &'static [&'static str],
    get: fn(&V) -> T,
) -> impl Fn(&V, Changed) -> Subscription
where
    V: ObjectType,
    T: PartialEq + 'static,
{
    move |view, changed| {
        let last_report = Rc::new(RefCell::new(None));
        let connect = |&signal: &&'static str| {
            let (last_report, changed) = (Rc::clone(&last_report), changed.clone());
            let weak = view.downgrade();
            let handler = view.connect_local(signal, false, move |_| {
                let value = get(&weak.upgrade()?);
                let is_repeat = matches!(
                    &*last_report.borrow(),
                    Some((by, reported)) if *by != signal && *reported == value
                );
                if !is_repeat {
                    last_report.replace(Some((signal, value)));
                    changed.notify();
                }
                // A switch asks whether the handler has dealt with the change.
                (signal == "state-set").then(|| false.to_value())
            });
            subscription(view, handler)
        };
        all_of(signals.iter().map(connect).collect::<Vec<_>>())
    }
}

/// A `watch` for an attribute that any of these signals may have changed.
pub(super) fn any_of<V: ObjectType>(
    signals: &'static [&'static str],
) -> impl Fn(&V, Changed) -> Subscription {
    move |view, changed| {
        let connect = |signal: &&str| {
            let changed = changed.clone();
            let handler = view.connect_local(signal, false, move |_| {
                changed.notify();
                None
            });
            subscription(view, handler)
        };
        all_of(signals.iter().map(connect).collect::<Vec<_>>())
    }
}
