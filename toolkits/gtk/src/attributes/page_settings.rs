//! Attributes of a child that its parent keeps in a page object, such as its title in a stack.

use binding::binding_adapter;
use gtk::prelude::*;
use gtk::{Widget, glib};

use super::placement::misplaced;
use crate::LOG_DOMAIN;
use crate::containers::place_child;
use crate::nul::until_nul;
use crate::properties::IntoProperty;

/// The name by which the parent's `visible_child_name` chooses this child.
#[binding_adapter(toolkit)]
pub fn stack_name(child: &impl IsA<Widget>, name: &str) {
    set_page_text(child.as_ref(), "stack_name", "name", name);
}

/// The child's title in a stack switcher or a sidebar.
#[binding_adapter(toolkit)]
pub fn stack_title(child: &impl IsA<Widget>, title: &str) {
    set_page_text(child.as_ref(), "stack_title", "title", title);
}

/// The name of the child's icon in a stack switcher.
#[binding_adapter(toolkit)]
pub fn stack_icon(child: &impl IsA<Widget>, icon_name: &str) {
    set_page_text(child.as_ref(), "stack_icon", "icon-name", icon_name);
}

fn set_page_text(child: &Widget, attribute: &'static str, property: &'static str, text: &str) {
    let text = until_nul(text).to_owned();
    place_child(child, attribute, move |child| {
        match page_of(child).filter(|page| page.has_property(property)) {
            Some(page) => page.set_property(property, &text),
            None => misplaced(child, attribute, "a `Stack`"),
        }
    });
}

/// The text on the child's tab in a notebook or a tab view.
#[binding_adapter(toolkit)]
pub fn tab_title(child: &impl IsA<Widget>, title: &str) {
    let title = until_nul(title).to_owned();
    place_child(child.as_ref(), "tab_title", move |child| {
        #[cfg(feature = "adwaita")]
        if let Some((_, page)) = crate::containers::tab_of(child) {
            return page.set_title(&title);
        }
        match notebook_of(child) {
            Some(notebook) => notebook.set_tab_label_text(child, &title),
            None => misplaced(child, "tab_title", "a `Notebook`"),
        }
    });
}

/// Any property of the child's page, as in `page_property.needs-attention={is_new}`.
#[binding_adapter(toolkit)]
pub fn page_property<Kind>(child: &impl IsA<Widget>, name: &str, value: impl IntoProperty<Kind>) {
    let (name, value) = (until_nul(name).to_owned(), value.into_any_property());
    place_child(child.as_ref(), &format!("page_property.{name}"), move |child| {
        let Some(page) = page_of(child) else {
            return misplaced(child, "page_property", "a container that has pages");
        };
        let is_writable = |it: &glib::ParamSpec| it.flags().contains(glib::ParamFlags::WRITABLE);
        let property = page.find_property(&name).filter(is_writable);
        let fit = |property: glib::ParamSpec| {
            value.clone().into_property(&property).transform_with_type(property.value_type()).ok()
        };
        match property.and_then(fit) {
            Some(value) => page.set_property_from_value(&name, &value),
            None => {
                let (page, value) = (page.type_(), value.type_());
                glib::g_warning!(
                    LOG_DOMAIN,
                    "a {page} has no property `{name}` that takes a {value}"
                );
            }
        }
    });
}

fn notebook_of(child: &Widget) -> Option<gtk::Notebook> {
    // A notebook keeps its pages in a stack of its own.
    let notebook = child.parent()?.parent().and_downcast::<gtk::Notebook>();
    notebook.filter(|notebook| notebook.page_num(child).is_some())
}

fn page_of(child: &Widget) -> Option<glib::Object> {
    let parent = child.parent()?;
    #[cfg(feature = "adwaita")]
    if let Some(page) = adwaita_page_of(&parent, child) {
        return Some(page);
    }
    match notebook_of(child) {
        Some(notebook) => Some(notebook.page(child).upcast()),
        None => Some(parent.downcast_ref::<gtk::Stack>()?.page(child).upcast()),
    }
}

#[cfg(feature = "adwaita")]
fn adwaita_page_of(parent: &Widget, child: &Widget) -> Option<glib::Object> {
    (parent.downcast_ref().map(|it: &adw::ViewStack| it.page(child).upcast()))
        .or_else(|| parent.downcast_ref().map(|it: &adw::Leaflet| it.page(child).upcast()))
        .or_else(|| parent.downcast_ref().map(|it: &adw::Squeezer| it.page(child).upcast()))
        .or_else(|| Some(crate::containers::tab_of(child)?.1.upcast()))
}
