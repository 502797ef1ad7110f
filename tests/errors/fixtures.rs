// What every case starts with. The views are stand-ins, so that the recorded errors do not change
// with a toolkit.

#[allow(unused_imports)]
use {binding::prelude::*, fixtures::*};

#[allow(dead_code)]
mod fixtures {
    use binding::prelude::*;
    use binding::toolkit::{Adopt, Cells, Container, Position, Recycler, Rows, Table, TwoWay};

    #[derive(Clone, Default, PartialEq)]
    pub struct Address {
        pub city: String,
    }

    #[derive(Clone, PartialEq)]
    pub enum Role {
        Reader,
        Editor,
    }

    #[derive(Bindable)]
    pub struct User {
        pub name: String,
        #[bindable(range = 0..=150)]
        pub age: u32,
        pub is_admin: bool,
        pub nickname: Option<String>,
        pub address: Address,
        pub role: Role,
        pub friend: Option<UserModel>,
        pub tags: Vec<String>,
        #[bindable(list)]
        pub contacts: Vec<UserModel>,
    }

    impl UserModel {
        pub fn title(&self) -> String {
            self.name.get()
        }

        pub fn save(&self) {}

        pub fn rename(&self, _name: &str) {}
    }

    #[diagnostic::on_unimplemented(message = "`{Self}` is not a view")]
    pub trait View {}

    macro_rules! views {
        ($($name:ident)*) => {$(
            #[derive(Clone, Default)]
            pub struct $name;

            impl $name {
                pub fn set_visible(&self, _visible: bool) {}

                pub fn set_enabled(&self, _enabled: bool) {}
            }

            #[diagnostic::do_not_recommend]
            impl View for $name {}
        )*};
    }

    views!(TextView EditText Button CheckBox Column ListView);

    #[derive(Clone)]
    pub struct Image(pub String);

    #[diagnostic::do_not_recommend]
    impl View for Image {}

    impl TextView {
        pub fn set_text(&self, _text: &str) {}

        pub fn set_size(&self, _width: u32, _height: u32) {}

        #[deprecated = "use `text`"]
        pub fn set_label(&self, _label: &str) {}
    }

    impl EditText {
        pub fn set_text(&self, _text: &str) {}

        pub fn set_hint(&self, _hint: &str) {}

        pub fn on_edit(&self, _listener: impl Fn(&str) + 'static) {}

        pub fn two_way_text(&self) -> TwoWay<String> {
            TwoWay::new(String::new, |_| Subscription::empty())
        }
    }

    impl Button {
        pub fn set_text(&self, _text: &str) {}

        pub fn on_click(&self, _listener: impl Fn() + 'static) {}
    }

    impl CheckBox {
        pub fn set_text(&self, _text: &str) {}

        pub fn set_checked(&self, _checked: bool) {}

        pub fn two_way_checked(&self) -> TwoWay<bool> {
            TwoWay::new(|| false, |_| Subscription::empty())
        }
    }

    impl Column {
        pub fn set_spacing(&self, _spacing: u16) {}
    }

    impl Container for Column {
        type Child = ();

        fn insert_child(&self, _: Position<'_, ()>, _: &()) {}

        fn remove_child(&self, _: usize, _: &()) {}
    }

    impl<V: View> Adopt<V> for Column {
        fn adopt(_: &V) {}
    }

    impl Recycler for ListView {
        type Row = Column;

        fn set_rows(&self, _: Rows<Column>) {}
    }

    /// Like GTK's, it is foreign to the traits, and reaches them through methods.
    #[derive(Clone, Default)]
    pub struct TableView;

    #[diagnostic::do_not_recommend]
    impl View for TableView {}

    #[derive(Clone, Default)]
    pub struct TableColumn;

    #[derive(Clone)]
    pub struct Columns;

    impl TableView {
        pub fn child_container(&self) -> Columns {
            Columns
        }

        pub fn as_table(&self) -> Columns {
            Columns
        }
    }

    impl TableColumn {
        pub fn set_title(&self, _title: &str) {}
    }

    #[diagnostic::do_not_recommend]
    impl Container for Columns {
        type Child = ();

        fn insert_child(&self, _: Position<'_, ()>, _: &()) {}

        fn remove_child(&self, _: usize, _: &()) {}
    }

    #[diagnostic::do_not_recommend]
    impl<V: std::borrow::Borrow<TableColumn>> Adopt<V> for Columns {
        fn adopt(_: &V) {}
    }

    #[diagnostic::do_not_recommend]
    impl Table for Columns {
        type Column = TableColumn;
        type Cell = Column;
        type Order = bool;

        fn is_descending(order: bool) -> bool {
            order
        }

        fn set_rows(&self, _: Rows<Column>) {}

        fn set_cells(&self, _: &TableColumn, _: Cells<Self>) {}
    }

    bind! {
        pub struct Card(title: String, is_bold: bool = false);

        <TextView text={title} enabled={is_bold} />
    }
}
