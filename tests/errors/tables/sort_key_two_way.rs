include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TableView items={user.contacts}>
        <TableColumn title="Name" sort_key<=>{user.name}> |contact| <TextView text={contact.name} /> </TableColumn>
    </TableView>
}

fn main() {}
