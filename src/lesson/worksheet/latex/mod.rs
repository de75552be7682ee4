//! Writes a worksheet as a LaTeX document, which `pdflatex`, `xelatex` and `lualatex` compile.

mod text;

pub(super) use self::text::escaped;
use super::{Answer, Block, Grid, GridRow, SheetExercise, Worksheet};
use crate::model::Train;
use crate::words::{Message, msg};

const PREAMBLE: &str = include_str!("preamble.tex");
/// These packages are loaded only if they are needed, because small installations lack them.
const CHINESE_PREAMBLE: &str = include_str!("chinese.tex");

impl Worksheet {
    /// Returns the document, in the current language.
    pub fn to_latex(&self) -> String {
        let mut body = Document::default();
        body.heading(&msg!(sheet_title), self.origin.as_ref());
        body.line(&text(&msg!(sheet_name)));
        body.list("enumerate", self.questions.iter().map(text));
        for exercise in &self.exercises {
            body.exercise(exercise, &exercise.task);
        }
        body.line(r"\clearpage");
        body.heading(&msg!(sheet_answers), self.origin.as_ref());
        for exercise in &self.exercises {
            body.exercise(exercise, &exercise.answer);
        }

        let body = body.0;
        let has_chinese = body.chars().any(text::is_chinese);
        let mut document = Document::default();
        if has_chinese || body.contains(text::FOREIGN) {
            // Many editors choose the engine by this comment. XeLaTeX has the most letters.
            document.line("% !TEX program = xelatex");
        }
        document.line(PREAMBLE);
        if has_chinese {
            document.line(CHINESE_PREAMBLE);
        }
        document.environment("document", body.trim_end());
        document.0
    }
}

fn text(message: &Message) -> String {
    escaped(&message.to_string())
}

#[derive(Default)]
struct Document(String);

impl Document {
    fn line(&mut self, line: &str) {
        self.0.extend([line, "\n"]);
    }

    fn environment(&mut self, name: &str, content: &str) {
        self.line(&format!("\\begin{{{name}}}\n{content}\n\\end{{{name}}}"));
    }

    /// Adds a list, unless it has no item. LaTeX refuses an empty list.
    fn list(&mut self, environment: &str, items: impl Iterator<Item = String>) {
        let items: Vec<_> = items.map(|item| format!(r"\item {item}")).collect();
        if !items.is_empty() {
            self.environment(environment, &items.join("\n"));
        }
    }

    fn heading(&mut self, title: &Message, origin: Option<&Message>) {
        let (title, origin) = (text(title), origin.map(text).unwrap_or_default());
        self.line(&format!("\\sheettitle{{{title}}}{{{origin}}}\n"));
    }

    fn exercise(&mut self, exercise: &SheetExercise, blocks: &[Block]) {
        self.line("");
        if let Some(title) = &exercise.title {
            self.line(&format!(r"\begin{{exercise}}{{{}}}", text(title)));
        }
        // A sheet with one train has more room for each answer.
        let room = if exercise.title.is_some() {
            "2mm"
        } else {
            "20mm"
        };
        let blank = |prompt| format!(r"{}\par\vspace{{{room}}}", text(prompt));
        for block in blocks {
            match block {
                Block::Text(message) => self.line(&text(message)),
                Block::Grid(grid) => self.table(grid, &[]),
                Block::Intervals(run) => {
                    self.table(&Grid::of(run.train()), &interval_rows(run.train()));
                }
                Block::Blanks(prompts) => self.list("enumerate", prompts.iter().map(blank)),
                Block::Answers(answers) => self.list("enumerate", answers.iter().map(worked)),
            }
            self.line("");
        }
        if exercise.title.is_some() {
            self.line(r"\end{exercise}");
        }
    }

    /// Adds the grid as a table. `further_rows` are LaTeX already.
    fn table(&mut self, grid: &Grid, further_rows: &[String]) {
        self.line(&format!(
            r"\begin{{cargrid}}{{{}}}",
            grid.rows[0].cells.len()
        ));
        for row in grid.rows.iter().map(grid_row).chain(further_rows.to_vec()) {
            self.line(&format!(r"{row} \\ \hline"));
        }
        self.line(r"\end{cargrid}");
    }
}

fn worked(answer: &Answer) -> String {
    let mut item = Document::default();
    item.line(&text(&answer.result));
    item.list("working", answer.working.iter().map(text));
    item.0.trim_end().to_owned()
}

fn table_row(heading: &str, cells: impl Iterator<Item = String>) -> String {
    let heading = format!(r"\rowheading{{{heading}}}");
    let cells: Vec<_> = [heading].into_iter().chain(cells).collect();
    cells.join(" & ")
}

fn grid_row(row: &GridRow) -> String {
    let weight = if row.is_bold { r"\bfseries " } else { "" };
    let cell = |content: &String| format!(r"\cell{{{weight}{}}}", escaped(content));
    table_row(&text(&row.heading), row.cells.iter().map(cell))
}

/// Returns a row for each destination, with a dot for each of its cars and a line between them.
fn interval_rows(train: &Train) -> Vec<String> {
    let row = |k| {
        let mark = |car| {
            if train.destination_of(car) == k {
                r"\owncar"
            } else if (train.first(k)..train.last(k)).contains(&car) {
                r"\passedcar"
            } else {
                ""
            }
        };
        table_row(
            &escaped(train.label(k)),
            train.cars().map(mark).map(String::from),
        )
    };
    train.destinations().map(row).collect()
}
