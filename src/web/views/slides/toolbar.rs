//! The buttons above the thumbnails: those that choose a lecture, and those that act on a whole
//! one.

use std::rc::Rc;

use yew::prelude::*;

use crate::lecture::{Content, Edit, Lecture, Slide};
use crate::link::{LectureSource, Link, PrintLayout, View};
use crate::web::parts::controls::{
    FileSelection, button, button_if, file_button, link, once_per_double_click, select,
    styled_button, text_field,
};
use crate::web::state::{Action, ClassPlan, Dialog, LectureAction, Store};
use crate::web::{browser, download, files};
use crate::words::{msg, shortened};

/// The menu of lectures cuts a title to this many characters.
const LONGEST_TITLE_IN_MENU: usize = 40;

fn open(source: LectureSource) -> Action {
    Action::Visit(Link::to(View::Slides(source, None)))
}

fn create(store: &Store, lecture: impl Fn() -> Lecture + 'static) -> Callback<MouseEvent> {
    once_per_double_click(store.with(move |_| LectureAction::Create(Rc::new(lecture()))))
}

pub(super) fn library(store: &Store, source: &LectureSource) -> Html {
    let open_file = Callback::from({
        let store = store.clone();
        move |event: Event| {
            for file in files::picked(&event) {
                files::load_lecture(&store, &file);
            }
        }
    });
    let is_kept = match source {
        LectureSource::Current => store.lectures.current().is_some(),
        LectureSource::Kept(number) => store.lectures.current() == Some(*number),
        LectureSource::Shared(_) => false,
    };
    let delete = once_per_double_click(store.on(LectureAction::Delete));
    html! {
        <div class="row library">
            { lecture_choice(store, is_kept) }
            { button(msg!(lecture_new), create(store, Lecture::default)) }
            { file_button(msg!(lecture_open_file), FileSelection::File, open_file) }
            if is_kept {
                { styled_button("quiet", msg!(lecture_delete), delete) }
            }
        </div>
    }
}

/// Draws the menu of the user's lectures. While none of them is shown, it begins with a prompt.
fn lecture_choice(store: &Store, is_kept: bool) -> Html {
    let mut numbers = Vec::from_iter((!is_kept).then_some(None));
    let mut names = Vec::from_iter((!is_kept).then(|| msg!(lecture_choose).to_string()));
    for (number, title) in store.lectures.titles() {
        numbers.push(Some(number));
        let name = match title {
            None => msg!(lecture_unreadable, number = number as usize).into(),
            Some("") => msg!(lecture_untitled, number = number as usize).into(),
            Some(title) => shortened(title, LONGEST_TITLE_IN_MENU),
        };
        let is_repeated = names.contains(&name);
        names.push(if is_repeated {
            format!("{name} ({number})")
        } else {
            name
        });
    }
    if numbers.iter().all(Option::is_none) {
        return Html::default();
    }
    let shown = store.lectures.current().filter(|_| is_kept);
    let chosen = numbers
        .iter()
        .position(|&number| number == shown)
        .unwrap_or(0);
    let choose = store.with(move |index: usize| {
        open(numbers[index].map_or(LectureSource::Current, LectureSource::Kept))
    });
    select(msg!(lecture_mine), names, chosen, choose)
}

pub(super) fn of_lecture(store: &Store, source: &LectureSource, lecture: &Rc<Lecture>) -> Html {
    let undo = store
        .lectures
        .can_undo()
        .then(|| store.on(LectureAction::Undo));
    let redo = store
        .lectures
        .can_redo()
        .then(|| store.on(LectureAction::Redo));
    let after_selected = store.lectures.selected_in(lecture) + 1;
    let add_text = LectureAction::Edit(Edit::Insert(
        after_selected,
        Box::new(Slide::showing(Content::Text)),
    ));
    let add_text = store.on(add_text);
    let add_text = Callback::from(move |click| {
        add_text.emit(click);
        browser::focus_first("#slide-editor input");
    });
    let rename = store.with(|title| LectureAction::Edit(Edit::Rename(title)));
    let copy = Rc::clone(lecture);
    html! {
        <div class="lecture-tools">
            <div class="row">
                if matches!(source, LectureSource::Shared(_)) {
                    <h2>{ &lecture.title }</h2>
                    <span class="aside">{ msg!(lecture_from_link) }</span>
                    { button(msg!(lecture_keep_copy), create(store, move || Lecture::clone(&copy))) }
                } else {
                    { text_field(msg!(lecture_title), &lecture.title, &rename) }
                    { button(msg!(slides_add_text), once_per_double_click(add_text)) }
                    { button_if(msg!(game_undo), undo) }
                    { button_if(msg!(slides_redo), redo) }
                }
            </div>
            if !lecture.slides.is_empty() {
                { outputs(store, source, lecture) }
            }
        </div>
    }
}

fn outputs(store: &Store, source: &LectureSource, lecture: &Rc<Lecture>) -> Html {
    let present = store.on(Action::PresentLecture(source.clone(), 0));
    let print = Link::to(View::Slides(source.clone(), Some(PrintLayout::Slides)));
    let lecture = Rc::clone(lecture);
    let save = Callback::from(move |_| {
        // A lecture that is shown has passed the limits already.
        if let Ok(json) = lecture.to_json() {
            download::json(&(lecture.file_name() + files::LECTURE_MARK), &json);
        }
    });
    let show = |dialog| store.on(Action::Show(Some(dialog)));
    html! {
        <div class="row">
            { styled_button("primary", msg!(present), present) }
            { link(store, msg!(slides_print), print, false) }
            { button(msg!(figures_title), show(Dialog::Figures)) }
            { button(msg!(lecture_link), show(Dialog::Share)) }
            { button(msg!(lecture_save), save) }
        </div>
    }
}

/// Draws what an empty lecture offers in place of its thumbnails.
pub(super) fn ways_to_begin(store: &Store) -> Html {
    let plan =
        |plan: &'static ClassPlan| button(plan.title.clone(), create(store, || plan.lecture()));
    html! {
        <section class="card beginning">
            <h2>{ msg!(slides_none) }</h2>
            <p>{ msg!(slides_how) }</p>
            <div class="row">
                { link(store, msg!(nav_solve), store.solve_link.clone(), false) }
                { link(store, msg!(nav_learn), store.progress().link_back(), false) }
            </div>
            <p>{ msg!(slides_from_plan) }</p>
            <div class="row">{ for ClassPlan::ALL.map(plan) }</div>
        </section>
    }
}
