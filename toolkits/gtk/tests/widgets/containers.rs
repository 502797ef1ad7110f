use adw::prelude::*;
use binding::prelude::*;
use binding::toolkit::{Container, Position};
use binding_gtk::Children;
use binding_gtk::prelude::*;

use crate::support::{Screen, labels, settle, warnings};

/// Tests that a container's children are in source order, whatever `if` and `match` choose.
macro_rules! keeps_order {
    ($($name:ident: $container:ty, $read:expr;)*) => {$(
        #[gtk::test]
        fn $name() {
            bind! {
                struct Choosing(first: bool, middle: u8);
                <$container>
                    if first { <gtk::Label label="a" /> }
                    <gtk::Label label="b" />
                    match middle {
                        0 => {}
                        1 => { <gtk::Label label="c" /> }
                        _ => { <gtk::Label label="d" /> <gtk::Label label="e" /> }
                    }
                    <gtk::Label label="f" />
                </$container>
            }
            let (binding, read): (_, fn(&$container) -> String) = (Choosing::inflate(false, 1), $read);
            assert_eq!(read(binding.root()), "b c f");
            for (first, middle, shown) in [(true, 2, "a b d e f"), (true, 0, "a b f"), (false, 1, "b c f")] {
                binding.set_first(first);
                binding.set_middle(middle);
                settle();
                assert_eq!(read(binding.root()), shown);
            }
        }
    )*};
}

keeps_order! {
    a_box_keeps_source_order: gtk::Box, labels;
    a_grid_keeps_source_order: gtk::Grid, labels;
    a_stack_keeps_source_order: gtk::Stack, stack_pages;
    a_notebook_keeps_source_order: gtk::Notebook, notebook_pages;
    a_list_box_keeps_source_order: gtk::ListBox, labels;
    a_flow_box_keeps_source_order: gtk::FlowBox, labels;
    a_header_bar_keeps_source_order: gtk::HeaderBar, labels;
    an_action_bar_keeps_source_order: gtk::ActionBar, labels;
    an_overlay_keeps_source_order: gtk::Overlay, labels;
    an_apps_own_container_keeps_source_order: adw::PreferencesGroup, labels;
}

pub fn stack_pages(stack: &gtk::Stack) -> String {
    let pages = stack.pages();
    let pages = (0..pages.n_items()).filter_map(|page| pages.item(page).and_downcast());
    pages.map(|page: gtk::StackPage| labels(&page.child())).collect::<Vec<_>>().join(" ")
}

pub fn notebook_pages(notebook: &gtk::Notebook) -> String {
    let pages = (0..notebook.n_pages()).filter_map(|page| notebook.nth_page(Some(page)));
    pages.map(|page| labels(&page)).collect::<Vec<_>>().join(" ")
}

trait GroupChildren {
    fn child_container(&self) -> Children;
}

impl GroupChildren for adw::PreferencesGroup {
    fn child_container(&self) -> Children {
        Children::appended(self, |group, row| group.add(row), |group, row| group.remove(row))
    }
}

#[gtk::test]
fn a_single_child_is_replaced_and_cleared() {
    macro_rules! check {
        ($($container:ident)*) => {$({
            bind! {
                struct Choosing(choice: u8);
                <gtk::$container>
                    if choice == 1 { <gtk::Label label="one" /> } else if choice == 2 { <gtk::Label label="two" /> }
                </gtk::$container>
            }
            let binding = Choosing::inflate(1);
            for (choice, shown) in [(1, Some("one")), (2, Some("two")), (0, None), (1, Some("one"))] {
                binding.set_choice(choice);
                settle();
                let child = binding.root().child().map(|child| labels(&child));
                assert_eq!(child.as_deref(), shown, stringify!($container));
            }
            binding.root().dynamic_cast_ref::<gtk::Window>().map(GtkWindowExt::destroy);
        })*};
    }
    check!(
        ApplicationWindow AspectFrame Button CheckButton Expander FlowBoxChild Frame ListBoxRow MenuButton
        Popover Revealer ScrolledWindow SearchBar ToggleButton TreeExpander Viewport Window WindowHandle
    );
}

#[gtk::test]
fn a_child_with_no_room_is_reported_and_shown_once_there_is_room() {
    bind! {
        struct Crowded(first: bool);
        <gtk::Revealer>if first { <gtk::Label label="a" /> } if true { <gtk::Label label="b" /> }</gtk::Revealer>
    }
    let binding = Crowded::inflate(true);
    let warnings = warnings(|| ());
    assert!(matches!(&warnings[..], [only] if only.contains("GtkRevealer has no room for 1")));
    assert_eq!(labels(binding.root()), "a");
    binding.set_first(false);
    settle();
    assert_eq!(labels(binding.root()), "b");
}

#[gtk::test]
fn a_hidden_child_leaves_no_empty_row() {
    bind! { struct Rows(); <gtk::ListBox><gtk::Label visible=false /><gtk::Label /></gtk::ListBox> }
    let binding = Rows::inflate();
    assert_eq!(
        [0, 1].map(|row| binding.root().row_at_index(row).unwrap().get_visible()),
        [false, true]
    );
}

#[gtk::test]
fn a_page_inserted_before_the_one_in_use_disturbs_nothing() {
    bind! {
        struct Pages(has_first: bool);
        <gtk::Stack transition_type={gtk::StackTransitionType::Crossfade}>
            if has_first { <gtk::Label /> }
            <gtk::Entry id=entry stack_name="name" stack_title="Title" stack_icon="go-home" text="text" />
        </gtk::Stack>
    }
    let binding = Pages::inflate(false);
    let (stack, entry, screen) = (binding.root(), &binding.entry, Screen::show(binding.root()));
    entry.grab_focus();
    entry.set_position(2);
    binding.set_has_first(true);
    screen.draw();
    let page = stack.page(entry);
    let described = [stack.visible_child_name(), page.title(), page.icon_name()];
    assert_eq!(described.map(Option::unwrap), ["name", "Title", "go-home"]);
    assert!(screen.has_focus_in(entry) && !stack.is_transition_running());
    assert_eq!((entry.position(), entry.selection_bounds()), (2, None));
}

#[gtk::test]
fn an_include_and_a_merge_join_a_container() {
    bind! { struct Pair(); <merge><gtk::Label label="b" /><gtk::Label label="c" /></merge> }
    bind! { struct One(); <gtk::Label label="a" place={Place::End} /> }
    bind! { struct Bar(); <gtk::HeaderBar><include One /><include Pair /></gtk::HeaderBar> }
    assert_eq!(labels(Bar::inflate().root()), "b c a");
}

#[gtk::test]
fn a_libadwaita_window_takes_its_content() {
    adw::init().unwrap();
    bind! { struct Adwaita(); <adw::Window><gtk::Label id=content /></adw::Window> }
    let binding = Adwaita::inflate();
    assert_eq!(binding.root().content(), Some(binding.content.clone().upcast()));
    binding.root().destroy();
}

#[gtk::test]
fn an_app_replaces_the_container_that_a_widget_inherits() {
    trait Suffixes {
        fn child_container(&self) -> Children;
    }
    impl Suffixes for binding::toolkit::Attributes<'_, adw::ActionRow> {
        fn child_container(&self) -> Children {
            let row: &adw::ActionRow = self;
            Children::appended(
                row,
                |row, child| row.add_suffix(child),
                |row, child| row.remove(child),
            )
        }
    }
    bind! { struct Row(); <adw::ActionRow title="a"><gtk::Label label="b" /></adw::ActionRow> }
    assert_eq!(labels(Row::inflate().root()), "a b");
}

#[gtk::test]
fn children_need_not_be_kept_between_calls() {
    let (parent, [a, b]) =
        (gtk::Box::default(), ["a", "b"].map(|it| gtk::Label::new(Some(it)).upcast()));
    parent.child_container().insert_child(Position::new(0, None), &a);
    parent.child_container().insert_child(Position::new(1, Some(&a)), &b);
    assert_eq!(labels(&parent), "a b");
    parent.child_container().remove_child(1, &b);
    assert_eq!(labels(&parent), "a");
}
