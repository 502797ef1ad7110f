//! A spin button whose text shows fewer digits than its value has.

use binding::prelude::*;
use binding_gtk::prelude::*;
use gtk::glib::{self, Propagation};

use crate::support::{Screen, run_until, settle};

bind! {
    struct Amount(x: f64 = 2.75, snaps: bool = false);
    <gtk::Box>
        <gtk::Button id=other />
        <gtk::SpinButton id=spin range(0.0, 9.0) increments(1.0, 1.0) snap_to_ticks={snaps} value<=>{x} />
        <gtk::Label label={spin.value} />
    </gtk::Box>
}

/// Has the user type `text` and commit it.
fn enter(spin: &gtk::SpinButton, text: &str) {
    spin.delete_text(0, -1);
    spin.insert_text(text, &mut 0);
    spin.update();
    settle();
}

#[gtk::test]
fn the_focus_and_enter_change_nothing_until_something_is_typed() {
    let binding = Amount::inflate();
    let screen = Screen::show(binding.root());
    binding.other.grab_focus();
    for keys in ["Tab", "Return shift+Tab", "Tab", "shift+Tab"] {
        screen.press(keys);
        run_until(|| screen.has_focus_in(&binding.spin) == (keys == "Tab"));
        settle();
        assert_eq!(
            (binding.x(), binding.spin.value(), binding.spin.text().as_str()),
            (2.75, 2.75, "3")
        );
    }
    screen.press("Tab 3 shift+Tab");
    run_until(|| binding.x() == 3.0);
}

#[gtk::test]
fn a_typed_value_is_not_rounded_afterwards() {
    let binding = Amount::inflate();
    for typed in [2.75, 4.25] {
        enter(&binding.spin, &typed.to_string());
        binding.spin.update();
        assert_eq!(binding.x(), typed);
    }
    binding.spin.set_digits(1);
    binding.spin.update();
    binding.spin.spin(gtk::SpinType::StepForward, 1.0);
    assert_eq!(binding.x(), 5.25);
}

#[gtk::test]
fn only_an_edit_is_snapped_to_a_tick() {
    let binding = Amount::inflate();
    binding.set_snaps(true);
    settle();
    for _ in 0..2 {
        binding.spin.update();
        settle();
        assert_eq!(binding.x(), 2.75);
    }
    enter(&binding.spin, "3");
    assert_eq!(binding.x(), 3.0);
    enter(&binding.spin, "5.2");
    assert_eq!(binding.x(), 5.0);
}

#[gtk::test]
fn an_apps_own_format_is_parsed_only_when_it_was_typed() {
    bind! {
        struct Percent(share: f64 = 0.123);
        <gtk::SpinButton range(0.0, 1.0) property.value<=>{share}
            connect_output={|spin| { spin.set_text(&format!("{:.0}%", spin.value() * 100.0)); Propagation::Stop }}
            connect_input={|spin| Some(spin.text().trim_end_matches('%').parse().map(|it: f64| it / 100.0).map_err(drop))} />
    }
    let binding = Percent::inflate();
    let _screen = Screen::show(binding.root());
    binding.root().update();
    assert_eq!((binding.share(), binding.root().text().as_str()), (0.123, "12%"));
    enter(binding.root(), "50%");
    assert_eq!(binding.share(), 0.5);
}

#[gtk::test]
fn a_spin_button_is_gtks_own_again_once_its_binding_is_gone() {
    let spin = Amount::inflate().spin.clone();
    spin.update();
    assert_eq!(spin.value(), 3.0);
}

/// A widget around a spin button, wired as libadwaita 1.4's `SpinRow` is.
mod row {
    use std::sync::LazyLock;

    use gtk::glib::{self, subclass::Signal};
    use gtk::prelude::*;
    use gtk::subclass::prelude::*;

    #[derive(Default)]
    pub struct Row(pub gtk::SpinButton);

    #[glib::object_subclass]
    impl ObjectSubclass for Row {
        const NAME: &str = "TestSpinRow";
        type Type = super::Row;
        type ParentType = gtk::Box;
        type Interfaces = (gtk::Editable,);
    }

    impl ObjectImpl for Row {
        fn signals() -> &'static [Signal] {
            static SIGNALS: LazyLock<[Signal; 1]> =
                LazyLock::new(|| [Signal::builder("output").return_type::<bool>().build()]);
            &*SIGNALS
        }

        fn properties() -> &'static [glib::ParamSpec] {
            static PROPERTIES: LazyLock<[glib::ParamSpec; 1]> =
                LazyLock::new(|| [glib::ParamSpecDouble::builder("value").build()]);
            &*PROPERTIES
        }

        fn property(&self, _: usize, property: &glib::ParamSpec) -> glib::Value {
            self.0.property_value(property.name())
        }

        fn set_property(&self, _: usize, value: &glib::Value, property: &glib::ParamSpec) {
            self.0.set_property_from_value(property.name(), value);
        }

        fn constructed(&self) {
            self.parent_constructed();
            self.0.set_range(0.0, 9.0);
            self.obj().append(&self.0);
            let row = self.obj().downgrade();
            self.0.connect_input(|_| None);
            self.0.connect_output(move |_| {
                row.upgrade().unwrap().emit_by_name::<bool>("output", &[]).into()
            });
        }
    }

    impl WidgetImpl for Row {}
    impl BoxImpl for Row {}

    impl EditableImpl for Row {
        fn delegate(&self) -> Option<gtk::Editable> {
            Some(self.0.clone().upcast())
        }
    }
}

glib::wrapper! {
    pub struct Row(ObjectSubclass<row::Row>)
        @extends gtk::Box, gtk::Widget,
        @implements gtk::Buildable, gtk::ConstraintTarget, gtk::Editable, gtk::Orientable;
}

#[gtk::test]
fn a_widget_around_a_spin_button_keeps_its_value_too() {
    bind! { struct Wrapped(x: f64 = 2.75); <Row new={glib::Object::new()} property.value<=>{x} /> }
    let binding = Wrapped::inflate();
    let spin: gtk::SpinButton = binding.root().delegate().and_dynamic_cast().unwrap();
    spin.update();
    assert_eq!(binding.x(), 2.75);
    enter(&spin, "4.25");
    spin.update();
    assert_eq!((binding.x(), spin.text().as_str()), (4.25, "4"));
}
