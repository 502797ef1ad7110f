#[path = "../../examples/cells/formula.rs"]
mod formula;
#[path = "../../examples/cells/layout.rs"]
mod layout;
#[path = "../../examples/cells/sheet.rs"]
mod sheet;

use std::cell::RefCell;
use std::rc::Rc;

use binding_terminal::{KeyCode, TestTerminal};
use formula::Address;
use layout::{Cursor, SheetBinding};
use sheet::Sheet;

fn fill(sheet: &Sheet, cells: &[(&str, &str)]) {
    for (name, text) in cells {
        sheet.text(Address::parse(name).unwrap()).set((*text).into());
    }
}

fn values<const N: usize>(sheet: &Sheet, names: [&str; N]) -> [String; N] {
    names.map(|name| sheet.value(Address::parse(name).unwrap()).to_string())
}

#[test]
fn an_edit_evaluates_only_the_cells_that_depend_on_it() {
    let evaluated = Rc::new(RefCell::new(Vec::new()));
    let sheet = Sheet::new({
        let evaluated = evaluated.clone();
        move |address| evaluated.borrow_mut().push(address.to_string())
    });
    fill(&sheet, &[("A0", "1"), ("B0", "=A0*2"), ("C0", "=A0+B0"), ("A1", "5"), ("B1", "=A1")]);
    fill(&sheet, &[("A2", "=A0*0"), ("B2", "=A2+1")]);
    let binding = SheetBinding::inflate(sheet.clone(), Cursor::default().into_model());
    let mut terminal = TestTerminal::new(&binding, 80, 24);
    terminal.text();
    evaluated.take();

    assert!(terminal.type_text("0").text().contains(" 30"));
    let mut evaluated = evaluated.take();
    evaluated.sort();
    // Each once, and not B2, whose input has come out the same.
    assert_eq!(evaluated, ["A0", "A2", "B0", "C0"]);
}

#[test]
fn a_cycle_shows_as_an_error_until_it_is_broken() {
    let sheet = Sheet::new(|_| {});
    fill(&sheet, &[("A0", "=B0"), ("B0", "=C0+1"), ("C0", "=A0"), ("D0", "=B0"), ("E0", "=E0")]);
    let binding = SheetBinding::inflate(sheet.clone(), Cursor::default().into_model());
    assert_eq!(TestTerminal::new(&binding, 80, 24).text().matches("#CYCLE").count(), 5);

    fill(&sheet, &[("C0", "1")]);
    assert_eq!(values(&sheet, ["A0", "B0", "D0", "E0"]), ["2", "2", "2", "#CYCLE"]);
    fill(&sheet, &[("C0", "=D0")]);
    assert_eq!(values(&sheet, ["A0", "B0", "C0", "D0"]), ["#CYCLE"; 4]);
}

#[test]
fn formulas_follow_arithmetic_and_name_their_faults() {
    let sheet = Sheet::new(|_| {});
    fill(&sheet, &[("A0", "2"), ("A1", "tea"), ("B1", " 0.5 ")]);
    let deep = format!("={}1", "(".repeat(100_000));
    for (text, value) in [
        ("=1 + 2*-(a0+1)/4", "-0.5"),
        ("=SUM(B1:A0) + Z99", "2.5"),
        ("=A1", "#VALUE"),
        ("=A100", "#NAME"),
        ("=é1", "#NAME"),
        ("=1/0", "#NUMBER"),
        ("=1 2", "#SYNTAX"),
        (&deep, "#SYNTAX"),
        ("nan", "nan"),
    ] {
        fill(&sheet, &[("C5", text)]);
        assert_eq!(values(&sheet, ["C5"]), [value]);
    }
}

#[test]
fn the_mouse_and_the_keys_reach_any_cell() {
    let sheet = Sheet::new(|_| {});
    let binding = SheetBinding::inflate(sheet.clone(), Cursor::default().into_model());
    let mut terminal = TestTerminal::new(&binding, 80, 24);
    terminal.click(22, 6).type_text("7\n8\t").press(KeyCode::End);
    terminal.type_text("\t").press(KeyCode::End).type_text("\t=B1*B2");
    assert_eq!(values(&sheet, ["Z99"]), ["56"]);
    assert!(terminal.text().contains(" 56"));
}
