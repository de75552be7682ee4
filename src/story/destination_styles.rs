//! Each destination's colour and short label, which are the same in every picture.

use std::collections::HashSet;

use crate::input::folded;
use crate::model::{Destination, Train};
use crate::small_yard::natural;

/// How many colours a theme has for destinations.
pub(crate) const COLOURS: usize = 24;

/// The Chinese, Japanese and Korean blocks of Unicode begin here.
const FIRST_WIDE_CHARACTER: char = '\u{2e80}';
/// The width of the longest label that fits on a car, in Latin letters.
const LONGEST_LABEL: usize = 4;
/// An abbreviation is shorter than the longest label, so that it is not taken for a whole name.
const LONGEST_ABBREVIATION: usize = 3;
/// Abbreviations draw on the start of a name only, which keeps the work small for long names.
const MOST_LETTERS_USED: usize = 12;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct DestinationStyles {
    /// This list and the two below are indexed by destination.
    colours: Vec<usize>,
    labels: Vec<String>,
    initials: Vec<Option<String>>,
    /// Whether some label is shorter than its name, so that the page must list the names.
    pub needs_key: bool,
}

impl DestinationStyles {
    /// Gives out the colours in order of name, so that moving a car changes none. Neighbours in
    /// `outgoing` get different colours, even if there are more destinations than colours.
    pub fn new(train: &Train, outgoing: &[Destination]) -> Self {
        let mut by_name: Vec<_> = train.destinations().collect();
        by_name.sort_by_cached_key(|&k| natural::key(train.label(k)));
        let mut colours = vec![0; by_name.len()];
        for (rank, destination) in by_name.into_iter().enumerate() {
            colours[destination.index()] = rank % COLOURS;
        }
        for pair in outgoing.windows(2) {
            let (ahead, behind) = (pair[0].index(), pair[1].index());
            if colours[ahead] == colours[behind] {
                colours[behind] = (colours[behind] + 1) % COLOURS;
            }
        }
        let labels = short_labels(train);
        let needs_key = train
            .destinations()
            .any(|k| labels[k.index()] != train.label(k));
        Self {
            colours,
            initials: initials(&labels),
            labels,
            needs_key,
        }
    }

    /// Returns these styles with no colour twice among `together`. An earlier one keeps its own.
    /// A later one takes a colour that those `nearby` do not have either, if there is one.
    pub fn with_distinct_colours(&self, together: &[Destination], nearby: &[Destination]) -> Self {
        let mut styles = self.clone();
        for (place, &k) in together.iter().enumerate() {
            let is_of = |others: &[Destination], colour| {
                others
                    .iter()
                    .any(|&other| other != k && styles.colour(other) == colour)
            };
            if is_of(&together[..place], styles.colour(k)) {
                let free = (0..COLOURS)
                    .rev()
                    .filter(|&colour| !is_of(together, colour));
                let best = free.min_by_key(|&colour| is_of(nearby, colour));
                styles.colours[k.index()] = best.unwrap_or(0);
            }
        }
        styles
    }

    pub fn colour(&self, destination: Destination) -> usize {
        self.colours[destination.index()]
    }

    pub fn label(&self, destination: Destination) -> &str {
        &self.labels[destination.index()]
    }

    /// Returns the start of the label, for a car that is too narrow for all of it.
    pub fn initials(&self, destination: Destination) -> Option<&str> {
        self.initials.get(destination.index())?.as_deref()
    }
}

/// Returns for each label the one or two letters with which no other label begins. A train with
/// more destinations than colours gets none, because nobody could remember so many initials.
fn initials(labels: &[String]) -> Vec<Option<String>> {
    if labels.len() > COLOURS {
        return Vec::new();
    }
    let is_unique = |start: &String| {
        let sharing = labels.iter().filter(|other| other.starts_with(start));
        sharing.count() == 1
    };
    let of_label = |label: &String| {
        if !label.chars().all(char::is_alphabetic) {
            return None;
        }
        let starts = [1, 2].map(|length| label.chars().take(length).collect());
        starts.into_iter().find(is_unique)
    };
    labels.iter().map(of_label).collect()
}

/// Returns the width of a text in Latin letters. A Chinese character is as wide as two.
fn width(text: &str) -> usize {
    text.chars()
        .map(|character| {
            if character >= FIRST_WIDE_CHARACTER {
                2
            } else {
                1
            }
        })
        .sum()
}

fn short_labels(train: &Train) -> Vec<String> {
    // The more cars there are, the less room each has.
    let room = match train.car_count() {
        0..=16 => LONGEST_LABEL,
        17..=30 => 3,
        _ => 2,
    };
    let stays_whole = |name: &str| {
        // A number that lost a digit would read as another number, so it gets all possible room.
        let has_number = name.contains(char::is_numeric);
        width(name) <= if has_number { LONGEST_LABEL } else { room }
    };
    let names = || train.destinations().map(|k| train.label(k));
    let mut taken: HashSet<_> = names()
        .filter(|name| stays_whole(name))
        .map(folded)
        .collect();
    let mut numbers = 1_usize..;
    let mut shorten = |name: &str| {
        let initial = name
            .chars()
            .next()
            .filter(|first| first.is_alphabetic())
            .unwrap_or('#');
        let numbered = numbers.by_ref().map(|number| format!("{initial}{number}"));
        let mut candidates = abbreviations(name, room.min(LONGEST_ABBREVIATION))
            .into_iter()
            .chain(numbered);
        candidates
            .find(|candidate| taken.insert(folded(candidate)))
            .unwrap_or_default()
    };
    names()
        .map(|name| {
            if stays_whole(name) {
                name.to_owned()
            } else {
                shorten(name)
            }
        })
        .collect()
}

/// Returns abbreviations of a name, the clearest first: HS for Hamburg-Süd, then Ham, Ha, Hm and so
/// on.
fn abbreviations(name: &str, room: usize) -> Vec<String> {
    let words: Vec<_> = name
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    let letters: Vec<_> = words
        .iter()
        .flat_map(|word| word.chars())
        .take(MOST_LETTERS_USED)
        .collect();
    let Some(&initial) = letters.first().filter(|first| first.is_alphabetic()) else {
        return Vec::new();
    };
    let mut forms = Vec::new();
    let number = &name[name.trim_end_matches(|c: char| c.is_ascii_digit()).len()..];
    if (1..LONGEST_LABEL).contains(&number.len()) {
        forms.push(format!("{initial}{number}"));
    }
    if let [_, .., last] = words[..] {
        forms.extend(
            last.chars()
                .next()
                .filter(|c| c.is_alphabetic())
                .map(|c| String::from_iter([initial, c])),
        );
    }
    let mut start = String::new();
    for &letter in letters.iter().take_while(|letter| letter.is_alphabetic()) {
        start.push(letter);
        if width(&start) >= room {
            break;
        }
    }
    forms.push(start);
    forms.extend(
        letters[1..]
            .iter()
            .filter(|c| c.is_alphabetic())
            .map(|&c| String::from_iter([initial, c])),
    );
    forms
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::Method;
    use crate::testing::run;

    fn labels(names: &[&str]) -> Vec<String> {
        short_labels(&Train::from_labels(names).unwrap())
    }

    #[test]
    fn names_that_begin_alike_get_labels_that_tell_them_apart() {
        assert_eq!(
            labels(&[
                "Hamburg-Maschen",
                "Hamburg-Süd",
                "Hamburg",
                "Hamm Rbf",
                "Hameln",
                "Bern",
                "Gleis 12",
                "HS"
            ]),
            ["HM", "Ham", "Ha", "HR", "He", "Bern", "G12", "HS"]
        );
        assert_eq!(
            labels(&["北京西", "北京南", "上海", "8500010", "1234"]),
            ["北京", "北南", "上海", "#1", "1234"]
        );
    }

    #[test]
    fn initials_are_never_anothers_start_or_part_of_a_number() {
        let found =
            initials(&["Bern", "Wil", "Worb", "Sion", "Sins", "12", "G7"].map(String::from));
        let found: Vec<_> = found
            .iter()
            .map(|start| start.as_deref().unwrap_or("-"))
            .collect();
        assert_eq!(found, ["B", "Wi", "Wo", "-", "-", "-", "-"]);
    }

    #[test]
    fn labels_are_unique_and_short_however_alike_the_names() {
        let names: Vec<_> = (0..900)
            .map(|index| format!("Bad {}", "a".repeat(index % 300 + 1)))
            .collect();
        let labels = short_labels(&Train::from_labels(&names).unwrap());
        assert_eq!(labels.iter().collect::<HashSet<_>>().len(), 300);
        assert!(labels.iter().all(|label| (1..=4).contains(&width(label))));
    }

    #[test]
    fn colours_differ_up_to_24_destinations_and_always_between_outgoing_neighbours() {
        for seed in 0..40 {
            let train = crate::random_train(200, Some(10 + 3 * seed as usize), seed).unwrap();
            let run = run(train, Method::ALL[seed as usize % 3]);
            let colours: Vec<_> = run
                .plan
                .order(run.train())
                .iter()
                .map(|&k| run.styles.colour(k))
                .collect();
            assert!(colours.windows(2).all(|pair| pair[0] != pair[1]));
            assert!(
                colours.len() > COLOURS
                    || colours.iter().collect::<HashSet<_>>().len() == colours.len()
            );
        }
    }
}
