//! A program for the tests beside it, with a button for each way in which a program can go wrong.

use std::io::{self, IsTerminal};
use std::thread;

use binding::prelude::*;
use binding_views::prelude::*;

#[derive(Bindable, Default)]
struct Faults {
    status: String,
    turns: u64,
}

impl FaultsModel {
    fn panic(&self) {
        panic!("the listener failed");
    }

    fn panic_elsewhere(&self) {
        thread::spawn(|| panic!("the worker failed")).join().unwrap_err();
        self.status.set("the worker is gone".to_owned());
    }

    fn start_cycle(&self) {
        self.status.set("cycling".to_owned());
        self.turns.set(1);
    }

    /// Once started, it changes what it reads, and so never settles.
    fn turn(&self) -> u64 {
        let turns = self.turns.get();
        if turns > 0 {
            self.turns.set(turns + 1);
        }
        turns
    }

    fn run_again(&self) {
        let error = binding_terminal::run(inflate()).unwrap_err();
        self.status.set(error.to_string());
    }
}

bind! {
    struct FaultsBinding(faults: FaultsModel);

    <Column>
        <Button text="Quit" on_click={|| binding_terminal::quit()} />
        <Button text="Panic" on_click={faults.panic} />
        <Button text="Panic elsewhere" on_click={faults.panic_elsewhere} />
        <Button text="Cycle" on_click={faults.start_cycle} />
        <Button text="Run again" on_click={faults.run_again} />
        <TextView text={faults.status} />
        <TextView text={faults.turn()} />
        <TextView text="\x1b[?1049l\u{9b}\u{202e}harmless" />
        <TextView text={"row\n".repeat(5000)} />
    </Column>
}

fn inflate() -> FaultsBinding {
    FaultsBinding::inflate(Faults::default().into_model())
}

fn main() -> io::Result<()> {
    binding_terminal::run(inflate())?;
    if io::stdout().is_terminal() {
        println!("Last words?");
        let mut words = String::new();
        io::stdin().read_line(&mut words)?;
        print!("You said {words}");
    }
    Ok(())
}
