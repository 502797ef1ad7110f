include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <ListView items={user.contacts}>
        |contact| let path = contact.name; <Image new={Image(path)} />
    </ListView>
}

fn main() {}
