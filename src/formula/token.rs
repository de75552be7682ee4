//! Splits a formula's text into numbers, words and symbols.

use std::ops::Range;

use super::error::Fault;
use super::expression::{Comparison, Operation};
use crate::words::{in_half_width, msg, shortened};

/// An error message quotes at most this many characters of a token.
const MOST_QUOTED: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    Number(f64),
    /// A name, a function, or one of `and`, `or` and `not`.
    Word,
    Operation(Operation),
    Comparison(Comparison),
    Open,
    Close,
    Comma,
    /// The end of the text. Every list of tokens ends with one.
    End,
}

#[derive(Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub text: String,
    /// The indices of the token's characters.
    pub place: Range<usize>,
}

impl Token {
    pub fn is_word(&self, word: &str) -> bool {
        self.kind == Kind::Word && self.text == word
    }

    pub fn quoted(&self) -> String {
        shortened(&self.text, MOST_QUOTED)
    }
}

/// A symbol of two characters stands before the symbol that it begins with. The signs of printed
/// mathematics are included, because people paste formulas from their notes.
const SYMBOLS: [(&str, Kind); 20] = [
    ("<=", Kind::Comparison(Comparison::AtMost)),
    (">=", Kind::Comparison(Comparison::AtLeast)),
    ("!=", Kind::Comparison(Comparison::Unequal)),
    ("==", Kind::Comparison(Comparison::Equal)),
    ("<", Kind::Comparison(Comparison::Less)),
    (">", Kind::Comparison(Comparison::Greater)),
    ("=", Kind::Comparison(Comparison::Equal)),
    ("≤", Kind::Comparison(Comparison::AtMost)),
    ("≥", Kind::Comparison(Comparison::AtLeast)),
    ("≠", Kind::Comparison(Comparison::Unequal)),
    ("+", Kind::Operation(Operation::Add)),
    ("-", Kind::Operation(Operation::Subtract)),
    ("−", Kind::Operation(Operation::Subtract)),
    ("*", Kind::Operation(Operation::Multiply)),
    ("×", Kind::Operation(Operation::Multiply)),
    ("·", Kind::Operation(Operation::Multiply)),
    ("/", Kind::Operation(Operation::Divide)),
    ("(", Kind::Open),
    (")", Kind::Close),
    (",", Kind::Comma),
];

pub(super) fn split(text: &str) -> Result<Vec<Token>, Fault> {
    let characters: Vec<_> = text.chars().map(in_half_width).collect();
    let mut tokens = Vec::new();
    let mut start = 0;
    while let Some(first) = characters.get(start) {
        if first.is_whitespace() {
            start += 1;
        } else {
            let token = token_at(&characters, start)?;
            start = token.place.end;
            tokens.push(token);
        }
    }
    tokens.push(Token {
        kind: Kind::End,
        text: String::new(),
        place: start..start,
    });
    Ok(tokens)
}

fn is_in_number(character: char) -> bool {
    character.is_ascii_digit() || character == '.'
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

fn token_at(characters: &[char], start: usize) -> Result<Token, Fault> {
    let rest = &characters[start..];
    let token = |kind, length: usize| Token {
        kind,
        text: rest[..length].iter().collect(),
        place: start..start + length,
    };
    let count_while = |belongs: fn(char) -> bool| rest.iter().take_while(|&&c| belongs(c)).count();
    if is_in_number(rest[0]) {
        return as_number(token(Kind::Word, count_while(is_in_number)));
    }
    if is_in_word(rest[0]) {
        return Ok(token(Kind::Word, count_while(is_in_word)));
    }
    for (symbol, kind) in SYMBOLS {
        let length = symbol.chars().count();
        if rest.iter().copied().take(length).eq(symbol.chars()) {
            return Ok(token(kind, length));
        }
    }
    let cause = match rest[0] {
        '&' => msg!(formula_write_word, symbol = "&", word = "and"),
        '|' => msg!(formula_write_word, symbol = "|", word = "or"),
        '!' => msg!(formula_write_word, symbol = "!", word = "not"),
        other => msg!(formula_unknown_symbol, symbol = visible(other)),
    };
    let place = start..start + 1;
    Err(Fault { place, cause })
}

fn as_number(token: Token) -> Result<Token, Fault> {
    match token.text.parse() {
        Ok(number) => Ok(Token {
            kind: Kind::Number(number),
            ..token
        }),
        Err(_) => Err(Fault {
            cause: msg!(formula_bad_number, text = token.quoted()),
            place: token.place,
        }),
    }
}

/// Returns the character, or its code if it could not be seen in a message.
fn visible(character: char) -> String {
    if character.is_ascii_graphic() {
        character.to_string()
    } else {
        character.escape_debug().to_string()
    }
}
