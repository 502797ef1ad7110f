include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TableView items={user.contacts}>
        <TableColumn title="Name"> |contact| <TextView text={contact.name} /> </TableColumn>
        <TextView text="Name" />
    </TableView>
}

fn main() {}
