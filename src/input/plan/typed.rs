//! A plan that is typed with a line for each track: its labels, its cars and the commentary around
//! it.

use super::written::words;
use crate::input::label::has_digit;
use crate::input::text::{excerpt, filled_lines};
use crate::input::{ReadError, ReadResult};
use crate::model::MAX_CARS;
use crate::words::msg;

const COLONS: [char; 2] = [':', '：'];
/// The label that begins the last line of humpyard's own report.
const OUTGOING_LABEL: &str = "Outgoing train:";

pub(super) struct TypedTrack<'a> {
    pub line: usize,
    /// Whether a label such as `Track 1:` stands before the cars.
    pub is_labelled: bool,
    pub before_bar: &'a str,
    /// The text after the first bar, which is empty if the line has no bar.
    pub after_bar: &'a str,
}

#[derive(Default)]
pub(super) struct TypedPlan<'a> {
    pub tracks: Vec<TypedTrack<'a>>,
    /// The text that was taken for commentary, each piece with its line.
    pub remarks: Vec<(usize, String)>,
    /// Whether the text ends as humpyard's own report does.
    pub is_report: bool,
}

impl<'a> TypedPlan<'a> {
    pub fn of(text: &'a str) -> ReadResult<Self> {
        // Where the tracks are labelled, lines of words around them are commentary.
        let has_labels = filled_lines(text).any(|(_, line)| is_track(line));
        let is_report = filled_lines(text).any(|(_, line)| line.starts_with(OUTGOING_LABEL));
        let mut plan = Self {
            is_report,
            ..Self::default()
        };
        for (number, line) in filled_lines(text) {
            if plan.tracks.len() > MAX_CARS {
                break;
            }
            let is_commentary = has_labels && !is_track(line) && line.contains(char::is_alphabetic);
            // The heading of a report and its last line have numbers that are not cars.
            let frames_report =
                is_report && (plan.tracks.is_empty() || line.starts_with(OUTGOING_LABEL));
            if !is_commentary {
                plan.add_track(number, line)?;
            } else if !frames_report {
                plan.remarks.push((number, line.to_owned()));
            }
        }
        Ok(plan)
    }

    fn add_track(&mut self, number: usize, line: &'a str) -> ReadResult {
        let (label, list) = split_label(line).unwrap_or(("", line));
        // A label has at most one number, which is that of its track. More numbers may be cars.
        if words(label).filter(|word| has_digit(word)).nth(1).is_some() {
            if !label.contains(char::is_alphabetic) {
                let cause = msg!(read_cars_before_colon, text = excerpt(label));
                return Err(ReadError::from(cause).on_line(number));
            }
            self.remarks.push((number, label.to_owned()));
        }
        let list = list.trim_matches(|c: char| c == '|' || c.is_whitespace());
        let (before_bar, after_bar) = list.split_once('|').unwrap_or((list, ""));
        // A label may stand on a line of its own, above its cars.
        let is_waiting =
            |above: &mut TypedTrack<'_>| above.before_bar.is_empty() && label.is_empty();
        let is_labelled = self.tracks.pop_if(is_waiting).is_some() || is_track(line);
        self.tracks.push(TypedTrack {
            line: number,
            is_labelled,
            before_bar,
            after_bar,
        });
        Ok(())
    }
}

/// Splits a line into its label and the rest. A colon after a bar belongs to a remark.
fn split_label(line: &str) -> Option<(&str, &str)> {
    line.split_once(COLONS)
        .filter(|(label, _)| !label.contains('|'))
}

/// Whether the line begins with "Track", or has a label with that word in another language.
fn is_track(line: &str) -> bool {
    let start = line
        .chars()
        .take("tracks".len())
        .collect::<String>()
        .to_lowercase();
    if start.starts_with("track") {
        // A line such as "Tracks: 3" states the number of tracks, and is not a track itself.
        return start != "tracks";
    }
    let Some((label, _)) = split_label(line) else {
        return false;
    };
    let letters: String = label
        .to_lowercase()
        .chars()
        .filter(|c| c.is_alphabetic())
        .collect();
    ["gleis", "voie", "путь", "道"]
        .iter()
        .any(|word| letters.ends_with(word))
}

/// Returns the numbers in labels such as `Track 2:`.
pub(super) fn track_numbers(text: &str) -> impl Iterator<Item = u32> {
    let labels = filled_lines(text).filter_map(|(_, line)| split_label(line));
    labels.filter_map(|(label, _)| label.trim_matches(char::is_alphabetic).trim().parse().ok())
}
