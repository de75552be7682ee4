//! One language's messages, and how they become words.
//!
//! The files are Fluent, read by its own parser. Of its runtime we need only variables, selectors
//! and the function `TERM`, and we need spans where it gives a string.

use std::cell::RefCell;
use std::collections::HashMap;
use std::fmt;

use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Pattern, PatternElement, Variant, VariantKey,
};

use super::text::grouped_by;
use super::{Argument, Message, msg};

type Source = &'static str;

/// A run of words of one kind.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    pub text: String,
    pub mark: Mark,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    Plain,
    Strong,
    /// By index.
    Destination(usize),
    /// A word that can be looked up under this key: `{ TERM("chain", "chains") }`.
    Term(Source),
}

/// A count's plural category: `one`, `few`, `other` and so on.
pub(crate) type PluralRule = Box<dyn Fn(u64) -> String>;

pub(crate) struct Catalogue {
    patterns: HashMap<Source, Pattern<Source>>,
    plural: PluralRule,
}

thread_local! {
    static CURRENT: RefCell<Catalogue> = RefCell::new(Catalogue::built_in());
}

impl Message {
    /// The words in the current language, with the destinations and terms among them marked.
    pub fn spans(&self) -> Vec<Span> {
        CURRENT.with_borrow(|catalogue| catalogue.spans(self))
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.spans()
            .iter()
            .try_for_each(|span| f.write_str(&span.text))
    }
}

impl Catalogue {
    /// A damaged message is passed over, and shows as its name.
    pub fn parse(text: Source, plural: PluralRule) -> Self {
        let resource =
            fluent_syntax::parser::parse_runtime(text).unwrap_or_else(|(partial, _)| partial);
        let mut patterns = HashMap::new();
        for entry in resource.body {
            if let Entry::Message(message) = entry
                && let Some(pattern) = message.value
            {
                patterns.insert(message.id.name, pattern);
            }
        }
        Self { patterns, plural }
    }

    fn built_in() -> Self {
        let plural = |count| if count == 1 { "one" } else { "other" }.to_owned();
        // The page loads the reader's language instead, and its workers send messages, not words.
        let is_page = cfg!(all(feature = "web", target_arch = "wasm32"));
        Self::parse(
            if is_page {
                ""
            } else {
                include_str!(concat!(env!("OUT_DIR"), "/en.ftl"))
            },
            Box::new(plural),
        )
    }

    /// From now on, messages display in this language.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn make_current(self) {
        CURRENT.set(self);
    }

    fn spans(&self, message: &Message) -> Vec<Span> {
        let mut writer = Writer {
            catalogue: self,
            spans: Vec::new(),
            mark: Mark::Plain,
        };
        writer.message(message);
        writer.spans
    }

    fn text(&self, message: &Message) -> String {
        self.spans(message)
            .into_iter()
            .map(|span| span.text)
            .collect()
    }

    /// An exact number goes before a plural category, and both before the default.
    fn choose<'a>(
        &self,
        variants: &'a [Variant<Source>],
        selector: Option<&Argument>,
    ) -> Option<&'a Variant<Source>> {
        let of_count = |count: u64| vec![count.to_string(), (self.plural)(count)];
        let keys = match selector {
            Some(Argument::Count(count)) => of_count(*count),
            Some(Argument::List(items)) => of_count(items.len() as u64),
            Some(Argument::Text(text)) => vec![text.clone()],
            _ => Vec::new(),
        };
        let key_of = |variant: &Variant<Source>| match variant.key {
            VariantKey::Identifier { name: key } | VariantKey::NumberLiteral { value: key } => key,
        };
        (keys
            .iter()
            .find_map(|key| variants.iter().find(|variant| key_of(variant) == key)))
        .or_else(|| variants.iter().find(|variant| variant.default))
    }
}

struct Writer<'a> {
    catalogue: &'a Catalogue,
    spans: Vec<Span>,
    /// For what has no mark of its own.
    mark: Mark,
}

impl Writer<'_> {
    fn write(&mut self, text: &str, mark: Mark) {
        match self.spans.last_mut() {
            Some(last) if last.mark == mark && matches!(mark, Mark::Plain | Mark::Strong) => {
                last.text += text;
            }
            _ => self.spans.push(Span {
                text: text.to_owned(),
                mark,
            }),
        }
    }

    fn message(&mut self, message: &Message) {
        match self.catalogue.patterns.get(message.name()) {
            Some(pattern) => self.pattern(pattern, message),
            None => self.write(message.name(), self.mark),
        }
    }

    fn pattern(&mut self, pattern: &Pattern<Source>, message: &Message) {
        for element in &pattern.elements {
            match element {
                // Lines are wrapped for the file's sake, not the reader's.
                PatternElement::TextElement { value } => {
                    self.write(&value.replace('\n', " "), self.mark)
                }
                PatternElement::Placeable {
                    expression: Expression::Inline(inline),
                } => {
                    self.inline(inline, message);
                }
                PatternElement::Placeable {
                    expression: Expression::Select { selector, variants },
                } => {
                    if let Some(variant) =
                        self.catalogue.choose(variants, value_of(selector, message))
                    {
                        self.pattern(&variant.value, message);
                    }
                }
            }
        }
    }

    fn inline(&mut self, inline: &InlineExpression<Source>, message: &Message) {
        use InlineExpression::{FunctionReference, StringLiteral};
        match inline {
            StringLiteral { value } => self.write(value, self.mark),
            FunctionReference { arguments, .. } => {
                if let [StringLiteral { value: key }, StringLiteral { value: word }] =
                    arguments.positional[..]
                {
                    self.write(word, Mark::Term(key));
                }
            }
            _ => value_of(inline, message)
                .into_iter()
                .for_each(|argument| self.argument(argument)),
        }
    }

    fn argument(&mut self, argument: &Argument) {
        match argument {
            Argument::Count(count) if *count < 1000 => self.write(&count.to_string(), self.mark),
            Argument::Count(count) => {
                self.write(
                    &grouped_by(*count, &self.catalogue.text(&msg!(thousands_separator))),
                    self.mark,
                );
            }
            Argument::Text(text) => self.write(text, self.mark),
            Argument::Destination(index, label) => self.write(label, Mark::Destination(*index)),
            Argument::List(items) => self.list(items),
            Argument::Row(items) => items.iter().for_each(|item| self.argument(item)),
            Argument::Message(message) => self.message(message),
            Argument::Strong(argument) => {
                let outer = std::mem::replace(&mut self.mark, Mark::Strong);
                self.argument(argument);
                self.mark = outer;
            }
        }
    }

    fn list(&mut self, items: &[Argument]) {
        for (index, item) in items.iter().enumerate() {
            match index {
                0 => {}
                _ if index + 1 == items.len() => self.message(&msg!(list_last_separator)),
                _ => self.message(&msg!(list_separator)),
            }
            self.argument(item);
        }
    }
}

fn value_of<'a>(inline: &InlineExpression<Source>, message: &'a Message) -> Option<&'a Argument> {
    if let InlineExpression::VariableReference { id } = inline {
        message.argument(id.name)
    } else {
        None
    }
}

#[cfg(test)]
mod tests;
