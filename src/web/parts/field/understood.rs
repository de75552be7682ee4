//! The line that says how the train was understood, with the ways to correct it.

use std::rc::Rc;

use gloo::utils::{document, window};
use yew::prelude::*;

use crate::input::{FileOptions, ReadError, ReadOptions, Remedy, Unit};
use crate::web::parts::columns::Chooser;
use crate::web::parts::controls::{once_per_double_click, sentence, styled_button, toggle};
use crate::web::state::{Action, FieldAction, State, StoreProps};
use crate::words::{Message, msg, shortened};

/// Returns the text of a remedy's button. A column has no button, because it is chosen in the grid.
fn offer(remedy: &Remedy) -> Option<Message> {
    Some(match remedy {
        Remedy::Column => return None,
        Remedy::Unit(Unit::Character) => msg!(offer_by_character),
        Remedy::Unit(Unit::Word) => msg!(offer_by_word),
        Remedy::Unit(Unit::Name) => msg!(offer_by_name),
        Remedy::Unit(Unit::Line) => msg!(offer_by_line),
        Remedy::LeaveOut(lines) => {
            msg!(
                offer_leave_out,
                count = lines.count(),
                lines = shortened(&lines.to_string(), 20)
            )
        }
        Remedy::Take(lines) => msg!(offer_take, count = lines.count()),
        Remedy::Key(key) => msg!(offer_key, key = shortened(key, 30)),
        Remedy::Separator(_) => msg!(offer_table),
        Remedy::Counts => msg!(offer_counts),
        Remedy::AsIs => msg!(offer_as_is),
    })
}

/// Returns a headline that says how the text was read, and the notes that follow it.
fn verdict(state: &State) -> (String, String) {
    if let Some(error) = state.field.error() {
        return (
            sentence(error.message()),
            msg!(field_last_good_train).to_string(),
        );
    }
    let of_file = state
        .field
        .file()
        .and_then(|open| open.decoded.message.as_ref());
    let notes: Vec<_> = of_file
        .into_iter()
        .chain(&state.field.reading().messages)
        .map(Message::to_string)
        .collect();
    let summary = state.field.reading().summary();
    let headline = if notes.is_empty() {
        summary
    } else {
        msg!(field_summary_before_notes, summary).to_string()
    };
    (headline, notes.join(" "))
}

/// Says that a text is being read or a file is being opened, if one is.
fn progress(state: &State) -> Option<Message> {
    if state.is_reading() {
        return Some(msg!(field_reading));
    }
    let upload = state.field.pending_file()?;
    Some(msg!(field_opening, name = shortened(&upload.name, 60)))
}

#[component]
pub(crate) fn Understood(StoreProps { store }: &StoreProps) -> Html {
    let (field, reading) = (&store.field, store.field.reading());
    let (table, remedies) = match field.error() {
        Some(error) => (error.shared_table(), error.remedies().to_vec()),
        None => (
            reading.table.as_ref(),
            reading.alternative.map(Remedy::Unit).into_iter().collect(),
        ),
    };
    let file = field.file().map(|open| &open.decoded);

    // On a short phone this line is below the pictures, where a refusal would go unseen.
    use_effect_with(field.error().is_some(), |&is_refused| {
        if is_refused {
            scroll_to_refusal();
        }
    });

    // The grid opens by itself when the reader has a question. If the user opens or closes it, that
    // holds until another text or file comes.
    let subject = (
        field.file().map(|open| Rc::clone(&open.upload)),
        field.file().is_none().then(|| Rc::clone(field.text())),
    );
    let user_choice = use_state(|| None);
    let is_opened_by_user = user_choice
        .as_ref()
        .filter(|(about, _)| *about == subject)
        .map(|&(_, is_open)| is_open);
    let has_question = table.is_some_and(|table| table.is_unsure || field.error().is_some());
    let is_open = is_opened_by_user.unwrap_or(has_question);
    let on_open = Callback::from(move |is_open| user_choice.set(Some((subject.clone(), is_open))));
    let toggle_grid = Callback::from({
        let on_open = on_open.clone();
        move |_| {
            on_open.emit(!is_open);
            scroll_to_grid();
        }
    });
    let has_grid = is_open
        || table.is_some()
        || field.options().demands_list()
        || field.text().trim().contains('\n')
        || file.is_some_and(|file| file.message.is_some());

    let reread =
        |options: ReadOptions| once_per_double_click(store.on(FieldAction::Reread(options)));
    let offer_button = |remedy: &Remedy| {
        let mut options = field.options().clone();
        remedy.apply(&mut options);
        Some(styled_button("quiet", offer(remedy)?, reread(options)))
    };

    let reverse = reread(ReadOptions {
        reverse: !field.options().reverse,
        ..field.options().clone()
    });
    let reopen = field.file().cloned().map(|open| {
        store.with(move |options: FileOptions| Action::Open(Rc::clone(&open.upload), options))
    });
    let coming = progress(store);
    let (headline, rest) = match &coming {
        Some(progress) => (progress.to_string(), String::new()),
        None => verdict(store),
    };
    let class = if coming.is_some() {
        Some("busy")
    } else {
        field.error().is_some().then_some("wrong")
    };
    let usual_button = usual_reading(field.options(), is_open || table.is_none())
        .map(|usual| styled_button("quiet", msg!(offer_usual), reread(usual)));
    let is_reversed = field.options().reverse;
    let reverse_toggle = match field.error() {
        None => Some(toggle(msg!(field_reverse), is_reversed, reverse)),
        Some(_) => None,
    };
    html! {
        <>
            <div class="understood">
                <p id="understood" role="status" {class}>
                    <b>{ headline }</b>
                    { if rest.is_empty() { rest } else { format!(" {rest}") } }
                </p>
                // The buttons are hidden while another text is coming, because they apply to the
                // old one.
                if coming.is_none() {
                    { for remedies.iter().filter_map(offer_button) }
                    { for usual_button }
                    { for has_grid.then(|| toggle(msg!(grid_toggle), is_open, toggle_grid)) }
                    { for reverse_toggle }
                }
            </div>
            if is_open && !store.is_reading() {
                <Chooser
                    table={table.cloned()}
                    options={field.options().clone()}
                    faulty_line={field.error().and_then(ReadError::line)}
                    file={file.cloned().zip(reopen)}
                    on_choose={store.with(FieldAction::Reread)}
                    {on_open}
                />
            }
        </>
    }
}

fn scroll_to_refusal() {
    let window_height = window()
        .inner_height()
        .ok()
        .and_then(|height| height.as_f64());
    if let (Some(line), Some(height)) = (document().get_element_by_id("understood"), window_height)
        && line.get_bounding_client_rect().top() > 0.8 * height
    {
        line.scroll_into_view_with_bool(false);
    }
}

/// Scrolls the grid into view, because on a phone it may open below the edge of the screen.
fn scroll_to_grid() {
    if let Ok(Some(grid)) = document().query_selector(".chooser") {
        grid.scroll_into_view_with_bool(false);
    }
}

/// Returns the options of the usual reading, if a button should offer it. It is offered after the
/// user has answered a question about the text. With `offers_any_reset`, it is offered whenever the
/// options differ from it.
fn usual_reading(options: &ReadOptions, offers_any_reset: bool) -> Option<ReadOptions> {
    let usual = ReadOptions {
        reverse: options.reverse,
        ..ReadOptions::default()
    };
    let has_answer = options.unit.is_some() || options.counts || options.as_is;
    let is_offered = has_answer || (offers_any_reset && *options != usual);
    is_offered.then_some(usual)
}
