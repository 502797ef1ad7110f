//! Windows and dialogs among children, awaited dialogs, and title bars.

use binding::prelude::*;
use binding_gtk::prelude::*;
use binding_gtk::{ask, choose_files};
use gtk::{Window, gio};

use crate::support::{Screen, all_warnings, button, labels, new_windows, run_until, settle};

bind! {
    struct Asker(is_asking: bool = false, has_box: bool = true, answer: String = "");
    <gtk::Box>
        if has_box {
            <gtk::Box>
                if is_asking {
                    <gtk::MessageDialog text="Sure?" response.cancel="No" response.delete="Yes" on_response={|name| {
                        answer = name;
                        is_asking = false;
                    }}>
                        <gtk::Label label="extra" />
                    </gtk::MessageDialog>
                }
            </gtk::Box>
        }
    </gtk::Box>
}

#[gtk::test]
fn a_dialog_under_an_if_shows_over_its_window_answers_and_is_freed() {
    let asker = Asker::inflate();
    let screen = Screen::show(asker.root());
    let before = Window::list_toplevels();
    for (pressed, answer) in [(Some("Yes"), "delete"), (Some("No"), "cancel"), (None, "close")] {
        asker.set_is_asking(true);
        let dialog = new_windows(&before).remove(0);
        assert!(dialog.is_visible() && dialog.transient_for().as_ref() == Some(&screen.0));
        assert_eq!(labels(&dialog), "Sure? extra No Yes");
        pressed.map_or_else(|| dialog.close(), |text| button(&dialog, text).emit_clicked());
        let dialog = (dialog.downgrade(), drop(dialog)).0;
        run_until(|| dialog.upgrade().is_none());
        assert_eq!(asker.answer(), answer);
    }
}

#[gtk::test]
fn a_dialog_waits_for_its_window_and_goes_with_whatever_is_around_it() {
    let ends: [fn(Asker, Screen); 2] = [
        |asker, _screen| {
            asker.set_has_box(false);
            settle();
            assert_eq!(
                new_windows(&[]).iter().filter(|it| it.is::<gtk::MessageDialog>()).count(),
                0
            );
        },
        |asker, screen| drop((screen, asker)),
    ];
    for end in ends {
        let (asker, before) = (Asker::inflate(), Window::list_toplevels());
        asker.set_is_asking(true);
        let dialog = new_windows(&before).remove(0).downgrade();
        assert!(!dialog.upgrade().unwrap().is_visible());
        let screen = Screen::show(asker.root());
        assert!(dialog.upgrade().unwrap().is_visible());
        end(asker, screen);
        run_until(|| dialog.upgrade().is_none());
    }
}

#[gtk::test]
fn a_window_with_visible_bound_keeps_its_state_between_showings() {
    bind! { struct Tools(); <gtk::Window> <gtk::Entry id=entry /> </gtk::Window> }
    bind! {
        struct Main(is_open: bool = false);
        <gtk::Window> <gtk::Label /> <include Tools id=tools root.visible<=>{is_open} /> </gtk::Window>
    }
    let main = Main::inflate();
    let _screen = Screen::of(main.root());
    let is_shown = || (settle(), main.tools.root().is_visible()).1;
    assert!(!is_shown());
    for _ in 0..2 {
        main.set_is_open(true);
        assert!(is_shown() && main.is_open());
        main.tools.entry.insert_text("a", &mut 0);
        main.tools.root().close();
        assert!(!is_shown() && !main.is_open());
    }
    assert_eq!(main.tools.entry.text(), "aa");
}

#[gtk::test]
fn an_async_listener_waits_for_an_answer_and_its_end_closes_the_dialog() {
    bind! { struct Confirm(); <gtk::Dialog response.ok="OK" /> }
    bind! {
        struct Waiting(answers: ObservableList<String>);
        <gtk::Button id=start on_click={async || answers.push(ask(&start, Confirm::inflate().root()).await)} />
    }
    let waiting = Waiting::inflate(ObservableList::new());
    let (_screen, before) = (Screen::show(waiting.root()), Window::list_toplevels());
    let open = || (waiting.root().emit_clicked(), new_windows(&before).remove(0)).1;
    button(&open(), "OK").emit_clicked();
    settle();
    open().close();
    settle();
    assert_eq!(
        (waiting.answers().to_vec(), new_windows(&before).len()),
        (vec!["ok".into(), "close".into()], 0)
    );

    let dialog = open().downgrade();
    waiting.unbind();
    run_until(|| dialog.upgrade().is_none());
}

#[gtk::test]
fn a_file_chooser_gives_the_chosen_file_or_nothing() {
    bind! {
        struct Saving(chosen: Option<Vec<gio::File>> = None);
        <gtk::Button id=start on_click={async || {
            let chooser = gtk::FileChooserNative::builder().action(gtk::FileChooserAction::Save).build();
            chooser.set_current_folder(Some(&gio::File::for_path(env!("CARGO_TARGET_TMPDIR")))).unwrap();
            chooser.set_current_name("new.txt");
            chosen = choose_files(&start, &chooser).await;
        }} />
    }
    let saving = Saving::inflate();
    let (_screen, before) = (Screen::show(saving.root()), Window::list_toplevels());
    let file = gio::File::for_path(env!("CARGO_TARGET_TMPDIR")).child("new.txt");
    for (pressed, paths) in [("Cancel", vec![]), ("Save", vec![file.path()])] {
        saving.set_chosen(None);
        saving.root().emit_clicked();
        let dialog: gtk::FileChooserDialog = new_windows(&before).remove(0).downcast().unwrap();
        run_until(|| dialog.is_mapped() && dialog.file().is_some_and(|it| it.equal(&file)));
        button(&dialog, pressed).emit_clicked();
        drop(dialog);
        run_until(|| saving.chosen().is_some());
        assert_eq!(Vec::from_iter(saving.chosen().unwrap().iter().map(FileExt::path)), paths);
        run_until(|| new_windows(&before).is_empty());
    }
}

#[gtk::test]
fn a_title_bar_is_swapped_with_no_new_surface_and_no_warning() {
    bind! {
        struct Modes(mode: u8 = 0);
        <gtk::Window>
            match mode {
                0 => <gtk::HeaderBar> <gtk::Label label="plain" place={Place::Title} /> </gtk::HeaderBar>,
                1 => <gtk::HeaderBar> <gtk::Label label="selecting" place={Place::Title} /> </gtk::HeaderBar>,
                _ => {}
            }
            <gtk::Label label="body" />
        </gtk::Window>
    }
    let modes = Modes::inflate();
    let screen = Screen::of(modes.root());
    let surface = screen.0.surface();
    let title = |mode| {
        (modes.set_mode(mode), settle(), screen.draw(), screen.0.titlebar().map(|it| labels(&it))).3
    };
    let warned = all_warnings("Gtk", || {
        assert_eq!((title(1), screen.0.surface()), (Some("selecting".into()), surface));
        assert_eq!([title(2), title(0)], [None, Some("plain".into())]);
    });
    assert_eq!(warned, [""; 0]);
}
