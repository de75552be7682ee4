//! Reads plans as people write them, and as humpyard exports them.

mod bars;
mod car_names;
mod naming;
mod typed;
mod written;

use std::collections::HashSet;

use self::naming::CarNaming;
use self::typed::track_numbers;
use self::written::{places, written_plan};
use super::plain::{normalise, without_comments};
use super::{ReadError, json, read_partition};
use crate::model::{Car, Plan, PlanError, Train};
use crate::words::msg;

/// Marks someone's answer, which is written as for [`read_tracks`] or [`read_partition`]. The inner
/// result is the plan if it is feasible, or else its first fault. If the train was read from a list
/// with car numbers, the tracks may name the cars by those numbers.
///
/// ```
/// let train = humpyard::read("1,2,3,1,2")?.train;
/// assert!(humpyard::mark_plan("{1}, 2, {3}", &train)?.is_ok());
/// assert_eq!(humpyard::mark_plan("1 4\n2 5", &train)?.unwrap_err(), "car 3 is on no track");
/// # Ok::<(), humpyard::ReadError>(())
/// ```
///
/// # Errors
/// Fails if the text cannot be read as a plan at all.
pub fn mark_plan(text: &str, train: &Train) -> Result<Result<Plan, String>, ReadError> {
    let text = normalise(text)?;
    let plain = without_comments(&text);
    if plain.trim_start().starts_with('{') && !json::matches(&plain) {
        return Ok(read_partition(&text, train)?
            .to_plan(train)
            .map_err(|fault| fault.to_string()));
    }
    let naming = CarNaming::of(train);
    let written = written_plan(&text, &naming)?;
    let fault = match Plan::check(train, naming.cars(&written.tracks)?) {
        Ok(plan) => return Ok(Ok(plan)),
        Err(fault) => fault,
    };
    let has_own_numbers = naming.own_numbers(&written.tracks).is_some();
    if let PlanError::MissingCar(car) = fault {
        let own_number = train
            .car_name(car)
            .filter(|name| has_own_numbers && !name.is_empty());
        if let Some(refusal) = written.remark_naming(car, own_number) {
            return Err(refusal);
        }
    }
    let mut explained = match fault {
        _ if has_own_numbers => car_names::fault(&fault, train),
        PlanError::UnknownCar(..) => {
            msg!(
                read_plan_by_places,
                fault = fault.message(),
                cars = train.car_count()
            )
        }
        _ if !track_numbers(&plain).is_sorted() => {
            msg!(read_plan_by_lines, fault = fault.message())
        }
        _ => fault.message(),
    };
    if written.has_block_bars {
        explained = msg!(read_plan_with_bars, fault = explained);
    }
    Ok(Err(explained.to_string()))
}

/// Reads tracks in pull-out order for [`Plan::check`](crate::Plan::check): a line of car numbers
/// per track (after `Track 1:` or not), a JSON list of lists, or humpyard's own text, JSON or CSV.
/// Bars may separate the blocks of a track.
///
/// ```
/// let train = humpyard::read("1,2,1,3,2")?.train;
/// let tracks = humpyard::read_tracks("Track 1: 1, 3, 4\nTrack 2: 2, 5")?;
/// assert!(humpyard::Plan::check(&train, tracks).is_ok());
/// # Ok::<(), humpyard::ReadError>(())
/// ```
///
/// # Errors
/// Fails if a word of a track is not a car number, or if a remark names a car that is on no track.
pub fn read_tracks(text: &str) -> Result<Vec<Vec<Car>>, ReadError> {
    let written = written_plan(&normalise(text)?, &CarNaming::default())?;
    let tracks = places(&written.tracks)?;
    let placed: HashSet<_> = tracks.iter().flatten().map(|car| car.number()).collect();
    let first_missing = (1..=placed.len()).find(|number| !placed.contains(number));
    let first_missing = first_missing.unwrap_or(placed.len() + 1);
    match written.remark_naming(Car::new(first_missing as u32), None) {
        Some(refusal) => Err(refusal),
        None => Ok(tracks),
    }
}
