//! The plainest form of all: numbers or single words, parted by commas.
//!
//! The page reads these itself, at once, and leaves every other text to its worker. That keeps the
//! rest of the reader out of the first load.

use super::list::headings::names_destination;
use super::reading::Collector;
use super::{ReadOptions, Reading};

/// A longer text is read in the background, whatever its form.
const MOST_BYTES: usize = 100_000;

fn is_plain(item: &str) -> bool {
    let is_number =
        item.len() <= 4 && !item.starts_with('0') && item.bytes().all(|byte| byte.is_ascii_digit());
    let is_word = || item.bytes().all(|byte| byte.is_ascii_alphabetic()) && !names_destination(item);
    !item.is_empty() && (is_number || is_word())
}

/// What [`read_with`](super::read_with) would give, or `None` if it has to be asked.
pub(crate) fn read_plain(text: &str, options: &ReadOptions) -> Option<Reading> {
    if text.len() > MOST_BYTES || !text.contains(',') || *options != ReadOptions::default() {
        return None;
    }
    let mut cars = Collector::default();
    // A comma at the end is on its way to the next car.
    for item in text.trim_end_matches(' ').split_terminator(',').map(|item| item.trim_matches(' ')) {
        cars.push(Some(item).filter(|item| is_plain(item))?).ok()?;
    }
    (cars.car_count() > 2).then(|| cars.finish(false).ok())?
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;
    use crate::lesson::chapters::CHAPTERS;
    use crate::lesson::examples::examples;

    #[test]
    fn the_pages_own_trains_need_no_worker() {
        let in_lesson = CHAPTERS.iter().flat_map(|chapter| chapter.trains).map(|(_, text)| *text);
        for text in in_lesson.chain(examples().map(|example| example.train)) {
            assert_eq!(read_plain(text, &ReadOptions::default()), Some(crate::read(text).unwrap()), "{text}");
        }
    }

    proptest! {
        #![proptest_config(Config { cases: 5000, rng_seed: RngSeed::Fixed(2018), failure_persistence: None, ..Config::default() })]

        #[test]
        fn it_agrees_with_the_whole_reader(
            text in "(([1-9]|[1-9][0-9]{0,3}|[A-Cax]|[A-Za-z]{2,5}|Bern|BERN|Ziel|Nr|Wagen|car|to|and|the|null|NA|total|Error) ?, ?){1,12}([1-9]|Bern)?",
        ) {
            if let Some(reading) = read_plain(&text, &ReadOptions::default()) {
                prop_assert_eq!(Ok(reading), crate::read(&text));
            }
        }
    }
}
