//! The marks as CSV and as text.

use std::fmt::Write;

use super::{Assignment, Marking, Row};
use crate::output::csv::{CsvForm, CsvText};
use crate::words::counted;

impl Marking {
    /// A row per student marked, and none for [`refused`](Self::refused) files, so that a gradebook
    /// can take it as it is. Names are guarded as in [`Plan::to_csv`](crate::Plan::to_csv).
    pub fn to_csv(&self, form: CsvForm) -> String {
        csv(self.assignment(), self.rows(), form)
    }

    /// What `humpyard mark` prints: the marks, each student's first mistake, and the refused files.
    pub fn to_text(&self) -> String {
        let mut text = format!(
            "Marked {} and refused {}.\n",
            counted(self.rows().len(), "hand-in"),
            counted(self.refused().len(), "file")
        );
        if let Some(assignment) = self.assignment() {
            let heading = format!("Assignment {} {}", assignment.id(), assignment.title());
            let _ =
                writeln!(text, "{}\n  {}", heading.trim_end(), task_headings(Some(assignment)).join("\n  "));
            // Names come last, since their width on a terminal is not known.
            let _ = writeln!(text, "\n{}  total  student", columns(1..=assignment.tasks().len()));
        }
        for row in self.rows() {
            let mistake = row.first_mistake().map(|mistake| format!(" | {mistake}")).unwrap_or_default();
            let _ =
                writeln!(text, "{}  {:>5}  {}{mistake}", columns(row.percents()), row.total(), row.student());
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
    rows: impl IntoIterator<Item = &'a Row>,
    form: CsvForm,
) -> String {
    let mut csv = CsvText::new(form);
    let mut write = |student: &str, total: &str, tasks: Vec<String>, mistake: &str, file: &str| {
        let tasks: Vec<_> = tasks.iter().map(String::as_str).collect();
        csv.row(&[&[student, total], &tasks[..], &[mistake, file]].concat());
    };
    write("student", "total", task_headings(assignment), "first mistake", "file");
    for row in rows {
        let percents = row.percents().map(|percent| percent.to_string()).collect();
        let mistake = row.first_mistake().map(|mistake| mistake.to_string()).unwrap_or_default();
        write(row.student(), &row.total().to_string(), percents, &mistake, row.file());
    }
    csv.finish()
}

fn task_headings(assignment: Option<&Assignment>) -> Vec<String> {
    let tasks = (1_usize..).zip(assignment.map(Assignment::tasks).unwrap_or_default());
    tasks
        .map(|(number, task)| format!("task {number} ({} {})", task.level.name(), task.kind.name()))
        .collect()
}

fn columns(numbers: impl Iterator<Item = usize>) -> String {
    numbers.map(|number| format!("{number:>3}")).collect::<Vec<_>>().join(" ")
}
