//! Waiting for a dialog's answer.

use std::cell::RefCell;
use std::rc::Rc;
use std::task::{Poll, Waker};

use gtk::prelude::*;
use gtk::{Widget, gio, glib};

use super::answers::{CLOSE, on_answer};
use super::kinds::Dialog;
use crate::signals::{subscription, weak_subscription};

/// A dialog that gives an answer, and so can be passed to [`ask`].
///
/// `Kind` is the dialog's class in GTK or libadwaita, and is inferred.
#[diagnostic::on_unimplemented(
    message = "`{Self}` gives no answer to wait for",
    note = "`ask` takes a `gtk::Dialog` or a `gtk::NativeDialog`, and with the feature `adwaita` an `adw::MessageDialog`"
)]
pub trait Question<Kind>: IsA<glib::Object> {}

impl<D: IsA<gtk::Dialog> + IsA<glib::Object>> Question<gtk::Dialog> for D {}
impl<D: IsA<gtk::NativeDialog> + IsA<glib::Object>> Question<gtk::NativeDialog> for D {}
#[cfg(feature = "adwaita")]
impl<D: IsA<adw::MessageDialog> + IsA<glib::Object>> Question<adw::MessageDialog> for D {}
#[cfg(feature = "adwaita_1_5")]
impl<D: IsA<adw::AlertDialog> + IsA<glib::Object>> Question<adw::AlertDialog> for D {}

/// Shows `dialog` over the window of `parent`, and gives the name of the user's answer.
///
/// A dialog that is dismissed answers `close`, unless it names another answer for that. It is
/// destroyed afterwards, and also if the task is cancelled.
///
/// ```
/// use binding::prelude::*;
/// use binding_gtk::{ask, prelude::*};
///
/// bind! {
///     struct Confirm(question: String);
///     <gtk::MessageDialog text={question} response.cancel="Keep" response.clear="Clear" />
/// }
///
/// bind! {
///     struct Notes(text: String = "");
///     <gtk::Button id=button on_click={async || {
///         let dialog = Confirm::inflate("Clear the notes?".into());
///         if ask(&button, dialog.root()).await == "clear" {
///             text = "";
///         }
///     }} />
/// }
/// ```
pub async fn ask<Kind>(parent: &impl IsA<Widget>, dialog: &impl Question<Kind>) -> String {
    Asking::start(parent.as_ref(), dialog.upcast_ref()).answer().await
}

/// Shows a file chooser over the window of `parent`, and gives what the user chose. That is nothing
/// if they cancel.
///
/// ```
/// use binding::prelude::*;
/// use binding_gtk::{choose_files, prelude::*};
///
/// bind! {
///     struct Open(file: Option<gtk::gio::File> = None);
///     <gtk::Button id=button label="Open" on_click={async || {
///         let chooser = gtk::FileChooserNative::builder().title("Open").build();
///         if let Some(chosen) = choose_files(&button, &chooser).await.pop() {
///             file = chosen;
///         }
///     }} />
/// }
/// ```
pub async fn choose_files<Kind>(
    parent: &impl IsA<Widget>,
    chooser: &(impl Question<Kind> + IsA<gtk::FileChooser>),
) -> Vec<gio::File> {
    let asking = Asking::start(parent.as_ref(), chooser.upcast_ref());
    if !["accept", "apply", "ok", "yes"].contains(&asking.answer().await.as_str()) {
        return Vec::new();
    }
    chooser.files().iter().flatten().collect()
}

/// A dialog on the screen, until this is dropped.
struct Asking {
    dialog: Dialog,
    inbox: Rc<RefCell<Inbox>>,
    handlers: Vec<binding::Subscription>,
}

#[derive(Default)]
struct Inbox {
    answer: Option<String>,
    /// A dialog may close just before it answers, so this counts only once the task runs again.
    is_closed: bool,
    waker: Option<Waker>,
}

impl Asking {
    fn start(parent: &Widget, object: &glib::Object) -> Self {
        let dialog = Dialog::of(object).expect("each `Question` is a kind of dialog");
        let inbox = Rc::new(RefCell::new(Inbox::default()));
        let heard = Rc::clone(&inbox);
        let hear = move |answer: Option<&str>| {
            let mut inbox = heard.borrow_mut();
            inbox.is_closed = true;
            inbox.answer = inbox.answer.take().or(answer.map(str::to_owned));
            inbox.waker.take().into_iter().for_each(Waker::wake);
        };
        let (answered, closed) = (hear.clone(), hear.clone());
        let mut handlers = vec![
            subscription(object, on_answer(object, move |answer| answered(Some(answer)))),
            subscription(object, dialog.connect_closed(move || closed(None))),
        ];
        let window = parent.root().and_downcast::<gtk::Window>();
        handlers.extend(window.iter().map(|window| {
            let hear = hear.clone();
            weak_subscription(window, window.connect_hide(move |_| hear(None)))
        }));
        if object.has_property("modal") {
            object.set_property("modal", true);
        }
        dialog.show(window.as_ref());
        Self { dialog, inbox, handlers }
    }

    async fn answer(&self) -> String {
        std::future::poll_fn(|context| {
            let mut inbox = self.inbox.borrow_mut();
            inbox.waker = Some(context.waker().clone());
            match inbox.is_closed {
                true => Poll::Ready(inbox.answer.take().unwrap_or_else(|| CLOSE.to_owned())),
                false => Poll::Pending,
            }
        })
        .await
    }
}

impl Drop for Asking {
    fn drop(&mut self) {
        self.handlers.clear();
        self.dialog.destroy();
    }
}
