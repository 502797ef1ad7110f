use std::ops::Range;

/// The one stretch in which two texts differ, as a range of each. They start at the same offset.
pub(crate) struct Change {
    pub old: Range<usize>,
    pub new: Range<usize>,
}

/// Long texts are compared in blocks of this many bytes, which is much faster than one by one.
const BLOCK: usize = 256;

impl Change {
    pub fn between(old: &str, new: &str) -> Self {
        let start = old.floor_char_boundary(same_at_start(old.as_bytes(), new.as_bytes()));
        let same = same_at_end(&old.as_bytes()[start..], &new.as_bytes()[start..]);
        let old_end = old.ceil_char_boundary(old.len() - same);
        Self { old: start..old_end, new: start..new.len() - (old.len() - old_end) }
    }
}

fn same_at_start(a: &[u8], b: &[u8]) -> usize {
    let blocks = a.chunks_exact(BLOCK).zip(b.chunks_exact(BLOCK));
    let same = blocks.take_while(|(a, b)| a == b).count() * BLOCK;
    same + a[same..].iter().zip(&b[same..]).take_while(|(a, b)| a == b).count()
}

fn same_at_end(a: &[u8], b: &[u8]) -> usize {
    let blocks = a.rchunks_exact(BLOCK).zip(b.rchunks_exact(BLOCK));
    let same = blocks.take_while(|(a, b)| a == b).count() * BLOCK;
    let bytes = a[..a.len() - same].iter().rev().zip(b[..b.len() - same].iter().rev());
    same + bytes.take_while(|(a, b)| a == b).count()
}
