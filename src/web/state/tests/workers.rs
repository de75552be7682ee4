//! Answers from the workers, including late and wrong ones.

use super::tab::{Tab, upload};
use super::{after, typed};
use crate::input::FileOptions;
use crate::link::{ExperimentSetup, Link, View};
use crate::model::Car;
use crate::solve::optimal::Proof;
use crate::web::state::{
    Action, JobKind, MarkingAction, SearchAction, State, Status, TimelineMove,
};
use crate::web::worker::client::JobAnswer;
use crate::web::worker::{Failure, Reply};

/// Colouring takes 6 tracks and GREEDY-PC takes 5. The optimum is 4.
const THREE_DIFFER: &str = "train=1,2,3,4,5,6,7,6,2,8,2,7,1,4,5";

/// Returns a copy of `state` that has received these bounds as an answer to `job`.
fn with_bounds(
    state: &State,
    job: u32,
    tracks: Vec<Vec<Car>>,
    lower_bound: usize,
    proof: Proof,
) -> State {
    let mut state = state.clone();
    state.apply(Action::Answer(JobAnswer {
        job,
        reply: Ok(Reply::Bounds {
            tracks,
            lower_bound,
            proof,
        }),
    }));
    state
}

#[test]
fn the_search_on_the_page_is_not_behind_least_waste_before_the_worker_answers() {
    let labels: Vec<_> = (0..10)
        .flat_map(|_| 1..=199)
        .map(|label| label.to_string())
        .collect();
    let mut state = State::new(&crate::scene::theme::LIGHT);
    state.apply(Action::Follow(format!(
        "train={}&algorithm=optimal",
        labels.join(",")
    )));
    assert_eq!(
        (
            state.search.status() == Status::Running,
            state.run().plan.track_count()
        ),
        (true, 180)
    );

    let stopped = after(
        &format!("{THREE_DIFFER}&algorithm=optimal"),
        [SearchAction::Stop.into()],
    );
    assert_eq!(stopped.run().plan.track_count(), 4);
}

#[test]
fn only_a_current_answer_that_checks_out_is_believed() {
    let state = after(THREE_DIFFER, []);
    let best = crate::optimise(state.run().train(), |_| std::ops::ControlFlow::Continue(()));
    let (number, tracks) = (state.jobs.of(JobKind::Search).unwrap().number, || {
        best.plan.tracks().to_vec()
    });
    assert!(
        with_bounds(&state, number, tracks(), 4, best.proof.clone())
            .search
            .optimum()
            .is_proven()
    );
    assert!(
        !with_bounds(&state, number - 1, tracks(), 4, best.proof.clone())
            .search
            .optimum()
            .is_proven()
    );

    let torn = vec![state.run().train().cars().collect()];
    let weak = Proof::Weights(vec![1; 16]);
    for wrong in [
        with_bounds(&state, number, torn, 1, Proof::Subsets),
        with_bounds(&state, number, tracks(), 4, weak),
    ] {
        assert_eq!(wrong.search.status(), Status::Failed(Failure::Wrong));
        assert_eq!(
            wrong.search.optimum().plan,
            *state.run().facts.plan(crate::Method::LeastWaste)
        );
        assert_eq!(wrong.search.optimum().proof, state.search.optimum().proof);
    }
}

#[test]
fn a_late_file_takes_the_steps_made_meanwhile_and_gives_way_to_typing() {
    let open = || Action::Open(upload("Bern Chur Bern"), FileOptions::default());
    for (meanwhile, train, place) in [
        (TimelineMove::Next.into(), "Bern Chur Bern", 1),
        (typed("1,2"), "1,2", 0),
    ] {
        let mut tab = Tab::at("step=9");
        tab.act(open());
        tab.act(meanwhile);
        tab.receive_all();
        assert_eq!(
            (&*tab.state.link.train, tab.state.timeline.place()),
            (train, place)
        );
    }
}

#[test]
fn steps_count_once_though_a_refused_file_and_a_better_plan_both_replay_them() {
    let mut tab = Tab::at(&format!("{THREE_DIFFER}&algorithm=optimal"));
    tab.act(Action::Open(upload("1,,2"), FileOptions::default()));
    tab.act(TimelineMove::Next);
    tab.receive_all();
    assert_eq!(
        (
            tab.state.run().plan.track_count(),
            tab.state.timeline.place()
        ),
        (4, 1)
    );
}

#[test]
fn the_experiment_runs_only_while_its_view_is_open() {
    let open = || Action::Visit(Link::to(View::Experiment(ExperimentSetup::default())));
    let progress = |state: &State| {
        (
            state.experiment.status(),
            state.jobs.of(JobKind::Experiment).is_some(),
        )
    };
    let mut state = after("", [open()]);
    assert_eq!(progress(&state), (Status::Running, true));
    state.apply(Action::Visit(Link::to(View::Solve)));
    assert_eq!(progress(&state), (Status::Stopped, false));
    state.apply(open());
    assert_eq!(progress(&state), (Status::Running, true));
}

#[test]
fn more_hand_ins_start_the_marking_again_and_the_marking_word_does_not() {
    let add = |name| MarkingAction::Add(vec![upload(name)]).into();
    let job = |state: &State| state.jobs.of(JobKind::Marking).cloned();
    let mut state = after("", [add("ada.json")]);
    let first = job(&state).unwrap().number;
    state.apply(MarkingAction::TypeWord("hump".into()).into());
    assert_eq!(job(&state).unwrap().number, first);

    state.apply(add("bob.json"));
    let second = job(&state).unwrap();
    let names: Vec<_> = second.files.iter().map(|file| &*file.name).collect();
    assert_eq!(names, ["ada.json", "bob.json"]);
    assert_ne!(second.number, first);

    state.apply(MarkingAction::RemoveAll.into());
    assert!(job(&state).is_none());
}
