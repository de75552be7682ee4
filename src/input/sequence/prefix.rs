//! The text before a train in brackets: a call such as `List("a", "b")`, or words such as
//! `The train is`.

use crate::input::captions::mentions_label;
use crate::input::label::{is_row, is_short_name};
use crate::input::text::{closes, excerpt, is_comma, offset, opens, split_at_last_brackets, words};
use crate::input::{Collector, ReadError};
use crate::words::msg;

/// A prefix with more bytes than this is too long for a label and a title.
const MOST_BYTES: usize = 200;
/// A label may number an exercise and its part. More numbers may be cars.
const MOST_NUMBERS_IN_LABEL: usize = 2;
/// A call whose last name holds one of these makes a list of its arguments, in their order.
const LIST_PARTS: [&str; 9] = [
    "list", "array", "vec", "queue", "deque", "tuple", "series", "tensor", "train",
];
/// A call with exactly one of these last names also makes a list. Case counts, because R's `seq`
/// makes a range.
const LIST_NAMES: [&str; 5] = ["of", "Seq", "IndexedSeq", "from", "@"];

/// Returns the text before the brackets that end `text`, if the brackets hold a list and that text
/// does not.
pub(super) fn before_list(text: &str) -> Option<&str> {
    let trimmed = text
        .trim_end_matches(|c: char| c.is_whitespace() || is_comma(c) || matches!(c, '.' | '。'));
    let (prefix, inside) = split_at_last_brackets(trimmed)?;
    if prefix.len() > MOST_BYTES || !prefix.contains(|c: char| c.is_alphabetic() || c == '@') {
        return None;
    }
    let is_foreign = |c: char| is_comma(c) || c == '"' || c == '\t';
    let is_one_label = !prefix.trim().contains(is_foreign)
        && prefix.split_whitespace().all(has_only_type_brackets);
    // A name may end in brackets too, as "Halle (Saale)" and "Portland (OR, US)" do.
    let has_commas = inside.contains(is_comma);
    let is_list = if is_call(prefix) {
        has_commas || inside.trim_start().starts_with(['"', '[']) || is_row(inside)
    } else {
        is_row(inside) && (has_commas || !prefix.trim().contains('\n'))
    };
    (is_one_label && is_list).then_some(prefix)
}

/// Whether the word's only brackets are pairs of square ones, as in the types `int[]` and
/// `List[Int]`. Other brackets hold cars.
fn has_only_type_brackets(word: &str) -> bool {
    let square = word.matches('[').count();
    word.matches(']').count() == square
        && word.matches(opens).count() == square
        && word.matches(closes).count() == square
}

/// Whether the prefix is program code. It then ends in a name that touches the bracket, or in a
/// type.
pub(super) fn is_call(prefix: &str) -> bool {
    let touches_bracket =
        prefix.ends_with(|c: char| c.is_ascii_alphanumeric() || matches!(c, '!' | '@' | '_'));
    touches_bracket || prefix.trim_end().ends_with([']', '>'])
}

/// Whether the call gives its arguments as they stand. `sorted(…)` and `range(…)` do not.
fn makes_list(call: &str) -> bool {
    let name = call.split(['<', '[']).next().unwrap_or(call);
    let name = name
        .trim()
        .rsplit(['.', ':', ' ', '\n'])
        .next()
        .unwrap_or(name);
    let is_type = call.contains(['<', '[']);
    is_type
        || LIST_NAMES.contains(&name)
        || LIST_PARTS
            .iter()
            .any(|part| name.to_lowercase().contains(part))
}

/// Adds a note if the skipped prefix is a label, and stores a question if it may be more than that.
/// `text` is the whole input, and `prefix` and `list` are slices of it.
pub(super) fn account_for(text: &str, prefix: &str, list: &str, cars: &mut Collector) {
    let after = &text[offset(text, prefix) + prefix.len()..];
    // The prefix is trimmed, so only the text can tell whether it touches its bracket.
    let is_called = (is_call(prefix) && after.starts_with(opens)) || prefix.ends_with([']', '>']);
    if is_called && makes_list(prefix) {
        return;
    }
    let is_unlike_cars = words(list).all(is_short_name) && !words(prefix).all(is_short_name);
    let is_label = prefix.ends_with([':', '：']) || mentions_label(prefix) || is_unlike_cars;
    let holds_cars =
        words(prefix).filter(|word| is_short_name(word)).count() > MOST_NUMBERS_IN_LABEL;
    if is_label && !is_called && !holds_cars {
        cars.notes
            .push(msg!(read_skipped_label, label = excerpt(prefix)));
    } else {
        let question = ReadError::from(msg!(read_before_brackets, text = excerpt(prefix)));
        cars.doubt.get_or_insert(question.at(text, prefix));
    }
}
