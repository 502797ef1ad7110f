use binding_views::{Column, Row};

use super::Widget;
use crate::layout::{Axis, Stack};

impl Widget for Column {
    fn stack(&self) -> Option<Stack> {
        Some(Stack::new(Axis::Vertical, self.children(), self.spacing()))
    }
}

impl Widget for Row {
    fn stack(&self) -> Option<Stack> {
        Some(Stack::new(Axis::Horizontal, self.children(), self.spacing()))
    }
}
