use std::rc::Rc;

use super::Dropdown;
use crate::{Key, KeyPress};

/// The entry that is highlighted in a dropdown's open list, for a back end that draws one.
///
/// It stays with its entry while others come, go or move. Moving it is no edit.
///
/// ```
/// use binding_views::{Dropdown, Highlight};
///
/// let fruit = Dropdown::default();
/// fruit.set_entries(&["apple".into(), "banana".into(), "cherry".into()]);
/// let mut highlight = Highlight::new(&fruit);
/// highlight.move_to(2);
///
/// fruit.set_entries(&["banana".into(), "cherry".into(), "date".into()]);
/// assert_eq!(highlight.index(), 1);
/// ```
#[derive(Clone, Debug)]
pub struct Highlight {
    dropdown: Dropdown,
    /// The entries among which `index` counts.
    entries: Rc<[String]>,
    index: usize,
}

/// What a key has done to a dropdown's open list.
///
/// ```
/// use binding_views::{Dropdown, Highlight, Key, ListReply};
///
/// let fruit = Dropdown::default();
/// fruit.set_entries(&["apple".into(), "banana".into()]);
/// let mut list = Highlight::opened_by(&fruit, Key::Enter.into()).unwrap();
/// assert_eq!(list.press(Key::Char('b').into(), 10), ListReply::StayOpen);
/// assert_eq!(list.press(Key::Enter.into(), 10), ListReply::Close);
/// assert_eq!(fruit.selected(), Some(1));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ListReply {
    /// The list stays open.
    StayOpen,
    /// The list closes.
    Close,
    /// The list closes, and the key then acts as it would have without it.
    CloseAndPassOn,
}

impl Highlight {
    /// The highlight of the list that `key` opens, if it opens one.
    pub fn opened_by(dropdown: &Dropdown, key: KeyPress) -> Option<Self> {
        key.is_press().then(|| Self::new(dropdown))
    }

    /// Acts on a key as the open list does, which takes them all. Page Up and Page Down move by `page` entries.
    pub fn press(&mut self, key: KeyPress, page: isize) -> ListReply {
        match key.key() {
            Key::Enter | Key::Char(' ') => {
                self.choose();
                return ListReply::Close;
            }
            Key::Escape => return ListReply::Close,
            Key::Tab => return ListReply::CloseAndPassOn,
            Key::Down => self.move_by(1),
            Key::Up => self.move_by(-1),
            Key::PageDown => self.move_by(page),
            Key::PageUp => self.move_by(-page),
            Key::End => self.move_by(isize::MAX),
            Key::Home => self.move_by(isize::MIN),
            Key::Char(initial) if !key.is_command() => self.find(initial),
            _ => {}
        }
        ListReply::StayOpen
    }

    /// Highlights the next entry that starts with `initial`, in either case.
    fn find(&mut self, initial: char) {
        let (entries, highlighted) = (self.dropdown.entries(), self.index());
        let same = |first: char| first.to_lowercase().eq(initial.to_lowercase());
        let mut onwards = (1..=entries.len()).map(|n| (highlighted + n) % entries.len());
        if let Some(index) = onwards.find(|index| entries[*index].starts_with(same)) {
            self.move_to(index);
        }
    }

    /// Starts at the chosen entry, or else at the first.
    pub fn new(dropdown: &Dropdown) -> Self {
        let entries = dropdown.entries();
        let index = dropdown.selected().filter(|index| *index < entries.len()).unwrap_or(0);
        Self { dropdown: dropdown.clone(), entries, index }
    }

    /// Where the entry is among the present ones. If it has gone, this is what took its place.
    pub fn index(&mut self) -> usize {
        let entries = self.dropdown.entries();
        if !Rc::ptr_eq(&entries, &self.entries) {
            self.move_to(follow(&self.entries, self.index, &entries));
        }
        self.index
    }

    /// Highlights the entry at `index`, or the last one if there are not so many.
    pub fn move_to(&mut self, index: usize) {
        self.entries = self.dropdown.entries();
        self.index = index.min(self.entries.len().saturating_sub(1));
    }

    /// Moves by `count` entries, back if it is negative, and stops at the ends.
    pub fn move_by(&mut self, count: isize) {
        let index = self.index().saturating_add_signed(count);
        self.move_to(index);
    }

    /// Chooses the highlighted entry, as a user.
    pub fn choose(&mut self) {
        let index = self.index();
        self.dropdown.perform_edit(Some(index));
    }
}

/// How many entries on each side are searched for, to place one that has gone.
const NEIGHBOURS: usize = 32;

/// Where the entry at `index` of `old` is in `new`.
fn follow(old: &[String], index: usize, new: &[String]) -> usize {
    let is_same = |(old, new): &(&String, &String)| old == new;
    let start = old.iter().zip(new).take_while(is_same).count();
    let end = old[start..].iter().rev().zip(new[start..].iter().rev()).take_while(is_same).count();
    let (old_end, new_end) = (old.len() - end, new.len() - end);
    if index < start {
        return index;
    } else if index >= old_end {
        return index - old_end + new_end;
    }

    // Entries of one text are told apart by their order.
    let find = |index: usize| {
        let earlier = old[start..index].iter().filter(|other| **other == old[index]).count();
        (start..new_end).filter(|at| new[*at] == old[index]).take(earlier + 1).last()
    };
    find(index).unwrap_or_else(|| {
        // It has gone, or has another text. It keeps its distance from the entry above that is left.
        let above = (start..index)
            .rev()
            .take(NEIGHBOURS)
            .find_map(|above| Some((above + 1, find(above)? + 1)));
        let (old_from, new_from) = above.unwrap_or((start, start));
        let below = (index + 1..old_end).take(NEIGHBOURS).find_map(find).unwrap_or(new_end);
        (new_from + index - old_from).min(below.max(new_from))
    })
}
