//! One destination, one look: its colour and its short label, the same in every picture.

use std::collections::HashSet;

use crate::input::folded;
use crate::model::{Destination, Train};
use crate::small_yard::natural;

/// How many colours there are to deal out.
pub(crate) const COLOURS: usize = 24;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct DestinationStyles {
    /// All three by destination.
    colours: Vec<usize>,
    labels: Vec<String>,
    initials: Vec<Option<String>>,
    /// Whether some label is not the whole name, so that a key is needed.
    pub needs_key: bool,
}

impl DestinationStyles {
    /// Colours go by name, so that moving a car changes none. Neighbours in `outgoing` get different
    /// ones, even where the colours run out.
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

    pub fn colour(&self, destination: Destination) -> usize {
        self.colours[destination.index()]
    }

    pub fn label(&self, destination: Destination) -> &str {
        &self.labels[destination.index()]
    }

    /// The start of the label, for a car that is too narrow for all of it.
    pub fn initials(&self, destination: Destination) -> Option<&str> {
        self.initials.get(destination.index())?.as_deref()
    }
}

/// One or two letters with which no other label begins. Among many labels they would tell nobody anything.
fn initials(labels: &[String]) -> Vec<Option<String>> {
    let of_label = |label: &String| {
        let is_unique = |start: &String| {
            labels
                .iter()
                .filter(|other| other.starts_with(start))
                .count()
                == 1
        };
        let starts = [1, 2].map(|length| label.chars().take(length).collect());
        starts
            .into_iter()
            .find(is_unique)
            .filter(|_| label.chars().all(char::is_alphabetic))
    };
    labels
        .iter()
        .filter(|_| labels.len() <= COLOURS)
        .map(of_label)
        .collect()
}

/// In Latin letters, of which a Chinese character takes two.
fn width(text: &str) -> usize {
    text.chars()
        .map(|character| if character >= '\u{2e80}' { 2 } else { 1 })
        .sum()
}

fn short_labels(train: &Train) -> Vec<String> {
    // The more cars there are, the less room each has.
    let room = match train.car_count() {
        0..=16 => 4,
        17..=30 => 3,
        _ => 2,
    };
    // A number that lost a digit would read as another number.
    let stays_whole = |name: &str| {
        width(name)
            <= if name.contains(char::is_numeric) {
                4
            } else {
                room
            }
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
        let mut candidates = abbreviations(name, room.min(3)).into_iter().chain(numbered);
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

/// The most telling first: HS for Hamburg-Süd, then Ham, Ha, Hm and so on.
fn abbreviations(name: &str, room: usize) -> Vec<String> {
    let words: Vec<_> = name
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    let letters: Vec<_> = words
        .iter()
        .flat_map(|word| word.chars())
        .take(12)
        .collect();
    let Some(&initial) = letters.first().filter(|first| first.is_alphabetic()) else {
        return Vec::new();
    };
    let mut forms = Vec::new();
    let number = &name[name.trim_end_matches(|c: char| c.is_ascii_digit()).len()..];
    if (1..=3).contains(&number.len()) {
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
