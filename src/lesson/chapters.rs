//! The guided lesson. Links name chapters by number, so new ones go at the end.

use std::ops::RangeInclusive;

use super::{Answer, Question};
use crate::scene::Picture::{self, Graph, Intervals, Yard};
use crate::solve::Method;
use crate::story::Phase;

pub(crate) struct Chapter {
    pub title: &'static str,
    pub paragraphs: &'static [&'static str],
    /// Trains to try, each with its button's text and its method. The chapter opens on the first.
    pub trains: &'static [(&'static str, &'static str, Method)],
    pub pictures: &'static [Picture],
    pub phases: RangeInclusive<Phase>,
    pub shows_proof: bool,
    /// The labels of a triple of the first train, which is on trial at the chapter's first step.
    pub trial: Option<[&'static str; 3]>,
    prompt: &'static str,
    /// Each answer with its reason, and the index of the right one.
    answers: ([(&'static str, &'static str); 3], usize),
}

impl Chapter {
    pub fn question(&self) -> Question {
        let answer = |(index, &(text, reason)): (usize, &(&str, &str))| Answer {
            text: text.into(),
            is_right: index == self.answers.1,
            reason: reason.into(),
        };
        Question {
            prompt: self.prompt.into(),
            answers: self.answers.0.iter().enumerate().map(answer).collect(),
        }
    }
}

pub(crate) static CHAPTERS: [Chapter; 9] = [
    Chapter {
        title: "The problem",
        paragraphs: &[
            "A freight train arrives with its cars in a muddle. An engine pushes it over a small hill, the \
             hump, and each car rolls down alone while switches steer it onto a sorting track. That is the \
             roll-in.",
            "Then the tracks are pulled out, one whole track after another, to form a new train. In it, the \
             cars for each destination must stand together, in any order of destinations. Tracks are dear: \
             how few will do? Press Play.",
        ],
        trains: &[
            ("Three towns", "Bern, Chur, Bern, Sion, Chur", Method::GreedyPc),
            ("Four towns", "Bern, Chur, Zug, Sion, Bern, Zug, Chur, Sion", Method::GreedyPc),
        ],
        pictures: &[Yard],
        phases: Phase::RollIn..=Phase::PullOut,
        shows_proof: false,
        trial: None,
        prompt: "Can the train Bern, Chur, Bern be sorted on one track?",
        answers: (
            [
                (
                    "Yes, it is that short",
                    "On one track the cars keep their order, so Chur still parts the two cars for Bern.",
                ),
                (
                    "No, it needs two",
                    "Cars cannot overtake on a track. Chur has to step aside onto a second one.",
                ),
                (
                    "No, it needs three",
                    "A track per destination always works, and there are only two destinations.",
                ),
            ],
            1,
        ),
    },
    Chapter {
        title: "Intervals and colouring",
        paragraphs: &[
            "Draw a bar from each destination’s first car to its last: its interval. Two destinations whose \
             intervals do not overlap can share a track, one after the other.",
            "So give each destination in turn the first track on which it overlaps nothing. This is called \
             colouring. It takes exactly ω tracks, where ω (omega) is the most intervals over any one car.",
        ],
        trains: &[
            ("ω = 2", "1,2,1,3,4,4,2", Method::Colouring),
            ("ω = 3", "1,2,3,2,4,1,5,4,2", Method::Colouring),
        ],
        pictures: &[Intervals, Yard],
        phases: Phase::Intervals..=Phase::PullOut,
        shows_proof: false,
        trial: None,
        prompt: "How many tracks does colouring take for 1, 2, 3, 1, 2?",
        answers: (
            [
                ("2", "Look at car 3: the intervals of 1, 2 and 3 all cover it."),
                ("3", "Three intervals cover car 3, so ω = 3. The next chapter does better."),
                ("5", "That is the number of cars. A destination’s cars all go to one track."),
            ],
            1,
        ),
    },
    Chapter {
        title: "Splitting a destination",
        paragraphs: &[
            "The end of one track and the start of the next meet in the outgoing train. So a destination b \
             may be split: its late cars end one track, behind a, and its early cars start the next, ahead \
             of c.",
            "Every car of b must come after a’s last car or before c’s first. If so, and b overlaps both, \
             the triple (a, b, c) is splittable, and three destinations fit on two tracks. Step on to see \
             the window that b must leave empty.",
        ],
        trains: &[
            ("Splittable", "1,2,3,1,2", Method::GreedyPc),
            ("Blocked", "1,2,3,2,1,2,3", Method::GreedyPc),
        ],
        pictures: &[Intervals, Yard],
        phases: Phase::Arcs..=Phase::PullOut,
        shows_proof: false,
        trial: None,
        prompt: "In 1, 2, 3, 2, 1, 2, 3, which car keeps (1, 2, 3) from being splittable?",
        answers: (
            [
                ("Car 2", "Car 2 comes before 3 begins, so it can go ahead of 3."),
                ("Car 4", "It comes after 3 has begun and before 1 has ended, so it fits on neither track."),
                ("Car 6", "Car 6 comes after 1 has ended, so it can follow 1."),
            ],
            1,
        ),
    },
    Chapter {
        title: "Blue arcs",
        paragraphs: &[
            "Make each destination a node. A black arc from a to b says that a ends before b begins, so b \
             can follow a on a track.",
            "Each splittable triple (a, b, c) adds two dashed blue arcs, a → b and b → c. Together they are \
             the extended comparability graph. Point at a node to see its own arcs.",
        ],
        trains: &[
            ("Four nodes", "1,2,3,1,2,4,4", Method::GreedyPc),
            ("Six nodes", "1,2,3,4,5,3,4,6,2,1", Method::GreedyPc),
        ],
        pictures: &[Intervals, Graph],
        phases: Phase::Arcs..=Phase::Arcs,
        shows_proof: false,
        trial: None,
        prompt: "Can two destinations be joined by a black arc and a blue one?",
        answers: (
            [
                (
                    "No, never",
                    "A black arc needs intervals that are apart, and a blue arc needs intervals that \
                     overlap.",
                ),
                (
                    "Yes, if they point the same way",
                    "A black arc means that the intervals are apart. Blue arcs need them to overlap.",
                ),
                (
                    "Yes, if they point opposite ways",
                    "Whichever way it points, a black arc means that the intervals do not overlap.",
                ),
            ],
            0,
        ),
    },
    Chapter {
        title: "Pseudochains",
        paragraphs: &[
            "A chain is a row of destinations joined by black arcs: one track. A pseudochain strings chains \
             together, with a split destination between each two. We write it {2}, 1, {3}, 4, {5, 6}.",
            "Only the chains take tracks; the split destinations ride along. So we look for pseudochains \
             that hold every destination once and have few chains in all.",
        ],
        trains: &[
            ("One pseudochain", "1,2,3,4,5,3,4,6,2,1", Method::GreedyPc),
            ("Several", "1,4,3,5,2,1,4,3,5,2,1", Method::GreedyPc),
        ],
        pictures: &[Graph, Yard],
        phases: Phase::Algorithm..=Phase::PullOut,
        shows_proof: false,
        trial: None,
        prompt: "How many tracks does the pseudochain {2}, 1, {3}, 4, {5, 6} take?",
        answers: (
            [
                ("1", "It is one pseudochain, but each of its chains is a track."),
                ("5", "The split destinations 1 and 4 need no track of their own."),
                ("3", "One for each chain: {2}, {3} and {5, 6}."),
            ],
            2,
        ),
    },
    Chapter {
        title: "GREEDY-PC",
        paragraphs: &[
            "GREEDY-PC starts where the yard is fullest: Q is the set of intervals over the busiest car, \
             and T lists their splittable triples. It goes through T and takes every triple that attaches \
             to an end of the pseudochain it is building.",
            "When T is used up, each remaining destination joins the first chain that takes it, or else \
             opens a pseudochain of its own. No choice is ever undone.",
        ],
        trains: &[
            ("Ten cars", "1,2,3,4,5,3,4,6,2,1", Method::GreedyPc),
            ("The paper’s 50", super::examples::EXAMPLE_VI_1, Method::GreedyPc),
        ],
        pictures: &[Intervals, Graph],
        phases: Phase::Algorithm..=Phase::Algorithm,
        shows_proof: false,
        trial: None,
        prompt: "The pseudochain is {2}, 1, {3}. Which of these triples, if it is in T, would be added?",
        answers: (
            [
                ("(3, 4, 5)", "It begins with the last destination, 3, and 4 and 5 are unvisited."),
                ("(3, 1, 5)", "It begins with the last destination, but 1 is already visited."),
                ("(2, 4, 5)", "To be appended it must begin with 3, and to be prepended it must end with 2."),
            ],
            0,
        ),
    },
    Chapter {
        title: "When greedy loses",
        paragraphs: &[
            "A split saves a track at the busiest car, but it ties down both ends of two chains. \
             Destinations that come later may then find no room, and open tracks of their own.",
            "On this train GREEDY-PC takes four tracks and plain colouring three. Step through both. On \
             long random trains GREEDY-PC nearly always wins, yet it stays about a quarter above the \
             optimum.",
        ],
        trains: &[
            ("GREEDY-PC", "1,2,3,2,4,1,5,4,2", Method::GreedyPc),
            ("Colouring", "1,2,3,2,4,1,5,4,2", Method::Colouring),
        ],
        pictures: &[Intervals, Graph],
        phases: Phase::Algorithm..=Phase::Algorithm,
        shows_proof: false,
        trial: None,
        prompt: "What can you rely on in GREEDY-PC’s plan?",
        answers: (
            [
                ("It takes at most ω tracks", "Here ω = 3, and GREEDY-PC takes 4."),
                ("It takes the fewest tracks", "Colouring takes fewer on this very train."),
                (
                    "It sorts the train",
                    "Every step keeps the plan feasible. Nothing promises that it is short.",
                ),
            ],
            2,
        ),
    },
    Chapter {
        title: "Proving the optimum",
        paragraphs: &[
            "A plan shows that K tracks are enough. To show that fewer are not, put weights on a few cars. \
             Each track passes each weighted car once, so K tracks can pass only so much weight. The joint \
             from one track to the next, point 0, may carry weight too.",
            "Each destination must pass all the weight but that in one gap between its own cars. If that \
             adds up to more than K − 1 tracks can pass, K is optimal. A search finds the weights, and you \
             can check them by hand.",
        ],
        trains: &[
            ("Two weights", "1,2,3,4,5,3,4,6,2,1", Method::Optimal),
            ("More weights", "1,4,3,5,2,1,4,3,5,2,1", Method::Optimal),
        ],
        pictures: &[Intervals],
        phases: Phase::Algorithm..=Phase::Algorithm,
        shows_proof: true,
        trial: None,
        prompt: "Seven intervals cover one car. How many tracks does that prove necessary?",
        answers: (
            [
                ("3", "Three tracks and their two joints have room for only five."),
                ("4", "K tracks and K − 1 joints must hold all seven, so K ≥ ⌈(7 + 1) / 2⌉ = 4."),
                ("7", "That is so without splits. A split destination needs only a joint between tracks."),
            ],
            1,
        ),
    },
    Chapter {
        title: "Two fine points (optional)",
        paragraphs: &[
            "The paper’s idea is sound and its heuristic works, but two of its statements need care. First, \
             two blue arcs in a row may come from different triples. In the first train 4 → 2 and 2 → 1 are \
             blue, so {3, 4}, 2, {1} looks like two tracks. Yet (4, 2, 1) is not splittable, and three are \
             needed. The remedy is to test the triple itself.",
            "Second, not every plan is a pseudochain partition: a track may hold only the end of one split \
             destination and the start of the next. The second train fits on three tracks that way, but its \
             shortest partition has four chains. The third needs four even if any two blue arcs may be \
             joined. The remedy is to allow an empty chain.",
        ],
        trains: &[
            ("Blue arcs", "1,2,3,1,4,2,1", Method::GreedyPc),
            ("Empty chain", "1,2,3,4,1,2,3,1,2,4", Method::Optimal),
            ("Third train", "1,2,3,3,4,3,2,1,3,4,4,2,1,5", Method::Optimal),
        ],
        pictures: &[Intervals, Graph, Yard],
        phases: Phase::Arcs..=Phase::PullOut,
        shows_proof: false,
        trial: Some(["4", "2", "1"]),
        prompt: "Do these two points make GREEDY-PC’s plans wrong?",
        answers: (
            [
                (
                    "Yes, by the first",
                    "GREEDY-PC adds whole splittable triples, never two arcs on their own.",
                ),
                (
                    "Yes, by the second",
                    "It may miss the best plan, but the plan that it finds still sorts the train.",
                ),
                (
                    "No",
                    "It works with triples, so its plans are feasible. Only the claimed equivalence needs \
                     the remedies.",
                ),
            ],
            2,
        ),
    },
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{run, train};
    use crate::{Car, Triple, Unsplittable};

    #[test]
    fn the_chapters_trains_take_the_tracks_that_the_text_says() {
        let tracks = |chapter: &Chapter| {
            chapter
                .trains
                .iter()
                .map(|&(_, text, method)| run(train(text), method).plan.track_count())
                .collect()
        };
        let expected: [&[usize]; 9] =
            [&[2, 3], &[2, 3], &[2, 3], &[2, 3], &[3, 4], &[3, 7], &[4, 3], &[3, 4], &[3, 3, 3]];
        assert_eq!(CHAPTERS.iter().map(tracks).collect::<Vec<Vec<_>>>(), expected);
    }

    #[test]
    fn car_4_blocks_the_triple_of_chapter_3() {
        let train = train(CHAPTERS[2].trains[1].1);
        let [a, b, c] = ["1", "2", "3"].map(|label| train.find(label).unwrap());
        assert_eq!(Triple { a, b, c }.check(&train), Err(Unsplittable::Blocked(Car::new(4))));
    }

    /// The fewest chains of any partition that begins with `order`, with no empty chain.
    fn shortest_partition(
        train: &crate::Train,
        order: &mut Vec<crate::Destination>,
        joins: &dyn Fn(Triple) -> bool,
    ) -> usize {
        let mut shortest = usize::MAX;
        for next in train.destinations().filter(|k| !order.contains(k)).collect::<Vec<_>>() {
            order.push(next);
            shortest = shortest.min(shortest_partition(train, order, joins));
            order.pop();
        }
        // Entry i: the fewest chains for the first i + 1 destinations, the last of them in a chain.
        let mut chains = vec![1];
        for end in 1..order.len() {
            let direct = chains[end - 1] + usize::from(!train.has_black_arc(order[end - 1], order[end]));
            let is_split = end > 1 && joins(Triple { a: order[end - 2], b: order[end - 1], c: order[end] });
            chains.push(if is_split { direct.min(chains[end - 2] + 1) } else { direct });
        }
        if order.len() == train.destination_count() { chains[order.len() - 1] } else { shortest }
    }

    #[test]
    fn the_counterexamples_have_the_shortest_partitions_that_the_text_says() {
        let lengths = CHAPTERS[8].trains.iter().map(|&(_, text, _)| {
            let train = train(text);
            let by_triples =
                shortest_partition(&train, &mut Vec::new(), &|triple| triple.check(&train).is_ok());
            (
                by_triples,
                shortest_partition(&train, &mut Vec::new(), &|t| {
                    train.has_blue_arc(t.a, t.b) && train.has_blue_arc(t.b, t.c)
                }),
            )
        });
        let lengths: Vec<_> = lengths.collect();
        assert_eq!((lengths[0], lengths[1].0, lengths[2]), ((3, 2), 4, (4, 4)));
    }
}
