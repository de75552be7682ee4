//! The scripts about the paper's method: pseudochains, GREEDY-PC, its losses and its fine points.

use std::rc::Rc;

use crate::lesson::script::Script;
use crate::model::{Destination, Train, Triple, TripleList};
use crate::scene::Form;
use crate::scene::Picture::{Graph, Intervals, Yard};
use crate::solve::Method;
use crate::solve::optimal::Optimum;
use crate::solve::trace::Step;
use crate::story::{Arcs, Moment, Phase, Run, Source, Spotlight, Verdict, triples};
use crate::words::{Message, msg};

fn other_run(run: &Run, method: Method, optimum: &Optimum) -> Rc<Run> {
    Rc::new(Run::new(Rc::clone(&run.study), Source::Method(method), Some(optimum.plan.clone())))
}

fn method_steps(run: &Run) -> impl Iterator<Item = (usize, Step)> {
    let step =
        |index: usize| if let Moment::Method(step) = run.moments[index] { Some((index, step)) } else { None };
    run.steps_in(Phase::Algorithm).filter_map(step)
}

pub(super) fn pseudochains(run: &Rc<Run>, _: &Optimum) -> Script {
    let (train, rows) = (run.train(), &run.partition.pseudochains);
    let row = rows.iter().rev().max_by_key(|row| row.splits.len()).expect("a train has a destination");
    let mut script = Script::new(run, msg!(section_pseudochain), &[Graph, Intervals]);
    let whole = Spotlight::on(row.members().collect::<Vec<_>>());
    script.at_plan(run).in_rows(true).in_form(Form::ByTrack);
    script.say(msg!(beat_pseudochain, written = triples::written_pseudochain(train, row)), whole.clone());
    if let Some(chain) = row.chains.iter().rev().max_by_key(|chain| chain.len()) {
        let follows = chain.windows(2).map(|pair| (pair[0], pair[1])).collect();
        let caption =
            msg!(beat_chain, chain = triples::written_chain(train, chain), track = run.tracks_of(chain[0]).0);
        script.say(caption, Spotlight { follows, ..Spotlight::on(chain.clone()) });
    }
    for &b in row.splits.iter().take(2) {
        let (late, early) = run.tracks_of(b);
        script.say(msg!(beat_split_between, b = train.name(b), late, early), Spotlight::default());
    }
    script.in_rows(false).say(msg!(beat_path), whole);
    let count = msg!(beat_count_chains, rows = rows.len(), tracks = run.plan.track_count());
    script.in_rows(true).say(count, Spotlight::default());
    script.section(Phase::RollIn.title()).showing(&[Yard, Graph]).at(run.start_of(Phase::PullOut) - 1);
    script.say(msg!(beat_chains_are_tracks), Spotlight::default());
    script
}

pub(super) fn greedy_pc(run: &Rc<Run>, _: &Optimum) -> Script {
    let mut script = Script::new(run, msg!(section_triples), &[Graph, Intervals]);
    // Each rule is given once, where it first applies.
    let mut given: Vec<Message> = Vec::new();
    for (index, step) in method_steps(run) {
        let rule = match step {
            Step::Begin => Some(msg!(rule_begin)),
            Step::AddTriple(..) if given.contains(&msg!(rule_refuse)) => Some(msg!(rule_attach)),
            Step::RefuseTriples { .. } => Some(msg!(rule_refuse)),
            Step::EndPasses => {
                script.section(msg!(section_the_rest));
                None
            }
            Step::RefuseDestination { .. } | Step::Join { .. } => Some(msg!(rule_first_fit)),
            _ => None,
        };
        let rule = rule.filter(|rule| !given.contains(rule));
        given.extend(rule.clone());
        script.replay(index, rule);
    }
    script
}

pub(super) fn greedy_loses(run: &Rc<Run>, optimum: &Optimum) -> Script {
    let mut script = Script::new(run, msg!(method_greedy_pc), &[Intervals, Graph]);
    for (index, step) in method_steps(run) {
        match step {
            Step::AddTriple(..) => {
                script.replay(index, script.beats.is_empty().then_some(msg!(beat_tempting)));
            }
            Step::RefuseDestination { .. } | Step::Join { .. } | Step::Open(_) => script.replay(index, None),
            _ => {}
        }
    }
    let (greedy, colouring) = (run.plan.track_count(), other_run(run, Method::Colouring, optimum));
    script
        .showing(&[Intervals])
        .at_plan(run)
        .say(msg!(beat_greedy_result, tracks = greedy), Spotlight::default());
    let tracks = colouring.plan.track_count();
    let verdict = match tracks.cmp(&greedy) {
        std::cmp::Ordering::Less => msg!(beat_colouring_wins, tracks),
        std::cmp::Ordering::Equal => msg!(beat_colouring_ties, tracks),
        std::cmp::Ordering::Greater => msg!(beat_colouring_loses, tracks),
    };
    script.section(msg!(method_colouring)).at_plan(&colouring).say(verdict, Spotlight::default());
    script
}

/// Among the first destinations, a triple with two blue arcs that is not splittable.
fn misleading(train: &Train, among: &[Destination]) -> Option<Triple> {
    let triples = among
        .iter()
        .rev()
        .flat_map(|&a| among.iter().flat_map(move |&b| among.iter().map(move |&c| Triple { a, b, c })));
    triples.into_iter().find(|&triple| triples::misleads(train, triple))
}

pub(super) fn fine_points(run: &Rc<Run>, optimum: &Optimum) -> Script {
    let train = run.train();
    let members: Vec<_> = train.destinations().take(26).collect();
    let mut script = Script::new(run, msg!(section_blue_arcs), &[Graph, Intervals]);
    script.at(run.start_of(Phase::Arcs));
    if let Some(triple) = misleading(train, &members) {
        let [a, b, c] = triple.members().map(|k| train.name(k));
        let follows = vec![(triple.a, triple.b), (triple.b, triple.c)];
        script.showing(&[Graph]).say(
            msg!(beat_two_blue_arcs, a, b, c),
            Spotlight { follows: follows.clone(), ..Spotlight::default() },
        );
        script.showing(&[Graph, Intervals]);
        for (from, to) in follows {
            let has_arc = |t: &Triple| [(t.a, t.b), (t.b, t.c)].contains(&(from, to));
            if let Some(source) = (TripleList { train, members: &members }).iter().find(has_arc) {
                let caption = msg!(
                    beat_arc_source,
                    from = train.name(from),
                    to = train.name(to),
                    triple = triples::written(train, source)
                );
                script.say(caption, Spotlight::on_triple(source, Verdict::ByTheRule).with_arcs(Arcs::Black));
            }
        }
        let caption = triples::verdict(train, triple).then(msg!(beat_test_the_triple));
        script
            .showing(&[Intervals, Graph])
            .say(caption, Spotlight::on_triple(triple, Verdict::AgainstTheGraph));
    } else {
        script.say(msg!(beat_no_misleading_arcs), Spotlight::default().with_arcs(Arcs::Blue));
    }

    let best = other_run(run, Method::Optimal, optimum);
    let rows = best.partition.pseudochains.iter();
    let mut meetings = rows
        .flat_map(|row| row.splits.windows(2).zip(&row.chains[1..]).filter(|(_, chain)| chain.is_empty()));
    script.section(msg!(section_empty_chain)).showing(&[Intervals, Graph]).at_plan(&best);
    if let Some((&[ending, starting], _)) = meetings.next() {
        let caption = msg!(
            beat_empty_chain,
            track = best.tracks_of(ending).1,
            one = train.name(ending),
            other = train.name(starting)
        );
        script.say(caption, Spotlight::default());
    } else {
        script.say(msg!(beat_no_empty_chain), Spotlight::default());
    }
    script
}
