//! Making an action known under its name, and giving it its keys.

use std::collections::HashMap;

use binding::Subscription;
use gtk::prelude::*;
use gtk::{Widget, gio, glib};

use crate::attachments::{Attachment, follow_window};
use crate::side_table::{SideTable, with_value};
use crate::signals::all_of;

/// The prefix of actions that the layout has not named.
pub(super) const UNNAMED: &str = "binding";

thread_local! {
    /// The groups that this crate has given a widget, by prefix.
    static GROUPS: SideTable<HashMap<String, gio::SimpleActionGroup>> = SideTable::default();
}

/// An action, with all that says how it is reached.
#[derive(Clone)]
pub(super) struct Registration {
    pub prefix: String,
    pub action: gio::SimpleAction,
    pub trigger: Option<gtk::ShortcutTrigger>,
    /// The parameter with which the keys activate it.
    pub target: Option<glib::Variant>,
}

impl Attachment for Registration {
    fn attach(&self, host: &Widget) -> Subscription {
        if !["app", "win", UNNAMED].contains(&self.prefix.as_str()) {
            return self.register(host);
        }
        let this = self.clone();
        follow_window(host, move |host, window| {
            this.register(window.as_ref().map_or(host, Cast::upcast_ref))
        })
    }
}

/// An app's own action belongs to the window.
impl Attachment for gio::SimpleAction {
    fn attach(&self, host: &Widget) -> Subscription {
        let (prefix, action) = ("win".into(), self.clone());
        Registration { prefix, action, trigger: None, target: None }.attach(host)
    }
}

impl Registration {
    /// Makes the action and its keys work in `scope` and all that is within it.
    fn register(&self, scope: &Widget) -> Subscription {
        let (map, action) = (self.map(scope), self.action.clone());
        let name = action.name();
        map.add_action(&action);
        let map = map.downgrade();
        let listed = Subscription::new(move || {
            // Another action of this name may have taken its place.
            let is_ours = |map: &gio::ActionMap| {
                map.lookup_action(&name).is_some_and(|listed| listed == action)
            };
            map.upgrade().filter(is_ours).iter().for_each(|map| map.remove_action(&name));
        });
        all_of((self.keys().map(|keys| keys.attach(scope)), listed))
    }

    fn map(&self, scope: &Widget) -> gio::ActionMap {
        let existing = match self.prefix.as_str() {
            "win" => scope.dynamic_cast_ref::<gio::ActionMap>().cloned(),
            "app" => {
                let own = scope.downcast_ref::<gtk::Window>().and_then(GtkWindowExt::application);
                own.map(Cast::upcast).or_else(gio::Application::default).map(Cast::upcast)
            }
            _ => None,
        };
        existing.unwrap_or_else(|| {
            let known = with_value(&GROUPS, scope, |groups| groups.get(&self.prefix).cloned());
            known.unwrap_or_else(|| self.new_group(scope)).upcast()
        })
    }

    fn new_group(&self, scope: &Widget) -> gio::SimpleActionGroup {
        let group = gio::SimpleActionGroup::new();
        with_value(&GROUPS, scope, |groups| groups.insert(self.prefix.clone(), group.clone()));
        scope.insert_action_group(&self.prefix, Some(&group));
        group
    }

    fn keys(&self) -> Option<gtk::EventController> {
        let action = gtk::NamedAction::new(&format!("{}.{}", self.prefix, self.action.name()));
        let shortcut = gtk::Shortcut::new(Some(self.trigger.clone()?), Some(action));
        shortcut.set_arguments(self.target.as_ref());
        let controller = gtk::ShortcutController::new();
        controller.add_shortcut(shortcut);
        Some(controller.upcast())
    }
}
