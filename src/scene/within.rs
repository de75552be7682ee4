//! Keeping a length within limits.

pub(crate) trait Within {
    /// Works like `clamp`, but returns `most` if `least` is greater than `most`. On a tiny canvas
    /// the limits can cross, and `clamp` would then panic and stop the page.
    fn within(self, least: Self, most: Self) -> Self;
}

impl Within for f64 {
    fn within(self, least: Self, most: Self) -> Self {
        self.max(least).min(most)
    }
}
