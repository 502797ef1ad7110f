//! Text in constants, for errors that the compiler reports as it evaluates them.

/// `==`, which constants do not have.
pub(crate) const fn is_same_name(a: &str, b: &str) -> bool {
    let (mut a, mut b) = (a.as_bytes(), b.as_bytes());
    while let ([x, a_rest @ ..], [y, b_rest @ ..]) = (a, b)
        && *x == *y
    {
        (a, b) = (a_rest, b_rest);
    }
    a.is_empty() && b.is_empty()
}

/// Text that is put together in a constant, where there is no `format!`.
pub(crate) struct Message([u8; 1024], usize);

impl Message {
    pub const fn new() -> Self {
        Self([0; 1024], 0)
    }

    pub const fn and(mut self, text: &str) -> Self {
        if let Some((room, _)) = self.0.split_at_mut(self.1).1.split_at_mut_checked(text.len()) {
            room.copy_from_slice(text.as_bytes());
            self.1 += text.len();
        }
        self
    }

    pub const fn as_str(&self) -> &str {
        match str::from_utf8(self.0.split_at(self.1).0) {
            Ok(text) => text,
            Err(_) => unreachable!(),
        }
    }
}
