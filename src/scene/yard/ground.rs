//! The yard without its trains: hump, rails, switches and signs.

use super::motion::FINEST;
use super::rails::Rails;
use super::{Motion, Yard};
use crate::model::Track;
use crate::scene::Canvas;
use crate::scene::svg::{Node, Path, toward};

pub(super) fn draw(yard: &Yard<'_>, rails: &Rails, canvas: Canvas) -> Node {
    let theme = canvas.theme;
    let last = rails.count - 1;
    // Dashing a line costs time by its length, seen or not.
    let (left, right) = (canvas.corner().0 - 60.0, canvas.corner().0 + canvas.width + 60.0);
    let clamped = |(x, y): (f64, f64)| (x.clamp(left, right), y);

    let mut hump = rails.hump();
    let base = rails.lead_y + rails.lead.height * 0.25;
    let mut hill = Path::default();
    hill.polygon(hump[1..].iter().copied().chain([(hump[hump.len() - 1].0, base), (hump[1].0, base)]));
    hump[0].0 = hump[0].0.min(right.max(hump[1].0));
    let mut main = Path::through(hump.into_iter().chain(rails.approach()));
    main.polyline(std::iter::once(rails.end(last)).chain(rails.pull_out()));
    main.polyline([(rails.end(last).0, rails.departure_y), (0.0, rails.departure_y)].map(clamped));

    let mut sorting = Path::default();
    let shown: Vec<_> = rails.visible_tracks(canvas, FINEST).collect();
    let (top, bottom) = (
        shown.first().map_or(0, |first| first.saturating_sub(1)),
        if canvas.viewport.zoom > 1.0 { shown.last().map_or(0, |&end| last.min(end + 2)) } else { last },
    );
    sorting.polyline([rails.switch(top), rails.switch(bottom)]);
    sorting.polyline([rails.end(top), rails.end(bottom)]);
    for &track in &shown {
        sorting.polyline([rails.switch(track), rails.end(track)].map(clamped));
    }

    let mut parts = vec![Node::from(hill).fill(theme.line).opacity(0.3)];
    // Layer by layer, so that the rails run on where the two meet.
    let beds = track_bed(&main, rails.lead.height, canvas).into_iter().zip(track_bed(
        &sorting,
        rails.sorting.height,
        canvas,
    ));
    parts.extend(beds.flat_map(|(main, sorting)| [sorting, main]).flatten());
    if let Some(track) = yard.busy_track().map(Track::index) {
        let route = match yard.motion {
            Motion::Rolling => Path::through(
                rails
                    .approach()
                    .into_iter()
                    .chain([rails.switch(track), (rails.stop_x(track), rails.switch(track).1)]),
            ),
            _ => Path::through(
                [rails.switch(track), rails.end(track), rails.end(last)]
                    .into_iter()
                    .chain(rails.pull_out())
                    .chain([(rails.departure_x, rails.departure_y)]),
            ),
        };
        parts.push(Node::from(route).stroke(theme.good, (rails.sorting.height / 5.0).clamp(1.5, 3.0)));
    }
    parts.extend(switches(yard, rails, canvas));
    let sign = |at, text: &str| canvas.caption(at, rails.text_size, text);
    parts.push(sign((rails.crest.0, base + rails.text_size * 0.6), "hump"));
    parts.push(
        sign(
            (rails.crest.0 * 2.0, rails.lead_y - rails.lead.height / 2.0 - 9.0),
            if yard.rolled < yard.train.car_count() { "← incoming train" } else { "lead track" },
        )
        .left_aligned(),
    );
    if yard.pulled.is_empty() {
        parts.push(
            sign((rails.departure_x, rails.departure_y + rails.lead.height / 2.0 + 7.0), "← pull-out track")
                .left_aligned(),
        );
    }
    Node::group(parts)
}

/// Sleepers and two rails, or a plain line where that would be too fine.
fn track_bed(path: &Path, car_height: f64, canvas: Canvas) -> [Option<Node>; 3] {
    let (theme, gauge) = (canvas.theme, car_height * 0.3);
    let stroke = |colour, width| Node::from(path.clone()).stroke(colour, width);
    if car_height < 10.0 {
        return [None, Some(stroke(theme.line, (car_height / 6.0).clamp(0.4, 1.2))), None];
    }
    let sleepers = stroke(theme.line, gauge * 1.4 + 4.0).dashed(gauge * 0.45, gauge * 1.2).opacity(0.4);
    [sleepers, stroke(theme.line, gauge + 1.2), stroke(theme.wash, gauge - 1.2)].map(Some)
}

/// Each track's switch, set along the ladder or into the track, and its number.
fn switches(yard: &Yard<'_>, rails: &Rails, canvas: Canvas) -> Vec<Node> {
    let theme = canvas.theme;
    let set = yard.busy_track().filter(|_| yard.motion == Motion::Rolling).map(Track::index);
    let size = (rails.spacing * 0.7).clamp(10.0, 15.0);
    let mut parts = Vec::new();
    for track in rails.visible_tracks(canvas, 11.0) {
        let (at, is_set) = (rails.switch(track), set == Some(track));
        if rails.spacing >= 9.0 {
            let heading =
                if is_set || track + 1 == rails.count { rails.end(track) } else { rails.switch(track + 1) };
            let colour = if is_set { theme.good } else { theme.ink };
            parts.push(
                Node::line(at, toward(at, heading, (rails.spacing * 0.6).min(16.0)))
                    .stroke(colour, 3.0)
                    .with("stroke-linecap", "round"),
            );
            parts.push(
                Node::circle(at, (rails.spacing / 5.0).min(4.5))
                    .fill(if is_set { theme.good } else { theme.paper })
                    .stroke(colour, 1.4),
            );
        }
        let number =
            Node::text(((at.0 + 30.0).max(canvas.corner().0 + 16.0), at.1), size, (track + 1).to_string())
                .fill(theme.ink)
                .bold()
                .stroke(theme.paper, 7.0)
                .with("paint-order", "stroke");
        // A wide, unseen strip makes the whole track something to press.
        let strip = Node::rect(at.0, at.1 - rails.spacing / 2.0, rails.end(track).0 - at.0, rails.spacing)
            .fill(theme.paper)
            .with("fill-opacity", "0");
        parts.push(Node::group([strip, number]).with("data-track", track.to_string()));
    }
    parts
}
