//! How a widget offers a menu.

use std::cell::RefCell;
use std::iter::successors;
use std::rc::Rc;

use binding::Subscription;
use gtk::glib::Propagation;
use gtk::prelude::*;
use gtk::{Widget, gdk, gio};

use crate::attachments::Attachment;
use crate::signals::all_of;

/// Lets the user open `model` from `host`, until the result is dropped.
pub(super) fn offer(model: &gio::Menu, host: &Widget) -> Subscription {
    // A label has a context menu only if its text can be selected.
    let properties = if host.is::<gtk::Label>() { &[][..] } else { &["menu-model", "extra-menu"] };
    let takes_menu = |name: &&&str| host.property_type(name) == Some(gio::MenuModel::static_type());
    let Some(&property) = properties.iter().find(takes_menu) else {
        return as_context_menu(model, host);
    };
    host.set_property(property, model);
    let (host, model) = (host.downgrade(), model.clone());
    Subscription::new(move || {
        let has_it = |host: &Widget| {
            host.property::<Option<gio::MenuModel>>(property).is_some_and(|its| its == model)
        };
        host.upgrade()
            .filter(has_it)
            .iter()
            .for_each(|it| it.set_property(property, gio::MenuModel::NONE));
    })
}

fn as_context_menu(model: &gio::Menu, host: &Widget) -> Subscription {
    // Each row of a list may have a menu, so the popover is made only when it is wanted.
    let (model, shown) = (model.clone(), RefCell::new(None));
    let open = Rc::new(move |host: &Widget, at: Option<(f64, f64)>| {
        let popover = gtk::PopoverMenu::from_model(Some(&model));
        popover.set_has_arrow(at.is_none());
        let point = at.map(|(x, y)| gdk::Rectangle::new(x as i32, y as i32, 1, 1));
        popover.set_pointing_to(point.as_ref());
        drop(shown.replace(Some(popover.upcast_ref::<gtk::Popover>().attach(host))));
        popover.popup();
    });
    let by_keys = Rc::clone(&open);
    let open_at = move |gesture: &gtk::Gesture, x, y| {
        gesture.set_state(gtk::EventSequenceState::Claimed);
        let Some(host) = gesture.widget() else { return };
        select_row_at(&host, x, y);
        open(&host, Some((x, y)));
    };

    let click = gtk::GestureClick::builder().button(gdk::BUTTON_SECONDARY).build();
    let by_click = open_at.clone();
    click.connect_pressed(move |click, _, x, y| by_click(click.upcast_ref(), x, y));
    let touch = gtk::GestureLongPress::builder().touch_only(true).build();
    touch.connect_pressed(move |touch, x, y| open_at(touch.upcast_ref(), x, y));
    let keys = gtk::ShortcutController::new();
    let action = gtk::CallbackAction::new(move |host, _| {
        by_keys(host, None);
        Propagation::Stop
    });
    let trigger = gtk::ShortcutTrigger::parse_string("Menu|<Shift>F10");
    keys.add_shortcut(gtk::Shortcut::new(trigger, Some(action)));

    let controllers: [gtk::EventController; 3] = [click.upcast(), touch.upcast(), keys.upcast()];
    all_of(controllers.map(|controller| controller.attach(host)))
}

/// A list's menu acts on its selection, so that has to include the row which the user is pointing at.
fn select_row_at(host: &Widget, x: f64, y: f64) {
    let path = successors(host.pick(x, y, gtk::PickFlags::DEFAULT), Widget::parent);
    let is_row = |widget: &Widget| {
        widget.is::<gtk::ListBoxRow>() || widget.parent().is_some_and(|it| it.is::<gtk::ListBase>())
    };
    let row = path.take_while(|widget| widget != host).find(is_row);
    let Some(row) = row.filter(|row| !row.state_flags().contains(gtk::StateFlags::SELECTED)) else {
        return;
    };
    match row.parent().and_downcast::<gtk::ListBox>() {
        Some(list) => {
            list.unselect_all();
            list.select_row(row.downcast_ref::<gtk::ListBoxRow>());
        }
        // The parameters say that this is no Ctrl-click and no Shift-click.
        None => _ = row.activate_action("listitem.select", Some(&(false, false).to_variant())),
    }
}
