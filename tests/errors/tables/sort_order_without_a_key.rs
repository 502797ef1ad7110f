include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TableView items={user.contacts}>
        <TableColumn title="Name" sort_order={true}> |contact| <TextView text={contact.name} /> </TableColumn>
    </TableView>
}

fn main() {}
