//! Advice and blame in a small yard. Both are exact.

use super::{Game, Hint, pull_search, pulls_in};
use crate::lesson::exercise::best_plan;
use crate::model::{Plan, Track};
use crate::small_yard::position::{Position, Shunt, moves_of};
use crate::small_yard::{Rules, Schedule, Scheme, Start, sort};
use crate::words::{Argument, Message, msg};

/// `None` once the train is sorted with the fewest pulls.
pub(super) fn hint(game: &Game) -> Option<Hint> {
    let (made, pulls) = (game.shunts.len(), game.fewest_pulls);
    if let Some(schedule) = way_on(game, made) {
        let shunt = *schedule.shunts().get(made)?;
        return Some(Hint {
            text: advice(game, &schedule, made).then(msg!(shunting_hint_outlook, pulls)),
            shunt: Some(shunt),
        });
    }
    let kept = first_slip(game)?.0;
    let undo = msg!(shunting_hint_undo, count = made - kept, pulls);
    Some(Hint {
        text: undo.then(msg!(
            shunting_hint_instead,
            advice = advice(game, &way_on(game, kept)?, kept)
        )),
        shunt: None,
    })
}

/// The shunt of `schedule` that follows the first `made`, with its reason.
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

/// The radix sort, as the lesson teaches it.
fn planned(game: &Game) -> Schedule {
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

/// `planned`, with its tracks renumbered so that it begins with `made`, if that can be done.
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

/// A schedule with the fewest pulls that begins with the first `made` shunts: the planned one, if that does.
pub(super) fn way_on(game: &Game, made: usize) -> Option<Schedule> {
    let start = &game.shunts[..made];
    let mut shunts = renumbered(&planned(game).shunts(), start, game.track_count())
        .unwrap_or_else(|| start.to_vec());
    while pulls_in(&shunts) < game.fewest_pulls {
        shunts.extend(best_after(game, &shunts)?);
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

/// The shunt that put the fewest pulls out of reach.
pub(super) fn first_slip(game: &Game) -> Option<(usize, Message)> {
    let is_won = matches!(game.outcome(), Some(Ok(_))) && game.pulls() == game.fewest_pulls;
    if is_won {
        return None;
    }
    // What is out of reach stays so.
    let made: Vec<_> = (1..=game.shunts.len()).collect();
    let index = made.partition_point(|&made| best_after(game, &game.shunts[..made]).is_some());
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

/// The next shunts on a way from `shunts` to the fewest pulls.
fn best_after(game: &Game, shunts: &[Shunt]) -> Option<Vec<Shunt>> {
    let position = Position::after(&game.train, game.track_count(), shunts);
    let pulls_left = game.fewest_pulls.checked_sub(pulls_in(shunts))?;
    pull_search::next_shunts(&game.train, game.order.as_deref(), &position, pulls_left)
}
