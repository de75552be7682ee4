//! Every student's feedback in one zip. The page draws the feedback, because only it has the
//! catalogue of messages, and the file worker packs it.

use std::collections::HashSet;
use std::rc::Rc;

use gloo::file::File;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::feedback_page;
use crate::homework::{Assignment, Row};
use crate::web::parts::controls::button_if;
use crate::web::state::{Action, Store};
use crate::web::worker::client::{self, Upload};
use crate::web::worker::{Failure, Reply, Request};
use crate::web::{browser, download, language};
use crate::words::msg;

#[derive(PartialEq, Properties)]
pub(super) struct FeedbackZipProps {
    pub store: Store,
    pub assignment: Assignment,
}

#[component]
pub(super) fn FeedbackZip(FeedbackZipProps { store, assignment }: &FeedbackZipProps) -> Html {
    // While the zip is being made, this state counts the pages that are drawn.
    let drawn = use_state(|| None::<usize>);
    let rows: Vec<_> = store
        .marking
        .marks()
        .rows
        .iter()
        .filter(|row| row.is_marked())
        .cloned()
        .collect();
    let (text, is_ready) = match *drawn {
        Some(drawn) => (msg!(feedback_progress, drawn, count = rows.len()), false),
        None => (msg!(feedback_save_all), !rows.is_empty()),
    };
    let (store, assignment, drawn) = (store.clone(), assignment.clone(), drawn.setter());
    let save = move |_| {
        let store = store.clone();
        let assignment = assignment.clone();
        let rows = rows.clone();
        let drawn = drawn.clone();
        drawn.set(Some(0));
        // The task goes on if the teacher opens something else meanwhile.
        spawn_local(async move {
            let files = pages(&assignment, &rows, |count| drawn.set(Some(count))).await;
            match client::ask_once(Request::Zip, files).await {
                Ok(Reply::File(zip)) => {
                    download::bytes(
                        &format!("humpyard-feedback-{}.zip", assignment.id()),
                        &zip,
                        "application/zip",
                    );
                }
                other => {
                    let cause = Failure::of_unexpected(&other).message();
                    store.send(Action::Notify(Some(msg!(feedback_failed, cause))));
                }
            }
            drawn.set(None);
        });
    };
    button_if(text, is_ready.then(|| save.into()))
}

async fn pages(
    assignment: &Assignment,
    rows: &[Rc<Row>],
    report: impl Fn(usize),
) -> Vec<Rc<Upload>> {
    let (mut pages, mut names) = (Vec::new(), HashSet::new());
    for row in rows {
        // Two students can get the same file name, if their names differ only in characters that a
        // file name cannot hold.
        let mut name = row.feedback_name();
        while !names.insert(name.clone()) {
            name.push('-');
        }
        name.push_str(".html");
        let page = feedback_page::document(assignment, row, &language::current());
        pages.push(Rc::new(Upload {
            file: AsRef::<web_sys::File>::as_ref(&File::new(&name, &*page)).clone(),
            name,
        }));
        report(pages.len());
        browser::pause().await;
    }
    pages
}
