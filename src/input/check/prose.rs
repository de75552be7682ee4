//! Tells prose from a list of long names.
//!
//! Prose has many words in small letters, and its clauses do not come back as a train's
//! destinations do. A "clause" here is the text between two commas, tabs or line ends, which the
//! reader would take for one car. The thresholds are tuned values, and each says what it separates.

use super::unchecked::{Doubt, SAMPLE, UncheckedReading, asking_for_unit};
use crate::input::label::{are_distinct, distinct, distinct_share_exceeds, is_at_least_half};
use crate::input::text::{is_among, is_comma, is_ideograph, words};
use crate::words::msg;

/// In prose, more than this percentage of the clauses differ. In a train, destinations repeat.
const DISTINCT_CLAUSES_PERCENT: usize = 75;
/// In prose, at least one in this many clauses is recognised as a sentence.
const MOST_CLAUSES_PER_SENTENCE: usize = 8;

/// Asks about a text that is prose rather than a train.
pub(super) fn sentences(reading: &UncheckedReading<'_>) -> Doubt {
    let text = &reading.cars.free_text[reading.cars.free_text_start?..];
    if text.trim_start().starts_with('"') {
        return None;
    }
    let clauses: Vec<_> = text
        .split(|c| c == '\n' || c == '\t' || is_comma(c))
        .map(str::trim)
        .filter(|clause| !clause.is_empty())
        .take(SAMPLE)
        .collect();
    let is_varied = distinct_share_exceeds(&clauses, DISTINCT_CLAUSES_PERCENT);
    let is_prose = is_varied
        && (has_sentences(text, &clauses) || has_many_lowercase_words(text, clauses.len()));
    is_prose.then(|| asking_for_unit(msg!(read_prose)))
}

/// Whether enough of the clauses are sentences, and no sentence comes back.
fn has_sentences(text: &str, clauses: &[&str]) -> bool {
    let has_chinese_full_stop = text.contains('。');
    let sentences: Vec<_> = clauses
        .iter()
        .copied()
        .filter(|clause| {
            is_sentence(clause) || (has_chinese_full_stop && is_unspaced_sentence(clause))
        })
        .collect();
    let are_enough = MOST_CLAUSES_PER_SENTENCE * sentences.len() >= clauses.len();
    !sentences.is_empty() && are_enough && are_distinct(&sentences)
}

/// Whether the text begins with many different words in small letters. This test needs no word
/// list, so it also finds prose in languages that [`is_sentence`] does not know.
fn has_many_lowercase_words(text: &str, clause_count: usize) -> bool {
    /// The test looks at this many words at the start of the text.
    const SAMPLE_WORDS: usize = 40;
    /// Prose has at least this many such words for each clause, and a list of names has fewer.
    const WORDS_PER_CLAUSE: usize = 3;
    /// Fewer such words are never enough, however few the clauses are.
    const LEAST_NEEDED: usize = 10;
    /// This many such words are always enough, since the sample does not grow with the clauses.
    const MOST_NEEDED: usize = 30;
    /// In prose, more than this percentage of such words differ. Names in small letters repeat.
    const DISTINCT_WORDS_PERCENT: usize = 80;

    let sample = words(text).take(SAMPLE_WORDS);
    let lowercase: Vec<_> = sample.filter(|word| is_lowercase_word(word)).collect();
    let needed = (WORDS_PER_CLAUSE * clause_count).clamp(LEAST_NEEDED, MOST_NEEDED);
    clause_count > 1
        && lowercase.len() >= needed
        && distinct_share_exceeds(&lowercase, DISTINCT_WORDS_PERCENT)
}

/// Whether the word begins with a small letter. A single letter does not count, since it may be a
/// car.
fn is_lowercase_word(word: &str) -> bool {
    word.starts_with(char::is_lowercase) && word.chars().nth(1).is_some()
}

/// Whether the clause has mostly words in small letters, few repeats, and the punctuation or the
/// function words of a sentence.
fn is_sentence(clause: &str) -> bool {
    const FUNCTION_WORDS: &str = "the is are was has have with for to at of and from this that \
        will please we it ist sind hat mit für und wird nach der die das den ein eine est sont \
        avec pour et une el los con para il è per и в на не с";
    /// A clause of fewer words is more likely a name.
    const LEAST_WORDS: usize = 4;
    /// A name may have two words in small letters, as "Frankfurt an der Oder" does.
    const LEAST_LOWERCASE_WORDS: usize = 3;
    /// A long sentence repeats its function words, so repeats are measured against at most this
    /// many words.
    const MOST_WORDS_COMPARED: usize = 30;

    let all: Vec<_> = clause.split_whitespace().take(SAMPLE).collect();
    let lowercase = all.iter().filter(|word| is_lowercase_word(word)).count();
    let is_mostly_lowercase =
        lowercase >= LEAST_LOWERCASE_WORDS && is_at_least_half(lowercase, all.len());
    if all.len() < LEAST_WORDS || !is_mostly_lowercase {
        return false;
    }
    let is_punctuated = clause.starts_with(char::is_uppercase) && clause.ends_with(['.', '!', '?']);
    let has_function_word = all.iter().any(|word| is_among(word, FUNCTION_WORDS));
    let over_two_thirds_differ = 3 * distinct(&all) > 2 * all.len().min(MOST_WORDS_COMPARED);
    (is_punctuated || has_function_word) && over_two_thirds_differ
}

/// Whether the clause is a Chinese or Japanese sentence. Those have no spaces, so they are known by
/// their length and their particles.
fn is_unspaced_sentence(clause: &str) -> bool {
    /// A clause of fewer characters is more likely a station's name.
    const LEAST_CHARACTERS: usize = 8;
    clause.matches(is_ideograph).count() >= LEAST_CHARACTERS
        && clause.contains(['的', '了', '是', '有', '在', 'は', 'を', 'す'])
}
