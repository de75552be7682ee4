//! The state of the page, and every way in which it changes.
//!
//! Each concern of the page has a module with its own state, its own actions and an `update`. An
//! `update` changes only its own state, and returns what it wants from the rest of the page. The
//! [`State`] in `root` holds the concerns, passes each action to its owner, and serves the
//! requests.
//!
//! Only `store` touches the browser. Elsewhere, work for the browser is a value in the state, such
//! as a job for a worker or a line to be stored. `effects` does that work, and sends the result as
//! an action.

mod action;
mod contrast;
mod experiment;
mod field;
mod find;
mod history;
mod inquiry;
mod jobs;
mod lectures;
mod lesson;
mod marking;
mod pending_steps;
mod playback;
mod preferences;
mod puzzle;
mod root;
mod scoreboard;
mod search;
mod store;
mod tasks;
#[cfg(test)]
mod tests;
mod timeline;
mod yard;

pub(crate) use self::action::{Action, Dialog};
pub(crate) use self::contrast::ContrastAction;
pub(crate) use self::experiment::ExperimentAction;
pub(crate) use self::field::FieldAction;
pub(crate) use self::find::{FindAction, FindForm, RULE_FAILS, WISHES};
pub(crate) use self::inquiry::InquiryAction;
pub(crate) use self::jobs::{JobKind, Status};
pub(crate) use self::lectures::{
    ClassPlan, LectureAction, OpenContent, Still, StillChoice, named_ranges, stored_link,
};
pub(crate) use self::lesson::Bookmark;
pub(crate) use self::marking::{GradeSheetAction, MarkingAction, Marks};
pub(crate) use self::playback::{PlaybackAction, TimelineMove};
pub(crate) use self::preferences::PreferenceAction;
pub(crate) use self::puzzle::PuzzleAction;
pub(crate) use self::root::{Click, Presentation, State};
pub(crate) use self::scoreboard::RuleAction;
pub(crate) use self::search::SearchAction;
pub(crate) use self::store::{Dispatcher, Store, StoreProps, send, use_store};
pub(crate) use self::tasks::{
    ActiveTask, EditorAction, HandInStatus, HomeworkForm, KeptRule, OpenQuestion, PartitionEditor,
    StorageEvent, StorageKey, TaskAction, TaskChoice, Tasks,
};
pub(crate) use self::timeline::{Timeline, typed_plan};
pub(crate) use self::yard::YardAction;
