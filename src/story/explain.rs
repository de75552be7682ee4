//! The sentences for the steps that all methods share, and the phrases they are built from.

use super::{Moment, Still};
use crate::model::{Car, Destination, Track, Train, Triple, Unsplittable};
use crate::words::{counted, shortened};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Explanation {
    pub text: String,
    /// For a run of refusals, each with its reason.
    pub details: Vec<String>,
    /// How many refusals `details` leaves out.
    pub more: u64,
}

impl From<String> for Explanation {
    fn from(text: String) -> Self {
        Self { text, ..Self::default() }
    }
}

/// Phrases about one train.
#[derive(Clone, Copy)]
pub(crate) struct Words<'a>(pub &'a Train);

impl Words<'_> {
    pub fn name(self, destination: Destination) -> String {
        shortened(self.0.label(destination), 24)
    }

    pub fn names(self, destinations: &[Destination]) -> String {
        listed(destinations.iter().map(|&k| self.name(k)))
    }

    pub fn triple(self, Triple { a, b, c }: Triple) -> String {
        format!("({}, {}, {})", self.name(a), self.name(b), self.name(c))
    }

    /// "car 5 follows" or "cars 5 and 7 follow".
    pub fn cars_doing(cars: &[Car], singular: &str, plural: &str) -> String {
        let numbers = listed(cars.iter().map(Car::to_string));
        if cars.len() == 1 { format!("car {numbers} {singular}") } else { format!("cars {numbers} {plural}") }
    }

    /// Why the triple can or cannot be split.
    pub fn verdict(self, triple: Triple) -> String {
        let [a, b, c] = triple.members().map(|k| self.name(k));
        let (start, end) = (self.0.first(triple.c), self.0.last(triple.a));
        match triple.check(self.0) {
            Ok(()) if end < start => format!(
                "Destination {a} ends before {c} begins, so {b} can be split between them: {}.",
                self.split(triple)
            ),
            Ok(()) => format!(
                "Destination {b} has no car between car {start} and car {end}, so it can be split: {}.",
                self.split(triple)
            ),
            Err(Unsplittable::Blocked(car)) => format!(
                "Destination {b} cannot be split: its car {car} is too early to follow {a}, which ends at \
                 car {end}, and too late to go ahead of {c}, which begins at car {start}."
            ),
            Err(Unsplittable::Apart(other)) => {
                format!(
                    "Destinations {b} and {} do not overlap, so they can share a track without any split.",
                    self.name(other)
                )
            }
            Err(Unsplittable::NotDistinct) => "A triple needs three different destinations.".into(),
        }
    }

    /// The verdict, with a warning where the graph suggests another.
    pub fn trial(self, triple: Triple) -> String {
        let misleads = triple.a != triple.c
            && triple.check(self.0).is_err()
            && self.0.has_blue_arc(triple.a, triple.b)
            && self.0.has_blue_arc(triple.b, triple.c);
        self.verdict(triple)
            + if misleads { " Both its arcs are blue all the same, thanks to other triples." } else { "" }
    }

    pub fn split(self, triple: Triple) -> String {
        let (early, late) = triple.parts(self.0);
        let (late, early) =
            (Self::cars_doing(late, "follows", "follow"), Self::cars_doing(early, "goes", "go"));
        format!("{late} {}, {early} ahead of {}", self.name(triple.a), self.name(triple.c))
    }
}

/// "1, 2 and 3", cut short if there are many.
pub(super) fn listed(items: impl ExactSizeIterator<Item = String>) -> String {
    const SHOWN: usize = 9;
    let count = items.len();
    let mut shown: Vec<_> = items.take(if count > SHOWN { SHOWN - 4 } else { SHOWN }).collect();
    let last =
        if count > SHOWN { format!("{} more", count - shown.len()) } else { shown.pop().unwrap_or_default() };
    if shown.is_empty() { last } else { format!("{} and {last}", shown.join(", ")) }
}

impl Still {
    pub fn explain(&self) -> Explanation {
        let (train, study, words) = (self.train(), &self.run.study, Words(self.train()));
        let (cars, destinations) =
            (counted(train.car_count(), "car"), counted(train.destination_count(), "destination"));
        let tracks = counted(self.run.plan.track_count(), "track");
        Explanation::from(match self.moment() {
            Moment::Arrival => format!(
                "A train of {cars} arrives, bound for {destinations}. Each destination must leave as one \
                 block, and we want to use few tracks."
            ),
            Moment::Interval(k) => format!(
                "Each destination spans an interval from its first car to its last. That of {} runs from \
                 car {} to car {}.",
                words.name(k),
                train.first(k),
                train.last(k)
            ),
            Moment::Clique if study.clique.members.len() == 1 => {
                "No two intervals overlap, so ω = 1 and one track will do.".into()
            }
            Moment::Clique => format!(
                "The most intervals over one car is ω = {}, first at car {}: {}. Unless some are split, \
                 each of them needs a track of its own.",
                study.clique.members.len(),
                study.clique.car,
                words.names(&study.clique.members)
            ),
            Moment::BlackArcs => format!(
                "A black arc from a to b says that a ends before b begins, so b can follow a on one track. \
                 This train has {}.",
                counted(study.counts.black, "black arc")
            ),
            Moment::Example(triple) => {
                format!("Try (a, b, c) = {}. {}", words.triple(triple), words.verdict(triple))
            }
            Moment::BlueArcs => format!(
                "Each splittable triple (a, b, c) gives the blue arcs a → b and b → c. This train has {} \
                 and {}.{}",
                counted(study.counts.triples, "such triple"),
                counted(study.counts.blue, "blue arc"),
                self.spotlight
                    .hub
                    .map(|hub| format!(
                        " Those of {} stand out; point at another destination to see its own.",
                        words.name(hub)
                    ))
                    .unwrap_or_default()
            ),
            Moment::Method(step) => return self.narrate(step),
            Moment::RollIn(car) => self.explain_roll_in(car),
            Moment::PullOut(track) => self.explain_pull_out(track),
            Moment::Departure => format!(
                "Sorted on {tracks}. The outgoing train has one block per destination: {}.",
                words.names(&self.run.plan.order(train))
            ),
        })
    }

    fn explain_roll_in(&self, car: Car) -> String {
        let destination = self.train().destination_of(car);
        let (track, (late, early)) = (self.run.track_of[car.index()], self.run.tracks_of(destination));
        let known_as = self.train().car_name(car).map(|name| format!(" ({name})")).unwrap_or_default();
        let split = if late == early {
            String::new()
        } else if track == early {
            format!(
                " That destination is split: its early cars start track {early}, and its late cars will end \
                 track {late}."
            )
        } else {
            format!(
                " That destination is split: its late cars end track {late}, and its early cars wait at the \
                 start of track {early}."
            )
        };
        format!(
            "Car {car}{known_as}, bound for {}, rolls onto track {track}.{split}",
            Words(self.train()).name(destination)
        )
    }

    fn explain_pull_out(&self, track: Track) -> String {
        let (words, cars) = (Words(self.train()), &self.run.plan.tracks()[track.index()]);
        let head = self.train().destination_of(cars[0]);
        let reunion = if self.run.tracks_of(head).0 == track {
            String::new()
        } else {
            format!(" The two parts of {} meet and become one block.", words.name(head))
        };
        format!(
            "The engine pulls out track {track}: {}, for {}.{reunion}",
            counted(cars.len(), "car"),
            words.names(&self.spotlight.lit)
        )
    }
}
