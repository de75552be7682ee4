//! Draws the switches as they stand at one instant, and lights the route that they set. A switch
//! keeps its setting until a later route needs the other one.

use super::Yard;
use super::itinerary::{Itinerary, Leg, Route, has_pulled_out};
use super::rails::Rails;
use super::switch_tree::Branch;
use crate::scene::svg::{Node, Path, Point, part_way};
use crate::scene::{Canvas, Within, between, eased};

/// The settings of a switch. While it is thrown, its setting lies between the two.
const UPPER: f64 = 0.0;
const LOWER: f64 = 1.0;
/// A blade reaches along this share of its branch's curve.
const BLADE_SHARE: f64 = 0.42;
/// Among lower cars there is no room for a signal beside each switch.
const LOWEST_CAR_WITH_SIGNALS: f64 = 12.0;
/// The angle of a signal's arrow for a branch that curves, in degrees.
const SIGNAL_ANGLE: f64 = 38.0;

struct Switch {
    name: String,
    /// The point at which the two branches have become one line.
    toe: Point,
    /// The far ends of the curves of the upper and the lower branch.
    branch_ends: [Point; 2],
    setting: f64,
    is_on_route: bool,
    /// The side on which the signal stands: −1 for above the toe, and 1 for below it.
    signal_side: f64,
}

pub(super) fn draw(yard: Yard<'_>, rails: &Rails, itinerary: &Itinerary, canvas: Canvas) -> Node {
    let legs = itinerary.begun(yard.time);
    let mut switches: Vec<_> = rails
        .tree
        .switches()
        .iter()
        .map(|branches| sorting_switch(branches, yard, rails, legs))
        .collect();
    if rails.has_departure {
        switches.extend(pull_out_switches(yard, rails, legs));
    }
    let drawn = switches.iter().map(|switch| switch.draw(rails, canvas));
    Node::group([
        Node::group(drawn),
        lit_route(legs, yard.time, rails, canvas),
    ])
}

/// Returns the setting after `legs` have thrown the switch in turn. `wanted_by` gives the setting
/// that a leg needs, if the leg runs over this switch.
fn thrown(before: f64, legs: &[Leg], time: f64, wanted_by: impl Fn(Route) -> Option<f64>) -> f64 {
    legs.iter().fold(before, |setting, leg| {
        let wanted = wanted_by(leg.route).unwrap_or(setting);
        between(setting, wanted, leg.preparation(time))
    })
}

fn sorting_switch(branches: &[Branch; 2], yard: Yard<'_>, rails: &Rails, legs: &[Leg]) -> Switch {
    let first = rails.window.first;
    let [upper, lower] = branches
        .each_ref()
        .map(|branch| first + branch.rows.start..first + branch.rows.end);
    let was_lower = yard.shunting.last_use(lower.clone()) > yard.shunting.last_use(upper.clone());
    let wanted = match yard.busy_track() {
        Some(track) if upper.contains(&track) => Some(UPPER),
        Some(track) if lower.contains(&track) => Some(LOWER),
        _ => None,
    };
    let wanted_by = |route| wanted.filter(|_| route != Route::Departure);
    let before = if was_lower { LOWER } else { UPPER };
    let toe = branches[0].toe;
    // The line from a switch bends toward the switch before it, so the other side is free.
    let mut leading_here = rails.tree.route(branches[0].rows.start);
    let next = leading_here.find(|branch| branch.toe.0 > toe.0);
    let bends_up = next.is_some_and(|branch| branch.toe.1 < toe.1);
    Switch {
        name: format!("{}-{}", upper.start + 1, lower.end),
        toe,
        branch_ends: branches
            .each_ref()
            .map(|branch| (branch.bend_x, branch.start.1)),
        setting: thrown(before, legs, yard.time, wanted_by),
        is_on_route: legs.iter().any(|leg| wanted_by(leg.route).is_some()),
        signal_side: if bends_up { 1.0 } else { -1.0 },
    }
}

/// Returns the switches at the throat and at the junction.
fn pull_out_switches(yard: Yard<'_>, rails: &Rails, legs: &[Leg]) -> [Switch; 2] {
    // A pull-out leaves both switches on their lower branches, and any other move on their upper.
    let before = if has_pulled_out(yard) { LOWER } else { UPPER };
    let switch = |name: &str, toe, branch_ends, [upper, lower]: [Route; 2], before| {
        let wanted_by = |route| match route {
            _ if route == upper => Some(UPPER),
            _ if route == lower => Some(LOWER),
            _ => None,
        };
        Switch {
            name: name.to_owned(),
            toe,
            branch_ends,
            setting: thrown(before, legs, yard.time, wanted_by),
            is_on_route: legs.iter().any(|leg| wanted_by(leg.route).is_some()),
            signal_side: 1.0,
        }
    };
    let (throat, junction) = (rails.throat, rails.junction);
    let (down_x, bend_x) = (rails.pull_out_start_x, rails.departure_bend_x);
    let at_throat = [(down_x, throat.1), (down_x, junction.1)];
    let at_junction = [(bend_x, junction.1), (bend_x, rails.departure.1)];
    [
        switch(
            "throat",
            throat,
            at_throat,
            [Route::OverHump, Route::PullOut],
            before,
        ),
        switch(
            "junction",
            junction,
            at_junction,
            [Route::PullOut, Route::Departure],
            before,
        ),
    ]
}

impl Switch {
    fn draw(&self, rails: &Rails, canvas: Canvas) -> Node {
        let unit = rails.sorting.height;
        let end = part_way(self.branch_ends[0], self.branch_ends[1], self.setting);
        // The blade of a long curve is no longer than that of a short one.
        let share = BLADE_SHARE.min(1.6 * unit / (end.0 - self.toe.0).abs().max(1.0));
        let along = |share: f64| {
            (
                between(self.toe.0, end.0, share),
                between(self.toe.1, end.1, eased(share)),
            )
        };
        let points = (0..=4).map(|piece| along(share * f64::from(piece) / 4.0));
        let blade = Node::from(Path::through(points)).stroke(canvas.theme.muted, 0.15 * unit);
        let signal = (unit >= LOWEST_CAR_WITH_SIGNALS).then(|| self.signal(unit, canvas));
        let branch = if self.setting < 0.5 { "upper" } else { "lower" };
        Node::group([blade.round_ended()].into_iter().chain(signal))
            .with("data-switch", self.name.clone())
            .with("data-branch", branch)
    }

    /// Draws a disc with an arrow, which points along the branch that is set.
    fn signal(&self, unit: f64, canvas: Canvas) -> Node {
        let (theme, radius) = (canvas.theme, (0.27 * unit).within(4.5, 12.0));
        let (disc_colour, edge_colour, arrow_colour) = if self.is_on_route {
            (theme.good, theme.good, theme.paper)
        } else {
            (theme.paper, theme.line, theme.ink)
        };
        let (tip, barb) = (0.58 * radius, 0.42 * radius);
        let mut arrow = Path::through([(-tip, 0.0), (tip, 0.0)]);
        arrow.polyline([(tip - barb, -barb), (tip, 0.0), (tip - barb, barb)]);
        let angle_of = |(_, y): Point| SIGNAL_ANGLE * (y - self.toe.1).within(-1.0, 1.0);
        let [upper, lower] = self.branch_ends.map(angle_of);
        let rightward = between(upper, lower, self.setting);
        let points_left = self.branch_ends[0].0 < self.toe.0;
        let degrees = if points_left {
            180.0 - rightward
        } else {
            rightward
        };
        let y = self.toe.1 + self.signal_side * (0.6 * unit + radius);
        Node::group([
            Node::circle((0.0, 0.0), radius)
                .fill(disc_colour)
                .stroke(edge_colour, 1.0),
            Node::from(arrow)
                .stroke(arrow_colour, 0.22 * radius)
                .round_ended(),
        ])
        .placed((self.toe.0, y), degrees)
    }
}

/// Lights the current leg, and the earlier legs on which cars have travelled. The light runs ahead
/// of the vehicles while the switches are thrown. Arrowheads on it show the direction.
fn lit_route(legs: &[Leg], time: f64, rails: &Rails, canvas: Canvas) -> Node {
    let unit = rails.sorting.height;
    let (mut line, mut heads) = (Path::default(), Path::default());
    let (head_size, head_spacing) = (0.5 * unit, 4.0 * rails.lead.height);
    for (index, leg) in legs.iter().enumerate() {
        if !leg.has_cars && index + 1 < legs.len() {
            continue;
        }
        let length = (leg.to - leg.from) * leg.preparation(time);
        line.polyline(leg.way.points_between(leg.from, leg.from + length));
        for head in 0..(length.abs() / head_spacing + 0.4) as usize {
            let at = |ahead: f64| {
                let along = (head as f64 + 0.55) * head_spacing + ahead;
                leg.way.point_at(leg.from + along.copysign(length))
            };
            if canvas.shows(at(0.0), head_size) {
                heads.arrowhead(at(-head_size), at(0.0), head_size);
            }
        }
    }
    let colour = canvas.theme.good;
    Node::group([
        Node::from(line).stroke(colour, 0.2 * unit).round_ended(),
        Node::from(heads).fill(colour),
    ])
    .with("data-route", "")
}
