//! CSV that is safe to open in a spreadsheet.

use csv::{Terminator, Writer, WriterBuilder};

use crate::input::guarded;
use crate::model::{Plan, Train};

/// The form in which a CSV file is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum CsvForm {
    /// Commas between the cells, as most programs expect.
    #[default]
    Commas,
    /// Semicolons between the cells, Windows line ends and a byte-order mark. Excel needs this form
    /// to show columns in countries that write a decimal comma, such as Germany.
    Semicolons,
}

/// A CSV file that is being written.
pub(crate) struct CsvText(Writer<Vec<u8>>);

impl CsvText {
    pub fn new(form: CsvForm) -> Self {
        let (start, separator, other_separator, line_end) = match form {
            CsvForm::Commas => ("", b',', b';', Terminator::Any(b'\n')),
            CsvForm::Semicolons => ("\u{feff}", b';', b',', Terminator::CRLF),
        };
        let mut builder = WriterBuilder::new();
        // A spreadsheet may split cells at both commas and semicolons, so a cell that holds either
        // must be quoted. The writer quotes any cell that holds its comment character, so the other
        // separator is given that role.
        builder
            .delimiter(separator)
            .comment(Some(other_separator))
            .terminator(line_end)
            .flexible(true);
        Self(builder.from_writer(Vec::from(start)))
    }

    /// Writes a row. Every cell is guarded so that a spreadsheet does not run it as a formula.
    pub fn row(&mut self, cells: &[&str]) {
        // Writing to memory cannot fail.
        let _ = self.0.write_record(cells.iter().map(|cell| guarded(cell)));
    }

    pub fn finish(self) -> String {
        let bytes = self.0.into_inner().unwrap_or_default();
        String::from_utf8(bytes).unwrap_or_default()
    }
}

/// Writes the experiment's results, with one row per train.
#[cfg(feature = "web")]
pub(crate) fn of_trials(trials: &[crate::Trial]) -> String {
    let rows = trials.iter().map(|trial| trial.csv_row() + "\n");
    let header = trials.first().map(crate::Trial::csv_header);
    header.unwrap_or(crate::Trial::CSV_HEADER.into()) + "\n" + &rows.collect::<String>()
}

impl Plan {
    /// Writes the plan as CSV, with one row per car in order of arrival.
    ///
    /// An apostrophe is put before any text that a spreadsheet would run as a formula.
    /// [`read`](crate::read) removes it again.
    pub fn to_csv(&self, train: &Train) -> String {
        self.to_csv_with(train, CsvForm::Commas)
    }

    /// Does the same as [`to_csv`](Self::to_csv), in the given `form`.
    pub fn to_csv_with(&self, train: &Train, form: CsvForm) -> String {
        // Each car gets its track and its place in the outgoing train, both counted from 1.
        let mut places = vec![(0_usize, 0_usize); train.car_count()];
        let mut outgoing = 0;
        for (track, cars) in (1..).zip(self.tracks()) {
            for car in cars {
                outgoing += 1;
                places[car.index()] = (track, outgoing);
            }
        }
        let mut csv = CsvText::new(form);
        csv.row(&["position", "car", "destination", "track", "outgoing"]);
        for (car, (track, outgoing)) in train.cars().zip(places) {
            let position = car.to_string();
            let name = train.car_name(car).unwrap_or(&position);
            csv.row(&[
                &position,
                name,
                train.label_of(car),
                &track.to_string(),
                &outgoing.to_string(),
            ]);
        }
        csv.finish()
    }
}
