include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column items={user.contacts}>
        <TableColumn title="Name" sort_key={|contact| contact.name}> |contact| <TextView text={contact.name} /> </TableColumn>
    </Column>
}

fn main() {}
