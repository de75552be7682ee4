//! Typing a rule, and the formulas that are kept.

use super::super::{Action, RuleAction, State, TaskAction};
use super::{Tab, after, caption};
use crate::solve::Method;

const START: &str = "train=1,2,3,2,4,1,5,4,2&algorithm=rule";

fn typed(formula: &str) -> Action {
    RuleAction::Type(formula.into()).into()
}

fn kept(state: &State) -> Vec<String> {
    let rules = state.tasks.kept_rules().into_iter();
    rules.map(|rule| rule.formula).collect()
}

fn shown(state: &State) -> String {
    state.run().rule.as_ref().unwrap().to_string()
}

#[test]
fn typing_shows_the_first_decision_and_an_error_keeps_the_last_rule_and_the_text() {
    let state = after(START, [typed("walk")]);
    assert!(caption(&state).contains("least value of walk goes next"));
    let state = after(START, [typed("walk"), typed("walk -")]);
    assert_eq!(
        (shown(&state), state.link.broken_rule.as_deref()),
        ("walk".into(), Some("walk -"))
    );
    assert_eq!(state.history.entries(), 1);
    assert_eq!(after(&state.link.fragment(), []).link, state.link);
}

#[test]
fn the_formula_outlasts_another_method_and_another_train() {
    let choose = |method| Action::ChooseMethod(method, None);
    let away = [
        typed("lead"),
        choose(Method::Split),
        Action::ChooseTrain("a,b,a".into()),
    ];
    let fragment = after(START, away).link.fragment();
    let state = after(&fragment, []);
    assert!(state.run().is(Method::Split) && state.scoreboard.own().is_none());
    assert_eq!(shown(&after(&fragment, [choose(Method::Rule)])), "lead");
}

#[test]
fn only_the_view_with_the_field_opens_a_rule_that_has_an_error() {
    let notice = after("view=handout&rule=wlak", []).notice.unwrap();
    assert!(notice.to_string().contains("The nearest name is “walk”"));
    let state = after("rule=wlak", []);
    assert_eq!(
        (&state.notice, state.link.broken_rule.as_deref()),
        (&None, Some("wlak"))
    );
}

#[test]
fn a_finished_formula_is_kept_for_all_tabs_and_the_keystrokes_on_the_way_are_not() {
    let mut tab = Tab::at(START);
    let mut other = tab.beside(START);
    for formula in [
        "w",
        "wa",
        "wal",
        "walk",
        "walk-",
        "walk-1",
        "walk-1*",
        "walk-1*need",
    ] {
        tab.act(typed(formula));
    }
    assert_eq!(kept(&tab.state), ["first"]);
    tab.act(RuleAction::Keep);
    tab.save();
    other.act(typed("lead"));
    other.act(RuleAction::Keep);
    other.save();

    let mut tab = tab.reloaded();
    assert_eq!(kept(&tab.state), ["walk-1*need", "lead", "first"]);
    assert_eq!(tab.state.tasks.kept_rules()[0].totals, [726, 1809]);
    tab.act(RuleAction::Forget("lead".into()));
    tab.act(RuleAction::Choose("first".into()));
    assert_eq!(shown(&tab.state), "first");
    assert_eq!(kept(&tab.state), ["walk-1*need", "first"]);
    tab.act(TaskAction::ClearAll);
    assert!(kept(&tab.state).is_empty());
}
