//! `draw_func`, which follows its reads.

use binding::prelude::*;
use binding_gtk::prelude::*;
use binding_gtk::property;

use crate::support::{Log, Screen, run_until, settle};

#[derive(Bindable, Default)]
struct Chart {
    level: u32,
    shows_extra: bool,
    extra: u32,
}

impl ChartModel {
    fn note_width(&self, width: i32) {
        self.extra.set(width.unsigned_abs());
    }
}

bind! {
    struct Drawn(chart: ChartModel, draws: Log<u32>);
    <gtk::DrawingArea draw_func={move |_, _, _, _| {
        draws.push(chart.level.get() + if chart.shows_extra.get() { chart.extra.get() } else { 0 });
    }} />
}

/// What is drawn up to the window's next paint. That does not itself draw the area again.
fn drawn(screen: &Screen, draws: &Log<u32>) -> Vec<u32> {
    screen.draw();
    settle();
    draws.take()
}

#[gtk::test]
fn an_area_is_drawn_again_only_when_something_that_it_read_has_changed() {
    let (chart, draws) = (ChartModel::default(), Log::new());
    let binding = Drawn::inflate(chart.clone(), draws.clone());
    let screen = Screen::show(binding.root());
    drawn(&screen, &draws);

    for level in [1, 2] {
        chart.level.set(9);
        chart.level.set(level);
        run_until(|| draws.len() > 0);
        assert_eq!(drawn(&screen, &draws), [level]);
    }
    chart.extra.set(10);
    assert!(!binding::frame::is_pending());
    assert_eq!(drawn(&screen, &draws), []);
    chart.shows_extra.set(true);
    assert_eq!(drawn(&screen, &draws), [12]);
    chart.extra.set(20);
    assert_eq!(drawn(&screen, &draws), [22]);

    binding.set_chart(ChartModel::default());
    assert_eq!(drawn(&screen, &draws), [0]);
    chart.level.set(5);
    assert!(!binding::frame::is_pending());
    assert_eq!(drawn(&screen, &draws), []);
}

#[gtk::test]
fn an_area_waits_for_its_lifecycle_and_stops_following_with_its_binding() {
    let (chart, draws, owner) = (ChartModel::default(), Log::new(), Lifecycle::new());
    let binding = Drawn::inflate(chart.clone(), draws.clone());
    let (screen, area) = (Screen::show(binding.root()), binding.root().clone());
    binding.set_lifecycle_owner(&owner);
    drawn(&screen, &draws);
    chart.level.set(1);
    assert_eq!(drawn(&screen, &draws), []);
    owner.set_state(LifecycleState::Started).unwrap();
    assert_eq!(drawn(&screen, &draws), [1]);

    drop(binding);
    chart.level.set(2);
    assert_eq!(drawn(&screen, &draws), []);
    area.queue_draw();
    assert_eq!(drawn(&screen, &draws), [2]);
}

#[gtk::test]
fn an_area_that_reads_its_own_property_is_freed() {
    bind! {
        struct Own(draws: Log<u32>);
        <gtk::DrawingArea draw_func={move |area, _, _, _| {
            draws.push(property::<String>(area, "name").get().len() as u32);
        }} />
    }
    let binding = Own::inflate(Log::new());
    let (screen, weak) = (Screen::show(binding.root()), binding.root().downgrade());
    drawn(&screen, &binding.draws());
    binding.root().set_widget_name("four");
    assert_eq!(drawn(&screen, &binding.draws()), [4]);
    drop((screen, binding));
    settle();
    assert_eq!(weak.upgrade(), None);
}

#[gtk::test]
fn a_drawing_may_write_and_is_spared_by_a_derived_value_that_stays_equal() {
    bind! {
        struct Gauge(tens: LiveData<u32>, chart: ChartModel, draws: Log<u32>);
        <gtk::Overlay>
            <gtk::DrawingArea draw_func={move |_, _, shown, _| {
                chart.note_width(shown);
                draws.push(tens.get());
            }} />
            <gtk::Label id=label label={chart.extra} />
        </gtk::Overlay>
    }
    let (level, draws) = (ObservableField::new(11), Log::new());
    let tens = level.live_data().map(|level| level / 10);
    let binding = Gauge::inflate(tens, ChartModel::default(), draws.clone());
    let screen = Screen::show(binding.root());
    drawn(&screen, &draws);
    drawn(&screen, &draws);
    assert_eq!(binding.label.label(), binding.root().width().to_string());
    level.set(12);
    assert_eq!(drawn(&screen, &draws), []);
    level.set(20);
    assert_eq!(drawn(&screen, &draws), [2]);
}
