//! The changes that can be made to a lecture.
//!
//! A change names its slide by id, and carries only what it changes. It therefore still does the
//! right thing if another tab has changed the same lecture meanwhile, and so does its undoing.

use std::mem::{discriminant, replace};

use super::{Content, Lecture, Slide, SlideId};
use crate::scene::Picture;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Edit {
    Rename(String),
    /// Inserts the slide at this index, or at the end if the index is beyond it.
    Insert(usize, Box<Slide>),
    Remove(SlideId),
    /// Moves the slide so that it has this index.
    Move(SlideId, usize),
    Change(SlideId, SlideChange),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum SlideChange {
    Title(String),
    Remark(String),
    HidesCaption(bool),
    Pictures(Vec<Picture>),
    Content(Box<Content>),
}

impl Edit {
    /// Returns whether both edits type into the same field, so that they are undone together.
    pub fn types_on_from(&self, earlier: &Self) -> bool {
        match (self, earlier) {
            (Self::Rename(_), Self::Rename(_)) => true,
            (Self::Change(id, change), Self::Change(earlier_id, earlier_change)) => {
                let is_text = matches!(change, SlideChange::Title(_) | SlideChange::Remark(_));
                is_text && id == earlier_id && discriminant(change) == discriminant(earlier_change)
            }
            _ => false,
        }
    }
}

impl Lecture {
    /// Makes the edit, and returns the edit that undoes it. Returns `None` if its slide is gone.
    pub fn apply(&mut self, edit: Edit) -> Option<Edit> {
        Some(match edit {
            Edit::Rename(title) => Edit::Rename(replace(&mut self.title, title)),
            Edit::Insert(index, mut slide) => {
                if slide.id == 0 || self.index_of(slide.id).is_some() {
                    slide.id = self.unused_id();
                }
                let id = slide.id;
                self.slides.insert(index.min(self.slides.len()), *slide);
                Edit::Remove(id)
            }
            Edit::Remove(id) => {
                let index = self.index_of(id)?;
                Edit::Insert(index, Box::new(self.slides.remove(index)))
            }
            Edit::Move(id, to) => {
                let from = self.index_of(id)?;
                let slide = self.slides.remove(from);
                self.slides.insert(to.min(self.slides.len()), slide);
                Edit::Move(id, from)
            }
            Edit::Change(id, change) => {
                let index = self.index_of(id)?;
                Edit::Change(id, self.slides[index].apply(change))
            }
        })
    }

    /// Returns an id above all others, so that it is not that of a slide which was just removed
    /// from the middle. Only a file that was edited by hand can leave no such id.
    fn unused_id(&self) -> SlideId {
        let highest = self.slides.iter().map(|slide| slide.id).max().unwrap_or(0);
        let first_free = || (1..SlideId::MAX).find(|&id| self.index_of(id).is_none());
        highest.checked_add(1).or_else(first_free).unwrap_or(0)
    }
}

impl Slide {
    fn apply(&mut self, change: SlideChange) -> SlideChange {
        use SlideChange::{Content, HidesCaption, Pictures, Remark, Title};
        match change {
            Title(title) => Title(replace(&mut self.title, title)),
            Remark(remark) => Remark(replace(&mut self.remark, remark)),
            HidesCaption(hides) => HidesCaption(replace(&mut self.hides_caption, hides)),
            Pictures(pictures) => Pictures(replace(&mut self.pictures, pictures)),
            Content(content) => Content(Box::new(replace(&mut self.content, *content))),
        }
    }
}
