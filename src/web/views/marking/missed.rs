//! The ideas that the class got wrong.

use yew::prelude::*;

use super::Opened;
use crate::homework::overview::{self, MissedIdea};
use crate::lesson::chapters::chapter_on;
use crate::link::{Link, View};
use crate::web::state::Marks;
use crate::words::msg;

pub(super) fn view(marks: &Marks, on_open: &Callback<Opened>) -> Html {
    let missed = overview::missed(marks.rows());
    let marked = marks.rows.iter().filter(|row| row.is_marked()).count();
    let entry = |&MissedIdea {
                     idea,
                     students,
                     example,
                 }: &MissedIdea| {
        let (opened, chapter) = (Opened::Mistake(example), chapter_on(idea));
        html! {
            <li>
                <b>{ idea.title() }</b>
                <span class="portion">
                    <span style={format!("width:{}%", 100 * students / marked)} />
                </span>
                <span>{ msg!(missed_students, students, marked) }</span>
                <button type="button" id={opened.id()} onclick={on_open.reform(move |_| opened)}>
                    { msg!(missed_play) }
                </button>
                <a href={Link::to(View::Learn(chapter)).fragment()} target="_blank">
                    { msg!(missed_chapter, number = chapter.number()) }
                </a>
            </li>
        }
    };
    html! {
        if marked > 0 {
            <div class="desk card missed">
                <h2>{ msg!(missed_title) }</h2>
                if missed.is_empty() {
                    <p>{ msg!(missed_nothing) }</p>
                } else {
                    <ol>{ for missed.iter().map(entry) }</ol>
                }
            </div>
        }
    }
}
