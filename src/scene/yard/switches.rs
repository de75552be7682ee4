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

pub(super) struct Switch {
    name: String,
    /// The point at which the two branches have become one line.
    toe: Point,
    /// The far ends of the curves of the upper and the lower branch.
    branch_ends: [Point; 2],
    setting_before_move: f64,
    /// The setting that each route needs in this move, for the routes that run over this switch.
    needs: Vec<(Route, f64)>,
    /// The side on which the signal stands: −1 for above the toe, and 1 for below it.
    signal_side: f64,
}

/// Signals of one colour. They share their paths, because each element adds to every frame's time.
#[derive(Default)]
struct Signals {
    discs: Path,
    arrows: Path,
}

fn signal_radius(car_height: f64) -> f64 {
    (0.27 * car_height).within(4.5, 12.0)
}

/// Returns all switches in view, as the earlier moves have left them.
pub(super) fn before_move(yard: Yard<'_>, rails: &Rails) -> Vec<Switch> {
    let in_tree = rails.tree.switches();
    let mut switches: Vec<_> = in_tree
        .iter()
        .map(|branches| sorting_switch(branches, yard, rails))
        .collect();
    if rails.has_departure {
        switches.extend(pull_out_switches(yard, rails));
    }
    switches
}

pub(super) fn draw(
    switches: &[Switch],
    time: f64,
    rails: &Rails,
    itinerary: &Itinerary,
    canvas: Canvas,
) -> Node {
    let legs = itinerary.begun(time);
    let (theme, unit) = (canvas.theme, rails.sorting.height);
    let mut blades = Vec::new();
    let [mut lit, mut unlit] = <[Signals; 2]>::default();
    for switch in switches {
        let setting = switch.setting(legs, time);
        blades.push(switch.blade(setting, unit));
        if unit >= LOWEST_CAR_WITH_SIGNALS {
            match legs.iter().rfind(|leg| switch.needed_by(leg).is_some()) {
                Some(leg) => switch.add_signal(setting, heading_of(leg), unit, &mut lit),
                None => switch.add_signal(setting, switch.heading(), unit, &mut unlit),
            }
        }
    }
    let arrow_width = 0.22 * signal_radius(unit);
    Node::group([
        Node::group(blades).stroke(theme.muted, 0.15 * unit),
        lit_route(legs, time, rails, canvas),
        Node::from(unlit.discs)
            .fill(theme.paper)
            .stroke(theme.line, 1.0),
        Node::from(unlit.arrows).stroke(theme.ink, arrow_width),
        Node::from(lit.discs).fill(theme.good),
        Node::from(lit.arrows).stroke(theme.paper, arrow_width),
    ])
    .round_ended()
}

/// Returns 1 for a leg that leads to the right, and −1 for one that leads to the left.
fn heading_of(leg: &Leg) -> f64 {
    (leg.way.point_at(leg.to).0 - leg.way.point_at(leg.from).0).signum()
}

fn sorting_switch(branches: &[Branch; 2], yard: Yard<'_>, rails: &Rails) -> Switch {
    let first = rails.window.first;
    let [upper, lower] = branches
        .each_ref()
        .map(|branch| first + branch.rows.start..first + branch.rows.end);
    let was_lower = yard.shunting.last_use(lower.clone()) > yard.shunting.last_use(upper.clone());
    let needed = match yard.busy_track() {
        Some(track) if upper.contains(&track) => Some(UPPER),
        Some(track) if lower.contains(&track) => Some(LOWER),
        _ => None,
    };
    let both_routes = |setting| vec![(Route::OverHump, setting), (Route::PullOut, setting)];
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
        setting_before_move: if was_lower { LOWER } else { UPPER },
        needs: needed.map(both_routes).unwrap_or_default(),
        signal_side: if bends_up { 1.0 } else { -1.0 },
    }
}

/// Returns the switches at the throat and at the junction.
fn pull_out_switches(yard: Yard<'_>, rails: &Rails) -> [Switch; 2] {
    // A pull-out leaves both switches on their lower branches, and any other move on their upper.
    let setting_before_move = if has_pulled_out(yard) { LOWER } else { UPPER };
    let (throat, junction) = (rails.throat, rails.junction);
    let (down_x, bend_x) = (rails.pull_out_start_x, rails.departure_bend_x);
    [
        Switch {
            name: "throat".to_owned(),
            toe: throat,
            branch_ends: [(down_x, throat.1), (down_x, junction.1)],
            setting_before_move,
            needs: vec![(Route::OverHump, UPPER), (Route::PullOut, LOWER)],
            signal_side: 1.0,
        },
        Switch {
            name: "junction".to_owned(),
            toe: junction,
            branch_ends: [(bend_x, junction.1), (bend_x, rails.departure.1)],
            setting_before_move,
            needs: vec![(Route::PullOut, UPPER), (Route::Departure, LOWER)],
            signal_side: 1.0,
        },
    ]
}

impl Switch {
    fn needed_by(&self, leg: &Leg) -> Option<f64> {
        let need = self.needs.iter().find(|(route, _)| *route == leg.route);
        need.map(|&(_, setting)| setting)
    }

    /// Returns the setting after `legs` have thrown the switch in turn.
    fn setting(&self, legs: &[Leg], time: f64) -> f64 {
        legs.iter().fold(self.setting_before_move, |setting, leg| {
            between(
                setting,
                self.needed_by(leg).unwrap_or(setting),
                leg.preparation(time),
            )
        })
    }

    /// Draws the part that swings between the two branches. `unit` is the height of a car.
    fn blade(&self, setting: f64, unit: f64) -> Node {
        let end = part_way(self.branch_ends[0], self.branch_ends[1], setting);
        // The blade of a long curve is no longer than that of a short one.
        let share = BLADE_SHARE.min(1.6 * unit / (end.0 - self.toe.0).abs().max(1.0));
        let along = |share: f64| {
            (
                between(self.toe.0, end.0, share),
                between(self.toe.1, end.1, eased(share)),
            )
        };
        let points = (0..=4).map(|piece| along(share * f64::from(piece) / 4.0));
        Node::from(Path::through(points))
            .with("data-switch", self.name.clone())
            .with("data-branch", if setting < 0.5 { "upper" } else { "lower" })
    }

    /// Returns 1 if the branches lead to the right from the toe, and −1 if they lead to the left.
    fn heading(&self) -> f64 {
        (self.branch_ends[0].0 - self.toe.0).signum()
    }

    /// Adds a disc with an arrow, which lies along the branch that is set and points to `heading`.
    fn add_signal(&self, setting: f64, heading: f64, unit: f64, signals: &mut Signals) {
        let radius = signal_radius(unit);
        let centre = (
            self.toe.0,
            self.toe.1 + self.signal_side * (0.6 * unit + radius),
        );
        let angle_of = |(_, y): Point| SIGNAL_ANGLE * (y - self.toe.1).within(-1.0, 1.0);
        let [upper, lower] = self.branch_ends.map(angle_of);
        let (sine, cosine) = between(upper, lower, setting).to_radians().sin_cos();
        let rightward = self.heading();
        // The arrow's points are given in radii, along its direction and across it.
        let at = |(along, across): Point| {
            let along = along * heading * rightward;
            (
                centre.0 + radius * rightward * (along * cosine - across * sine),
                centre.1 + radius * (along * sine + across * cosine),
            )
        };
        signals.arrows.polyline([(-0.58, 0.0), (0.58, 0.0)].map(at));
        signals
            .arrows
            .polyline([(0.16, -0.42), (0.58, 0.0), (0.16, 0.42)].map(at));
        let (left, right) = ((centre.0 - radius, centre.1), (centre.0 + radius, centre.1));
        signals.discs.half_ellipse(left, right, radius);
        signals.discs.half_ellipse(right, left, -radius);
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
