//! Binding the children of composite templates.

use binding::prelude::*;
use binding_gtk::prelude::*;
use binding_gtk::property;
use gtk::glib;
use gtk::subclass::prelude::*;

use crate::support::{Screen, labels, settle, tree};

bind! {
    struct NameBinding(entry: gtk::Entry, label: gtk::Label, name: ObservableField<String>);
    <merge>
        <gtk::Label new={label} label={format!("Hello, {name}")} />
        <gtk::Entry new={entry} text<=>{name} />
    </merge>
}

bind! {
    struct CardBinding(card: Card);
    <merge>
        <gtk::Label new={card.imp().label.get()} label={property::<String>(&card, "name").get()} />
    </merge>
}

bind! {
    struct WindowBinding(window: NameWindow, names: ObservableList<String>);
    <merge>
        <NameWindow new={window} title={names.len()} />
        <gtk::Box new={window.imp().list.get()}>
            for name in names { <gtk::Label label={name} /> }
        </gtk::Box>
    </merge>
}

mod imp {
    use std::cell::RefCell;

    use super::*;

    #[derive(Default, gtk::CompositeTemplate)]
    #[template(string = r#"<interface><template class="TestCard" parent="GtkBox">
        <child><object class="GtkEntry" id="entry"/></child>
        <child><object class="GtkFrame"><child><object class="GtkLabel" id="label"/></child></object></child>
    </template></interface>"#)]
    pub struct Card {
        #[template_child]
        pub entry: TemplateChild<gtk::Entry>,
        #[template_child]
        pub label: TemplateChild<gtk::Label>,
        pub binds_itself: std::cell::Cell<bool>,
        binding: RefCell<Option<CardBinding>>,
    }

    #[glib::object_subclass]
    impl ObjectSubclass for Card {
        const NAME: &str = "TestCard";
        type Type = super::Card;
        type ParentType = gtk::Box;

        fn class_init(class: &mut Self::Class) {
            class.bind_template();
        }

        fn instance_init(object: &glib::subclass::InitializingObject<Self>) {
            object.init_template();
        }
    }

    impl ObjectImpl for Card {}
    impl BoxImpl for Card {}

    impl WidgetImpl for Card {
        fn root(&self) {
            self.parent_root();
            self.binding
                .replace(self.binds_itself.get().then(|| CardBinding::inflate(self.obj().clone())));
        }

        fn unroot(&self) {
            self.binding.take();
            self.parent_unroot();
        }
    }

    #[derive(Default, gtk::CompositeTemplate)]
    #[template(string = r#"<interface><template class="TestNameWindow" parent="GtkWindow">
        <child><object class="GtkBox" id="list">
            <child><object class="GtkLabel"><property name="label">Names:</property></object></child>
        </object></child>
    </template></interface>"#)]
    pub struct NameWindow {
        #[template_child]
        pub list: TemplateChild<gtk::Box>,
        pub names: ObservableList<String>,
    }

    #[glib::object_subclass]
    impl ObjectSubclass for NameWindow {
        const NAME: &str = "TestNameWindow";
        type Type = super::NameWindow;
        type ParentType = gtk::Window;

        fn class_init(class: &mut Self::Class) {
            class.bind_template();
        }

        fn instance_init(object: &glib::subclass::InitializingObject<Self>) {
            object.init_template();
        }
    }

    impl ObjectImpl for NameWindow {
        fn constructed(&self) {
            self.parent_constructed();
            let binding = WindowBinding::inflate(self.obj().clone(), self.names.clone());
            binding_gtk::tie_to_widget(binding, &*self.obj());
        }
    }

    impl WidgetImpl for NameWindow {}
    impl WindowImpl for NameWindow {}
}

glib::wrapper! {
    pub struct Card(ObjectSubclass<imp::Card>)
        @extends gtk::Box, gtk::Widget,
        @implements gtk::Buildable, gtk::ConstraintTarget, gtk::Orientable;
}

glib::wrapper! {
    pub struct NameWindow(ObjectSubclass<imp::NameWindow>)
        @extends gtk::Window, gtk::Widget,
        @implements gtk::Buildable, gtk::ConstraintTarget, gtk::Native, gtk::Root, gtk::ShortcutManager;
}

/// Gives a count of how many of the widgets that are now in `widget` are still alive.
fn survivors(widget: &impl IsA<gtk::Widget>) -> Box<dyn Fn() -> usize> {
    let widgets: Vec<_> = tree(widget).iter().map(ObjectExt::downgrade).collect();
    Box::new(move || {
        settle();
        widgets.iter().filter_map(glib::WeakRef::upgrade).count()
    })
}

#[gtk::test]
fn a_widgets_children_stay_where_they_are_and_are_bound_until_it_is_freed() {
    let (card, name) = (glib::Object::new::<Card>(), ObservableField::new("Ada".to_owned()));
    let before = tree(&card);
    let binding =
        NameBinding::inflate(card.imp().entry.get(), card.imp().label.get(), name.clone());
    binding_gtk::tie_to_widget(binding, &card);
    assert_eq!(tree(&card), before);

    // It is still bound after it has been in a window.
    Screen::show(&card).0.set_child(gtk::Widget::NONE);
    card.imp().entry.set_text("Grace");
    settle();
    assert_eq!((name.get().as_str(), labels(&card).as_str()), ("Grace", "Hello, Grace"));

    let survivors = survivors(&card);
    drop((card, before));
    assert_eq!(survivors(), 0);
    name.set("nobody".into());
    assert!(!binding::frame::is_pending());
}

#[gtk::test]
fn a_widget_that_is_bound_while_it_is_in_a_window_may_be_held_by_its_binding() {
    let card = glib::Object::new::<Card>();
    card.imp().binds_itself.set(true);
    let screen = Screen::show(&card);
    card.set_widget_name("named");
    settle();
    assert_eq!(labels(&card), "named");
    let survivors = survivors(&card);
    drop((card, screen));
    assert_eq!(survivors(), 0);
}

#[gtk::test]
fn a_window_may_be_held_by_its_binding_and_is_freed_once_it_is_closed() {
    let window = glib::Object::new::<NameWindow>();
    window.present();
    window.imp().names.extend(["Ada".into(), "Grace".into()]);
    settle();
    assert_eq!(
        (labels(&*window.imp().list).as_str(), window.title().unwrap().as_str()),
        ("Names: Ada Grace", "2")
    );
    let survivors = survivors(&window);
    window.close();
    drop(window);
    assert_eq!(survivors(), 0);
}
