//! Plans as people write them, and as humpyard exports them.

mod car_names;
mod written;

use self::car_names::CarNames;
use self::written::{places, track_numbers, written_tracks};
use super::plain::{normalise, without_comments};
use super::{ReadError, json, read_partition};
use crate::model::{Car, Plan, PlanError, Train};
use crate::words::msg;

/// Marks someone's answer, given as for [`read_tracks`] or [`read_partition`]: the plan if it is
/// feasible, or else the first thing wrong with it. Where the train was read from a list with car
/// numbers, the tracks may name the cars by those.
///
/// ```
/// let train = humpyard::read("1,2,3,1,2")?.train;
/// assert!(humpyard::mark_plan("{1}, 2, {3}", &train)?.is_ok());
/// assert_eq!(humpyard::mark_plan("1 4\n2 5", &train)?.unwrap_err(), "car 3 is on no track");
/// # Ok::<(), humpyard::ReadError>(())
/// ```
///
/// # Errors
/// If the text is no plan at all.
pub fn mark_plan(text: &str, train: &Train) -> Result<Result<Plan, String>, ReadError> {
    let text = normalise(text)?;
    let plain = without_comments(&text);
    if plain.trim_start().starts_with('{') && !json::matches(&plain) {
        return Ok(read_partition(&text, train)?.to_plan(train).map_err(|fault| fault.to_string()));
    }
    let written = written_tracks(&text)?;
    let by_places = places(&written);
    // Places come first, since a list's own numbers may be places too.
    let is_car = |car: &Car| (1..=train.car_count()).contains(&car.number());
    let are_places = by_places.as_ref().is_ok_and(|tracks| tracks.iter().flatten().all(is_car));
    if let Some(names) = CarNames::of(train).filter(|names| !are_places && names.are_meant(&written)) {
        return Ok(Plan::check(train, names.cars(&written)?)
            .map_err(|fault| car_names::fault(&fault, train).to_string()));
    }
    let explained = |fault: PlanError| match fault {
        PlanError::UnknownCar(..) => {
            msg!(read_plan_by_places, fault = fault.message(), cars = train.car_count())
        }
        _ if !track_numbers(&plain).is_sorted() => msg!(read_plan_by_lines, fault = fault.message()),
        _ => fault.message(),
    };
    Ok(Plan::check(train, by_places?).map_err(|fault| explained(fault).to_string()))
}

/// Reads tracks in pull-out order for [`Plan::check`](crate::Plan::check): a line of car numbers per
/// track (after `Track 1:` or not), a JSON list of lists, or humpyard's own text, JSON or CSV.
///
/// ```
/// let train = humpyard::read("1,2,1,3,2")?.train;
/// let tracks = humpyard::read_tracks("Track 1: 1, 3, 4\nTrack 2: 2, 5")?;
/// assert!(humpyard::Plan::check(&train, tracks).is_ok());
/// # Ok::<(), humpyard::ReadError>(())
/// ```
///
/// # Errors
/// If something in it is not a car number.
pub fn read_tracks(text: &str) -> Result<Vec<Vec<Car>>, ReadError> {
    places(&written_tracks(&normalise(text)?)?)
}
