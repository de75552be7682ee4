//! Keeping a length within limits.

pub(crate) trait Within {
    /// Like `clamp`, which stops the page if a tiny canvas makes the limits cross. Here `most` wins.
    fn within(self, least: Self, most: Self) -> Self;
}

impl Within for f64 {
    fn within(self, least: Self, most: Self) -> Self {
        self.max(least).min(most)
    }
}
