//! The dense inverse of the simplex's working basis, updated in O(m²) as the basis changes.

/// Row j belongs to the basis's column j, and entry i of a row to the basis's row i.
#[derive(Clone)]
pub(super) struct Inverse {
    rows: Vec<Vec<f64>>,
}

impl Inverse {
    /// Of the basis `[-1]`.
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

    /// The basis gains a row, given as its `solve_left`, and a column that is −1 in that row alone.
    pub fn grow(&mut self, mut solved_row: Vec<f64>) {
        self.rows.iter_mut().for_each(|row| row.push(0.0));
        solved_row.push(-1.0);
        self.rows.push(solved_row);
    }

    /// Undoes a `grow`. As in `Vec::swap_remove`, the last row and column fill the holes.
    pub fn shrink(&mut self, basis_row: usize, basis_column: usize) {
        self.rows.swap_remove(basis_column);
        for row in &mut self.rows {
            row.swap_remove(basis_row);
        }
    }

    /// Column `index` of the basis becomes the one whose `solve` is `solved`.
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

    /// Column `index` is negated, and its old value subtracted from the columns `others`.
    pub fn rebase(&mut self, index: usize, others: impl Iterator<Item = usize>) {
        let mut row = std::mem::take(&mut self.rows[index]);
        others.for_each(|other| add_multiple(&mut row, 1.0, &self.rows[other]));
        self.rows[index] = row.into_iter().map(|entry| -entry).collect();
    }
}

fn add_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    if factor.abs() > 1e-13 {
        target
            .iter_mut()
            .zip(source)
            .for_each(|(entry, other)| *entry += factor * other);
    }
}

/// In a fixed number of lanes, so that it vectorises and yet rounds alike on every platform.
pub(super) fn dot(left: &[f64], right: &[f64]) -> f64 {
    let ((left_blocks, left_rest), (right_blocks, right_rest)) =
        (left.as_chunks::<8>(), right.as_chunks::<8>());
    let mut lanes = [0.0; 8];
    for (left, right) in left_blocks.iter().zip(right_blocks) {
        for lane in 0..8 {
            lanes[lane] += left[lane] * right[lane];
        }
    }
    lanes.iter().sum::<f64>()
        + left_rest
            .iter()
            .zip(right_rest)
            .map(|(x, y)| x * y)
            .sum::<f64>()
}
