//! Tells sentences from a list of long names.

use super::case::{Case, Doubt, SAMPLE, asking_for_unit};
use crate::input::label::{are_distinct, distinct};
use crate::input::text::{is_among, is_comma, is_ideograph, words};
use crate::words::msg;

/// Sentences have many words in small letters, and unlike long names they do not come back.
pub(super) fn sentences(case: &Case<'_>) -> Doubt {
    let text = &case.cars.loose_text[case.cars.loose_body?..];
    let clauses = text
        .split(|c| c == '\n' || c == '\t' || is_comma(c))
        .map(str::trim);
    let clauses: Vec<_> = clauses
        .filter(|clause| !clause.is_empty())
        .take(SAMPLE)
        .collect();
    let is_spoken = |clause: &&str| {
        is_sentence(clause) || (text.contains('。') && is_unspaced_sentence(clause))
    };
    let sentences: Vec<_> = clauses.iter().copied().filter(is_spoken).collect();
    let has_sentences = 8 * sentences.len() >= clauses.len().max(1) && are_distinct(&sentences);
    // In any language, a text of ever new small words is no train.
    let small: Vec<_> = words(text).take(40).filter(|word| is_small(word)).collect();
    let runs_on = clauses.len() > 1
        && small.len() >= (3 * clauses.len()).clamp(10, 30)
        && 5 * distinct(&small) > 4 * small.len();
    let is_varied = 4 * distinct(&clauses) > 3 * clauses.len();
    ((has_sentences || runs_on) && is_varied && !text.trim_start().starts_with('"'))
        .then(|| asking_for_unit(msg!(read_prose)))
}

fn is_small(word: &str) -> bool {
    word.starts_with(char::is_lowercase) && word.chars().nth(1).is_some()
}

fn is_sentence(clause: &str) -> bool {
    const GLUE: &str = "the is are was has have with for to at of and from this that will please we it ist sind \
        hat mit für und wird nach der die das den ein eine est sont avec pour et une el los con para il è per и в на не с";
    let all: Vec<_> = clause.split_whitespace().take(SAMPLE).collect();
    let small = all.iter().filter(|word| is_small(word)).count();
    let is_punctuated = clause.starts_with(char::is_uppercase) && clause.ends_with(['.', '!', '?']);
    all.len() >= 4
        && small >= all.len().div_ceil(2).max(3)
        && (is_punctuated || all.iter().any(|word| is_among(word, GLUE)))
        && 3 * distinct(&all) > 2 * all.len().min(30)
}

/// Chinese and Japanese have no spaces, but have particles.
fn is_unspaced_sentence(clause: &str) -> bool {
    clause.matches(is_ideograph).count() >= 8
        && clause.contains(['的', '了', '是', '有', '在', 'は', 'を', 'す'])
}
