//! The tag for an action.

use std::cell::{Cell, RefCell};
use std::error::Error;
use std::fmt;
use std::rc::{Rc, Weak};
use std::sync::atomic::{AtomicU64, Ordering};

use binding::toolkit::{Listeners, TwoWay};
use binding::{Command, ObservableField, Subscription, untracked};
use gtk::glib::variant::FromVariant;
use gtk::glib::{self, Variant};
use gtk::prelude::*;
use gtk::{Widget, gio};

use super::entry::{Common, Entry, MenuEntry};
use super::registry::{Registration, UNNAMED};
use super::value::Value;
use crate::LOG_DOMAIN;
use crate::attachments::Attachment;
use crate::nul::until_nul;

/// Something that the user can do from a menu, a button or the keyboard.
///
/// As the child of any widget, it works throughout that widget's window. In a
/// [`Menu`](crate::Menu) it is also an item. It displays as its name, so a button takes its id as
/// `action_name`.
///
/// ```
/// use binding::prelude::*;
/// use binding_gtk::{Action, prelude::*};
///
/// bind! {
///     struct Zoom(level: u8 = 1);
///
///     <gtk::Box>
///         <Action id=zoom_in accelerator="<Control>plus" enabled={level < 9} on_activate={|| level += 1} />
///         <gtk::Button icon_name="zoom-in-symbolic" action_name={zoom_in} />
///     </gtk::Box>
/// }
/// ```
#[derive(Clone)]
pub struct Action(Rc<State>);

struct State {
    common: Common,
    /// The prefix and the name. Whatever displays the action follows them.
    name: ObservableField<(String, String)>,
    trigger: RefCell<Option<gtk::ShortcutTrigger>>,
    is_enabled: Cell<bool>,
    command: RefCell<Option<Command>>,
    value: RefCell<Value>,
    /// GIO fixes an action's name and types when it is made, so this is made again when they change.
    registered: RefCell<Option<(gio::SimpleAction, Subscription)>>,
    activations: Listeners<dyn Fn()>,
    edits: Listeners<dyn Fn()>,
}

impl Action {
    /// The name by which menus and buttons refer to it, which it needs only for those outside the
    /// layout.
    ///
    /// `win.save` or just `save` belongs to the window, and `app.quit` to the application. With any
    /// other prefix, it works only within its parent, so each row of a list can have a `row.delete`.
    pub fn set_name(&self, name: &str) {
        let (prefix, bare) = name.split_once('.').unwrap_or(("win", name));
        if ![prefix, bare]
            .iter()
            .all(|part| !part.contains('\0') && gio::Action::name_is_valid(part))
        {
            return glib::g_warning!(
                LOG_DOMAIN,
                "{name:?} is no name for an action; use ASCII letters, digits, `-` and `.`"
            );
        }
        self.0.name.set((prefix.into(), bare.into()));
        self.0.register();
    }

    /// The text of its item in a menu. An underscore marks a mnemonic, and two show as one.
    pub fn set_label(&self, label: &str) {
        self.0.common.set_label(label);
    }

    /// Its keys, as in `<Control>s`. Several are joined with `|`, and an empty text means none.
    pub fn set_accelerator(&self, keys: &str) {
        let parsed =
            (!keys.is_empty()).then(|| gtk::ShortcutTrigger::parse_string(until_nul(keys)));
        if let Some(None) = parsed {
            glib::g_warning!(LOG_DOMAIN, "{keys:?} is no accelerator; write it as in `<Control>s`");
        }
        self.0.trigger.replace(parsed.flatten());
        self.0.register();
    }

    /// Whether it can be activated. Its items and buttons are greyed out while it cannot.
    pub fn set_enabled(&self, is_enabled: bool) {
        self.0.is_enabled.set(is_enabled);
        untracked(|| self.0.show_enabled());
    }

    /// A command that has to be able to run, or the action is disabled. [`on_run`](Self::on_run)
    /// gives it its work.
    pub fn set_command(&self, command: Command) {
        self.0.command.replace(Some(command));
        self.0.show_enabled();
    }

    /// Its state. Each activation turns a `bool` over, and a menu shows a tick for it. Any other
    /// state is replaced by the `target` of the [`MenuItem`](crate::MenuItem) that is picked.
    pub fn set_state(&self, state: impl ToVariant) {
        self.0.set_value(Value::None.with_state(&state.to_variant()));
    }

    /// Whether it is the chosen one of several, for `chosen<=>{place with choice(value)}`. A menu
    /// shows a radio button for it.
    pub fn set_chosen(&self, is_chosen: bool) {
        self.0.set_value(Value::Choice(is_chosen));
    }

    /// The way back for `state<=>{..}`.
    pub fn two_way_state<T: FromVariant + ToVariant + Default + 'static>(&self) -> TwoWay<T> {
        // A layout sets no value that the action seems to have already.
        if self.0.value.borrow().state().is_none() {
            self.set_state(T::default());
        }
        let (read, watched) = (Rc::clone(&self.0), Rc::clone(&self.0));
        TwoWay::new(
            move || read.value.borrow().state().and_then(|state| state.get()).unwrap_or_default(),
            move |changed| watched.edits.add(Rc::new(move || changed.notify())),
        )
    }

    /// The way back for `chosen<=>{..}`.
    pub fn two_way_chosen(&self) -> TwoWay<bool> {
        if !matches!(*self.0.value.borrow(), Value::Choice(_)) {
            self.set_chosen(false);
        }
        self.two_way_state()
    }

    /// Calls `listener` at each activation, after any state has changed.
    pub fn on_activate(&self, listener: impl Fn() + 'static) -> Subscription {
        self.0.activations.add(Rc::new(listener))
    }

    /// Runs `work` through the action's [`command`](Self::set_command) at each activation. The
    /// action is disabled meanwhile, and the command keeps any error.
    pub fn on_run<F>(&self, work: impl Fn() -> F + 'static) -> Subscription
    where
        F: Future<Output = Result<(), Box<dyn Error>>> + 'static,
    {
        let state = Rc::downgrade(&self.0);
        self.on_activate(move || {
            match state.upgrade().and_then(|state| state.command.borrow().clone()) {
                Some(command) if command.can_run() => _ = command.run(work()),
                Some(_) => {}
                None => glib::g_warning!(LOG_DOMAIN, "an action with `on_run` needs a `command`"),
            }
        })
    }

    /// Activates it as its item or its keys would, unless it is disabled or has no parent.
    pub fn activate(&self) {
        let target = self.0.value.borrow().target();
        self.0.action().iter().for_each(|action| action.activate(target.as_ref()));
    }

    pub(super) fn entry(&self) -> MenuEntry {
        MenuEntry(self.0.clone())
    }
}

impl State {
    fn action(&self) -> Option<gio::SimpleAction> {
        self.registered.borrow().as_ref().map(|(action, _)| action.clone())
    }

    fn show_enabled(&self) {
        let can_run = self.command.borrow().as_ref().is_none_or(Command::can_run);
        self.action().iter().for_each(|it| it.set_enabled(self.is_enabled.get() && can_run));
    }

    fn set_value(self: &Rc<Self>, value: Value) {
        let (state, parameter) = (value.state(), value.parameter_type());
        let old = self.value.replace(value);
        match (self.action(), state) {
            _ if old.state().is_none() || old.parameter_type() != parameter => self.register(),
            (Some(action), Some(state)) => action.set_state(&state),
            _ => {}
        }
    }

    /// Takes a state that the user has asked for.
    fn edit(self: &Rc<Self>, state: &Variant) {
        let value = self.value.borrow().with_state(state);
        self.set_value(value);
        self.edits.for_each(|watcher| watcher());
    }

    fn activate(self: &Rc<Self>, parameter: Option<&Variant>) {
        let value = self.value.borrow().clone();
        match (value, parameter) {
            (Value::Flag(is_on), _) => self.edit(&(!is_on).to_variant()),
            (_, Some(parameter)) => self.edit(parameter),
            (_, None) => {}
        }
        self.activations.for_each(|listener| listener());
    }

    /// Gives the host a new GIO action in place of the earlier one.
    fn register(self: &Rc<Self>) {
        drop(self.registered.take());
        if let Some(host) = self.common.host.upgrade() {
            let ((prefix, name), value) =
                (untracked(|| self.name.get()), self.value.borrow().clone());
            let action = new_action(&name, &value, &Rc::downgrade(self));
            let (trigger, target) = (self.trigger.borrow().clone(), value.target());
            let listed =
                Registration { prefix, action: action.clone(), trigger, target }.attach(&host);
            self.registered.replace(Some((action, listed)));
            untracked(|| self.show_enabled());
        }
        self.common.changed();
    }
}

fn new_action(name: &str, value: &Value, owner: &Weak<State>) -> gio::SimpleAction {
    let action = match value.state() {
        Some(state) => {
            gio::SimpleAction::new_stateful(name, value.parameter_type().as_deref(), &state)
        }
        None => gio::SimpleAction::new(name, None),
    };
    let (activated, edited) = (owner.clone(), owner.clone());
    action.connect_activate(move |_, parameter| {
        activated.upgrade().iter().for_each(|owner| owner.activate(parameter));
    });
    action.connect_change_state(move |_, state| {
        edited.upgrade().zip(state).iter().for_each(|(owner, state)| owner.edit(state));
    });
    action
}

impl Entry for State {
    fn common(&self) -> &Common {
        &self.common
    }

    fn describe(&self, item: &gio::MenuItem) {
        let name = untracked(|| self.name.with(|(prefix, name)| format!("{prefix}.{name}")));
        item.set_action_and_target_value(Some(&name), self.value.borrow().target().as_ref());
    }

    fn follow_host(self: Rc<Self>) {
        self.register();
    }
}

impl Attachment for Action {
    fn attach(&self, host: &Widget) -> Subscription {
        self.entry().lend_to(host)
    }
}

impl Default for Action {
    fn default() -> Self {
        static COUNT: AtomicU64 = AtomicU64::new(0);
        let number = COUNT.fetch_add(1, Ordering::Relaxed);
        Self(Rc::new(State {
            common: Common::default(),
            name: ObservableField::new((UNNAMED.into(), format!("action-{number}"))),
            trigger: RefCell::new(None),
            is_enabled: Cell::new(true),
            command: RefCell::new(None),
            value: RefCell::new(Value::None),
            registered: RefCell::new(None),
            activations: Listeners::new(),
            edits: Listeners::new(),
        }))
    }
}

impl fmt::Display for Action {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.name.with(|(prefix, name)| write!(f, "{prefix}.{name}"))
    }
}

impl fmt::Debug for Action {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Action").field(&untracked(|| self.to_string())).finish()
    }
}
