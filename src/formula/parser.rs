//! Builds a formula's tree from its tokens, by recursive descent.
//!
//! Each method of [`Parser`] reads one line of this grammar. A later line binds more tightly.
//!
//! ```text
//! either     = both {"or" both}
//! both       = negation {"and" negation}
//! negation   = "not" negation | comparison
//! comparison = sum [("<" | "<=" | "=" | "!=" | ">=" | ">") sum]
//! sum        = product {("+" | "-") product}
//! product    = signed {("*" | "/") signed}
//! signed     = ("+" | "-") signed | operand
//! operand    = number | name | "(" either ")" | function "(" either {"," either} ")"
//! ```

use super::error::Fault;
use super::expression::{Expression, Operation};
use super::token::{Kind, Token};
use super::{DEEPEST_NESTING, Name};
use crate::words::{Message, msg};

const FUNCTIONS: [&str; 3] = ["min", "max", "abs"];
const LOGICAL_WORDS: [&str; 3] = ["and", "or", "not"];

type Parsed<N> = Result<Expression<N>, Fault>;

pub(super) fn parse<N: Name>(tokens: &[Token]) -> Parsed<N> {
    let mut parser = Parser { tokens, depth: 0 };
    if parser.next().kind == Kind::End {
        return Err(fault(parser.next(), msg!(formula_empty)));
    }
    let tree = parser.either()?;
    match parser.next().kind {
        Kind::End => Ok(tree),
        _ => Err(after_whole_value(parser.next())),
    }
}

fn fault(token: &Token, cause: Message) -> Fault {
    let place = token.place.clone();
    Fault { place, cause }
}

/// Explains why `token` cannot follow a value that is complete.
fn after_whole_value(token: &Token) -> Fault {
    let in_small_letters = token.text.to_lowercase();
    let cause = match token.kind {
        Kind::Close => msg!(formula_never_opened),
        Kind::Comma => msg!(formula_stray_comma),
        Kind::Word if ["and", "or"].contains(&&*in_small_letters) => {
            let symbol = token.quoted();
            msg!(formula_write_word, symbol, word = in_small_letters)
        }
        _ => msg!(formula_sign_missing, text = token.quoted()),
    };
    fault(token, cause)
}

/// Returns the one of `known` that is most like `word`. Of several such, it returns the first.
fn nearest(word: &str, known: impl Iterator<Item = &'static str>) -> &'static str {
    let word = word.to_lowercase();
    // Jaro-Winkler favours a common start, so it finds `greedy_pc` for `greedy`. Counting edits
    // does better on a wrong letter in a short word.
    let likeness = |other: &str| {
        strsim::jaro_winkler(&word, other) + strsim::normalized_damerau_levenshtein(&word, other)
    };
    known
        .min_by(|one, other| likeness(other).total_cmp(&likeness(one)))
        .unwrap_or_default()
}

struct Parser<'a> {
    /// The tokens that have not been read yet. The last one is the end, which is never taken away.
    tokens: &'a [Token],
    /// The number of brackets, functions, signs and `not`s around the next token.
    depth: usize,
}

impl<'a> Parser<'a> {
    fn next(&self) -> &'a Token {
        &self.tokens[0]
    }

    fn take(&mut self) -> &'a Token {
        let token = self.next();
        if token.kind != Kind::End {
            self.tokens = &self.tokens[1..];
        }
        token
    }

    /// Takes the next token if it is `word`, and returns whether it was.
    fn takes_word(&mut self, word: &str) -> bool {
        let is_next = self.next().is_word(word);
        if is_next {
            self.take();
        }
        is_next
    }

    /// Takes the next token if it is one of `operations`.
    fn take_operation(&mut self, operations: [Operation; 2]) -> Option<Operation> {
        let is_next = |&operation: &Operation| self.next().kind == Kind::Operation(operation);
        let operation = operations.into_iter().find(is_next)?;
        self.take();
        Some(operation)
    }

    /// Reads the part that `opener` encloses. The limit on the depth keeps the stack small.
    fn nested<N>(&mut self, opener: &Token, read: fn(&mut Self) -> Parsed<N>) -> Parsed<N> {
        if self.depth == DEEPEST_NESTING {
            let cause = msg!(formula_too_deep, limit = DEEPEST_NESTING);
            return Err(fault(opener, cause));
        }
        self.depth += 1;
        let inner = read(self);
        self.depth -= 1;
        inner
    }

    fn either<N: Name>(&mut self) -> Parsed<N> {
        let mut left = self.both()?;
        while self.takes_word("or") {
            left = Expression::Or(Box::new([left, self.both()?]));
        }
        Ok(left)
    }

    fn both<N: Name>(&mut self) -> Parsed<N> {
        let mut left = self.negation()?;
        while self.takes_word("and") {
            left = Expression::And(Box::new([left, self.negation()?]));
        }
        Ok(left)
    }

    fn negation<N: Name>(&mut self) -> Parsed<N> {
        let word = self.next();
        if !self.takes_word("not") {
            return self.comparison();
        }
        let inner = self.nested(word, Self::negation)?;
        Ok(Expression::Not(Box::new(inner)))
    }

    fn comparison<N: Name>(&mut self) -> Parsed<N> {
        let left = self.sum()?;
        let Kind::Comparison(comparison) = self.next().kind else {
            return Ok(left);
        };
        self.take();
        let right = self.sum()?;
        // `a < b < c` means one thing in mathematics and another in C, so it is not guessed at.
        if let Kind::Comparison(_) = self.next().kind {
            return Err(fault(self.next(), msg!(formula_chained_comparison)));
        }
        Ok(Expression::Comparison(comparison, Box::new([left, right])))
    }

    fn sum<N: Name>(&mut self) -> Parsed<N> {
        let mut left = self.product()?;
        while let Some(operation) = self.take_operation([Operation::Add, Operation::Subtract]) {
            left = Expression::Operation(operation, Box::new([left, self.product()?]));
        }
        Ok(left)
    }

    fn product<N: Name>(&mut self) -> Parsed<N> {
        let mut left = self.signed()?;
        while let Some(operation) = self.take_operation([Operation::Multiply, Operation::Divide]) {
            left = Expression::Operation(operation, Box::new([left, self.signed()?]));
        }
        Ok(left)
    }

    fn signed<N: Name>(&mut self) -> Parsed<N> {
        let sign = self.next();
        match self.take_operation([Operation::Add, Operation::Subtract]) {
            Some(Operation::Subtract) => {
                let inner = self.nested(sign, Self::signed)?;
                Ok(Expression::Negative(Box::new(inner)))
            }
            Some(_) => self.nested(sign, Self::signed),
            None => self.operand(),
        }
    }

    fn operand<N: Name>(&mut self) -> Parsed<N> {
        let token = self.take();
        match token.kind {
            Kind::Number(number) => Ok(Expression::Number(number)),
            Kind::Open => {
                let inner = self.nested(token, Self::either)?;
                self.close(token)?;
                Ok(inner)
            }
            Kind::Word if FUNCTIONS.contains(&&*token.text) => self.call(token),
            Kind::Word if !LOGICAL_WORDS.contains(&&*token.text) => self.name(token),
            Kind::End => Err(fault(token, msg!(formula_ends_early))),
            _ => {
                let cause = msg!(formula_value_missing, text = token.quoted());
                Err(fault(token, cause))
            }
        }
    }

    fn name<N: Name>(&self, word: &Token) -> Parsed<N> {
        if let Some(&name) = N::ALL.iter().find(|name| word.is_word(name.spelling())) {
            return Ok(Expression::Name(name));
        }
        let text = word.quoted();
        let cause = if word.text.eq_ignore_ascii_case("not") {
            msg!(formula_write_word, symbol = text, word = "not")
        } else if self.next().kind == Kind::Open {
            let nearest = nearest(&text, FUNCTIONS.into_iter());
            msg!(formula_unknown_function, text, nearest)
        } else {
            let nearest = nearest(&text, N::ALL.iter().map(|name| name.spelling()));
            msg!(formula_unknown_name, text, nearest)
        };
        Err(fault(word, cause))
    }

    fn call<N: Name>(&mut self, function: &Token) -> Parsed<N> {
        let takes_one = function.is_word("abs");
        let misuse = || {
            let cause = msg!(formula_arguments, function = function.quoted(), takes_one);
            Err(fault(function, cause))
        };
        let bracket = self.take();
        if bracket.kind != Kind::Open {
            return misuse();
        }
        let first = self.nested(bracket, Self::either)?;
        let mut others = Vec::new();
        while self.next().kind == Kind::Comma {
            self.take();
            others.push(self.nested(bracket, Self::either)?);
        }
        self.close(bracket)?;
        if others.is_empty() != takes_one {
            return misuse();
        }
        let operation = match &*function.text {
            "min" => Operation::Min,
            "max" => Operation::Max,
            _ => return Ok(Expression::Absolute(Box::new(first))),
        };
        let combine = |left, right| Expression::Operation(operation, Box::new([left, right]));
        Ok(others.into_iter().fold(first, combine))
    }

    /// Takes the bracket that closes `opener`.
    fn close(&mut self, opener: &Token) -> Result<(), Fault> {
        let token = self.take();
        match token.kind {
            Kind::Close => Ok(()),
            Kind::End => Err(fault(opener, msg!(formula_never_closed))),
            _ => Err(after_whole_value(token)),
        }
    }
}
