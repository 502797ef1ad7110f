include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TableView items={user.contacts}>
        |contact| <TextView text={contact.name} />
    </TableView>
}

fn main() {}
