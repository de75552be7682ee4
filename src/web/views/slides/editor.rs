//! The editor of the selected slide: its words, its pictures, its steps and its place.

use std::rc::Rc;

use yew::prelude::*;

use super::page::{SlidePage, is_crowded};
use crate::lecture::{Content, Edit, Lecture, Slide, SlideChange, Steps};
use crate::link::{LectureSource, Link};
use crate::scene::Picture;
use crate::web::browser;
use crate::web::parts::adding_slides::range_choices;
use crate::web::parts::controls::{
    button, button_if, link, once_per_double_click, text_field, toggle,
};
use crate::web::state::{Action, Dialog, LectureAction, OpenContent, Store, Timeline};
use crate::words::{Message, msg};

#[derive(PartialEq, Properties)]
pub(super) struct SlideEditorProps {
    pub store: Store,
    pub source: LectureSource,
    pub lecture: Rc<Lecture>,
    pub index: usize,
}

fn change(slide: &Slide, change: SlideChange) -> LectureAction {
    LectureAction::Edit(Edit::Change(slide.id, change))
}

#[component]
pub(super) fn SlideEditor(
    SlideEditorProps {
        store,
        source,
        lecture,
        index,
    }: &SlideEditorProps,
) -> Html {
    let slide = &lecture.slides[*index];
    let content = use_memo(slide.content.clone(), |content| {
        OpenContent::new(content).ok()
    });
    let open_steps = content.as_ref().as_ref().and_then(OpenContent::steps);
    let present = store.on(Action::PresentLecture(source.clone(), *index));
    let origin = slide
        .content
        .link()
        .and_then(|fragment| Link::parse(fragment).ok());
    html! {
        <section
            id="slide-editor"
            class="card slide-editor"
            tabindex="-1"
            aria-label={msg!(slide_name, number = index + 1)}
        >
            <SlidePage slide={slide.clone()} />
            if !matches!(source, LectureSource::Shared(_)) {
                { word_fields(store, slide) }
                if let (Content::Steps(steps), Some(open)) = (&slide.content, open_steps) {
                    { picture_choices(store, slide) }
                    { step_choices(store, slide, steps, &open.timeline) }
                }
                { place_buttons(store, lecture, *index) }
            }
            <div class="row">
                { button(msg!(slide_present), present) }
                if open_steps.is_some() {
                    { button(msg!(gif_title), store.on(Action::Show(Some(Dialog::Gif)))) }
                }
                { origin.map(|origin| link(store, msg!(slide_origin), origin, false)) }
            </div>
        </section>
    }
}

fn word_fields(store: &Store, slide: &Slide) -> Html {
    let id = slide.id;
    let set_title =
        store.with(move |title| LectureAction::Edit(Edit::Change(id, SlideChange::Title(title))));
    let set_remark = store.with(move |event: InputEvent| {
        LectureAction::Edit(Edit::Change(
            id,
            SlideChange::Remark(browser::value(&event)),
        ))
    });
    let (remark_name, hint) = if slide.content == Content::Text {
        (msg!(slide_text), None)
    } else {
        (
            msg!(slide_remark),
            Some(msg!(slide_remark_hint).to_string()),
        )
    };
    html! {
        <>
            { text_field(msg!(slide_title), &slide.title, &set_title) }
            <label class="labelled">
                <span>{ remark_name }</span>
                <textarea
                    rows="2"
                    placeholder={hint}
                    value={slide.remark.clone()}
                    oninput={set_remark}
                />
            </label>
            if is_crowded(slide) {
                <p class="aside" role="status">{ msg!(slide_crowded) }</p>
            }
        </>
    }
}

fn labelled_row(name: Message, content: Html) -> Html {
    html! {
        <div class="row" role="group" aria-label={name.clone()}>
            <span class="group-label" aria-hidden="true">{ name }</span>
            { content }
        </div>
    }
}

fn picture_choices(store: &Store, slide: &Slide) -> Html {
    let choose = |pictures| store.on(change(slide, SlideChange::Pictures(pictures)));
    let picture_toggle = |picture: Picture| {
        let mut toggled = Picture::ALL.to_vec();
        toggled.retain(|other| slide.pictures.contains(other) != (*other == picture));
        toggle(
            picture.title(),
            slide.pictures.contains(&picture),
            choose(toggled),
        )
    };
    let switch_caption = store.on(change(
        slide,
        SlideChange::HidesCaption(!slide.hides_caption),
    ));
    labelled_row(
        msg!(slide_shows),
        html! {
            <>
                { toggle(msg!(slide_automatic), slide.pictures.is_empty(), choose(Vec::new())) }
                { for Picture::ALL.map(picture_toggle) }
                { toggle(msg!(slide_caption), !slide.hides_caption, switch_caption) }
            </>
        },
    )
}

fn step_choices(store: &Store, slide: &Slide, steps: &Steps, timeline: &Timeline) -> Html {
    let (from, to) = timeline.range_of(steps).into_inner();
    let with_steps = |steps| change(slide, SlideChange::Content(Box::new(Content::Steps(steps))));
    // The field that is changed wins, and takes the other end along if it passes that end.
    let end_field =
        |label: Message, own: usize, range_with: fn(usize, usize, usize) -> (usize, usize)| {
            let (id, steps, timeline) = (slide.id, steps.clone(), timeline.clone());
            let last = timeline.last_place();
            let onchange = store.with(move |event: Event| {
                let typed = browser::value(&event)
                    .trim()
                    .parse()
                    .unwrap_or(own)
                    .min(last);
                let (from, to) = range_with(typed, from, to);
                let content = Content::Steps(steps.with_range(from..=to, &timeline));
                LectureAction::Edit(Edit::Change(id, SlideChange::Content(Box::new(content))))
            });
            html! {
                <label class="labelled">
                    <span>{ label }</span>
                    <input
                        type="number"
                        min="0"
                        max={last.to_string()}
                        value={own.to_string()}
                        {onchange}
                    />
                </label>
            }
        };
    let advance = |text: Message, plays| {
        toggle(
            text,
            steps.plays == plays,
            store.on(with_steps(Steps {
                plays,
                ..steps.clone()
            })),
        )
    };
    html! {
        <>
            <div class="row">
                { end_field(msg!(slide_from), from, |typed, _, to| (typed, to.max(typed))) }
                { end_field(msg!(slide_to), to, |typed, from, _| (from.min(typed), typed)) }
                { range_choices(store, slide, steps, timeline, from) }
            </div>
            if from < to {
                <div class="row">
                    { advance(msg!(slide_plays), true) }
                    { advance(msg!(slide_waits), false) }
                </div>
            }
        </>
    }
}

fn place_buttons(store: &Store, lecture: &Lecture, index: usize) -> Html {
    let slide = &lecture.slides[index];
    let edit = |edit| store.on(LectureAction::Edit(edit));
    let move_to = |index: usize| edit(Edit::Move(slide.id, index));
    let later = Some(index + 1).filter(|&next| next < lecture.slides.len());
    let duplicate = edit(Edit::Insert(index + 1, Box::new(slide.clone())));
    html! {
        <div class="row">
            { button_if(msg!(slide_earlier), index.checked_sub(1).map(move_to)) }
            { button_if(msg!(slide_later), later.map(move_to)) }
            { button(msg!(slide_duplicate), once_per_double_click(duplicate)) }
            { button(msg!(slide_delete), once_per_double_click(edit(Edit::Remove(slide.id)))) }
        </div>
    }
}
