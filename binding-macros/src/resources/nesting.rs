//! Finds nesting that would overflow the stack, before the parser meets it.

/// How deep brackets and references may nest. Parsing and formatting recurse for each level.
pub const DEEPEST_NESTING: usize = 500;

/// The offset at which a file nests too deeply for the parser, which recurses without a limit.
pub fn too_deep(file: &str) -> Option<usize> {
    // The open brackets. Text is within none, or within the `>` of a selection's arrow.
    let (mut open, mut start) = (Vec::new(), 0);
    for line in file.split_inclusive('\n') {
        let is_entry = line.starts_with(|c: char| c.is_ascii_alphabetic() || c == '-');
        if is_entry && line.contains('=') {
            open.clear();
        }
        let (mut is_string, mut before) = (false, ' ');
        for c in line.chars().filter(|_| !line.starts_with('#')) {
            match (open.last(), c) {
                _ if is_string => is_string = c != '"' || before == '\\',
                (Some('{' | '('), '"') => is_string = true,
                (_, '{') | (Some('{' | '('), '(') => open.push(c),
                (Some('{' | '>'), '}') | (Some('('), ')') => _ = open.pop(),
                (Some('{'), '>') => _ = open.last_mut().map(|last| *last = '>'),
                _ => {}
            }
            before = if before == '\\' { ' ' } else { c };
            if open.len() > DEEPEST_NESTING {
                return Some(start);
            }
        }
        start += line.len();
    }
    None
}
