//! The columns of figures that stand to the right of the walks.

use crate::model::Train;
use crate::scene::Canvas;
use crate::scene::svg::Node;
use crate::scene::text::{size_to_fit, text_width};
use crate::solve::walk::Walk;
use crate::story::{Figures, RuleTable, Walks};
use crate::words::{Message, msg};

/// The width of a column, and of the column of a rule's results, in units of the font size.
const COLUMN_WIDTH: f64 = 2.7;
const RESULT_WIDTH: f64 = 3.9;
/// On a narrower canvas the cars need the room, so least waste's figures share one column.
const NARROWEST_WITH_THREE_COLUMNS: f64 = 480.0;
/// With fewer cars than this, a whole subtraction such as "5−3=2" fits into one column.
const CARS_FOR_SHORT_FIGURES: usize = 10;
/// If a rule's names would take more than this share of the width, only its results are written.
const MOST_RULE_SHARE: f64 = 0.45;

struct Column {
    heading: String,
    /// The text beside each walk.
    cells: Vec<String>,
    /// The width in units of the font size. It is the same at every step, so that nothing shifts.
    width: f64,
    /// The colour of the column that decides, which is also bold.
    stress: Option<&'static str>,
}

pub(super) struct FigureColumns {
    columns: Vec<Column>,
    /// The width that is kept for the columns, in units of the font size.
    room: f64,
    canvas: Canvas,
}

impl FigureColumns {
    pub fn new(walks: &Walks, train: &Train, canvas: Canvas) -> Self {
        let is_wide = canvas.width >= NARROWEST_WITH_THREE_COLUMNS;
        let column = |heading: Message, cell: fn(&Walk) -> String| Column {
            heading: heading.to_string(),
            cells: walks.compared.iter().map(cell).collect(),
            width: COLUMN_WIDTH,
            stress: None,
        };
        let waste_column = |cell| Column {
            stress: Some(canvas.theme.bad),
            ..column(msg!(heading_waste), cell)
        };
        let length = |walk: &Walk| walk.length.to_string();
        let columns = match &walks.figures {
            Figures::Rule(table) => return Self::of_rule(table, train, canvas),
            Figures::Length => vec![column(msg!(heading_walk), length)],
            Figures::Need => vec![column(msg!(heading_need), length)],
            Figures::Waste if is_wide => vec![
                column(msg!(heading_walk), length),
                column(msg!(heading_need), |walk| format!("− {}", walk.need)),
                waste_column(|walk| format!("= {}", walk.waste())),
            ],
            Figures::Waste if train.car_count() < CARS_FOR_SHORT_FIGURES => {
                vec![waste_column(|walk| {
                    format!("{}−{}={}", walk.length, walk.need, walk.waste())
                })]
            }
            Figures::Waste => vec![waste_column(|walk| walk.waste().to_string())],
        };
        // The lesson goes from one column to three, and its picture must not shift meanwhile.
        let room = COLUMN_WIDTH * if is_wide { 3.0 } else { 1.0 };
        Self {
            columns,
            room,
            canvas,
        }
    }

    fn of_rule(table: &RuleTable, train: &Train, canvas: Canvas) -> Self {
        let widest_value = text_width(&train.car_count().to_string(), 1.1);
        let of_name = |(index, name): (usize, &&str)| Column {
            heading: (*name).to_owned(),
            cells: table
                .rows
                .iter()
                .map(|(values, _)| values[index].to_string())
                .collect(),
            width: text_width(name, 1.0).max(widest_value) + 0.7,
            stress: None,
        };
        let width_of = |columns: &[Column]| columns.iter().map(|column| column.width).sum::<f64>();
        let mut columns: Vec<_> = table.names.iter().enumerate().map(of_name).collect();
        let full_width = (width_of(&columns) + RESULT_WIDTH) * canvas.font_size();
        if full_width > MOST_RULE_SHARE * canvas.width {
            columns.clear();
        }
        columns.push(Column {
            heading: msg!(heading_value).to_string(),
            cells: table
                .rows
                .iter()
                .map(|(_, result)| result.to_string())
                .collect(),
            width: RESULT_WIDTH,
            stress: Some(canvas.theme.ink),
        });
        Self {
            room: width_of(&columns),
            columns,
            canvas,
        }
    }

    /// Returns the width that the columns take, with the gap before them.
    pub fn width(&self) -> f64 {
        (self.room + 0.8) * self.canvas.font_size()
    }

    pub fn headings(&self, y: f64) -> Node {
        let size = self.canvas.font_size();
        self.line(y, size, self.canvas.theme.muted, |column| &column.heading)
    }

    /// Writes the figures of the walk that has this place among those compared.
    pub fn row(&self, place: usize, y: f64, pitch: f64) -> Node {
        let size = (1.1 * self.canvas.font_size()).min(0.8 * pitch);
        self.line(y, size, self.canvas.theme.ink, |column| {
            &column.cells[place]
        })
    }

    fn line(&self, y: f64, size: f64, colour: &str, text_in: impl Fn(&Column) -> &String) -> Node {
        let unit = self.canvas.font_size();
        let mut left = self.canvas.width - 3.0 - self.room * unit;
        let mut texts = Vec::new();
        for column in &self.columns {
            let (text, width) = (text_in(column), column.width * unit);
            let size = size_to_fit(text, 0.98 * width, size);
            let text = Node::text((left + width / 2.0, y), size, text);
            texts.push(match column.stress {
                Some(stress) => text.fill(stress).bold(),
                None => text.fill(colour),
            });
            left += width;
        }
        Node::group(texts)
    }
}
