//! The view Slides: a lecture's thumbnails, and the editor of the one that is selected.

mod editor;
mod page;
mod print;
mod thumbnails;
mod toolbar;

use std::rc::Rc;

use yew::prelude::*;

use self::editor::SlideEditor;
use self::page::SlidePage;
use self::print::PrintView;
use self::thumbnails::Thumbnails;
use crate::lecture::Lecture;
use crate::link::{LectureSource, PrintLayout};
use crate::web::state::{Presentation, Store};
use crate::words::msg;

pub(super) fn view(store: &Store, source: &LectureSource, print: Option<PrintLayout>) -> Html {
    if let Some(Presentation { slide, .. }) = &store.presentation {
        return html! {
            <div class="whole-slide">
                <SlidePage slide={slide.clone()} theme={store.preferences.theme()} />
            </div>
        };
    }
    let lecture = store.lectures.get(source);
    if let (Ok(lecture), Some(layout)) = (&lecture, print) {
        return html! {
            <PrintView
                store={store.clone()}
                source={source.clone()}
                lecture={Rc::clone(lecture)}
                {layout}
            />
        };
    }
    html! {
        <div class="screen slides">
            { toolbar::library(store, source) }
            if store.tasks.saved_work().is_refused() {
                <p class="feedback wrong" role="alert">{ msg!(slides_not_stored) }</p>
            }
            { match lecture {
                Ok(lecture) => lecture_view(store, source, &lecture),
                Err(cause) => html! {
                    <p class="feedback wrong" role="alert">{ msg!(lecture_refused, cause) }</p>
                },
            } }
        </div>
    }
}

fn lecture_view(store: &Store, source: &LectureSource, lecture: &Rc<Lecture>) -> Html {
    let selected = store.lectures.selected_in(lecture);
    let is_own = !matches!(source, LectureSource::Shared(_));
    html! {
        <>
            { toolbar::of_lecture(store, source, lecture) }
            if lecture.slides.is_empty() {
                { toolbar::ways_to_begin(store) }
            } else {
                <div class="lecture">
                    <Thumbnails
                        lecture={Rc::clone(lecture)}
                        {selected}
                        {is_own}
                        dispatcher={store.dispatcher()}
                    />
                    <SlideEditor
                        store={store.clone()}
                        source={source.clone()}
                        lecture={Rc::clone(lecture)}
                        index={selected}
                    />
                </div>
            }
        </>
    }
}
