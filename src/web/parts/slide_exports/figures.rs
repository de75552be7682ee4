//! Every picture of a lecture as SVG and PNG, in one zip.

use std::rc::Rc;

use gloo::file::{Blob, File};
use yew::prelude::*;

use super::task::{Interruption, Reporter, file_in, use_export_task};
use crate::lecture::Lecture;
use crate::scene::export::FigureFormat;
use crate::web::language::use_words;
use crate::web::parts::controls::{flip, own_text_field, select, toggle};
use crate::web::raster::Raster;
use crate::web::state::{OpenContent, StillChoice};
use crate::web::worker::Request;
use crate::web::worker::client::{self, Upload};
use crate::web::{browser, download};
use crate::words::msg;

#[derive(PartialEq, Properties)]
pub(super) struct FiguresProps {
    pub lecture: Rc<Lecture>,
}

#[component]
pub(super) fn FiguresForm(FiguresProps { lecture }: &FiguresProps) -> Html {
    use_words();
    let (width, height) = (
        use_state(|| "1600".to_owned()),
        use_state(|| "900".to_owned()),
    );
    let (is_transparent, every_step) = (use_state(|| false), use_state(|| false));
    let task = use_export_task();
    let size = width.trim().parse().ok().zip(height.trim().parse().ok());
    let format = size
        .ok_or_else(FigureFormat::refusal)
        .and_then(|(width, height)| FigureFormat::new(width, height, *is_transparent));
    let choice = StillChoice {
        every_step: *every_step,
        with_answers: *every_step,
    };
    let lecture = Rc::clone(lecture);
    let export =
        format.map(|format| move |reporter| save(Rc::clone(&lecture), format, choice, reporter));
    let backgrounds = vec![msg!(figures_light).into(), msg!(figures_transparent).into()];
    let set_background = Callback::from({
        let is_transparent = is_transparent.setter();
        move |index| is_transparent.set(index == 1)
    });
    html! {
        <form>
            <p>{ msg!(figures_lead) }</p>
            <div class="row">
                { own_text_field(msg!(export_width), &width) }
                { own_text_field(msg!(export_height), &height) }
                { select(msg!(figures_background), backgrounds, (*is_transparent).into(), set_background) }
            </div>
            { toggle(msg!(export_every_step), *every_step, flip(&every_step)) }
            { task.controls(msg!(figures_save), export) }
        </form>
    }
}

fn upload(name: String, content: Blob) -> Rc<Upload> {
    let file = File::new(&name, content);
    Rc::new(Upload {
        name,
        file: AsRef::<web_sys::File>::as_ref(&file).clone(),
    })
}

/// The files are named like `03-graph.svg`, or `03-012-graph.svg` for a step of a range.
async fn save(
    lecture: Rc<Lecture>,
    format: FigureFormat,
    choice: StillChoice,
    reporter: Reporter,
) -> Result<usize, Interruption> {
    let (raster, mut files) = (Raster::new()?, Vec::new());
    let digits = lecture.slides.len().to_string().len().max(2);
    for (number, slide) in (1_usize..).zip(&lecture.slides) {
        let content = OpenContent::new(&slide.content)
            .map_err(|cause| msg!(lecture_bad_slide, number, cause))?;
        let step_count = content
            .steps()
            .map_or(1, |steps| steps.range.clone().count());
        let step_digits = step_count.to_string().len().max(2);
        for (step, still) in (1_usize..).zip(content.stills(&slide.pictures, choice)) {
            let step =
                (choice.every_step && step_count > 1).then(|| format!("-{step:0step_digits$}"));
            for drawing in &still.drawings {
                reporter.report(number - 1, lecture.slides.len())?;
                let name = format!(
                    "{number:0digits$}{}-{}",
                    step.as_deref().unwrap_or_default(),
                    drawing.name()
                );
                let svg = format.svg(&drawing.describe(), |canvas| drawing.draw(canvas, 1.0));
                raster.draw(&svg, 1).await?;
                files.push(upload(format!("{name}.svg"), Blob::new(&*svg)));
                files.push(upload(format!("{name}.png"), raster.png().await?));
            }
        }
        browser::pause().await;
    }
    if files.is_empty() {
        return Err(msg!(figures_none).into());
    }
    let zip = file_in(client::ask_once(Request::Zip, files).await)?;
    reporter.report(1, 1)?;
    download::bytes(
        &format!("{}-figures.zip", lecture.file_name()),
        &zip,
        "application/zip",
    );
    Ok(zip.len())
}
