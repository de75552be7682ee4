//! A student's feedback as HTML that needs no other file: their marks, and each mistake drawn and
//! explained.

use std::rc::Rc;

use super::drawn::{self, ShownChoice};
use crate::homework::attempt::Attempt;
use crate::homework::mark::{self, FULL, Mark, Slip};
use crate::homework::notes::LearnerChoice;
use crate::homework::{Assignment, Row};
use crate::lesson::chapters::{Chapter, chapter_on};
use crate::lesson::exercise::best_plan;
use crate::lesson::game::{Game, YardKind};
use crate::lesson::idea::Idea;
use crate::model::Destination;
use crate::scene::svg::escaped;
use crate::scene::theme::{LIGHT, colours};
use crate::scene::{Canvas, DrawnOnce, Picture, Switches};
use crate::story::{Highlights, Phase, RouteIllustration, Run, StepState};
use crate::web::parts::frame::FrameContent;
use crate::web::views::homework::title;
use crate::words::{Message, Span, SpanMark, capitalised, msg};

/// The size of a figure, in SVG units.
const WIDTH: f64 = 860.0;
const HEIGHT: f64 = 280.0;

/// Returns the feedback as a whole HTML file.
pub(super) fn document(assignment: &Assignment, row: &Row, language: &str) -> String {
    let title = escaped(&msg!(feedback_for, student = row.student()).to_string());
    format!(
        "<!doctype html>\n<html lang=\"{language}\"><meta charset=\"utf-8\">\
         <meta name=\"viewport\" content=\"width=device-width\">\
         <title>{title}</title>\n{}</html>\n",
        article(assignment, row)
    )
}

pub(super) fn article(assignment: &Assignment, row: &Row) -> String {
    let heading = msg!(
        feedback_heading,
        title = title(assignment),
        student = row.student()
    );
    let mut parts = vec![
        format!("<style>{}</style>", include_str!("feedback.css")),
        element("h2", &heading, None),
        element("p", &msg!(feedback_total, total = row.total()), None),
    ];
    let tasks = drawn::work_of(assignment, row).into_iter().zip(&row.marks);
    for (number, ((start, choices), mark)) in (1_usize..).zip(tasks) {
        let run = start.run();
        parts.push(element(
            "h3",
            &msg!(
                feedback_task,
                number,
                kind = start.kind().title(),
                percent = mark.percent
            ),
            None,
        ));
        parts.push(element("p", &as_sentence(&mark.verdict), Some(&run)));
        if mark.percent < FULL {
            parts.push(element(
                "small",
                &mark::rule(&start, assignment.version()),
                None,
            ));
            match start.after(&choices) {
                Attempt::Game(game) => parts.extend(of_game(&game, &run, mark, &start, &choices)),
                _ => parts.extend(
                    mark.slips
                        .iter()
                        .map(|slip| of_slip(&start, &run, &choices, slip)),
                ),
            }
            let mut ideas: Vec<_> = mark.slips.iter().map(|slip| slip.idea).collect();
            if ideas.is_empty() {
                ideas.push(start.kind().idea());
            }
            parts.extend(chapters(&ideas));
        }
    }
    format!(
        "<article class=\"feedback-page\">\n{}\n</article>",
        parts.join("\n")
    )
}

fn as_sentence(cause: &Message) -> Message {
    msg!(cause_as_sentence, cause = cause.clone())
}

fn chapters(ideas: &[Idea]) -> impl Iterator<Item = String> {
    let needed: Vec<_> = ideas.iter().copied().map(chapter_on).collect();
    Chapter::all()
        .filter(move |chapter| needed.contains(chapter))
        .map(|chapter| {
            let advice = msg!(
                feedback_chapter,
                number = chapter.number(),
                title = chapter.title.clone()
            );
            element("p", &advice, None)
        })
}

fn of_slip(start: &Attempt, run: &Rc<Run>, choices: &[LearnerChoice], slip: &Slip) -> String {
    let ShownChoice {
        run,
        contents,
        reason,
        context,
        ..
    } = drawn::at_last(start, run, &choices[..=slip.index]);
    let captions: Vec<_> = [as_sentence(&slip.cause)]
        .into_iter()
        .chain(context)
        .chain(reason)
        .collect();
    figure(&captions, &contents, &run, None)
}

/// Returns the figures for a game: the move that lost the optimum, its result, and a best solution.
fn of_game(
    game: &Game,
    run: &Rc<Run>,
    mark: &Mark,
    start: &Attempt,
    choices: &[LearnerChoice],
) -> Vec<String> {
    let own = |cause: &Message, made: usize| {
        let ShownChoice {
            mut contents,
            lit,
            context,
            ..
        } = drawn::at_last(start, run, &choices[..made]);
        if let FrameContent::Yard { shunting, .. } = &mut contents[0] {
            Rc::make_mut(shunting).finish_move();
        }
        let mut captions = vec![as_sentence(cause)];
        captions.extend(context);
        figure(&captions, &contents[..1], run, lit)
    };
    let mut figures = Vec::new();
    if let Some((index, _)) = game.hint_before_first_mistake() {
        let drawn = drawn::at_last(start, run, &choices[..=index]);
        if let Some(reason) = drawn.reason {
            figures.push(figure(&[reason], &drawn.contents, run, None));
        }
    }
    match game.outcome() {
        Some(Err(_)) => figures.push(own(&mark.verdict, choices.len())),
        // A track too many is easiest to see when all cars have rolled in.
        Some(Ok(_)) if game.yard == YardKind::OnePass => {
            figures.push(own(&mark.verdict, game.train.car_count()));
        }
        _ => {}
    }
    let (caption, picture, step_state) = best_way(game, run);
    let content = FrameContent::Step {
        picture,
        step_state: Rc::new(step_state),
        switches: Switches::default(),
        are_free: false,
    };
    figures.push(figure(&[caption], &[content], run, None));
    figures
}

fn best_way(game: &Game, run: &Run) -> (Message, Picture, StepState) {
    let fewest = game.fewest_pulls;
    if game.yard == YardKind::Small {
        let step_state = StepState {
            highlights: Highlights::showing(RouteIllustration::Progress),
            ..game.guide(&run.facts)
        };
        return (
            msg!(feedback_best_pulls, fewest),
            Picture::Routes,
            step_state,
        );
    }
    let best = Run::optimal(&run.facts, best_plan(&game.train));
    let mut step_state = StepState {
        highlights: Highlights::default(),
        ..StepState::new(&best, best.start_of(Phase::PullOut) - 1)
    };
    step_state.shunting.finish_move();
    (
        msg!(feedback_best_tracks, fewest),
        Picture::Yard,
        step_state,
    )
}

fn figure(
    captions: &[Message],
    contents: &[FrameContent],
    run: &Run,
    lit: Option<Destination>,
) -> String {
    let mut canvas = Canvas::new(WIDTH / contents.len() as f64, HEIGHT, &LIGHT);
    canvas.focus = lit;
    let picture = |content: &FrameContent| {
        let label = escaped(&content.describe().to_string());
        let svg = content.draw(1.0, canvas, &DrawnOnce::default()).to_svg();
        format!("<div role=\"img\" aria-label=\"{label}\">{svg}</div>")
    };
    let captions: String = captions
        .iter()
        .map(|caption| element("p", caption, Some(run)))
        .collect();
    let pictures: String = contents.iter().map(picture).collect();
    format!("<figure><figcaption>{captions}</figcaption><div>{pictures}</div></figure>")
}

/// Writes a message as an element. All text goes through this function, which escapes it. `run`
/// gives the colours of the destinations that the message names.
fn element(tag: &str, message: &Message, run: Option<&Run>) -> String {
    let marked = |(index, Span { text, mark }): (usize, Span)| match (mark, run) {
        (SpanMark::Destination(destination), Some(run)) => {
            let (fill, ink) = colours(&run.styles, Destination::at(destination));
            format!(
                "<b style=\"background:{fill};color:{ink}\">{}</b>",
                escaped(&text)
            )
        }
        _ if index == 0 => escaped(&capitalised(&text)),
        _ => escaped(&text),
    };
    let content: String = message
        .spans()
        .into_iter()
        .enumerate()
        .map(marked)
        .collect();
    format!("<{tag}>{content}</{tag}>")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::homework::hand_in::HandIn;
    use crate::homework::student::Student;
    use crate::homework::task::TaskKind;
    use crate::homework::{Marking, Task, unpack};
    use crate::lesson::building::Decision;
    use crate::lesson::exercise::Level;
    use crate::model::random::{Random, random_train};
    use crate::model::{Track, Triple};
    use crate::small_yard::position::Shunt;

    fn any_choice(random: &mut Random) -> LearnerChoice {
        let track = Track::at(random.below(4));
        let chain = random.below(2);
        let [a, b, c] = [0; 3].map(|_| Destination::at(random.below(10)));
        let decisions = [
            Decision::Take(Triple { a, b, c }),
            Decision::Open(a),
            Decision::Join {
                destination: a,
                pseudochain: 0,
                chain,
            },
        ];
        match random.below(3) {
            0 => LearnerChoice::Answer(random.below(3) as u32),
            1 => LearnerChoice::Decide(random.pick(&decisions).unwrap()),
            _ => LearnerChoice::Shunt(
                random
                    .pick(&[Shunt::Send(track), Shunt::Back(track), Shunt::Out(track)])
                    .unwrap(),
            ),
        }
    }

    #[test]
    fn every_mistake_of_blind_play_is_drawn_on_any_train_that_can_be_set() {
        let (mut random, mut own_trains) = (Random::new(1), 0);
        for case in 0..160 {
            let mut task = Task::new(TaskKind::ALL[case % 4], Level::ALL[case % 3]);
            if case >= 40 {
                let train = random_train(
                    4 + random.below(20),
                    Some(3 + random.below(7)),
                    random.seed(),
                )
                .unwrap();
                task = task.on(&train.to_text()).unwrap();
            }
            let Ok(assignment) = Assignment::new("<b>", [task], 1) else {
                continue;
            };
            own_trains += usize::from(case >= 40);
            let mut hand_in = HandIn::new(
                assignment.clone(),
                Student::new(&format!("<i>{case}")).unwrap(),
            );
            let (mut attempt, _) = hand_in.attempts().remove(0);
            for _ in 0..random.below(600) {
                attempt.make(any_choice(&mut random));
            }
            hand_in.record(0, &attempt);
            let mut marking = Marking::new(unpack("a", hand_in.to_json().as_bytes()), None);
            marking.finish();
            let page = document(&assignment, &marking.rows()[0], "en");
            assert!(page.matches("<figure>").count() >= marking.rows()[0].marks[0].slips.len());
            assert!(page.contains("&lt;b&gt;: feedback for &lt;i&gt;") && !page.contains("<i>"));
        }
        assert!(own_trains > 40, "{own_trains}");
    }
}
