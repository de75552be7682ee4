//! The guide to Dörpinghaus and Schrader's paper: a sentence and a live picture for each of its
//! numbered parts, and its terms beside ours.

use super::examples::{EXAMPLE_VI_1, PRINTED_PARTITION};
use crate::words::{Message, msg};

/// One of the paper's sections, with its numbered parts.
pub(crate) struct GuideSection {
    pub title: Message,
    pub entries: Vec<GuideEntry>,
}

pub(crate) struct GuideEntry {
    /// What the paper calls this part, such as "Lemma VI.2".
    pub name: Message,
    pub sentence: Message,
    /// The fragment of the link to the picture.
    pub fragment: String,
    pub departure: Option<Departure>,
}

/// A place where the page does not take the paper literally, with a sentence that says how.
pub(crate) enum Departure {
    /// The paper leaves something open, and we have chosen.
    Interpreted(Message),
    /// The paper has a mistake.
    Corrected(Message),
}

/// Each of the paper's symbols, with its term and its meaning in the lesson's words.
pub(crate) static SYMBOLS: [(&str, Message); 10] = [
    ("σ", msg!(symbol_train)),
    ("S", msg!(symbol_instance)),
    ("K(σ)", msg!(symbol_optimum)),
    ("G(S)", msg!(symbol_interval_graph)),
    ("D(S)", msg!(symbol_comparability_graph)),
    ("D*(S)", msg!(symbol_extended_graph)),
    ("𝒮", msg!(symbol_stable_set)),
    ("ℓ(P)", msg!(symbol_length)),
    ("minPC", msg!(symbol_min_pc)),
    ("TMP", msg!(symbol_problem)),
];

const EXAMPLE_II_2: &str = "1,2,1,3,4,4,2";
/// The step of Example VI.1 at which the graph is complete.
const WHOLE_GRAPH_STEP: usize = 6;
/// The step at which the paper's partition of Example VI.1 is complete.
const WHOLE_PARTITION_STEP: usize = 23;
/// The step at which all cars of that example stand on their tracks.
const FULL_TRACKS_STEP: usize = WHOLE_PARTITION_STEP + 50;

fn entry(name: Message, sentence: Message, fragment: impl Into<String>) -> GuideEntry {
    GuideEntry {
        name,
        sentence,
        fragment: fragment.into(),
        departure: None,
    }
}

impl GuideEntry {
    fn interpreted(self, how: Message) -> Self {
        Self {
            departure: Some(Departure::Interpreted(how)),
            ..self
        }
    }

    fn corrected(self, how: Message) -> Self {
        Self {
            departure: Some(Departure::Corrected(how)),
            ..self
        }
    }
}

fn name(kind: &str, number: &str) -> Message {
    msg!(guide_name, kind, number)
}

fn beat(chapter: &str, beat: usize) -> String {
    format!("view=learn&chapter={chapter}&beat={beat}")
}

fn printed_partition(step: usize) -> String {
    format!("train={EXAMPLE_VI_1}&partition={PRINTED_PARTITION}&step={step}")
}

pub(crate) fn sections() -> [GuideSection; 5] {
    let section = |title, entries| GuideSection { title, entries };
    [
        section(msg!(guide_problem), problem()),
        section(msg!(guide_pseudochains), pseudochains()),
        section(msg!(guide_equivalence), equivalence()),
        section(msg!(guide_heuristic), heuristic()),
        section(msg!(guide_beyond), beyond()),
    ]
}

fn problem() -> Vec<GuideEntry> {
    let laps = format!("train={EXAMPLE_II_2}&algorithm=colouring&step=11&laps=1");
    vec![
        entry(
            name("example", "II.1"),
            msg!(guide_example_2_1),
            "train=1,2,1,3,2&step=0",
        )
        .interpreted(msg!(guide_stacks)),
        entry(
            name("example", "II.2"),
            msg!(guide_example_2_2),
            format!("train={EXAMPLE_II_2}&algorithm=colouring&step=99"),
        ),
        entry(name("figure", "1"), msg!(guide_figure_1), laps),
        entry(
            name("definition", "III.1"),
            msg!(guide_definition_3_1),
            beat("arcs", 2),
        ),
        entry(
            name("definition", "III.2"),
            msg!(guide_definition_3_2),
            beat("intervals", 10),
        ),
    ]
}

fn pseudochains() -> Vec<GuideEntry> {
    vec![
        entry(
            name("definition", "IV.1"),
            msg!(guide_definition_4_1),
            beat("pseudochains", 2),
        )
        .corrected(msg!(guide_triples_not_arcs)),
        entry(
            name("figure", "2"),
            msg!(guide_figure_2),
            beat("pseudochains", 0),
        ),
        entry(
            name("definition", "IV.2"),
            msg!(guide_definition_4_2),
            beat("pseudochains", 4),
        ),
        entry(
            name("lemma", "IV.3"),
            msg!(guide_lemma_4_3),
            "train=A,B,B,C,A&step=5&ask=2,1,3",
        )
        .interpreted(msg!(guide_centres)),
        entry(
            name("theorem", "V.1"),
            msg!(guide_theorem_5_1),
            beat("splitting", 2),
        )
        .corrected(msg!(guide_proof_slip)),
    ]
}

fn equivalence() -> Vec<GuideEntry> {
    vec![
        entry(
            name("example", "VI.1"),
            msg!(guide_example_6_1),
            format!("train={EXAMPLE_VI_1}&step={WHOLE_GRAPH_STEP}"),
        ),
        entry(
            name("figure", "3"),
            msg!(guide_figure_3),
            printed_partition(WHOLE_PARTITION_STEP),
        ),
        entry(
            name("lemma", "VI.2"),
            msg!(guide_lemma_6_2),
            beat("pseudochains", 5),
        )
        .corrected(msg!(guide_needs_triples)),
        entry(
            name("lemma", "VI.3"),
            msg!(guide_lemma_6_3),
            beat("fine-points", 4),
        )
        .corrected(msg!(guide_empty_chains)),
        entry(
            name("example", "VI.4"),
            msg!(guide_example_6_4),
            printed_partition(FULL_TRACKS_STEP),
        )
        .corrected(msg!(guide_car_51)),
        entry(
            name("theorem", "VI.5"),
            msg!(guide_theorem_6_5),
            "train=1,2,3,1,4,2,1&partition={3},2,{4};{1}&step=11",
        )
        .corrected(msg!(guide_both_details)),
    ]
}

fn heuristic() -> Vec<GuideEntry> {
    vec![
        entry(
            name("algorithm", "1"),
            msg!(guide_algorithm_1),
            beat("greedy-pc", 0),
        )
        .interpreted(msg!(guide_open_choices)),
        entry(
            name("figure", "4"),
            msg!(guide_figure_4),
            "view=experiment&cars=100",
        )
        .interpreted(msg!(guide_own_bounds)),
        entry(
            name("figure", "5"),
            msg!(guide_figure_5),
            "view=experiment&cars=300",
        )
        .interpreted(msg!(guide_own_trains)),
    ]
}

fn beyond() -> Vec<GuideEntry> {
    vec![
        entry(
            msg!(guide_abstract),
            msg!(guide_np_complete),
            beat("hardness", 35),
        ),
        entry(
            msg!(guide_first_question),
            msg!(guide_better_heuristics),
            beat("least-waste", 0),
        ),
        entry(
            msg!(guide_last_question),
            msg!(guide_easy_trains),
            beat("worst-case", 15),
        ),
    ]
}
