//! The field for the user's rule, with its names and the state of the challenge.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::lesson::scoreboard::{Results, Rivals, TrainSet};
use crate::solve::rule::{Rule, RuleName};
use crate::web::browser;
use crate::web::language::use_words;
use crate::web::parts::controls::styled_button;
use crate::web::parts::formula::{error_line, formula_field, names};
use crate::web::parts::prose::prose;
use crate::web::state::{Dispatcher, RuleAction, Store, send};
use crate::words::{Argument, Message, msg, shortened};

/// A formula that has stood unchanged for this long joins the kept ones.
const PAUSE_MS: u32 = 2000;
/// The note about the last formula without an error quotes at most this many of its characters.
const MOST_QUOTED: usize = 40;

pub(super) fn rule_editor(store: &Store) -> Html {
    let (text, own) = (store.link.rule_text(), store.scoreboard.own());
    html! {
        if let Some((text, own)) = text.cloned().zip(own.cloned()) {
            <RuleEditor
                {text}
                {own}
                rivals={store.scoreboard.rivals().cloned()}
                dispatcher={store.dispatcher()}
            />
        }
    }
}

/// These properties do not depend on the step, so stepping does not redraw the editor.
#[derive(PartialEq, Properties)]
struct RuleEditorProps {
    text: Rc<str>,
    /// The last rule that had no error, with its results.
    own: Rc<(Rule, Results)>,
    rivals: Option<Rc<Rivals>>,
    dispatcher: Dispatcher,
}

#[component]
fn RuleEditor(props: &RuleEditorProps) -> Html {
    use_words();
    let RuleEditorProps {
        text, dispatcher, ..
    } = props;
    let keep = send(dispatcher, RuleAction::Keep);
    use_effect_with(Rc::clone(text), {
        let dispatcher = dispatcher.clone();
        move |_| {
            let pause = Timeout::new(PAUSE_MS, move || {
                dispatcher.dispatch(RuleAction::Keep.into());
            });
            move || drop(pause)
        }
    });
    // On a phone, the open list would push the pictures out of view.
    let lists_names = use_state(browser::is_wide);
    let on_type = {
        let dispatcher = dispatcher.clone();
        Callback::from(move |text: String| {
            dispatcher.dispatch(RuleAction::Type(text.into()).into());
        })
    };
    let (rule, results) = &*props.own;
    let error = text.parse::<Rule>().err();
    let go_to_scoreboard = Callback::from(|_| browser::go_to("scoreboard"));
    html! {
        <section class="rule-editor card" aria-label={msg!(rule_editor)}>
            <div onchange={keep}>
                { formula_field(msg!(rule_field), text, &on_type, error.as_ref()) }
                <p aria-live="polite" class="standing">
                    if let Some(error) = &error {
                        { error_line(error) }
                        { " " }
                        { msg!(rule_still_shown, formula = shortened(&rule.to_string(), MOST_QUOTED)) }
                    } else {
                        { prose(&own_means(results), None) }
                        <br />
                        { props.rivals.as_ref().map(|rivals| challenge(results, rivals)) }
                        { " " }
                        { styled_button("quiet", msg!(scoreboard_title), go_to_scoreboard) }
                    }
                </p>
            </div>
            <details open={*lists_names}>
                <summary>{ msg!(rule_names) }</summary>
                { names::<RuleName>() }
            </details>
        </section>
    }
}

fn means(results: &Results) -> [Message; 2] {
    results.totals(TrainSet::Paper).map(super::scoreboard::mean)
}

fn own_means(results: &Results) -> Message {
    let [small, large] = means(results).map(Argument::strong);
    msg!(rule_means, small, large)
}

/// Says which method is the next to beat.
fn challenge(results: &Results, rivals: &Rivals) -> Message {
    if results.beats(&rivals.least_waste, TrainSet::Paper) {
        msg!(challenge_met)
    } else if *results == rivals.least_waste {
        msg!(challenge_tied)
    } else if results.beats(&rivals.greedy_pc, TrainSet::Paper) {
        let [small, large] = means(&rivals.least_waste);
        msg!(challenge_second, small, large)
    } else {
        let [small, large] = means(&rivals.greedy_pc);
        msg!(challenge_first, small, large)
    }
}
