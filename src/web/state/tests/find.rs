//! The form "Find a train", with a worker whose reports come when a test says so.

use super::super::{Action, Dialog, FindAction, FindForm, JobKind, RuleAction, Status};
use super::Tab;
use crate::web::worker::client::JobAnswer;
use crate::web::worker::finding::FindReport;
use crate::web::worker::{Reply, Request};

fn searching(fragment: &str) -> Tab {
    let mut tab = Tab::at(fragment);
    tab.act(Action::Show(Some(Dialog::Find)));
    tab.act(FindAction::Find);
    tab
}

/// Returns the last answer to the open job, in which `train` is found.
fn answer_with(tab: &Tab, train: &str) -> Action {
    let job = tab.state.jobs.of(JobKind::Find).unwrap();
    assert!(matches!(job.request, Request::Find(_)));
    let report = FindReport {
        progress: None,
        train: Some(train.split(',').map(String::from).collect()),
        ..FindReport::clone(tab.state.find.report().unwrap())
    };
    Action::Answer(JobAnswer {
        job: job.number,
        reply: Ok(Reply::Found(Box::new(report))),
    })
}

fn found(tab: &Tab) -> Option<std::rc::Rc<str>> {
    tab.state.find.report()?.train_text()
}

#[test]
fn closing_the_form_stops_the_search_and_claims_nothing() {
    let mut tab = searching("");
    let late = answer_with(&tab, "1,2");
    tab.act(Action::Show(None));
    tab.act(late);
    assert_eq!(
        (tab.state.find.status(), found(&tab)),
        (Status::Stopped, None)
    );
    let verdict = tab.state.find.report().unwrap().verdict.clone().unwrap();
    assert!(verdict.to_string().contains("No length was ruled out"));
}

#[test]
fn a_train_is_shown_only_with_the_condition_and_the_rule_that_it_was_found_for() {
    let mut tab = searching("rule=first");
    let late = answer_with(&tab, "1,2");
    tab.act(FindAction::FillIn(FindForm {
        condition: "rule > optimum".into(),
        ..FindForm::default()
    }));
    tab.act(late);
    assert_eq!(found(&tab), None);

    tab.act(FindAction::Find);
    tab.act(answer_with(&tab, "1,2,1"));
    tab.act(FindAction::Find);
    tab.act(answer_with(&tab, "1,2,2"));
    assert_eq!(found(&tab), Some("1,2,2".into()));
    assert_eq!(tab.state.find.earlier(), ["1,2,1".into()]);

    tab.act(Action::Show(None));
    tab.act(RuleAction::Type("walk".into()));
    tab.act(Action::Show(Some(Dialog::Find)));
    assert_eq!((found(&tab), tab.state.find.earlier().len()), (None, 2));
}
