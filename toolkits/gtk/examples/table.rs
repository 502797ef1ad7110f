//! A table that sorts, filters, edits in place and selects several rows.

use binding::prelude::*;
use binding_gtk::prelude::*;
use gtk::{Orientation, SortType};

#[derive(Bindable)]
struct Part {
    name: String,
    count: u32,
    price: f64,
}

bind! {
    struct StockWindow(
        parts: ObservableList<PartModel>,
        chosen: Vec<PartModel> = Vec::new(),
        search: String = "",
        shows_value: bool = true,
        by_name: Option<SortType> = SortType::Ascending,
    );

    <gtk::Window title="Stock" default_size(560, 400)>
        <gtk::Box orientation={Orientation::Vertical}>
            <gtk::ScrolledWindow vexpand>
                <gtk::ColumnView items={parts.filtered(|part| part.name.contains(&search))} selected_items<=>{chosen}>
                    <gtk::ColumnViewColumn title="Name" expand sort_key={|part| part.name} sort_order<=>{by_name}>
                        |part| <gtk::Label label={part.name} xalign=0.0 />
                    </gtk::ColumnViewColumn>
                    <gtk::ColumnViewColumn title="Count" sort_key={|part| part.count}>
                        |part| <gtk::SpinButton range(0.0, 999.0) increments(1.0, 10.0) value<=>{part.count} />
                    </gtk::ColumnViewColumn>
                    if shows_value {
                        <gtk::ColumnViewColumn title="Value" sort_key={|part| part.value()}>
                            |part| <gtk::Label label={format!("{:.2}", part.value())} xalign=1.0 />
                        </gtk::ColumnViewColumn>
                    }
                </gtk::ColumnView>
            </gtk::ScrolledWindow>
            <gtk::ActionBar>
                <gtk::SearchEntry text<=>{search} />
                <gtk::CheckButton label="Value" active<=>{shows_value} />
                <gtk::Label place={Place::End} label={format!("{} selected", chosen.len())} />
            </gtk::ActionBar>
        </gtk::Box>
    </gtk::Window>
}

impl PartModel {
    fn value(&self) -> f64 {
        f64::from(self.count.get()) * self.price.get()
    }
}

fn parts() -> ObservableList<PartModel> {
    let part = |number: u32| Part {
        name: format!("{} {}", ["Bolt", "Nut", "Washer"][number as usize % 3], number / 3 + 1),
        count: number * 37 % 100,
        price: f64::from(number % 7 + 1) * 0.05,
    };
    (0..10_000).map(|number| part(number).into_model()).collect()
}

fn main() -> gtk::glib::ExitCode {
    let app = gtk::Application::builder().application_id("org.example.Stock").build();
    app.connect_startup(|_| binding_gtk::init());
    app.connect_activate(|app| {
        let stock = StockWindow::inflate(parts());
        app.add_window(stock.root());
        binding_gtk::present(stock);
    });
    app.run()
}
