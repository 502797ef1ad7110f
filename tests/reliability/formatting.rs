//! Whatever a rule does to the look of typed text, the characters keep the order of a plain field's.

use binding::prelude::*;
use binding_views::prelude::*;
use fastrand::Rng;

use crate::support::setting;

/// A random rule, which puts separators among the user's characters and may change their case.
#[derive(Clone, Debug)]
struct Rule {
    /// The groups take turns with these.
    separators: &'static [&'static str],
    sizes: Vec<usize>,
    is_from_end: bool,
    /// Whether a full last group is followed by its separator.
    is_eager: bool,
    around: (&'static str, &'static str),
    is_upper_case: bool,
    /// What the user types.
    keys: &'static str,
}

impl Rule {
    fn new(random: &mut Rng) -> Self {
        let separators: [&[&str]; 7] =
            [&[" "], &[","], &["-"], &["\u{202F}"], &[" / "], &[") ", "-"], &[""]];
        let keys = ["0123456789", "0", "01", "abAB1", "éÉωжЖ語7", "12."];
        Self {
            separators: random.choice(separators).unwrap(),
            sizes: (0..random.usize(1..3)).map(|_| random.usize(1..5)).collect(),
            is_from_end: random.bool(),
            is_eager: random.bool(),
            around: random.choice([("", ""), ("", ""), ("(", ""), ("$ ", " %")]).unwrap(),
            is_upper_case: random.bool(),
            keys: random.choice(keys).unwrap(),
        }
    }

    fn is_users(c: char) -> bool {
        c.is_alphanumeric() || c == '.'
    }

    fn case(&self, text: &str) -> String {
        if self.is_upper_case { text.to_uppercase() } else { text.to_owned() }
    }

    fn apply(&self, text: &str) -> String {
        let mut rest: Vec<_> = self.case(text).chars().filter(|c| Self::is_users(*c)).collect();
        let mut parts = Vec::new();
        for (size, separator) in self.sizes.iter().cycle().zip(self.separators.iter().cycle()) {
            let (count, is_full) = ((*size).min(rest.len()), *size <= rest.len());
            let start = if self.is_from_end { rest.len() - count } else { 0 };
            parts.push(rest.drain(start..start + count).collect::<String>());
            if !rest.is_empty() || (is_full && self.is_eager && !self.is_from_end) {
                parts.push((*separator).to_owned());
            }
            if rest.is_empty() {
                break;
            }
        }
        if self.is_from_end {
            parts.reverse();
        }
        format!("{}{}{}", self.around.0, parts.concat(), self.around.1)
    }
}

#[derive(Bindable)]
struct Entry {
    text: String,
}

bind! {
    struct Field(entry: EntryModel);
    <EditText text<=>{entry.text} />
}

/// A field with no rule, which sees only the keys that touch the user's characters.
struct Plain {
    before: String,
    after: String,
}

/// Presses a random key in both fields, and says which.
fn press(random: &mut Rng, rule: &Rule, field: &EditText, plain: &mut Plain) -> String {
    let text = field.text();
    let (before, after) = text.split_at(field.cursor());
    let edit = |before: &str, after: &str| {
        field.perform_edit_with_cursor(&format!("{before}{after}"), before.len());
    };
    match (random.u8(..8), before.chars().last(), after.chars().next()) {
        (0, ..) => {
            let places = text.char_indices().map(|(at, _)| at).chain([text.len()]);
            field.set_cursor(random.choice(places.collect::<Vec<_>>()).unwrap());
            let all = format!("{}{}", plain.before, plain.after);
            let count = text[..field.cursor()].chars().filter(|c| Rule::is_users(*c)).count();
            plain.before = all.chars().take(count).collect();
            plain.after = all.chars().skip(count).collect();
            "a click".to_owned()
        }
        (1 | 2, Some(c), _) => {
            edit(&before[..before.len() - c.len_utf8()], after);
            if Rule::is_users(c) {
                plain.before.pop();
            }
            "Backspace".to_owned()
        }
        (3, _, Some(c)) => {
            edit(before, &after[c.len_utf8()..]);
            if Rule::is_users(c) {
                plain.after.remove(0);
            }
            "Delete".to_owned()
        }
        _ => {
            let key = random.choice(rule.keys.chars().collect::<Vec<_>>()).unwrap();
            edit(&format!("{before}{key}"), after);
            plain.before.push(key);
            key.to_string()
        }
    }
}

#[test]
fn typed_characters_end_up_in_the_order_of_a_plain_field() {
    let (first, steps) = (setting("BINDING_SEED", 0), setting("BINDING_STEPS", 40_000));
    for seed in (first..).take(steps as usize / 40) {
        let mut random = Rng::with_seed(seed);
        let rule = Rule::new(&mut random);
        let entry = Entry { text: rule.apply("") }.into_model();
        let _rule = entry.on_property_changed({
            let (entry, rule) = (entry.clone(), rule.clone());
            move |_| entry.text.set(rule.apply(&entry.text.get()))
        });
        let binding = Field::inflate(entry);
        let (field, mut plain) = (binding.root(), Plain { before: "".into(), after: "".into() });

        for _ in 0..40 {
            let old = (field.text(), field.cursor());
            let key = press(&mut random, &rule, field, &mut plain);
            // Some keys come so fast that no frame lies between them.
            if random.u8(..5) == 0 {
                continue;
            }
            binding::frame::run();
            let text = field.text();
            let context = format!("BINDING_SEED={seed}: {key} in {old:?} by {rule:?}");
            let in_front = text[..field.cursor()].replace(|c| !Rule::is_users(c), "");
            assert_eq!(in_front, rule.case(&plain.before), "{context} gave {text}");
            assert_eq!(text, rule.apply(&format!("{}{}", plain.before, plain.after)), "{context}");
            let is_stuck =
                old == (text, field.cursor()) && ["Backspace", "Delete"].contains(&&*key);
            assert!(!is_stuck, "{context} did nothing");
        }
    }
}
