//! An app's own widgets as containers.

use binding::prelude::*;
use binding_gtk::prelude::*;
use binding_gtk::{Area, Children};
use gtk::subclass::prelude::*;
use gtk::{Widget, glib};

use crate::support::{labels, warnings};

glib::wrapper! {
    pub struct TitledRow(ObjectSubclass<Parts>)
        @extends gtk::ListBoxRow, Widget,
        @implements gtk::Actionable, gtk::Buildable, gtk::ConstraintTarget;
}

#[derive(Default)]
pub struct Parts {
    before: gtk::Box,
    after: gtk::Box,
}

#[glib::object_subclass]
impl ObjectSubclass for Parts {
    const NAME: &str = "TestTitledRow";
    type Type = TitledRow;
    type ParentType = gtk::ListBoxRow;
}

impl ObjectImpl for Parts {
    fn constructed(&self) {
        self.parent_constructed();
        let line = gtk::Box::default();
        line.append(&self.before);
        line.append(&gtk::Label::new(Some("own")));
        line.append(&self.after);
        self.obj().set_child(Some(&line));
    }
}

impl WidgetImpl for Parts {}

impl ListBoxRowImpl for Parts {}

impl Default for TitledRow {
    fn default() -> Self {
        glib::Object::new()
    }
}

#[gtk::test]
fn a_subclass_keeps_its_own_content_and_says_what_to_do() {
    bind! { struct Row(); <TitledRow> <gtk::Label label="child" /> </TitledRow> }
    let row = std::cell::OnceCell::new();
    let warned = warnings(|| _ = row.set(Row::inflate()));
    assert_eq!(labels(row.get().unwrap().root()), "own");
    assert!(warned[0].ends_with("so give it a `child_container`"), "{warned:?}");
}

#[gtk::test]
fn an_apps_own_container_has_named_places() {
    trait RowChildren {
        fn child_container(&self) -> Children;
    }
    impl RowChildren for binding::toolkit::Attributes<'_, TitledRow> {
        fn child_container(&self) -> Children {
            let after = Area::many(
                |row: &TitledRow, it| row.imp().after.append(it),
                |row, it| row.imp().after.remove(it),
            );
            let before = Area::many(
                |row: &TitledRow, it| row.imp().before.append(it),
                |row, it| row.imp().before.remove(it),
            );
            Children::in_areas(&***self, [after.at(Place::End), before.named("lead").on_request()])
        }
    }
    bind! {
        struct Row(side: &'static str = "lead");
        <TitledRow> <gtk::Label label="a" /> <gtk::Label label="b" place_name={side} /> <gtk::GestureClick /> </TitledRow>
    }
    let row = Row::inflate();
    assert_eq!(labels(row.root()), "b own a");
    assert!(warnings(|| row.set_side("tail"))[0].contains("a place named \"tail\""));
}
