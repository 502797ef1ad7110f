//! Where a text field's cursor belongs once a model has rewritten what the user typed.
//!
//! A rule that formats text keeps some of its characters, in order, and moves others around them.
//! The cursor has to stay between the same two kept characters, or the next key lands in the wrong
//! place. The rule is unknown here, so this guesses which characters it keeps, likeliest first.

/// Says where the cursor belongs when a field's text changes from `old` to `new`.
///
/// The cursor stays between the same letters and digits, whatever separators have come, gone or
/// moved, and whatever their case. If the user has deleted a separator and it has come back, the
/// cursor passes it. For that, `before_edit` is where the cursor was before the user's last edit,
/// if that edit gave `old`. All positions are byte offsets.
///
/// It gives `None` if the texts are unrelated, or if `cursor` is not between characters of `old`.
///
/// ```
/// use binding::toolkit::carry_cursor;
///
/// // The user has typed the 1, and a rule groups the digits in fours.
/// assert_eq!(carry_cursor("00001 9999", 5, "0000 1999 9", Some(4)), Some(6));
/// // Backspace and then Delete, each beside the comma of `4,700`.
/// assert_eq!(carry_cursor("4700", 1, "4,700", Some(2)), Some(1));
/// assert_eq!(carry_cursor("4700", 1, "4,700", Some(1)), Some(2));
/// ```
#[must_use]
pub fn carry_cursor(
    old: &str,
    cursor: usize,
    new: &str,
    before_edit: Option<usize>,
) -> Option<usize> {
    let (before, after) = old.split_at_checked(cursor)?;
    let change = Change { old, before, after, new };
    if let Some(inserted) = new.strip_prefix(before).and_then(|rest| rest.strip_suffix(after)) {
        if before_edit == Some(cursor + inserted.len()) {
            // Backspace is undone.
            return Some(cursor);
        } else if before_edit == Some(cursor) {
            // Delete is undone.
            return Some(cursor + inserted.len());
        }
    }
    if after.is_empty() {
        return Some(new.len());
    }

    // Where the user has just typed punctuation, such as a point, it is likely to be content.
    let typed = before.chars().last().filter(|_| before_edit.is_some_and(|at| at < cursor));
    change
        .if_only_separators_differ(typed)
        // From here on the rule has changed the content, as when it refuses a key.
        .or_else(|| new.strip_suffix(after).map(str::len))
        .or_else(|| {
            change.if_all_kept(&char::is_numeric).filter(|_| old.contains(char::is_numeric))
        })
        .or_else(|| change.if_end_kept(&char::is_alphanumeric))
        .or_else(|| change.if_start_kept(&char::is_alphanumeric))
}

/// A guess at which characters a rule keeps. The others are its separators.
type IsKept<'a> = &'a dyn Fn(char) -> bool;

struct Change<'a> {
    old: &'a str,
    /// The parts of `old` around the cursor.
    before: &'a str,
    after: &'a str,
    new: &'a str,
}

impl Change<'_> {
    /// Takes one character after another for a separator, until the rest of the texts is the same.
    fn if_only_separators_differ(&self, typed: Option<char>) -> Option<usize> {
        let mut separators = Vec::new();
        loop {
            let is_kept = |c| !separators.contains(&c);
            let Some(pair) = self.first_difference(&is_kept) else {
                return self.if_all_kept(&is_kept);
            };
            let suspects = pair.into_iter().flatten().filter(|c| !c.is_alphanumeric());
            let is_last =
                |suspect| self.first_difference(&|c| c != suspect && is_kept(c)).is_none();
            // The best suspect is not just typed, is no point, is a space, and explains the rest.
            let rank = |&c: &char| (Some(c) == typed, c == '.', !c.is_whitespace(), !is_last(c));
            let separator = suspects.min_by_key(rank)?;
            separators.push(separator);
        }
    }

    /// The kept characters at which the two texts part. One text may have ended there.
    fn first_difference(&self, is_kept: IsKept<'_>) -> Option<[Option<char>; 2]> {
        let (mut old, mut new) = (kept(self.old, is_kept), kept(self.new, is_kept));
        let pairs = std::iter::repeat_with(|| [old.next(), new.next()]);
        pairs.take_while(|pair| *pair != [None, None]).find(|[old, new]| old != new)
    }

    fn if_all_kept(&self, is_kept: IsKept<'_>) -> Option<usize> {
        let is_right = self.first_difference(is_kept).is_none();
        is_right.then(|| self.after_kept(kept(self.before, is_kept).count(), is_kept))
    }

    /// For a rule that has changed something in front of the cursor, such as leading zeros.
    fn if_end_kept(&self, is_kept: IsKept<'_>) -> Option<usize> {
        let count = Some(kept(self.after, is_kept).count()).filter(|count| *count > 0)?;
        let in_front = kept(self.new, is_kept).count().checked_sub(count)?;
        let is_right = kept(self.new, is_kept).skip(in_front).eq(kept(self.after, is_kept));
        is_right.then(|| self.after_kept(in_front, is_kept))
    }

    /// For a rule that has changed something behind the cursor, as a limit on the length does.
    fn if_start_kept(&self, is_kept: IsKept<'_>) -> Option<usize> {
        let count = Some(kept(self.before, is_kept).count()).filter(|count| *count > 0)?;
        let is_right = kept(self.new, is_kept).take(count).eq(kept(self.before, is_kept));
        is_right.then(|| self.after_kept(count, is_kept))
    }

    /// The place in the new text after `count` kept characters, and after those separators that
    /// stood just in front of the cursor. The user may have typed them, as with a decimal point.
    fn after_kept(&self, count: usize, is_kept: IsKept<'_>) -> usize {
        let ends = self.new.char_indices().flat_map(|(start, c)| {
            fold(c).filter(|c| is_kept(*c)).map(move |_| start + c.len_utf8())
        });
        let mut cursor = ends.take(count).last().unwrap_or(0);

        let is_separator = |c: char| !fold(c).any(is_kept);
        let gap_end = self.new.len() - self.new[cursor..].trim_start_matches(is_separator).len();
        let passed = &self.before[self.before.trim_end_matches(is_separator).len()..];
        for separator in passed.chars() {
            if let Some(at) = self.new[cursor..gap_end].find(separator) {
                cursor += at + separator.len_utf8();
            }
        }
        cursor
    }
}

/// The kept characters of `text`, in one case.
fn kept<'a>(text: &'a str, is_kept: IsKept<'a>) -> impl Iterator<Item = char> + 'a {
    text.chars().flat_map(fold).filter(move |c| is_kept(*c))
}

/// The upper case of `c`. The way through the lower case makes `ẞ`, `ß` and `SS` the same.
fn fold(c: char) -> impl Iterator<Item = char> {
    c.to_lowercase().flat_map(char::to_uppercase)
}
