//! What surrounds a sequence when it is copied from a paper or a program.

use crate::input::ReadError;
use crate::input::label::key;
use crate::input::list::headings::names_destination;
use crate::input::text::{excerpt, is_among, is_comma};
use crate::words::msg;

const BRACKETS: [(char, char); 8] =
    [('(', ')'), ('[', ']'), ('{', '}'), ('⟨', '⟩'), ('〈', '〉'), ('（', '）'), ('［', '］'), ('【', '】')];
const CONSTRUCTORS: [&str; 10] =
    ["c", "array", "np.array", "numpy.array", "list", "tuple", "factor", "pd.Series", "vec!", "tensor"];
const MAX_NESTING: usize = 8;

pub(in crate::input) fn opens(character: char) -> bool {
    BRACKETS.iter().any(|&(open, _)| open == character)
}

pub(in crate::input) fn closes(character: char) -> bool {
    BRACKETS.iter().any(|&(_, close)| close == character)
}

pub(in crate::input) struct Body<'a> {
    pub text: &'a str,
    pub is_bracketed: bool,
}

/// Strips `σ =`, `c(`, brackets and a full stop after them from `part`, a slice of `text`.
pub(in crate::input) fn unwrap<'a>(text: &str, part: &'a str) -> Result<Body<'a>, ReadError> {
    let mut body = without_assignment(part.trim()).trim_start();
    for depth in 0..MAX_NESTING {
        let call = CONSTRUCTORS
            .iter()
            .filter_map(|name| body.strip_prefix(name))
            .find(|rest| rest.starts_with(['(', '[']));
        let inner = call.unwrap_or(body);
        let Some(&(open, close)) = BRACKETS.iter().find(|(open, _)| inner.starts_with(*open)) else {
            return Ok(Body { text: body, is_bracketed: depth > 0 });
        };
        let trimmed =
            inner.trim_end_matches(|c: char| c.is_whitespace() || is_comma(c) || matches!(c, '.' | '。'));
        let trimmed = trimmed.rsplit_once(", dtype=").filter(|_| depth > 0).map_or(trimmed, |(list, _)| list);
        let Some(inside) = trimmed[open.len_utf8()..].strip_suffix(close) else {
            if let Some((_, after)) = trimmed.rsplit_once(close) {
                let cause = msg!(read_after_bracket, text = excerpt(after));
                return Err(ReadError::from(cause).at(text, after));
            }
            let cause = msg!(read_bracket_never_closed, open = open.to_string(), close = close.to_string());
            return Err(ReadError::from(cause).at(text, inner));
        };
        body = inside.trim();
    }
    Err(ReadError::from(msg!(read_nested_too_deeply)).at(text, body))
}

pub(in crate::input) fn names_train(name: &str) -> bool {
    is_among(&key(name), "σ sigma \\sigma s train sequence cars destinations zug")
}

pub(super) fn without_assignment(text: &str) -> &str {
    let Some((name, value)) = ["<-", ":=", "=", "＝", ":"].iter().find_map(|operator| {
        let (name, value) = text.split_once(operator)?;
        let is_name = name.chars().nth(40).is_none()
            && !name.contains(|c| is_comma(c) || matches!(c, '"' | '\n' | '\t'));
        (is_name && name.contains(char::is_alphabetic) && !name.starts_with(opens) && !name.starts_with("c("))
            .then_some((name, value))
    }) else {
        return text;
    };
    let value_start = value.trim_start();
    let is_list = value_start.starts_with(opens)
        || CONSTRUCTORS
            .iter()
            .any(|name| value_start.strip_prefix(name).is_some_and(|rest| rest.starts_with('(')));
    let is_numbers = value.contains(is_comma) && !value.contains(char::is_alphabetic);
    if names_train(name)
        || (names_destination(name) && name.ends_with(' ') && !value.contains('='))
        || is_list
        || is_numbers
    {
        value
    } else {
        text
    }
}

/// R prints `[1]`, `[26]` … at the start of each line. They become spaces.
pub(in crate::input) fn without_console_indices(text: &str) -> Option<String> {
    let index_width = |line: &str| {
        let (index, rest) = line.trim_start().strip_prefix('[')?.split_once("] ")?;
        (index.parse::<u32>().is_ok() && !rest.trim().is_empty()).then(|| line.len() - rest.len())
    };
    let blank = |line: &str| match index_width(line) {
        Some(width) => Some(" ".repeat(width) + &line[width..]),
        None => line.trim().is_empty().then(|| line.to_owned()),
    };
    text.split_inclusive('\n').map(blank).collect()
}

/// If the text is LaTeX, the same with its markup turned to spaces, so that places stay put.
pub(in crate::input) fn without_latex(text: &str) -> Result<Option<String>, ReadError> {
    let trimmed = text.trim().trim_end_matches('.');
    let is_math = trimmed.starts_with('$') && trimmed.ends_with('$');
    let has_markup =
        ["\\sigma", "\\{", "\\(", "\\[", "\\left", "\\begin{"].iter().any(|mark| text.contains(mark));
    if !(is_math || has_markup) || trimmed.starts_with("[\"") {
        return Ok(None);
    }
    let mut plain = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(start) = rest.find(['\\', '$', '&', '~']) {
        plain.push_str(&rest[..start]);
        rest = &rest[start..];
        let unknown = || ReadError::from(msg!(read_unknown_latex, text = excerpt(rest))).at(text, rest);
        let (length, stands_for) = markup(rest).ok_or_else(unknown)?;
        plain.extend(std::iter::repeat_n(' ', length - stands_for.len()));
        plain.push_str(stands_for);
        rest = &rest[length..];
    }
    Ok(Some(plain + rest))
}

/// The length of the markup that `rest` begins with, and what it stands for.
fn markup(rest: &str) -> Option<(usize, &str)> {
    let Some(command) = rest.strip_prefix('\\') else { return Some((1, "")) };
    let name = &command[..command.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(command.len())];
    let argument = || Some(command[name.len()..].strip_prefix('{')?.split_once('}')?.0);
    let stands_for = match name {
        "" if command.starts_with(['{', '}', '\n']) => return Some((2, &command[..1])),
        "" => {
            return command
                .starts_with(['(', ')', '[', ']', ',', ';', ':', '!', ' ', '\\'])
                .then_some((2, ""));
        }
        "begin" | "end" | "label" => return Some((name.len() + argument()?.len() + 3, "")),
        "text" | "mathrm" | "texttt" | "textrm" | "mathtt" => {
            return Some((name.len() + argument()?.len() + 3, argument()?));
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
