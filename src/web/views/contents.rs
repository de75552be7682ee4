//! The lesson's table of contents, with the chapters that are done and the place where the reader
//! left off.

use yew::prelude::*;

use crate::lesson::chapters::{Chapter, LessonPart, PARTS};
use crate::link::{Link, View};
use crate::web::parts::controls::link;
use crate::web::state::{Bookmark, Store};
use crate::words::msg;

pub(super) fn view(store: &Store) -> Html {
    let progress = store.progress();
    let done = Chapter::all()
        .filter(|chapter| progress.is_done(chapter))
        .count();
    let count = Chapter::all().count();
    let way_in = match progress.latest() {
        Some(chapter) => msg!(
            contents_go_on,
            number = chapter.number(),
            title = chapter.title.clone()
        ),
        None => msg!(start_the_lesson),
    };
    html! {
        <div class="screen document">
            <div class="paper contents">
                <header>
                    <h2>{ msg!(contents_title) }</h2>
                    <p class="way-in">{ link(store, way_in, progress.link_back(), false) }</p>
                    <label>
                        <progress max={count.to_string()} value={done.to_string()} />
                        { msg!(contents_done_count, done, count) }
                    </label>
                </header>
                { for PARTS.iter().map(|lesson_part| part(store, lesson_part)) }
                <section class="card">
                    <h3>{ link(store, msg!(guide_title), Link::to(View::Paper), false) }</h3>
                    <p>{ msg!(contents_guide) }</p>
                </section>
            </div>
        </div>
    }
}

fn part(store: &Store, part: &LessonPart) -> Html {
    html! {
        <section class="card">
            <h3>{ part.title.clone() }</h3>
            <ol>{ for part.chapters.iter().map(|chapter| entry(store, chapter)) }</ol>
        </section>
    }
}

/// Draws one chapter. A chapter that is begun opens where it was left, and any other at its start.
fn entry(store: &Store, chapter: &'static Chapter) -> Html {
    let progress = store.progress();
    let (is_done, is_latest) = (
        progress.is_done(chapter),
        progress.latest() == Some(chapter),
    );
    let bookmark = progress.bookmark(chapter).filter(|_| !is_done);
    let to = if is_done {
        progress.link_to(chapter)
    } else {
        progress.link_into(chapter)
    };
    html! {
        <li class={classes!(is_done.then_some("done"))} aria-current={is_latest.then_some("step")}>
            <b>{ chapter.number() }</b>
            { link(store, &chapter.title, to, false) }
            if is_latest {
                <mark>{ msg!(contents_left_off) }</mark>
            }
            if is_done {
                <small>{ msg!(contents_done) }</small>
            } else if let Some(Bookmark { beat, last_beat }) = bookmark {
                <small>{ msg!(contents_begun, beat, last_beat) }</small>
            }
        </li>
    }
}
