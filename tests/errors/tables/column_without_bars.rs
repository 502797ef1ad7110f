include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TableView items={user.contacts}>
        <TableColumn title="Name"> <TextView text="Name" /> </TableColumn>
        <TableColumn title="Age"> |contact| <TextView text={contact.age} /> </TableColumn>
    </TableView>
}

fn main() {}
