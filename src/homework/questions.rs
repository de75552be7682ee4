//! Draws the questions of a Predict task for one student.
//!
//! The right answer is drawn first, and then a question that has this answer. That way, no answer
//! is a good guess. The order of the calls to `Random` must not change, because hand-ins are marked
//! by drawing the same questions again.

use std::rc::Rc;

use self::DecisionOutcome::{
    Appended, AtWrongEnd, IntoFirst, IntoLater, IntoNew, Prepended, WithVisited,
};
use super::predictions::{Predictions, Query};
use crate::lesson::exercise::Level;
use crate::lesson::predict::triples_to_ask;
use crate::model::random::{Random, random_train};
use crate::model::{Pseudochain, Train, Triple, TripleList};
use crate::solve::Method;
use crate::solve::greedy_pc::add::{self, TripleRefusal};
use crate::solve::greedy_pc::{self, Pool};
use crate::solve::trace::{End, Step};
use crate::story::{MethodState, Moment, Phase, Run, Source, TrainFacts};
use crate::words::{Message, msg};

/// Returns the number of questions in a task of this level.
pub(super) fn count(level: Level) -> usize {
    match level {
        Level::Easy => 4,
        Level::Medium => 7,
        Level::Hard => 9,
    }
}

/// The outcome of one of GREEDY-PC's decisions, and so the right answer to a question about it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum DecisionOutcome {
    Appended,
    Prepended,
    /// The triple is refused. It shares one destination with the pseudochain, as a triple that is
    /// taken does, but not at the right end.
    AtWrongEnd,
    /// The triple is refused. It would attach, but it brings a visited destination.
    WithVisited,
    /// The destination joins the first pseudochain.
    IntoFirst,
    /// The destination joins a later pseudochain.
    IntoLater,
    /// The destination opens a new pseudochain.
    IntoNew,
}

/// The outcomes that a question about a triple is drawn from. Half of them take the triple and half
/// refuse it. Other refusals are left out, because a student could spot them without knowing the
/// rule.
const TRIPLE_OUTCOMES: [DecisionOutcome; 8] = [
    Appended,
    Appended,
    Prepended,
    Prepended,
    AtWrongEnd,
    AtWrongEnd,
    AtWrongEnd,
    WithVisited,
];
/// The outcomes that a question about a single destination is drawn from.
const DESTINATION_OUTCOMES: [DecisionOutcome; 3] = [IntoFirst, IntoLater, IntoNew];

/// The sort of a question, together with the right answer that it must have.
#[derive(Clone, Copy)]
enum WantedAnswer {
    IsSplittable(bool),
    Decision(DecisionOutcome),
}

impl WantedAnswer {
    /// Draws the answer of the question with this number. The three sorts take turns: whether a
    /// triple is splittable, whether a pseudochain takes a triple, and where a destination goes.
    fn draw(number: usize, random: &mut Random) -> Self {
        let outcomes: &[_] = match number % 3 {
            0 => return Self::IsSplittable(random.flip()),
            1 => &TRIPLE_OUTCOMES,
            _ => &DESTINATION_OUTCOMES,
        };
        Self::Decision(random.pick(outcomes).expect("there are outcomes"))
    }
}

/// Returns the indices of the `steps` that may have this outcome. A step that refuses triples is
/// always a candidate for both kinds of refusal, since it does not record its reasons.
fn steps_with(outcome: DecisionOutcome, steps: &[Step]) -> Vec<usize> {
    let may_have_it = |&index: &usize| match (steps[index], steps.get(index + 1)) {
        (Step::AddTriple(_, End::Append), _) => outcome == Appended,
        (Step::AddTriple(_, End::Prepend), _) => outcome == Prepended,
        (Step::RefuseTriples { .. }, _) => matches!(outcome, AtWrongEnd | WithVisited),
        (Step::Join { pseudochain: 0, .. }, _) => outcome == IntoFirst,
        (Step::RefuseDestination { .. }, Some(Step::Join { .. })) => outcome == IntoLater,
        (Step::RefuseDestination { .. }, _) => outcome == IntoNew,
        _ => false,
    };
    (0..steps.len()).filter(may_have_it).collect()
}

/// Draws each question on a train of its own, so that no question gives away another's answer.
/// Every student gets the same number of questions of each sort.
pub(super) fn on_many_trains(level: Level, random: &mut Random) -> Predictions {
    let (cars, destinations) = match level {
        Level::Easy => (12, 6),
        Level::Medium => (14, 7),
        Level::Hard => (18, 9),
    };
    let mut queries = Vec::new();
    let mut prompts = Vec::new();
    for number in 0..count(level) {
        let wanted = WantedAnswer::draw(number, random);
        let (query, prompt) = loop {
            let Some(query) = on_random_train(cars, destinations, wanted, random) else {
                continue;
            };
            let prompt = query.question().0.prompt;
            if !prompts.contains(&prompt) {
                break (query, prompt);
            }
        };
        queries.push(query);
        prompts.push(prompt);
    }
    random.shuffle(&mut queries);
    Predictions::new(queries)
}

/// Draws one train, and returns a question on it that has the `wanted` answer. Returns `None` if
/// the train does not suit.
fn on_random_train(
    cars: usize,
    destinations: usize,
    wanted: WantedAnswer,
    random: &mut Random,
) -> Option<Query> {
    let train = random_train(cars, Some(destinations), random.seed()).ok()?;
    // A random train can have fewer destinations than were asked for. One fewer is accepted.
    if train.destination_count() + 1 < destinations {
        return None;
    }
    match wanted {
        WantedAnswer::IsSplittable(answer) => about_some_triple(train, answer, random),
        WantedAnswer::Decision(outcome) => about_some_step(train, outcome, random),
    }
}

/// Returns a question about a step with this outcome, or `None` if the train does not offer one.
fn about_some_step(train: Train, outcome: DecisionOutcome, random: &mut Random) -> Option<Query> {
    let mut steps = Vec::new();
    greedy_pc::run(&train, Pool::Clique, &mut steps);
    // If GREEDY-PC takes no triple, the question would only be about colouring.
    if !steps.contains(&Step::BeginPass) || steps_with(outcome, &steps).is_empty() {
        return None;
    }
    let facts = Rc::new(TrainFacts::new(train, Pool::Clique));
    about_step(&facts, outcome, random)
}

/// Returns a question about a random step with this outcome, or `None` if there is no such step.
fn about_step(
    facts: &Rc<TrainFacts>,
    outcome: DecisionOutcome,
    random: &mut Random,
) -> Option<Query> {
    let mut run = Run::new(Rc::clone(facts), Source::Method(Method::GreedyPc), None);
    // Each candidate is a step. If the step refuses several triples, the candidate also holds the
    // triple that comes just before the one to ask about.
    let mut candidates = Vec::new();
    for index in steps_with(outcome, &facts.greedy_steps) {
        let step = run.start_of(Phase::Algorithm) + index;
        let Step::RefuseTriples { after, before } = facts.greedy_steps[index] else {
            candidates.push((step, None));
            continue;
        };
        let method_state = MethodState::after(&run, step);
        let list = TripleList {
            train: &facts.train,
            members: &method_state.remaining,
        };
        let mut previous = after;
        let refused = list
            .after(after)
            .take_while(|&triple| Some(triple) != before);
        for triple in refused {
            if refusal_of(triple, method_state.pseudochains.last()?) == Some(outcome) {
                candidates.push((step, Some(previous)));
            }
            previous = triple;
        }
    }
    let (step, previous) = random.pick(&candidates)?;
    if let Some(previous) = previous {
        run = run.with_refusals_after(step, previous);
    }
    Some(Query::shuffled(Rc::new(run), step, random))
}

/// Returns why the `open` pseudochain refuses `triple`. Returns `None` if it takes the triple, or
/// if the reason is too plain to ask about.
fn refusal_of(triple: Triple, open: &Pseudochain) -> Option<DecisionOutcome> {
    let shared = open
        .members()
        .filter(|k| triple.members().contains(k))
        .count();
    match add::triple(open, triple).err()? {
        TripleRefusal::Visited(_) => Some(WithVisited),
        TripleRefusal::Detached => (shared == 1).then_some(AtWrongEnd),
    }
}

/// Returns the question whether a random triple is splittable, with `is_splittable` as its answer.
fn about_some_triple(train: Train, is_splittable: bool, random: &mut Random) -> Option<Query> {
    let clique = train.clique().members;
    // The train must have a splittable triple whichever answer is wanted, because `about_triple`
    // needs one. The picked triple is unused, but removing the call would change every student's
    // questions.
    random.pick(&triples_to_ask(&train, &clique, true))?;
    let triple = random.pick(&triples_to_ask(&train, &clique, is_splittable))?;
    let facts = Rc::new(TrainFacts::new(train, Pool::Clique));
    Some(about_triple(&facts, triple, random))
}

/// Returns the question whether `triple` is splittable. The train must have some splittable triple.
fn about_triple(facts: &Rc<TrainFacts>, triple: Triple, random: &mut Random) -> Query {
    let run =
        Run::new(Rc::clone(facts), Source::Method(Method::GreedyPc), None).with_examples([triple]);
    let step = run
        .moments
        .iter()
        .position(|&moment| moment == Moment::Example(triple))
        .expect("a splittable triple makes an example");
    Query::shuffled(Rc::new(run), step, random)
}

/// Draws all questions on the teacher's own train. The picture of a step shows all earlier steps,
/// so only one question is about a step. The others are about triples that no step shows.
pub(super) fn on_one_train(
    train: Train,
    level: Level,
    random: &mut Random,
) -> Result<Predictions, Message> {
    let run = Run::of_greedy_pc(train);
    let train = run.train();
    let mut outcomes = [&TRIPLE_OUTCOMES[..], &DESTINATION_OUTCOMES].concat();
    random.shuffle(&mut outcomes);
    let on_a_step = outcomes
        .into_iter()
        .find_map(|outcome| about_step(&run.facts, outcome, random));
    let mut queries: Vec<_> = on_a_step.into_iter().collect();

    let wanted = count(level) - queries.len();
    let destinations: Vec<_> = train.destinations().collect();
    let mut blocked = triples_to_ask(train, &destinations, false);
    let mut splittable = triples_to_ask(train, &destinations, true);
    let held = triples_held(&run);
    splittable.retain(|triple| !held.contains(triple));
    // One spare splittable triple is needed, because the question about a step may name one.
    if blocked.len() < wanted || splittable.len() < wanted + 1 {
        return Err(msg!(own_train_few_questions, questions = count(level)));
    }
    if let Some(query) = queries.first() {
        let named = query.question().1.chosen;
        splittable.retain(|triple| named != triple.members());
    }
    random.shuffle(&mut blocked);
    random.shuffle(&mut splittable);
    for (blocked, splittable) in blocked.iter().zip(&splittable).take(wanted) {
        let triple = if random.flip() { splittable } else { blocked };
        queries.push(about_triple(&run.facts, *triple, random));
    }
    random.shuffle(&mut queries);
    Ok(Predictions::new(queries))
}

/// Returns the triples that a pseudochain holds at some step. The picture of that step shows that
/// they are splittable.
fn triples_held(run: &Run) -> Vec<Triple> {
    let mut held = Vec::new();
    for step in run.steps_in(Phase::Algorithm) {
        for pseudochain in MethodState::after(run, step).pseudochains {
            held.extend(pseudochain.triples());
        }
    }
    held
}
