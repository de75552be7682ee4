//! The messages of one language, and how they become words.
//!
//! The files are written in Fluent, and read by Fluent's own parser. Fluent's runtime is not used,
//! because it returns a plain string where the page needs spans. The small resolver here supports
//! only variables, selectors and the function `TERM`.

use std::cell::RefCell;
use std::collections::HashMap;
use std::fmt;

use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Pattern, PatternElement, Variant, VariantKey,
};

use super::text::grouped_by;
use super::{Argument, Message, msg};

/// A piece of a catalogue's text. The text is never freed, so patterns can borrow from it.
type CatalogueText = &'static str;

/// A piece of a sentence whose words are all shown in the same way.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    pub text: String,
    pub mark: SpanMark,
}

/// The way in which the page shows a span.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SpanMark {
    Plain,
    Strong,
    /// The label of the destination with this index.
    Destination(usize),
    /// A word that the glossary explains under this key. A message writes it as
    /// `{ TERM("chain", "chains") }`.
    Term(CatalogueText),
}

/// A function that returns the plural category of a count: `one`, `few`, `other` and so on.
pub(crate) type PluralRule = Box<dyn Fn(u64) -> String>;

pub(crate) struct Catalogue {
    /// The text of each message, by the message's name.
    patterns: HashMap<CatalogueText, Pattern<CatalogueText>>,
    plural: PluralRule,
}

thread_local! {
    static CURRENT: RefCell<Catalogue> = RefCell::new(Catalogue::built_in());
}

impl Message {
    /// Returns the words in the current language, with the destinations and terms marked.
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
    /// Reads the messages in `text`. A message that does not parse is skipped, and is later shown
    /// as its name.
    pub fn parse(text: CatalogueText, plural: PluralRule) -> Self {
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

    /// Returns the catalogue that is current at the start. It is English, except on the page.
    fn built_in() -> Self {
        let plural = |count| if count == 1 { "one" } else { "other" }.to_owned();
        // The page needs no built-in text. It loads the user's language, and its workers send it
        // messages instead of words.
        let is_page = cfg!(all(feature = "web", target_arch = "wasm32"));
        let text = if is_page {
            ""
        } else {
            include_str!(concat!(env!("OUT_DIR"), "/en.ftl"))
        };
        Self::parse(text, Box::new(plural))
    }

    /// Makes all messages on this thread display in this catalogue's language.
    #[cfg_attr(not(feature = "web"), allow(dead_code))]
    pub fn make_current(self) {
        CURRENT.set(self);
    }

    fn spans(&self, message: &Message) -> Vec<Span> {
        let mut writer = SpanWriter {
            catalogue: self,
            spans: Vec::new(),
            mark: SpanMark::Plain,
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

    /// Returns the variant that `selector` picks. A variant for the exact number is preferred to
    /// one for the plural category. If neither exists, the default variant is taken.
    fn choose<'a>(
        &self,
        variants: &'a [Variant<CatalogueText>],
        selector: Option<&Argument>,
    ) -> Option<&'a Variant<CatalogueText>> {
        let of_count = |count: u64| vec![count.to_string(), (self.plural)(count)];
        let keys = match selector {
            Some(Argument::Count(count)) => of_count(*count),
            Some(Argument::List(items)) => of_count(items.len() as u64),
            Some(Argument::Text(text)) => vec![text.clone()],
            _ => Vec::new(),
        };
        let key_of = |variant: &Variant<CatalogueText>| match variant.key {
            VariantKey::Identifier { name: key } | VariantKey::NumberLiteral { value: key } => key,
        };
        let variant_for = |key: &String| variants.iter().find(|variant| key_of(variant) == key);
        let matching = keys.iter().find_map(variant_for);
        matching.or_else(|| variants.iter().find(|variant| variant.default))
    }
}

/// Collects the spans of one message.
struct SpanWriter<'a> {
    catalogue: &'a Catalogue,
    spans: Vec<Span>,
    /// The mark of ordinary text. It is `Strong` inside a strong argument, and `Plain` elsewhere.
    mark: SpanMark,
}

impl SpanWriter<'_> {
    /// Adds `text`. It extends the last span if that has the same mark, except that each
    /// destination and each term gets a span of its own.
    fn write(&mut self, text: &str, mark: SpanMark) {
        match self.spans.last_mut() {
            Some(last)
                if last.mark == mark && matches!(mark, SpanMark::Plain | SpanMark::Strong) =>
            {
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

    fn pattern(&mut self, pattern: &Pattern<CatalogueText>, message: &Message) {
        for element in &pattern.elements {
            match element {
                // A line break in the file only keeps the file readable, so it becomes a space.
                PatternElement::TextElement { value } => {
                    self.write(&value.replace('\n', " "), self.mark);
                }
                PatternElement::Placeable {
                    expression: Expression::Inline(inline),
                } => {
                    self.inline(inline, message);
                }
                PatternElement::Placeable {
                    expression: Expression::Select { selector, variants },
                } => {
                    let selector = value_of(selector, message);
                    if let Some(variant) = self.catalogue.choose(variants, selector) {
                        self.pattern(&variant.value, message);
                    }
                }
            }
        }
    }

    fn inline(&mut self, inline: &InlineExpression<CatalogueText>, message: &Message) {
        use InlineExpression::{FunctionReference, StringLiteral};
        match inline {
            StringLiteral { value } => self.write(value, self.mark),
            FunctionReference { arguments, .. } => {
                if let [StringLiteral { value: key }, StringLiteral { value: word }] =
                    arguments.positional[..]
                {
                    self.write(word, SpanMark::Term(key));
                }
            }
            _ => {
                if let Some(argument) = value_of(inline, message) {
                    self.argument(argument);
                }
            }
        }
    }

    fn argument(&mut self, argument: &Argument) {
        match argument {
            // A count of up to three digits has no separator, which spares looking it up.
            Argument::Count(count @ ..1000) => self.write(&count.to_string(), self.mark),
            Argument::Count(count) => {
                let separator = self.catalogue.text(&msg!(thousands_separator));
                self.write(&grouped_by(*count, &separator), self.mark);
            }
            Argument::Text(text) => self.write(text, self.mark),
            Argument::Destination(index, label) => self.write(label, SpanMark::Destination(*index)),
            Argument::List(items) => self.list(items),
            Argument::Row(items) => items.iter().for_each(|item| self.argument(item)),
            Argument::Message(message) => self.message(message),
            Argument::Strong(argument) => {
                let outer = std::mem::replace(&mut self.mark, SpanMark::Strong);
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

/// Returns the argument of `message` that `inline` names, if `inline` is a variable.
fn value_of<'a>(
    inline: &InlineExpression<CatalogueText>,
    message: &'a Message,
) -> Option<&'a Argument> {
    if let InlineExpression::VariableReference { id } = inline {
        message.argument(id.name)
    } else {
        None
    }
}

#[cfg(test)]
mod tests;
