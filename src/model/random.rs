//! Seeded random trains. Links and exercises rely on a seed giving the same train on every
//! platform and in every release, so only `ChaCha8` and exactly rounded arithmetic are used.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::model::{Destination, MAX_CARS, MAX_DESTINATIONS, Train, TrainError};

pub(crate) struct Random(ChaCha8Rng);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    /// Uniform on `0..bound`, with a bias below 2⁻⁴⁰.
    pub fn below(&mut self, bound: usize) -> usize {
        (self.0.next_u64() % bound as u64) as usize
    }

    pub fn flip(&mut self) -> bool {
        self.below(2) == 0
    }

    /// `None` if there is nothing to pick.
    pub fn pick<T: Copy>(&mut self, items: &[T]) -> Option<T> {
        (!items.is_empty()).then(|| items[self.below(items.len())])
    }

    /// Every order is equally likely.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for end in 1..items.len() {
            items.swap(end, self.below(end + 1));
        }
    }

    /// A seed for other dice.
    pub fn seed(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// Uniform on [0, 1).
    pub fn fraction(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 / (1_u64 << 53) as f64
    }
}

/// A random train, its destinations numbered in order of first car.
///
/// With `destinations`, each car is drawn from that many, some of which may stay unused. Without,
/// every way to group the cars is equally likely (Stam's urn method, 1983). O(n).
///
/// ```
/// let train = humpyard::random_train(50, None, 1)?;
/// assert_eq!(train.car_count(), 50);
/// assert_eq!(train, humpyard::random_train(50, None, 1)?);
/// # Ok::<(), humpyard::TrainError>(())
/// ```
///
/// # Errors
/// If a count is zero or over the limit. Uniform trains pass 5,000 destinations near 41,000 cars.
pub fn random_train(
    cars: usize,
    destinations: Option<usize>,
    seed: u64,
) -> Result<Train, TrainError> {
    if cars == 0 || destinations == Some(0) {
        return Err(TrainError::Empty);
    } else if cars > MAX_CARS {
        return Err(TrainError::TooManyCars);
    } else if destinations > Some(MAX_DESTINATIONS) {
        return Err(TrainError::TooManyDestinations);
    }
    let mut random = Random::new(seed);
    let mut urns = vec![None; destinations.unwrap_or_else(|| urn_count(cars, &mut random))];
    let mut labels = Vec::new();
    let draw = |_| {
        let urn = random.below(urns.len());
        *urns[urn].get_or_insert_with(|| {
            labels.push((labels.len() + 1).to_string());
            Destination::at(labels.len() - 1)
        })
    };
    let sequence = (0..cars).map(draw).collect();
    Train::from_sequence(sequence, labels)
}

/// Draws u with probability proportional to uⁿ / u!, working outward from the mode to stay in range.
fn urn_count(cars: usize, random: &mut Random) -> usize {
    const NEGLIGIBLE: f64 = 1e-20;
    let growth = |urns: usize| power(1.0 + 1.0 / urns as f64, cars) / (urns + 1) as f64;
    let mut urns = (1..=cars).find(|&urns| growth(urns) <= 1.0).unwrap_or(cars);
    let mut weight = 1.0;
    while urns > 1 && weight > NEGLIGIBLE {
        urns -= 1;
        weight /= growth(urns);
    }
    let mut cumulative = vec![weight];
    while growth(urns + cumulative.len() - 1) > 1.0 || weight > NEGLIGIBLE {
        weight *= growth(urns + cumulative.len() - 1);
        cumulative.push(cumulative[cumulative.len() - 1] + weight);
    }
    let drawn = random.fraction() * cumulative[cumulative.len() - 1];
    urns + cumulative.partition_point(|&sum| sum < drawn)
}

/// `powi` may round differently from one platform to the next.
fn power(base: f64, exponent: usize) -> f64 {
    if exponent == 0 {
        return 1.0;
    }
    let half = power(base, exponent / 2);
    half * half * if exponent % 2 == 1 { base } else { 1.0 }
}
