//! A slide's steps as a looping GIF. The page draws each frame, because a worker cannot turn SVG
//! into pixels, and a worker encodes it meanwhile. At most two frames exist at any time.

use std::ops::RangeInclusive;

use yew::prelude::*;

use super::task::{Interruption, Reporter, file_in, use_export_task};
use crate::lecture::Slide;
use crate::scene::collage::captioned;
use crate::scene::export::FigureFormat;
use crate::web::download;
use crate::web::language::use_words;
use crate::web::parts::controls::{own_text_field, select};
use crate::web::raster::Raster;
use crate::web::state::{OpenContent, Still};
use crate::web::worker::Request;
use crate::web::worker::client::Conversation;
use crate::web::worker::gif::GifFrame;
use crate::words::msg;

const WIDTHS: RangeInclusive<u32> = 320..=1920;
const SPEEDS: [(&str, f64); 3] = [("1×", 1.0), ("2×", 2.0), ("4×", 4.0)];
/// A moving picture gets a frame this often. A GIF counts its delays in hundredths of a second.
const FRAME_MS: f64 = 80.0;
const MS_PER_DELAY: f64 = 10.0;
/// The last step is held for this long besides, so that the loop has a clear end.
const END_PAUSE_MS: f64 = 1500.0;

#[derive(PartialEq, Properties)]
pub(super) struct GifProps {
    pub slide: Slide,
    /// The file's name, without its ending.
    pub name: String,
}

#[component]
pub(super) fn GifForm(GifProps { slide, name }: &GifProps) -> Html {
    use_words();
    let (width, speed) = (use_state(|| "960".to_owned()), use_state(|| 0));
    let task = use_export_task();
    let refusal = msg!(
        gif_bad_width,
        least = *WIDTHS.start() as usize,
        most = *WIDTHS.end() as usize
    );
    let format = width
        .trim()
        .parse()
        .ok()
        .filter(|width| WIDTHS.contains(width))
        .ok_or(refusal);
    let format = format.and_then(|width: u32| FigureFormat::new(width, width * 9 / 16, false));
    let (slide, name, factor) = (slide.clone(), name.clone(), SPEEDS[*speed].1);
    let export = format
        .map(|format| move |reporter| save(slide.clone(), name.clone(), format, factor, reporter));
    let set_speed = Callback::from({
        let speed = speed.setter();
        move |index| speed.set(index)
    });
    html! {
        <form>
            <p>{ msg!(gif_lead) }</p>
            <div class="row">
                { own_text_field(msg!(export_width), &width) }
                { select(msg!(speed), SPEEDS.map(|(text, _)| text.into()).into(), *speed, set_speed) }
            </div>
            { task.controls(msg!(gif_save), export) }
        </form>
    }
}

/// Returns the time within the step and the delay of each of its frames. The last frame is at rest,
/// and stands until the step has lasted `dwell_ms`.
fn frames(motion_ms: f64, dwell_ms: f64) -> impl Iterator<Item = (f64, u16)> {
    let count = ((motion_ms / FRAME_MS).round() as usize).max(1);
    let rest_ms = (dwell_ms - (count - 1) as f64 * FRAME_MS).max(FRAME_MS);
    (1..=count).map(move |number| {
        let shown_ms = if number == count { rest_ms } else { FRAME_MS };
        (
            number as f64 / count as f64,
            (shown_ms / MS_PER_DELAY) as u16,
        )
    })
}

fn frame_svg(slide: &Slide, still: &Still, time: f64, format: FigureFormat) -> String {
    let title = Some(&*slide.title).filter(|title| !title.is_empty());
    let caption = still.caption.as_ref().filter(|_| !slide.hides_caption);
    let caption = caption.map(|(caption, _)| caption.to_string());
    format.svg(&msg!(gif_title), |canvas| {
        captioned(canvas, title, caption.as_deref(), |own| {
            still.draw(own, time)
        })
    })
}

async fn save(
    slide: Slide,
    name: String,
    format: FigureFormat,
    speed: f64,
    reporter: Reporter,
) -> Result<usize, Interruption> {
    let content = OpenContent::new(&slide.content)?;
    let steps = content.steps().ok_or(msg!(slide_unsuitable))?;
    let (raster, mut worker) = (Raster::new()?, Conversation::default());
    let (width, height) = format.size();
    let (from, to) = steps.range.clone().into_inner();
    let mut encoding = None;
    for place in from..=to {
        let still = steps.still_at(place, &slide.pictures);
        let pause_ms = if place == to { END_PAUSE_MS } else { 0.0 };
        for (time, delay) in frames(still.motion_ms / speed, still.dwell_ms / speed + pause_ms) {
            reporter.report(place - from, to - from + 1)?;
            raster
                .draw(&frame_svg(&slide, &still, time, format), 1)
                .await?;
            let frame = GifFrame {
                width: width as u16,
                height: height as u16,
                rgba: raster.rgba()?,
                delay,
            };
            if let Some(previous_frame) = encoding.take() {
                previous_frame.await?;
            }
            encoding = Some(worker.ask(Request::AddFrame(frame), Vec::new()));
        }
    }
    if let Some(last_frame) = encoding {
        last_frame.await?;
    }
    let gif = file_in(worker.ask(Request::FinishGif, Vec::new()).await)?;
    reporter.report(1, 1)?;
    download::bytes(&format!("{name}.gif"), &gif, "image/gif");
    Ok(gif.len())
}
