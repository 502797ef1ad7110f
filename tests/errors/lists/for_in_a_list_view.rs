include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <ListView items={user.contacts} selected<=>{user.friend} on_activate={|contact| contact.save()}>
        for contact in user.contacts { <TextView text={contact.name} /> }
    </ListView>
}

fn main() {}
