//! Predict the step: playback stops before each of GREEDY-PC's decisions.

use std::rc::Rc;

use yew::prelude::*;

use crate::lesson::predict::{is_decision, question};
use crate::scene::Picture;
use crate::story::Phase;
use crate::web::parts::controls::styled_button;
use crate::web::parts::method_panel::MethodPanel;
use crate::web::parts::narration::narration;
use crate::web::parts::playback_bar::playback_bar;
use crate::web::parts::quiz::Quiz;
use crate::web::parts::stage::Stage;
use crate::web::state::{Action, Move, StoreProps};

#[component]
pub(super) fn Predict(StoreProps { store }: &StoreProps) -> Html {
    // Each step tried, and whether the first try was right.
    let tried = use_state(Vec::<(usize, bool)>::new);
    let (run, next) = (store.run(), store.still.step + 1);
    let (asked, spotlight) = store.awaits_answer().then(|| question(run, next)).flatten().unzip();
    let total = (0..run.start_of(Phase::RollIn)).filter(|&step| is_decision(run, step)).count();
    let score = format!(
        "Score: {} of {} right at the first try. There are {total} questions.",
        tried.iter().filter(|&&(_, is_right)| is_right).count(),
        tried.len()
    );
    let on_first_try = {
        let tried = tried.clone();
        move |is_right| tried.set([&tried[..], &[(next, is_right)]].concat())
    };
    let is_over = store.last_reachable() == run.last_step();
    let between_questions = if is_over {
        "That was the last question."
    } else {
        "Playback stops before each of GREEDY-PC’s decisions."
    };
    let phase = run.phase_at(store.place);
    let pictures =
        if phase > Phase::Algorithm { vec![Picture::Yard] } else { vec![Picture::Intervals, Picture::Graph] };
    // One button serves throughout, so that the keyboard's focus stays on it.
    let (text, action) = match &asked {
        Some(_) if tried.iter().any(|&(step, _)| step == next) => ("Continue", Action::Move(Move::Reveal)),
        Some(_) => ("Skip", Action::Move(Move::Reveal)),
        None if is_over => ("Watch the yard", Action::Play(true)),
        None => ("To the next question", Action::Move(Move::To(usize::MAX))),
    };
    html! {
        <>
            <Stage
                store={store.clone()}
                {pictures}
                {spotlight}
            />
            <div class="side">{ narration(store) }</div>
            <section class="panel card" aria-labelledby="task-title" tabindex="0">
                <h2 id="task-title">{ "Predict the step" }</h2>
                <p class="aside" data-score="">{ score }</p>
                <div aria-live="polite">
                    if let Some(question) = asked {
                        <Quiz key={next} run={Rc::clone(run)} {question} {on_first_try} />
                    } else {
                        <p>
                            { between_questions }
                        </p>
                    }
                </div>
                { styled_button(if text == "Skip" { "" } else { "primary" }, text, store.on(action)) }
                // Any earlier, T would give the answers away.
                if phase >= Phase::Algorithm {
                    <MethodPanel still={Rc::clone(&store.still)} />
                }
            </section>
            { playback_bar(store) }
        </>
    }
}
