//! The user's lectures, the one that a link has brought, and the changes that can be undone.
//!
//! Storage has one line for each lecture: its number, and its JSON. The page reads storage before
//! each action, and the action then changes the lecture that it finds there. Two tabs can therefore
//! work on one lecture, and neither overwrites the other.

mod capture;
mod class_plans;
mod library;
mod open_content;
mod still;

use std::rc::Rc;

pub(super) use self::capture::slide_of;
pub(crate) use self::capture::{named_ranges, stored_link};
pub(crate) use self::class_plans::ClassPlan;
use self::library::Library;
pub(crate) use self::open_content::{OpenContent, StillChoice};
pub(super) use self::open_content::{link_at, optimum_for};
pub(crate) use self::still::Still;
use super::tasks::StorageEntry;
use crate::lecture::{Edit, Lecture, Slide, SlideId};
use crate::link::LectureSource;
use crate::words::{Message, msg};

/// A lecture, or the cause for which it cannot be shown.
type LectureOrCause = Result<Rc<Lecture>, Message>;

#[derive(Clone)]
pub(crate) enum LectureAction {
    /// Adds the slide to the end of the current lecture, from another view.
    Add(Box<Slide>),
    Edit(Edit),
    /// Goes on with a drag. It is undone together with the `Edit::Move` that began the drag.
    DragOn(SlideId, usize),
    Select(SlideId),
    Undo,
    Redo,
    /// Keeps the lecture beside the others, and opens it.
    Create(Rc<Lecture>),
    /// Does the same as `Create` with the lecture in a file, or with the cause why it is
    /// unreadable.
    OpenFile {
        name: String,
        text: Result<Rc<str>, Message>,
    },
    Delete,
    CloseNote,
}

/// What the lectures want from the root.
pub(super) enum LectureRequest {
    /// Shows the slides of the lecture with this number.
    Open(u32),
    /// Shows the slides of any lecture that is left.
    OpenAny,
    Notify(Message),
}

/// A change to the lecture with a number. Making it gives the change that undoes it.
#[derive(Clone)]
enum Change {
    Edit(u32, Edit),
    Delete(u32),
    /// Brings back a deleted lecture's line.
    Restore(u32, String),
}

#[derive(Clone, Default)]
pub(crate) struct Lectures {
    library: Library,
    /// The packed text of the last link that held a lecture, and what it has given.
    shared: Option<(Rc<str>, LectureOrCause)>,
    /// The number of the lecture that this tab works on.
    current: Option<u32>,
    selected: Option<SlideId>,
    /// The slide that was just added from another view, for as long as a note says so.
    added: Option<SlideId>,
    undo: Vec<Change>,
    redo: Vec<Change>,
    /// The last edit, if nothing else has been done since.
    last_edit: Option<Edit>,
}

impl Lectures {
    /// Returns the number and the title of each kept lecture. A damaged one has no title.
    pub fn titles(&self) -> impl Iterator<Item = (u32, Option<&str>)> {
        self.library.titles()
    }

    /// Returns the number of this tab's lecture. Until it has one, that is the one changed last.
    pub fn current(&self) -> Option<u32> {
        let is_kept = |&number: &u32| self.library.get(number).is_some();
        self.current
            .filter(is_kept)
            .or_else(|| self.library.latest())
    }

    /// Returns the lecture. A user who has none yet gets an empty one.
    pub fn get(&self, source: &LectureSource) -> LectureOrCause {
        let kept = |number| {
            self.library
                .get(number)
                .cloned()
                .unwrap_or(Err(msg!(lecture_not_kept)))
        };
        match (source, &self.shared) {
            (LectureSource::Current, _) => self.current().map_or(Ok(Rc::default()), kept),
            (LectureSource::Kept(number), _) => kept(*number),
            (LectureSource::Shared(packed), Some((known, lecture))) if packed == known => {
                lecture.clone()
            }
            (LectureSource::Shared(packed), _) => Lecture::unpacked(packed).map(Rc::new),
        }
    }

    /// Returns the index of the selected slide. If none of `lecture` is selected, it is the first.
    pub fn selected_in(&self, lecture: &Lecture) -> usize {
        self.selected
            .and_then(|id| lecture.index_of(id))
            .unwrap_or(0)
    }

    /// Returns the slide that was just added, and its index.
    pub fn added(&self) -> Option<(Slide, usize)> {
        let lecture = self.get(&LectureSource::Current).ok()?;
        let index = lecture.index_of(self.added?)?;
        Some((lecture.slides[index].clone(), index))
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub(super) fn read_storage(&mut self, lines: &StorageEntry) {
        self.library.read(lines);
    }

    /// Takes note of the lecture that the page shows or presents.
    pub(super) fn follow(&mut self, source: &LectureSource) {
        match source {
            LectureSource::Current => self.current = self.current(),
            LectureSource::Kept(number) => self.current = Some(*number),
            LectureSource::Shared(packed) => {
                self.shared = Some((Rc::clone(packed), self.get(source)));
            }
        }
    }

    pub(super) fn select(&mut self, id: SlideId) {
        (self.selected, self.last_edit) = (Some(id), None);
    }

    pub(super) fn close_note(&mut self) {
        self.added = None;
    }

    pub(super) fn update(
        &mut self,
        action: LectureAction,
        lines: &mut StorageEntry,
    ) -> Option<LectureRequest> {
        let refused = |cause| LectureRequest::Notify(msg!(lecture_change_refused, cause));
        self.try_update(action, lines)
            .unwrap_or_else(|cause| Some(refused(cause)))
    }

    fn try_update(
        &mut self,
        action: LectureAction,
        lines: &mut StorageEntry,
    ) -> Result<Option<LectureRequest>, Message> {
        let last_edit = self.last_edit.take();
        match action {
            LectureAction::Add(slide) => {
                slide.check()?;
                self.edit(Edit::Insert(usize::MAX, slide), false, lines)?;
                self.added = self.selected;
            }
            LectureAction::Edit(edit) => {
                let goes_on = last_edit.is_some_and(|last| edit.types_on_from(&last));
                self.edit(edit, goes_on, lines)?;
            }
            LectureAction::DragOn(id, index) => {
                let goes_on = matches!(last_edit, Some(Edit::Move(moved, _)) if moved == id);
                self.edit(Edit::Move(id, index), goes_on, lines)?;
            }
            LectureAction::Select(id) => self.select(id),
            LectureAction::Undo => return self.revert(true, lines),
            LectureAction::Redo => return self.revert(false, lines),
            LectureAction::Create(lecture) => return self.create(&lecture, lines).map(Some),
            LectureAction::OpenFile { name, text } => {
                return match text.and_then(|text| Lecture::from_json(&text)) {
                    Ok(lecture) => self.create(&lecture, lines).map(Some),
                    Err(cause) => Ok(Some(LectureRequest::Notify(msg!(
                        file_not_opened,
                        name,
                        cause
                    )))),
                };
            }
            LectureAction::Delete => {
                if let Some(number) = self.current() {
                    let undoing = self.make(Change::Delete(number), lines)?;
                    self.undo.extend(undoing);
                    self.redo.clear();
                }
                return Ok(Some(LectureRequest::OpenAny));
            }
            LectureAction::CloseNote => self.close_note(),
        }
        Ok(None)
    }

    fn create(
        &mut self,
        lecture: &Lecture,
        lines: &mut StorageEntry,
    ) -> Result<LectureRequest, Message> {
        let number = self.library.unused_number();
        self.library.store(number, lecture.clone(), lines)?;
        (self.current, self.selected) = (Some(number), None);
        Ok(LectureRequest::Open(number))
    }

    /// Edits the current lecture, and begins one if there is none that can be opened. An edit that
    /// `goes_on` from the last one is undone together with it.
    fn edit(&mut self, edit: Edit, goes_on: bool, lines: &mut StorageEntry) -> Result<(), Message> {
        if self.current().is_none() || self.get(&LectureSource::Current).is_err() {
            self.create(&Lecture::default(), lines)?;
        }
        let Some(number) = self.current() else {
            return Ok(());
        };
        let undoing = self.make(Change::Edit(number, edit.clone()), lines)?;
        self.undo.extend(undoing.filter(|_| !goes_on));
        self.redo.clear();
        self.last_edit = Some(edit);
        Ok(())
    }

    /// Undoes or redoes the latest change, and shows its lecture if that is another one.
    fn revert(
        &mut self,
        is_undo: bool,
        lines: &mut StorageEntry,
    ) -> Result<Option<LectureRequest>, Message> {
        let shown = self.current();
        let Some(change) = self.changes_to(is_undo).last().cloned() else {
            return Ok(None);
        };
        // A change that is refused, because the lecture is full, stays for another try.
        let opposite = self.make(change, lines)?;
        self.changes_to(is_undo).pop();
        self.changes_to(!is_undo).extend(opposite);
        let request = self
            .current()
            .map_or(LectureRequest::OpenAny, LectureRequest::Open);
        Ok((self.current() != shown).then_some(request))
    }

    fn changes_to(&mut self, undo: bool) -> &mut Vec<Change> {
        if undo { &mut self.undo } else { &mut self.redo }
    }

    /// Makes the change, and returns the one that undoes it. Returns `None` if another tab has
    /// removed its slide or its lecture.
    fn make(
        &mut self,
        change: Change,
        lines: &mut StorageEntry,
    ) -> Result<Option<Change>, Message> {
        match change {
            Change::Edit(number, edit) => {
                let Ok(lecture) = self.get(&LectureSource::Kept(number)) else {
                    return Ok(None);
                };
                let mut lecture = Lecture::clone(&lecture);
                let Some(undoing) = lecture.apply(edit) else {
                    return Ok(None);
                };
                let selected = slide_to_select(&lecture, &undoing).or(self.selected);
                self.library.store(number, lecture, lines)?;
                (self.current, self.selected) = (Some(number), selected);
                Ok(Some(Change::Edit(number, undoing)))
            }
            Change::Delete(number) => {
                let text = self.library.remove(number, lines);
                Ok(text.map(|text| Change::Restore(number, text)))
            }
            Change::Restore(number, text) => {
                let number = self.library.restore(number, text, lines);
                self.current = Some(number);
                Ok(Some(Change::Delete(number)))
            }
        }
    }
}

/// Returns the slide that an edit was about, or the neighbour of a slide that it has removed.
fn slide_to_select(lecture: &Lecture, undoing: &Edit) -> Option<SlideId> {
    match undoing {
        Edit::Rename(_) => None,
        Edit::Remove(id) | Edit::Move(id, _) | Edit::Change(id, _) => Some(*id),
        Edit::Insert(index, _) => lecture
            .slides
            .get(*index)
            .or(lecture.slides.last())
            .map(|slide| slide.id),
    }
}
