//! Decides which changes get an entry in the browser's history. `address` writes the entries.

/// An edit that is made of many actions, all of which share one entry in the history.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ContinuousEdit {
    /// A run of keystrokes in the field.
    Typing,
    /// A car that is dragged past several others.
    Dragging,
    /// A run of keystrokes in a rule's formula.
    Formula,
}

/// What one action has done, as far as the history is concerned.
#[derive(Clone, Copy)]
pub(super) enum HistoryEvent {
    /// The action has made a change that Back should undo.
    UndoableChange { has_new_link: bool },
    /// The action has changed the link.
    LinkChanged { is_typed: bool },
    /// The page has followed the browser's address.
    AddressFollowed,
    /// The next actions of this kind share the newest entry. With `None`, no action does.
    BeginEdit(Option<ContinuousEdit>),
    /// The next action of this kind needs an entry of its own.
    EndEdit(ContinuousEdit),
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct History {
    entries: u32,
    is_address_behind: bool,
    /// The edit that made the newest entry, for as long as that edit goes on.
    edit: Option<ContinuousEdit>,
    /// Whether the newest entry was made for a refused text. Such an entry has the same link as the
    /// entry before it, so the next change reuses it.
    is_entry_spare: bool,
}

impl History {
    /// Returns how many entries the page has asked for since it was opened.
    pub fn entries(self) -> u32 {
        self.entries
    }

    /// Returns whether the page has changed since it last followed the address.
    pub fn is_address_behind(self) -> bool {
        self.is_address_behind
    }

    pub(super) fn mark_address_behind(&mut self) {
        self.is_address_behind = true;
    }

    pub(super) fn is_in_edit(self, edit: ContinuousEdit) -> bool {
        self.edit == Some(edit)
    }

    pub(super) fn update(&mut self, event: HistoryEvent) {
        match event {
            HistoryEvent::UndoableChange { has_new_link } => {
                if !self.is_entry_spare {
                    self.entries += 1;
                    self.is_address_behind = true;
                }
                self.is_entry_spare = !has_new_link;
            }
            HistoryEvent::LinkChanged { is_typed } => {
                self.is_address_behind = true;
                self.is_entry_spare = false;
                // A train that the user has worked with keeps its entry, so the next keystroke
                // needs a new one.
                if !is_typed {
                    self.end(ContinuousEdit::Typing);
                }
            }
            HistoryEvent::AddressFollowed => {
                self.is_address_behind = false;
                self.is_entry_spare = false;
                self.end(ContinuousEdit::Typing);
                self.end(ContinuousEdit::Formula);
            }
            HistoryEvent::BeginEdit(edit) => self.edit = edit,
            HistoryEvent::EndEdit(edit) => self.end(edit),
        }
    }

    fn end(&mut self, edit: ContinuousEdit) {
        if self.is_in_edit(edit) {
            self.edit = None;
        }
    }
}
