//! Moves marks apart along a line, so that they do not cover each other.

use std::ops::Range;

/// Returns a place for each of the `wanted` places, which must ascend. The places keep their order,
/// are at least `gap` apart, and stay within `limits` if they fit there.
pub(super) fn spread(wanted: &[f64], gap: f64, limits: Range<f64>) -> Vec<f64> {
    // Marks that would touch form a cluster, which is centred on their wanted places. A cluster is
    // stored as its number of marks, and the sum of the starts that they would like it to have.
    let start_of = |&(count, sum): &(usize, f64)| {
        let latest = limits.end - (count - 1) as f64 * gap;
        (sum / count as f64).min(latest).max(limits.start)
    };
    let mut clusters: Vec<(usize, f64)> = Vec::new();
    for &place in wanted {
        let mut cluster = (1, place);
        while let Some(&before @ (count, sum)) = clusters.last() {
            let length = count as f64 * gap;
            if start_of(&before) + length <= start_of(&cluster) {
                break;
            }
            cluster = (
                count + cluster.0,
                sum + cluster.1 - cluster.0 as f64 * length,
            );
            clusters.pop();
        }
        clusters.push(cluster);
    }
    let places = |cluster: &(usize, f64)| {
        let start = start_of(cluster);
        (0..cluster.0).map(move |index| start + index as f64 * gap)
    };
    clusters.iter().flat_map(places).collect()
}

#[cfg(test)]
mod tests {
    use super::spread;

    #[test]
    fn only_marks_that_touch_are_moved_and_none_leaves_the_limits() {
        let wanted = [0.0, 1.0, 50.0, 52.0, 75.0, 99.0, 100.0];
        assert_eq!(
            spread(&wanted, 10.0, 0.0..100.0),
            [0.0, 10.0, 46.0, 56.0, 75.0, 90.0, 100.0]
        );
    }
}
