//! `ListBox` and `FlowBox`, which hold each child in a row that can be selected.

use gtk::Widget;
use gtk::prelude::*;

use super::arrange::Arrange;
use super::focus::keeping_focus;

/// The two have the same methods under different names, and share no trait.
macro_rules! arrange_rows {
    ($list:ty, $row:ty, $select:expr, $unselect:expr) => {
        const _: () = {
            /// The child itself, or the row that the list put around it.
            fn row_of(child: &Widget) -> Option<$row> {
                child.clone().downcast().ok().or_else(|| child.parent().and_downcast())
            }

            fn index(after: Option<&Widget>) -> i32 {
                after.and_then(row_of).map_or(0, |before| before.index() + 1)
            }

            impl Arrange for $list {
                fn insert(&self, after: Option<&Widget>, child: &Widget) {
                    <$list>::insert(self, child, index(after));
                    // A hidden child would leave an empty row.
                    if let Some(row) = row_of(child).filter(|row| row != child) {
                        child.bind_property("visible", &row, "visible").sync_create().build();
                    }
                }

                fn remove(&self, child: &Widget) {
                    if let Some(row) = row_of(child) {
                        <$list>::remove(self, &row);
                        // The child may be shown again, elsewhere.
                        if row != *child {
                            row.set_child(Widget::NONE);
                        }
                    }
                }

                fn reorder(&self, after: Option<&Widget>, child: &Widget) {
                    let Some(row) = row_of(child) else { return };
                    let was_selected = row.is_selected();
                    keeping_focus([row.upcast_ref()], || {
                        // A row that is removed while selected cannot be selected again.
                        if was_selected {
                            $unselect(self, &row);
                        }
                        <$list>::remove(self, &row);
                        <$list>::insert(self, &row, index(after));
                    });
                    if was_selected {
                        $select(self, &row);
                    }
                }
            }
        };
    };
}

arrange_rows!(
    gtk::ListBox,
    gtk::ListBoxRow,
    |list, row| gtk::ListBox::select_row(list, Some(row)),
    gtk::ListBox::unselect_row
);
arrange_rows!(
    gtk::FlowBox,
    gtk::FlowBoxChild,
    gtk::FlowBox::select_child,
    gtk::FlowBox::unselect_child
);
