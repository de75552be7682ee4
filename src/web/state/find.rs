//! The form "Find a train", its search in a worker, and the trains that it has found.

use std::rc::Rc;

use super::jobs::{JobChange, JobKind, Status};
use crate::find::{LONGEST_FOUND, Memory, Progress};
use crate::model::Train;
use crate::solve::rule::Rule;
use crate::web::worker::finding::{FindReport, FindRequest, labels_of};
use crate::web::worker::{Failure, Reply, Request};
use crate::words::{Message, msg};

/// The common wishes, each with its condition.
pub(crate) static WISHES: [(Message, &str); 4] = [
    (msg!(wish_greedy_loses), "greedy_pc > colouring"),
    (msg!(wish_split_saves), "optimum < colouring"),
    (
        msg!(wish_all_differ),
        "optimum < least_waste and optimum < greedy_pc and optimum < colouring \
         and least_waste != greedy_pc and least_waste != colouring and greedy_pc != colouring",
    ),
    (msg!(wish_rule_fails), RULE_FAILS),
];
pub(crate) const RULE_FAILS: &str = "rule > optimum";

/// The fields as they were typed. An empty size sets no limit.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct FindForm {
    pub condition: String,
    pub fewest_cars: String,
    pub most_cars: String,
    pub most_destinations: String,
    pub seed: String,
}

impl Default for FindForm {
    fn default() -> Self {
        Self {
            condition: WISHES[0].1.into(),
            fewest_cars: String::new(),
            most_cars: String::new(),
            most_destinations: String::new(),
            seed: "1".into(),
        }
    }
}

impl FindForm {
    /// Returns the request for a first train, or the cause for which there can be none.
    pub fn request(&self, rule: Option<&Rule>) -> Result<FindRequest, Message> {
        let limit = |text: &str, cause: Message| match text.trim() {
            "" => Ok(None),
            number => number.parse().map(Some).map_err(|_| cause),
        };
        let cars = |text| limit(text, msg!(find_bad_cars, limit = LONGEST_FOUND));
        let request = FindRequest {
            condition: self.condition.clone(),
            rule: rule.map(Rule::to_string),
            seed: self.seed.trim().parse().map_err(|_| msg!(find_bad_seed))?,
            fewest_cars: cars(&self.fewest_cars)?.unwrap_or(1),
            most_cars: cars(&self.most_cars)?.unwrap_or(LONGEST_FOUND),
            most_destinations: limit(&self.most_destinations, msg!(find_bad_destinations))?,
            memory: Memory::default(),
            to_shorten: None,
        };
        request.finder()?;
        Ok(request)
    }
}

#[derive(Clone)]
pub(crate) enum FindAction {
    FillIn(FindForm),
    /// Finds a train for the form. If one has been found already, it finds another.
    Find,
    /// Shortens the train that the page shows.
    Shorten,
    Stop,
}

#[derive(Clone, Default)]
pub(crate) struct FindState {
    form: FindForm,
    /// The rule that the results belong to.
    rule: Option<Rule>,
    status: Status,
    memory: Memory,
    report: Option<Rc<FindReport>>,
    /// The texts of the trains that were found before the report's, the latest first.
    earlier: Vec<Rc<str>>,
}

impl FindState {
    pub fn form(&self) -> &FindForm {
        &self.form
    }

    pub fn status(&self) -> Status {
        self.status
    }

    pub fn report(&self) -> Option<&Rc<FindReport>> {
        self.report.as_ref()
    }

    pub fn earlier(&self) -> &[Rc<str>] {
        &self.earlier
    }

    /// Returns whether the next search will give another train, and not a first one.
    pub fn has_found(&self) -> bool {
        self.memory.has_found()
    }

    pub(super) fn update(&mut self, action: FindAction, shown: &Train) -> Option<JobChange> {
        match action {
            FindAction::FillIn(form) if form == self.form => None,
            FindAction::FillIn(form) => Some(self.start_afresh(form, self.rule.clone())),
            // A second press must not throw away the work of the search that is running.
            FindAction::Find | FindAction::Shorten if self.status == Status::Running => None,
            FindAction::Find => self.start(None),
            FindAction::Shorten => self.start(Some(labels_of(shown))),
            FindAction::Stop => self.stop(),
        }
    }

    /// Takes note of the user's rule while the form is shown. The results of another are dropped.
    pub(super) fn show(&mut self, rule: Option<Rule>) -> Option<JobChange> {
        (rule != self.rule).then(|| self.start_afresh(self.form.clone(), rule))
    }

    pub(super) fn receive(&mut self, reply: Result<Reply, Failure>) {
        match reply {
            Ok(Reply::Found(report)) => {
                if report.progress.is_none() {
                    self.status = Status::Finished;
                }
                self.memory = report.memory.clone();
                self.report = Some(report.into());
            }
            other => self.status = Status::Failed(Failure::of_unexpected(&other)),
        }
    }

    fn start_afresh(&mut self, form: FindForm, rule: Option<Rule>) -> JobChange {
        self.put_report_aside();
        let earlier = std::mem::take(&mut self.earlier);
        *self = Self {
            form,
            rule,
            earlier,
            ..Self::default()
        };
        JobChange::Close(JobKind::Find)
    }

    /// Drops the report, but keeps its train among the earlier ones.
    fn put_report_aside(&mut self) {
        let train = self.report.take().and_then(|report| report.train_text());
        if let Some(train) = train.filter(|train| !self.earlier.contains(train)) {
            self.earlier.insert(0, train);
        }
    }

    fn start(&mut self, to_shorten: Option<Vec<String>>) -> Option<JobChange> {
        let request = FindRequest {
            memory: self.memory.clone(),
            to_shorten,
            ..self.form.request(self.rule.as_ref()).ok()?
        };
        let first_report = request.report_so_far(&request.finder().ok()?, &Progress::default());
        self.put_report_aside();
        self.report = Some(Rc::new(first_report));
        self.status = Status::Running;
        Some(JobChange::Start(
            JobKind::Find,
            Request::Find(request),
            Vec::new(),
        ))
    }

    pub(super) fn stop(&mut self) -> Option<JobChange> {
        (self.status == Status::Running).then(|| {
            self.status = Status::Stopped;
            JobChange::Close(JobKind::Find)
        })
    }
}
