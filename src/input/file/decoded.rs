//! What opening a file can be told, and what it gives.

use crate::words::Message;

/// Choices for a file that can be opened in more than one way. What is not told is guessed.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub struct FileOptions {
    /// A workbook's sheet, by name or by number from 1.
    pub sheet: Option<String>,
    /// A text file's encoding, by any name that browsers know, such as `windows-1251` or `gbk`; or `ibm850`.
    pub encoding: Option<String>,
}

/// A file's content as text for [`read`](crate::read).
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub struct Decoded {
    /// The text. A workbook's sheet becomes tab-separated rows, and a hidden row a comment.
    pub text: String,
    /// What had to be guessed, if anything.
    pub note: Option<String>,
    /// For a text file, the encoding that it was read in.
    #[serde(default)]
    pub encoding: Option<String>,
    /// For a workbook, the sheet that was read.
    #[serde(default)]
    pub sheet: Option<String>,
    /// For a workbook, the names of all its visible sheets.
    #[serde(default)]
    pub sheets: Vec<String>,
    /// The note, for any language.
    #[serde(default)]
    pub(crate) message: Option<Message>,
}

impl Decoded {
    pub(crate) fn new(text: String, message: Option<Message>) -> Self {
        let note = message.as_ref().map(Message::to_string);
        Self {
            text,
            note,
            encoding: None,
            sheet: None,
            sheets: Vec::new(),
            message,
        }
    }
}
