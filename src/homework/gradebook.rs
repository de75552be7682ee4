//! The marks as CSV and as text.

use std::fmt::{Display, Write};

use super::{Assignment, Marking, Row};
use crate::output::csv::{CsvForm, CsvText};
use crate::words::counted;

impl Marking {
    /// Returns the gradebook as CSV, with a row for each student. The marks are empty unless the
    /// row [is marked](Row::is_marked). If any row needs a note, such as which of two hand-ins
    /// counts, a last column holds the notes. Names that look like formulas are escaped as in
    /// [`Plan::to_csv`](crate::Plan::to_csv).
    pub fn to_csv(&self, form: CsvForm) -> String {
        csv(self.assignment(), self.rows(), form)
    }

    /// Returns what `humpyard mark` prints: the marks, each student's first mistake, and the
    /// refused files.
    pub fn to_text(&self) -> String {
        let marked_count = self.rows().iter().filter(|row| row.is_marked()).count();
        let marked = counted(marked_count, "hand-in");
        let refused = counted(self.refused().len(), "file");
        let mut text = format!("Marked {marked} and refused {refused}.\n");
        if let Some(assignment) = self.assignment() {
            let heading = format!("Assignment {} {}", assignment.id(), assignment.title());
            let _ = writeln!(
                text,
                "{}\n  {}",
                heading.trim_end(),
                task_headings(Some(assignment)).join("\n  ")
            );
            // Names come last, since their width on a terminal is not known.
            let _ = writeln!(
                text,
                "\n{}  total  student",
                columns(1..=assignment.tasks().len())
            );
        }
        for row in self.rows() {
            let (total, percents) = cells(row, self.assignment(), "-");
            let remarks = row
                .identity()
                .into_iter()
                .chain(row.warnings())
                .chain(row.first_mistake());
            let mut line = format!("{}  {total:>5}  {}", columns(percents), row.student());
            for remark in remarks {
                let _ = write!(line, " | {remark}");
            }
            let _ = writeln!(text, "{line}");
        }
        if !self.refused().is_empty() {
            text += "\nNot marked:\n";
        }
        for refusal in self.refused() {
            let _ = writeln!(text, "  {}: {}", refusal.file, refusal.cause);
        }
        text
    }
}

/// Works like [`Marking::to_csv`], but on any rows, such as those that a teacher has chosen.
pub(crate) fn csv<'a>(
    assignment: Option<&Assignment>,
    rows: impl IntoIterator<Item = &'a Row> + Clone,
    form: CsvForm,
) -> String {
    let has_notes = rows.clone().into_iter().any(|row| !note(row).is_empty());
    let mut csv = CsvText::new(form);
    let mut write = |mut cells: Vec<String>, note: String| {
        if has_notes {
            cells.push(note);
        }
        csv.row(&cells.iter().map(String::as_str).collect::<Vec<_>>());
    };

    let mut headings = vec!["student".into(), "total".into()];
    headings.extend(task_headings(assignment));
    headings.extend(["first mistake".into(), "file".into()]);
    write(headings, "note".into());

    for row in rows {
        let (total, percents) = cells(row, assignment, "");
        let mistake = row.first_mistake().map(String::from).unwrap_or_default();
        let mut line = vec![row.student().into(), total];
        line.extend(percents);
        line.extend([mistake, row.file().into()]);
        write(line, note(row));
    }
    csv.finish()
}

/// Returns the cells for the total and for each task's mark. In a row without marks, each cell
/// holds the text `unmarked`.
fn cells(row: &Row, assignment: Option<&Assignment>, unmarked: &str) -> (String, Vec<String>) {
    if !row.is_marked() {
        let task_count = assignment.map_or(0, |assignment| assignment.tasks().len());
        return (unmarked.into(), vec![unmarked.into(); task_count]);
    }
    let percents = row.percents().map(|percent| percent.to_string());
    (row.total().to_string(), percents.collect())
}

fn note(row: &Row) -> String {
    row.identity()
        .into_iter()
        .chain(row.precedence())
        .chain(row.warnings())
        .map(String::from)
        .collect::<Vec<_>>()
        .join("; ")
}

fn task_headings(assignment: Option<&Assignment>) -> Vec<String> {
    let tasks = (1_usize..).zip(assignment.map(Assignment::tasks).unwrap_or_default());
    tasks
        .map(|(number, task)| format!("task {number} ({} {})", task.level.name(), task.kind.name()))
        .collect()
}

fn columns(numbers: impl IntoIterator<Item: Display>) -> String {
    numbers
        .into_iter()
        .map(|number| format!("{number:>3}"))
        .collect::<Vec<_>>()
        .join(" ")
}
