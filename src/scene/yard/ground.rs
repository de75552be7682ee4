//! Draws the yard without its trains: the hump, the rails, the buffers and the track numbers.

use super::rails::Rails;
use super::{BEYOND_EDGE, SMALLEST_PITCH, Yard};
use crate::scene::svg::{Node, Path};
use crate::scene::{Canvas, Within};
use crate::small_yard::position::Shunt;

/// Under lower cars, sleepers and two rails would be too fine to see, so a track is a plain line.
const LOWEST_CAR_ON_SLEEPERS: f64 = 10.0;
/// The room that a track's number needs. Of closer tracks, only some are numbered.
const NUMBER_SPACING: f64 = 12.0;

/// The layers of a stretch of track, from bottom to top: the sleepers, a wide line, and a narrower
/// pale line that turns the wide one into two rails. A plain line has only the middle layer.
type TrackLayers = [Option<Node>; 3];

pub(super) fn draw(yard: Yard<'_>, rails: &Rails, canvas: Canvas) -> Node {
    let theme = canvas.theme;
    // The lines are cut off near the edges of the view, because the time to paint a dashed line
    // grows with its length, even where it is out of view.
    let view_left = canvas.scroll_offset().0;
    let left = view_left - BEYOND_EDGE;
    let right = view_left + canvas.width + BEYOND_EDGE;

    let lead_end = (right.max(rails.lead_start.0), rails.lead_start.1);
    let mut over_hump = Path::through([rails.throat]);
    over_hump.ease_to(rails.throat, rails.crest);
    over_hump.ease_to(rails.crest, rails.lead_start);
    over_hump.ease_to(rails.lead_start, lead_end);
    let mut hill = over_hump.clone();
    hill.ease_to(lead_end, (lead_end.0, rails.throat.1 + 2.0));

    let mut main_line = over_hump;
    if rails.has_departure {
        main_line.polyline([rails.throat]);
        main_line.ease_to(rails.throat, (rails.junction_x, rails.departure.1));
        main_line.polyline([(left, rails.departure.1), (right, rails.departure.1)]);
    }
    let main_layers = track_layers(&main_line, rails.lead.height, canvas);
    let sorting_layers = sorting_tracks(yard, rails, left, canvas);
    // The two sets of layers alternate, so that the rails run on unbroken where the tracks meet.
    let tracks = sorting_layers
        .into_iter()
        .zip(main_layers)
        .flat_map(|(sorting, main)| [sorting, main])
        .flatten();

    let busy_way = yard
        .shunting
        .shunt
        .map(|shunt| busy_way(shunt, rails, canvas));
    let track_ends = rails
        .visible_tracks(canvas, NUMBER_SPACING)
        .map(|track| track_end(track, yard, rails, canvas));
    Node::group([
        Node::from(hill).fill(theme.line).tinted(0.3),
        Node::group(tracks),
        Node::group(busy_way),
        Node::group(track_ends),
    ])
}

/// Draws the sorting tracks from `left` to the throat. Placeholders are dashed lines.
fn sorting_tracks(yard: Yard<'_>, rails: &Rails, left: f64, canvas: Canvas) -> TrackLayers {
    let start_x = rails.buffers_x.max(left).min(rails.fan_x);
    let mut path = Path::default();
    for track in rails.visible_tracks(canvas, SMALLEST_PITCH) {
        let y = rails.track_y(track);
        path.polyline([(start_x, y), (rails.fan_x, y)]);
        path.ease_to((rails.fan_x, y), rails.throat);
    }
    if yard.has_tracks() {
        track_layers(&path, rails.sorting.height, canvas)
    } else {
        let line = Node::from(path).stroke(canvas.theme.line, 1.2);
        [None, Some(line.dashed(3.0, 5.0)), None]
    }
}

/// Draws a track along `path`, in a width that suits cars of this height.
fn track_layers(path: &Path, car_height: f64, canvas: Canvas) -> TrackLayers {
    let theme = canvas.theme;
    let stroke = |colour, width| Node::from(path.clone()).stroke(colour, width);
    if car_height < LOWEST_CAR_ON_SLEEPERS {
        let line = stroke(theme.line, (car_height / 6.0).within(0.4, 1.2));
        return [None, Some(line), None];
    }
    let gauge = car_height.min(26.0) * 0.26;
    let sleepers = stroke(theme.line, gauge * 1.4 + 4.0)
        .dashed(gauge * 0.45, gauge * 1.2)
        .tinted(0.4);
    let both_rails = stroke(theme.line, gauge + 1.2);
    let between_rails = stroke(theme.wash, gauge - 1.2);
    [sleepers, both_rails, between_rails].map(Some)
}

/// Highlights the way that the move takes, from its track's buffer to the crest or the junction.
fn busy_way(shunt: Shunt, rails: &Rails, canvas: Canvas) -> Node {
    let track = shunt.track().index();
    let ((way, _), end_x) = match shunt {
        Shunt::Out(_) => (rails.to_junction(track), rails.junction_x),
        Shunt::Send(_) | Shunt::Back(_) => (rails.over_hump(track), rails.crest.0),
    };
    let line = Path::through(way.points().take_while(|&(x, _)| x <= end_x + 0.5));
    let width = (rails.sorting.height / 5.0).within(1.5, 4.5);
    Node::from(line).stroke(canvas.theme.good, width)
}

/// Draws a track's buffer and its number. The number is highlighted if the move uses the track.
fn track_end(track: usize, yard: Yard<'_>, rails: &Rails, canvas: Canvas) -> Node {
    let theme = canvas.theme;
    let (buffer_x, y) = (rails.buffers_x - 2.0, rails.track_y(track));
    let reach = rails.sorting.height * 0.4;
    let buffer = Node::line((buffer_x, y - reach), (buffer_x, y + reach)).stroke(theme.ink, 2.5);

    let number = if yard.has_tracks() {
        (track + 1).to_string()
    } else {
        "?".to_owned()
    };
    let (plate_colour, number_colour) = if yard.busy_track() == Some(track) {
        (theme.good, theme.paper)
    } else {
        (theme.paper, theme.ink)
    };
    let size = (rails.spacing * 0.75).within(10.0, 1.15 * canvas.font_size());
    let at = (buffer_x / 2.0 - 1.0, y);
    let plate = Node::centred_rect(at, buffer_x - 6.0, size * 1.25).rounded(size / 2.0);
    // An invisible strip lets the reader press the track anywhere along its length.
    let strip = Node::rect(0.0, y - rails.spacing / 2.0, rails.fan_x, rails.spacing);
    Node::group([
        strip.invisible(theme.paper),
        Node::group([plate.fill(plate_colour)]),
        Node::text(at, size, &number).fill(number_colour).bold(),
        buffer,
    ])
    .with("data-track", track.to_string())
}
