//! The dialog that turns the train which is shown into a worksheet, a game or homework.

use yew::prelude::*;

use super::controls::{button_if, sentence};
use crate::homework::Task;
use crate::homework::task::TaskKind;
use crate::lesson::exercise::Exercise;
use crate::lesson::game::Game;
use crate::lesson::worksheet::{SheetQuestion, Worksheet};
use crate::link::{Link, PractiseTask, View};
use crate::model::Train;
use crate::story::MOST_LEGIBLE_NODES;
use crate::web::state::{Action, Store, TaskAction};
use crate::words::{Message, msg, shortened};

/// The dialog shows at most this many characters of a train's text.
const MOST_SHOWN_CHARS: usize = 120;

pub(super) fn content(store: &Store) -> Html {
    let train = store.run().train();
    let text = train.to_plain_text();
    let open = |view| store.on(Action::Visit(Link::to(view).with_train(&text)));
    let game = |task| open(View::Practise(task, Exercise::default()));
    let sheet = open(View::Worksheet(SheetQuestion::ALL.into()));
    let unplayable = Game::in_one_pass(train).err();
    let too_many_to_build = (train.destination_count() > MOST_LEGIBLE_NODES)
        .then(|| msg!(exercise_too_many_to_build, limit = MOST_LEGIBLE_NODES));
    html! {
        <div class="exercises">
            <p><code>{ shortened(&text, MOST_SHOWN_CHARS) }</code></p>
            <h3>{ msg!(exercise_on_paper) }</h3>
            { choice(msg!(task_worksheet), Worksheet::refusal_of(train), sheet) }
            <h3>{ msg!(exercise_as_game) }</h3>
            { choice(msg!(task_yardmaster), unplayable, game(PractiseTask::Yardmaster)) }
            { choice(msg!(task_predict), None, game(PractiseTask::Predict)) }
            { choice(msg!(task_by_hand), too_many_to_build, game(PractiseTask::GreedyPc)) }
            <h3>{ msg!(exercise_as_homework) }</h3>
            { for TaskKind::ALL.map(|kind| homework_choice(store, kind, train)) }
        </div>
    }
}

/// Draws a button, or a greyed one with the sentence that says why the train does not suit.
fn choice(title: Message, refusal: Option<Message>, onclick: Callback<MouseEvent>) -> Html {
    let onclick = refusal.is_none().then_some(onclick);
    with_remark(
        button_if(title, onclick),
        refusal.map(|refusal| refusal.to_string()),
    )
}

fn with_remark(button: Html, remark: Option<String>) -> Html {
    html! { <div class="choice">{ button }<span class="aside">{ remark }</span></div> }
}

/// Draws the button that puts `train` into the teacher's form, as a task of this `kind`.
fn homework_choice(store: &Store, kind: TaskKind, train: &Train) -> Html {
    let mut form = store.tasks.homework_form().clone();
    let (choice, _) = &mut form.tasks[kind as usize];
    if let Err(cause) = Task::new(kind, choice.level).check_train(train) {
        return with_remark(button_if(kind.title(), None), Some(sentence(cause)));
    }
    let replaced = std::mem::replace(&mut choice.train, train.to_plain_text());
    let remark = (!replaced.trim().is_empty() && replaced != choice.train).then(|| {
        msg!(
            exercise_replaces,
            train = shortened(&replaced, MOST_SHOWN_CHARS)
        )
        .to_string()
    });
    let store = store.clone();
    let fill_in = Callback::from(move |_| {
        store.send(TaskAction::FillIn(form.clone()));
        store.send(Action::Visit(Link::to(View::SetHomework)));
    });
    with_remark(button_if(kind.title(), Some(fill_in)), remark)
}
