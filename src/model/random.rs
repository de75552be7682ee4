//! Seeded random trains. Links and exercises need a seed to give the same train on every platform
//! and in every release. This module therefore uses only `ChaCha8` and exactly rounded arithmetic.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::model::{Destination, MAX_CARS, MAX_DESTINATIONS, Train, TrainError};

/// A seeded source of random numbers that gives the same values on every platform.
pub(crate) struct Random(ChaCha8Rng);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    /// Returns a uniform number in `0..bound`. For the bounds in use, the bias is below 2⁻⁴⁰.
    pub fn below(&mut self, bound: usize) -> usize {
        (self.0.next_u64() % bound as u64) as usize
    }

    /// Returns true or false with equal chances.
    pub fn flip(&mut self) -> bool {
        self.below(2) == 0
    }

    /// Returns one of `items`, or `None` if there are none.
    pub fn pick<T: Copy>(&mut self, items: &[T]) -> Option<T> {
        (!items.is_empty()).then(|| items[self.below(items.len())])
    }

    /// Shuffles `items` so that every order is equally likely.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for end in 1..items.len() {
            items.swap(end, self.below(end + 1));
        }
    }

    /// Returns a seed for another generator.
    pub fn seed(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// Returns a uniform number in [0, 1).
    pub fn fraction(&mut self) -> f64 {
        // An `f64` holds 53 bits exactly, so the lowest 11 of the 64 random bits are dropped.
        (self.0.next_u64() >> 11) as f64 / (1_u64 << 53) as f64
    }
}

/// Returns a random train whose destinations are numbered in order of first car. Takes O(n) time.
///
/// If `destinations` is given, each car is drawn from that many destinations, and some of them may
/// stay unused. Otherwise every way to group the cars is equally likely (Stam's urn method, 1983).
///
/// ```
/// let train = humpyard::random_train(50, None, 1)?;
/// assert_eq!(train.car_count(), 50);
/// assert_eq!(train, humpyard::random_train(50, None, 1)?);
/// # Ok::<(), humpyard::TrainError>(())
/// ```
///
/// # Errors
/// Fails if a count is zero or over its limit. If `destinations` is not given, trains of about
/// 41,000 cars reach the limit of 5,000 destinations.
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
    let urn_count = destinations.unwrap_or_else(|| draw_urn_count(cars, &mut random));
    // Each car is thrown into an urn. An urn becomes a destination when it gets its first car.
    let mut urns = vec![None; urn_count];
    let mut labels = Vec::new();
    let mut sequence = Vec::with_capacity(cars);
    for _ in 0..cars {
        let destination = urns[random.below(urn_count)].get_or_insert_with(|| {
            labels.push((labels.len() + 1).to_string());
            Destination::at(labels.len() - 1)
        });
        sequence.push(*destination);
    }
    Train::from_sequence(sequence, labels)
}

/// Draws the number of urns u for n `cars`, with a probability proportional to uⁿ / u!.
///
/// That weight would overflow an `f64`, so each weight is taken relative to that of the likeliest
/// u.
fn draw_urn_count(cars: usize, random: &mut Random) -> usize {
    /// A relative weight below this is left out, because adding it to 1 would not change an `f64`.
    const NEGLIGIBLE: f64 = 1e-20;
    // This is the weight of `urns + 1` divided by the weight of `urns`.
    let growth = |urns: usize| power(1.0 + 1.0 / urns as f64, cars) / (urns + 1) as f64;
    let likeliest = (1..=cars).find(|&urns| growth(urns) <= 1.0).unwrap_or(cars);

    let (mut fewest, mut weight) = (likeliest, 1.0);
    while fewest > 1 && weight > NEGLIGIBLE {
        fewest -= 1;
        weight /= growth(fewest);
    }

    let (mut urns, mut total) = (fewest, weight);
    let mut running_totals = vec![total];
    while growth(urns) > 1.0 || weight > NEGLIGIBLE {
        weight *= growth(urns);
        urns += 1;
        total += weight;
        running_totals.push(total);
    }

    let drawn = random.fraction() * total;
    fewest + running_totals.partition_point(|&sum| sum < drawn)
}

/// Raises `base` to `exponent`. It replaces `powi`, which may round differently on each platform.
fn power(base: f64, exponent: usize) -> f64 {
    if exponent == 0 {
        return 1.0;
    }
    let half = power(base, exponent / 2);
    let square = half * half;
    if exponent % 2 == 1 {
        square * base
    } else {
        square
    }
}
