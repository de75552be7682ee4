//! Hints and mistakes in a small yard. An exhaustive search finds both, so they are exact.

use super::{Game, Hint, pull_search, pulls_in};
use crate::lesson::exercise::best_plan;
use crate::model::{Plan, Track};
use crate::small_yard::position::{Position, Shunt, moves_of};
use crate::small_yard::{Rules, Schedule, Scheme, Start, sort};
use crate::words::{Argument, Message, msg};

/// Returns the next move towards the fewest pulls, or else how many moves to undo. Returns `None`
/// once the train is sorted with the fewest pulls.
pub(super) fn hint(game: &Game) -> Option<Hint> {
    let (made, pulls) = (game.shunts.len(), game.fewest_pulls);
    if let Some(schedule) = best_schedule_after(game, made) {
        let shunt = *schedule.shunts().get(made)?;
        return Some(Hint {
            text: advice(game, &schedule, made).then(msg!(shunting_hint_outlook, pulls)),
            shunt: Some(shunt),
        });
    }
    let (kept, _) = first_mistake(game)?;
    let undo = msg!(shunting_hint_undo, count = made - kept, pulls);
    let advice = advice(game, &best_schedule_after(game, kept)?, kept);
    Some(Hint {
        text: undo.then(msg!(shunting_hint_instead, advice)),
        shunt: None,
    })
}

/// Describes the shunt of `schedule` that follows the first `made` shunts, and gives its reason.
fn advice(game: &Game, schedule: &Schedule, made: usize) -> Message {
    let (shunts, train) = (schedule.shunts(), &game.train);
    let (track, pulled) = (shunts[made].track(), pulls_in(&shunts[..made]));
    let position = Position::after(train, game.track_count(), &shunts[..made]);
    let Some(&car) = position.lead.front() else {
        let is_back = matches!(shunts[made], Shunt::Back(_));
        return if is_back {
            msg!(shunting_hint_back, track, pull = pulled + 1)
        } else {
            msg!(shunting_hint_out, track)
        };
    };
    let routed = schedule.routed_runs();
    let (run, own) = (1_usize..)
        .zip(&routed)
        .find(|(_, run)| run.cars.contains(&car))
        .expect("every car leaves");
    let next = own
        .route
        .iter()
        .find(|&&pull| pull >= pulled)
        .expect("a car that rolls is pulled again");
    let route = Argument::list(own.route.iter().map(|pull| pull + 1));
    msg!(shunting_hint_send, car, track, run, route, pull = next + 1)
}

/// Returns the radix sort's schedule. Hints prefer it, because the lesson teaches it.
fn radix_schedule(game: &Game) -> Schedule {
    let in_order = game
        .order
        .as_ref()
        .and_then(|order| Plan::from_order(&game.train, order).ok());
    let plan = &in_order.unwrap_or_else(|| best_plan(&game.train));
    let sorting = sort(
        &game.train,
        Start::Plan {
            plan,
            lower_bound: 1,
        },
        Some(game.track_count()),
        Some(Scheme::FewestPulls),
    );
    sorting.expect("a game's yard can sort its train").schedule
}

/// Returns `planned` with its tracks renumbered so that it begins with `made`, if that is possible.
fn renumbered(planned: &[Shunt], made: &[Shunt], track_count: usize) -> Option<Vec<Shunt>> {
    let mut numbers: Vec<_> = (0..track_count).map(Track::at).collect();
    for (meant, made) in planned.iter().zip(made) {
        let holder = numbers.iter().position(|&track| track == made.track())?;
        numbers.swap(meant.track().index(), holder);
    }
    let shunts: Vec<_> = planned
        .iter()
        .map(|shunt| shunt.on(numbers[shunt.track().index()]))
        .collect();
    shunts.starts_with(made).then_some(shunts)
}

/// Returns a schedule with the fewest pulls that begins with the game's first `made` shunts. If the
/// radix sort's schedule begins so, that one is returned.
pub(super) fn best_schedule_after(game: &Game, made: usize) -> Option<Schedule> {
    let start = &game.shunts[..made];
    let mut shunts = renumbered(&radix_schedule(game).shunts(), start, game.track_count())
        .unwrap_or_else(|| start.to_vec());
    while pulls_in(&shunts) < game.fewest_pulls {
        shunts.extend(next_best_shunts(game, &shunts)?);
    }
    let schedule = Schedule::check(
        &game.train,
        moves_of(&shunts),
        Rules::new(None, game.order.as_deref()),
    );
    schedule
        .ok()
        .filter(|schedule| schedule.pulls() == game.fewest_pulls)
}

/// Returns the index of the shunt that made the fewest pulls impossible, and a clause that
/// describes it.
pub(super) fn first_mistake(game: &Game) -> Option<(usize, Message)> {
    let is_won = matches!(game.outcome(), Some(Ok(_))) && game.pulls() == game.fewest_pulls;
    if is_won {
        return None;
    }
    // No later shunt can repair a mistake, so a binary search finds the first one.
    let made: Vec<_> = (1..=game.shunts.len()).collect();
    let index =
        made.partition_point(|&made| next_best_shunts(game, &game.shunts[..made]).is_some());
    let (shunt, pulls) = (*game.shunts.get(index)?, game.fewest_pulls);
    let (track, pull) = (shunt.track(), pulls_in(&game.shunts[..=index]));
    let before = Position::after(&game.train, game.track_count(), &game.shunts[..index]);
    let cause = match (shunt, before.lead.front()) {
        (_, Some(&car)) => msg!(shunting_slip_send, car, track, pull, pulls),
        (Shunt::Back(_), _) => msg!(shunting_slip_back, track, pull, pulls),
        _ => msg!(shunting_slip_out, track, pull, pulls),
    };
    Some((index, cause))
}

/// Returns the shunts up to the next pull that continue `shunts` towards the fewest pulls, or
/// `None` if the fewest pulls are no longer possible.
fn next_best_shunts(game: &Game, shunts: &[Shunt]) -> Option<Vec<Shunt>> {
    let position = Position::after(&game.train, game.track_count(), shunts);
    let pulls_left = game.fewest_pulls.checked_sub(pulls_in(shunts))?;
    pull_search::next_shunts(&game.train, game.order.as_deref(), &position, pulls_left)
}
