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
        let mut text = format!(
            "Marked {} and refused {}.\n",
            counted(
                self.rows().iter().filter(|row| row.is_marked()).count(),
                "hand-in"
            ),
            counted(self.refused().len(), "file")
        );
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
            let remarks: String = remarks
                .flat_map(|remark| [" | ".into(), remark.to_string()])
                .collect();
            let _ = writeln!(
                text,
                "{}  {total:>5}  {}{remarks}",
                columns(percents),
                row.student()
            );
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

pub(crate) fn csv<'a>(
    assignment: Option<&Assignment>,
    rows: impl IntoIterator<Item = &'a Row> + Clone,
    form: CsvForm,
) -> String {
    let has_notes = rows.clone().into_iter().any(|row| !note(row).is_empty());
    let mut csv = CsvText::new(form);
    let mut write = |before: [&str; 2], tasks: Vec<String>, after: [&str; 3]| {
        let tasks: Vec<_> = tasks.iter().map(String::as_str).collect();
        csv.row(&[&before[..], &tasks, &after[..2 + usize::from(has_notes)]].concat());
    };
    write(
        ["student", "total"],
        task_headings(assignment),
        ["first mistake", "file", "note"],
    );
    for row in rows {
        let (total, percents) = cells(row, assignment, "");
        let mistake = row.first_mistake().map(String::from).unwrap_or_default();
        write(
            [row.student(), &total],
            percents,
            [&mistake, row.file(), &note(row)],
        );
    }
    csv.finish()
}

/// Returns the cells for the total and for each task's mark. In a row without marks, each cell
/// holds the text `unmarked`.
fn cells(row: &Row, assignment: Option<&Assignment>, unmarked: &str) -> (String, Vec<String>) {
    if row.is_marked() {
        (
            row.total().to_string(),
            row.percents().map(|percent| percent.to_string()).collect(),
        )
    } else {
        (
            unmarked.into(),
            vec![unmarked.into(); assignment.map_or(0, |assignment| assignment.tasks().len())],
        )
    }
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
