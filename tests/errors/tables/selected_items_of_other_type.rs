include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <TableView items={user.contacts} selected_items<=>{user.tags}>
        <TableColumn title="Name"> |contact| <TextView text={contact.name} /> </TableColumn>
    </TableView>
}

fn main() {}
