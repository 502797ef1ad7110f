include!("../fixtures.rs");

bind! {
    struct Form();

    <TableView>
        <TableColumn title="Name" sort_key={|contact| contact.name}> |contact| <TextView text={contact.name} /> </TableColumn>
    </TableView>
}

fn main() {}
