//! What passes between the page and the reading worker. The reader's own types cannot be deserialised,
//! since that would make their fields a public format.

use serde::{Deserialize, Serialize};

use crate::input::{Preview, ReadError, ReadOptions, Reading, read_with};
use crate::model::{Destination, Train};

#[derive(Serialize, Deserialize)]
pub(super) struct Question {
    text: String,
    column: Option<String>,
    unit: Option<String>,
    reverse: bool,
}

impl Question {
    pub fn of(text: &str, options: &ReadOptions) -> Self {
        let ReadOptions { column, unit, reverse } = options.clone();
        Self { text: text.into(), column, unit: unit.map(|unit| unit.name().into()), reverse }
    }

    pub fn answer(self) -> Answer {
        let Self { text, column, unit, reverse } = self;
        let options = ReadOptions { column, unit: unit.and_then(|name| name.parse().ok()), reverse };
        Answer::of(read_with(&text, &options))
    }
}

/// A preview's rows, and whether the first is a header.
type Rows = (Vec<Vec<String>>, bool);

#[derive(Serialize, Deserialize)]
pub(super) enum Answer {
    Read {
        sequence: Vec<Destination>,
        labels: Vec<String>,
        car_names: Option<Vec<String>>,
        column: Option<String>,
        preview: Option<Rows>,
        notes: Vec<String>,
        alternative: Option<String>,
    },
    Refused(String, Option<Rows>),
}

impl Answer {
    fn of(result: Result<Reading, ReadError>) -> Self {
        let rows = |preview: Preview| (preview.rows, preview.has_header);
        match result {
            Ok(Reading { train, column, preview, notes, alternative }) => Self::Read {
                sequence: train.cars().map(|car| train.destination_of(car)).collect(),
                labels: train.destinations().map(|k| train.label(k).into()).collect(),
                car_names: train.car_names().map(|names| names.into_iter().map(Into::into).collect()),
                column,
                preview: preview.map(rows),
                notes,
                alternative: alternative.map(|unit| unit.name().into()),
            },
            Err(error) => Self::Refused(error.to_string(), error.preview().cloned().map(rows)),
        }
    }

    pub fn into_result(self) -> Result<Reading, ReadError> {
        let preview_of = |(rows, has_header)| Preview { rows, has_header };
        match self {
            Self::Read { sequence, labels, car_names, column, preview, notes, alternative } => Ok(Reading {
                train: Train::from_sequence(sequence, labels)?.with_car_names(car_names),
                column,
                preview: preview.map(preview_of),
                notes,
                alternative: alternative.and_then(|name| name.parse().ok()),
            }),
            Self::Refused(cause, Some(rows)) => Err(ReadError::new(cause).with_preview(preview_of(rows))),
            Self::Refused(cause, None) => Err(ReadError::new(cause)),
        }
    }
}
