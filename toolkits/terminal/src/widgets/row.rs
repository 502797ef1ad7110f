use binding_views::{Row, View};

use super::{Widget, visible_children, widget};
use crate::screen::Layout;

impl Widget for Row {
    fn natural_width(&self) -> usize {
        let children = visible_children(self.children());
        let gaps = children.len().saturating_sub(1) * usize::from(self.spacing());
        gaps + children.iter().map(|child| widget(child).natural_width()).sum::<usize>()
    }

    fn stretches(&self) -> bool {
        visible_children(self.children()).iter().any(|child| widget(child).stretches())
    }

    fn layout(&self, width: usize) -> Layout {
        let children = visible_children(self.children());
        let gaps = children.len().saturating_sub(1);
        // Gaps give way before a child is left with no cell.
        let widest_gap = width.saturating_sub(children.len()) / gaps.max(1);
        let spacing = usize::from(self.spacing()).min(widest_gap);
        let widths = share(&children, width - gaps * spacing);

        let mut layout = Layout::leaf(width, 0);
        let mut x = 0;
        for (child, width) in children.into_iter().zip(widths) {
            layout.place(child, x, 0, width);
            x += width + spacing;
        }
        layout
    }
}

/// Divides `room` among `children`.
fn share(children: &[View], mut room: usize) -> Vec<usize> {
    let mut widths: Vec<_> = children.iter().map(|child| widget(child).natural_width()).collect();

    // The narrowest are served first, so that a shortage falls on the widest.
    let mut order: Vec<_> = (0..children.len()).collect();
    order.sort_by_key(|index| widths[*index]);
    for (served, index) in order.iter().enumerate() {
        widths[*index] = widths[*index].min(room.div_ceil(order.len() - served));
        room -= widths[*index];
    }

    order.retain(|index| widget(&children[*index]).stretches());
    for (served, index) in order.iter().enumerate() {
        let extra = room.div_ceil(order.len() - served);
        widths[*index] += extra;
        room -= extra;
    }
    widths
}
