include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TableView items={user.contacts}>
        <Column> |contact| <TextView text={contact.name} /> </Column>
    </TableView>
}

fn main() {}
