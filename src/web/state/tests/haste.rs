//! A user who never waits ends where a patient one does, however late the workers are.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use super::super::{Action, Deed, JobKind, Move, PlaybackAction, State, YardChange};
use super::tab::{Tab, upload};
use crate::input::{FileOptions, ReadOptions};
use crate::link::{Link, Why};
use crate::model::{Destination, Track};
use crate::small_yard::Order;
use crate::solve::Method;

/// The search finds a better plan for the first two, but is never heard from on the second.
const TEXTS: [&str; 6] = [
    "1,2,3,4,5,6,7,6,2,8,2,7,1,4,5",
    "a b c d e f g f b h b g a d e e",
    "Zürich Bern Chur Zürich Bern",
    "Nr;Ziel\n1;X\n2;Y\n3;Z\n4;X\n5;Y",
    "Q,Q",
    "9,,9",
];
const PLACES: [&str; 6] = [
    "train=1,2,3,4,5,6,7,6,2,8,2,7,1,4,5&algorithm=optimal",
    "step=4",
    "view=learn&chapter=8",
    "view=practise",
    "view=practise&task=predict",
    "view=practise&task=small-yard",
];

#[derive(Clone, Debug)]
enum Gesture {
    Type(&'static str),
    PasteLong(&'static str),
    Open(&'static str),
    Visit(&'static str),
    Reverse,
    Method(Method),
    Yard(YardChange),
    PlaybackAction(PlaybackAction),
    Work(Deed),
}

#[derive(Clone, Debug)]
enum Event {
    User(Gesture),
    /// Some worker's next answer arrives.
    Answer(usize),
    /// The page is drawn, and its effects run.
    Frame,
}

fn gesture() -> impl Strategy<Value = Gesture> {
    let moves = [
        Move::Next,
        Move::Previous,
        Move::NextPhase,
        Move::PreviousPhase,
        Move::Tick,
        Move::To(usize::MAX),
    ];
    let others = [
        PlaybackAction::Play(true),
        PlaybackAction::WatchItSort,
        PlaybackAction::Ask(Some(Why::Tracks)),
        PlaybackAction::Ask(None),
    ];
    let yards = vec![
        YardChange::Tracks(Some(2)),
        YardChange::Tracks(None),
        YardChange::Order(Some(Order::Ascending)),
        YardChange::MoveStation {
            station: Destination::at(1),
            place: 0,
        },
    ];
    let points = (0..3).map(|index| Deed::Point(Track::at(index)));
    let deeds = points.chain([
        Deed::Undo,
        Deed::StartAgain,
        Deed::Pick {
            question: 4,
            place: 0,
        },
    ]);
    prop_oneof![
        2 => select(&TEXTS[..]).prop_map(Gesture::Type),
        1 => select(&TEXTS[..]).prop_map(Gesture::PasteLong),
        2 => select([&TEXTS[..], &["", "lost"]].concat()).prop_map(Gesture::Open),
        1 => select(&PLACES[..]).prop_map(Gesture::Visit),
        1 => Just(Gesture::Reverse),
        1 => select(vec![Method::Optimal, Method::Colouring]).prop_map(Gesture::Method),
        1 => select(yards).prop_map(Gesture::Yard),
        8 => select([&moves.map(PlaybackAction::Move)[..], &others].concat()).prop_map(Gesture::PlaybackAction),
        3 => select(deeds.collect::<Vec<_>>()).prop_map(Gesture::Work),
    ]
}

fn event() -> impl Strategy<Value = Event> {
    prop_oneof![
        8 => gesture().prop_map(Event::User),
        1 => (0..8_usize).prop_map(Event::Answer),
        1 => Just(Event::Frame),
    ]
}

impl Gesture {
    /// Reverse and the stations belong to one train, and are not there while another is on its way.
    fn is_offered(&self, state: &State) -> bool {
        let is_settled = !state.is_reading() && state.opening.is_none();
        match self {
            Self::Reverse => is_settled,
            Self::Yard(YardChange::MoveStation { .. }) => {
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
        let options = &state.draft.options;
        match self.clone() {
            Self::Type(text) => Action::Type(text.into()),
            Self::PasteLong(text) => {
                Action::Type(format!("{text}{}", " ".repeat(30_000 + 10 * text.len())).into())
            }
            Self::Open(content) => Action::Open(upload(content), FileOptions::default()),
            Self::Visit(fragment) => Action::Visit(Link::parse(fragment).unwrap()),
            Self::Reverse => Action::Reread(ReadOptions {
                reverse: !options.reverse,
                ..options.clone()
            }),
            Self::Method(method) => Action::ChooseMethod(method, None),
            Self::Yard(change) => Action::ChangeYard(change),
            Self::PlaybackAction(steer) => steer.into(),
            Self::Work(deed) => deed.into(),
        }
    }
}

fn settle(tab: &mut Tab) {
    tab.act(Action::Resume);
    tab.hear_all();
    tab.save();
}

/// Gives the gestures that were made, each with whether it opened a file that a newer train overtook.
fn hurry(tab: &mut Tab, events: Vec<Event>) -> Vec<(Gesture, bool)> {
    let (mut made, mut awaited_file) = (Vec::<(Gesture, bool)>::new(), None::<(usize, u32)>);
    for event in events {
        match event {
            Event::User(gesture) if gesture.is_offered(&tab.state) => {
                if let Some((index, _)) = awaited_file.take_if(|_| gesture.brings_train()) {
                    made[index].1 = true;
                }
                tab.act(gesture.action(&tab.state));
                if let Gesture::Open(_) = gesture {
                    awaited_file = Some((
                        made.len(),
                        tab.state.jobs.of(JobKind::Opening).unwrap().number,
                    ));
                }
                made.push((gesture, false));
            }
            Event::Answer(index) if !tab.in_flight.is_empty() => {
                let index = index % tab.in_flight.len();
                let job = tab.in_flight[index].front().map(|answer| answer.job);
                awaited_file.take_if(|(_, file_job)| job == Some(*file_job));
                tab.hear(index);
            }
            Event::Frame => {
                tab.act(Action::Resume);
                tab.save();
            }
            Event::User(_) | Event::Answer(_) => {}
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
            state.place,
            state.step_state.caption.clone(),
            state.run().plan.clone(),
        ),
        (
            short(&state.draft.text),
            state.draft.options.clone(),
            state.draft.error.is_some(),
        ),
        state
            .desk
            .task()
            .map(|task| (task.attempt.choices(), task.score.clone())),
        tab.storage.clone(),
    )
}

proptest! {
    #![proptest_config(Config { cases: 2000, rng_seed: RngSeed::Fixed(2018), failure_persistence: None, ..Config::default() })]

    #[test]
    fn haste_changes_nothing(start in select(&PLACES[..]), events in prop::collection::vec(event(), 1..16)) {
        let mut hasty = Tab::at(start);
        let made = hurry(&mut hasty, events);

        let mut patient = Tab::at(start);
        settle(&mut patient);
        for (gesture, is_overtaken) in made {
            patient.act(gesture.action(&patient.state));
            if is_overtaken {
                // The hasty user never saw this file, and went on from the train before it.
                patient.in_flight.pop();
            }
            settle(&mut patient);
        }
        prop_assert_eq!(outcome(&hasty), outcome(&patient));
    }
}
