include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TableView items={user.contacts}>
        <TableColumn title="Name"> |contact| <TextView text={contact.name} /> </TableColumn>
        <TableColumn title="Age" sort_key={|contact| contact.age} />
    </TableView>
}

fn main() {}
