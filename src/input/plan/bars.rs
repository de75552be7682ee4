//! What the bars of a typed plan mean.
//!
//! People put them between the blocks of a track, as in `1 4 | 5`, or between the tracks of a plan on one
//! line. humpyard puts one before a track's destinations, and those may be numbers too.

use std::collections::HashSet;

use super::naming::Naming;
use super::typed::{TypedPlan, TypedTrack};
use super::written::{WrittenPlan, WrittenTrack, words};
use crate::input::Outcome;
use crate::input::text::excerpt;
use crate::model::{Car, Train};
use crate::words::msg;

pub(super) fn plan_of(typed: TypedPlan<'_>, naming: &Naming<'_>) -> Outcome<WrittenPlan> {
    let before_bar = |track: &TypedTrack<'_>| WrittenTrack::on_line(track.line, track.before_bar);
    let before_bars: Vec<_> = typed.tracks.iter().map(before_bar).collect();
    let mut plan = with_blocks(&typed.tracks, naming);
    let is_whole_with_blocks = naming.have_each_car_once(&plan.tracks);
    let is_whole_before_bars = naming.have_each_car_once(&before_bars);

    let are_destinations = match naming.train {
        _ if typed.tracks.iter().all(|track| track.after_bar.is_empty()) => false,
        Some(_) if is_whole_with_blocks => false,
        Some(train) => {
            are_printed(&typed.tracks, train) || name_own_destinations(&typed.tracks, &before_bars, naming)
        }
        None => is_whole_before_bars && (typed.is_report || !is_whole_with_blocks),
    };
    let is_one_line = matches!(&typed.tracks[..], [only] if !only.is_labelled);
    if are_destinations {
        plan = WrittenPlan { tracks: before_bars, ..WrittenPlan::default() };
    } else if is_whole_before_bars
        && !is_whole_with_blocks
        && let Some(track) = plan.tracks.iter().find(|track| track.cars.contains('|'))
    {
        let (_, after_bar) = track.cars.split_once('|').unwrap_or_default();
        return Err(track.refuse(msg!(read_numbers_after_bar, text = excerpt(after_bar))));
    } else if is_one_line && let Some(tracks) = tracks_of_one_line(&plan.tracks[0], naming) {
        (plan.tracks, plan.has_block_bars) = (tracks, false);
    }
    plan.remarks.extend(typed.remarks);
    Ok(plan)
}

/// Takes the parts between bars for cars, up to the first part that holds anything else.
fn with_blocks(tracks: &[TypedTrack<'_>], naming: &Naming<'_>) -> WrittenPlan {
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
    let known: HashSet<_> = train.destinations().flat_map(|k| words(train.label(k))).collect();
    tracks.iter().all(|track| {
        let destinations = without_printed_additions(track.after_bar);
        track.is_labelled
            && !track.after_bar.is_empty()
            && words(&destinations).all(|word| known.contains(word))
    })
}

/// humpyard adds "(split)" to a destination, and the cars' own numbers in square brackets.
fn without_printed_additions(destinations: &str) -> String {
    let outside_brackets = destinations.split('[').map(|piece| piece.rsplit(']').next().unwrap_or(piece));
    outside_brackets.collect::<String>().replace("(split)", "")
}

/// Whether what follows each bar is the destinations of the cars before it.
fn name_own_destinations(
    tracks: &[TypedTrack<'_>],
    before_bars: &[WrittenTrack],
    naming: &Naming<'_>,
) -> bool {
    let (Some(train), Ok(cars)) = (naming.train, naming.cars(before_bars)) else { return false };
    let is_car = |car: &&Car| (1..=train.car_count()).contains(&car.number());
    tracks.iter().zip(&cars).filter(|(track, _)| !track.after_bar.is_empty()).all(|(track, cars)| {
        let own: HashSet<_> =
            cars.iter().filter(is_car).flat_map(|&car| words(train.label_of(car))).collect();
        own == words(&without_printed_additions(track.after_bar)).collect()
    })
}

/// The cars of a track stand in their order of arrival. So a lone line whose cars do not is a whole plan,
/// if it has marks that part its tracks.
fn tracks_of_one_line(line: &WrittenTrack, naming: &Naming<'_>) -> Option<Vec<WrittenTrack>> {
    let are_in_order = |tracks: &[WrittenTrack]| {
        naming.cars(tracks).is_ok_and(|tracks| tracks.iter().all(|cars| cars.is_sorted()))
    };
    if are_in_order(std::slice::from_ref(line)) {
        return None;
    }
    let cut_at = |mark: char| -> Vec<WrittenTrack> {
        let parts = line.cars.split(mark).filter(|part| words(part).next().is_some());
        parts.map(|cars| WrittenTrack { line: line.line, cars: cars.to_owned() }).collect()
    };
    let cuts: Vec<_> =
        [';', '；', '|', ']', ')'].map(cut_at).into_iter().filter(|cut| cut.len() > 1).collect();
    cuts.iter().find(|tracks| are_in_order(tracks)).or(cuts.first()).cloned()
}
