use binding::prelude::*;
use binding_gtk::choice;
use binding_gtk::prelude::*;

use crate::support::{Log, Screen, settle};

#[derive(Bindable, Default)]
struct Form {
    text: String,
    flag: bool,
    number: i32,
    position: usize,
}

/// Every write to the model.
fn writes(form: &FormModel) -> (Log<&'static str>, Subscription) {
    let log = Log::new();
    let writes = log.clone();
    (log, form.on_property_changed(move |id| writes.push(id.name())))
}

/// Tests both directions, and that a listener of each signal finds the edit in the model.
macro_rules! both_ways {
    ($($name:ident: <$widget:ty> $({ $($more:tt)* })? $attribute:ident <=> $field:ident,
        $edit:expr => $edited:expr, $set:expr => $get:expr, [$($signal:ident),*];)*) => {$(
        #[gtk::test]
        fn $name() {
            let (form, log) = (FormModel::default(), Log::new());
            bind! { struct Bound(form: FormModel); <$widget $($($more)*)? $attribute<=>{form.$field} /> }
            let binding = Bound::inflate(form.clone());
            let widget = binding.root();
            $(
                let (seen, model) = (log.clone(), form.clone());
                widget.$signal(move |_| seen.push(model.$field.get()));
            )*
            let (edit, shows_it): (fn(&$widget), fn(&$widget) -> bool) = ($edit, $get);
            edit(widget);
            assert_eq!(form.$field.get(), $edited);
            assert_eq!(log.take(), [$({ stringify!($signal); $edited }),*]);

            form.$field.set($set);
            assert!(!shows_it(widget));
            settle();
            assert!(shows_it(widget));
            assert_eq!(form.$field.get(), $set);
        }
    )*};
}

both_ways! {
    an_entry_binds_both_ways: <gtk::Entry> text <=> text,
        |it| it.insert_text("a", &mut 0) => "a", "b".to_owned() => |it| it.text() == "b",
        [connect_changed, connect_text_notify];
    a_password_entry_binds_both_ways: <gtk::PasswordEntry> text <=> text,
        |it| it.insert_text("a", &mut 0) => "a", "b".to_owned() => |it| it.text() == "b",
        [connect_changed];
    a_search_entry_binds_both_ways: <gtk::SearchEntry> text <=> text,
        |it| it.insert_text("a", &mut 0) => "a", "b".to_owned() => |it| it.text() == "b",
        [connect_changed];
    a_check_button_binds_both_ways: <gtk::CheckButton> active <=> flag,
        |it| it.set_active(true) => true, false => |it| !it.is_active(),
        [connect_toggled, connect_active_notify];
    a_toggle_button_binds_both_ways: <gtk::ToggleButton> active <=> flag,
        |it| it.emit_clicked() => true, false => |it| !it.is_active(),
        [connect_clicked, connect_toggled, connect_active_notify];
    a_switch_binds_both_ways: <gtk::Switch> active <=> flag,
        |it| it.set_active(true) => true, false => |it| !it.is_active() && !it.state(),
        [connect_active_notify, connect_state_notify];
    an_expander_binds_both_ways: <gtk::Expander> expanded <=> flag,
        |it| it.emit_activate() => true, false => |it| !it.is_expanded(),
        [connect_expanded_notify];
    a_spin_button_binds_both_ways: <gtk::SpinButton> { range(0.0, 9.0) } value <=> number,
        |it| it.spin(gtk::SpinType::UserDefined, 2.0) => 2, 7 => |it| it.text() == "7",
        [connect_value_changed, connect_value_notify];
    a_scale_binds_both_ways: <gtk::Scale> { range(0.0, 9.0) } value <=> number,
        |it| it.adjustment().set_value(2.0) => 2, 7 => |it| it.value() == 7.0,
        [connect_value_changed];
    a_drop_down_binds_both_ways: <gtk::DropDown> { entries={["a", "b", "c"]} } selected <=> position,
        |it| it.set_selected(2) => 2, 1 => |it| it.selected() == 1,
        [connect_selected_notify, connect_selected_item_notify];
}

#[gtk::test]
fn a_text_view_binds_both_ways_and_follows_a_new_buffer() {
    bind! { struct Notes(text: String); <gtk::TextView text<=>{text} /> }
    let binding = Notes::inflate("one\ntwo".into());
    let (view, first) = (binding.root(), binding.root().buffer());
    first.insert(&mut first.iter_at_offset(3), "!");
    assert_eq!(binding.text(), "one!\ntwo");

    view.set_buffer(Some(&gtk::TextBuffer::builder().text("new").build()));
    first.set_text("old");
    view.buffer().insert_at_cursor("er");
    assert_eq!(binding.text(), "newer");

    binding.set_text("set".into());
    settle();
    assert_eq!(view.buffer().property::<String>("text"), "set");
}

#[gtk::test]
fn the_empty_text_that_gtk_reports_first_never_reaches_the_model() {
    bind! {
        struct Name(form: FormModel, edits: Log<()>);
        <gtk::Entry text<=>{form.text} connect_changed={|_| edits.push(())} />
    }
    let form = Form { text: "old".into(), ..Form::default() }.into_model();
    let binding = Name::inflate(form.clone(), Log::new());
    let reported = Log::new();
    let log = reported.clone();
    binding.root().connect_changed(move |entry| log.push(entry.text()));

    form.text.set("new".into());
    let (writes, _subscription) = writes(&form);
    settle();
    assert_eq!(reported.take(), ["", "new"]);
    assert_eq!((form.text.get().as_str(), writes.len(), binding.edits().len()), ("new", 0, 0));
}

#[gtk::test]
fn a_rule_in_the_model_sees_each_edit_once_and_has_the_last_word() {
    bind! { struct Shout(form: FormModel); <gtk::Entry text<=>{form.text} /> }
    let form = FormModel::default();
    let binding = Shout::inflate(form.clone());
    let (writes, _subscription) = writes(&form);
    let model = form.clone();
    let _rule = form.on_property_changed(move |_| model.text.set(model.text.get().to_uppercase()));
    binding.root().insert_text("a", &mut 0);
    settle();
    assert_eq!((binding.root().text().as_str(), writes.len()), ("A", 2));
}

#[gtk::test]
fn showing_a_value_outside_a_range_does_not_change_the_model() {
    bind! {
        struct Volume(form: FormModel, limit: f64);
        <gtk::Box>
            <gtk::Scale id=scale value<=>{form.number} range(0.0, {limit}) />
            <gtk::SpinButton id=spin value<=>{form.number} range(0.0, {limit}) />
        </gtk::Box>
    }
    let form = Form { number: 150, ..Form::default() }.into_model();
    let (writes, _subscription) = writes(&form);
    let binding = Volume::inflate(form.clone(), 100.0);
    for (limit, shown) in [(100.0, 100.0), (50.0, 50.0), (200.0, 150.0)] {
        binding.set_limit(limit);
        settle();
        assert_eq!([binding.scale.value(), binding.spin.value()], [shown; 2]);
    }
    assert_eq!((form.number.get(), writes.len()), (150, 0));
}

#[gtk::test]
fn a_drop_down_keeps_its_selection_when_its_entries_are_replaced() {
    bind! {
        struct Choices(form: FormModel, names: Vec<&'static str>);
        <gtk::Box>
            <gtk::DropDown id=native selected<=>{form.position} model={gtk::StringList::new(&names)} />
            <gtk::DropDown id=adapted selected<=>{form.position} entries={names} />
            <gtk::DropDown id=unbound entries={names} />
        </gtk::Box>
    }
    let form = Form { position: 2, ..Form::default() }.into_model();
    let (writes, _subscription) = writes(&form);
    let binding = Choices::inflate(form.clone(), vec!["a", "b", "c"]);
    binding.unbound.set_selected(1);
    binding.set_names(vec!["x", "y", "z"]);
    settle();
    let selections =
        || [&binding.native, &binding.adapted, &binding.unbound].map(|it| it.selected());
    assert_eq!(selections(), [2, 2, 1]);

    for names in [vec!["x"], vec![], vec!["p", "q", "r"]] {
        binding.set_names(names);
        settle();
    }
    assert_eq!((selections(), writes.len()), ([2, 2, 0], 0));
}

#[gtk::test]
fn radio_buttons_choose_one_value_and_go_back_if_the_model_does() {
    bind! {
        struct Radios(number: i32);
        <gtk::Box>
            <gtk::CheckButton id=one chosen<=>{number with choice(1)} />
            <gtk::CheckButton id=two group={one} chosen<=>{number with choice(2)} />
        </gtk::Box>
    }
    let binding = Radios::inflate(1);
    binding.two.set_active(true);
    assert_eq!(binding.number(), 2);
    for (number, shown) in [(1, [true, false]), (2, [false, true]), (3, [false, false])] {
        binding.set_number(number);
        settle();
        assert_eq!([binding.one.is_active(), binding.two.is_active()], shown);
        assert_eq!(binding.number(), number);
    }
}

#[gtk::test]
fn a_widget_is_read_through_its_id() {
    bind! {
        struct Terms();
        <gtk::Box><gtk::CheckButton id=agree /><gtk::Button id=go sensitive={agree.active} /></gtk::Box>
    }
    let binding = Terms::inflate();
    assert!(!binding.go.is_sensitive());
    binding.agree.set_active(true);
    settle();
    assert!(binding.go.is_sensitive());
}

#[gtk::test]
fn a_chosen_page_is_shown_as_soon_as_it_exists() {
    bind! {
        struct Pages(name: String, position: usize, has_more: bool = false);
        <gtk::Box>
            <gtk::Stack id=stack visible_child_name<=>{name}>
                <gtk::Label id=first stack_name="first" />
                if has_more { <gtk::Label stack_name="more" /> }
            </gtk::Stack>
            <gtk::Notebook id=notebook current_page<=>{position}>
                <gtk::Label />
                if has_more { <gtk::Label /> }
            </gtk::Notebook>
        </gtk::Box>
    }
    let binding = Pages::inflate("more".into(), 1);
    for (has_more, name, position) in [(true, "more", 1), (false, "first", 0), (true, "more", 1)] {
        binding.set_has_more(has_more);
        settle();
        assert_eq!(binding.stack.visible_child_name().unwrap(), name);
        assert_eq!(binding.notebook.current_page(), Some(position));
        assert_eq!((binding.name().as_str(), binding.position()), ("more", 1));
    }
    let _screen = Screen::show(binding.root());
    binding.stack.set_visible_child(&binding.first);
    binding.notebook.prev_page();
    assert_eq!((binding.name().as_str(), binding.position()), ("first", 0));
}

#[gtk::test]
fn a_drop_down_keeps_its_item_however_the_entries_change() {
    bind! {
        struct Numbers(all: ObservableList<u8>, chosen: u8 = 3);
        <gtk::DropDown entries={all} selected<=>{chosen with binding::among(all)} />
    }
    let (binding, mut random) = (Numbers::inflate(vec![3].into()), fastrand::Rng::with_seed(1));
    for _ in 0..200 {
        let mut entries: Vec<_> =
            (0..random.usize(..6)).map(|_| random.u8(..6)).chain([3]).collect();
        random.shuffle(&mut entries);
        binding.all().replace(entries.clone());
        settle();
        let list: gtk::StringList = binding.root().model().and_downcast().unwrap();
        let shown = (0..list.n_items()).map(|at| list.string(at).unwrap().parse::<u8>().unwrap());
        assert_eq!(shown.collect::<Vec<_>>(), entries);
        assert_eq!((binding.chosen(), entries[binding.root().selected() as usize]), (3, 3));
    }
}
