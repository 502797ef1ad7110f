include!("../fixtures.rs");

bind! {
    struct Form();

    <Column>
        <TableColumn title="Name" id=name sort_key={|contact| contact.name}> |contact| <TextView text={contact.name} /> </TableColumn>
    </Column>
}

fn main() {}
