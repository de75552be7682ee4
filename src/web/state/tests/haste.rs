//! A user who never waits ends where a patient one does, however late the workers are.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use super::super::action::LONG_TEXT_BYTES;
use super::super::{
    Action, FieldAction, JobKind, PlaybackAction, State, TaskAction, TimelineMove, YardAction,
};
use super::tab::{Tab, UNANSWERED_FILE, upload};
use crate::input::{FileOptions, ReadOptions};
use crate::link::{Link, ProofTopic};
use crate::model::{Destination, Track};
use crate::small_yard::Order;
use crate::solve::Method;

/// The search improves on GREEDY-PC for the first two trains, but it never answers for the second.
const TEXTS: [&str; 6] = [
    "1,2,3,4,5,6,7,6,2,8,2,7,1,4,5",
    "a b c d e f g f b h b g a d e e",
    "Zürich Bern Chur Zürich Bern",
    "Nr;Ziel\n1;X\n2;Y\n3;Z\n4;X\n5;Y",
    "Q,Q",
    "9,,9",
];
const FRAGMENTS: [&str; 6] = [
    "train=1,2,3,4,5,6,7,6,2,8,2,7,1,4,5&algorithm=optimal",
    "step=4",
    "view=learn&chapter=8",
    "view=practise",
    "view=practise&task=predict",
    "view=practise&task=small-yard",
];

#[derive(Clone, Debug)]
enum UserInput {
    Type(&'static str),
    PasteLong(&'static str),
    Open(&'static str),
    Visit(&'static str),
    Reverse,
    Method(Method),
    Yard(YardAction),
    Playback(PlaybackAction),
    Task(TaskAction),
}

#[derive(Clone, Debug)]
enum PageEvent {
    User(UserInput),
    /// Some worker's next answer arrives.
    Answer(usize),
    /// The page is drawn, and its effects run.
    Frame,
}

fn input() -> impl Strategy<Value = UserInput> {
    let moves = [
        TimelineMove::Next,
        TimelineMove::Previous,
        TimelineMove::NextPhase,
        TimelineMove::PreviousPhase,
        TimelineMove::Tick,
        TimelineMove::To(usize::MAX),
    ];
    let others = [
        PlaybackAction::Play(true),
        PlaybackAction::WatchItSort,
        PlaybackAction::Ask(Some(ProofTopic::Tracks)),
        PlaybackAction::Ask(None),
    ];
    let playback = [&moves.map(PlaybackAction::Move)[..], &others].concat();
    let yards = vec![
        YardAction::Tracks(Some(2)),
        YardAction::Tracks(None),
        YardAction::Order(Some(Order::Ascending)),
        YardAction::MoveStation {
            station: Destination::at(1),
            place: 0,
        },
    ];
    let points = (0..3).map(|index| TaskAction::PointAt(Track::at(index)));
    let actions = points.chain([
        TaskAction::Undo,
        TaskAction::StartAgain,
        TaskAction::PickAnswer {
            question: 4,
            place: 0,
        },
    ]);
    prop_oneof![
        2 => select(&TEXTS[..]).prop_map(UserInput::Type),
        1 => select(&TEXTS[..]).prop_map(UserInput::PasteLong),
        2 => select([&TEXTS[..], &["", UNANSWERED_FILE]].concat()).prop_map(UserInput::Open),
        1 => select(&FRAGMENTS[..]).prop_map(UserInput::Visit),
        1 => Just(UserInput::Reverse),
        1 => select(vec![Method::Optimal, Method::Colouring]).prop_map(UserInput::Method),
        1 => select(yards).prop_map(UserInput::Yard),
        8 => select(playback).prop_map(UserInput::Playback),
        3 => select(actions.collect::<Vec<_>>()).prop_map(UserInput::Task),
    ]
}

fn event() -> impl Strategy<Value = PageEvent> {
    prop_oneof![
        8 => input().prop_map(PageEvent::User),
        1 => (0..8_usize).prop_map(PageEvent::Answer),
        1 => Just(PageEvent::Frame),
    ]
}

impl UserInput {
    /// Returns whether the page offers this input. Reverse and the list of stations belong to one
    /// train, so they are not offered while another train is on its way.
    fn is_offered(&self, state: &State) -> bool {
        let is_settled = !state.is_reading() && state.field.pending_file().is_none();
        match self {
            Self::Reverse => is_settled,
            Self::Yard(YardAction::MoveStation { .. }) => {
                is_settled && state.link.yard.order.is_some()
            }
            _ => true,
        }
    }

    fn brings_train(&self) -> bool {
        matches!(
            self,
            Self::Type(_) | Self::PasteLong(_) | Self::Open(_) | Self::Visit(_)
        )
    }

    fn action(&self, state: &State) -> Action {
        let options = state.field.options();
        match self.clone() {
            Self::Type(text) => Action::Field(FieldAction::Type(text.into())),
            Self::PasteLong(text) => {
                let padding = " ".repeat(LONG_TEXT_BYTES + 10 * text.len());
                FieldAction::Type(format!("{text}{padding}").into()).into()
            }
            Self::Open(content) => Action::Open(upload(content), FileOptions::default()),
            Self::Visit(fragment) => Action::Visit(Link::parse(fragment).unwrap()),
            Self::Reverse => FieldAction::Reread(ReadOptions {
                reverse: !options.reverse,
                ..options.clone()
            })
            .into(),
            Self::Method(method) => Action::ChooseMethod(method, None),
            Self::Yard(change) => Action::Yard(change),
            Self::Playback(action) => action.into(),
            Self::Task(action) => action.into(),
        }
    }
}

fn settle(tab: &mut Tab) {
    tab.act(Action::Resume);
    tab.receive_all();
    tab.save();
}

/// Plays `events` without waiting. Returns the inputs that were made, each with whether it opened a
/// file that a newer train overtook.
fn hurry(tab: &mut Tab, events: Vec<PageEvent>) -> Vec<(UserInput, bool)> {
    let (mut made, mut awaited_file) = (Vec::<(UserInput, bool)>::new(), None::<(usize, u32)>);
    for event in events {
        match event {
            PageEvent::User(input) if input.is_offered(&tab.state) => {
                if let Some((index, _)) = awaited_file.take_if(|_| input.brings_train()) {
                    made[index].1 = true;
                }
                tab.act(input.action(&tab.state));
                if let UserInput::Open(_) = input {
                    awaited_file = Some((
                        made.len(),
                        tab.state.jobs.of(JobKind::Opening).unwrap().number,
                    ));
                }
                made.push((input, false));
            }
            PageEvent::Answer(index) if !tab.in_flight.is_empty() => {
                let index = index % tab.in_flight.len();
                let job = tab.in_flight[index].front().map(|answer| answer.job);
                awaited_file.take_if(|(_, file_job)| job == Some(*file_job));
                tab.receive(index);
            }
            PageEvent::Frame => {
                tab.act(Action::Resume);
                tab.save();
            }
            PageEvent::User(_) | PageEvent::Answer(_) => {}
        }
    }
    settle(tab);
    made
}

fn outcome(tab: &Tab) -> impl PartialEq + std::fmt::Debug + use<> {
    let state = &tab.state;
    let short = |text: &str| text.trim().to_owned();
    (
        Link {
            train: short(&state.link.train).into(),
            ..state.link.clone()
        },
        (
            state.timeline.place(),
            state.timeline.step_state().caption.clone(),
            state.run().plan.clone(),
        ),
        (
            short(state.field.text()),
            state.field.options().clone(),
            state.field.error().is_some(),
        ),
        state
            .tasks
            .current()
            .map(|task| (task.attempt().choices(), task.score().clone())),
        tab.storage.clone(),
    )
}

proptest! {
    #![proptest_config(Config {
        cases: 2000,
        rng_seed: RngSeed::Fixed(2018),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn haste_changes_nothing(
        start in select(&FRAGMENTS[..]),
        events in prop::collection::vec(event(), 1..16),
    ) {
        let mut hasty = Tab::at(start);
        let made = hurry(&mut hasty, events);

        let mut patient = Tab::at(start);
        settle(&mut patient);
        for (input, is_overtaken) in made {
            patient.act(input.action(&patient.state));
            if is_overtaken {
                // The hasty user never saw this file, and went on from the train before it.
                patient.in_flight.pop();
            }
            settle(&mut patient);
        }
        prop_assert_eq!(outcome(&hasty), outcome(&patient));
    }
}
