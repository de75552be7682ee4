//! A slide as a page of 16:9. Its sizes follow its width, so it serves as a thumbnail and on paper.

use yew::prelude::*;

use crate::lecture::Slide;
use crate::lesson::Answer;
use crate::scene::Canvas;
use crate::scene::theme::{LIGHT, Theme};
use crate::story::Run;
use crate::web::language::use_words;
use crate::web::parts::controls::{sentence, static_picture};
use crate::web::parts::prose::{printed, printed_key};
use crate::web::state::{OpenContent, Still, StillChoice};
use crate::words::Message;

/// The size of the page inside its margins, in the units of a picture.
const WIDTH: f64 = 1000.0;
const HEIGHT: f64 = 545.0;
/// The height of a line of words, and about how many letters it holds. They are estimates for
/// shaping the pictures, which the style sheet then fits into the room that is really left.
const LINE_HEIGHT: f64 = 27.0;
const LETTERS_PER_LINE: usize = 105;
const LEAST_PICTURE_HEIGHT: f64 = 200.0;
/// With more lines than this, the words get smaller.
const MOST_FULL_SIZE_LINES: usize = 9;
const MOST_LINES_OF_TEXT_SLIDE: usize = 4;

#[derive(PartialEq, Properties)]
pub(super) struct SlidePageProps {
    pub slide: Slide,
    #[prop_or(&LIGHT)]
    pub theme: &'static Theme,
}

/// Shows a slide at the end of its range, or with its question still open.
#[component]
pub(super) fn SlidePage(SlidePageProps { slide, theme }: &SlidePageProps) -> Html {
    use_words();
    // Typing a title must not solve the train again.
    let still = use_memo(
        (slide.content.clone(), slide.pictures.clone()),
        |(content, pictures)| {
            let content = OpenContent::new(content)?;
            let first = content.stills(pictures, StillChoice::default()).next();
            Ok(first.unwrap_or_default())
        },
    );
    page(slide, still.as_ref().as_ref(), false, theme)
}

fn line_count(text: &str) -> usize {
    // A Chinese character has three bytes, and is about as wide as two letters.
    let width = |line: &str| usize::midpoint(line.len(), line.chars().count());
    text.lines()
        .map(|line| width(line).div_ceil(LETTERS_PER_LINE).max(1))
        .sum()
}

/// Returns whether the teacher's own words have to be made smaller to fit.
pub(super) fn is_crowded(slide: &Slide) -> bool {
    line_count(&slide.title) > 1 || line_count(&slide.remark) > MOST_FULL_SIZE_LINES
}

pub(super) fn page(
    slide: &Slide,
    still: Result<&Still, &Message>,
    with_answer: bool,
    theme: &'static Theme,
) -> Html {
    let empty = Still::default();
    let shown = still.unwrap_or(&empty);
    // A question is shown even on a slide that hides the captions.
    let caption = shown
        .caption
        .as_ref()
        .filter(|_| !slide.hides_caption || !shown.answers.is_empty());
    let run = shown.caption.as_ref().map(|(_, run)| &**run);
    let lines = line_count(&slide.remark)
        + caption.map_or(0, |(caption, _)| line_count(&caption.to_string()))
        + shown.answers.len()
        + 2 * usize::from(with_answer && !shown.answers.is_empty())
        + usize::from(run.is_some_and(|run| run.styles.needs_key));
    let title_lines = 2 * usize::from(!slide.title.is_empty());
    let height = (HEIGHT - LINE_HEIGHT * (lines + title_lines) as f64).max(LEAST_PICTURE_HEIGHT);
    let is_text = shown.drawings.is_empty();
    let most_lines = if is_text {
        MOST_LINES_OF_TEXT_SLIDE
    } else {
        MOST_FULL_SIZE_LINES
    };
    // Smaller words need fewer lines too, so their size goes with the square root.
    let word_size = (most_lines as f64 / lines.max(1) as f64).sqrt().min(1.0);
    let title_size = (line_count(&slide.title).max(1) as f64).sqrt().recip();
    let description = shown
        .drawings
        .iter()
        .map(|drawing| drawing.describe().to_string());
    let description = description.collect::<Vec<_>>().join(" ");
    let canvas = Canvas::new(WIDTH, height, theme);
    html! {
        <div
            class={classes!("slide-page", is_text.then_some("text"), (*theme == LIGHT).then_some("light"))}
        >
            <div style={format!("--word-size:{word_size:.2};--title-size:{title_size:.2}")}>
                if !slide.title.is_empty() {
                    <p class="slide-title">{ &slide.title }</p>
                }
                if let Err(cause) = still {
                    <p class="wrong">{ sentence(cause.clone()) }</p>
                } else if !is_text {
                    { static_picture(&shown.draw(canvas, 1.0), description) }
                    { run.map(printed_key) }
                }
                if let Some((caption, run)) = caption {
                    <p>{ printed(caption, run) }</p>
                    { answers(&shown.answers, run, with_answer) }
                }
                if !slide.remark.is_empty() {
                    <p class="slide-remark">{ &slide.remark }</p>
                }
            </div>
        </div>
    }
}

fn answers(answers: &[Answer], run: &Run, with_answer: bool) -> Html {
    let item = |answer: &Answer| {
        let is_marked = with_answer && answer.is_right;
        html! {
            <li class={classes!(is_marked.then_some("right"))}>
                { printed(&answer.text, run) }
                if is_marked {
                    <span>{ " ✓ " }{ printed(&answer.reason, run) }</span>
                }
            </li>
        }
    };
    html! {
        if !answers.is_empty() {
            <ol type="a">{ for answers.iter().map(item) }</ol>
        }
    }
}
