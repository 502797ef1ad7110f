//! Gives a child to a widget of each type that GTK and libadwaita have.
//!
//! It has a process to itself, since other tests register private types that cannot stand alone.

#[allow(dead_code, reason = "the tests of `widgets` use the rest")]
#[path = "widgets/support.rs"]
mod support;

use binding::toolkit::{Container, Position};
use binding_gtk::Children;
use binding_gtk::prelude::*;
use gtk::{Widget, glib};

use support::{tree, warnings};

/// `root` and all the types below it.
fn widget_types(root: glib::Type) -> Vec<glib::Type> {
    let below = root.children().iter().flat_map(|child| widget_types(*child)).collect::<Vec<_>>();
    [root].into_iter().chain(below).collect()
}

#[gtk::test]
fn each_type_takes_a_child_or_says_why_not_and_none_loses_its_own_content() {
    adw::init().unwrap();
    gtk::test_register_all_types();
    let (mut takers, mut refusers) = (Vec::new(), Vec::new());
    for class in widget_types(Widget::static_type()) {
        // An abstract class cannot be built, which only a panic tells.
        let Ok(widget) = std::panic::catch_unwind(|| glib::Object::with_type(class)) else {
            continue;
        };
        let widget: Widget = widget.downcast().unwrap();
        let (own, child) = (tree(&widget), gtk::Label::new(Some("child")).upcast::<Widget>());
        let children = Children::of(&widget);
        widget.downcast_ref().into_iter().for_each(|it: &gtk::Expander| it.set_expanded(true));
        let mut now = Vec::new();
        let warned = warnings(|| {
            children.insert_child(Position::new(0, None), &child);
            now = tree(&widget);
        });

        assert!(
            class == gtk::MenuButton::static_type() || own.iter().all(|it| now.contains(it)),
            "{class} lost a part"
        );
        assert_eq!(now.contains(&child), warned.is_empty(), "{class}: {warned:?}");
        assert!(warned.iter().all(|warning| warning.contains(class.name())), "{warned:?}");
        if warned.is_empty() { &mut takers } else { &mut refusers }.push(class.name());
        children.remove_child(0, &child);
        assert!(!tree(&widget).contains(&child), "{class} kept the child");
        widget.downcast_ref().into_iter().for_each(gtk::Window::destroy);
    }
    println!("{} take a child, and {} refuse it", takers.len(), refusers.len());
    assert!(takers.contains(&"GtkMessageDialog") && refusers.contains(&"GtkAboutDialog"));
    assert_eq!(takers.contains(&"AdwActionRow"), cfg!(feature = "adwaita"));
}
