//! A stack can only append, and a switcher shows its pages in that order. So the pages after a
//! new one are removed and appended again.

use gtk::glib::{self, ParamFlags};
use gtk::prelude::*;
use gtk::{Stack, StackTransitionType, Widget};

use super::arrange::Arrange;
use super::focus::keeping_focus;

/// A widget that shows one of its pages, which its property `visible-child` names.
pub(super) trait AppendOnlyStack: IsA<Widget> {
    /// Gives the new page.
    fn append(&self, child: &Widget) -> glib::Object;

    fn take(&self, child: &Widget);

    fn page_of(&self, child: &Widget) -> glib::Object;

    fn show_at_once(&self, child: &Widget);
}

pub(super) struct Stacked<S: AppendOnlyStack>(pub glib::WeakRef<S>);

impl<S: AppendOnlyStack> Arrange for Stacked<S> {
    fn insert(&self, after: Option<&Widget>, child: &Widget) {
        let Some(stack) = self.0.upgrade() else { return };
        let later: Vec<_> = children_after(stack.as_ref(), after).collect();
        stack.append(child);
        append_again(&stack, &later);
    }

    fn remove(&self, child: &Widget) {
        let Some(stack) = self.0.upgrade() else { return };
        stack.take(child);
        // GTK would leave the stack blank.
        if shown_child(&stack).is_none()
            && let Some(first) = children_after(stack.as_ref(), None).find(WidgetExt::get_visible)
        {
            stack.show_at_once(&first);
        }
    }

    fn reorder(&self, after: Option<&Widget>, child: &Widget) {
        let Some(stack) = self.0.upgrade() else { return };
        let later = children_after(stack.as_ref(), after).filter(|other| other != child);
        append_again(&stack, &std::iter::once(child.clone()).chain(later).collect::<Vec<_>>());
    }
}

fn shown_child(stack: &impl AppendOnlyStack) -> Option<Widget> {
    stack.property("visible-child")
}

fn children_after(stack: &Widget, child: Option<&Widget>) -> impl Iterator<Item = Widget> + use<> {
    let first = child.map_or_else(|| stack.first_child(), Widget::next_sibling);
    std::iter::successors(first, Widget::next_sibling)
}

fn append_again(stack: &impl AppendOnlyStack, children: &[Widget]) {
    let shown = shown_child(stack);
    let _together = stack.freeze_notify();
    keeping_focus(children, || {
        for child in children {
            let values = settings_of(&stack.page_of(child));
            stack.take(child);
            let page = stack.append(child);
            values.iter().for_each(|(name, value)| page.set_property_from_value(name, value));
        }
        if let Some(shown) = shown.filter(|shown| children.contains(shown)) {
            stack.show_at_once(&shown);
        }
    });
}

/// The properties that a page has been given.
fn settings_of(page: &glib::Object) -> Vec<(&'static str, glib::Value)> {
    let is_setting = |flags: ParamFlags| {
        flags.contains(ParamFlags::READWRITE) && !flags.contains(ParamFlags::CONSTRUCT_ONLY)
    };
    let all = page.list_properties();
    let names = all.iter().filter(|it| is_setting(it.flags()) && it.owner_type() == page.type_());
    let values = names.map(|property| (property.name(), page.property_value(property.name())));
    // GTK takes two pages that are both set to have no name for a clash.
    values.filter(|(_, value)| value.get() != Ok(None::<&str>)).collect()
}

impl AppendOnlyStack for Stack {
    fn append(&self, child: &Widget) -> glib::Object {
        self.add_child(child).upcast()
    }

    fn take(&self, child: &Widget) {
        self.remove(child);
    }

    fn page_of(&self, child: &Widget) -> glib::Object {
        self.page(child).upcast()
    }

    fn show_at_once(&self, child: &Widget) {
        let transition = self.transition_type();
        self.set_transition_type(StackTransitionType::None);
        self.set_visible_child(child);
        self.set_transition_type(transition);
    }
}
