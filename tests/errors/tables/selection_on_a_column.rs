include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TableView items={user.contacts}>
        <TableColumn title="Name" selected<=>{user.friend}> |contact| <TextView text={contact.name} /> </TableColumn>
    </TableView>
}

fn main() {}
