include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TableView items={user.contacts} selected<=>{user.friend} selected_items={user.contacts}>
        <TableColumn title="Name"> |contact| <TextView text={contact.name} /> </TableColumn>
    </TableView>
}

fn main() {}
