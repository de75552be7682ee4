//! The mark for a task in either yard, and the text that explains it to the student.

use super::{Assessment, FULL, Slip};
use crate::homework::Version;
use crate::lesson::game::{Game, YardKind};
use crate::lesson::idea::Idea;
use crate::words::{Message, msg};

/// The mark for a train that is sorted with exactly the [plain pulls](Game::plain_pulls).
const NOTHING_SAVED: usize = 20;
/// The mark for a train that is sorted with more than the plain pulls.
const WORSE_THAN_PLAIN: usize = 10;
/// The mark in version 1 for any train that is sorted with more than the fewest pulls.
const SUBOPTIMAL_IN_VERSION_1: usize = 50;

/// Returns the text that explains the mark. It does not give away the optimum.
pub(super) fn rule(game: &Game, version: Version) -> Message {
    let (plain, low, lowest) = (game.plain_pulls(), NOTHING_SAVED, WORSE_THAN_PLAIN);
    match (version, game.yard) {
        (Version::One, _) => msg!(rule_all_or_half, half = SUBOPTIMAL_IN_VERSION_1),
        (Version::Two, YardKind::OnePass) => msg!(rule_tracks, plain, low, lowest),
        (Version::Two, YardKind::Small) => msg!(rule_pulls, plain, low, lowest),
    }
}

/// Returns the mark for a sorted train. In version 2, each pull that is saved earns an equal share.
fn for_sorted(game: &Game, version: Version) -> usize {
    let (used, plain, fewest) = (game.pulls(), game.plain_pulls(), game.fewest_pulls);
    match version {
        _ if used == fewest => FULL,
        Version::One => SUBOPTIMAL_IN_VERSION_1,
        Version::Two if used > plain => WORSE_THAN_PLAIN,
        Version::Two => NOTHING_SAVED + (FULL - NOTHING_SAVED) * (plain - used) / (plain - fewest),
    }
}

pub(super) fn assess(game: &Game, version: Version) -> Assessment {
    let (used, fewest, outcome) = (game.pulls(), game.fewest_pulls, game.outcome());
    let (best, wasteful) = match game.yard {
        YardKind::OnePass => (
            msg!(mark_fewest_tracks, fewest),
            msg!(mark_more_tracks, used, fewest),
        ),
        YardKind::Small => (
            msg!(mark_fewest_pulls, fewest),
            msg!(mark_more_pulls, used, fewest),
        ),
    };
    let (percent, verdict) = match &outcome {
        None => (0, msg!(mark_unfinished)),
        Some(Err(error)) => (0, error.message()),
        Some(Ok(_)) => (
            for_sorted(game, version),
            if used == fewest { best } else { wasteful },
        ),
    };
    let idea = match (&outcome, game.yard) {
        (Some(Err(_)), YardKind::OnePass) => Idea::Blocks,
        (Some(Err(_)), YardKind::Small) => Idea::StationOrder,
        (_, YardKind::OnePass) => Idea::Saving,
        (_, YardKind::Small) => Idea::Routes,
    };
    let slips = game
        .first_mistake()
        .map(|(index, cause)| Slip { index, idea, cause });
    Assessment {
        percent,
        slips: slips.into_iter().collect(),
        verdict,
    }
}
