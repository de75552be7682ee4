//! Decides what the bars of a typed plan mean.
//!
//! People put bars between the blocks of a track, as in `1 4 | 5`, or between the tracks of a plan
//! on one line. humpyard's own output has a bar before a track's destinations, and those may be
//! numbers too.

use std::collections::HashSet;

use super::naming::CarNaming;
use super::typed::{TypedPlan, TypedTrack};
use super::written::{WrittenPlan, WrittenTrack, words};
use crate::input::ReadResult;
use crate::input::text::excerpt;
use crate::model::{Car, Train};
use crate::words::msg;

/// Returns the plan that the lines mean. Where a bar can be read in two ways, the reading that has
/// each car once wins.
pub(super) fn plan_of(mut typed: TypedPlan<'_>, naming: &CarNaming<'_>) -> ReadResult<WrittenPlan> {
    if let Some(tracks) = without_track_numbers(&typed.tracks, naming) {
        typed.tracks = tracks;
    }
    let before_bar = |track: &TypedTrack<'_>| WrittenTrack::on_line(track.line, track.before_bar);
    let before_bars: Vec<_> = typed.tracks.iter().map(before_bar).collect();
    let mut plan = with_blocks(&typed.tracks, naming);
    let is_whole_with_blocks = naming.have_each_car_once(&plan.tracks);
    let is_whole_before_bars = naming.have_each_car_once(&before_bars);

    let are_destinations = match naming.train {
        _ if typed.tracks.iter().all(|track| track.after_bar.is_empty()) => false,
        Some(_) if is_whole_with_blocks => false,
        Some(train) => {
            are_printed(&typed.tracks, train)
                || name_own_destinations(&typed.tracks, &before_bars, naming)
        }
        None => is_whole_before_bars && (typed.is_report || !is_whole_with_blocks),
    };
    let is_one_line = matches!(&typed.tracks[..], [only] if !only.is_labelled);
    if are_destinations {
        plan = WrittenPlan {
            tracks: before_bars,
            ..WrittenPlan::default()
        };
    } else if is_whole_before_bars
        && !is_whole_with_blocks
        && let Some(track) = plan.tracks.iter().find(|track| track.cars.contains('|'))
    {
        let (_, after_bar) = track.cars.split_once('|').unwrap_or_default();
        return Err(track.refuse(msg!(read_numbers_after_bar, text = excerpt(after_bar))));
    } else if is_one_line && let Some(tracks) = tracks_of_one_line(&plan.tracks[0], naming) {
        (plan.tracks, plan.has_block_bars) = (tracks, false);
    }
    let with_remark = plan
        .tracks
        .iter()
        .find(|track| has_bracketed_remark(&track.cars));
    if let Some(track) = with_remark
        && !naming.have_each_car_once(&plan.tracks)
    {
        return Err(track.refuse(msg!(read_numbers_in_brackets, text = excerpt(&track.cars))));
    }
    plan.remarks.extend(typed.remarks);
    Ok(plan)
}

/// Removes the track's own number from before the bar, as in `1 | 1 4 5` and `Track 2 | 2 3`. It
/// returns `None` unless each line has its number and all cars follow the bars.
fn without_track_numbers<'a>(
    tracks: &[TypedTrack<'a>],
    naming: &CarNaming<'_>,
) -> Option<Vec<TypedTrack<'a>>> {
    let after_number = |(number, track): (usize, &TypedTrack<'a>)| {
        let stated = track
            .before_bar
            .trim_matches(|c: char| c.is_alphabetic() || c.is_whitespace());
        let (before_bar, after_bar) = track
            .after_bar
            .split_once('|')
            .unwrap_or((track.after_bar, ""));
        (stated.parse() == Ok(number)).then_some(TypedTrack {
            before_bar,
            after_bar,
            is_labelled: true,
            ..*track
        })
    };
    let shortened: Vec<_> = (1..).zip(tracks).map(after_number).collect::<Option<_>>()?;
    let is_whole =
        |tracks: &[TypedTrack<'_>]| naming.have_each_car_once(&with_blocks(tracks, naming).tracks);
    (is_whole(&shortened) && !is_whole(tracks) && tracks.len() > 1).then_some(shortened)
}

/// Whether round brackets follow cars that are not in brackets, as in `1 4 (1)`.
fn has_bracketed_remark(cars: &str) -> bool {
    cars.split_once('(')
        .is_some_and(|(before, _)| words(before).next().is_some())
}

/// Takes the parts between bars for cars, up to the first part that holds anything else.
fn with_blocks(tracks: &[TypedTrack<'_>], naming: &CarNaming<'_>) -> WrittenPlan {
    let mut plan = WrittenPlan::default();
    for track in tracks {
        let mut written = WrittenTrack::on_line(track.line, track.before_bar);
        let mut rest = track.after_bar;
        while !rest.is_empty() {
            let (part, after) = rest.split_once('|').unwrap_or((rest, ""));
            if !naming.are_cars(part) {
                plan.remarks.push((track.line, rest.to_owned()));
                break;
            }
            written.cars.extend(["|", part]);
            plan.has_block_bars = true;
            rest = after;
        }
        plan.tracks.push(written);
    }
    plan
}

/// Whether each line is as humpyard prints it: a label, cars, a bar, and destinations of the train.
/// The cars may have been edited since, so the destinations need not be theirs.
fn are_printed(tracks: &[TypedTrack<'_>], train: &Train) -> bool {
    let known: HashSet<_> = train
        .destinations()
        .flat_map(|k| words(train.label(k)))
        .collect();
    tracks.iter().all(|track| {
        let destinations = without_printed_additions(track.after_bar);
        track.is_labelled
            && !track.after_bar.is_empty()
            && words(&destinations).all(|word| known.contains(word))
    })
}

/// Removes what humpyard prints beside the destinations: "(split)", and the cars' own numbers in
/// square brackets.
fn without_printed_additions(destinations: &str) -> String {
    let outside_brackets = destinations
        .split('[')
        .map(|piece| piece.rsplit(']').next().unwrap_or(piece));
    outside_brackets.collect::<String>().replace("(split)", "")
}

/// Whether what follows each bar is the destinations of the cars before it.
fn name_own_destinations(
    tracks: &[TypedTrack<'_>],
    before_bars: &[WrittenTrack],
    naming: &CarNaming<'_>,
) -> bool {
    let (Some(train), Ok(cars)) = (naming.train, naming.cars(before_bars)) else {
        return false;
    };
    let is_car = |car: &&Car| (1..=train.car_count()).contains(&car.number());
    tracks
        .iter()
        .zip(&cars)
        .filter(|(track, _)| !track.after_bar.is_empty())
        .all(|(track, cars)| {
            let own: HashSet<_> = cars
                .iter()
                .filter(is_car)
                .flat_map(|&car| words(train.label_of(car)))
                .collect();
            own == words(&without_printed_additions(track.after_bar)).collect()
        })
}

/// Cuts a plan of one line into its tracks. The cars of a track stand in their order of arrival, so
/// a line whose cars are out of order must be several tracks. It returns `None` if the cars are in
/// order or no mark separates them.
fn tracks_of_one_line(line: &WrittenTrack, naming: &CarNaming<'_>) -> Option<Vec<WrittenTrack>> {
    let are_in_order = |tracks: &[WrittenTrack]| {
        naming
            .cars(tracks)
            .is_ok_and(|tracks| tracks.iter().all(|cars| cars.is_sorted()))
    };
    if are_in_order(std::slice::from_ref(line)) {
        return None;
    }
    let cut_at = |mark: &str| -> Vec<WrittenTrack> {
        let parts = line
            .cars
            .split(mark)
            .filter(|part| words(part).next().is_some());
        parts
            .map(|cars| WrittenTrack {
                line: line.line,
                cars: cars.to_owned(),
            })
            .collect()
    };
    // If the line has double bars, single bars can only separate blocks.
    let marks: &[&str] = if line.cars.contains("||") {
        &["||"]
    } else {
        &[";", "；", "|", "]", ")"]
    };
    let cuts: Vec<_> = marks
        .iter()
        .copied()
        .map(cut_at)
        .filter(|cut| cut.len() > 1)
        .collect();
    let fewest_in_order = cuts
        .iter()
        .filter(|tracks| are_in_order(tracks))
        .min_by_key(|tracks| tracks.len());
    fewest_in_order.or(cuts.first()).cloned()
}
