//! Bindings that last as long as a widget.

use std::cell::Cell;

use binding::Binding;
use gtk::prelude::*;

use crate::tie_to_window;

/// Keeps `binding` until `widget` is disposed of, and then ends it. For a window, this is [`tie_to_window`].
///
/// GTK disposes of any other widget when its last reference goes. So the binding may hold the widget's
/// children, but not the widget itself or one around it, or neither would ever be freed.
///
/// ```no_run
/// use binding::prelude::*;
/// use binding_gtk::prelude::*;
///
/// bind! {
///     struct Caption(label: gtk::Label, text: ObservableField<String>);
///     <merge><gtk::Label new={label} label={text} /></merge>
/// }
///
/// let (label, text) = (gtk::Label::new(None), ObservableField::default());
/// let frame = gtk::Frame::builder().child(&label).build();
/// binding_gtk::tie_to_widget(Caption::inflate(label, text), &frame);
/// ```
pub fn tie_to_widget(binding: impl Binding + 'static, widget: &impl IsA<gtk::Widget>) {
    if let Some(window) = widget.as_ref().downcast_ref::<gtk::Window>() {
        return tie_to_window(binding, window);
    }
    let binding = Cell::new(Some(binding));
    widget.connect_destroy(move |_| binding.take().iter().for_each(Binding::unbind));
}
