include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <include Crad id=card title={user.name} />
    </Column>
}

fn main() {}
