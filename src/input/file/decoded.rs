//! The choices for opening a file, and the result of opening it.

use crate::words::Message;

/// Choices for a file that can be opened in more than one way. Whatever is not chosen is guessed.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub struct FileOptions {
    /// A workbook's sheet, by name or by number from 1.
    pub sheet: Option<String>,
    /// A text file's encoding. It is `ibm850` or any name that browsers know, such as
    /// `windows-1251` or `gbk`.
    pub encoding: Option<String>,
}

/// A file's content as text for [`read`](crate::read).
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub struct Decoded {
    /// The text. A workbook's sheet becomes tab-separated rows, and a hidden row becomes a comment.
    pub text: String,
    /// A note on what had to be guessed, if anything.
    pub note: Option<String>,
    /// The encoding that a text file was read in.
    #[serde(default)]
    pub encoding: Option<String>,
    /// The sheet of a workbook that was read.
    #[serde(default)]
    pub sheet: Option<String>,
    /// The names of all visible sheets of a workbook.
    #[serde(default)]
    pub sheets: Vec<String>,
    /// The same note as a message, which the page shows in its own language.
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
