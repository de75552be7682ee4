//! Sequences that are copied from the source of a paper.

use super::repeats::is_subscript;
use crate::input::text::{excerpt, words};
use crate::input::{ReadError, ReadResult};
use crate::words::msg;

/// Replaces the markup by spaces if the text is LaTeX. The spaces keep every character in its
/// place, for error messages.
pub(in crate::input) fn without_markup(text: &str) -> ReadResult<String> {
    let trimmed = text.trim().trim_end_matches(['.', '。']);
    let after_label = trimmed
        .split_once([':', '：'])
        .map_or(trimmed, |(_, row)| row.trim_start());
    let is_math =
        (trimmed.starts_with('$') || after_label.starts_with('$')) && trimmed.ends_with('$');
    let has_markup = ["\\sigma", "\\{", "\\(", "\\[", "\\left", "\\begin{", "_{"]
        .iter()
        .any(|mark| text.contains(mark));
    let is_latex = (is_math || has_markup) && !trimmed.starts_with("[\"");
    if !is_latex {
        return Ok(text.to_owned());
    }
    let (mut plain, mut rest) = (String::with_capacity(text.len()), text);
    while let Some(start) = rest.find(['\\', '$', '&', '~']) {
        plain.push_str(&rest[..start]);
        rest = &rest[start..];
        let unknown =
            || ReadError::from(msg!(read_unknown_latex, text = excerpt(rest))).at(text, rest);
        let (length, stands_for) = markup(rest).ok_or_else(unknown)?;
        plain.extend(std::iter::repeat_n(' ', length - stands_for.len()));
        plain.push_str(stands_for);
        rest = &rest[length..];
    }
    Ok(plain + rest)
}

/// Returns the length of the markup that `rest` begins with, and the text that it stands for.
fn markup(rest: &str) -> Option<(usize, &str)> {
    let Some(command) = rest.strip_prefix('\\') else {
        return Some((1, ""));
    };
    let name_length = command
        .find(|c: char| !c.is_ascii_alphabetic())
        .unwrap_or(command.len());
    let name = &command[..name_length];
    let argument = || Some(command[name.len()..].strip_prefix('{')?.split_once('}')?.0);
    let length_with = |argument: &str| name.len() + argument.len() + "\\{}".len();
    let stands_for = match name {
        "" if command.starts_with(['{', '}', '\n']) => return Some((2, &command[..1])),
        "" => {
            return command
                .starts_with(['(', ')', '[', ']', ',', ';', ':', '!', ' ', '\\'])
                .then_some((2, ""));
        }
        "begin" | "end" | "label" => return Some((length_with(argument()?), "")),
        "text" | "mathrm" | "texttt" | "textrm" | "mathtt" => {
            return Some((length_with(argument()?), argument()?));
        }
        "sigma" => "s",
        "langle" => "(",
        "rangle" => ")",
        "dots" | "ldots" | "cdots" => "...",
        "left" | "right" | "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr" | "quad" | "qquad"
        | "allowbreak" | "nonumber" => "",
        _ => return None,
    };
    Some((name.len() + 1, stands_for))
}

/// Rewrites `{3}_{2}` and `3_{2}` as `3₂`. In `S_{1}, S_{2}` the subscripts belong to the names, so
/// that text stays as it is.
pub(super) fn with_subscripts(text: String) -> String {
    let ends_car = |c: char| c == '}' || c.is_ascii_digit() || words(&text).nth(1).is_none();
    let has_counts = text.contains("}_")
        || text
            .split_once("_{")
            .is_some_and(|(before, _)| before.ends_with(ends_car));
    if text.contains('"') || !has_counts {
        return text;
    }
    let mut pieces = text.split('_');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let braced = piece
            .strip_prefix('{')
            .and_then(|rest| rest.split_once('}'));
        let count = braced
            .or(piece.split_at_checked(1))
            .filter(|(digits, _)| digits.parse::<u64>().is_ok());
        let Some((digits, rest)) = count else {
            return text;
        };
        plain.truncate(plain.trim_end_matches('}').len());
        plain.extend(
            digits
                .chars()
                .filter_map(|digit| char::from_u32('₀' as u32 + digit.to_digit(10)?)),
        );
        plain.extend(["}", rest]);
    }
    // Each character is a car, unless braces hold several together. Then spaces must separate the
    // cars.
    let is_long = |group: &str| {
        let is_in_name = |c: &char| c.is_alphanumeric() && !is_subscript(*c);
        group.chars().take(2).filter(is_in_name).count() == 2
    };
    let has_long_names = plain.split('{').skip(1).any(is_long);
    plain.replace(['{', '}'], if has_long_names { " " } else { "" })
}
