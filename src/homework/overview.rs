//! Figures on a class as a whole: its mean marks, and the ideas that students got wrong.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::Row;
use super::row::mean;
use crate::lesson::idea::Idea;

/// An idea that some of the class got wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct MissedIdea {
    pub idea: Idea,
    /// The number of students who got the idea wrong.
    pub students: usize,
    pub example: MistakeIndices,
}

/// The indices that lead to one mistake in the table of marks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct MistakeIndices {
    pub row: usize,
    pub task: usize,
    /// The index among the task's slips.
    pub slip: usize,
}

/// Returns the ideas that students got wrong, with the most frequent first.
pub(crate) fn missed<'a>(rows: impl IntoIterator<Item = &'a Row>) -> Vec<MissedIdea> {
    let mut by_idea: BTreeMap<Idea, Vec<MistakeIndices>> = BTreeMap::new();
    for (row, student) in rows.into_iter().enumerate() {
        for (task, mark) in student.marks.iter().enumerate() {
            for (slip, made) in mark.slips.iter().enumerate() {
                let examples = by_idea.entry(made.idea).or_default();
                // Each student counts once for an idea, with their first mistake on it.
                if examples.last().is_none_or(|last| last.row != row) {
                    examples.push(MistakeIndices { row, task, slip });
                }
            }
        }
    }
    let summary = |(idea, examples): (Idea, Vec<MistakeIndices>)| {
        // An early mistake makes the best example, because it is least likely to follow from
        // another.
        let example = examples.iter().min_by_key(|example| example.slip);
        Some(MissedIdea {
            idea,
            students: examples.len(),
            example: *example?,
        })
    };
    let mut missed: Vec<_> = by_idea.into_iter().filter_map(summary).collect();
    missed.sort_by_key(|missed| Reverse(missed.students));
    missed
}

/// Returns the mean of the totals, followed by the mean of each task. Students without marks are
/// left out.
pub(crate) fn means<'a>(rows: impl IntoIterator<Item = &'a Row>) -> Vec<usize> {
    let marked: Vec<_> = rows.into_iter().filter(|row| row.is_marked()).collect();
    let of_task = |task: usize| mean(marked.iter().filter_map(|row| row.percents().nth(task)));
    let of_totals = mean(marked.iter().map(|row| row.total()));
    let of_tasks = (0..usize::MAX).map_while(of_task);
    of_totals.into_iter().chain(of_tasks).collect()
}
