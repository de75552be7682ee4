//! The yard without its trains: hump, rails, buffers and track numbers.

use super::rails::Rails;
use super::{FINEST, Yard};
use crate::scene::svg::{Node, Path};
use crate::scene::{Canvas, Within};
use crate::small_yard::position::Shunt;

pub(super) fn draw(yard: Yard<'_>, rails: &Rails, canvas: Canvas) -> Node {
    let theme = canvas.theme;
    // Dashing a line costs time by its length, seen or not.
    let (left, right) = (
        canvas.corner().0 - 60.0,
        canvas.corner().0 + canvas.width + 60.0,
    );
    let mut hump = Path::through([rails.throat]);
    hump.ease_to(rails.throat, rails.crest);
    hump.ease_to(rails.crest, rails.lead_start);
    let lead_end = (right.max(rails.lead_start.0), rails.lead_start.1);
    hump.ease_to(rails.lead_start, lead_end);
    let mut hill = hump.clone();
    hill.ease_to(lead_end, (lead_end.0, rails.throat.1 + 2.0));

    let mut main = hump;
    if rails.has_departure {
        main.polyline([rails.throat]);
        main.ease_to(rails.throat, (rails.junction_x, rails.departure.1));
        main.polyline([(left, rails.departure.1), (right, rails.departure.1)]);
    }
    let mut sorting = Path::default();
    for y in rails
        .visible_tracks(canvas, FINEST)
        .map(|track| rails.track_y(track))
    {
        sorting.polyline([
            (rails.buffers_x.max(left).min(rails.fan_x), y),
            (rails.fan_x, y),
        ]);
        sorting.ease_to((rails.fan_x, y), rails.throat);
    }

    let mut parts = vec![Node::from(hill).fill(theme.line).tinted(0.3)];
    let sorting_bed = if yard.shunting.extent.tracks == 0 {
        [
            None,
            Some(Node::from(sorting).stroke(theme.line, 1.2).dashed(3.0, 5.0)),
            None,
        ]
    } else {
        track_bed(&sorting, rails.sorting.height, canvas)
    };
    // Layer by layer, so that the rails run on where the two meet.
    let beds = track_bed(&main, rails.lead.height, canvas)
        .into_iter()
        .zip(sorting_bed);
    parts.push(Node::group(
        beds.flat_map(|(main, sorting)| [sorting, main]).flatten(),
    ));
    parts.push(Node::group(
        yard.shunting
            .shunt
            .map(|shunt| busy_route(shunt, rails, canvas)),
    ));
    parts.push(Node::group(track_ends(yard, rails, canvas)));
    Node::group(parts)
}

/// Sleepers and two rails, or a plain line where that would be too fine.
fn track_bed(path: &Path, car_height: f64, canvas: Canvas) -> [Option<Node>; 3] {
    let (theme, gauge) = (canvas.theme, car_height.min(26.0) * 0.26);
    let stroke = |colour, width| Node::from(path.clone()).stroke(colour, width);
    if car_height < 10.0 {
        return [
            None,
            Some(stroke(theme.line, (car_height / 6.0).within(0.4, 1.2))),
            None,
        ];
    }
    let sleepers = stroke(theme.line, gauge * 1.4 + 4.0)
        .dashed(gauge * 0.45, gauge * 1.2)
        .tinted(0.4);
    [
        sleepers,
        stroke(theme.line, gauge + 1.2),
        stroke(theme.wash, gauge - 1.2),
    ]
    .map(Some)
}

/// The way that the switches are set.
fn busy_route(shunt: Shunt, rails: &Rails, canvas: Canvas) -> Node {
    let track = shunt.track().index();
    let ((route, _), end) = match shunt {
        Shunt::Out(_) => (rails.to_junction(track), rails.junction_x),
        Shunt::Send(_) | Shunt::Back(_) => (rails.over_hump(track), rails.crest.0),
    };
    let way = Path::through(route.points().take_while(|&(x, _)| x <= end + 0.5));
    Node::from(way).stroke(
        canvas.theme.good,
        (rails.sorting.height / 5.0).within(1.5, 4.5),
    )
}

/// Each track's buffer and number.
fn track_ends(yard: Yard<'_>, rails: &Rails, canvas: Canvas) -> Vec<Node> {
    let (theme, busy) = (
        canvas.theme,
        yard.shunting.shunt.map(|shunt| shunt.track().index()),
    );
    let size = (rails.spacing * 0.75).within(10.0, 1.15 * canvas.type_size());
    let end = |track: usize| {
        let ((x, y), reach) = (
            (rails.buffers_x - 2.0, rails.track_y(track)),
            rails.sorting.height * 0.4,
        );
        let number = if yard.shunting.extent.tracks == 0 {
            "?".to_owned()
        } else {
            (track + 1).to_string()
        };
        let (at, is_busy) = ((x / 2.0 - 1.0, y), busy == Some(track));
        let plate = Node::centred_rect(at, x - 6.0, size * 1.25).rounded(size / 2.0);
        // A wide, unseen strip makes the whole track something to press.
        let strip = Node::rect(0.0, y - rails.spacing / 2.0, rails.fan_x, rails.spacing);
        Node::group([
            strip.fill(theme.paper).with("fill-opacity", "0"),
            Node::group([plate.fill(if is_busy { theme.good } else { theme.paper })]),
            Node::text(at, size, &number)
                .fill(if is_busy { theme.paper } else { theme.ink })
                .bold(),
            Node::line((x, y - reach), (x, y + reach)).stroke(theme.ink, 2.5),
        ])
        .with("data-track", track.to_string())
    };
    rails.visible_tracks(canvas, 12.0).map(end).collect()
}
