use std::hash::{BuildHasherDefault, Hasher};

/// For tables of numbers that no user chooses, such as the ids of stamps. The standard hasher guards
/// against chosen keys, and takes ten times as long.
pub(crate) type NumberHashing = BuildHasherDefault<NumberHasher>;

#[derive(Default)]
pub(crate) struct NumberHasher(u64);

impl Hasher for NumberHasher {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|byte| self.write_u64((*byte).into()));
    }

    /// The factor is 2^64 over the golden ratio, which spreads numbers that follow each other.
    fn write_u64(&mut self, number: u64) {
        self.0 = (self.0 ^ number).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    }

    /// A table starts from the low bits, and the high ones are the better mixed.
    fn finish(&self) -> u64 {
        self.0.rotate_left(26)
    }
}
