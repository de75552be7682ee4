//! CSV that is safe to open in a spreadsheet.

use csv::{Terminator, WriterBuilder};

use crate::input::guarded;
use crate::model::{Plan, Train};
use crate::solve::experiment::Trial;

/// How a CSV file is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum CsvForm {
    /// Commas, as most programs expect.
    #[default]
    Commas,
    /// Semicolons, Windows line ends and a byte-order mark. Excel opens this in columns wherever the
    /// comma is the decimal sign, as in Germany.
    Semicolons,
}

/// The rows of a CSV file. The page has its worker write them out, since the `csv` crate's writer
/// brings a parser of floating-point numbers with it.
#[cfg_attr(feature = "web", derive(serde::Serialize, serde::Deserialize))]
pub(crate) struct Sheet {
    has_semicolons: bool,
    rows: Vec<Vec<String>>,
}

impl Sheet {
    pub fn new(form: CsvForm) -> Self {
        Self { has_semicolons: form == CsvForm::Semicolons, rows: Vec::new() }
    }

    pub fn row(&mut self, cells: &[&str]) {
        self.rows.push(cells.iter().map(|&cell| cell.to_owned()).collect());
    }

    /// Every cell is guarded against being run as a formula.
    pub fn to_text(&self) -> String {
        let (start, separator, other_separator, line_end) = if self.has_semicolons {
            ("\u{feff}", b';', b',', Terminator::CRLF)
        } else {
            ("", b',', b';', Terminator::Any(b'\n'))
        };
        let mut builder = WriterBuilder::new();
        // A cell that holds the comment sign is quoted, which keeps it whole where both signs part cells.
        builder.delimiter(separator).comment(Some(other_separator)).terminator(line_end).flexible(true);
        let mut writer = builder.from_writer(Vec::from(start));
        for row in &self.rows {
            // Writing to memory cannot fail.
            let _ = writer.write_record(row.iter().map(|cell| guarded(cell)));
        }
        writer.into_inner().ok().and_then(|bytes| String::from_utf8(bytes).ok()).unwrap_or_default()
    }
}

/// The experiment's results, a row per train.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn of_trials(trials: &[Trial]) -> Sheet {
    let mut csv = Sheet::new(CsvForm::Commas);
    csv.row(&Trial::CSV_HEADER.split(',').collect::<Vec<_>>());
    for trial in trials {
        csv.row(&trial.csv_row().split(',').collect::<Vec<_>>());
    }
    csv
}

impl Plan {
    /// A row per car in order of arrival, with its track. Whatever a spreadsheet would run as a
    /// formula stands behind an apostrophe, which [`read`](crate::read) takes off again.
    pub fn to_csv(&self, train: &Train) -> String {
        self.to_csv_with(train, CsvForm::Commas)
    }

    /// [`to_csv`](Self::to_csv) in the given form.
    pub fn to_csv_with(&self, train: &Train, form: CsvForm) -> String {
        self.sheet(train, form).to_text()
    }

    pub(crate) fn sheet(&self, train: &Train, form: CsvForm) -> Sheet {
        let mut places = vec![(0_usize, 0_usize); train.car_count()];
        let by_track =
            (1..).zip(self.tracks()).flat_map(|(track, cars)| cars.iter().map(move |car| (track, car)));
        for (outgoing, (track, car)) in (1..).zip(by_track) {
            places[car.index()] = (track, outgoing);
        }
        let mut csv = Sheet::new(form);
        csv.row(&["position", "car", "destination", "track", "outgoing"]);
        for (car, (track, outgoing)) in train.cars().zip(places) {
            let position = car.to_string();
            let name = train.car_name(car).unwrap_or(&position);
            csv.row(&[&position, name, train.label_of(car), &track.to_string(), &outgoing.to_string()]);
        }
        csv
    }
}
