include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <ListView items={user.contacts} selected<=>{user.friend}>
        <TableColumn title="Name" sort_key={|contact| contact.name}> |contact| <TextView text={contact.name} /> </TableColumn>
    </ListView>
}

fn main() {}
