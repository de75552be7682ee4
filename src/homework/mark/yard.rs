//! The mark for a yard task, and its rule as the student reads it.

use super::{FULL, Finding, Slip};
use crate::homework::Version;
use crate::lesson::game::{Game, YardKind};
use crate::lesson::idea::Idea;
use crate::words::{Message, msg};

/// For a train that is sorted with just the [plain pulls](Game::plain_pulls), and with more.
const NOTHING_SAVED: usize = 20;
const WORSE_THAN_PLAIN: usize = 10;
/// In version 1, for any sorted train short of the optimum.
const WASTEFUL: usize = 50;

/// It does not tell the optimum.
pub(super) fn rule(game: &Game, version: Version) -> Message {
    let (plain, low, lowest) = (game.plain_pulls(), NOTHING_SAVED, WORSE_THAN_PLAIN);
    match (version, game.yard) {
        (Version::One, _) => msg!(rule_all_or_half, half = WASTEFUL),
        (Version::Two, YardKind::OnePass) => msg!(rule_tracks, plain, low, lowest),
        (Version::Two, YardKind::Small) => msg!(rule_pulls, plain, low, lowest),
    }
}

fn for_sorted(game: &Game, version: Version) -> usize {
    let (used, plain, fewest) = (game.pulls(), game.plain_pulls(), game.fewest_pulls);
    match version {
        _ if used == fewest => FULL,
        Version::One => WASTEFUL,
        Version::Two if used > plain => WORSE_THAN_PLAIN,
        Version::Two => NOTHING_SAVED + (FULL - NOTHING_SAVED) * (plain - used) / (plain - fewest),
    }
}

pub(super) fn finding(game: &Game, version: Version) -> Finding {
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
        .first_slip()
        .map(|(index, cause)| Slip { index, idea, cause });
    Finding {
        percent,
        slips: slips.into_iter().collect(),
        verdict,
    }
}
