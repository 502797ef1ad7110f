include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TableView items={user.contacts}>
        <TableColumn title="Name"> |contact| <TextView text={contact.name} /> </TableColumn>
        <TableColumn title="Name" items={user.contacts}> |contact| <TextView text={contact.name} /> </TableColumn>
    </TableView>
}

fn main() {}
