//! The keyed attribute `property`.

use binding::among;
use binding::prelude::*;
use binding_gtk::prelude::*;

use crate::support::{Log, Screen, settle};
use crate::task::panic_of;

#[gtk::test]
fn a_property_binds_both_ways_and_its_listeners_hear_only_the_user() {
    bind! {
        struct Split(width: ObservableField<i32>, seen: Log<()>);
        <gtk::Paned property.position<=>{width} connect_position_notify={|paned| {
            assert_eq!(paned.position(), width.get());
            seen.push(());
        }} />
    }
    let binding = Split::inflate(ObservableField::new(120), Log::new());
    assert_eq!(binding.root().position(), 120);
    binding.root().set_position(80);
    assert_eq!(binding.width().get(), 80);
    binding.width().set(200);
    settle();
    assert_eq!((binding.root().position(), binding.seen().len()), (200, 1));
}

#[gtk::test]
fn an_edit_that_the_places_number_cannot_hold_is_refused() {
    bind! {
        struct Numbers(small: u8 = 10, index: usize = 20, real: f64 = 30.6, whole: i16 = 1);
        <gtk::Box>
            <gtk::Paned id=narrow property.position<=>{small} />
            <gtk::Paned id=wide property.position<=>{index} />
            <gtk::Paned id=rounded property.position<=>{real} />
            <gtk::Label id=label property.xalign<=>{whole} />
        </gtk::Box>
    }
    let binding = Numbers::inflate();
    let panes = [&binding.narrow, &binding.wide, &binding.rounded];
    assert_eq!((panes.map(|it| it.position()), binding.label.xalign()), ([10, 20, 31], 1.0));
    panes.iter().for_each(|it| it.set_position(300));
    binding.label.set_xalign(0.25);
    settle();
    assert_eq!(
        (binding.small(), binding.index(), binding.real(), binding.whole()),
        (10, 300, 300.0, 0)
    );
    assert_eq!((binding.narrow.position(), binding.label.xalign()), (300, 0.25));
    assert!(binding.has_refused_edits());
    binding.set_small(11);
    settle();
    assert!(binding.narrow.position() == 11 && !binding.has_refused_edits());
}

#[gtk::test]
fn showing_a_value_never_changes_it() {
    bind! {
        struct Faded(opacity: f64, align: f64 = 0.123_456_789_012);
        <gtk::Label property.opacity<=>{opacity} property.xalign<=>{align} />
    }
    let binding = Faded::inflate(0.5);
    for (opacity, shown) in [(7.0, 1.0), (-1.0, 0.0), (f64::NAN, 1.0)] {
        binding.set_opacity(opacity);
        settle();
        binding.root().notify("opacity");
        binding.root().notify("xalign");
        assert_eq!(
            (binding.opacity().to_bits(), binding.root().opacity()),
            (opacity.to_bits(), shown)
        );
    }
    assert_eq!(binding.align(), 0.123_456_789_012);
}

#[gtk::test]
fn a_position_beyond_a_paneds_room_stays_in_the_model() {
    bind! {
        struct Split(width: i32 = 5000);
        <gtk::Paned property.position<=>{width}><gtk::Label /><gtk::Label /></gtk::Paned>
    }
    let binding = Split::inflate();
    let screen = Screen::show(binding.root());
    assert!(binding.root().position() <= 400 && binding.width() == 5000);
    for width in [100, 6000] {
        binding.set_width(width);
        screen.draw();
        let shown = width.min(binding.root().max_position());
        assert_eq!((binding.width(), binding.root().position()), (width, shown));
    }
    binding.root().set_position(50);
    assert_eq!(binding.width(), 50);
}

#[gtk::test]
fn texts_ticks_enums_objects_and_choices_bind() {
    bind! {
        struct Kinds(
            tip: Option<String> = None,
            is_hidden: bool = true,
            align: gtk::Align = gtk::Align::End,
            child: Option<gtk::Widget> = None,
            city: String = "Rome",
        );
        <gtk::Box>
            <gtk::Frame id=frame property.tooltip-text<=>{tip} property.visible<=>{!is_hidden}
                property.halign<=>{align} property.child<=>{child} />
            <gtk::DropDown id=cities entries={["Bern", "Rome"]} property.selected<=>{city with among(["Bern", "Rome"])} />
        </gtk::Box>
    }
    let binding = Kinds::inflate();
    let Kinds { frame, cities, .. } = &binding;
    assert_eq!(
        (frame.get_visible(), frame.halign(), cities.selected()),
        (false, gtk::Align::End, 1)
    );
    frame.set_tooltip_text(Some("tip"));
    frame.set_visible(true);
    frame.set_halign(gtk::Align::Start);
    frame.set_child(Some(&gtk::Spinner::new()));
    cities.set_selected(0);
    assert_eq!((binding.tip().as_deref(), binding.is_hidden()), (Some("tip"), false));
    assert_eq!((binding.align(), binding.child()), (gtk::Align::Start, frame.child()));
    assert_eq!(binding.city(), "Bern");
    binding.set_tip(None);
    binding.set_child(None);
    settle();
    assert_eq!((frame.tooltip_text(), frame.child()), (None, None));
}

#[gtk::test]
fn typed_text_and_the_cursor_are_left_alone() {
    bind! {
        struct Typed(height: f64 = 2.0, copies: u32 = 1, name: Option<String> = None);
        <gtk::Box>
            <gtk::Entry id=number property.text<=>{height} />
            <gtk::Entry id=count property.text<=>{copies} />
            <gtk::Entry id=word property.text<=>{name} />
        </gtk::Box>
    }
    let binding = Typed::inflate();
    for (typed, is_refused) in [("1.", false), ("1.x", true)] {
        binding.number.set_text(typed);
        settle();
        assert_eq!((binding.height(), binding.number.text().as_str()), (1.0, typed));
        assert_eq!(binding.has_refused_edits(), is_refused);
    }
    binding.count.set_text("007");
    settle();
    assert_eq!((binding.copies(), binding.count.text().as_str()), (7, "007"));
    binding.word.set_text("abc");
    binding.word.set_position(2);
    binding.set_name(Some("ABC".into()));
    settle();
    assert_eq!((binding.word.text().as_str(), binding.word.position()), ("ABC", 2));
    binding.word.set_text("");
    assert_eq!(binding.name(), None);
}

#[gtk::test]
fn an_edit_is_in_the_model_before_the_widgets_other_signals() {
    bind! {
        struct Ticks(flag: ObservableField<bool>, seen: Log<bool>);
        <gtk::Box>
            <gtk::ToggleButton id=toggle property.active<=>{flag} connect_toggled={|_| seen.push(flag.get())} />
            <gtk::Switch id=switch property.active<=>{flag}
                connect_state_set={|_, _| { seen.push(flag.get()); gtk::glib::Propagation::Proceed }} />
        </gtk::Box>
    }
    let binding = Ticks::inflate(ObservableField::new(false), Log::new());
    binding.toggle.set_active(true);
    assert_eq!(binding.seen().take(), [true]);
    settle();
    binding.seen().take();
    binding.switch.set_active(false);
    assert_eq!(binding.seen().take(), [false]);
}

#[gtk::test]
fn one_way_it_takes_whatever_goes_into_a_value_and_any_number() {
    bind! {
        struct OneWay(text: String, width: usize, child: gtk::Spinner);
        <gtk::Box property("spacing", 6) property.homogeneous={true.to_value()}>
            <gtk::Label id=label property("label", {text}) property.name="lit" property.tooltip-text={None::<&str>}
                property.width-chars={width} property.xalign=1 property.yalign={&0.25_f32} />
            <gtk::Frame id=frame property("child", {&child}) property.label={&text[..1]} />
        </gtk::Box>
    }
    let binding = OneWay::inflate("a\0b".into(), 9, gtk::Spinner::new());
    let OneWay { label, frame, .. } = &binding;
    assert!(
        binding.root().spacing() == 6 && binding.root().is_homogeneous() && frame.child().is_some()
    );
    assert_eq!(
        [label.label(), frame.label().unwrap(), label.widget_name()],
        ["a\u{FFFD}b", "a", "lit"]
    );
    assert_eq!((label.width_chars(), label.xalign(), label.yalign()), (9, 1.0, 0.25));
}

#[gtk::test]
fn a_property_that_cannot_be_bound_is_named_at_the_layouts_line() {
    bind! { struct Misspelled(width: i32 = 0); <gtk::Paned property.positon<=>{width} /> }
    bind! { struct Mistyped(flag: bool = true); <gtk::Paned property.position<=>{flag} /> }
    bind! { struct ReadOnly(scale: i32 = 1); <gtk::Paned property.scale-factor<=>{scale} /> }
    assert_eq!(panic_of(Misspelled::inflate), "`GtkPaned` has no property `positon`");
    assert!(panic_of(Mistyped::inflate).ends_with("has the type `gint` (`i32`), not `bool`"));
    assert!(panic_of(ReadOnly::inflate).contains("`scale-factor` of `GtkPaned` cannot be written"));
}
