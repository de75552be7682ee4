//! The choices that a learner makes in a task, and their short notation for the browser's storage,
//! such as `s2 s1 b1 o2` or `a0 a2`.
//!
//! The letters stand for send, back, out and answer. Tracks count from 1, and answers from 0. A
//! [`Decision`] has a notation of its own.

use crate::lesson::building::Decision;
use crate::model::Track;
use crate::small_yard::position::Shunt;

/// One thing that a learner decides in a task.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LearnerChoice {
    Shunt(Shunt),
    /// An answer, given by its index in the question's list.
    Answer(u32),
    Decide(Decision),
}

pub(crate) fn write(choices: &[LearnerChoice]) -> String {
    let word = |choice: &LearnerChoice| match choice {
        LearnerChoice::Shunt(Shunt::Send(track)) => format!("s{track}"),
        LearnerChoice::Shunt(Shunt::Back(track)) => format!("b{track}"),
        LearnerChoice::Shunt(Shunt::Out(track)) => format!("o{track}"),
        LearnerChoice::Answer(place) => format!("a{place}"),
        LearnerChoice::Decide(decision) => String::from(*decision),
    };
    choices.iter().map(word).collect::<Vec<_>>().join(" ")
}

/// Reads choices up to the first word that is not a choice.
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) fn read(text: &str) -> Vec<LearnerChoice> {
    let choice = |word: &str| {
        let (letter, number) = word.split_at_checked(1)?;
        let number = number.parse().ok()?;
        let shunt = match letter {
            "a" => return Some(LearnerChoice::Answer(number)),
            "s" => Shunt::Send,
            "b" => Shunt::Back,
            "o" => Shunt::Out,
            _ => return None,
        };
        Some(LearnerChoice::Shunt(shunt(Track::numbered(number)?)))
    };
    text.split(' ')
        .map_while(|word| choice(word).or_else(|| Decision::read(word).map(LearnerChoice::Decide)))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn notes_read_back_and_end_where_they_are_damaged() {
        assert_eq!(
            read("b2 a0"),
            [
                LearnerChoice::Shunt(Shunt::Back(Track::at(1))),
                LearnerChoice::Answer(0)
            ]
        );
        for damage in ["", "s0", "x1", "s", "ü1", "s99999999999"] {
            assert_eq!(
                write(&read(&format!("s2 b1 o3 a0 t2,1,3 n4 {damage} s1"))),
                "s2 b1 o3 a0 t2,1,3 n4"
            );
        }
    }
}
