use binding::prelude::*;
use binding_views::prelude::*;

#[derive(Bindable, Default)]
pub struct Counter {
    pub count: u64,
}

impl CounterModel {
    fn increment(&self) {
        self.count.update(|count| *count += 1);
    }
}

bind! {
    pub struct CounterBinding(counter: CounterModel);

    <Row spacing=2 padding(2, 1)>
        <TextView text={counter.count} bold=true />
        <Button id=count text="Count" on_click={counter.increment} />
    </Row>
}
