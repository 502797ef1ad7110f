use std::cell::Cell;

use binding_views::layout::{Border, Layout, Metrics, Units};
use binding_views::prelude::*;
use binding_views::{AsView, Grid, View};

use crate::support::*;

fn grid_of(columns: u16, children: &[&dyn AsView]) -> Grid {
    let grid = Grid::default();
    grid.set_columns(columns);
    grid.set_column_spacing(1);
    children.iter().for_each(|child| grid.push(&child.as_view()));
    grid
}

fn spanning(text: &str, columns: u16, rows: u16) -> TextView {
    with(label(text), |view| {
        view.set_column_span(columns);
        view.set_row_span(rows);
    })
}

/// Measures a byte as a cell, and counts how often it is asked.
#[derive(Default)]
struct Counting(Cell<usize>);

impl Metrics for Counting {
    fn units(&self) -> Units {
        self.0.update(|count| count + 1);
        Units::default()
    }

    fn content_width(&self, view: &View) -> usize {
        self.0.update(|count| count + 1);
        view.accessible_name().len()
    }

    fn text_height(&self, view: &View, width: usize) -> usize {
        self.content_width(view).div_ceil(width.max(1))
    }

    fn border(&self, _: &Frame) -> Border {
        Border::new(1, 1, 3)
    }
}

#[test]
fn columns_fit_their_content_and_the_widest_wraps_first() {
    let grid = grid_of(2, &[&label("日本"), &label("one two"), &label("e\u{301}"), &label("x")]);
    assert_eq!(render(&grid, 20, 5), "日本 one two\ne\u{301}    x");
    assert_eq!(render(&grid, 9, 5), "日本 one\n     two\ne\u{301}    x");
}

#[test]
fn children_flow_round_spans_and_a_long_one_widens_only_its_last_column() {
    let (tall, wide) = (spanning("T", 1, 2), spanning("a long note", 2, 1));
    let end = with(label("b"), |view| view.set_align(Some(Align::End)));
    assert_eq!(
        render(&grid_of(2, &[&tall, &label("a"), &end, &wide]), 20, 5),
        "T a\n          b\na long note"
    );
}

#[test]
fn spans_and_columns_out_of_range_add_no_room() {
    let grid =
        grid_of(2, &[&spanning("a", 0, 0), &spanning("b", 1, 900), &spanning("c", 900, 900)]);
    grid.set_row_spacing(1);
    assert_eq!(render(&column_of(&[&grid, &label("end")]), 9, 9), "a b\n\nc\nend");
    assert_eq!(render(&grid_of(0, &[&label("a"), &label("b")]), 9, 9), "a\nb");
    assert_eq!(render(&grid_of(u16::MAX, &[&label("a"), &label("b")]), 9, 9), "a b");
}

#[test]
fn weights_divide_the_spare_width() {
    let weighted = |text, weight| with(label(text), |view| view.set_weight(weight));
    let grid = grid_of(3, &[&weighted("a", 1), &weighted("b", 2), &label("c")]);
    assert_eq!(render(&grid, 12, 1), "a   b      c");
}

#[test]
fn no_children_overlap_or_leave_the_grid() {
    for seed in 0..1000 {
        let mut random = fastrand::Rng::with_seed(seed);
        let grid = grid_of(random.u16(0..7), &[]);
        grid.set_column_spacing(random.u16(0..4));
        grid.set_row_spacing(random.u16(0..3));
        for _ in 0..random.usize(0..25) {
            let child =
                if random.u8(0..5) == 0 { field("").as_view() } else { label("").as_view() };
            let spans = [0, 1, 1, 1, 1, 2, 3, u16::MAX];
            let aligns = [None, Some(Align::Center), Some(Align::End), Some(Align::Fill)];
            child.set_accessible_name(&"x".repeat(random.usize(0..30)));
            child.set_column_span(random.choice(spans).unwrap());
            child.set_row_span(random.choice(spans).unwrap());
            child.set_align(random.choice(aligns).unwrap());
            child.set_vertical_align(random.choice(aligns).unwrap());
            child.set_weight(random.u16(0..9).saturating_sub(6));
            child.set_width((random.u8(0..6) == 0).then(|| random.u16(0..30)));
            child.set_visible(random.u8(0..9) > 0);
            grid.push(&child);
        }
        let layout = Layout::of(
            &grid.as_view(),
            random.usize(0..80),
            random.usize(0..30),
            &Counting::default(),
        );
        let (whole, children) = (layout.views[0].area, &layout.views[1..]);
        assert_eq!(children.len(), grid.children().iter().filter(|it| it.visible()).count());
        for (at, child) in children.iter().enumerate() {
            assert!(
                child.area.right() <= whole.right() && child.area.bottom() <= whole.bottom(),
                "seed {seed}"
            );
            assert!(
                children[..at].iter().all(|it| it.area.intersection(child.area).is_empty()),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn ten_times_the_cells_take_ten_times_the_measuring() {
    let measurements = |cells| {
        let (grid, metrics) = (grid_of(10, &[]), Counting::default());
        (0..cells).for_each(|_| grid.push(&label("")));
        Layout::of(&grid.as_view(), 80, 24, &metrics);
        metrics.0.get()
    };
    assert!(measurements(5000) <= 10 * measurements(500));
}
