//! The words and marks that say what goes on in the yard.

use super::motion::{JOINED, Traffic};
use super::rails::Rails;
use super::route::Pose;
use super::{FINEST, Yard};
use crate::model::{Car, blocks};
use crate::scene::canvas::stride;
use crate::scene::marks::{arrow, chip_width};
use crate::scene::svg::{Node, Path, Point};
use crate::scene::text::{SMALLEST_REMARK, SMALLEST_TEXT, size_to_fit, text_width};
use crate::scene::{Canvas, Within, eased};
use crate::small_yard::position::Shunt;
use crate::words::{Message, msg};

/// Of each part of a split destination, the callout shows this many cars at most.
const MOST_MEETING: usize = 3;

/// Of a longer train, the queue would be too fine to read.
const MOST_QUEUED: usize = 14;

struct Signs<'a> {
    yard: Yard<'a>,
    rails: &'a Rails,
    canvas: Canvas,
}

pub(super) fn draw(yard: Yard<'_>, rails: &Rails, traffic: &Traffic, canvas: Canvas) -> Node {
    let signs = Signs {
        yard,
        rails,
        canvas,
    };
    let has_joined = matches!(yard.shunting.shunt, Some(Shunt::Out(_))) && yard.time >= JOINED;
    let joined = if has_joined {
        yard.shunting.moving()
    } else {
        &[]
    };
    let outgoing = [&yard.shunting.position.outgoing[..], joined].concat();
    let reunion = yard.shunting.reunion(yard.train).filter(|_| has_joined);
    Node::group([
        signs.places(traffic.hidden, outgoing.is_empty()),
        Node::group(signs.queue(traffic.hidden)),
        Node::group(signs.goal()),
        signs.split_links(),
        Node::group(signs.car_numbers(traffic)),
        Node::group(if yard.shows_reasons {
            signs.reasons()
        } else {
            Vec::new()
        }),
        signs.block_names(&outgoing),
        Node::group(signs.headline()),
        Node::group(reunion.map(|head| signs.reunion(head))),
    ])
}

impl Signs<'_> {
    fn places(&self, hidden: usize, is_departure_empty: bool) -> Node {
        let (rails, size) = (self.rails, (0.85 * self.canvas.type_size()).max(11.0));
        let sign = |at, message: Message| self.canvas.caption(at, size, &message.to_string());
        let hump = msg!(yard_hump).to_string();
        let y = (rails.throat.1 + 0.2 * size).max(rails.lead_start.1 + rails.lead.height / 2.0)
            + 0.75 * size;
        let start = rails.crest.0 + 0.3 * (rails.crest.0 - rails.throat.0);
        let hump_end =
            start.max(rails.clear_of_way_down(y + 0.5 * size + 6.0)) + text_width(&hump, size);
        let mut signs = vec![
            self.canvas
                .caption((hump_end, y), size, &hump)
                .right_aligned(),
        ];
        if hidden > 0 {
            let more = msg!(yard_more_cars, count = hidden);
            let has_room = hump_end + text_width(&more.to_string(), size) + 14.0 < rails.width;
            signs.push(
                sign(
                    (rails.width - 6.0, if has_room { y } else { y + 1.3 * size }),
                    more,
                )
                .right_aligned(),
            );
        }
        let below = rails.departure.1 + rails.lead.height / 2.0 + 0.9 * size;
        if rails.has_departure && is_departure_empty {
            signs.push(sign((rails.departure.0, below), msg!(yard_outgoing)).left_aligned());
        }
        let every = stride(rails.spacing, FINEST);
        if every > 1 && rails.has_departure && is_departure_empty {
            signs.push(sign((rails.width - 6.0, below), msg!(yard_thinned, every)).right_aligned());
        }
        Node::group(signs)
    }

    /// Under the cars on the sorting tracks, if all have room for theirs.
    fn car_numbers(&self, traffic: &Traffic) -> Option<Node> {
        let (rails, longest) = (self.rails, self.yard.train.car_count().to_string());
        let room = (rails.spacing - rails.sorting.height - 2.0).min(0.85 * self.canvas.type_size());
        let size = size_to_fit(&longest, rails.sorting.pitch - 1.0, room);
        let is_on_track =
            |(x, y): Point| x < rails.fan_x && y <= rails.track_y(rails.count - 1) + 1.0;
        let number = |&(car, pose): &(Car, Pose)| {
            let (x, y) = Some(pose.middle()).filter(|&at| is_on_track(at))?;
            Some(self.canvas.caption(
                (x, y + pose.height / 2.0 + 0.65 * size),
                size,
                &car.to_string(),
            ))
        };
        (self.yard.shunting.has_car_numbers && size >= SMALLEST_REMARK)
            .then(|| Node::group(traffic.cars.iter().filter_map(number)))
    }

    /// Pale cars on the empty outgoing track.
    fn goal(&self) -> Option<Node> {
        let (
            Yard {
                train,
                styles,
                goal,
                ..
            },
            gauge,
            (left, y),
        ) = (self.yard, self.rails.outgoing, self.rails.departure);
        let goal = goal?.tracks().concat();
        let pale = |(place, &car): (usize, &Car)| {
            let (at, size) = (
                (left + (place as f64 + 0.5) * gauge.pitch, y),
                (gauge.pitch - 2.0, gauge.height),
            );
            self.canvas.at_strength(0.45).badge(
                styles,
                train.destination_of(car),
                at,
                size,
                gauge.height / 6.0,
            )
        };
        let size = self.canvas.type_size();
        (self.rails.has_departure && goal.len() <= MOST_QUEUED).then(|| {
            let words = self.canvas.heading(
                (left, y - gauge.height / 2.0 - size),
                size,
                &msg!(yard_goal).to_string(),
            );
            Node::group(
                goal.iter()
                    .enumerate()
                    .map(pale)
                    .chain([words.left_aligned()]),
            )
        })
    }

    /// Where the lead is too short for a short train and there is room above, all cars that have yet to roll.
    fn queue(&self, hidden: usize) -> Option<Node> {
        let (
            Yard {
                train,
                styles,
                shunting,
                ..
            },
            size,
        ) = (self.yard, self.canvas.type_size());
        let height = 1.8 * size;
        let top_of_yard = self.rails.track_y(0).min(self.rails.crest.1) - 3.5 * size;
        if hidden == 0
            || top_of_yard < 1.5 * size + height + 12.0
            || train.car_count() > MOST_QUEUED
        {
            return None;
        }
        let widest = train
            .destinations()
            .map(|k| chip_width(styles, k, height))
            .fold(0.0, f64::max);
        let pitch = (widest + 2.0).min((self.rails.width - 16.0) / train.car_count() as f64);
        let has_rolled = usize::from(matches!(shunting.shunt, Some(Shunt::Send(_))));
        let badge = |(place, &car): (usize, &Car)| {
            let at = (
                8.0 + (place as f64 + 0.5) * pitch,
                1.5 * size + 4.0 + height / 2.0,
            );
            self.canvas.badge(
                styles,
                train.destination_of(car),
                at,
                (pitch - 2.0, height),
                height / 6.0,
            )
        };
        let heading = self
            .canvas
            .caption((8.0, 0.8 * size), size, &msg!(yard_waiting).to_string())
            .left_aligned();
        Some(Node::group(
            shunting
                .position
                .lead
                .iter()
                .skip(has_rolled)
                .enumerate()
                .map(badge)
                .chain([heading]),
        ))
    }

    /// Above the lead, the move in a few large words.
    fn headline(&self) -> Option<Node> {
        let (rails, shunt, styles) = (self.rails, self.yard.shunting.shunt?, self.yard.styles);
        let room_above = rails.crest.1 - rails.lead.height / 2.0 - 4.0;
        let height = (2.2 * self.canvas.type_size()).min(room_above - 2.0);
        let (text, rolling) = match shunt {
            Shunt::Send(track) => (
                msg!(yard_to_track, track),
                self.yard.shunting.moving().first(),
            ),
            Shunt::Back(track) => (msg!(yard_pull_back, track), None),
            Shunt::Out(track) => (msg!(yard_pull_out, track), None),
        };
        let (text, rolling) = (
            text.to_string(),
            rolling.map(|&car| self.yard.train.destination_of(car)),
        );
        let chip = rolling.map_or(0.0, |k| chip_width(styles, k, height) + 6.0);
        let y = (room_above / 2.0).max(room_above - 1.2 * height);
        // It may reach back over the tracks only if it is above them all.
        let is_above_tracks = y + height / 2.0 < rails.track_y(0) - rails.sorting.height / 2.0;
        let roomy = rails.width - 6.0 - chip - text_width(&text, 0.62 * height);
        let left = if is_above_tracks {
            roomy.within(0.0, rails.throat.0)
        } else {
            rails.throat.0
        };
        let size = size_to_fit(&text, rails.width - left - chip - 6.0, 0.62 * height);
        let words = self
            .canvas
            .heading((left + chip, y), size, &text)
            .left_aligned();
        let chip = rolling.map(|k| {
            self.canvas
                .chip(styles, k, (left + chip / 2.0 - 3.0, y), height)
        });
        (size >= SMALLEST_TEXT).then(|| Node::group([words].into_iter().chain(chip)))
    }

    /// Why the rolling car takes its track: the block that it follows is complete, or those that it avoids are not.
    fn reasons(&self) -> Vec<Node> {
        let (
            Yard {
                train, shunting, ..
            },
            theme,
        ) = (self.yard, self.canvas.theme);
        let Some(Shunt::Send(chosen)) = shunting.shunt else {
            return Vec::new();
        };
        let tracks = &shunting.position.tracks;
        let is_new_track = tracks.get(chosen.index()).is_none_or(Vec::is_empty);
        let reason = |track: usize| {
            let block = blocks(train, tracks.get(track)?).last()?;
            let missing = train.cars_of(train.destination_of(block[0])).len() - block.len();
            match missing {
                0 if track == chosen.index() => {
                    self.under_block(track, block.len(), &msg!(yard_complete), theme.good)
                }
                1.. if is_new_track => self.under_block(
                    track,
                    block.len(),
                    &msg!(yard_to_come, count = missing),
                    theme.muted,
                ),
                _ => None,
            }
        };
        self.rails
            .visible_tracks(self.canvas, 0.0)
            .filter_map(reason)
            .collect()
    }

    /// Under the last `block` cars of a track, if there is room.
    fn under_block(
        &self,
        track: usize,
        block: usize,
        message: &Message,
        colour: &str,
    ) -> Option<Node> {
        let (rails, gauge, text) = (self.rails, self.rails.sorting, message.to_string());
        let size = size_to_fit(
            &text,
            (block + 1) as f64 * gauge.pitch,
            0.85 * self.canvas.type_size(),
        );
        let standing = self.yard.shunting.position.tracks[track].len();
        let middle = rails.buffers_x + (standing as f64 - block as f64 / 2.0) * gauge.pitch;
        let x = middle.max(rails.buffers_x + text_width(&text, size) / 2.0);
        let y = rails.track_y(track) + gauge.height / 2.0 + 0.7 * size;
        (size >= SMALLEST_REMARK && rails.spacing >= gauge.height + 1.4 * size)
            .then(|| Node::text((x, y), size, &text).fill(colour).bold())
    }

    /// Where a split destination ends one track and starts the next, an arrow between its two parts.
    fn split_links(&self) -> Node {
        let (rails, yard, shunting) = (self.rails, self.yard, self.yard.shunting);
        if rails.spacing < 14.0 {
            return Node::group([]);
        }
        let standing = |track: usize| -> Option<(Car, Car, usize)> {
            let cars = shunting.position.tracks.get(track)?;
            match shunting
                .shunt
                .filter(|shunt| shunt.track().index() == track)
            {
                Some(Shunt::Send(_)) if yard.time >= 1.0 => {
                    let rolled = shunting.moving()[0];
                    Some((
                        cars.first().copied().unwrap_or(rolled),
                        rolled,
                        cars.len() + 1,
                    ))
                }
                Some(Shunt::Back(_) | Shunt::Out(_)) => None,
                _ => Some((*cars.first()?, *cars.last()?, cars.len())),
            }
        };
        let link = |track: usize| {
            let ((_, tail, count), (head, ..)) = (standing(track)?, standing(track + 1)?);
            let (k, (y, next_y)) = (
                yard.train.destination_of(tail),
                (rails.track_y(track), rails.track_y(track + 1)),
            );
            let (end, middle) = (
                rails.buffers_x + count as f64 * rails.sorting.pitch + 2.0,
                f64::midpoint(y, next_y),
            );
            let way = [
                (end, y),
                (end + 8.0, y),
                (end + 8.0, middle),
                (rails.buffers_x + 2.0, middle),
            ];
            (k == yard.train.destination_of(head) && shunting.is_split[k.index()])
                .then(|| arrow(&way, self.canvas.theme.ink, 1.6))
        };
        Node::group(rails.visible_tracks(self.canvas, 0.0).filter_map(link))
    }

    /// A bracket and a label under each block of the outgoing train.
    fn block_names(&self, outgoing: &[Car]) -> Node {
        let (rails, mut brackets, mut names) = (self.rails, Path::default(), Vec::new());
        let (mut x, y) = (
            rails.departure.0,
            rails.departure.1 + rails.outgoing.height / 2.0 + 4.0,
        );
        for block in blocks(self.yard.train, outgoing) {
            let length = block.len() as f64 * rails.outgoing.pitch;
            let (from, to) = (x + 1.5, x + length - 1.5);
            x += length;
            if length >= 6.0 && self.canvas.shows((from, y), length) {
                brackets.polyline([(from, y), (from, y + 3.0), (to, y + 3.0), (to, y)]);
                let label = self
                    .yard
                    .styles
                    .label(self.yard.train.destination_of(block[0]));
                let size = size_to_fit(label, length - 1.5, 1.1 * self.canvas.type_size());
                let at = (
                    f64::midpoint(from, to),
                    y + 4.0 + 0.6 * self.canvas.type_size(),
                );
                names.extend((size >= SMALLEST_TEXT).then(|| self.canvas.heading(at, size, label)));
            }
        }
        Node::group([
            Node::from(brackets).stroke(self.canvas.theme.muted, 1.2),
            Node::group(names),
        ])
    }

    /// The high point: above the joint, the two parts of a split destination snap together, enlarged.
    fn reunion(&self, head: Car) -> Node {
        let (rails, theme, train, styles) = (
            self.rails,
            self.canvas.theme,
            self.yard.train,
            self.yard.styles,
        );
        let (k, outgoing) = (
            train.destination_of(head),
            &self.yard.shunting.position.outgoing,
        );
        let is_own = |car: &&Car| train.destination_of(**car) == k;
        let ahead = outgoing
            .iter()
            .rev()
            .take_while(is_own)
            .take(MOST_MEETING)
            .count();
        let behind = self
            .yard
            .shunting
            .moving()
            .iter()
            .take_while(is_own)
            .take(MOST_MEETING)
            .count();
        let joint = (
            rails.departure.0 + outgoing.len() as f64 * rails.outgoing.pitch,
            rails.departure.1,
        );

        let (height, text) = (
            rails.lead.height.max(14.0),
            msg!(yard_one_block).to_string(),
        );
        let (car, size) = (chip_width(styles, k, height) + 2.0, 0.7 * height);
        let width = (ahead + behind) as f64 * car + text_width(&text, size) + 2.2 * height;
        let left = (joint.0 - 0.4 * height - ahead as f64 * car)
            .min(rails.width - width - 3.0)
            .max(3.0);
        let y = joint.1 - rails.outgoing.height / 2.0 - 1.15 * height;
        let mut pointer = Path::default();
        pointer.polygon([
            (joint.0 - 7.0, y + 0.6 * height),
            (joint.0 + 7.0, y + 0.6 * height),
            (joint.0, joint.1 - rails.outgoing.height / 2.0),
        ]);
        let bubble = Node::rect(left, y - 0.7 * height, width, 1.4 * height).rounded(0.4 * height);
        let mut parts = vec![
            Node::from(pointer).fill(theme.good),
            bubble.fill(theme.marker).stroke(theme.good, 2.5),
        ];
        let apart = 0.3 * height * (1.0 - eased((self.yard.time - JOINED) / (1.0 - JOINED)));
        for place in 0..ahead + behind {
            let x = left
                + 0.4 * height
                + (place as f64 + 0.5) * car
                + if place < ahead { -apart } else { apart };
            parts.push(self.canvas.chip(styles, k, (x, y), height));
        }
        let (seam, end) = (
            left + 0.4 * height + ahead as f64 * car,
            left + (ahead + behind) as f64 * car + height,
        );
        parts.push(
            Node::line((seam, y - 0.7 * height), (seam, y + 0.7 * height)).stroke(theme.good, 3.0),
        );
        parts.push(self.canvas.tick((end, y), 0.4 * height));
        parts.push(
            self.canvas
                .heading((end + 0.6 * height, y), size, &text)
                .left_aligned(),
        );
        Node::group(parts)
    }
}
