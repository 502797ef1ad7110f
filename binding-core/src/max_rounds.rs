//! The limit that both the graph and its diagnostics name.

/// How many times one frame evaluates the same attribute before it gives up on a cycle.
pub const MAX_ROUNDS: u32 = 100;
