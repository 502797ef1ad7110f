//! Style classes, margins and size groups.

use binding::prelude::*;
use binding_gtk::prelude::*;

use crate::support::settle;

fn classes(widget: &impl IsA<gtk::Widget>) -> String {
    let mut classes = widget.css_classes();
    classes.sort();
    classes.join(" ")
}

#[gtk::test]
fn listed_classes_switched_ones_and_gtks_own_leave_each_other_alone() {
    bind! {
        struct Styled(listed: Vec<&'static str> = vec!["card"], is_boxed: bool = true);
        <gtk::Box class.boxed-list={is_boxed} orientation={gtk::Orientation::Vertical} css_classes={listed} />
    }
    let binding = Styled::inflate();
    assert_eq!(classes(binding.root()), "boxed-list card vertical");
    for (listed, is_boxed, shown) in [
        (vec!["view", "", "view"], true, "boxed-list vertical view"),
        (vec!["boxed-list", "vertical"], true, "boxed-list vertical"),
        (vec![], true, "boxed-list vertical"),
        (vec!["boxed-list"], false, "boxed-list vertical"),
        (vec![], false, "vertical"),
    ] {
        binding.set_listed(listed);
        if is_boxed != binding.is_boxed() {
            binding.set_is_boxed(is_boxed);
        }
        settle();
        assert_eq!(classes(binding.root()), shown);
    }
}

#[gtk::test]
fn css_classes_takes_any_list_of_names() {
    bind! {
        struct Shapes(name: String, list: ObservableList<&'static str>);
        <gtk::Box>
            <gtk::Button label="OK" css_classes={&["a"]} class.flat />
            <gtk::Label css_classes={vec!["b"]} />
            <gtk::Label css_classes={list} />
            <gtk::Label css_classes={if name.is_empty() { vec![] } else { ["d"] }} />
            <gtk::Label css_classes={Some("e")} />
            <gtk::Label css_classes={&[]} />
        </gtk::Box>
    }
    let binding = Shapes::inflate("b".into(), vec!["c"].into());
    let children = std::iter::successors(binding.root().first_child(), gtk::Widget::next_sibling);
    let shown: Vec<_> = children.map(|child| classes(&child)).collect();
    assert_eq!(shown, ["a flat text-button", "b", "c", "d", "e", ""]);
}

#[gtk::test]
fn margin_sets_all_four_sides_unless_the_widget_has_its_own() {
    bind! {
        struct Spaced();
        <gtk::Box margin=12 margin_top=3><gtk::IconView id=icons margin=9 /></gtk::Box>
    }
    let binding = Spaced::inflate();
    let (it, icons) = (binding.root(), &binding.icons);
    assert_eq!(
        [it.margin_top(), it.margin_bottom(), it.margin_start(), it.margin_end()],
        [3, 12, 12, 12]
    );
    assert_eq!((icons.margin(), icons.margin_top()), (9, 0));
}

#[gtk::test]
fn a_widget_is_in_the_size_group_that_it_was_last_given() {
    bind! {
        struct Aligned(other: Option<gtk::SizeGroup> = None);
        <gtk::Box>
            let group = gtk::SizeGroup::new(gtk::SizeGroupMode::Horizontal);
            <gtk::Box id=wide width_request=90 size_group={group} />
            <gtk::Box id=narrow size_group={group} />
            <gtk::Box id=moving size_group={other} />
        </gtk::Box>
    }
    let binding = Aligned::inflate();
    assert_eq!(binding.narrow.measure(gtk::Orientation::Horizontal, -1).0, 90);

    let groups = [(); 2].map(|()| gtk::SizeGroup::new(gtk::SizeGroupMode::Both));
    for (chosen, sizes) in [(0, [1, 0]), (0, [1, 0]), (1, [0, 1]), (2, [0, 0]), (0, [1, 0])] {
        binding.set_other(groups.get(chosen).cloned());
        settle();
        assert_eq!(groups.each_ref().map(|group| group.widgets().len()), sizes);
    }
    let weak = groups[0].downgrade();
    drop((binding, groups));
    assert_eq!(weak.upgrade(), None);
}
