use binding::prelude::*;
use binding_gtk::prelude::*;
use gtk::glib;

use crate::support::{Log, Screen, all, labels, settle};

mod counter {
    use std::cell::Cell;

    use gtk::glib;
    use gtk::prelude::*;
    use gtk::subclass::prelude::*;

    #[derive(Default, glib::Properties)]
    #[properties(wrapper_type = super::Counter)]
    pub struct Counter {
        #[property(get, set)]
        step_count: Cell<u32>,
    }

    #[glib::object_subclass]
    impl ObjectSubclass for Counter {
        const NAME: &str = "TestCounter";
        type Type = super::Counter;
        type ParentType = gtk::Box;
    }

    #[glib::derived_properties]
    impl ObjectImpl for Counter {
        fn constructed(&self) {
            self.parent_constructed();
            self.obj().append(&gtk::Label::new(Some("own")));
        }
    }

    impl WidgetImpl for Counter {}
    impl BoxImpl for Counter {}
}

glib::wrapper! {
    pub struct Counter(ObjectSubclass<counter::Counter>)
        @extends gtk::Box, gtk::Widget,
        @implements gtk::Buildable, gtk::ConstraintTarget, gtk::Orientable;
}

impl Default for Counter {
    fn default() -> Self {
        glib::Object::new()
    }
}

#[gtk::test]
fn a_subclass_is_a_tag_with_its_own_properties_and_its_parents_children() {
    #[inverse_binding_adapter(watch = binding_gtk::on_notify("step_count"))]
    fn get_step_count(counter: &Counter) -> u32 {
        counter.step_count()
    }
    bind! {
        struct Counted(count: u32);
        <Counter spacing=3 step_count<=>{count}><gtk::Label label={count} /></Counter>
    }
    let binding = Counted::inflate(4);
    let counter = binding.root();
    assert_eq!((counter.spacing(), counter.step_count()), (3, 4));
    counter.set_step_count(5);
    assert_eq!(binding.count(), 5);
    settle();
    assert_eq!(labels(counter), "own 5");
}

#[gtk::test]
#[should_panic = "`GtkLabel` has no property `lable`"]
fn a_misspelled_property_is_named() {
    #[inverse_binding_adapter(watch = binding_gtk::on_notify("lable"))]
    fn get_label(label: &gtk::Label) -> String {
        label.label().into()
    }
    bind! { struct Misspelled(text: String = ""); <gtk::Label label<=>{text} /> }
    _ = Misspelled::inflate();
}

#[gtk::test]
fn setters_take_values_in_all_of_gtks_shapes() {
    bind! {
        struct Shapes(tip: Option<String>, classes: Vec<&'static str>);
        <gtk::Window title={7} default_size(320, 200) default_widget={button} focus={entry}>
            <gtk::Box orientation={gtk::Orientation::Vertical}>
                <gtk::Label id=label mnemonic_widget={entry} tooltip_text={tip} css_classes={classes} />
                <gtk::Entry id=entry alignment=1.0 buffer={gtk::EntryBuffer::new(Some("kept"))} />
                <gtk::Button id=button css_classes={["flat"]} action_target_value={2.to_variant()} />
                <gtk::DropDown id=choice model={gtk::StringList::new(&["a", "b"])} />
                <gtk::Scale id=scale new={gtk::Scale::with_range(gtk::Orientation::Vertical, 0.0, 9.0, 1.0)} value=4 />
            </gtk::Box>
        </gtk::Window>
    }
    let binding = Shapes::inflate(Some("tip".into()), vec!["dim-label"]);
    let (window, Shapes { label, entry, button, choice, scale, .. }) = (binding.root(), &binding);
    assert_eq!((window.title().unwrap().as_str(), window.default_size()), ("7", (320, 200)));
    assert_eq!(window.default_widget().as_ref(), Some(button.upcast_ref()));
    assert!(RootExt::focus(window).unwrap().is_ancestor(entry));
    assert_eq!(label.mnemonic_widget().as_ref(), Some(entry.upcast_ref()));
    assert!(label.has_css_class("dim-label") && button.has_css_class("flat"));
    assert_eq!((entry.text().as_str(), EntryExt::alignment(entry)), ("kept", 1.0));
    assert_eq!(button.action_target_value(), Some(2.to_variant()));
    assert_eq!((choice.model().unwrap().n_items(), scale.value()), (2, 4.0));

    assert_eq!(label.tooltip_text().unwrap(), "tip");
    binding.set_tip(None);
    settle();
    assert_eq!(label.tooltip_text(), None);
    window.destroy();
}

#[gtk::test]
fn a_widget_that_could_be_shown_as_text_is_passed_as_a_widget() {
    bind! {
        struct Holders(one: gtk::Widget, two: gtk::Widget, three: Option<gtk::Widget>, stack: gtk::Stack);
        <gtk::Box>
            <gtk::Frame id=owned child={one} />
            <gtk::Frame id=lent child={&two} />
            <gtk::Frame id=optional child={three} />
            <gtk::Stack new={stack} visible_child={stack.last_child().unwrap()} />
            <gtk::Label id=named label={one} />
        </gtk::Box>
    }
    let [one, two, three, first, last] =
        [(); 5].map(|()| gtk::Spinner::new().upcast::<gtk::Widget>());
    let stack = gtk::Stack::new();
    stack.add_child(&first);
    stack.add_child(&last);
    let binding = Holders::inflate(one.clone(), two.clone(), Some(three.clone()), stack.clone());
    assert_eq!(binding.named.label(), one.to_string());
    let children = [&binding.owned, &binding.lent, &binding.optional].map(|frame| frame.child());
    assert_eq!((children, stack.visible_child()), ([one, two, three].map(Some), Some(last)));
}

#[gtk::test]
fn a_listener_has_the_signals_arguments_and_return_value() {
    bind! {
        struct Link(allowed: String, log: Log<String>);
        <gtk::Label connect_activate_link={|label, uri| {
            log.push(format!("{} {uri}", label.type_()));
            if uri == allowed { glib::Propagation::Stop } else { glib::Propagation::Proceed }
        }} />
    }
    let binding = Link::inflate("one".into(), Log::new());
    // Were it not stopped, this would reach a later handler.
    binding.root().connect_activate_link({
        let log = binding.log();
        move |_, _| {
            log.push("went on".into());
            glib::Propagation::Stop
        }
    });
    for uri in ["one", "two"] {
        binding.root().emit_by_name::<bool>("activate-link", &[&uri]);
    }
    assert_eq!(binding.log().take(), ["GtkLabel one", "GtkLabel two", "went on"]);
}

#[gtk::test]
fn on_click_takes_a_method_reference() {
    #[derive(Bindable, Default)]
    struct Tally {
        count: u32,
    }
    impl TallyModel {
        fn add(&self) {
            self.count.update(|count| *count += 1);
        }
    }
    bind! { struct Adder(tally: TallyModel); <gtk::Button on_click={tally.add} /> }
    let binding = Adder::inflate(TallyModel::default());
    binding.root().emit_clicked();
    assert_eq!(binding.tally().count.get(), 1);
}

#[gtk::test]
fn text_that_looks_like_markup_shows_as_typed() {
    bind! {
        struct Texts(text: String);
        <gtk::Box>
            <gtk::Label label={text} />
            <gtk::Label text={text} />
            <gtk::Button id=button label={text} tooltip_text={text} />
            <gtk::Notebook><gtk::Box tab_title={text} /></gtk::Notebook>
            <gtk::StackSwitcher stack={stack} />
            <gtk::Stack id=stack><gtk::Box stack_title={text} /></gtk::Stack>
            <gtk::Entry id=entry text<=>{text} />
            <gtk::DropDown id=choice entries={[text]} />
        </gtk::Box>
    }
    let binding = Texts::inflate("<b>&".into());
    let _screen = Screen::show(binding.root());
    let shown = all::<gtk::Label>(binding.root()).into_iter().filter(WidgetExt::is_mapped);
    assert_eq!(shown.map(|label| label.text()).collect::<Vec<_>>(), ["<b>&"; 6]);
    assert_eq!([binding.entry.text(), binding.button.tooltip_text().unwrap()], ["<b>&"; 2]);
}

#[gtk::test]
fn the_text_of_this_crates_attributes_ends_at_a_nul() {
    bind! {
        struct Texts(text: String);

        <gtk::Notebook>
            <gtk::TextView id=view tab_title={text} text={text} />
            <gtk::DropDown id=choices tab_title="" entries={[text]} />
            <gtk::Stack id=stack tab_title="" visible_child_name={text}>
                <gtk::Spinner stack_name={text} stack_title={text} stack_icon={text} />
            </gtk::Stack>
        </gtk::Notebook>
    }

    let binding = Texts::inflate("a\0b".into());
    let entry = binding.choices.selected_item().and_downcast::<gtk::StringObject>().unwrap();
    assert_eq!(binding.view.buffer().char_count(), 1);
    assert_eq!(entry.string(), "a");
    assert_eq!(binding.root().tab_label_text(&binding.view).unwrap(), "a");
    assert_eq!(binding.stack.visible_child_name().unwrap(), "a");
}
