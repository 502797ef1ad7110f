use binding_views::Column;

use super::{Widget, visible_children, widget};
use crate::screen::Layout;

impl Widget for Column {
    fn natural_width(&self) -> usize {
        let children = visible_children(self.children());
        children.iter().map(|child| widget(child).natural_width()).max().unwrap_or(0)
    }

    fn stretches(&self) -> bool {
        visible_children(self.children()).iter().any(|child| widget(child).stretches())
    }

    fn layout(&self, width: usize) -> Layout {
        let mut layout = Layout::leaf(width, 0);
        let mut y = 0;
        for child in visible_children(self.children()) {
            layout.place(child, 0, y, width);
            y = layout.height + usize::from(self.spacing());
        }
        layout
    }
}
