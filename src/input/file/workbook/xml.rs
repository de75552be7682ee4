//! Walks through XML, element by element. Names are taken without their prefixes.

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::archive::damaged;
use crate::input::{ReadError, ReadResult};

/// The depth of elements is limited, because the parser keeps each open element in memory.
const MAX_DEPTH: usize = 100;
/// A cell's text is cut after about this many bytes. That is room for Excel's limit of 32,767
/// characters.
const MAX_TEXT_BYTES: usize = 128 * 1024;
/// A tag with its text may have this many bytes. It is limited because the name of an open element
/// and its attributes are copied.
const MAX_MARKUP_BYTES: usize = 8 * MAX_TEXT_BYTES;

pub(super) struct XmlElement<'a> {
    start: BytesStart<'a>,
    depth: usize,
}

impl XmlElement<'_> {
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
    pub fn new(text: &'a str) -> ReadResult<Self> {
        if text
            .split('<')
            .any(|markup| markup.len() > MAX_MARKUP_BYTES)
        {
            return Err(ReadError::too_large());
        }
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        Ok(Self { reader, depth: 0 })
    }

    /// Returns the next element at any depth.
    pub fn next(&mut self) -> ReadResult<Option<XmlElement<'a>>> {
        self.advance(0, None)
    }

    /// Returns the next element at any depth inside `parent`.
    pub fn next_in(&mut self, parent: &XmlElement<'_>) -> ReadResult<Option<XmlElement<'a>>> {
        self.advance(parent.depth, None)
    }

    /// Returns the next element inside `parent`, and appends the text before that element to
    /// `text`.
    pub fn next_with_text(
        &mut self,
        parent: &XmlElement<'_>,
        text: &mut String,
    ) -> ReadResult<Option<XmlElement<'a>>> {
        self.advance(parent.depth, Some(text))
    }

    /// Appends to `text` all the text inside the element that has just begun.
    pub fn text(&mut self, element: &XmlElement<'_>, text: &mut String) -> ReadResult {
        while self.next_with_text(element, text)?.is_some() {}
        Ok(())
    }

    pub fn skip(&mut self, element: &XmlElement<'_>) -> ReadResult {
        while self.next_in(element)?.is_some() {}
        Ok(())
    }

    /// Reads on to the next element. It returns `None` at the end, or once fewer than `floor`
    /// elements are open.
    fn advance(
        &mut self,
        floor: usize,
        mut text: Option<&mut String>,
    ) -> ReadResult<Option<XmlElement<'a>>> {
        while self.depth >= floor {
            let event = self.reader.read_event().map_err(|_| damaged())?;
            let text_with_room = text.as_mut().filter(|text| text.len() < MAX_TEXT_BYTES);
            match (event, text_with_room) {
                (Event::Start(_), _) if self.depth == MAX_DEPTH => return Err(damaged()),
                (Event::Start(start), _) => {
                    self.depth += 1;
                    return Ok(Some(XmlElement {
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
                    let reference = format!("&{};", &*name);
                    text.push_str(&quick_xml::escape::unescape(&reference).map_err(|_| damaged())?);
                }
                _ => {}
            }
        }
        Ok(None)
    }
}
