#[path = "../../examples/crud/layout.rs"]
mod layout;

use binding_terminal::render_to_string;
use layout::{Directory, DirectoryBinding};

fn directory() -> DirectoryBinding {
    let names = [("Hans", "Emil"), ("Max", "Mustermann"), ("Roman", "Tisch")];
    DirectoryBinding::inflate(Directory::of(&names).into_model())
}

fn listed(binding: &DirectoryBinding) -> Vec<String> {
    let screen = render_to_string(binding, 60, 16);
    let rows = screen.lines().filter_map(|row| Some(row.split('│').nth(1)?.trim().to_owned()));
    let people = rows.filter(|row| !row.is_empty()).skip(1);
    people.map(|row| row.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

#[test]
fn a_new_person_is_listed_and_selected() {
    let binding = directory();
    assert!(!binding.create.enabled());
    binding.name.perform_edit("Ada");
    binding.surname.perform_edit("Lovelace");
    binding::frame::run();
    binding.create.perform_click();
    assert_eq!(listed(&binding)[3], "Ada Lovelace");
    assert_eq!(binding.list.selected_index(), Some(3));
}

#[test]
fn update_and_delete_act_on_the_selection_within_the_filter() {
    let binding = directory();
    binding.prefix.perform_edit("m");
    assert_eq!(listed(&binding), ["Max Mustermann"]);
    binding.list.perform_activate(0);
    binding::frame::run();
    binding.name.perform_edit("Erika");
    binding.update.perform_click();
    assert_eq!(listed(&binding), ["Erika Mustermann"]);

    binding.delete.perform_click();
    binding.prefix.perform_edit("");
    assert_eq!(listed(&binding), ["Hans Emil", "Roman Tisch"]);
    assert!(!binding.update.enabled() && !binding.delete.enabled());
}

#[test]
fn the_selected_person_is_deleted_wherever_a_sort_has_put_them() {
    let binding = directory();
    binding.list.perform_select(Some(0));
    binding.by_name.perform_sort(Some(binding_views::SortOrder::Descending));
    assert_eq!(listed(&binding), ["Roman Tisch", "Max Mustermann", "Hans Emil"]);
    binding.delete.perform_click();
    assert_eq!(listed(&binding), ["Roman Tisch", "Max Mustermann"]);
}

#[test]
fn a_person_whom_the_filter_hides_cannot_be_deleted() {
    let binding = directory();
    binding.list.perform_select(Some(0));
    binding.prefix.perform_edit("T");
    assert_eq!(listed(&binding), ["Roman Tisch"]);
    assert!(!binding.delete.enabled());
}
