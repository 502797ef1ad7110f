//! A NUL in the texts that widgets show.

use binding::prelude::*;
use binding_gtk::prelude::*;
use gtk::glib;

use crate::support::settle;

#[gtk::test]
fn a_nul_shows_as_a_replacement_character() {
    bind! {
        struct Texts(text: String = "");
        <gtk::Window title={text}>
            <gtk::Box tooltip_text={text}>
                <gtk::Label id=label label={text} />
                <gtk::Label id=marked markup={format!("<b>{text}</b>")} />
                <gtk::Button id=button label={text} />
                <gtk::CheckButton id=check label={Some(text.clone())} />
                <gtk::Entry id=entry placeholder_text={text} icon_from_icon_name({gtk::EntryIconPosition::Primary}, "edit-find")
                    icon_tooltip_text({gtk::EntryIconPosition::Primary}, {text}) />
                <gtk::ProgressBar id=bar text={text} />
            </gtk::Box>
        </gtk::Window>
    }
    bind! { struct About(); <gtk::AboutDialog authors={["a\0b"]} /> }

    let (binding, about) = (Texts::inflate(), About::inflate());
    binding.set_text("a\0b".into());
    settle();
    let Texts { label, marked, button, check, entry, bar, .. } = &binding;
    let shown = [
        binding.root().title(),
        binding.root().child().unwrap().tooltip_text(),
        Some(label.text()),
        Some(marked.text()),
        button.label(),
        check.label(),
        entry.placeholder_text(),
        entry.primary_icon_tooltip_text(),
        bar.text(),
        about.root().authors().pop(),
    ];
    assert_eq!(shown.map(Option::unwrap), ["a\u{FFFD}b"; 10]);
    binding.root().destroy();
    about.root().destroy();
}

#[cfg(feature = "adwaita")]
#[gtk::test]
fn a_nul_shows_as_a_replacement_character_in_libadwaita() {
    use adw::prelude::*;

    bind! {
        struct Texts(text: String = "a\0b");
        <adw::StatusPage description={text}>
            <adw::ActionRow id=row title={text} subtitle={text} tooltip_text={text} />
        </adw::StatusPage>
    }

    adw::init().unwrap();
    let binding = Texts::inflate();
    let (page, row) = (binding.root(), &binding.row);
    let shown = [page.description(), Some(row.title()), row.subtitle(), row.tooltip_text()];
    assert_eq!(shown.map(Option::unwrap), ["a\u{FFFD}b"; 4]);
}

mod badge {
    use gtk::glib;
    use gtk::subclass::prelude::*;

    #[derive(Default)]
    pub struct Badge;

    #[glib::object_subclass]
    impl ObjectSubclass for Badge {
        const NAME: &str = "TestBadge";
        type Type = super::Badge;
        type ParentType = gtk::Button;
    }

    impl ObjectImpl for Badge {}
    impl WidgetImpl for Badge {}
    impl ButtonImpl for Badge {}
}

glib::wrapper! {
    pub struct Badge(ObjectSubclass<badge::Badge>)
        @extends gtk::Button, gtk::Widget,
        @implements gtk::Actionable, gtk::Buildable, gtk::ConstraintTarget;
}

impl Badge {
    fn set_label(&self, count: u32) {
        ButtonExt::set_label(self, &format!("({count})"));
    }

    fn set_margin(&self, name: &str) {
        self.set_widget_name(name);
    }
}

#[gtk::test]
fn a_subclass_keeps_its_own_setters() {
    bind! { struct Own(); <Badge new={glib::Object::new()} label=3 margin="wide" /> }
    let binding = Own::inflate();
    assert_eq!([binding.root().label().unwrap(), binding.root().widget_name()], ["(3)", "wide"]);
}
