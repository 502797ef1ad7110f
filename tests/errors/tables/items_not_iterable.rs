include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TableView items={user.age}>
        <TableColumn title="Name" sort_key={|contact| contact.name}> |contact| <TextView text={contact.name} /> </TableColumn>
    </TableView>
}

fn main() {}
