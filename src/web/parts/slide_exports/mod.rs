//! The dialogs that save a lecture's figures as a zip, and a slide as a GIF.

mod figures;
mod gif;
mod task;

use std::rc::Rc;

use yew::prelude::*;

use crate::lecture::Lecture;
use crate::link::View;
use crate::web::state::Store;

fn shown_lecture(store: &Store) -> Rc<Lecture> {
    let View::Slides(source, _) = &store.link.view else {
        return Rc::default();
    };
    store.lectures.get(source).unwrap_or_default()
}

pub(super) fn figures_dialog(store: &Store) -> Html {
    html! { <figures::FiguresForm lecture={shown_lecture(store)} /> }
}

pub(super) fn gif_dialog(store: &Store) -> Html {
    let lecture = shown_lecture(store);
    let index = store.lectures.selected_in(&lecture);
    html! {
        if let Some(slide) = lecture.slides.get(index).cloned() {
            <gif::GifForm {slide} name={format!("{}-{:02}", lecture.file_name(), index + 1)} />
        }
    }
}
