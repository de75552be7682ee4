//! Reads a list of trains, one on each line.

use super::{MAX_INPUT_BYTES, ReadError, read};
use crate::model::Train;
use crate::words::msg;

/// Reads one train from each line of `text`, as [`read`] would. Empty lines are passed over.
///
/// ```
/// let trains = humpyard::read_trains("1,2,1\n\nBern Chur Bern Chur")?;
/// assert_eq!(trains.iter().map(|train| train.car_count()).collect::<Vec<_>>(), [3, 4]);
/// # Ok::<(), humpyard::ReadError>(())
/// ```
///
/// # Errors
/// Returns the error of the first line that is refused, or an error if there is no train.
pub fn read_trains(text: &str) -> Result<Vec<Train>, ReadError> {
    if text.len() > MAX_INPUT_BYTES {
        return Err(ReadError::too_large());
    }
    let mut trains = Vec::new();
    for (number, line) in (1..).zip(text.lines()) {
        if !line.trim().is_empty() {
            trains.push(read(line).map_err(|error| error.on_line(number))?.train);
        }
    }
    if trains.is_empty() {
        return Err(msg!(trains_none).into());
    }
    Ok(trains)
}
