//! The window, its two panes and its dialog.

use std::rc::Rc;

use adw::prelude::*;
use binding::choice;
use binding::prelude::*;
use binding_gtk::prelude::*;
use binding_gtk::{Action, Menu, MenuSection, property};
use gtk::Orientation::Vertical;
use gtk::{Align, SelectionMode};

use crate::model::{BoardModel, TaskListModel};

bind! {
    pub struct MainWindow(app: adw::Application, board: BoardModel, pane: String = "tasks", is_naming: bool = false);

    <adw::ApplicationWindow id=window application={app} title="Tasks" default_size(760, 480) width_request=340>
        if is_naming {
            <include NameDialog on_create={|name| { board.add_list(name); pane = "tasks" }} root.on_response={|_| is_naming = false} />
        }
        <adw::ToastOverlay toasts={board.toasts}>
            <adw::Leaflet id=leaflet can_navigate_back visible_child_name<=>{pane}>
                let is_folded = property::<bool>(&leaflet, "folded").get();

                <gtk::Box stack_name="lists" orientation={Vertical} width_request=220 hexpand=false>
                    <adw::HeaderBar show_end_title_buttons={is_folded}>
                        <gtk::Button icon_name="list-add-symbolic" tooltip_text="New List" action_name={new_list} />
                    </adw::HeaderBar>
                    <include Sidebar board={board} on_open={|| pane = "tasks"} />
                </gtk::Box>
                <gtk::Separator page_property.navigatable=false />
                <gtk::Box stack_name="tasks" orientation={Vertical} width_request=340 hexpand>
                    <adw::HeaderBar show_start_title_buttons={is_folded}>
                        <gtk::Button icon_name="go-previous-symbolic" tooltip_text="Lists" visible={is_folded} on_click={|| pane = "lists"} />
                        <adw::WindowTitle title={board.current?.name} />
                        <gtk::MenuButton place={Place::End} icon_name="open-menu-symbolic" tooltip_text="Menu" primary>
                            <Menu>
                                <MenuSection label="Show">
                                    for (number, (label, filter)) in (1..).zip([("_All", "all"), ("_Open", "open"), ("_Done", "done")]) {
                                        <Action label={label} accelerator={format!("<Control>{number}")} chosen<=>{board.filter with choice(filter.clone())} />
                                    }
                                </MenuSection>
                                <MenuSection>
                                    <Action id=new_list label="_New List…" accelerator="<Control>n" on_activate={|| is_naming = true} />
                                    <Action label="De_lete List" accelerator="<Control><Shift>d" enabled={board.current.is_some()} on_activate={board.delete_list} />
                                    <Action label="_Quit" accelerator="<Control>q" on_activate={window.close} />
                                </MenuSection>
                            </Menu>
                        </gtk::MenuButton>
                    </adw::HeaderBar>
                    if let Some(list) = board.current {
                        <include Tasks board={board} list={list} />
                    } else {
                        <adw::StatusPage vexpand icon_name="view-list-symbolic" title="No List">
                            <gtk::Button label="New List" halign={Align::Center} class.pill class.suggested-action action_name={new_list} />
                        </adw::StatusPage>
                    }
                </gtk::Box>
            </adw::Leaflet>
        </adw::ToastOverlay>
    </adw::ApplicationWindow>
}

bind! {
    struct Sidebar(board: BoardModel, on_open: Rc<dyn Fn()>);

    <gtk::ScrolledWindow vexpand hscrollbar_policy={gtk::PolicyType::Never}>
        <gtk::ListView class.navigation-sidebar items={board.lists} selected<=>{board.current} on_activate={|_| on_open()}>
            |list|
            <gtk::Box spacing=12>
                <gtk::GestureClick connect_released={|_, _, _, _| on_open()} />
                <gtk::Label label={list.name} xalign=0.0 hexpand ellipsize={gtk::pango::EllipsizeMode::End} />
                <gtk::Label label={list.open_count()} visible={list.open_count() > 0} class.dim-label />
            </gtk::Box>
        </gtk::ListView>
    </gtk::ScrolledWindow>
}

bind! {
    struct Tasks(board: BoardModel, list: TaskListModel, draft: String = "");

    <gtk::ScrolledWindow vexpand hscrollbar_policy={gtk::PolicyType::Never}>
        <Action accelerator="<Control>t" on_activate={|| _ = entry.grab_focus()} />
        <adw::Clamp>
            <gtk::Box orientation={Vertical} spacing=12 margin=18>
                <gtk::Entry id=entry placeholder_text="New task" text<=>{draft} connect_activate={|_| { list.add(&draft); draft = "" }} />
                <gtk::ListBox class.boxed-list selection_mode={SelectionMode::None} visible={list.tasks.iter().any(|task| board.shows(&task))}>
                    for task in list.tasks.filtered(|task| board.shows(task)) {
                        <adw::ActionRow use_markup=false title={task.title} activatable_widget={check} class.dim-label={task.is_done}>
                            <gtk::CheckButton id=check place={Place::Prefix} valign={Align::Center} can_focus=false active<=>{task.is_done} />
                            <gtk::Button icon_name="user-trash-symbolic" tooltip_text="Delete" valign={Align::Center} class.flat
                                on_click={|| board.delete(&list.tasks, &task, &task.title.get())} />
                        </adw::ActionRow>
                    }
                </gtk::ListBox>
            </gtk::Box>
        </adw::Clamp>
    </gtk::ScrolledWindow>
}

bind! {
    struct NameDialog(on_create: Rc<dyn Fn(&str)>, name: String = "");

    <adw::MessageDialog heading="New List" title="New List" focus={entry}
        response.cancel="_Cancel" response.create="C_reate" close_response="cancel" default_response="create"
        response_appearance.create={adw::ResponseAppearance::Suggested}
        response_enabled.create={!name.trim().is_empty()}
        connect_response.create={|_, _| on_create(&name)}
    >
        <gtk::Entry id=entry placeholder_text="Name" activates_default text<=>{name} />
    </adw::MessageDialog>
}
