//! `binding_gtk::items`.

use binding::prelude::*;
use binding_gtk::prelude::*;
use binding_gtk::{items, property};
use gtk::{gio, glib};

use crate::support::{Screen, all, labels, settle};
use crate::task::{Task, is_watched, panic_of, task};

fn store(contents: &str) -> gio::ListStore {
    contents.split(' ').map(task).collect()
}

fn by_content(sign: i32) -> gtk::CustomSorter {
    gtk::CustomSorter::new(move |a, b| {
        let order = a.property::<String>("content").cmp(&b.property("content"));
        if sign < 0 { order.reverse() } else { order }.into()
    })
}

bind! {
    struct Rows(model: gio::ListModel);
    <gtk::Box>
        for task in items::<Task>(&model) { <gtk::Label label={property::<String>(&task, "content").get()} /> }
    </gtk::Box>
}

#[gtk::test]
fn rows_stay_with_their_items_when_the_model_sorts_again() {
    let store = store("b d a c");
    let sorted = gtk::SortListModel::new(Some(store.clone()), Some(by_content(1)));
    let binding = Rows::inflate(sorted.clone().upcast());
    let mut rows = all::<gtk::Label>(binding.root());
    assert_eq!(labels(binding.root()), "a b c d");

    sorted.set_sorter(Some(&by_content(-1)));
    settle();
    rows.reverse();
    assert_eq!((labels(binding.root()).as_str(), all(binding.root())), ("d c b a", rows.clone()));

    let moved = store.item(0).unwrap();
    store.remove(0);
    moved.set_property("content", "e");
    store.append(&moved);
    settle();
    assert_eq!(labels(binding.root()), "e d c a");
    assert_eq!(all::<gtk::Label>(binding.root())[0], rows[2]);
}

#[gtk::test]
fn a_list_equals_its_model_after_any_changes() {
    let (store, mut random) = (gio::ListStore::new::<Task>(), fastrand::Rng::with_seed(2));
    let tasks = ["a", "b", "c", "d", "e", "f"].map(task);
    // An earlier handler finds the list in the middle of a change.
    let early = ObservableField::new(LiveList::<Task>::default());
    let (read, sometimes) = (early.clone(), std::cell::RefCell::new(random.fork()));
    let handler = store.connect_items_changed(move |_, _, _, _| {
        if sometimes.borrow_mut().bool() {
            read.get().len();
        }
    });
    let (list, binding) = (items::<Task>(&store), Rows::inflate(store.clone().upcast()));
    early.set(list.clone());
    for _ in 0..300 {
        for _ in 0..random.usize(1..4) {
            let index = random.u32(..=store.n_items());
            let removed = random.u32(..=(store.n_items() - index).min(3));
            let new: Vec<_> =
                (0..random.usize(..3)).map(|_| tasks[random.usize(..6)].clone()).collect();
            store.splice(index, removed, &new);
        }
        let expected: Vec<Task> = store.iter().flatten().collect();
        assert_eq!(list.to_vec(), expected);
        settle();
        assert_eq!(
            labels(binding.root()),
            expected.iter().map(Task::content).collect::<Vec<_>>().join(" ")
        );
    }
    store.disconnect(handler);
}

#[gtk::test]
fn a_template_keeps_its_selection_with_the_item() {
    bind! {
        struct Long(model: gtk::SortListModel, chosen: Option<Task> = None);
        <gtk::ListView items={items::<Task>(&model)} selected<=>{chosen}>
            |task| <gtk::Label label={property::<String>(&task, "content").get()} />
        </gtk::ListView>
    }
    let store = store("a b c");
    let binding = Long::inflate(gtk::SortListModel::new(Some(store.clone()), Some(by_content(1))));
    let (screen, selection) = (Screen::show(binding.root()), binding.root().model().unwrap());
    selection.select_item(0, true);
    binding.model().set_sorter(Some(&by_content(-1)));
    store.append(&task("d"));
    screen.draw();
    assert_eq!(labels(binding.root()), "d c b a");
    assert!(binding.chosen().unwrap().content() == "a" && selection.is_selected(3));
}

#[gtk::test]
fn a_count_and_a_filter_made_in_place_are_followed() {
    bind! {
        struct Counts(store: gio::ListStore);
        <gtk::Box>
            <gtk::Label label={items::<Task>(&store).len()} />
            <gtk::Label label={items::<Task>(&store).filtered(|task| property::<i32>(task, "stars").get() > 0).len()} />
        </gtk::Box>
    }
    let (binding, new) = (Counts::inflate(store("a b")), task("c"));
    binding.store().append(&new);
    settle();
    assert_eq!(labels(binding.root()), "3 0");
    new.set_stars(1);
    settle();
    assert_eq!(labels(binding.root()), "3 1");
    let weak = new.downgrade();
    drop((new, binding));
    assert_eq!(weak.upgrade(), None);
}

#[gtk::test]
fn removed_items_are_freed_and_so_is_the_handler() {
    let store = store("a b");
    let [first, second] = [0, 1].map(|at| store.item(at).unwrap().downgrade());
    let binding = Rows::inflate(store.clone().upcast());
    store.remove(0);
    settle();
    assert!(first.upgrade().is_none() && is_watched(&store, "items-changed", None));
    drop(binding);
    assert!(!is_watched(&store, "items-changed", None));
    drop(store);
    assert_eq!(second.upgrade(), None);
}

#[gtk::test]
fn a_wrong_item_type_is_named() {
    let empty = gio::ListStore::new::<Task>();
    assert!(
        panic_of(|| items::<gtk::Label>(&empty))
            .starts_with("this `GListStore` has items of type `TestTask`, not `gtk4::")
    );
    let vague = gtk::SortListModel::new(Some(store("a")), None::<gtk::Sorter>);
    assert!(panic_of(|| items::<gtk::Label>(&vague)).contains("items of type `TestTask`"));
    assert_eq!(items::<glib::Object>(&vague).len(), 1);
}

#[gtk::test]
#[should_panic = "has items of type `GtkStringObject`, not `widgets::task::Task`"]
fn a_wrong_item_that_comes_later_is_named_by_the_next_read() {
    let mixed = gio::ListStore::new::<glib::Object>();
    let list = items::<Task>(&mixed);
    mixed.append(&gtk::StringObject::new("stray"));
    list.len();
}
