//! Texts that would pass for a sequence, but are something else. Each gets a question.

use super::labelled::{is_row, labelled};
use super::wrapping::{closes, opens};
use crate::input::label::{distinct, has_digit, is_number};
use crate::input::list::headings::is_heading;
use crate::input::reading::Collector;
use crate::input::text::{filled_lines, is_among, is_comma, words};
use crate::input::{Lines, ReadError, Remedy, Unit};
use crate::words::{Message, msg};

/// The top of a text is enough to tell.
const SAMPLE: usize = 200;

fn question(cause: Message) -> ReadError {
    ReadError::from(cause).offering(Remedy::Unit(Unit::Line)).offering(Remedy::Unit(Unit::Word))
}

/// The second train begins on line `second`.
pub(super) fn several_trains(text: &str, second: usize) -> ReadError {
    let later = Lines::of(second..=text.lines().count().max(second));
    let error = ReadError::from(msg!(read_several_trains)).on_line(second);
    error.offering(Remedy::LeaveOut(later)).offering(Remedy::Unit(Unit::Word))
}

pub(super) fn refuse_several_trains(text: &str) -> Result<(), ReadError> {
    let lines: Vec<_> = filled_lines(text).take(SAMPLE).collect();
    let is_counted = |index: usize| {
        let row = lines.get(index + 1).map_or("", |&(_, row)| row);
        lines[index].1.parse().is_ok_and(|count: usize| count >= 3 && words(row).count() == count)
    };
    let is_titled = |index: usize| {
        let (title, row) = (lines[index].1, lines.get(index + 1).map_or("", |&(_, row)| row));
        let is_title = title.starts_with(char::is_alphabetic) && !title.contains(is_comma) && !is_row(title);
        is_title && is_row(row) && (title.ends_with(':') || words(row).all(is_number))
    };
    let is_bracketed = |index: usize| {
        let line = lines[index].1.trim_end_matches([',', ';', '.']);
        let opening = line
            .split_once(opens)
            .filter(|(before, _)| before.is_empty() || before.trim_end().ends_with(['=', ':']));
        line.ends_with(closes)
            && opening.is_some_and(|(_, inside)| is_row(inside) || inside.contains(is_comma))
    };
    let tests: [&dyn Fn(usize) -> bool; 3] = [&is_counted, &is_titled, &is_bracketed];
    let second = tests.iter().filter_map(|test| (0..lines.len()).filter(|&index| test(index)).nth(1)).min();
    // One count may also stand above several rows of that length.
    let second_row =
        (lines.len() > 2 && is_counted(0) && words(lines[2].1).count() == words(lines[1].1).count())
            .then_some(2);
    second_row.or(second).map_or(Ok(()), |index| Err(several_trains(text, lines[index].0)))
}

/// Rows with an empty line between them are one train, but might be two.
pub(super) fn note_blocks(text: &str, cars: &mut Collector) {
    let lines: Vec<_> = filled_lines(text).take(SAMPLE).collect();
    if lines.windows(2).any(|pair| {
        pair[1].0 > pair[0].0 + 1 && is_row(pair[0].1) && is_row(pair[1].1) && !pair[0].1.ends_with(is_comma)
    }) {
        cars.notes.push(msg!(read_blocks_joined));
    }
}

/// A car over several lines: the kinds of line come round again, and one of them numbers the cars.
pub(super) fn refuse_records(text: &str) -> Result<(), ReadError> {
    const LONGEST_RECORD: usize = 12;
    let lines: Vec<_> = filled_lines(text).map(|(_, line)| line).take(SAMPLE).collect();
    let labels: Vec<_> =
        lines.iter().filter_map(|line| Some(labelled(line.trim_start_matches("- "))?.0)).collect();
    if (2..labels.len()).contains(&distinct(&labels))
        && 2 * labels.len() > lines.len()
        && labels.iter().any(|label| is_heading(label))
    {
        return Err(question(msg!(read_records, lines = distinct(&labels))));
    } else if lines.iter().any(|line| line.contains('\t') || (line.contains(is_comma) && !is_number(line))) {
        return Ok(());
    }
    let kind = |line: &str| (is_number(line), has_digit(line));
    let has_records = |lines: &[&str], length: usize| {
        // A last line may close the file.
        let lines = &lines[..lines.len() - usize::from(lines.len() % length == 1)];
        let field = |first: usize| lines.iter().copied().skip(first).step_by(length).collect::<Vec<_>>();
        let numbers_cars = |first| {
            let values = field(first);
            has_digit(values[0])
                && distinct(&values) == values.len()
                && (values.len() > 2 || values[0].len() > 1)
        };
        lines.len() >= (2 * length).max(if text.trim().contains("\n\n") { 4 } else { 6 })
            && (lines.len().is_multiple_of(length) || lines.len() > SAMPLE / 2)
            && lines.iter().zip(&lines[length..]).all(|(one, next)| kind(one) == kind(next))
            && lines.iter().any(|line| kind(line) != kind(lines[0]))
            && lines.iter().any(|line| words(line).any(|word| word.chars().count() > 2))
            && (0..length).any(numbers_cars)
    };
    // A first line may be a title or a count.
    let fits = |&length: &usize| {
        lines.len() > length && (has_records(&lines, length) || has_records(&lines[1..], length))
    };
    (2..=LONGEST_RECORD).find(fits).map_or(Ok(()), |lines| Err(question(msg!(read_records, lines))))
}

/// Sentences have many words in small letters, and unlike long names they do not come back.
pub(in crate::input) fn refuse_prose(text: &str) -> Result<(), ReadError> {
    let clauses = text.split(|c| c == '\n' || c == '\t' || is_comma(c)).map(str::trim);
    let clauses: Vec<_> = clauses.filter(|clause| !clause.is_empty()).take(SAMPLE).collect();
    let is_prose =
        |clause: &&str| is_sentence(clause) || (text.contains('。') && is_unspaced_sentence(clause));
    let sentences: Vec<_> = clauses.iter().copied().filter(is_prose).collect();
    let has_sentences =
        8 * sentences.len() >= clauses.len().max(1) && distinct(&sentences) == sentences.len();
    // In any language, a text of ever new small words is no train.
    let small: Vec<_> = words(text).take(40).filter(|word| is_small(word)).collect();
    let runs_on = clauses.len() > 1
        && small.len() >= (3 * clauses.len()).clamp(10, 30)
        && 5 * distinct(&small) > 4 * small.len();
    let is_varied = 4 * distinct(&clauses) > 3 * clauses.len();
    if (has_sentences || runs_on) && is_varied && !text.trim_start().starts_with('"') {
        return Err(question(msg!(read_prose)));
    }
    Ok(())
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
    clause.chars().filter(|c| ('\u{3040}'..='\u{9fff}').contains(c)).count() >= 8
        && clause.contains(['的', '了', '是', '有', '在', 'は', 'を', 'す'])
}
