include!("../fixtures.rs");

bind! {
    struct Form(user: UserModel);

    <Column>
        <include Card title={user.name}>
            <Button />
        </include>
    </Column>
}

fn main() {}
