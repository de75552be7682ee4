//! The dialog "Find a train": a condition, the search's progress, and what it has found.

use std::rc::Rc;

use yew::prelude::*;

use super::controls::{
    button, button_if, sentence, static_picture, styled_button, submit_button, text_field, toggle,
};
use super::formula::{error_line, formula_field, names};
use super::prose::prose;
use crate::find::{Condition, ConditionName};
use crate::scene::theme::Theme;
use crate::scene::{Canvas, Picture, Scene, Switches};
use crate::solve::experiment::Trial;
use crate::story::{Run, StepState};
use crate::web::browser;
use crate::web::language::use_words;
use crate::web::state::{Action, Dialog, FindAction, FindForm, Status, Store, WISHES};
use crate::web::worker::finding::FindReport;
use crate::words::{Argument, Message, msg, shortened};

/// A longer train is not drawn in the dialog, because its picture would be too small to read.
const MOST_DRAWN_CARS: usize = 60;
/// The dialog shows at most this many characters of a train's text.
const MOST_SHOWN_CHARS: usize = 400;

pub(super) fn content(store: &Store) -> Html {
    let (form, rule) = (store.find.form(), store.link.parsed_rule());
    let wish = |(title, condition): &(Message, &'static str)| {
        let choose = fill_in(store, |form, _| form.condition = (*condition).into());
        toggle(title.clone(), form.condition == *condition, choose)
    };
    let field = |label: Message, text: &str, apply: fn(&mut FindForm, String)| {
        text_field(label, text, &fill_in(store, apply))
    };
    let set_condition = fill_in(store, |form, text| form.condition = text);
    let error = form.condition.parse::<Condition>().err();
    let refusal = form.request(rule.as_ref()).err();
    let lacks_rule = refusal == Some(msg!(find_no_rule));
    html! {
        <form class="find">
            <div class="row" role="group" aria-label={msg!(find_wishes)}>
                { for WISHES.iter().map(wish) }
            </div>
            { formula_field(msg!(find_condition), &form.condition, &set_condition, error.as_ref()) }
            <details open={browser::is_wide()}>
                <summary>{ msg!(find_names) }</summary>
                { names::<ConditionName>() }
            </details>
            <div class="row sizes">
                { field(msg!(find_fewest), &form.fewest_cars, |form, text| form.fewest_cars = text) }
                { field(msg!(find_most), &form.most_cars, |form, text| form.most_cars = text) }
                { field(msg!(find_most_destinations), &form.most_destinations, |form, text| {
                    form.most_destinations = text;
                }) }
                { field(msg!(random_seed), &form.seed, |form, text| form.seed = text) }
            </div>
            <p aria-live="polite" class="wrong">
                if let Some(error) = &error {
                    { error_line(error) }
                } else if lacks_rule {
                    { msg!(find_write_rule_first) }
                } else {
                    { refusal.clone().map(sentence) }
                }
            </p>
            { buttons(store, refusal.is_none()) }
            { outcome(store) }
            { earlier_trains(store) }
        </form>
    }
}

fn fill_in<E: 'static>(store: &Store, change: impl Fn(&mut FindForm, E) + 'static) -> Callback<E> {
    let form = store.find.form().clone();
    store.with(move |event| {
        let mut form = form.clone();
        change(&mut form, event);
        FindAction::FillIn(form)
    })
}

fn buttons(store: &Store, is_valid: bool) -> Html {
    let is_running = store.find.status() == Status::Running;
    let find = {
        let store = store.clone();
        move || store.send(FindAction::Find)
    };
    let shorten = (is_valid && !is_running).then(|| store.on(FindAction::Shorten));
    let cars = store.run().train().car_count();
    html! {
        <div class="row">
            { submit_button(msg!(find_button, has_found = store.find.has_found()), find) }
            { button_if(msg!(find_shorten, cars), shorten) }
            { button_if(msg!(stop), is_running.then(|| store.on(FindAction::Stop))) }
        </div>
    }
}

fn outcome(store: &Store) -> Html {
    let (status, report) = (store.find.status(), store.find.report());
    let ended = report.filter(|_| status != Status::Running);
    let verdict = match (status, ended.map(|report| report.verdict.clone())) {
        (Status::Failed(failure), _) => Some(sentence(failure.message())),
        (_, Some(Err(cause))) => Some(sentence(cause)),
        (Status::Stopped, Some(Ok(verdict))) => Some(msg!(find_stopped).then(verdict).to_string()),
        (_, verdict) => verdict
            .and_then(Result::ok)
            .map(|verdict| verdict.to_string()),
    };
    html! {
        <>
            // The progress changes too often to be read aloud, so it is not in the status.
            if let Some(report) = report.filter(|_| status == Status::Running) {
                <p class="progress">
                    <progress aria-label={msg!(find_progress)} />
                    { report.progress.clone() }
                </p>
            }
            <p role="status" class="feedback">{ verdict }</p>
            { ended.and_then(|report| found_train(store, report)) }
        </>
    }
}

fn found_train(store: &Store, report: &FindReport) -> Option<Html> {
    let text = report.train_text()?;
    let make_exercise = Callback::from({
        let (store, text) = (store.clone(), Rc::clone(&text));
        move |_| {
            store.send(Action::ChooseTrain(Rc::clone(&text)));
            store.send(Action::Show(Some(Dialog::Exercise)));
        }
    });
    Some(html! {
        <div class="found">
            <code data-found-train="">{ shortened(&text, MOST_SHOWN_CHARS) }</code>
            { report.trial.as_ref().map(|trial| html! { <p>{ prose(&tracks(trial), None) }</p> }) }
            <Revealed key={Rc::clone(&text)}>
                { styled_button("primary", msg!(find_open), open(store, &text)) }
                { button(msg!(dialog_exercise), make_exercise) }
            </Revealed>
            if report.trial.is_some_and(|trial| trial.cars <= MOST_DRAWN_CARS) {
                <Diagram text={Rc::clone(&text)} theme={store.preferences.theme()} />
            }
        </div>
    })
}

#[derive(PartialEq, Properties)]
struct RevealedProps {
    children: Html,
}

/// A row that scrolls into view when it appears. On a phone, it would be below the window.
#[component]
fn Revealed(RevealedProps { children }: &RevealedProps) -> Html {
    let row = use_node_ref();
    use_effect_with(row.clone(), browser::reveal);
    html! { <div class="row" ref={row}>{ children.clone() }</div> }
}

fn open(store: &Store, text: &Rc<str>) -> Callback<MouseEvent> {
    store
        .on(Action::ChooseTrain(Rc::clone(text)))
        .reform(|click| {
            browser::scroll_to_top();
            click
        })
}

fn tracks(trial: &Trial) -> Message {
    let figure = |series: Message, figure: Argument| {
        msg!(plot_figure, series, figure = Argument::strong(figure))
    };
    let optimum = if trial.is_proven() {
        trial.best.into()
    } else {
        msg!(
            result_between,
            lower = trial.lower_bound,
            upper = trial.best
        )
        .into()
    };
    let mut figures = vec![
        figure(msg!(method_colouring), trial.colouring.into()),
        figure(msg!(method_greedy_pc), trial.greedy_pc.into()),
        figure(msg!(method_least_waste), trial.least_waste.into()),
    ];
    figures.extend(
        trial
            .rule
            .map(|tracks| figure(msg!(method_rule), tracks.into())),
    );
    figures.push(figure(msg!(series_optimum), optimum));
    msg!(find_tracks, figures = Argument::list(figures))
}

#[derive(PartialEq, Properties)]
struct DiagramProps {
    text: Rc<str>,
    theme: &'static Theme,
}

#[component]
fn Diagram(DiagramProps { text, theme }: &DiagramProps) -> Html {
    use_words();
    let Ok(reading) = crate::read(text) else {
        return Html::default();
    };
    let width = if browser::is_wide() { 600.0 } else { 340.0 };
    let step_state = StepState::new(&Run::of_greedy_pc(reading.train), 0);
    let scene = Scene::at_rest(&step_state, Switches::default());
    let picture = Picture::Intervals.draw(scene, Canvas::new(width, 190.0, theme));
    static_picture(&picture, Picture::Intervals.describe(&step_state))
}

fn earlier_trains(store: &Store) -> Html {
    let train = |text: &Rc<str>| {
        styled_button(
            "quiet",
            shortened(text, MOST_SHOWN_CHARS),
            open(store, text),
        )
    };
    html! {
        if !store.find.earlier().is_empty() {
            <p class="earlier">
                { msg!(find_earlier) }
                { for store.find.earlier().iter().map(train) }
            </p>
        }
    }
}
