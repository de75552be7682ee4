//! A lecture to print or to save as PDF, with one slide or several on each page.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::page::page;
use crate::lecture::{Lecture, Slide};
use crate::link::{LectureSource, Link, PrintLayout, View};
use crate::scene::theme::LIGHT;
use crate::web::parts::controls::{flip, link, toggle};
use crate::web::state::{Action, OpenContent, StillChoice, Store};
use crate::web::views::handout::print_button;
use crate::words::{Message, msg};

/// The slides are drawn a few at a time, so that the page keeps answering input.
const SLIDES_PER_TURN: usize = 3;
/// More pages of one range would take too much of a browser's memory.
const MOST_PAGES_OF_RANGE: usize = 100;

#[derive(PartialEq, Properties)]
pub(super) struct PrintViewProps {
    pub store: Store,
    pub source: LectureSource,
    pub lecture: Rc<Lecture>,
    pub layout: PrintLayout,
}

#[component]
pub(super) fn PrintView(
    PrintViewProps {
        store,
        source,
        lecture,
        layout,
    }: &PrintViewProps,
) -> Html {
    let (every_step, with_answers) = (use_state(|| false), use_state(|| false));
    let choice = StillChoice {
        every_step: *every_step,
        with_answers: *with_answers,
    };
    let language = store.preferences.loaded_language().to_owned();
    let drawn = use_memo((Rc::clone(lecture), choice, language), |_| {
        RefCell::new(Vec::new())
    });
    let mut drawn = drawn.borrow_mut();
    let due = (1_usize..)
        .zip(&lecture.slides)
        .skip(drawn.len())
        .take(SLIDES_PER_TURN);
    drawn.extend(due.map(|(number, slide)| pages_of(slide, number, choice)));
    let is_ready = drawn.len() == lecture.slides.len();
    let redraw = use_force_update();
    use_effect(move || {
        let turn = (!is_ready).then(|| Timeout::new(0, move || redraw.force_update()));
        move || drop(turn)
    });

    let in_layout = |layout| Link::to(View::Slides(source.clone(), layout));
    let layout_toggle = |text: Message, other| {
        toggle(
            text,
            other == *layout,
            store.on(Action::Vary(in_layout(Some(other)))),
        )
    };
    html! {
        <div class="printed-lecture" data-layout={layout.name()}>
            if *layout == PrintLayout::Slides {
                // A rule for the page's size cannot depend on a class, so it exists only here.
                <style>{ "@page { size: 1280px 720px; margin: 0; }" }</style>
            }
            <div class="row unprinted">
                { print_button(is_ready) }
                { layout_toggle(msg!(print_slides), PrintLayout::Slides) }
                { layout_toggle(msg!(print_handout), PrintLayout::Handout) }
                { toggle(msg!(export_every_step), *every_step, flip(&every_step)) }
                { toggle(msg!(print_answers), *with_answers, flip(&with_answers)) }
                { link(store, msg!(print_back), in_layout(None), false) }
            </div>
            if *layout == PrintLayout::Handout && !lecture.title.is_empty() {
                <h2>{ &lecture.title }</h2>
            }
            <div class="pages">{ for drawn.iter().cloned() }</div>
        </div>
    }
}

fn pages_of(slide: &Slide, number: usize, mut choice: StillChoice) -> Html {
    let numbered =
        |page: Html| html! { <div class="printed-page">{ page }<small>{ number }</small></div> };
    let content = match OpenContent::new(&slide.content) {
        Ok(content) => content,
        Err(cause) => return numbered(page(slide, Err(&cause), false, &LIGHT)),
    };
    let is_too_long = content
        .steps()
        .is_some_and(|steps| steps.range.clone().count() > MOST_PAGES_OF_RANGE);
    let note = (choice.every_step && is_too_long)
        .then(|| msg!(print_too_long, number, limit = MOST_PAGES_OF_RANGE));
    choice.every_step &= !is_too_long;
    let stills = content.stills(&slide.pictures, choice);
    let pages = stills.map(|still| page(slide, Ok(&still), choice.with_answers, &LIGHT));
    html! {
        <>
            if let Some(note) = note {
                <p class="wrong unprinted">{ note }</p>
            }
            { for pages.map(numbered) }
        </>
    }
}
