//! A plain ratatui app that has adopted one form, which in turn holds a ratatui chart.
//!
//! The list, the help line and the loop are the app's own. Tab goes between the list and the form.

use std::io;
use std::time::Duration;

use binding::prelude::*;
use binding::tasks::sleep;
use binding_terminal::{EventUse, Panel, RatatuiView};
use binding_views::input::Direction;
use binding_views::prelude::*;
use ratatui::crossterm::event::{self, Event, KeyCode, KeyModifiers};
use ratatui::crossterm::execute;
use ratatui::layout::{Constraint, Layout};
use ratatui::style::{Style, Stylize};
use ratatui::widgets::{Axis, Block, Chart, Dataset, GraphType, List, ListState, Widget};

const ACCOUNTS: [(&str, f64); 3] = [("Current 0%", 0.0), ("Savings 3%", 0.03), ("Shares 7%", 0.07)];

#[derive(Bindable)]
struct Plan {
    deposit: u32,
    years: f64,
    rate: f64,
    status: String,
}

impl PlanModel {
    /// The balance at the end of each year.
    fn balances(&self) -> Vec<(f64, f64)> {
        let (deposit, rate) = (f64::from(self.deposit.get()), self.rate.get());
        let years = 0..=self.years.get() as i32;
        years.map(|year| (f64::from(year), deposit * (1.0 + rate).powi(year))).collect()
    }

    async fn apply(&self) {
        self.status.set("Asking the bank".into());
        sleep(Duration::from_millis(300)).await;
        self.status.set("Approved".into());
    }
}

fn chart(points: &[(f64, f64)]) -> Chart<'_> {
    let (years, most) = points.last().copied().unwrap_or_default();
    let axis =
        |end: f64| Axis::default().bounds([0.0, end]).labels(["0".into(), format!("{end:.0}")]);
    let line =
        Dataset::default().graph_type(GraphType::Line).marker(ratatui::symbols::Marker::Braille);
    Chart::new(vec![line.cyan().data(points)]).x_axis(axis(years)).y_axis(axis(most))
}

bind! {
    struct PlanBinding(plan: PlanModel);

    <Column spacing=1 padding(1, 0)>
        <Row><TextView text="Deposit" width=9 /><EditText text<=>{plan.deposit} /></Row>
        <Row><TextView text="Years" width=9 /><Slider min=1.0 max=40.0 value<=>{plan.years} /></Row>
        <RatatuiView
            accessible_name="Balance by year"
            draw={move |area, buffer| chart(&plan.balances()).render(area, buffer)}
        />
        <Row spacing=1>
            <Button text="Apply" on_click={async || plan.apply().await} />
            <Button text="Quit" on_click={|| quit()} />
            <TextView text={plan.status} />
        </Row>
    </Column>
}

struct App {
    accounts: ListState,
    form: Panel<PlanBinding>,
}

impl App {
    fn run(&mut self, terminal: &mut ratatui::DefaultTerminal) -> io::Result<()> {
        while !window().take_quit_request() {
            terminal.draw(|frame| self.draw(frame))?;
            if self.form.poll(Duration::MAX)? {
                self.handle(&event::read()?);
            }
        }
        Ok(())
    }

    fn draw(&mut self, frame: &mut ratatui::Frame<'_>) {
        let [main, help] = frame.area().layout(&Layout::vertical([Constraint::Fill(1), 1.into()]));
        let [left, right] = main.layout(&Layout::horizontal([16.into(), Constraint::Fill(1)]));
        let block = |title, is_active| {
            let border = if is_active { Style::new().cyan() } else { Style::new() };
            Block::bordered().title(title).border_style(border)
        };

        let list = List::new(ACCOUNTS.map(|(name, _)| name)).highlight_symbol("> ");
        let list = list.block(block("Accounts", !self.form.has_focus()));
        frame.render_stateful_widget(list, left, &mut self.accounts);
        frame.render_widget("Tab moves the focus, and q or Ctrl-C quits".dim(), help);

        let border = block("Plan", self.form.has_focus());
        frame.render_widget(&mut self.form, border.inner(right));
        frame.render_widget(border, right);
        if let Some(position) = self.form.cursor_position() {
            frame.set_cursor_position(position);
        }
    }

    fn handle(&mut self, event: &Event) {
        match (self.form.handle_event(event), event.as_key_press_event()) {
            (EventUse::Leaves(_), _) => self.form.clear_focus(),
            (EventUse::Unused, Some(key)) => match key.code {
                KeyCode::Char('c') if key.modifiers == KeyModifiers::CONTROL => quit(),
                KeyCode::Char('q') => quit(),
                KeyCode::Esc => self.form.clear_focus(),
                KeyCode::Tab => self.form.enter(Direction::Next),
                KeyCode::BackTab => self.form.enter(Direction::Previous),
                KeyCode::Up => self.choose_account(-1),
                KeyCode::Down => self.choose_account(1),
                _ => {}
            },
            _ => {}
        }
    }

    fn choose_account(&mut self, step: isize) {
        let index = self.accounts.selected().unwrap_or(0).saturating_add_signed(step);
        if let Some((_, rate)) = ACCOUNTS.get(index) {
            self.accounts.select(Some(index));
            self.form.binding().plan().rate.set(*rate);
        }
    }
}

fn main() -> io::Result<()> {
    let plan = Plan { deposit: 1000, years: 10.0, rate: ACCOUNTS[1].1, status: String::new() };
    let form = Panel::new(PlanBinding::inflate(plan.into_model()));
    let mut app = App { accounts: ListState::default().with_selected(Some(1)), form };
    ratatui::run(|terminal| {
        execute!(io::stdout(), event::EnableMouseCapture, event::EnableBracketedPaste)?;
        let result = app.run(terminal);
        execute!(io::stdout(), event::DisableMouseCapture, event::DisableBracketedPaste)?;
        result
    })
}
