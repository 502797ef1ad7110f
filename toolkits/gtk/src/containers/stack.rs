//! A `Stack` can only append, and a switcher shows its pages in that order. So the pages after a
//! new one are removed and appended again.

use gtk::prelude::*;
use gtk::{Stack, StackTransitionType, Widget};

use super::children::Arrange;
use super::focus::keeping_focus;

const PAGE_PROPERTIES: [&str; 6] =
    ["name", "title", "icon-name", "needs-attention", "use-underline", "visible"];

impl Arrange for Stack {
    fn insert(&self, after: Option<&Widget>, child: &Widget) {
        let later: Vec<_> = children_after(self, after).collect();
        self.add_child(child);
        append_again(self, &later);
    }

    fn remove(&self, child: &Widget) {
        Stack::remove(self, child);
        // GTK would leave the stack blank.
        if self.visible_child().is_none()
            && let Some(first) = children_after(self, None).find(WidgetExt::get_visible)
        {
            show_at_once(self, &first);
        }
    }

    fn reorder(&self, after: Option<&Widget>, child: &Widget) {
        let later = children_after(self, after).filter(|other| other != child);
        append_again(self, &std::iter::once(child.clone()).chain(later).collect::<Vec<_>>());
    }
}

fn children_after(stack: &Stack, child: Option<&Widget>) -> impl Iterator<Item = Widget> {
    let first = child.map_or_else(|| stack.first_child(), Widget::next_sibling);
    std::iter::successors(first, Widget::next_sibling)
}

fn append_again(stack: &Stack, children: &[Widget]) {
    let shown = stack.visible_child();
    let _together = stack.freeze_notify();
    keeping_focus(children, || {
        for child in children {
            let page = stack.page(child);
            let values = PAGE_PROPERTIES.map(|name| (name, page.property_value(name)));
            Stack::remove(stack, child);
            let page = stack.add_child(child);
            // GTK takes two pages that are both set to have no name for a clash.
            for (name, value) in values.iter().filter(|(_, value)| value.get() != Ok(None::<&str>))
            {
                page.set_property_from_value(name, value);
            }
        }
        if let Some(shown) = shown.filter(|shown| children.contains(shown)) {
            show_at_once(stack, &shown);
        }
    });
}

fn show_at_once(stack: &Stack, child: &Widget) {
    let transition = stack.transition_type();
    stack.set_transition_type(StackTransitionType::None);
    stack.set_visible_child(child);
    stack.set_transition_type(transition);
}
