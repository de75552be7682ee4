//! A run in a real yard: with the stations in a given order, on few tracks, or by a scheme.

use std::rc::Rc;

use super::{Run, Source, TrainFacts};
use crate::small_yard::{Order, Scheme, SortError, Sorting, Start, sort};

/// The yard that the user chose. The default is the paper's yard, with any order of destinations
/// and as many tracks as the plan needs.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct YardChoice {
    pub order: Option<Order>,
    pub tracks: Option<usize>,
    pub scheme: Option<Scheme>,
}

impl YardChoice {
    /// Whether the aim is few pulls, and not few tracks.
    pub fn counts_pulls(&self) -> bool {
        self.tracks.is_some() || self.scheme.is_some()
    }

    /// Sorts the run's train in this yard. `lower_bound` is the best known bound on the tracks that
    /// any order of destinations needs.
    pub fn sorting(&self, run: &Run, lower_bound: usize) -> Result<Sorting, SortError> {
        let start = self.order.as_ref().map_or(
            Start::Plan {
                plan: &run.plan,
                lower_bound,
            },
            Start::Order,
        );
        sort(run.train(), start, self.tracks, self.scheme)
    }

    /// Returns a run in this yard. `in_any_order` makes the run in the paper's yard, and is called
    /// unless a station order replaces it.
    pub fn run(
        &self,
        facts: &Rc<TrainFacts>,
        in_any_order: impl FnOnce() -> Run,
    ) -> Result<Run, SortError> {
        let run = match &self.order {
            Some(order) => Run::new(
                Rc::clone(facts),
                Source::Ordered,
                Some(order.plan(&facts.train)?),
            ),
            None => in_any_order(),
        };
        if !self.counts_pulls() {
            return Ok(run);
        }
        let sorting = self.sorting(&run, 1)?;
        Ok(if sorting.scheme.is_some() {
            run.with_schedule(sorting.schedule)
        } else {
            run
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lesson::examples::EXAMPLE_VI_1;
    use crate::solve::Method;
    use crate::story::StepState;
    use crate::testing::{run, train};

    #[test]
    fn no_step_in_a_small_yard_names_a_track_that_it_lacks() {
        let facts = &run(train(EXAMPLE_VI_1), Method::GreedyPc).facts;
        let free = Method::ALL.map(|method| (method, None));
        for (method, order) in free
            .into_iter()
            .chain([(Method::GreedyPc, Some(Order::Ascending))])
        {
            let choice = YardChoice {
                order,
                tracks: Some(3),
                scheme: None,
            };
            let by_method = || Run::new(Rc::clone(facts), Source::Method(method), None);
            let run = Rc::new(choice.run(facts, by_method).unwrap());
            for caption in
                (0..=run.last_step()).map(|step| StepState::new(&run, step).caption.to_string())
            {
                assert!(
                    (4..10).all(|number| !caption.contains(&format!("track {number}"))),
                    "{caption}"
                );
            }
        }
    }
}
