//! CSV that is safe to open in a spreadsheet.

use csv::{Terminator, Writer, WriterBuilder};

use crate::input::guarded;
use crate::model::{Plan, Train};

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

/// A CSV file that is being written.
pub(crate) struct CsvText(Writer<Vec<u8>>);

impl CsvText {
    pub fn new(form: CsvForm) -> Self {
        let (start, separator, other_separator, line_end) = match form {
            CsvForm::Commas => ("", b',', b';', Terminator::Any(b'\n')),
            CsvForm::Semicolons => ("\u{feff}", b';', b',', Terminator::CRLF),
        };
        let mut builder = WriterBuilder::new();
        // A cell that holds the comment sign is quoted, which keeps it whole where both signs part cells.
        builder
            .delimiter(separator)
            .comment(Some(other_separator))
            .terminator(line_end)
            .flexible(true);
        Self(builder.from_writer(Vec::from(start)))
    }

    /// Every cell is guarded against being run as a formula.
    pub fn row(&mut self, cells: &[&str]) {
        // Writing to memory cannot fail.
        let _ = self.0.write_record(cells.iter().map(|cell| guarded(cell)));
    }

    pub fn finish(self) -> String {
        self.0
            .into_inner()
            .ok()
            .and_then(|bytes| String::from_utf8(bytes).ok())
            .unwrap_or_default()
    }
}

/// The experiment's results, a row per train.
#[cfg(feature = "web")]
pub(crate) fn of_trials(trials: &[crate::Trial]) -> String {
    let rows = trials.iter().map(|trial| trial.csv_row() + "\n");
    format!("{}\n{}", crate::Trial::CSV_HEADER, rows.collect::<String>())
}

impl Plan {
    /// A row per car in order of arrival, with its track. Whatever a spreadsheet would run as a
    /// formula stands behind an apostrophe, which [`read`](crate::read) takes off again.
    pub fn to_csv(&self, train: &Train) -> String {
        self.to_csv_with(train, CsvForm::Commas)
    }

    /// [`to_csv`](Self::to_csv) in the given form.
    pub fn to_csv_with(&self, train: &Train, form: CsvForm) -> String {
        let mut places = vec![(0_usize, 0_usize); train.car_count()];
        let by_track = (1..)
            .zip(self.tracks())
            .flat_map(|(track, cars)| cars.iter().map(move |car| (track, car)));
        for (outgoing, (track, car)) in (1..).zip(by_track) {
            places[car.index()] = (track, outgoing);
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
