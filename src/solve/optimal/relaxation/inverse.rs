//! The inverse of the simplex's working basis, stored as a dense matrix. Each change of the basis
//! updates it in O(m²) time.

/// A factor this small is taken for a rounding error, and its row operation is skipped.
const NEGLIGIBLE_FACTOR: f64 = 1e-13;
/// The number of partial sums in [`dot`]. Changing it changes the rounding, and so possibly the
/// plan that a search ends on.
const LANES: usize = 8;

/// Row j of the inverse belongs to column j of the basis. Entry i of a row belongs to row i of the
/// basis.
#[derive(Clone)]
pub(super) struct Inverse {
    rows: Vec<Vec<f64>>,
}

impl Inverse {
    /// Returns the inverse of the 1 × 1 basis `[-1]`.
    pub fn new() -> Self {
        Self {
            rows: vec![vec![-1.0]],
        }
    }

    pub fn row(&self, index: usize) -> &[f64] {
        &self.rows[index]
    }

    /// Solves `basis · x = column`.
    pub fn solve(&self, column: &[f64]) -> Vec<f64> {
        self.rows.iter().map(|row| dot(row, column)).collect()
    }

    /// Solves `x · basis = row`.
    pub fn solve_left(&self, row: impl Iterator<Item = f64>) -> Vec<f64> {
        let mut combination = vec![0.0; self.rows.len()];
        for (factor, own) in row.zip(&self.rows) {
            add_multiple(&mut combination, factor, own);
        }
        combination
    }

    /// Adds a row and a column to the basis. `solved_row` is the [`Self::solve_left`] of the new
    /// row. The new column is −1 in the new row, and 0 elsewhere.
    pub fn grow(&mut self, mut solved_row: Vec<f64>) {
        for row in &mut self.rows {
            row.push(0.0);
        }
        solved_row.push(-1.0);
        self.rows.push(solved_row);
    }

    /// Removes a row and a column from the basis. The column must be −1 in that row and 0
    /// elsewhere, as after [`Self::grow`]. The last row and column fill the holes, as in
    /// `Vec::swap_remove`.
    pub fn shrink(&mut self, basis_row: usize, basis_column: usize) {
        self.rows.swap_remove(basis_column);
        for row in &mut self.rows {
            row.swap_remove(basis_row);
        }
    }

    /// Replaces column `index` of the basis. `solved` is the [`Self::solve`] of the new column.
    pub fn replace(&mut self, index: usize, solved: &[f64]) {
        let mut pivot_row = std::mem::take(&mut self.rows[index]);
        for entry in &mut pivot_row {
            *entry /= solved[index];
        }
        for (row, &factor) in self.rows.iter_mut().zip(solved) {
            add_multiple(row, -factor, &pivot_row);
        }
        self.rows[index] = pivot_row;
    }

    /// Subtracts column `index` of the basis from the columns `others`, and then negates it. This
    /// is what happens to a destination's columns when one of its extras becomes its key.
    pub fn rebase(&mut self, index: usize, others: impl Iterator<Item = usize>) {
        let mut row = std::mem::take(&mut self.rows[index]);
        for other in others {
            add_multiple(&mut row, 1.0, &self.rows[other]);
        }
        self.rows[index] = row.into_iter().map(|entry| -entry).collect();
    }
}

/// Adds `factor` times `source` to `target`.
fn add_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    if factor.abs() > NEGLIGIBLE_FACTOR {
        for (entry, other) in target.iter_mut().zip(source) {
            *entry += factor * other;
        }
    }
}

/// Returns the dot product. It keeps a fixed number of partial sums, so that the compiler can
/// vectorise the loop and every platform still rounds alike.
pub(super) fn dot(left: &[f64], right: &[f64]) -> f64 {
    let (left_blocks, left_rest) = left.as_chunks::<LANES>();
    let (right_blocks, right_rest) = right.as_chunks::<LANES>();
    let mut lanes = [0.0; LANES];
    for (left, right) in left_blocks.iter().zip(right_blocks) {
        for lane in 0..LANES {
            lanes[lane] += left[lane] * right[lane];
        }
    }
    let of_blocks: f64 = lanes.iter().sum();
    let of_rest: f64 = left_rest.iter().zip(right_rest).map(|(x, y)| x * y).sum();
    of_blocks + of_rest
}
