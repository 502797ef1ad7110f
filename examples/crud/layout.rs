use binding::prelude::*;
use binding_views::prelude::*;
use binding_views::{Grid, Table, TableColumn};

#[derive(Bindable)]
pub struct Person {
    pub name: String,
    pub surname: String,
}

#[derive(Bindable, Default)]
pub struct Directory {
    #[bindable(list)]
    pub people: Vec<PersonModel>,
    pub prefix: String,
    pub selected: Option<PersonModel>,
    pub name: String,
    pub surname: String,
}

impl Directory {
    /// A directory of these names and surnames.
    pub fn of(names: &[(&str, &str)]) -> Self {
        let person = |&(name, surname): &(&str, &str)| {
            Person { name: name.into(), surname: surname.into() }.into_model()
        };
        Self { people: names.iter().map(person).collect(), ..Self::default() }
    }
}

impl DirectoryModel {
    fn matches(&self, person: &PersonModel) -> bool {
        person.surname.get().to_lowercase().starts_with(&self.prefix.get().to_lowercase())
    }

    fn matching(&self) -> LiveList<PersonModel> {
        let directory = self.clone();
        self.people.live().filtered(move |person| directory.matches(person))
    }

    /// A person whom the filter hides must not be changed unseen.
    fn target(&self) -> Option<PersonModel> {
        self.selected.get().filter(|person| self.matches(person))
    }

    fn typed(&self) -> Person {
        Person { name: self.name.get(), surname: self.surname.get() }
    }

    fn has_name(&self) -> bool {
        !(self.name.get().trim().is_empty() && self.surname.get().trim().is_empty())
    }

    fn copy_to_fields(&self, person: &PersonModel) {
        self.name.set(person.name.get());
        self.surname.set(person.surname.get());
    }

    fn create(&self) {
        let person = self.typed().into_model();
        self.people.push(person.clone());
        self.selected.set(Some(person));
    }

    fn update(&self) {
        self.target().into_iter().for_each(|person| person.assign(self.typed()));
    }

    fn delete(&self) {
        self.target().into_iter().for_each(|person| _ = self.people.remove_item(&person));
        self.selected.set(None);
    }
}

bind! {
    pub struct DirectoryBinding(directory: DirectoryModel);

    <Column spacing=1 padding(2, 1)>
        <Row spacing=2 weight=1>
            <Column spacing=1 weight=1>
                <EditText id=prefix hint="Filter by surname" text<=>{directory.prefix} />
                <Frame weight=1>
                    <Table
                        id=list
                        accessible_name="People"
                        items={directory.matching()}
                        selected<=>{directory.selected}
                        on_activate={|person| {
                            directory.copy_to_fields(&person);
                            name.request_focus();
                        }}
                    >
                        <TableColumn id=by_name title="Name" sort_key={|person| person.name}> |person|
                            <TextView text={person.name} max_lines=1 />
                        </TableColumn>
                        <TableColumn title="Surname" sort_key={|person| person.surname}> |person|
                            <TextView text={person.surname} max_lines=1 />
                        </TableColumn>
                    </Table>
                </Frame>
            </Column>
            <Grid columns=2 spacing=1 weight=1>
                <TextView text="Name" /> <EditText id=name text<=>{directory.name} />
                <TextView text="Surname" /> <EditText id=surname text<=>{directory.surname} />
            </Grid>
        </Row>
        <Row spacing=1>
            let has_target = directory.target().is_some();
            <Button id=create text="Create" enabled={directory.has_name()} on_click={directory.create} />
            <Button id=update text="Update" enabled={has_target && directory.has_name()} on_click={directory.update} />
            <Button id=delete text="Delete" enabled={has_target} on_click={directory.delete} />
        </Row>
    </Column>
}
