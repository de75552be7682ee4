//! The search for a train, as the page asks for it and the solver's worker carries it out.

use std::ops::ControlFlow::{self, Continue};
use std::rc::Rc;
use std::time::Duration;

use js_sys::Date;
use serde::{Deserialize, Serialize};

use super::Reply;
use super::scope::{REPORT_PAUSE_MS, post};
use crate::find::{FindOptions, Finder, LONGEST_FOUND, Memory, Progress, Shortening};
use crate::model::Train;
use crate::solve::experiment::Trial;
use crate::solve::optimal::time_limit;
use crate::solve::rule::Rule;
use crate::words::{Message, msg};

/// The time for the optimum that is shown with a train. The train itself does not depend on it.
const TIME_FOR_FIGURES: Duration = Duration::from_secs(1);

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct FindRequest {
    pub condition: String,
    pub rule: Option<String>,
    pub seed: u64,
    pub fewest_cars: usize,
    pub most_cars: usize,
    pub most_destinations: Option<usize>,
    /// What the earlier searches for the same condition have learnt.
    pub memory: Memory,
    /// The name of each car's destination, if the job is to shorten that train.
    pub to_shorten: Option<Vec<String>>,
}

/// The state of a search. The page stops a search by ending its worker, so each report says all
/// that holds if it is the last.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct FindReport {
    /// What the search is doing. The last report has no progress.
    pub progress: Option<Message>,
    /// What is proven and what is not, or why the train cannot be shortened.
    pub verdict: Result<Message, Message>,
    /// The name of each car's destination, in the train that was found or is the shortest so far.
    pub train: Option<Vec<String>>,
    /// The methods' tracks on that train. Only the last report has them.
    pub trial: Option<Trial>,
    pub memory: Memory,
}

impl FindReport {
    /// Returns the text of the train. Only the page calls this, because it needs the reader.
    pub fn train_text(&self) -> Option<Rc<str>> {
        Some(
            Train::from_labels(self.train.as_ref()?)
                .ok()?
                .to_plain_text()
                .into(),
        )
    }
}

pub(crate) fn labels_of(train: &Train) -> Vec<String> {
    train.labels().into_iter().map(String::from).collect()
}

impl FindRequest {
    /// Returns the finder, or the cause for which the request is refused.
    pub fn finder(&self) -> Result<Finder, Message> {
        let defaults = FindOptions::default();
        let options = FindOptions {
            rule: self.parsed_rule(),
            seed: self.seed,
            cars: self.fewest_cars..=self.most_cars,
            most_destinations: self.most_destinations.unwrap_or(defaults.most_destinations),
        };
        let condition = self
            .condition
            .parse()
            .map_err(|error: crate::FormulaError| error.message())?;
        let mut finder = Finder::new(condition, options).map_err(|error| error.0)?;
        *finder.memory_mut() = self.memory.clone();
        Ok(finder)
    }

    fn with_note_on_sizes(&self, verdict: Message) -> Message {
        let has_sizes = self.fewest_cars > 1
            || self.most_cars < LONGEST_FOUND
            || self.most_destinations.is_some();
        if has_sizes {
            verdict.then(msg!(find_sizes_ignored))
        } else {
            verdict
        }
    }

    fn parsed_rule(&self) -> Option<Rule> {
        self.rule.as_ref()?.parse().ok()
    }

    /// Returns the report that holds before anything is found.
    pub fn report_so_far(&self, finder: &Finder, progress: &Progress) -> FindReport {
        let verdict = match (&self.to_shorten, &progress.shortened) {
            (None, _) => finder.finding_if_stopped(progress).message(),
            (Some(labels), shortened) => {
                let cars = shortened.as_ref().map_or(labels.len(), Train::car_count);
                Shortening::message_for(labels.len() - cars, cars, false)
            }
        };
        FindReport {
            progress: Some(progress.message()),
            verdict: Ok(verdict),
            train: progress
                .shortened
                .as_ref()
                .filter(|_| self.to_shorten.is_some())
                .map(labels_of),
            trial: None,
            memory: self.memory.clone(),
        }
    }
}

pub(super) fn find(request: &FindRequest) {
    let mut finder = request.finder().expect("the page has checked the request");
    let at_start = finder.clone();
    let mut quiet_until = Date::now() + REPORT_PAUSE_MS;
    let watch = |progress: &Progress| -> ControlFlow<()> {
        if Date::now() >= quiet_until {
            post(&Reply::Found(Box::new(
                request.report_so_far(&at_start, progress),
            )));
            quiet_until = Date::now() + REPORT_PAUSE_MS;
        }
        Continue(())
    };
    let (verdict, train) = if let Some(labels) = &request.to_shorten {
        let train = Train::from_labels(labels).expect("the page has read this train");
        match finder.shorten(&train, watch) {
            Ok(shortening) => (
                Ok(request.with_note_on_sizes(shortening.message())),
                Some(shortening.train),
            ),
            Err(error) => (Err(error.0), None),
        }
    } else {
        let finding = finder.next_train(watch);
        (Ok(finding.message()), finding.train)
    };
    let rule = request.parsed_rule();
    let trial = |train| Trial::of(train, 0, rule.as_ref(), time_limit(TIME_FOR_FIGURES));
    post(&Reply::Found(Box::new(FindReport {
        progress: None,
        verdict,
        train: train.as_ref().map(labels_of),
        trial: train.as_ref().map(trial),
        memory: finder.memory_mut().clone(),
    })));
}
