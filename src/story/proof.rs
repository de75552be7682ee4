//! "Why not fewer?" in words.

use super::Study;
use crate::solve::bound::{Weighing, clique_weights};
use crate::solve::optimal::{Optimum, Proof};
use crate::words::counted;

/// With spaces that do not break.
const CLIQUE_BOUND: &str = "⌈(ω\u{a0}+\u{a0}1)\u{a0}/\u{a0}2⌉";

/// The weights to draw: the proof's own, or else those of the clique bound.
pub(crate) fn weights(study: &Study, optimum: &Optimum) -> Vec<u32> {
    optimum.proof.weights().map_or_else(|| clique_weights(&study.train), <[u32]>::to_vec)
}

/// The argument, a paragraph at a time.
pub(crate) fn paragraphs(study: &Study, optimum: &Optimum) -> Vec<String> {
    let (omega, car, bound) = (study.clique.members.len(), study.clique.car, optimum.lower_bound);
    let clique_bound = (omega + 1).div_ceil(2);
    let mut paragraphs = vec![if bound == clique_bound {
        format!(
            "{CLIQUE_BOUND} = {bound}, and that is enough. Car {car} lies under \
             ω = {omega} intervals. \
             Each of them either passes that car on a track, or is split and uses a joint between two \
             tracks. K tracks have K − 1 joints, so 2K − 1 ≥ {omega}. The diagram shows this as weight 1 on \
             that car and on point 0, the joint."
        )
    } else {
        format!("With ω = {omega}, the simple bound {CLIQUE_BOUND} gives only {clique_bound}.")
    }];
    match &optimum.proof {
        Proof::Weights(_) if bound == clique_bound => {}
        Proof::Weights(weights) => paragraphs.extend(
            Weighing::new(&study.train, weights).iter().flat_map(|weighing| weighed(weighing, weights)),
        ),
        Proof::Subsets => paragraphs.push(format!(
            "Nor can any other weights close the gap. So the search went through every order of the {} \
             destinations (the subset DP), and none fits on {}.",
            study.train.destination_count(),
            counted(bound - 1, "track")
        )),
        Proof::Branching => paragraphs.push(format!(
            "Nor can any other weights close the gap. So the search branched over every way to split the \
             destinations, and none fits on {}.",
            counted(bound - 1, "track")
        )),
    }
    paragraphs.push(if optimum.is_proven() {
        format!("A checked plan on {} exists, so that is optimal.", counted(bound, "track"))
    } else {
        format!(
            "The best plan so far takes {0}, so the optimum is between {bound} and {0}.",
            optimum.plan.track_count()
        )
    });
    paragraphs
}

fn weighed(weighing: &Weighing, weights: &[u32]) -> [String; 2] {
    let (total, needed, at_zero) = (weighing.total, weighing.needed(), weighing.at_zero);
    let cars = counted(weights[1..].iter().filter(|&&weight| weight > 0).count(), "car");
    let (joint, room) = match at_zero {
        0 => (String::new(), format!("{total}·K")),
        _ => {
            (" and on point 0, the joint from one track to the next".into(), format!("{total}·K − {at_zero}"))
        }
    };
    [
        format!(
            "So put weights on {cars}{joint} (the row w in the diagram): W = {total} in all. A track passes \
             each weighted car once, so K tracks pass a weight of {room}."
        ),
        format!(
            "A destination can skip only one gap between its own cars. Even if each skips its heaviest \
             (shaded, of weight g), together they must pass {needed}. From {room}\u{a0}≥\u{a0}{needed} \
             follows K\u{a0}≥\u{a0}{}.",
            weighing.bound()
        ),
    ]
}
