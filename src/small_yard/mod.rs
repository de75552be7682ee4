//! Sorting in a real yard: destinations in station order, and too few tracks.
