//! Walks through XML, element by element. Names are taken without their prefixes.

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::archive::damaged;
use crate::input::{Outcome, ReadError};

/// The parser remembers each open element.
const MAX_DEPTH: usize = 100;
/// Excel's limit for a cell is 32,767 characters.
const MAX_TEXT_BYTES: usize = 128 * 1024;

pub(super) struct Element<'a> {
    start: BytesStart<'a>,
    depth: usize,
}

impl Element<'_> {
    pub fn name(&self) -> &str {
        self.start.local_name().into_inner()
    }

    pub fn attribute(&self, name: &str) -> Option<String> {
        let mut attributes = self.start.attributes();
        let found = attributes
            .with_checks(false)
            .map_while(Result::ok)
            .find(|found| found.key.local_name().into_inner() == name)?;
        found
            .normalized_value(XmlVersion::Implicit1_0)
            .ok()
            .map(Into::into)
    }

    pub fn number(&self, name: &str) -> Option<u32> {
        self.attribute(name)?.parse().ok()
    }

    pub fn is_set(&self, name: &str) -> bool {
        matches!(self.attribute(name).as_deref(), Some("1" | "true"))
    }
}

pub(super) struct Xml<'a> {
    reader: Reader<&'a [u8]>,
    depth: usize,
}

impl<'a> Xml<'a> {
    pub fn new(text: &'a str) -> Outcome<Self> {
        // The parser copies the name of an open element, and we copy attributes.
        if text
            .split('<')
            .any(|markup| markup.len() > 8 * MAX_TEXT_BYTES)
        {
            return Err(ReadError::too_large());
        }
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        Ok(Self { reader, depth: 0 })
    }

    /// The next element at any depth.
    pub fn next(&mut self) -> Outcome<Option<Element<'a>>> {
        self.advance(0, None)
    }

    /// The next element at any depth inside `parent`.
    pub fn next_in(&mut self, parent: &Element<'_>) -> Outcome<Option<Element<'a>>> {
        self.advance(parent.depth, None)
    }

    /// The same, and the text before it is added to `text`.
    pub fn next_with_text(
        &mut self,
        parent: &Element<'_>,
        text: &mut String,
    ) -> Outcome<Option<Element<'a>>> {
        self.advance(parent.depth, Some(text))
    }

    /// Adds all the text inside the element that has just begun.
    pub fn text(&mut self, element: &Element<'_>, text: &mut String) -> Outcome {
        while self.next_with_text(element, text)?.is_some() {}
        Ok(())
    }

    pub fn skip(&mut self, element: &Element<'_>) -> Outcome {
        while self.next_in(element)?.is_some() {}
        Ok(())
    }

    fn advance(
        &mut self,
        floor: usize,
        mut text: Option<&mut String>,
    ) -> Outcome<Option<Element<'a>>> {
        while self.depth >= floor {
            match (
                self.reader.read_event().map_err(|_| damaged())?,
                text.as_mut().filter(|text| text.len() < MAX_TEXT_BYTES),
            ) {
                (Event::Start(_), _) if self.depth == MAX_DEPTH => return Err(damaged()),
                (Event::Start(start), _) => {
                    self.depth += 1;
                    return Ok(Some(Element {
                        start,
                        depth: self.depth,
                    }));
                }
                (Event::End(_), _) => self.depth = self.depth.checked_sub(1).ok_or_else(damaged)?,
                (Event::Eof, _) if self.depth > 0 => return Err(damaged()),
                (Event::Eof, _) => break,
                (Event::Text(more), Some(text)) => text.push_str(&more),
                (Event::CData(more), Some(text)) => text.extend(more.chars().take(MAX_TEXT_BYTES)),
                (Event::GeneralRef(name), Some(text)) => {
                    text.push_str(
                        &quick_xml::escape::unescape(&format!("&{};", &*name))
                            .map_err(|_| damaged())?,
                    );
                }
                _ => {}
            }
        }
        Ok(None)
    }
}
