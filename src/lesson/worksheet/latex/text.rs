//! Turns any text into LaTeX that prints that text, and can do nothing else.

use std::borrow::Cow;

/// The command that prints a letter which pdfLaTeX does not have. The preamble defines it.
pub(super) const FOREIGN: &str = r"\foreign";

/// The letters among the accented Latin ones for which pdfLaTeX has no shape.
const UNSUPPORTED_LATIN: &str = "ĦħĸĿŀŉŦŧ";
/// The characters beyond ASCII and the letters that every engine reads as they are.
const SUPPORTED_PUNCTUATION: &str = "‘‚“”„«»–—…§°";

/// Returns whether the packages for Chinese print this character.
pub(super) fn is_chinese(character: char) -> bool {
    matches!(character, '\u{3001}'..='\u{3011}' | '\u{4e00}'..='\u{9fa5}' | '！'..='～')
}

pub(in crate::lesson::worksheet) fn escaped(text: &str) -> String {
    let mut latex = String::new();
    let mut previous = None;
    for character in text.chars() {
        // TeX would join two hyphens into a dash, and two commas into a quotation mark.
        if previous == Some(character) && "-,<>’".contains(character) {
            latex.push_str(r"\mbox{}");
        }
        latex.push_str(&for_character(character));
        previous = Some(character);
    }
    latex
}

fn for_character(character: char) -> Cow<'static, str> {
    if let Some(command) = command_for(character) {
        return command.into();
    }
    let is_latin = ('À'..='ž').contains(&character) && !UNSUPPORTED_LATIN.contains(character);
    let number = u32::from(character);
    match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!(r"\{character}").into(),
        // After `\item`, a bare bracket would begin an argument.
        '[' | ']' => format!("{{{character}}}").into(),
        _ if character.is_whitespace() || character.is_control() => " ".into(),
        _ if character.is_ascii() || is_latin || is_chinese(character) => {
            character.to_string().into()
        }
        _ if SUPPORTED_PUNCTUATION.contains(character) => character.to_string().into(),
        _ => format!("{FOREIGN}{{{number:04X}}}{{{character}}}").into(),
    }
}

fn command_for(character: char) -> Option<&'static str> {
    Some(match character {
        '\\' => r"\textbackslash{}",
        '^' => r"\textasciicircum{}",
        '~' => r"\textasciitilde{}",
        '`' => r"\textasciigrave{}",
        '\'' => r"\textquotesingle{}",
        '"' => r"\textquotedbl{}",
        // The packages for Chinese would give the typographic apostrophe the width of a character.
        '’' => "'",
        'ω' => r"\ensuremath{\omega}",
        '−' => r"\ensuremath{-}",
        '×' => r"\ensuremath{\times}",
        '·' => r"\ensuremath{\cdot}",
        '→' => r"\ensuremath{\rightarrow}",
        '∅' => r"\ensuremath{\emptyset}",
        '⌈' => r"\ensuremath{\lceil}",
        '⌉' => r"\ensuremath{\rceil}",
        _ => return None,
    })
}
